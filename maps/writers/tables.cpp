#include "tables.h"

namespace wayfront {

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
    }
}

void writeTraversalTable(CsvWriter& csv, const Network& network, const Graph& graph,
                         std::span<const TraversalRecording> recordings)
{
    csv.row("vertex", "iteration", "parent", "move", "algorithm");
    for (const TraversalRecording& recording : recordings) {
        for (std::size_t iteration = 0; iteration <= recording.iterations(); ++iteration) {
            for (const Visit& visit : recording.frontier(iteration)) {
                const bool start = visit.move == Move::start;
                csv.row(network.labels[visit.vertex], iteration,
                        start ? "" : network.labels[graph.arc(visit.by).tail],
                        start                     ? "start"
                        : visit.move == Move::hop ? "hop"
                                                  : "chain",
                        recording.traversal() == Traversal::bfs ? "bfs" : "ccs");
            }
        }
    }
}

void writeRouteTable(CsvWriter& csv, const Network& network, const RoutingPlan& plan, const Route& route)
{
    csv.row("road", "source", "target", "name", "cost");
    for (const ArcId id : route.arcs) {
        const Arc& arc = plan.graph().arc(id);
        csv.row(network.roadLabels[arc.road], network.labels[arc.tail], network.labels[arc.head],
                network.nameOf(arc.road), plan.cost().toUnits(plan.cost().costs[id]));
    }
}

void writeFlowTable(CsvWriter& csv, const Network& network, const Graph& graph, const Traffic& traffic)
{
    csv.row("road", "source", "target", "count");
    for (const ArcId id : graph.arcIds()) {
        const Arc& arc = graph.arc(id);
        csv.row(network.roadLabels[arc.road], network.labels[arc.tail], network.labels[arc.head],
                traffic.flow[id]);
    }
}

} // namespace wayfront
