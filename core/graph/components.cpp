#include "components.h"

#include <algorithm>

namespace wayfront {
namespace {

constexpr std::uint32_t unassigned = std::numeric_limits<std::uint32_t>::max();

/// Gives each root that is still free a new component, with all the free vertices that it reaches.
template <class Roots>
Components flood(const Graph& graph, const Roots& roots, std::initializer_list<const Adjacency*> directions)
{
    Components components{IdVector<VertexId, std::uint32_t>(graph.vertexCount(), unassigned), {}};
    std::vector<VertexId> members;
    for (const VertexId root : roots) {
        if (components.of[root] != unassigned)
            continue;
        const auto number = static_cast<std::uint32_t>(components.count());
        components.of[root] = number;
        members.assign(1, root);
        for (std::size_t next = 0; next < members.size(); ++next) {
            for (const Adjacency* adjacency : directions) {
                for (const Link link : (*adjacency)[members[next]]) {
                    if (components.of[link.neighbour] == unassigned) {
                        components.of[link.neighbour] = number;
                        members.push_back(link.neighbour);
                    }
                }
            }
        }
        components.sizes.push_back(static_cast<std::uint32_t>(members.size()));
    }
    return components;
}

/// The order in which a depth-first search leaves the vertices. Iterative, as a road can be a long chain.
std::vector<VertexId> finishingOrder(const Graph& graph)
{
    std::vector<VertexId> finished;
    IdVector<VertexId, bool> seen(graph.vertexCount());
    std::vector<std::pair<VertexId, std::size_t>> stack;
    for (const VertexId root : graph.vertexIds()) {
        if (seen[root])
            continue;
        seen[root] = true;
        stack.emplace_back(root, 0);
        while (!stack.empty()) {
            auto& [vertex, linksTried] = stack.back();
            const auto links = graph.outgoing()[vertex];
            if (linksTried == links.size()) {
                finished.push_back(vertex);
                stack.pop_back();
            } else if (const VertexId next = links[linksTried++].neighbour; !seen[next]) {
                seen[next] = true;
                stack.emplace_back(next, 0);
            }
        }
    }
    return finished;
}

} // namespace

std::vector<VertexId> Components::largest() const
{
    std::vector<VertexId> members;
    if (sizes.empty())
        return members;
    const std::uint32_t chosen =
        *std::ranges::max_element(of, {}, [this](std::uint32_t number) { return sizes[number]; });
    for (const VertexId vertex : of.ids()) {
        if (of[vertex] == chosen)
            members.push_back(vertex);
    }
    return members;
}

Components weakComponents(const Graph& graph)
{
    return flood(graph, graph.vertexIds(), {&graph.outgoing(), &graph.incoming()});
}

// Kosaraju's algorithm, since the reverse arcs are at hand.
Components strongComponents(const Graph& graph)
{
    std::vector<VertexId> order = finishingOrder(graph);
    std::ranges::reverse(order);
    return flood(graph, order, {&graph.incoming()});
}

IdVector<VertexId, bool> reachedFrom(const Adjacency& arcs, std::vector<VertexId> starts)
{
    IdVector<VertexId, bool> reached(arcs.vertexCount());
    for (const VertexId start : starts)
        reached[start] = true;
    for (std::vector open = std::move(starts); !open.empty();) {
        const auto links = arcs[open.back()];
        open.pop_back();
        for (const Link link : links) {
            if (!reached[link.neighbour])
                open.push_back(link.neighbour);
            reached[link.neighbour] = true;
        }
    }
    return reached;
}

} // namespace wayfront
