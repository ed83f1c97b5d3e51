#include "batch.h"

#include <wayfront/routing/ada_heuris.h>
#include <wayfront/support/parallel.h>
#include <wayfront/support/stopwatch.h>

namespace wayfront {
namespace {

class Batch {
public:
    Batch(const RoutingPlan& plan, std::span<const Trip> trips, const BatchOptions& options, const Task& task)
        : plan_(plan), trips_(trips), options_(options), task_(task), workers_(task.threadCount())
    {
        traffic_.outcomes.resize(trips.size());
    }

    Traffic run()
    {
        const Stopwatch stopwatch;
        if (plan_.options().algorithm == Algorithm::adaptiveAlt && !options_.fixedLandmarks)
            routeInPeriods();
        else
            routeRange(0, trips_.size());
        addUp();
        traffic_.seconds = stopwatch.seconds();
        return std::move(traffic_);
    }

private:
    struct alignas(64) Worker {
        std::unique_ptr<Router> router;
        Route route;
        Flow flow;
        std::uint64_t settled = 0;
    };

    void routeInPeriods()
    {
        const std::vector<VertexId>& landmarks = adaptive_.emplace(plan_).landmarks().vertices();
        const std::size_t period = plan_.options().period;
        for (std::size_t done = 0; done < trips_.size(); done += period) {
            if (done == 0 || adaptive_->moveWorstLandmark(task_)) {
                traffic_.placings.push_back({done, landmarks});
                if (options_.onLandmarks)
                    options_.onLandmarks(traffic_.placings.back());
            }
            routeRange(done, std::min(done + period, trips_.size()));
        }
    }

    void routeRange(std::size_t first, std::size_t end)
    {
        const auto shareAt = [this](std::size_t done) {
            return static_cast<double>(done) / static_cast<double>(std::max<std::size_t>(trips_.size(), 1));
        };
        parallelFor(end - first, task_.stage(shareAt(first), shareAt(end)),
                    [&](std::size_t offset, unsigned thread) { routeOne(first + offset, workers_[thread]); });
    }

    void routeOne(std::size_t index, Worker& worker)
    {
        if (!worker.router) {
            worker.router = adaptive_ ? adaptive_->makeRouter() : plan_.makeRouter(options_.limits, task_);
            worker.flow.resize(plan_.graph().arcCount());
        }
        Route& route = worker.route;
        worker.router->route(trips_[index], route);
        worker.settled += route.settled;
        if (options_.accept && !options_.accept(route))
            return;
        const ResourceUse use = route.resources.empty() ? ResourceUse{} : route.resources[0];
        traffic_.outcomes[index] = {route.cost, route.lowerBound, route.found() ? use.used : use.least,
                                    route.status};
        for (const ArcId arc : route.arcs)
            worker.flow[arc] += trips_[index].count;
    }

    // In the order of the trips, so that rounding does not depend on the threads.
    void addUp()
    {
        traffic_.flow.resize(plan_.graph().arcCount());
        for (const Worker& worker : workers_) {
            traffic_.settled += worker.settled;
            for (const ArcId arc : worker.flow.ids())
                traffic_.flow[arc] += worker.flow[arc];
        }
        long double ticks = 0;
        double gaps = 0;
        for (std::size_t index = 0; index < trips_.size(); ++index) {
            const TripOutcome& outcome = traffic_.outcomes[index];
            const std::uint32_t count = trips_[index].count;
            traffic_.trips += count;
            if (outcome.status != RouteStatus::found)
                continue;
            const double gap = gapOf(outcome.cost, outcome.lowerBound).value_or(0);
            traffic_.routed += count;
            ticks += static_cast<long double>(outcome.cost) * count;
            gaps += gap * count;
            traffic_.worstGap = std::max(traffic_.worstGap, gap);
        }
        traffic_.totalCost = static_cast<double>(ticks) / plan_.cost().ticksPerUnit;
        traffic_.meanGap = traffic_.routed > 0 ? gaps / static_cast<double>(traffic_.routed) : 0;
    }

    const RoutingPlan& plan_;
    std::span<const Trip> trips_;
    const BatchOptions& options_;
    const Task& task_;
    std::optional<AdaHeuris> adaptive_;
    std::vector<Worker> workers_;
    Traffic traffic_;
};

} // namespace

std::vector<std::size_t> Traffic::unrouted() const
{
    std::vector<std::size_t> places;
    for (std::size_t index = 0; index < outcomes.size(); ++index) {
        if (outcomes[index].status != RouteStatus::found)
            places.push_back(index);
    }
    return places;
}

Traffic routeAll(const RoutingPlan& plan, std::span<const Trip> trips, const BatchOptions& options,
                 const Task& task)
{
    return Batch(plan, trips, options, task).run();
}

} // namespace wayfront
