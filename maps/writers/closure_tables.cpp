#include "closure_tables.h"

#include "maps/writers/tables.h"

namespace wayfront {

void writeImpactTable(RowWriter& out, const Network& network, const TrafficRun& before, const Impact& impact)
{
    const Graph& graph = before.plan->graph();
    out.row("road", "source", "target", "before", "after", "change");
    for (const ArcId arc : graph.arcIds()) {
        const auto was = static_cast<std::int64_t>(before.traffic.flow[arc]);
        const auto now = static_cast<std::int64_t>(impact.after.traffic.flow[arc]);
        addArc(out, network, graph.arc(arc));
        out.row(was, now, now - was);
    }
}

void writeTripChangeTable(RowWriter& out, const Network& network, const TrafficRun& before,
                          const Impact& impact)
{
    out.row("source", "target", "count", "cost_before", "cost_after", "delay", "change");
    for (std::size_t index = 0; index < before.trips->size(); ++index) {
        const Trip& trip = (*before.trips)[index];
        const auto costIn = [index](const TrafficRun& run) {
            const TripOutcome& outcome = run.traffic.outcomes[index];
            return outcome.status == RouteStatus::found
                       ? std::optional(run.plan->cost().toUnits(outcome.cost))
                       : std::nullopt;
        };
        const TripChange* change = impact.changeOf(index);
        const char* kind = !change            ? "none"
                           : change->rerouted ? "rerouted"
                           : change->delay    ? "same-route"
                           : change->cutOff   ? "cut-off"
                                              : "connected";
        addPair(out, network, trip.source, trip.target);
        out.row(trip.count, costIn(before), costIn(impact.after),
                change           ? change->delay
                : costIn(before) ? std::optional(0.0)
                                 : std::nullopt,
                kind);
    }
}

void writeCriticalTable(RowWriter& out, const Network& network, const Criticality& criticality)
{
    out.row("road", "source", "target", "name", "harm", "extra_cost", "trips", "cut_off");
    for (const CriticalRoad& entry : criticality.roads) {
        addArc(out, network, {network.roads[entry.road].from, network.roads[entry.road].to, entry.road});
        out.row(network.nameOf(entry.road), entry.harm, entry.extraCost, entry.travellers, entry.cutOff);
    }
}

void writeAssignmentTable(RowWriter& out, const Network& network, const Graph& graph,
                          const Assignment& assignment, const Assignment* before)
{
    for (const std::string_view heading : {"road", "source", "target", "volume", "capacity", "load", "time"})
        out.add(heading);
    before ? out.row("volume_before") : out.endRow();
    for (const ArcId arc : graph.arcIds()) {
        const LinkTime& link = assignment.links[arc];
        addArc(out, network, graph.arc(arc));
        out.add(assignment.volumes[arc]);
        out.add(std::isfinite(link.capacity) ? std::optional(link.capacity) : std::nullopt);
        out.add(assignment.loadOf(arc));
        out.add(link.timeAt(assignment.volumes[arc]) / network.costPerFileUnit());
        before ? out.row(before->volumes[arc]) : out.endRow();
    }
}

} // namespace wayfront
