#include "batch.h"

#include "core/routing/ada_heuris.h"
#include "core/routing/hierarchy_solver.h"
#include "core/support/parallel.h"
#include "core/support/stopwatch.h"

namespace wayfront {
namespace {

class Batch {
public:
    Batch(const RoutingPlan& plan, std::span<const Trip> trips, const BatchOptions& options, const Task& task)
        : plan_(plan), trips_(trips), options_(options), task_(task), workers_(task.threadCount())
    {
        traffic_.outcomes.resize(trips.size());
        traffic_.routes.resize(options.keepRoutes ? trips.size() : 0);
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
        /// These two take the place of the router, where no route need be unpacked.
        std::optional<HierarchySolver> packed;
        std::vector<std::uint64_t> shortcutFlow;
    };

    void routeInPeriods()
    {
        const Landmarks& landmarks = adaptive_.emplace(plan_).landmarks();
        const std::size_t period = plan_.options().period;
        for (std::size_t done = 0; done < trips_.size(); done += period) {
            if (done == 0 || adaptive_->moveWorstLandmark(task_)) {
                traffic_.placings.push_back({done, plan_.placesOf(landmarks)});
                if (options_.onLandmarks)
                    options_.onLandmarks(traffic_.placings.back());
            }
            routeRange(done, std::min(done + period, trips_.size()));
        }
    }

    using Keyed = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

    /// Trips between the same two districts climb through the same vertices, which are then in the cache.
    Keyed inOrderOfRanks(std::size_t first, std::size_t end) const
    {
        const ContractionOrder& order = *plan_.hierarchy()->order();
        const auto districtOf = [&](VertexId junction, std::uint64_t districts) {
            std::uint64_t rank = 0;
            plan_.turns().forEachAt(junction, [&](VertexId vertex) { rank = order.rankOf(vertex); });
            return static_cast<std::uint32_t>(rank * districts / order.size());
        };
        Keyed keyed;
        keyed.reserve(end - first);
        for (std::size_t index = first; index < end; ++index)
            keyed.emplace_back(districtOf(trips_[index].source, 64) << 20U |
                                   districtOf(trips_[index].target, 1U << 20U),
                               static_cast<std::uint32_t>(index));
        std::ranges::sort(keyed);
        return keyed;
    }

    void routeRange(std::size_t first, std::size_t end)
    {
        const auto shareAt = [this](std::size_t done) {
            return static_cast<double>(done) / static_cast<double>(std::max<std::size_t>(trips_.size(), 1));
        };
        const bool packed = plan_.hierarchy() && !options_.accept && !options_.keepRoutes;
        const auto order = plan_.hierarchy() ? inOrderOfRanks(first, end) : Keyed();
        parallelFor(end - first, task_.stage(shareAt(first), shareAt(end)),
                    [&](std::size_t offset, unsigned thread) {
                        const std::size_t index = order.empty() ? first + offset : order[offset].second;
                        if (packed)
                            routePacked(index, workers_[thread]);
                        else
                            routeOne(index, workers_[thread]);
                    });
    }

    void routePacked(std::size_t index, Worker& worker)
    {
        if (!worker.packed) {
            worker.packed.emplace(plan_.streets(), plan_.cost(), *plan_.hierarchy());
            worker.flow.resize(plan_.graph().arcCount());
            worker.shortcutFlow.resize(plan_.hierarchy()->shortcutCount());
        }
        const Trip& trip = trips_[index];
        worker.route.clear();
        worker.packed->solvePacked(trip, worker.route);
        worker.settled += worker.route.settled;
        traffic_.outcomes[index] = TripOutcome::of(worker.route);
        for (const Hierarchy::ShortcutId shortcut : worker.packed->shortcuts())
            worker.shortcutFlow[shortcut] += trip.count;
        for (const ArcId arc : {worker.packed->first().arc, worker.packed->last().arc}) {
            if (arc != noArc)
                worker.flow[plan_.turns().original(arc)] += trip.count;
        }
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
        traffic_.outcomes[index] = TripOutcome::of(route);
        if (options_.keepRoutes)
            traffic_.routes[index] = route.arcs;
        for (const ArcId arc : route.arcs)
            worker.flow[arc] += trips_[index].count;
    }

    void addUp()
    {
        traffic_.flow.resize(plan_.graph().arcCount());
        for (Worker& worker : workers_) {
            traffic_.settled += worker.settled;
            for (const ArcId arc : worker.flow.ids())
                traffic_.flow[arc] += worker.flow[arc];
            if (worker.packed)
                plan_.hierarchy()->unpackFlow(std::move(worker.shortcutFlow),
                                              [this](ArcId arc, std::uint64_t count) {
                                                  traffic_.flow[plan_.turns().original(arc)] += count;
                                              });
        }
        traffic_.addUpOutcomes(trips_, plan_.cost());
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

TripOutcome TripOutcome::of(const Route& route)
{
    const ResourceUse use = route.resources.empty() ? ResourceUse{} : route.resources[0];
    return {route.cost, route.lowerBound, route.found() ? use.used : use.least, route.status};
}

// In the order of the trips, so that rounding does not depend on the threads.
void Traffic::addUpOutcomes(std::span<const Trip> batch, const Metric& cost)
{
    long double ticks = 0;
    double gaps = 0;
    for (std::size_t index = 0; index < batch.size(); ++index) {
        const TripOutcome& outcome = outcomes[index];
        const std::uint32_t count = batch[index].count;
        trips += count;
        if (outcome.status != RouteStatus::found)
            continue;
        const double gap = gapOf(outcome.cost, outcome.lowerBound).value_or(0);
        routed += count;
        ticks += static_cast<long double>(outcome.cost) * count;
        gaps += gap * count;
        worstGap = std::max(worstGap, gap);
    }
    totalCost = static_cast<double>(ticks) / cost.ticksPerUnit;
    meanGap = routed > 0 ? gaps / static_cast<double>(routed) : 0;
}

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
