#include "bus_study.h"

#include "maps/writers/tables.h"

namespace wayfront {

BusStudy studyBuses(const StudyInputs& inputs, const Task& task)
{
    const EditedNetwork& edited = *inputs.edited;
    requireMap(edited.network());
    if (!edited.network().traveller.motorised)
        throw Failure(Tr::tr("a bus cannot take the ways of a walker or a cyclist; travel by bus or by car"));
    const Edits edits = resolveScenario(edited.network(), edited.open->graph, edited.added,
                                        edited.after.scenario, Profile::bus)
                            .edits;
    return {inputs.edited,
            findBlockedRoutes(edited.network(), *freeFlowPlan(inputs, edits, task.stage(0, 0.3)),
                              task.stage(0.3, 1))};
}

TableWriter busTable(const std::shared_ptr<const BusStudy>& study)
{
    return [study](RowWriter& out) {
        const Network& network = study->network();
        out.row("road", "source", "target", "ref", "route", "extra_length_m", "part", "name");
        for (const BlockedRoute& route : study->blocked) {
            for (const Diversion& detour : route.detours) {
                for (const auto& [part, arcs] :
                     {std::pair("missed", detour.found() ? &detour.replaced : &detour.blockage.closed),
                      std::pair("detour", &detour.arcs)}) {
                    for (const ArcId arc : *arcs) {
                        addArc(out, network, study->graph().arc(arc));
                        out.row(study->routeOf(route).ref, study->routeOf(route).name, route.extraMetres(),
                                part, network.nameOf(study->graph().arc(arc).road));
                    }
                }
            }
        }
    };
}

} // namespace wayfront
