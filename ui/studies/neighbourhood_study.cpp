#include "neighbourhood_study.h"

namespace wayfront {

NeighbourhoodStudy studyNeighbourhood(const NeighbourhoodSettings& settings, const StudyInputs& inputs,
                                      const Task& task)
{
    const Network& network = inputs.network();
    requireMap(network);
    NeighbourhoodStudy study{inputs.edited, settings};
    if (settings.area.empty())
        return study;
    study.streets = streetsWithin(network, settings.area, settings.lowestMain);
    const auto under = [&](const Edits& edits, const Task& stage) {
        return findNeighbourhood(network, *freeFlowPlan(inputs, edits, stage.stage(0, 0.5)), study.streets,
                                 stage.stage(0.5, 1));
    };
    study.after = under(inputs.edited->after.edits, task.stage(0, 0.5));
    study.before =
        inputs.edited->differs() ? under(inputs.edited->before.edits, task.stage(0.5, 1)) : study.after;
    for (const Shortcut& shortcut : study.after.shortcuts) {
        for (const ArcId arc : shortcut.arcs)
            ++study.shortcutsOn[network.withoutTwin(study.graph().arc(arc).road)];
    }
    return study;
}

TableWriter neighbourhoodTable(const std::shared_ptr<const NeighbourhoodStudy>& study)
{
    return [study](RowWriter& out) {
        const Network& network = study->network();
        out.row("road", "name", "cell", "length_m", "way_out", "way_in", "shortcuts");
        for (std::size_t cell = 0; cell < study->after.cells.size(); ++cell) {
            for (const StreetPart& part : study->after.cells[cell].parts) {
                const auto used = study->shortcutsOn.find(part.road);
                out.placeOnPart(network,
                                {network.roads[part.road].from, network.roads[part.road].to, part.road},
                                part.from, part.to);
                out.row(network.roadLabels[part.road], network.nameOf(part.road), cell + 1,
                        network.findAttribute(lengthAttribute)->forward[part.road] * (part.to - part.from),
                        part.wayOut, part.wayIn, used == study->shortcutsOn.end() ? 0 : used->second);
            }
        }
    };
}

} // namespace wayfront
