#include "hierarchy.h"

#include <algorithm>

namespace wayfront {

std::shared_ptr<const Disassembly> disassembleForRouting(const Graph& graph, const Task& task)
{
    // Cities take under a tenth of this. Past it, ALT would be done before the hierarchy was.
    const DisassemblyLimits limits{.minVertices = 0,
                                   .maxSteps = 3e7 + 2000 * static_cast<double>(graph.vertexCount())};
    auto disassembly = std::make_shared<const Disassembly>(graph, limits, task);
    return disassembly->coreSize() == 0 && disassembly->edgeCount() < (1U << 30U) ? disassembly : nullptr;
}

Hierarchy::Hierarchy(std::shared_ptr<const Disassembly> disassembly, const Graph& graph,
                     const ArcCosts& costs, const Task& task)
    : disassembly_(std::move(disassembly)), parts_(2 * disassembly_->edgeCount())
{
    const Disassembly& order = *disassembly_;
    const std::vector<EdgeCosts> ways = findWays(graph, costs, task);
    const std::vector<EdgeCosts> best = withWaysAround(order, ways, task);
    for (Rungs& rungs : rungs_) {
        rungs.starts.reserve(order.size() + 1);
        rungs.items.reserve(order.edgeCount());
    }
    for (Disassembly::Place place = 0; place < order.size(); ++place) {
        for (std::size_t edge = order.firstEdge(place); edge < order.firstEdge(place + 1); ++edge) {
            const auto depth = static_cast<std::uint32_t>(order.depthOf(order.upperEnd(edge)));
            const auto upwards = static_cast<ShortcutId>(2 * edge);
            if (ways[edge].up < noWay && ways[edge].up == best[edge].up)
                rungs_[0].items.push_back({ways[edge].up, depth, upwards});
            if (ways[edge].down < noWay && ways[edge].down == best[edge].down)
                rungs_[1].items.push_back({ways[edge].down, depth, upwards + 1});
        }
        for (Rungs& rungs : rungs_)
            rungs.starts.push_back(static_cast<std::uint32_t>(rungs.items.size()));
        height_ = std::max(height_, order.depthOf(place) + 1);
    }
}

std::vector<EdgeCosts> Hierarchy::findWays(const Graph& graph, const ArcCosts& costs, const Task& task)
{
    const Disassembly& order = *disassembly_;
    std::vector<EdgeCosts> ways(order.edgeCount());
    const auto offer = [&](std::size_t edge, bool down, Cost cost, std::size_t first, std::size_t second) {
        if (Cost& least = down ? ways[edge].down : ways[edge].up; cost < least) {
            least = cost;
            parts_[2 * edge + down] = {static_cast<std::uint32_t>(first), static_cast<ShortcutId>(second)};
        }
    };
    for (const VertexId vertex : graph.vertexIds()) {
        const Disassembly::Place tail = order.placeOf(vertex);
        for (const Link link : graph.outgoing()[vertex]) {
            if (const Disassembly::Place head = order.placeOf(link.neighbour); head != tail)
                offer(order.edgeBetween(std::max(tail, head), std::min(tail, head)), tail < head,
                      costs[link.arc], toIndex(link.arc), isArc);
        }
    }
    for (auto place = static_cast<Disassembly::Place>(order.size()); place-- > 0;) {
        task.throwIfStopped();
        forTrianglesAbove(order, place, [&](std::size_t toNear, std::size_t toFar, std::size_t across) {
            offer(across, false, ways[toNear].down + ways[toFar].up, 2 * toNear + 1, 2 * toFar);
            offer(across, true, ways[toFar].down + ways[toNear].up, 2 * toFar + 1, 2 * toNear);
        });
    }
    return ways;
}

HierarchySearch::HierarchySearch(const Hierarchy& hierarchy) : hierarchy_(hierarchy)
{
    for (Climb& climb : climbs_) {
        climb.costs.resize(hierarchy.height_);
        climb.parents.resize(hierarchy.height_);
    }
}

Cost HierarchySearch::run(VertexId source, VertexId target)
{
    const Disassembly& order = *hierarchy_.disassembly_;
    std::array places{order.placeOf(source), order.placeOf(target)};
    for (const std::size_t side : {0U, 1U}) {
        Climb& climb = climbs_[side];
        climb.startDepth = order.depthOf(places[side]);
        std::fill_n(climb.costs.begin(), climb.startDepth, noWay);
        climb.costs[climb.startDepth] = 0;
    }
    settled_ = 0;
    shortcuts_.clear();

    Cost best = noWay;
    std::size_t meeting = 0;
    for (std::size_t depth = std::max(climbs_[0].startDepth, climbs_[1].startDepth) + 1; depth-- > 0;) {
        if (places[0] == places[1] && climbs_[0].costs[depth] + climbs_[1].costs[depth] < best) {
            best = climbs_[0].costs[depth] + climbs_[1].costs[depth];
            meeting = depth;
        }
        for (const std::size_t side : {0U, 1U}) {
            if (depth <= climbs_[side].startDepth) {
                relax(side, places[side], depth, best);
                places[side] = order.parentOf(places[side]);
            }
        }
    }
    if (best == noWay)
        return unreachable;
    readPath(meeting);
    return best;
}

inline void HierarchySearch::relax(std::size_t side, Place place, std::size_t depth, Cost below)
{
    Cost* costs = climbs_[side].costs.data();
    std::uint64_t* parents = climbs_[side].parents.data();
    const Cost here = costs[depth];
    if (here >= below)
        return;
    ++settled_;
    const Hierarchy::Rungs& rungs = hierarchy_.rungs_[side];
    for (const auto& rung :
         std::span(rungs.items.data() + rungs.starts[place], rungs.items.data() + rungs.starts[place + 1])) {
        // A mask, as no branch predicts which offers win.
        const Cost offer = here + rung.cost;
        const std::uint64_t wins = -static_cast<std::uint64_t>(offer < costs[rung.depth]);
        parents[rung.depth] ^= (parents[rung.depth] ^ (depth << 32U | rung.shortcut)) & wins;
        costs[rung.depth] = std::min(offer, costs[rung.depth]);
    }
}

void HierarchySearch::readPath(std::size_t meeting)
{
    for (const Climb& climb : climbs_) {
        for (std::size_t depth = meeting; depth != climb.startDepth; depth = climb.parents[depth] >> 32U)
            shortcuts_.push_back(static_cast<Hierarchy::ShortcutId>(climb.parents[depth]));
        if (&climb == &climbs_.front())
            std::ranges::reverse(shortcuts_);
    }
}

std::vector<Hierarchy::ShortcutId> HierarchySearch::searched(bool fromSource) const
{
    const Climb& climb = climbs_[fromSource ? 0 : 1];
    std::vector<Hierarchy::ShortcutId> shortcuts;
    for (std::size_t depth = 0; depth < climb.startDepth; ++depth) {
        if (climb.costs[depth] < noWay)
            shortcuts.push_back(static_cast<Hierarchy::ShortcutId>(climb.parents[depth]));
    }
    return shortcuts;
}

} // namespace wayfront
