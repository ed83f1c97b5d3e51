#pragma once

#include "core/routing/plan.h"

#include <list>
#include <mutex>

namespace wayfront {

/// Soldatenko's AdaHeuris: landmarks that move towards the edge of where trips have searched.
///
/// Between two moves any number of threads may route. What they learn is sums and unions, so the moves do not
/// depend on which thread took which trip.
class AdaHeuris {
public:
    /// Starts from the plan's landmarks.
    explicit AdaHeuris(const RoutingPlan& plan);
    AdaHeuris(const AdaHeuris&) = delete;
    AdaHeuris& operator=(const AdaHeuris&) = delete;

    /// Safe to call from any thread. The router must not outlive this object.
    std::unique_ptr<Router> makeRouter();

    /// Moves the landmark that gave the best bound least often to the vertex that is farthest from the
    /// others, of those that were labelled but never settled. Returns which moved; none does if there is no
    /// such vertex.
    std::optional<std::size_t> moveWorstLandmark(const Task& task);

    const Landmarks& landmarks() const { return landmarks_; }

private:
    /// The thesis's sets Space and Passed.
    enum class Seen : std::uint8_t { never, labelled, settled };

    struct History {
        std::vector<std::uint64_t> points;
        IdVector<VertexId, Seen> seen;
    };
    class Solver;

    const RoutingPlan& plan_;
    Landmarks landmarks_;
    std::mutex historiesMutex_;
    std::list<History> histories_;
};

} // namespace wayfront
