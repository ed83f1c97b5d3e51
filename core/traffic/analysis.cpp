#include "analysis.h"

#include "core/graph/network.h"
#include "core/routing/search.h"

namespace wayfront {
namespace {

/// Marks the trips whose cost leaves room for a way through the arc.
void markPossibleUsers(const TrafficRun& run, ArcId arc, std::vector<bool>& possible)
{
    const RoutingPlan& plan = *run.plan;
    const ArcCosts& least = plan.leastCosts();
    Search before(plan.graph().incoming());
    Search after(plan.graph().outgoing());
    before.start(plan.graph().arc(arc).tail);
    before.settleWithin(unreachable, FixedCosts{least});
    after.start(plan.graph().arc(arc).head);
    after.settleWithin(unreachable, FixedCosts{least});

    for (std::size_t index = 0; index < possible.size(); ++index) {
        const Trip& trip = (*run.trips)[index];
        const TripOutcome& outcome = run.traffic.outcomes[index];
        if (outcome.status != RouteStatus::found || !before.settled(trip.source) ||
            !after.settled(trip.target))
            continue;
        const Cost spent = plan.withTravel(trip, [&](const auto& travel) {
            return travel.reading(travel.origin + outcome.cost) - travel.reading(travel.origin);
        });
        possible[index] =
            possible[index] || before.valueAt(trip.source) + least[arc] + after.valueAt(trip.target) <= spent;
    }
}

IdVector<RoadId, bool> busiestTenth(const Network& network, const Graph& graph, const Flow& flow)
{
    IdVector<RoadId, std::uint64_t> counts(network.roads.size());
    for (const ArcId arc : graph.arcIds())
        counts[graph.arc(arc).road] = std::max(counts[graph.arc(arc).road], flow[arc]);
    std::vector<std::uint64_t> used = counts;
    std::erase(used, 0);
    std::ranges::sort(used);
    IdVector<RoadId, bool> busy;
    for (const std::uint64_t count : counts)
        busy.push_back(count > 0 && count >= used[used.size() * 9 / 10]);
    return busy;
}

} // namespace

RoadUsers usersOf(const TrafficRun& run, RoadId road, const Task& task)
{
    const Graph& graph = run.plan->graph();
    std::vector<bool> possible(run.trips->size());
    for (const ArcId arc : graph.arcIds()) {
        if (graph.arc(arc).road == road && run.traffic.flow[arc] > 0)
            markPossibleUsers(run, arc, possible);
    }
    std::vector<std::size_t> places;
    std::vector<Trip> candidates;
    for (std::size_t index = 0; index < possible.size(); ++index) {
        if (possible[index]) {
            places.push_back(index);
            candidates.push_back((*run.trips)[index]);
        }
    }

    const auto usesRoad = [&](const Route& route) {
        return std::ranges::any_of(route.arcs, [&](ArcId arc) { return graph.arc(arc).road == road; });
    };
    Traffic again = routeAll(*run.plan, candidates,
                             {.limits = run.limits, .accept = usesRoad, .fixedLandmarks = true}, task);
    RoadUsers users{{}, std::move(again.flow), again.routed};
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (again.outcomes[index].status == RouteStatus::found)
            users.trips.push_back(places[index]);
    }
    return users;
}

StreetRanking rankStreets(const Network& network, const Graph& graph, const std::vector<const Flow*>& flows)
{
    // The least of the flows first, and their sum to settle ties.
    const auto loadOf = [&](ArcId arc) {
        std::pair<std::uint64_t, std::uint64_t> load{std::numeric_limits<std::uint64_t>::max(), 0};
        for (const Flow* flow : flows)
            load = {std::min(load.first, (*flow)[arc]), load.second + (*flow)[arc]};
        return load;
    };

    const IdVector<RoadId, std::uint32_t> streetOf = numberStreets(network);
    const auto streetCount = static_cast<std::uint32_t>(streetOf.size());
    std::vector<ArcId> peaks(streetCount, noArc);
    for (const ArcId arc : graph.arcIds()) {
        ArcId& peak = peaks[streetOf[graph.arc(arc).road]];
        if (loadOf(arc).second > 0 && (peak == noArc || loadOf(arc) > loadOf(peak)))
            peak = arc;
    }
    std::erase(peaks, noArc);
    std::ranges::stable_sort(peaks, std::greater(), loadOf);

    StreetRanking ranking{.streetOf = streetOf};
    std::vector<std::uint32_t> placeOfStreet(streetCount, streetCount);
    for (const ArcId peak : peaks) {
        placeOfStreet[streetOf[graph.arc(peak).road]] = static_cast<std::uint32_t>(ranking.streets.size());
        BusyStreet& street = ranking.streets.emplace_back(BusyStreet{peak, {}});
        for (const Flow* flow : flows)
            street.counts.push_back((*flow)[peak]);
    }
    for (const std::uint32_t street : streetOf)
        ranking.placeOf.push_back(placeOfStreet[street]);
    return ranking;
}

IdVector<RoadId, BusyIn> findTrunkRoads(const Network& network, const Graph& graph, const Flow& first,
                                        const Flow& second)
{
    const IdVector<RoadId, bool> inFirst = busiestTenth(network, graph, first);
    const IdVector<RoadId, bool> inSecond = busiestTenth(network, graph, second);
    IdVector<RoadId, BusyIn> kinds;
    for (const RoadId road : network.roads.ids())
        kinds.push_back(static_cast<BusyIn>((inFirst[road] ? 1 : 0) + (inSecond[road] ? 2 : 0)));
    return kinds;
}

AgainstDijkstra compareWithDijkstra(const Network& network, const TrafficRun& run, const Task& task)
{
    const std::vector<Trip>& trips = *run.trips;
    std::vector<Trip> sample(std::min<std::size_t>(trips.size(), 200));
    for (std::size_t index = 0; index < sample.size(); ++index)
        sample[index] = trips[index * trips.size() / sample.size()];
    if (sample.empty())
        return {};
    RoutingOptions options = run.plan->options();
    options.algorithm = Algorithm::dijkstra;
    const Traffic peer = routeAll({network, run.plan->graph(), options}, sample, {}, task);
    const double scale = static_cast<double>(trips.size()) / static_cast<double>(sample.size());
    return {sample.size(),
            scale * static_cast<double>(peer.settled) /
                static_cast<double>(std::max<std::uint64_t>(run.traffic.settled, 1)),
            scale * peer.seconds / run.traffic.seconds};
}

} // namespace wayfront
