#include "tables.h"

#include "maps/text/time_of_day.h"

namespace wayfront {

void addArc(RowWriter& out, const Network& network, const Arc& arc)
{
    out.placeOn(network, arc);
    out.add(network.roadLabels[arc.road]);
    out.add(network.labels[arc.tail]);
    out.add(network.labels[arc.head]);
}

void writeRoadTable(RowWriter& out, const Network& network)
{
    std::vector<const Attribute*> attributes;
    for (const std::string_view heading : {"id", "source", "target", "oneway", "name", "class"})
        out.add(heading);
    for (const std::string& name : network.usableAttributeNames()) {
        attributes.push_back(network.findAttribute(name));
        out.add(name);
    }
    // From a layer, times are worked out again by these.
    const bool speeds = network.geographic && out.isLayer();
    speeds ? out.row("speed_kmh", "speed_kmh_backward") : out.endRow();
    IdVector<VertexId, bool> joined(network.vertexCount());
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        addArc(out, network, {road.from, road.to, id});
        out.add(road.oneWay ? "yes" : "no");
        out.add(network.nameOf(id));
        out.add(nameOf(road.roadClass));
        for (const Attribute* attribute : attributes)
            out.add(attribute->forward[id]);
        const auto kmh = [&](bool reversed) {
            return 3.6 * network.findAttribute(lengthAttribute)->forward[id] /
                   network.findAttribute(timeAttribute)->of(id, reversed);
        };
        speeds ? out.row(kmh(false), kmh(true)) : out.endRow();
        joined[road.from] = joined[road.to] = true;
    }
    for (const VertexId vertex : joined.ids()) {
        if (joined[vertex] || network.closedRoads.hasJunction(vertex))
            continue;
        out.add("");
        addVertex(out, network, vertex);
        for (std::size_t cell = 0; cell < 4 + attributes.size(); ++cell)
            out.add("");
        out.endRow();
    }
}

void addVertex(RowWriter& out, const Network& network, VertexId vertex)
{
    out.placeAt(network, vertex);
    out.add(network.labels[vertex]);
}

void addPair(RowWriter& out, const Network& network, VertexId source, VertexId target)
{
    out.placeOn(network, {source, target});
    out.add(network.labels[source]);
    out.add(network.labels[target]);
}

void writeTraversalTable(RowWriter& out, const Network& network, const Graph& graph,
                         std::span<const std::shared_ptr<const TraversalRecording>> recordings)
{
    constexpr std::array moves{"start", "hop", "chain"};
    out.row("vertex", "iteration", "parent", "move", "algorithm", "number");
    for (const auto& recording : recordings) {
        for (std::size_t iteration = 0; iteration <= recording->iterations(); ++iteration) {
            for (const Visit& visit : recording->frontier(iteration)) {
                addVertex(out, network, visit.vertex);
                out.row(iteration, visit.move == Move::start ? "" : network.labels[graph.arc(visit.by).tail],
                        moves[static_cast<std::size_t>(visit.move)], keywordOf(recording->traversal()),
                        recording->rules().numbering.numberOf(visit.vertex) + 1);
            }
        }
    }
}

void writeExperimentTable(RowWriter& out, std::span<const ExperimentResult> series)
{
    out.row("extra_edges", "graphs", "bfs_iterations", "ccs_iterations", "ratio");
    for (const ExperimentResult& result : series)
        out.row(result.extraEdges, result.graphs, result.bfsIterations, result.ccsIterations, result.ratio());
}

void writeRouteTable(RowWriter& out, const Network& network, const Graph& graph, const Directions& directions)
{
    out.row("road", "source", "target", "name", "cost");
    for (const RouteStep& step : directions.steps) {
        const Arc& arc = graph.arc(step.arc);
        addArc(out, network, arc);
        out.placeOnPart(network, arc, step.from, step.to);
        out.row(network.nameOf(arc.road), step.cost);
    }
}

void writeIsochroneTable(RowWriter& out, const Network& network, const Isochrones& isochrones)
{
    out.row("vertex", "cost", "within");
    for (const VertexId vertex : isochrones.costs.ids()) {
        const double cost = isochrones.costs[vertex];
        const std::size_t band = isochrones.bandOf(cost);
        if (!std::isfinite(cost))
            continue;
        addVertex(out, network, vertex);
        out.row(cost,
                band < isochrones.limits.size() ? std::optional(isochrones.limits[band]) : std::nullopt);
    }
}

void writeFlowTable(RowWriter& out, const Network& network, std::span<const TrafficRun> runs,
                    const IdVector<RoadId, BusyIn>& trunkRoads)
{
    const Graph& graph = runs.front().plan->graph();
    if (runs.size() > 1)
        out.row("road", "source", "target", "count", "count_beside", "trunk");
    else
        out.row("road", "source", "target", "count");
    for (const ArcId id : graph.arcIds()) {
        addArc(out, network, graph.arc(id));
        for (const TrafficRun& run : runs)
            out.add(run.traffic.flow[id]);
        if (runs.size() > 1)
            out.add(trunkRoads[graph.arc(id).road] == BusyIn::both ? "yes" : "no");
        out.endRow();
    }
}

void writeTripTable(RowWriter& out, const Network& network, std::span<const TrafficRun> runs)
{
    out.row("source", "target", "count", "depart", "algorithm", "status", "cost", "lower_bound", "gap",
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
            addPair(out, network, trip.source, trip.target);
            out.row(trip.count, trip.timed() ? formatTimeOfDay(trip.departure) : "",
                    keywordOf(plan.options().algorithm), keywordOf(outcome.status), cost(outcome.cost),
                    cost(outcome.lowerBound), found ? gapOf(outcome.cost, outcome.lowerBound) : std::nullopt,
                    measured ? std::optional(plan.resources().front().metric.toUnits(outcome.resource))
                             : std::nullopt);
        }
    }
}

void writeSlowdownTable(RowWriter& out, const Network& network, const Graph& graph, const Speeds& speeds,
                        double timeOfDay)
{
    out.row("road", "source", "target", "factor");
    for (const ArcId id : graph.arcIds()) {
        const Arc& arc = graph.arc(id);
        addArc(out, network, arc);
        out.row(speeds.of(arc.road, arc.reversed).factorAt(timeOfDay));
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
