#include "graph_editing.h"

#include "maps/messages.h"
#include "maps/text/vertex_labels.h"

#include <unordered_set>

namespace wayfront {
namespace {

std::string firstFreeNumber(const std::vector<std::string>& labels)
{
    const std::unordered_set<std::string_view> taken(labels.begin(), labels.end());
    std::size_t number = 1;
    while (taken.contains(std::to_string(number)))
        ++number;
    return std::to_string(number);
}

} // namespace

Network drawableCopy(const Network& network, const IdVector<VertexId, Point>& places)
{
    Network graph{.labels = network.labels,
                  .positions = places,
                  .vertexSize = network.vertexSize,
                  .roads = network.roads,
                  .roadLabels = network.roadLabels,
                  .names = network.names,
                  .costAttribute = network.costAttribute,
                  .hypergraph = network.hypergraph,
                  .attribution = network.attribution};
    for (const std::string& name : network.usableAttributeNames())
        graph.attributes.push_back({name, network.findAttribute(name)->forward});
    return graph;
}

VertexId vertexLabelled(const Network& graph, std::string_view label)
{
    const auto found = std::ranges::find(graph.labels, label);
    return found == graph.labels.end()
               ? noVertex
               : toId<VertexId>(static_cast<std::size_t>(found - graph.labels.begin()));
}

std::string nextLabel(const Network& graph)
{
    const bool capitals = std::ranges::all_of(graph.labels, [](const std::string& label) {
        return label.size() == 1 && label[0] >= 'A' && label[0] <= 'Z';
    });
    for (std::string letter = "A"; capitals && letter[0] <= 'Z'; ++letter[0]) {
        if (vertexLabelled(graph, letter) == noVertex)
            return letter;
    }
    return firstFreeNumber(graph.labels);
}

VertexId addVertex(Network& graph, const std::string& label, Point place)
{
    graph.positions.push_back(place);
    return renameVertex(graph, graph.labels.add({}), label);
}

VertexId renameVertex(Network& graph, VertexId vertex, const std::string& label)
{
    if (label.empty())
        throw Failure(Tr::tr("a vertex needs a label"));
    if (const VertexId other = vertexLabelled(graph, label); other != noVertex && other != vertex)
        throw Failure(Tr::tr("there is a vertex %1 already").arg(excerpt(label)));
    graph.labels[vertex] = label;
    putInLabelOrder(graph);
    return vertexLabelled(graph, label);
}

void removeVertex(Network& graph, VertexId vertex)
{
    if (graph.vertexCount() == 1)
        throw Failure(Tr::tr("a graph needs at least one vertex"));
    for (std::size_t edge = graph.roads.size(); edge-- > 0;) {
        if (const Road& road = graph.roads[toId<RoadId>(edge)]; road.from == vertex || road.to == vertex)
            removeEdge(graph, toId<RoadId>(edge));
    }
    graph.labels.erase(graph.labels.begin() + toIndex(vertex));
    graph.positions.erase(graph.positions.begin() + toIndex(vertex));
    for (Road& road : graph.roads) {
        for (VertexId* end : {&road.from, &road.to}) {
            if (*end > vertex)
                *end = toId<VertexId>(toIndex(*end) - 1);
        }
    }
    putInLabelOrder(graph);
}

RoadId addEdge(Network& graph, VertexId from, VertexId to, bool oneWay)
{
    graph.roadLabels.push_back(firstFreeNumber(graph.roadLabels));
    for (Attribute& attribute : graph.attributes)
        attribute.forward.push_back(1);
    return graph.roads.add({from, to, oneWay});
}

void removeEdge(Network& graph, RoadId edge)
{
    const auto erase = [edge](auto& list) { list.erase(list.begin() + toIndex(edge)); };
    erase(graph.roads);
    erase(graph.roadLabels);
    for (Attribute& attribute : graph.attributes)
        erase(attribute.forward);
}

void setEdgeValue(Network& graph, RoadId edge, const std::string& column, double value)
{
    auto attribute = std::ranges::find(graph.attributes, column, &Attribute::name);
    if (attribute == graph.attributes.end())
        attribute =
            graph.attributes.insert(attribute, {column, IdVector<RoadId, double>(graph.roads.size(), 1.0)});
    attribute->forward[edge] = value;
}

} // namespace wayfront
