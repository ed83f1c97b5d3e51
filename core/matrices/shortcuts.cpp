#include "shortcuts.h"

#include "core/matrices/triangles.h"

#include <algorithm>
#include <numeric>

namespace wayfront {
namespace {

using Place = Disassembly::Place;

struct EdgeLasts {
    VertexId up = noVertex;
    VertexId down = noVertex;
};

void offerWay(Cost& cost, VertexId& last, Cost offer, VertexId offerLast)
{
    if (offer < cost) {
        cost = offer;
        last = offerLast;
    }
}

void reportBypasses(const Disassembly& disassembly, Place place, const std::vector<EdgeCosts>& ways,
                    AssemblyObserver& observer)
{
    const auto report = [&](std::size_t in, std::size_t out) {
        if (const Cost cost = ways[in].down + ways[out].up; cost < noWay)
            observer.bypassed(disassembly.vertexAt(place), disassembly.vertexAt(disassembly.upperEnd(in)),
                              disassembly.vertexAt(disassembly.upperEnd(out)), cost);
    };
    forTrianglesAbove(disassembly, place, [&](std::size_t toNear, std::size_t toFar, std::size_t) {
        report(toNear, toFar);
        report(toFar, toNear);
    });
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
                     const Task& task, AssemblyObserver* observer)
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
        if (observer)
            reportBypasses(disassembly, place, ways, *observer);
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
