#include "shortcuts.h"

#include "core/matrices/triangles.h"

#include <algorithm>
#include <numeric>

namespace wayfront {
namespace {

using Rank = ContractionOrder::Rank;

struct EdgeLasts {
    VertexId up = noVertex;
    VertexId down = noVertex;
};

void offerPath(Cost& cost, VertexId& last, Cost offer, VertexId offerLast)
{
    if (offer < cost) {
        cost = offer;
        last = offerLast;
    }
}

void reportBypasses(const ContractionOrder& order, Rank rank, const std::vector<EdgeCosts>& basic,
                    AssemblyObserver& observer)
{
    const auto report = [&](std::size_t in, std::size_t out) {
        if (const Cost cost = basic[in].down + basic[out].up; cost < infiniteCost)
            observer.bypassed(order.vertexAt(rank), order.vertexAt(order.upperEnd(in)),
                              order.vertexAt(order.upperEnd(out)), cost);
    };
    forEachTriangle(order, rank, [&](std::size_t toMiddle, std::size_t toTop, std::size_t) {
        report(toMiddle, toTop);
        report(toTop, toMiddle);
    });
}

} // namespace

Shortcuts::Lists::Lists(std::size_t count, const std::vector<std::pair<Rank, Shortcut>>& owned)
    : starts(count + 1), items(owned.size())
{
    for (const auto& [rank, shortcut] : owned)
        ++starts[rank];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const auto& [rank, shortcut] : owned)
        items[--starts[rank]] = shortcut;
}

Shortcuts::Shortcuts(const ContractionOrder& order, const Graph& graph, const ArcCosts& costs,
                     const Task& task, AssemblyObserver* observer)
{
    std::vector<EdgeCosts> basic(order.edgeCount());
    std::vector<EdgeLasts> lasts(order.edgeCount());
    for (const VertexId vertex : graph.vertexIds()) {
        for (const auto [neighbour, id] : graph.outgoing()[vertex]) {
            const Rank tail = order.rankOf(vertex);
            const Rank head = order.rankOf(neighbour);
            if (tail == head)
                continue;
            const std::size_t edge = order.edgeBetween(std::max(tail, head), std::min(tail, head));
            offerPath(tail > head ? basic[edge].up : basic[edge].down,
                      tail > head ? lasts[edge].up : lasts[edge].down, costs[id], vertex);
        }
    }
    for (auto rank = static_cast<Rank>(order.size()); rank-- > order.coreSize();) {
        task.throwIfStopped();
        forEachTriangle(order, rank, [&](std::size_t toMiddle, std::size_t toTop, std::size_t across) {
            offerPath(basic[across].up, lasts[across].up, basic[toMiddle].down + basic[toTop].up,
                      lasts[toTop].up);
            offerPath(basic[across].down, lasts[across].down, basic[toTop].down + basic[toMiddle].up,
                      lasts[toMiddle].up);
        });
        if (observer)
            reportBypasses(order, rank, basic, *observer);
    }

    const std::vector<EdgeCosts> perfect = customizePerfectly(order, basic, task);
    std::vector<std::pair<Rank, Shortcut>> leaving;
    std::vector<std::pair<Rank, Shortcut>> entering;
    // No distance exceeds the dearest upward path, plus all arcs of the core, plus the dearest downward path.
    std::vector<EdgeCosts> dearest(order.size(), {0, 0});
    EdgeCosts dearestOfAll{0, 0};
    Cost throughCore = 0;
    for (Rank rank = 0; rank < order.size(); ++rank) {
        const bool inCore = rank < order.coreSize();
        for (std::size_t edge = order.firstEdge(rank); edge < order.firstEdge(rank + 1); ++edge) {
            const Rank upper = order.upperEnd(edge);
            const auto [up, down] = basic[edge];
            if (up < infiniteCost && up == perfect[edge].up) {
                leaving.push_back({rank, {upper, lasts[edge].up, up}});
                Cost& bound = inCore ? throughCore : dearest[rank].up;
                bound = std::min(infiniteCost, std::max(bound, (inCore ? bound : dearest[upper].up) + up));
            }
            if (down < infiniteCost && down == perfect[edge].down) {
                (inCore ? leaving : entering)
                    .push_back({inCore ? upper : rank, {inCore ? rank : upper, lasts[edge].down, down}});
                Cost& bound = inCore ? throughCore : dearest[rank].down;
                bound =
                    std::min(infiniteCost, std::max(bound, (inCore ? bound : dearest[upper].down) + down));
            }
        }
        dearestOfAll = {std::max(dearestOfAll.up, dearest[rank].up),
                        std::max(dearestOfAll.down, dearest[rank].down)};
    }
    distanceBound_ = dearestOfAll.up + throughCore + dearestOfAll.down;
    leaving_ = Lists(order.size(), leaving);
    entering_ = Lists(order.size(), entering);
}

} // namespace wayfront
