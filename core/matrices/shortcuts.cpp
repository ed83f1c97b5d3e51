#include "shortcuts.h"

#include <algorithm>
#include <numeric>

namespace wayfront {
namespace {

using Place = Disassembly::Place;

/// Two of these add up without overflow.
constexpr Cost noWay = Cost{1} << 61;

/// Up is from an edge's own place to its upper end.
struct EdgeCosts {
    Cost up = noWay;
    Cost down = noWay;
};

struct EdgeLasts {
    VertexId up = noVertex;
    VertexId down = noVertex;
};

/// Calls `visit(toNear, toFar, across)` for every two edges of a removed vertex, with the edge that joins
/// their upper ends. That edge belongs to the near one.
template <class Visit>
void forTrianglesAbove(const Disassembly& disassembly, Place place, Visit visit)
{
    for (std::size_t toNear = disassembly.firstEdge(place); toNear < disassembly.firstEdge(place + 1);
         ++toNear) {
        std::size_t across = disassembly.firstEdge(disassembly.upperEnd(toNear));
        for (std::size_t toFar = disassembly.firstEdge(place); toFar < toNear; ++toFar) {
            while (disassembly.upperEnd(across) != disassembly.upperEnd(toFar))
                ++across;
            visit(toNear, toFar, across);
        }
    }
}

void offerWay(Cost& cost, VertexId& last, Cost offer, VertexId offerLast)
{
    if (offer < cost) {
        cost = offer;
        last = offerLast;
    }
}

/// Lowers each removed vertex's edges to what a way over one of its other neighbours costs.
std::vector<EdgeCosts> withWaysAround(const Disassembly& disassembly, std::vector<EdgeCosts> best,
                                      const Task& task)
{
    for (auto place = static_cast<Place>(disassembly.coreSize()); place < disassembly.size(); ++place) {
        task.throwIfStopped();
        forTrianglesAbove(disassembly, place, [&](std::size_t toNear, std::size_t toFar, std::size_t across) {
            best[toFar] = {std::min(best[toFar].up, best[toNear].up + best[across].up),
                           std::min(best[toFar].down, best[across].down + best[toNear].down)};
            best[toNear] = {std::min(best[toNear].up, best[toFar].up + best[across].down),
                            std::min(best[toNear].down, best[across].up + best[toFar].down)};
        });
    }
    return best;
}

} // namespace

Shortcuts::Lists::Lists(std::size_t count, const std::vector<std::pair<Place, Shortcut>>& owned)
    : starts(count + 1), items(owned.size())
{
    for (const auto& [place, shortcut] : owned)
        ++starts[place];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const auto& [place, shortcut] : owned)
        items[--starts[place]] = shortcut;
}

Shortcuts::Shortcuts(const Disassembly& disassembly, const Graph& graph, const ArcCosts& costs,
                     const Task& task)
{
    std::vector<EdgeCosts> ways(disassembly.edgeCount());
    std::vector<EdgeLasts> lasts(disassembly.edgeCount());
    for (const ArcId id : graph.arcIds()) {
        const Place tail = disassembly.placeOf(graph.arc(id).tail);
        const Place head = disassembly.placeOf(graph.arc(id).head);
        if (tail == head)
            continue;
        const std::size_t edge = disassembly.edgeBetween(std::max(tail, head), std::min(tail, head));
        offerWay(tail > head ? ways[edge].up : ways[edge].down,
                 tail > head ? lasts[edge].up : lasts[edge].down, costs[id], graph.arc(id).tail);
    }
    for (auto place = static_cast<Place>(disassembly.size()); place-- > disassembly.coreSize();) {
        task.throwIfStopped();
        forTrianglesAbove(disassembly, place, [&](std::size_t toNear, std::size_t toFar, std::size_t across) {
            offerWay(ways[across].up, lasts[across].up, ways[toNear].down + ways[toFar].up, lasts[toFar].up);
            offerWay(ways[across].down, lasts[across].down, ways[toFar].down + ways[toNear].up,
                     lasts[toNear].up);
        });
    }

    const std::vector<EdgeCosts> best = withWaysAround(disassembly, ways, task);
    std::vector<std::pair<Place, Shortcut>> leaving;
    std::vector<std::pair<Place, Shortcut>> entering;
    // The dearest climb from each place and descent to it, with the core's arcs between, bound every
    // distance.
    std::vector<EdgeCosts> dearest(disassembly.size(), {0, 0});
    EdgeCosts dearestOfAll{0, 0};
    Cost throughCore = 0;
    for (Place place = 0; place < disassembly.size(); ++place) {
        const bool inCore = place < disassembly.coreSize();
        for (std::size_t edge = disassembly.firstEdge(place); edge < disassembly.firstEdge(place + 1);
             ++edge) {
            const Place upper = disassembly.upperEnd(edge);
            const auto [up, down] = ways[edge];
            if (up < noWay && up == best[edge].up) {
                leaving.push_back({place, {upper, lasts[edge].up, up}});
                Cost& bound = inCore ? throughCore : dearest[place].up;
                bound = std::min(noWay, std::max(bound, (inCore ? bound : dearest[upper].up) + up));
            }
            if (down < noWay && down == best[edge].down) {
                (inCore ? leaving : entering)
                    .push_back({inCore ? upper : place, {inCore ? place : upper, lasts[edge].down, down}});
                Cost& bound = inCore ? throughCore : dearest[place].down;
                bound = std::min(noWay, std::max(bound, (inCore ? bound : dearest[upper].down) + down));
            }
        }
        dearestOfAll = {std::max(dearestOfAll.up, dearest[place].up),
                        std::max(dearestOfAll.down, dearest[place].down)};
    }
    distanceBound_ = dearestOfAll.up + throughCore + dearestOfAll.down;
    leaving_ = Lists(disassembly.size(), leaving);
    entering_ = Lists(disassembly.size(), entering);
}

} // namespace wayfront
