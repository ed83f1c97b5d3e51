#include "traffic_settings.h"

namespace wayfront {

SettingList TrafficSettings::list()
{
    SettingList list;
    list.add("show", show,
             keywordFormat<TrafficView>({{"trips", TrafficView::trips},
                                         {"side-by-side", TrafficView::sideBySide},
                                         {"trunk-roads", TrafficView::trunkRoads},
                                         {"slowdown", TrafficView::slowdown}}));
    list.include(routing.list());
    list.add("scale", style.scale,
             keywordFormat<ScaleKind>({{"log", ScaleKind::logarithmic},
                                       {"linear", ScaleKind::linear},
                                       {"quantile", ScaleKind::quantile}}));
    list.add("palette", style.palette,
             keywordFormat<Palette>(
                 {{"heat", Palette::heat}, {"ocean", Palette::ocean}, {"blue-red", Palette::blueToRed}}));
    return list;
}

void TrafficSettings::suitScaleToView(TrafficView before)
{
    // Counts span orders of magnitude, and percentages do not.
    if ((before == TrafficView::slowdown) != (show == TrafficView::slowdown))
        style.scale = show == TrafficView::slowdown ? ScaleKind::linear : ScaleKind::logarithmic;
}

TrafficSettings TrafficSettings::inUse(const Network& network) const
{
    TrafficSettings used = *this;
    if (show == TrafficView::sideBySide || show == TrafficView::trunkRoads) {
        used.routing.algorithm = Algorithm::alt;
        used.routing.beside = Algorithm::revTree;
    }
    used.routing = used.routing.inUse(network);
    used.routing.timed = used.routing.timed || show == TrafficView::slowdown;
    return used;
}

} // namespace wayfront
