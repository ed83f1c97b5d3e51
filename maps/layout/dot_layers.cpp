#include "dot_layers.h"

#include "core/layout/vertex_shapes.h"
#include "maps/graphs/graphviz_lock.h"

#include <QByteArray>

#include <set>

// Last, as it defines macros with common names. Its `boolean` is not libjpeg's, and sources are compiled in
// batches.
#define boolean GraphvizBoolean // NOLINT(readability-identifier-naming)
#include <gvc.h>
#undef boolean

namespace wayfront {
namespace {

/// Dot makes a vertex of its own wherever an edge passes a layer, and those decide how long it takes.
constexpr std::size_t mostLayersPassed = 3000;
constexpr double pointsPerInch = 72;

void setDefault(Agraph_t* graph, int kind, QByteArray name, QByteArray value)
{
    agattr(graph, kind, name.data(), value.data());
}

GVC_t* graphvizContext()
{
    static GVC_t* const context = [] {
        GVC_t* made = gvContext();
        // That has given a default label to the vertices of every DOT file that is read from now on.
        setDefault(nullptr, AGNODE, "label", "");
        return made;
    }();
    return context;
}

/// A vertex is an inch high.
void describeSpacing(Agraph_t* graph, const Network& network, RankDirection direction)
{
    const bool weighted = isWeighted(network);
    const bool wide = std::ranges::max(stretchesOf(network)) > 0;
    setDefault(graph, AGRAPH, "rankdir", direction == RankDirection::rightwards ? "LR" : "TB");
    setDefault(graph, AGRAPH, "ranksep", weighted ? "2.4" : wide ? "1.2" : "1.6");
    setDefault(graph, AGRAPH, "nodesep", weighted ? "1.6" : wide ? "0.45" : "0.8");
    setDefault(graph, AGRAPH, "splines", "none");
    setDefault(graph, AGRAPH, "nslimit", "20");
    setDefault(graph, AGNODE, "shape", "box");
    setDefault(graph, AGNODE, "fixedsize", "true");
    setDefault(graph, AGNODE, "height", "1");
    setDefault(graph, AGNODE, "width", "1");
}

} // namespace

IdVector<VertexId, Point> dotLayers(const Network& network, const IdVector<VertexId, std::size_t>& ranks,
                                    RankDirection direction)
{
    if (!isFigure(network))
        return {};
    std::set<std::pair<VertexId, VertexId>> arcs;
    std::size_t passed = 0;
    for (const Road& road : network.roads) {
        const auto [tail, head] =
            ranks[road.from] < ranks[road.to] ? std::pair(road.from, road.to) : std::pair(road.to, road.from);
        if (ranks[tail] != ranks[head] && arcs.emplace(tail, head).second)
            passed += ranks[head] - ranks[tail];
    }
    if (passed > mostLayersPassed)
        return {};

    const auto lock = lockGraphviz();
    agseterr(AGMAX);
    GVC_t* context = graphvizContext();
    const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph(
        agopen(QByteArray("layers").data(), Agdirected, nullptr), agclose);
    describeSpacing(graph.get(), network, direction);
    IdVector<VertexId, Agnode_t*> nodes;
    for (const double stretch : stretchesOf(network)) {
        nodes.push_back(agnode(graph.get(), QByteArray::number(nodes.size()).data(), 1));
        agset(nodes.back(), QByteArray("width").data(), QByteArray::number(1 + 2 * stretch).data());
    }
    for (const auto& [tail, head] : arcs)
        agedge(graph.get(), nodes[tail], nodes[head], nullptr, 1);
    if (gvLayout(context, graph.get(), "dot") != 0)
        return {};
    IdVector<VertexId, Point> places;
    for (Agnode_t* node : nodes)
        places.push_back(Point{ND_coord(node).x, ND_coord(node).y} * (1 / pointsPerInch));
    gvFreeLayout(context, graph.get());
    return places;
}

} // namespace wayfront
