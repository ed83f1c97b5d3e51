#include "closure_settings.h"

namespace wayfront {

SettingList ImpactSettings::list()
{
    SettingList list;
    list.add("map", map,
             keywordFormat<ImpactView>(
                 {{"change", ImpactView::change}, {"side-by-side", ImpactView::sideBySide}}));
    return list;
}

SettingList CriticalSettings::list()
{
    SettingList list;
    list.add("top", top, numberFormat<std::size_t>(1, std::numeric_limits<int>::max()));
    list.add("cut_off_cost", cutOffCost, numberFormat<double>(1e-9, 1e18));
    return list;
}

SettingList CongestionSettings::list()
{
    SettingList list;
    list.add("map", map,
             keywordFormat<CongestionView>({{"load", CongestionView::load},
                                            {"side-by-side", CongestionView::sideBySide},
                                            {"change", CongestionView::change}}));
    list.add("gap", assignment.gap, numberFormat<double>(1e-14, 1));
    list.add("max_iterations", assignment.maxIterations, numberFormat<std::size_t>(1, 1e6));
    list.add("demand_scale", assignment.demandScale, numberFormat<double>(1e-6, 1e6));
    list.add("toll_weight", assignment.weights.toll, numberFormat<double>(0, 1e9));
    list.add("distance_weight", assignment.weights.distance, numberFormat<double>(0, 1e9));
    return list;
}

SettingList ClosureSettings::list()
{
    SettingList list;
    list.add("study", study,
             keywordFormat<ClosureStudyKind>({{"impact", ClosureStudyKind::impact},
                                              {"critical", ClosureStudyKind::critical},
                                              {"congestion", ClosureStudyKind::congestion}}));
    list.include(routing.list());
    list.include(impact.list(), "impact");
    list.include(critical.list(), "critical");
    list.include(congestion.list(), "congestion");
    return list;
}

void ClosureSettings::suit(const Suggestions& suggestions)
{
    const Network& network = *suggestions.network;
    routing.suit(suggestions);
    congestion.assignment = {};
    if (!network.geographic) {
        study = network.findAttribute(capacityAttribute) ? ClosureStudyKind::congestion
                                                         : ClosureStudyKind::impact;
        impact.map = ImpactView::change;
        congestion.map = CongestionView::load;
    }
}

} // namespace wayfront
