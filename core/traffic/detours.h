#pragma once

#include "core/routing/search.h"
#include "core/traffic/analysis.h"

namespace wayfront {

/// What one traveller adds to the harm of a closure.
struct HarmScale {
    double cutOff = 0;
    /// However long the delay. It is no less than `cutOff`.
    double most = 0;
};

/// Bounds the harm of closing a road, by the delay if each of its users went round it as closely as they
/// could and then kept to their old route. At free flow and without limits, no best route does worse.
class DetourBounds {
public:
    /// `run` must have kept its routes, and must outlive this.
    DetourBounds(const TrafficRun& run, std::size_t roadCount, HarmScale scale);

    std::uint64_t travellersOn(RoadId road) const { return travellers_[road]; }
    /// `search` is the calling thread's own, over the plan's `searchGraph`.
    double harmAtMost(RoadId road, Search& search) const;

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
        Cost cost = 0;
    };

    class Closure;

    const TrafficRun& run_;
    HarmScale scale_;
    std::vector<std::vector<Waypoint>> paths_;
    IdVector<RoadId, std::vector<Use>> uses_;
    IdVector<RoadId, std::uint64_t> travellers_;
};

} // namespace wayfront
