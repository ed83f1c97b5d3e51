#pragma once

#include "core/routing/hierarchy_guide.h"
#include "core/routing/search.h"
#include "core/traffic/impact.h"

namespace wayfront {

/// What one traveller adds to the harm of a closure.
struct HarmScale {
    double cutOff = 0;
    /// However long the delay. It is no less than `cutOff`.
    double most = 0;
};

/// Bounds the harm of closing a road, by the delay if each of its users went round it as closely as they
/// could and then kept to their old route. At free flow and without limits, no best route does worse. A
/// route that was found round one road also bounds the delay at every other that it avoids.
class DetourBounds {
public:
    /// What one thread searches with.
    struct Searcher {
        explicit Searcher(const RoutingPlan& plan);

        Search search;
        std::optional<HierarchyGuide> guide;
    };

    /// `run` must have kept its routes, and both must outlive this.
    DetourBounds(const Network& network, const TrafficRun& run, HarmScale scale, const Task& task);

    std::uint64_t travellersOn(RoadId road) const { return travellers_[road]; }
    /// Looks for the close detours of one road. Threads may do this for different roads at once.
    void findDetours(RoadId road, Searcher& searcher);
    /// What the closure of some road showed: a delay that will do for a trip at these steps of its route.
    struct Alternative {
        std::size_t trip;
        double delay;
        std::vector<std::uint32_t> steps;
    };
    std::vector<Alternative> alternativesIn(const Impact& impact) const;
    void learn(std::span<const Alternative> alternatives);
    double harmAtMost(RoadId road) const;

private:
    struct Use {
        std::uint32_t trip;
        /// The first and the last step of its route that are on the road.
        std::uint32_t first;
        std::uint32_t last;
    };

    /// Where a route is after some steps, and what it has cost at free flow. The first has no vertex.
    struct Waypoint {
        VertexId vertex = noVertex;
        /// That of the next step, and the most that its closure can delay a traveller.
        RoadId road = noRoad;
        Cost cost = 0;
        double delay = 0;
    };

    class Closure;

    std::vector<Waypoint> pathOf(std::size_t trip) const;

    const Network& network_;
    const TrafficRun& run_;
    HarmScale scale_;
    std::vector<std::vector<Waypoint>> paths_;
    IdVector<RoadId, std::vector<Use>> uses_;
    IdVector<RoadId, std::uint64_t> travellers_;
};

} // namespace wayfront
