#include "analysis.h"

#include "core/graph/network.h"
#include "core/hierarchy/hierarchy_sweep.h"
#include "core/routing/search.h"
#include "core/support/parallel.h"

namespace wayfront {
namespace {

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

/// What it costs, at least, to come from each place to some arcs and over one of them; or to go on from them.
class CostsAround {
public:
    CostsAround() = default;
    CostsAround(const RoutingPlan& plan, std::span<const ArcId> arcs, bool onward)
        : ofVertices_(plan.searchGraph().vertexCount()),
          ofJunctions_(plan.graph().vertexCount(), infiniteCost)
    {
        const Graph& graph = plan.searchGraph();
        const ArcCosts& least = plan.leastCosts();
        std::vector<PathEnd> ends;
        for (const ArcId arc : arcs)
            ends.push_back(onward ? PathEnd{graph.arc(arc).head, least[arc]}
                                  : PathEnd{graph.arc(arc).tail, 0});
        if (const Hierarchy* hierarchy = plan.guide() ? plan.guide() : plan.hierarchy().get()) {
            const std::vector<Cost> byRank = costsAround(*hierarchy, ends, onward ? Slope::up : Slope::down);
            for (const VertexId vertex : graph.vertexIds())
                ofVertices_[vertex] = byRank[hierarchy->order()->rankOf(vertex)];
        } else {
            Search search(onward ? graph.outgoing() : graph.incoming());
            for (const PathEnd& end : ends)
                search.addOrigin(end.vertex, end.cost);
            search.settleWithin(unreachable, FixedCosts{least});
            for (const VertexId vertex : graph.vertexIds())
                ofVertices_[vertex] = search.settled(vertex) ? search.valueAt(vertex) : infiniteCost;
        }

        const TurnGraph& turns = plan.turns();
        const auto lower = [this](VertexId junction, Cost cost) {
            ofJunctions_[junction] = std::min(ofJunctions_[junction], cost);
        };
        if (onward || !turns.edgeBased()) {
            for (const VertexId vertex : graph.vertexIds())
                lower(turns.junctionOf(vertex), ofVertices_[vertex]);
        } else {
            for (const ArcId arc : plan.graph().arcIds())
                lower(plan.graph().arc(arc).tail, least[arc] + ofVertices_[turns.afterBeginningWith(arc)]);
        }
    }

    /// `infiniteCost` if there is no way.
    Cost of(VertexId junction) const { return ofJunctions_[junction]; }
    Cost of(std::span<const Terminal> terminals) const
    {
        Cost cost = infiniteCost;
        for (const Terminal& terminal : terminals)
            cost = std::min(cost, ofVertices_[terminal.vertex]);
        return cost;
    }

private:
    IdVector<VertexId, Cost> ofVertices_;
    IdVector<VertexId, Cost> ofJunctions_;
};

} // namespace

std::vector<bool> possibleUsers(const RoutingPlan& plan, std::span<const Trip> trips,
                                std::span<const TripOutcome> outcomes, std::span<const ArcId> arcs,
                                const Task& task)
{
    std::array<CostsAround, 2> around;
    parallelFor(around.size(), task.silent(),
                [&](std::size_t onward, unsigned) { around[onward] = CostsAround(plan, arcs, onward != 0); });

    std::vector<bool> possible(trips.size());
    TripEnds ends;
    for (std::size_t index = 0; index < trips.size(); ++index) {
        const Trip& trip = trips[index];
        Cost least = around[0].of(trip.source) + around[1].of(trip.target);
        if (trip.from().alongRoad() || trip.to().alongRoad()) {
            plan.streets().findEnds(trip.from(), trip.to(), ends);
            // A route may end within one of the arcs.
            const bool endsThere = std::ranges::any_of(ends.goals, [&](const Terminal& goal) {
                return std::ranges::binary_search(arcs, goal.piece.arc);
            });
            least = around[0].of(ends.starts) + (endsThere ? 0 : around[1].of(ends.goals));
        }
        possible[index] = least < infiniteCost &&
                          (outcomes[index].status != RouteStatus::found ||
                           least <= plan.withTravel(
                                        trip,
                                        [&](const auto& travel) {
                                            return travel.reading(travel.origin + outcomes[index].cost) -
                                                   travel.reading(travel.origin);
                                        }));
    }
    return possible;
}

RoadUsers usersOf(const TrafficRun& run, RoadId road, const Task& task)
{
    const Graph& graph = run.plan->graph();
    std::vector<ArcId> arcs;
    for (const ArcId arc : run.plan->searchGraph().arcIds()) {
        if (run.plan->searchGraph().arc(arc).road == road &&
            run.traffic.flow[run.plan->turns().original(arc)] > 0)
            arcs.push_back(arc);
    }
    const std::vector<bool> possible = possibleUsers(*run.plan, *run.trips, run.traffic.outcomes, arcs, task);
    const auto beginsThere = [&](const Trip& trip) {
        return trip.sourceSpot.road == road ||
               std::ranges::any_of(graph.outgoing()[trip.source],
                                   [&](Link link) { return graph.arc(link.arc).road == road; });
    };
    std::vector<std::size_t> places;
    std::vector<Trip> candidates;
    for (std::size_t index = 0; index < possible.size(); ++index) {
        if (run.traffic.outcomes[index].status == RouteStatus::found &&
            (possible[index] || beginsThere((*run.trips)[index]))) {
            places.push_back(index);
            candidates.push_back((*run.trips)[index]);
        }
    }

    Traffic again = routeAll(*run.plan, candidates,
                             {.limits = run.limits, .onlyUsersOf = road, .fixedLandmarks = true}, task);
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

    const IdVector<RoadId, std::uint32_t> streetOf = numberCorridors(network);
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
