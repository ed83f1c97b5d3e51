#include "reach.h"

#include "core/graph/network.h"
#include "core/routing/terminal_search.h"
#include "core/routing/via_route.h"
#include "core/support/parallel.h"

namespace wayfront {
namespace {

double roundStepAtLeast(double least, bool seconds)
{
    if (seconds && least > 20) {
        for (const double minutes : {0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 15.0, 20.0, 30.0, 60.0}) {
            if (minutes * 60 >= least)
                return minutes * 60;
        }
        return roundStepAtLeast(least / 3600, false) * 3600;
    }
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double multiple : {1.0, 2.0, 3.0, 4.0, 5.0}) {
        if (multiple * power >= least)
            return multiple * power;
    }
    return 10 * power;
}

} // namespace

std::size_t Isochrones::bandOf(double cost) const
{
    // A limit is a product of doubles, and 3 times 0.3 must still hold 0.9.
    return static_cast<std::size_t>(std::ranges::lower_bound(limits, cost * (1 - 1e-14)) - limits.begin());
}

std::vector<std::size_t> Isochrones::reached() const
{
    std::vector<std::size_t> counts(limits.size());
    for (const double cost : costs) {
        for (std::size_t band = bandOf(cost); band < counts.size(); ++band)
            ++counts[band];
    }
    return counts;
}

Isochrones findIsochrones(const Network& network, const RoutingPlan& plan, const Trip& trip, double step,
                          std::size_t bands)
{
    const Graph& graph = plan.searchGraph();
    Isochrones result;
    result.costs.assign(network.vertexCount(), std::numeric_limits<double>::infinity());
    IdVector<RoadId, double> roadCosts(network.roads.size(), std::numeric_limits<double>::infinity());
    std::vector<double> rising;
    plan.withTravel(trip, [&](const auto& travel) {
        Search search(graph.outgoing());
        TripEnds ends;
        plan.streets().findEnds(trip.from(), {}, ends);
        const auto reachEndOf = [&](ArcId arc, Cost time) {
            if (double& cost = roadCosts[graph.arc(arc).road]; time - travel.origin < plan.neverCost())
                cost = std::min(cost, plan.cost().toUnits(time - travel.origin));
        };
        if (!trip.from().alongRoad())
            result.costs[trip.source] = 0;
        rising.push_back(0);
        startAt(search, ends.starts, travel.origin, covering(travel), NoBound{});
        for (const Terminal& start : ends.starts) {
            if (start.piece.arc != noArc)
                reachEndOf(start.piece.arc, travel.after(start.piece, travel.origin));
        }
        while (!search.exhausted()) {
            const VertexId vertex = search.step(following(travel));
            if (vertex == noVertex || search.valueAt(vertex) - travel.origin >= plan.neverCost())
                continue;
            if (double& cost = result.costs[plan.turns().junctionOf(vertex)]; std::isinf(cost))
                rising.push_back(cost = plan.cost().toUnits(search.valueAt(vertex) - travel.origin));
            for (const Link link : graph.outgoing()[vertex])
                reachEndOf(link.arc, travel.after(link.arc, search.valueAt(vertex)));
        }
    });

    bands = std::clamp<std::size_t>(bands, 1, maxBands);
    if (step <= 0) {
        const double far = rising[rising.size() * 95 / 100];
        step = std::max(plan.cost().toUnits(1),
                        roundStepAtLeast(far > 0 ? far / static_cast<double>(bands) : 1,
                                         network.geographic && plan.cost().name == timeAttribute));
        bands = std::clamp<std::size_t>(
            static_cast<std::size_t>(std::min(std::ceil(rising.back() / step), 1e6)), 1, bands);
    }
    for (std::size_t band = 1; band <= bands; ++band)
        result.limits.push_back(step * static_cast<double>(band));
    for (const double cost : roadCosts)
        result.bandOfRoad.push_back(static_cast<std::uint8_t>(result.bandOf(cost)));
    return result;
}

std::vector<std::pair<double, double>> costByDeparture(const RoutingPlan& plan, const Trip& trip,
                                                       const Limits& limits, const Task& task,
                                                       std::span<const Stop> vias)
{
    constexpr std::size_t quarterHours = 96;
    std::vector<std::pair<double, double>> costs(quarterHours + 1);
    std::vector<std::unique_ptr<Router>> routers(task.threadCount());
    parallelFor(costs.size(), task, [&](std::size_t index, unsigned thread) {
        if (!routers[thread])
            routers[thread] = plan.makeRouter(limits, task);
        Trip timed = trip;
        timed.departure = static_cast<double>(index) * secondsPerDay / quarterHours;
        const Route route = joinSections(routeVia(plan, *routers[thread], timed, vias));
        costs[index] = {timed.departure, route.found() ? plan.cost().toUnits(route.cost) : -1};
    });
    std::erase_if(costs, [](const auto& point) { return point.second < 0; });
    return costs;
}

} // namespace wayfront
