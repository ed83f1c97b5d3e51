#include "closure_tables.h"

#include "maps/writers/tables.h"

namespace wayfront {

void writeImpactTable(CsvWriter& csv, const Network& network, const TrafficRun& before, const Impact& impact)
{
    const Graph& graph = before.plan->graph();
    csv.row("road", "source", "target", "before", "after", "change");
    for (const ArcId arc : graph.arcIds()) {
        const auto was = static_cast<std::int64_t>(before.traffic.flow[arc]);
        const auto now = static_cast<std::int64_t>(impact.after.traffic.flow[arc]);
        addArc(csv, network, graph.arc(arc));
        csv.row(was, now, now - was);
    }
}

void writeTripChangeTable(CsvWriter& csv, const Network& network, const TrafficRun& before,
                          const Impact& impact)
{
    csv.row("source", "target", "count", "cost_before", "cost_after", "delay", "change");
    for (std::size_t index = 0; index < before.trips->size(); ++index) {
        const Trip& trip = (*before.trips)[index];
        const auto costIn = [index](const TrafficRun& run) {
            const TripOutcome& outcome = run.traffic.outcomes[index];
            return outcome.status == RouteStatus::found
                       ? std::optional(run.plan->cost().toUnits(outcome.cost))
                       : std::nullopt;
        };
        const TripChange* change = impact.changeOf(index);
        const char* kind = !change                ? "none"
                           : change->rerouted     ? "rerouted"
                           : change->delay        ? "same-route"
                           : change->arcs.empty() ? "cut-off"
                                                  : "connected";
        csv.row(network.labels[trip.source], network.labels[trip.target], trip.count, costIn(before),
                costIn(impact.after),
                change           ? change->delay
                : costIn(before) ? std::optional(0.0)
                                 : std::nullopt,
                kind);
    }
}

void writeCriticalTable(CsvWriter& csv, const Network& network, const Criticality& criticality)
{
    csv.row("road", "source", "target", "name", "harm", "extra_cost", "trips", "cut_off");
    for (const CriticalRoad& entry : criticality.roads) {
        addArc(csv, network, {network.roads[entry.road].from, network.roads[entry.road].to, entry.road});
        csv.row(network.nameOf(entry.road), entry.harm, entry.extraCost, entry.travellers, entry.cutOff);
    }
}

void writeAssignmentTable(CsvWriter& csv, const Network& network, const Graph& graph,
                          const Assignment& assignment, const Assignment* before)
{
    for (const std::string_view heading : {"road", "source", "target", "volume", "capacity", "load", "time"})
        csv.add(heading);
    before ? csv.row("volume_before") : csv.endRow();
    for (const ArcId arc : graph.arcIds()) {
        const LinkTime& link = assignment.links[arc];
        addArc(csv, network, graph.arc(arc));
        csv.add(assignment.volumes[arc]);
        csv.add(std::isfinite(link.capacity) ? std::optional(link.capacity) : std::nullopt);
        csv.add(assignment.loadOf(arc));
        csv.add(link.timeAt(assignment.volumes[arc]));
        before ? csv.row(before->volumes[arc]) : csv.endRow();
    }
}

} // namespace wayfront
