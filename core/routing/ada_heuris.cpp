#include "ada_heuris.h"

#include "core/routing/router_for.h"
#include "core/routing/shortest.h"

namespace wayfront {

class AdaHeuris::Solver {
public:
    Solver(const RoutingPlan& plan, const Landmarks& landmarks, History& history)
        : streets_(plan.streets()), landmarks_(landmarks), history_(history), shortest_(plan, &landmarks)
    {
    }

    template <class Observer>
    void solve(const Trip& trip, Route& route, Observer&& observer, const SearchObserver& /*backward*/)
    {
        struct Learner : SearchObserver {
            Solver& solver;
            Observer& next;

            void labelled(VertexId vertex, ArcId by)
            {
                const VertexId place = solver.streets_.placeOf(vertex);
                ++solver.history_.points[solver.landmarks_.bestLandmark(
                    place, solver.shortest_.ends().lastPlaces.back())];
                solver.history_.seen[place] = std::max(solver.history_.seen[place], Seen::labelled);
                next.labelled(vertex, by);
            }

            void settled(VertexId vertex, ArcId by)
            {
                solver.history_.seen[solver.streets_.placeOf(vertex)] = Seen::settled;
                next.settled(vertex, by);
            }
        };
        shortest_.solve(trip, route, Learner{{}, *this, observer});
    }

private:
    const SearchGraph& streets_;
    const Landmarks& landmarks_;
    History& history_;
    ShortestSolver shortest_;
};

AdaHeuris::AdaHeuris(const RoutingPlan& plan) : plan_(plan), landmarks_(*plan.landmarks()) {}

std::unique_ptr<Router> AdaHeuris::makeRouter()
{
    const std::scoped_lock lock(historiesMutex_);
    History& history = histories_.emplace_back();
    // Longer than needed, so that the scores of two threads never share a cache line.
    history.points.resize(maxLandmarks + 8);
    history.seen.resize(plan_.streets().boundGraph().vertexCount());
    return std::make_unique<RouterFor<Solver>>(plan_, Solver(plan_, landmarks_, history));
}

std::optional<std::size_t> AdaHeuris::moveWorstLandmark(const Task& task)
{
    const std::size_t count = landmarks_.vertices().size();
    std::vector<std::uint64_t> points(count);
    IdVector<VertexId, Seen> seen(plan_.streets().boundGraph().vertexCount());
    for (History& history : histories_) {
        for (std::size_t landmark = 0; landmark < count; ++landmark)
            points[landmark] += std::exchange(history.points[landmark], 0);
        for (const VertexId vertex : seen.ids())
            seen[vertex] = std::max(seen[vertex], history.seen[vertex]);
    }
    const auto worst = static_cast<std::size_t>(std::ranges::min_element(points) - points.begin());

    VertexId farthest = noVertex;
    Cost greatest = 0;
    for (const VertexId vertex : seen.ids()) {
        if (seen[vertex] != Seen::labelled)
            continue;
        Cost nearest = unreachable;
        for (std::size_t other = 0; other < count; ++other) {
            if (other != worst || count == 1)
                nearest = std::min(nearest, landmarks_.roundTrip(other, vertex));
        }
        // A vertex with no way there and back would bound almost nothing.
        if (nearest != unreachable && nearest > greatest) {
            greatest = nearest;
            farthest = vertex;
        }
    }
    if (farthest == noVertex || farthest == landmarks_.vertices()[worst])
        return std::nullopt;
    landmarks_.place(worst, farthest, task);
    return worst;
}

} // namespace wayfront
