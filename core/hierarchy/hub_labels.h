#pragma once

#include "core/hierarchy/hierarchy.h"
#include "core/support/prefetch.h"
#include "core/support/vector_clones.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace wayfront {

/// For each vertex on one path down the elimination tree, the costs of its cheapest climbs to its ancestors,
/// by their depth. This is its *hub label*. A label is the least of those of a few upper neighbours, each
/// with a shortcut added, which suits vector registers. Vertices must be visited in the order of their ranks.
template <class Distance>
class HubLabels {
public:
    using Rank = ContractionOrder::Rank;

    static constexpr std::size_t lanes = 32;
    /// The cost of a climb that does not exist, or is too dear for the type. Two of them can be added.
    static constexpr Distance none = static_cast<Distance>(
        std::min<std::uint64_t>(std::numeric_limits<Distance>::max() / 2, infiniteCost));

    /// A label is worked out only as far as it is needed, in blocks of depths.
    struct alignas(64) Block {
        std::array<Distance, lanes> costs;
    };

    /// An end of a query, on the path.
    struct Start {
        std::uint32_t place;
        std::uint32_t depth;
        Distance cost;
    };

    static Distance narrowed(Cost cost) { return static_cast<Distance>(std::min<Cost>(cost, none)); }
    static std::size_t blocksFor(std::size_t depths) { return (depths + lanes - 1) / lanes; }

    HubLabels(const Hierarchy& hierarchy, Slope slope)
        : order_(*hierarchy.order()), graph_(hierarchy.graph()), slope_(slope), height_(hierarchy.height()),
          path_(height_), blocks_(height_ * blocksFor(height_)), reached_(height_)
    {
    }

    void moveTo(Rank rank)
    {
        depth_ = order_.depthOf(rank);
        for (std::size_t depth = depth_; rank != ContractionOrder::noRank && path_[depth].rank != rank;
             rank = order_.parentOf(rank), --depth) {
            path_[depth] = {rank, order_.subtreeEnd(rank), 0, graph_.at(rank, slope_)};
            prefetch(path_[depth].shortcuts.data());
        }
    }

    /// For a vertex that will be visited soon, and one after that. Their nearest ancestors mostly lie just
    /// before.
    void expect(Rank soon, Rank later) const
    {
        const ShortcutArc* end = graph_.shortcuts.data() + graph_.starts[2 * soon + 2];
        const std::ptrdiff_t before = std::min<std::ptrdiff_t>(end - graph_.shortcuts.data(), 32);
        for (std::ptrdiff_t back = 1; back <= before; back += 4)
            prefetch(end - back);
        prefetch(&graph_.starts[2 * later]);
    }

    /// How many vertices of the path are above another vertex, or are that vertex.
    std::size_t sharedWith(Rank other) const
    {
        std::size_t shared = 0;
        for (std::size_t step = std::bit_floor(depth_ + 1); step > 0; step /= 2) {
            const Step& at = path_[std::min(shared + step - 1, depth_)];
            shared += other - at.rank < at.end - at.rank ? step : 0;
        }
        return std::min(shared, depth_ + 1);
    }

    /// Works out the first so many blocks of every label on the path.
    WAYFRONT_INTO_CLONES void extend(std::size_t count)
    {
        const auto wanted = [count](std::size_t depth) { return std::min(count, depth / lanes + 1); };
        std::size_t depth = depth_ + 1;
        while (depth > 0 && path_[depth - 1].known < wanted(depth - 1))
            --depth;
        for (; depth <= depth_; ++depth) {
            for (Step& step = path_[depth]; step.known < wanted(depth); ++step.known)
                findBlock(depth, step.known);
        }
    }

    /// Lowers `least` to what it costs by way of the vertex at a depth.
    WAYFRONT_INTO_CLONES void lower(Block& least, std::size_t block, std::size_t depth, Distance cost) const
    {
        const Block& onward = blocks_[block * height_ + depth];
#pragma GCC unroll 1
        for (std::size_t lane = 0; lane < lanes; ++lane)
            least.costs[lane] = std::min<Distance>(least.costs[lane], onward.costs[lane] + cost);
    }

    /// Adds the shortcuts of the cheapest climb from any of the starts to a hub, from the top down, and
    /// returns the place of that start. Ties are settled as a HierarchySearch settles them: a vertex is
    /// reached from the deepest one that will do.
    std::uint32_t readClimb(std::span<const Start> starts, std::size_t hub,
                            std::vector<ShortcutId>& shortcuts)
    {
        const auto costFrom = [&](const Start& start) {
            return start.depth >= hub ? costOf(start.depth, hub) + start.cost : none;
        };
        Distance least = none;
        for (const Start& start : starts)
            least = std::min(least, costFrom(start));
        ++climb_;
        for (const Start& start : starts) {
            if (costFrom(start) == least)
                reach(start.depth, {climb_, fromStart, start.place});
        }
        while (!waiting_.empty()) {
            const auto deepest = std::ranges::max_element(waiting_);
            const std::uint32_t depth = std::exchange(*deepest, waiting_.back());
            waiting_.pop_back();
            const Distance left = costOf(depth, hub);
            const std::span<const ShortcutArc> arcs = path_[depth].shortcuts;
            for (auto arc = arcs.rbegin(); arc != arcs.rend() && arc->depth >= hub; ++arc) {
                if (costOf(arc->depth, hub) + arc->cost == left)
                    reach(arc->depth, {climb_, depth, graph_.idOf(*arc)});
            }
        }
        const Reached* step = &reached_[hub];
        for (; step->from != fromStart; step = &reached_[step->from])
            shortcuts.push_back(step->by);
        return step->by;
    }

private:
    struct Step {
        Rank rank = ContractionOrder::noRank;
        Rank end = 0;
        /// Blocks of its label.
        std::size_t known = 0;
        std::span<const ShortcutArc> shortcuts;
    };

    /// How a climb came to a depth: from another by a shortcut, or as the start with a place.
    struct Reached {
        std::uint32_t climb = 0;
        std::uint32_t from = 0;
        std::uint32_t by = 0;
    };
    static constexpr std::uint32_t fromStart = std::numeric_limits<std::uint32_t>::max();

    Distance costOf(std::size_t depth, std::size_t hub) const
    {
        return blocks_[hub / lanes * height_ + depth].costs[hub % lanes];
    }

    void reach(std::uint32_t depth, Reached how)
    {
        if (reached_[depth].climb != climb_) {
            reached_[depth] = how;
            waiting_.push_back(depth);
        }
    }

    WAYFRONT_INTO_CLONES void findBlock(std::size_t depth, std::size_t block)
    {
        Block least;
        least.costs.fill(none);
        const std::span<const ShortcutArc> shortcuts = path_[depth].shortcuts;
        for (auto shortcut = shortcuts.rbegin();
             shortcut != shortcuts.rend() && shortcut->depth >= block * lanes; ++shortcut)
            lower(least, block, shortcut->depth, narrowed(shortcut->cost));
        Block& label = blocks_[block * height_ + depth] = least;
        if (depth / lanes == block)
            label.costs[depth % lanes] = 0;
    }

    const ContractionOrder& order_;
    const ShortcutGraph& graph_;
    Slope slope_;
    std::size_t height_;
    std::vector<Step> path_;
    std::size_t depth_ = 0;
    std::vector<Block> blocks_;
    std::vector<Reached> reached_;
    std::uint32_t climb_ = 0;
    std::vector<std::uint32_t> waiting_;
};

} // namespace wayfront
