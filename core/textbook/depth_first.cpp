#include "depth_first.h"

#include <algorithm>

namespace wayfront::textbook {
namespace {

/// The recursion of a depth-first search, on a stack of its own, since a road can be a very long chain.
/// `enter(v, u, arc)` follows the push of v, `pass(v, u, arc)` is for a v that is not new, and `leave(v, u)`
/// follows the pop of v. At the root, u is `noVertex`.
template <class IsNew, class Enter, class Pass, class Leave>
void descend(const Adjacency& arcs, VertexId root, std::vector<VertexId>& path, IsNew isNew, Enter enter,
             Pass pass, Leave leave)
{
    std::vector<std::size_t> tried{0};
    path = {root};
    enter(root, noVertex, noArc);
    while (!path.empty()) {
        const VertexId u = path.back();
        if (tried.back() == arcs[u].size()) {
            path.pop_back();
            tried.pop_back();
            leave(u, path.empty() ? noVertex : path.back());
        } else if (const auto [v, arc] = arcs[u][tried.back()++]; isNew(v)) {
            path.push_back(v);
            tried.push_back(0);
            enter(v, u, arc);
        } else {
            pass(v, u, arc);
        }
    }
}

} // namespace

void searchDepthFirst(const Graph& graph, VertexId source, bool everyVertex, DepthFirst& state,
                      const Observer& tell)
{
    using Kind = Event::Kind;
    state = {};
    state.discovered.resize(graph.vertexCount());
    state.finished.resize(graph.vertexCount());
    state.parent.assign(graph.vertexCount(), noArc);
    // Every road has at least one arc.
    state.classes.resize(graph.arcCount());
    Cost clock = 0;
    const auto isNew = [&](VertexId v) { return state.discovered[v] == 0; };
    const auto enter = [&](VertexId v, VertexId u, ArcId arc) {
        state.discovered[v] = ++clock;
        state.parent[v] = arc;
        if (arc != noArc)
            state.classes[graph.arc(arc).road] = EdgeClass::tree;
        tell({arc == noArc ? Kind::start : Kind::improve, v, u, arc, clock});
    };
    const auto pass = [&](VertexId v, VertexId u, ArcId arc) {
        EdgeClass& edgeClass = state.classes[graph.arc(arc).road];
        const bool known = edgeClass != EdgeClass::none;
        if (!known)
            edgeClass = state.finished[v] == 0                      ? EdgeClass::back
                        : state.discovered[u] < state.discovered[v] ? EdgeClass::forward
                                                                    : EdgeClass::cross;
        tell({.kind = known ? Kind::skip : Kind::refuse,
              .vertex = v,
              .from = u,
              .arc = arc,
              .part = static_cast<std::uint32_t>(edgeClass)});
    };
    const auto leave = [&](VertexId v, VertexId u) {
        state.finished[v] = ++clock;
        state.finishingOrder.push_back(v);
        tell({Kind::leave, v, u, noArc, clock});
    };
    descend(graph.outgoing(), source, state.stack, isNew, enter, pass, leave);
    for (const VertexId root : IdRange<VertexId>(everyVertex ? graph.vertexCount() : 0)) {
        if (isNew(root))
            descend(graph.outgoing(), root, state.stack, isNew, enter, pass, leave);
    }
    tell({Kind::end});
}

void findTarjanComponents(const Graph& graph, Tarjan& state, const Observer& tell)
{
    using Kind = Event::Kind;
    state = {};
    state.index.resize(graph.vertexCount());
    state.low.resize(graph.vertexCount());
    state.parent.assign(graph.vertexCount(), noArc);
    FoundComponents& components = state.components;
    components.of.resize(graph.vertexCount());
    Cost visits = 0;
    const auto isNew = [&](VertexId v) { return state.index[v] == 0; };
    const auto enter = [&](VertexId v, VertexId u, ArcId arc) {
        state.index[v] = state.low[v] = ++visits;
        state.parent[v] = arc;
        state.stack.push_back(v);
        tell({arc == noArc ? Kind::start : Kind::improve, v, u, arc, visits});
    };
    const auto lower = [&](Kind kind, VertexId v, VertexId u, ArcId arc, Cost offer) {
        const Cost before = state.low[u];
        state.low[u] = std::min(before, offer);
        tell({kind, v, u, arc, state.low[u], before});
    };
    const auto pass = [&](VertexId v, VertexId u, ArcId arc) {
        if (components.of[v] == 0)
            lower(Kind::refuse, v, u, arc, state.index[v]);
        else
            tell({Kind::skip, v, u, arc});
    };
    const auto leave = [&](VertexId v, VertexId u) {
        if (state.low[v] == state.index[v]) {
            std::vector<VertexId>& members = components.members.emplace_back();
            const auto number = static_cast<std::uint32_t>(components.members.size());
            for (; components.of[v] == 0; state.stack.pop_back())
                components.of[members.emplace_back(state.stack.back())] = number;
            std::ranges::sort(members);
            tell({.kind = Kind::find, .vertex = v, .value = state.index[v], .part = number});
        }
        if (u != noVertex)
            lower(Kind::leave, v, u, state.parent[v], state.low[v]);
    };
    for (const VertexId root : graph.vertexIds()) {
        if (isNew(root))
            descend(graph.outgoing(), root, state.path, isNew, enter, pass, leave);
    }
    tell({Kind::end});
}

void findKosarajuComponents(const Graph& graph, Kosaraju& state, const Observer& tell)
{
    using Kind = Event::Kind;
    state = {};
    state.parent.assign(graph.vertexCount(), noArc);
    FoundComponents& components = state.components;
    components.of.resize(graph.vertexCount());
    searchDepthFirst(graph, VertexId{}, true, state.first, [&](Event event) {
        event.part = 0;
        if (event.kind != Kind::end)
            tell(event);
    });

    std::uint32_t number = 0;
    const auto isNew = [&](VertexId v) { return components.of[v] == 0; };
    const auto enter = [&](VertexId v, VertexId u, ArcId arc) {
        components.of[components.members.back().emplace_back(v)] = number;
        state.parent[v] = arc;
        tell({.kind = arc == noArc ? Kind::take : Kind::improve,
              .vertex = v,
              .from = u,
              .arc = arc,
              .part = number});
    };
    const auto pass = [&](VertexId v, VertexId u, ArcId arc) {
        tell({.kind = Kind::skip, .vertex = v, .from = u, .arc = arc, .part = number});
    };
    const std::vector<VertexId>& order = state.first.finishingOrder;
    for (std::size_t left = order.size(); left-- > 0;) {
        if (!isNew(order[left]))
            continue;
        ++number;
        components.members.emplace_back();
        descend(graph.incoming(), order[left], state.path, isNew, enter, pass, [](VertexId, VertexId) {});
        std::ranges::sort(components.members.back());
        tell({.kind = Kind::find, .vertex = order[left], .part = number});
    }
    tell({.kind = Kind::end, .part = number});
}

} // namespace wayfront::textbook
