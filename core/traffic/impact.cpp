#include "impact.h"

#include "core/routing/directions.h"
#include "core/support/parallel.h"
#include "core/support/stopwatch.h"

#include <cmath>
#include <numeric>

namespace wayfront {

namespace {

class Update {
public:
    Update(const Network& network, const TrafficRun& before, std::shared_ptr<const RoutingPlan> after)
        : network_(network), before_(before), plan_(*after), edited_(plan_.graph().arcCount()),
          impact_{.after = {std::move(after),
                            before.trips,
                            before.limits,
                            {before.traffic.flow, before.traffic.outcomes}}}
    {
    }

    Impact run(const Task& task)
    {
        const Stopwatch stopwatch;
        rescaleOutcomes();
        const std::vector<std::size_t> trips = tripsToRoute(task);
        std::vector<std::optional<TripChange>> changes(trips.size());
        std::vector<Worker> workers(task.threadCount());
        parallelFor(trips.size(), task, [&](std::size_t index, unsigned thread) {
            Worker& worker = workers[thread];
            if (!worker.router)
                worker.router = plan_.makeRouter(before_.limits, task);
            changes[index] = routeAgain(trips[index], worker);
        });

        Traffic& traffic = impact_.after.traffic;
        for (std::optional<TripChange>& change : changes) {
            if (change)
                record(std::move(*change));
        }
        for (const Worker& worker : workers)
            traffic.settled += worker.settled;
        traffic.addUpOutcomes(*before_.trips, plan_.cost());
        traffic.seconds = stopwatch.seconds();
        return std::move(impact_);
    }

private:
    struct alignas(64) Worker {
        std::unique_ptr<Router> router;
        Route route;
        std::uint64_t settled = 0;
    };

    /// Off a map, an edited weight can call for finer ticks.
    void rescaleOutcomes()
    {
        const auto rescale = [](Cost& ticks, const Metric& from, const Metric& to) {
            if (from.ticksPerUnit != to.ticksPerUnit)
                ticks = std::llround(static_cast<long double>(ticks) * to.ticksPerUnit / from.ticksPerUnit);
        };
        for (TripOutcome& outcome : impact_.after.traffic.outcomes) {
            rescale(outcome.cost, before_.plan->cost(), plan_.cost());
            rescale(outcome.lowerBound, before_.plan->cost(), plan_.cost());
            if (!plan_.resources().empty())
                rescale(outcome.resource, before_.plan->resources()[0].metric, plan_.resources()[0].metric);
        }
    }

    std::vector<std::size_t> tripsToRoute(const Task& task)
    {
        const EditDifference difference =
            differenceBetween(network_, before_.plan->options().edits, plan_.options().edits);
        for (const Carriageway way : difference.changed) {
            if (const ArcId arc = plan_.graph().arcOf(network_, way); arc != noArc)
                edited_[arc] = true;
        }
        const std::vector<bool> mayTurnRound =
            difference.improves ? std::vector<bool>() : tripsThatMayTurnRound(task);
        std::vector<std::size_t> trips;
        for (std::size_t trip = 0; trip < before_.trips->size(); ++trip) {
            if (difference.improves || mayTurnRound[trip] ||
                std::ranges::any_of(before_.traffic.routes[trip], [this](ArcId arc) { return edited_[arc]; }))
                trips.push_back(trip);
        }
        return trips;
    }

    /// A closure can make a dead end, and so a new place to turn round, which may serve any trip.
    std::vector<bool> tripsThatMayTurnRound(const Task& task) const
    {
        std::vector<ArcId> opened;
        for (const ArcId arc : plan_.searchGraph().arcIds()) {
            if (plan_.turns().isLastResort(arc) && plan_.streets().isOpen(arc) &&
                !before_.plan->streets().isOpen(arc))
                opened.push_back(arc);
        }
        return opened.empty()
                   ? std::vector<bool>(before_.trips->size())
                   : possibleUsers(plan_, *before_.trips, impact_.after.traffic.outcomes, opened, task);
    }

    /// Gives `route` the old arcs, if they can still be driven within its limits and at no greater cost.
    void preferOldRoute(const Trip& trip, const std::vector<ArcId>& old, Route& route) const
    {
        if (route.arcs == old || !plan_.streets().piecesOf(trip.from(), trip.to(), old))
            return;
        const std::vector<Cost> costs = plan_.costsAlong(trip, old);
        const Cost cost = std::reduce(costs.begin(), costs.end());
        std::vector<ResourceUse> uses = route.resources;
        for (std::size_t index = 0; index < uses.size(); ++index)
            uses[index].used = plan_.total(plan_.resources()[index].metric, trip, old);
        if (cost <= route.cost &&
            std::ranges::all_of(uses, [](ResourceUse use) { return use.used <= use.limit; })) {
            route.arcs = old;
            route.cost = cost;
            route.resources = std::move(uses);
        }
    }

    /// Where routes go by length, a new speed changes neither a route nor its cost.
    bool takesOtherTime(const Trip& trip, const std::vector<ArcId>& arcs) const
    {
        return network_.geographic && plan_.cost().name != timeAttribute && !arcs.empty() &&
               measure(network_, plan_, plan_.piecesOf(trip, arcs)).seconds !=
                   measure(network_, *before_.plan, before_.plan->piecesOf(trip, arcs)).seconds;
    }

    std::optional<TripChange> routeAgain(std::size_t index, Worker& worker)
    {
        const Trip& trip = (*before_.trips)[index];
        const std::vector<ArcId>& old = before_.traffic.routes[index];
        TripOutcome& outcome = impact_.after.traffic.outcomes[index];
        Route& route = worker.route;
        worker.router->route(trip, route);
        worker.settled += route.settled;

        const bool routedBoth = route.found() && outcome.status == RouteStatus::found;
        if (routedBoth)
            preferOldRoute(trip, old, route);
        const Cost was = std::exchange(outcome, TripOutcome::of(route)).cost;
        if (route.arcs == old && route.cost == was && !takesOtherTime(trip, old))
            return std::nullopt;
        return TripChange{index, route.arcs, routedBoth && route.arcs != old,
                          routedBoth ? std::optional(plan_.cost().toUnits(route.cost - was)) : std::nullopt};
    }

    void record(TripChange change)
    {
        const std::uint32_t count = (*before_.trips)[change.trip].count;
        const std::vector<ArcId>& old = before_.traffic.routes[change.trip];
        Flow& flow = impact_.after.traffic.flow;
        for (const ArcId arc : old)
            flow[arc] -= count;
        for (const ArcId arc : change.arcs)
            flow[arc] += count;

        impact_.rerouted += change.rerouted ? count : 0;
        if (!change.delay)
            (change.arcs.empty() ? impact_.cutOff : impact_.connected) += count;
        impact_.extraCost += change.delay.value_or(0) * count;
        if (change.delay && network_.geographic) {
            const Trip& trip = (*before_.trips)[change.trip];
            const Measures was = measure(network_, *before_.plan, before_.plan->piecesOf(trip, old));
            const Measures now = measure(network_, plan_, plan_.piecesOf(trip, change.arcs));
            impact_.extraMetres += (now.metres - was.metres) * count;
            impact_.extraSeconds +=
                (plan_.cost().name == timeAttribute ? *change.delay : now.seconds - was.seconds) * count;
        }
        impact_.changes.push_back(std::move(change));
    }

    const Network& network_;
    const TrafficRun& before_;
    const RoutingPlan& plan_;
    IdVector<ArcId, char> edited_;
    Impact impact_;
};

} // namespace

const TripChange* Impact::changeOf(std::size_t trip) const
{
    const auto found = std::ranges::lower_bound(changes, trip, {}, &TripChange::trip);
    return found != changes.end() && found->trip == trip ? &*found : nullptr;
}

Impact findImpact(const Network& network, const TrafficRun& before, std::shared_ptr<const RoutingPlan> after,
                  const Task& task)
{
    if (before.traffic.routes.size() != before.trips->size() || &before.plan->graph() != &after->graph())
        throw std::invalid_argument("a comparison needs the routes of a batch on the same graph");
    return Update(network, before, std::move(after)).run(task);
}

std::vector<VertexId> placesCutOff(const RoutingPlan& before, const RoutingPlan& after)
{
    std::vector<VertexId> lost;
    std::ranges::set_difference(before.streets().largestComponent(), after.streets().largestComponent(),
                                std::back_inserter(lost));
    return lost;
}

std::vector<DelayBin> binDelays(const Impact& impact, double unit)
{
    double least = 0;
    double most = 0;
    for (const TripChange& change : impact.changes) {
        least = std::min(least, change.delay.value_or(0));
        most = std::max(most, change.delay.value_or(0));
    }
    if (least == most)
        return {};
    const double rough = (most - least) / 8 / unit;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double width = unit * power *
                         (rough <= power       ? 1
                          : rough <= 2 * power ? 2
                          : rough <= 5 * power ? 5
                                               : 10);
    // A bin holds the end that is farther from 0, so that gains and losses never share one.
    const auto binOf = [width](double delay) {
        return std::lround(delay > 0 ? std::ceil(delay / width) - 1 : std::floor(delay / width));
    };
    std::vector<DelayBin> bins;
    for (long bin = binOf(least); bin <= (most > 0 ? binOf(most) : -1); ++bin)
        bins.push_back({static_cast<double>(bin) * width, static_cast<double>(bin + 1) * width});
    for (const TripChange& change : impact.changes) {
        if (change.delay.value_or(0) != 0)
            bins[static_cast<std::size_t>(binOf(*change.delay) - binOf(least))].travellers +=
                (*impact.after.trips)[change.trip].count;
    }
    return bins;
}

} // namespace wayfront
