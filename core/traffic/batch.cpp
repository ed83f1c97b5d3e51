#include "batch.h"

#include "core/routing/ada_heuris.h"
#include "core/routing/packed_router.h"
#include "core/support/key_sort.h"
#include "core/support/parallel.h"
#include "core/support/prefetch.h"
#include "core/support/stopwatch.h"

namespace wayfront {
namespace {

class Batch {
public:
    Batch(const RoutingPlan& plan, std::span<const Trip> trips, const BatchOptions& options, const Task& task)
        : plan_(plan), trips_(trips), options_(options), task_(task), workers_(task.threadCount())
    {
        traffic_.outcomes.resize(trips.size());
        if (options.keepRoutes)
            traffic_.routes = KeptRoutes(plan, trips.size());
    }

    Traffic run()
    {
        const Stopwatch stopwatch;
        if (plan_.hierarchy())
            routePacked();
        else if (plan_.guide())
            routeGuided();
        else if (plan_.options().algorithm == Algorithm::adaptiveAlt && !options_.fixedLandmarks)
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
        KeptRoutes::Writer writer;
        /// These two take the place of the router, where the plan has a hierarchy.
        std::optional<PackedRouter> packed;
        LargeVector<std::uint64_t> shortcutFlow;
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

    void routeRange(std::size_t first, std::size_t end)
    {
        const auto shareAt = [this](std::size_t done) {
            return static_cast<double>(done) / static_cast<double>(std::max<std::size_t>(trips_.size(), 1));
        };
        parallelFor(end - first, task_.stage(shareAt(first), shareAt(end)),
                    [&](std::size_t offset, unsigned thread) { routeOne(first + offset, workers_[thread]); });
    }

    /// Trips between the same two districts search the same roads, which are then in the cache. Mixing the
    /// bits of both ranks brings them together at every size of district.
    void routeGuided()
    {
        const ContractionOrder& order = *plan_.guide()->order();
        std::vector<std::uint64_t> keys(trips_.size());
        for (std::size_t index = 0; index < keys.size(); ++index) {
            for (const unsigned side : {0U, 1U}) {
                const VertexId junction = side == 0 ? trips_[index].source : trips_[index].target;
                const std::uint64_t district =
                    (std::uint64_t{rankNear(plan_.turns(), order, junction)} << 16U) / order.size();
                for (unsigned bit = 0; bit < 16; ++bit)
                    keys[index] |= (district >> bit & 1U) << (32 + 2 * bit + side);
            }
            keys[index] |= index;
        }
        sortByHighHalf(keys);
        const std::size_t atOnce = std::clamp<std::size_t>(keys.size() / (8 * workers_.size()), 1, 64);
        parallelForRanges(keys.size(), atOnce, task_,
                          [&](std::size_t first, std::size_t end, unsigned thread) {
                              for (const std::uint64_t key : std::span(keys).subspan(first, end - first))
                                  routeOne(static_cast<std::uint32_t>(key), workers_[thread]);
                          });
    }

    void routePacked()
    {
        if (options_.onlyUsersOf != noRoad) {
            for (const Arc& arc : plan_.searchGraph().arcs())
                onRoad_.push_back(arc.road == options_.onlyUsersOf);
            shortcutsOnRoad_ = plan_.hierarchy()->marksOf(onRoad_);
        }
        forEachGroup(
            plan_.turns(), *plan_.hierarchy()->order(), trips_.size(),
            [this](std::size_t index) { return trips_[index].source; }, task_,
            [this](std::span<const std::uint32_t> group, unsigned thread) {
                routeGroup(group, workers_[thread]);
            });
    }

    void routeGroup(std::span<const std::uint32_t> group, Worker& worker)
    {
        if (!worker.packed) {
            worker.packed.emplace();
            worker.flow.resize(options_.sumFlow ? plan_.graph().arcCount() : 0);
            worker.shortcutFlow.resize(options_.sumFlow ? plan_.hierarchy()->shortcutCount() : 0);
        }
        PackedRouter& router = *worker.packed;
        router.begin(plan_.streets(), *plan_.hierarchy());
        for (std::size_t place = 0; place < group.size(); ++place) {
            prefetch(&trips_[group[std::min(place + 8, group.size() - 1)]]);
            const Trip& trip = trips_[group[place]];
            const FixedTravel travel = plan_.fixedTravel(trip);
            router.add(trip.from(), trip.to(), [&](const Piece& piece) { return travel.after(piece, 0); });
        }
        router.run(task_);
        worker.settled += router.climbedCount();
        for (std::size_t place = 0; place < group.size(); ++place)
            record(group[place], router.routeOf(place), worker);
    }

    bool usesRoad(const PackedRoute& route) const
    {
        const auto liesOn = [this](ArcId arc) { return arc != noArc && onRoad_[arc] != 0; };
        return liesOn(route.first.arc) || liesOn(route.last.arc) ||
               std::ranges::any_of(route.shortcuts,
                                   [this](ShortcutId id) { return shortcutsOnRoad_[id] != 0; });
    }

    void record(std::size_t index, const PackedRoute& route, Worker& worker)
    {
        if (route.cost == unreachable || (options_.onlyUsersOf != noRoad && !usesRoad(route)))
            return;
        traffic_.outcomes[index] = {route.cost, route.cost, 0, RouteStatus::found};
        if (options_.keepRoutes)
            worker.writer.keep(traffic_.routes, index, route);
        if (!options_.sumFlow)
            return;
        const std::uint32_t count = trips_[index].count;
        for (const ShortcutId shortcut : route.shortcuts)
            worker.shortcutFlow[shortcut] += count;
        for (const ArcId arc : {route.first.arc, route.last.arc}) {
            if (arc != noArc)
                worker.flow[plan_.turns().original(arc)] += count;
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
        if (options_.onlyUsersOf != noRoad && std::ranges::none_of(route.arcs, [this](ArcId arc) {
                return plan_.graph().arc(arc).road == options_.onlyUsersOf;
            }))
            return;
        traffic_.outcomes[index] = TripOutcome::of(route);
        if (options_.keepRoutes)
            worker.writer.keep(traffic_.routes, index, route.arcs);
        for (const ArcId arc : route.arcs)
            worker.flow[arc] += trips_[index].count;
    }

    void addUp()
    {
        traffic_.flow.resize(options_.sumFlow ? plan_.graph().arcCount() : 0);
        for (Worker& worker : workers_) {
            traffic_.settled += worker.settled;
            worker.writer.handOver(traffic_.routes);
            if (!options_.sumFlow)
                continue;
            for (const ArcId arc : worker.flow.ids())
                traffic_.flow[arc] += worker.flow[arc];
            if (worker.packed)
                plan_.hierarchy()->unpackFlow(std::span(worker.shortcutFlow),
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
    /// Whether each arc of the search graph, and each shortcut, takes the road whose users are wanted.
    IdVector<ArcId, std::uint8_t> onRoad_;
    std::vector<std::uint8_t> shortcutsOnRoad_;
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
    Traffic traffic = Batch(plan, trips, options, task).run();
    if (options.keepRoutes && trips.size() > 50'000)
        releaseFreedMemory();
    return traffic;
}

} // namespace wayfront
