#include "tables.h"

#include "maps/text/time_of_day.h"

namespace wayfront {

void addArc(CsvWriter& csv, const Network& network, const Arc& arc)
{
    csv.add(network.roadLabels[arc.road]);
    csv.add(network.labels[arc.tail]);
    csv.add(network.labels[arc.head]);
}

void writeRoadTable(CsvWriter& csv, const Network& network)
{
    std::vector<const Attribute*> attributes;
    for (const std::string_view heading : {"id", "source", "target", "oneway", "name", "class"})
        csv.add(heading);
    for (const std::string& name : network.usableAttributeNames()) {
        attributes.push_back(network.findAttribute(name));
        csv.add(name);
    }
    csv.endRow();

    IdVector<VertexId, bool> joined(network.vertexCount());
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        csv.add(network.roadLabels[id]);
        csv.add(network.labels[road.from]);
        csv.add(network.labels[road.to]);
        csv.add(road.oneWay ? "yes" : "no");
        csv.add(network.nameOf(id));
        csv.add(nameOf(road.roadClass));
        for (const Attribute* attribute : attributes)
            csv.add(attribute->forward[id]);
        csv.endRow();
        joined[road.from] = joined[road.to] = true;
    }
    for (const VertexId vertex : joined.ids()) {
        if (joined[vertex])
            continue;
        csv.add("");
        csv.add(network.labels[vertex]);
        for (std::size_t cell = 0; cell < 4 + attributes.size(); ++cell)
            csv.add("");
        csv.endRow();
    }
}

void writeTraversalTable(CsvWriter& csv, const Network& network, const Graph& graph,
                         std::span<const std::shared_ptr<const TraversalRecording>> recordings)
{
    constexpr std::array moves{"start", "hop", "chain"};
    csv.row("vertex", "iteration", "parent", "move", "algorithm", "number");
    for (const auto& recording : recordings) {
        for (std::size_t iteration = 0; iteration <= recording->iterations(); ++iteration) {
            for (const Visit& visit : recording->frontier(iteration))
                csv.row(network.labels[visit.vertex], iteration,
                        visit.move == Move::start ? "" : network.labels[graph.arc(visit.by).tail],
                        moves[static_cast<std::size_t>(visit.move)], keywordOf(recording->traversal()),
                        recording->rules().numbering.numberOf(visit.vertex) + 1);
        }
    }
}

void writeExperimentTable(CsvWriter& csv, std::span<const ExperimentResult> series)
{
    csv.row("extra_edges", "graphs", "bfs_iterations", "ccs_iterations", "ratio");
    for (const ExperimentResult& result : series)
        csv.row(result.extraEdges, result.graphs, result.bfsIterations, result.ccsIterations, result.ratio());
}

void writeRouteTable(CsvWriter& csv, const Network& network, const RoutingPlan& plan, const Trip& trip,
                     const Route& route)
{
    csv.row("road", "source", "target", "name", "cost");
    const std::vector<Cost> costs = plan.costsAlong(trip, route.arcs);
    for (std::size_t index = 0; index < costs.size(); ++index) {
        const Arc& arc = plan.graph().arc(route.arcs[index]);
        addArc(csv, network, arc);
        csv.row(network.nameOf(arc.road), plan.cost().toUnits(costs[index]));
    }
}

void writeIsochroneTable(CsvWriter& csv, const Network& network, const Isochrones& isochrones)
{
    csv.row("vertex", "cost", "within");
    for (const VertexId vertex : isochrones.costs.ids()) {
        const double cost = isochrones.costs[vertex];
        const std::size_t band = isochrones.bandOf(cost);
        if (std::isfinite(cost))
            csv.row(network.labels[vertex], cost,
                    band < isochrones.limits.size() ? std::optional(isochrones.limits[band]) : std::nullopt);
    }
}

void writeFlowTable(CsvWriter& csv, const Network& network, std::span<const TrafficRun> runs,
                    const IdVector<RoadId, BusyIn>& trunkRoads)
{
    const Graph& graph = runs.front().plan->graph();
    if (runs.size() > 1)
        csv.row("road", "source", "target", "count", "count_beside", "trunk");
    else
        csv.row("road", "source", "target", "count");
    for (const ArcId id : graph.arcIds()) {
        addArc(csv, network, graph.arc(id));
        for (const TrafficRun& run : runs)
            csv.add(run.traffic.flow[id]);
        if (runs.size() > 1)
            csv.add(trunkRoads[graph.arc(id).road] == BusyIn::both ? "yes" : "no");
        csv.endRow();
    }
}

void writeTripTable(CsvWriter& csv, const Network& network, std::span<const TrafficRun> runs)
{
    csv.row("source", "target", "count", "depart", "algorithm", "status", "cost", "lower_bound", "gap",
            "resource");
    for (const TrafficRun& run : runs) {
        const RoutingPlan& plan = *run.plan;
        for (std::size_t index = 0; index < run.trips->size(); ++index) {
            const Trip& trip = (*run.trips)[index];
            const TripOutcome& outcome = run.traffic.outcomes[index];
            const bool found = outcome.status == RouteStatus::found;
            const auto cost = [&](Cost ticks) {
                return found ? std::optional(plan.cost().toUnits(ticks)) : std::nullopt;
            };
            const bool measured = !plan.resources().empty() && outcome.status != RouteStatus::noPath;
            csv.row(network.labels[trip.source], network.labels[trip.target], trip.count,
                    trip.timed() ? formatTimeOfDay(trip.departure) : "", keywordOf(plan.options().algorithm),
                    keywordOf(outcome.status), cost(outcome.cost), cost(outcome.lowerBound),
                    found ? gapOf(outcome.cost, outcome.lowerBound) : std::nullopt,
                    measured ? std::optional(plan.resources().front().metric.toUnits(outcome.resource))
                             : std::nullopt);
        }
    }
}

void writeSlowdownTable(CsvWriter& csv, const Network& network, const Graph& graph, const Speeds& speeds,
                        double timeOfDay)
{
    csv.row("road", "source", "target", "factor");
    for (const ArcId id : graph.arcIds()) {
        const Arc& arc = graph.arc(id);
        addArc(csv, network, arc);
        csv.row(speeds.of(arc.road, arc.reversed).factorAt(timeOfDay));
    }
}

std::string_view keywordOf(Algorithm algorithm)
{
    constexpr std::array keywords{"dijkstra", "alt", "adaptive-alt", "revtree", "exact", "hierarchy"};
    return keywords[static_cast<std::size_t>(algorithm)];
}

std::string_view keywordOf(RouteStatus status)
{
    constexpr std::array keywords{"found", "no-path", "over-limit", "too-many-labels"};
    return keywords[static_cast<std::size_t>(status)];
}

std::string_view keywordOf(Traversal traversal)
{
    constexpr std::array keywords{"bfs", "ccs", "dfs", "jacobi", "gauss-seidel", "unsigned-ccs"};
    return keywords[static_cast<std::size_t>(traversal)];
}

} // namespace wayfront
