#pragma once

#include "core/routing/plan.h"

namespace wayfront {

struct PackedRoute;

using Flow = IdVector<ArcId, std::uint64_t>;

/// The routes of a batch. Those that a hierarchy found stay packed in its shortcuts, in a tenth of the
/// memory.
class KeptRoutes {
public:
    /// The travellers who take one of the routes.
    struct Load {
        std::uint32_t route;
        std::uint32_t travellers;
    };

    /// The memory into which one thread writes routes.
    class Writer {
    public:
        /// The network's own arcs.
        void keep(KeptRoutes& routes, std::size_t trip, std::span<const ArcId> arcs);
        void keep(KeptRoutes& routes, std::size_t trip, const PackedRoute& route);
        /// The routes are not to be read before this.
        void handOver(KeptRoutes& routes);

    private:
        std::span<std::uint32_t> take(std::size_t words);

        std::vector<std::shared_ptr<std::vector<std::uint32_t>>> pages_;
    };

    KeptRoutes() = default;
    /// So many routes of a plan, all still empty.
    KeptRoutes(const RoutingPlan& plan, std::size_t count);

    std::size_t size() const { return routes_.size(); }
    /// The network's own arcs.
    std::vector<ArcId> operator[](std::size_t trip) const;
    std::vector<std::vector<ArcId>> unpacked() const;

    /// For each route, the bits that any of its arcs has. The marks are of the arcs of the plan's search
    /// graph. Only a packed route knows which copy of an arc it takes; for others, the original's mark
    /// counts.
    std::vector<std::uint8_t> marksOf(const IdVector<ArcId, std::uint8_t>& arcMarks, const Task& task) const;
    /// On the network's own arcs.
    Flow flowOf(std::span<const Load> loads) const;

private:
    /// A packed route begins with the arcs of its first and its last piece.
    static constexpr std::size_t endWords = 2;

    /// Routes lie in the order that they were found, so it pays to ask for one before it is read.
    void expect(std::size_t trip) const;
    std::span<const std::uint32_t> wordsOf(std::size_t trip) const
    {
        return {routes_[trip] + 1, *routes_[trip]};
    }

    std::shared_ptr<const TurnGraph> turns_;
    /// Null unless the routes are packed.
    std::shared_ptr<const Hierarchy> hierarchy_;
    /// The first word of each says how many follow.
    std::vector<const std::uint32_t*> routes_;
    std::vector<std::shared_ptr<const std::vector<std::uint32_t>>> pages_;
};

} // namespace wayfront
