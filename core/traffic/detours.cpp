#include "detours.h"

#include "core/routing/terminal_search.h"

namespace wayfront {

/// What is known of the surroundings of one closed road.
class DetourBounds::Closure {
public:
    Closure(const RoutingPlan& plan, RoadId road, Search& search) : plan_(plan), road_(road), search_(search)
    {
    }

    /// Whether the closure leaves a vertex only a few others to reach, or to be reached from.
    bool stranded(VertexId vertex, bool forward) { return !pocketOf(vertex, forward).empty(); }

    /// False where it would take a long search to tell.
    bool parts(const TripEnds& ends)
    {
        const auto apart = [this](const std::vector<Terminal>& these, const std::vector<Terminal>& those,
                                  bool forward) {
            return std::ranges::all_of(these, [&](const Terminal& one) {
                const std::vector<VertexId>& pocket = pocketOf(one.vertex, forward);
                return !pocket.empty() &&
                       std::ranges::find_first_of(pocket, those, {}, {}, &Terminal::vertex) == pocket.end();
            });
        };
        return ends.direct.empty() &&
               (apart(ends.starts, ends.goals, true) || apart(ends.goals, ends.starts, false));
    }

    /// The ends of a trip that do not need the closed road.
    TripEnds endsOf(const Trip& trip) const
    {
        TripEnds ends;
        plan_.streets().findEnds(trip.from(), trip.to(), ends);
        const auto closed = [this](const Piece& piece) {
            return piece.arc != noArc && plan_.searchGraph().arc(piece.arc).road == road_;
        };
        std::erase_if(ends.starts, [&](const Terminal& start) { return closed(start.piece); });
        std::erase_if(ends.goals, [&](const Terminal& goal) { return closed(goal.piece); });
        std::erase_if(ends.direct, closed);
        return ends;
    }

    std::optional<Cost> costBetween(VertexId from, VertexId to)
    {
        const auto [entry, added] = costs_.try_emplace({from, to});
        if (added)
            entry->second = costBetween({.starts = {{from}}, .goals = {{to}}});
        return entry->second;
    }

    std::optional<Cost> costBetween(const TripEnds& ends)
    {
        // A search that fails would otherwise cover the whole network.
        if (parts(ends))
            return std::nullopt;
        const FixedTravel travel{plan_.cost()};
        const auto extend = [&](Link link, Cost cost) {
            return open(link) ? std::optional(travel.after(link.arc, cost)) : std::nullopt;
        };
        startAt(search_, ends.starts, Cost{0}, covering(travel), NoBound{});
        const auto arrival = settleGoals(search_, ends.goals, ends.direct, Cost{0}, covering(travel),
                                         FixedTravel::reading, extend, NoBound{});
        return arrival ? std::optional(arrival->value) : std::nullopt;
    }

private:
    bool open(Link link) const { return plan_.searchGraph().arc(link.arc).road != road_; }

    /// The closure also makes room to turn round. A detour does without that, but no one is cut off who has
    /// it.
    bool openAfterwards(Link link) const
    {
        const TurnGraph& turns = plan_.turns();
        const auto closed = [&](ArcId arc) {
            return turns.plain().arc(arc).road == road_ || !plan_.streets().isOpen(arc);
        };
        return !closed(turns.original(link.arc)) &&
               (plan_.streets().isOpen(link.arc) ||
                (turns.isLastResort(link.arc) && turns.isCornered(link.arc, closed)));
    }

    /// Empty if it is large.
    const std::vector<VertexId>& pocketOf(VertexId vertex, bool forward)
    {
        constexpr std::size_t largest = 100;
        const auto [entry, added] = pockets_.try_emplace({vertex, forward}, 1, vertex);
        std::vector<VertexId>& pocket = entry->second;
        const Adjacency& adjacency =
            forward ? plan_.turns().graph().outgoing() : plan_.turns().graph().incoming();
        for (std::size_t next = 0; added && next < pocket.size(); ++next) {
            for (const Link link : adjacency[pocket[next]]) {
                if (pocket.size() <= largest && openAfterwards(link) &&
                    std::ranges::count(pocket, link.neighbour) == 0)
                    pocket.push_back(link.neighbour);
            }
            if (pocket.size() > largest)
                pocket.clear();
        }
        return pocket;
    }

    const RoutingPlan& plan_;
    RoadId road_;
    Search& search_;
    std::map<std::pair<VertexId, bool>, std::vector<VertexId>> pockets_;
    std::map<std::pair<VertexId, VertexId>, std::optional<Cost>> costs_;
};

DetourBounds::DetourBounds(const TrafficRun& run, std::size_t roadCount, HarmScale scale)
    : run_(run), scale_(scale), paths_(run.trips->size()), uses_(roadCount), travellers_(roadCount)
{
    const Graph& graph = run.plan->searchGraph();
    for (std::uint32_t index = 0; index < paths_.size(); ++index) {
        const Trip& trip = (*run.trips)[index];
        const std::vector<Piece> pieces = run.plan->piecesOf(trip, run.traffic.routes[index]);
        std::vector<Waypoint>& path = paths_[index];
        path.reserve(pieces.size() + 1);
        path.emplace_back();
        for (std::uint32_t step = 0; step < pieces.size(); ++step) {
            const ArcId arc = pieces[step].arc;
            path.push_back({step == 0 ? run.plan->turns().afterBeginningWith(run.traffic.routes[index][0])
                                      : graph.arc(arc).head,
                            path.back().cost + pieces[step].costIn(run.plan->cost())});
            const RoadId road = graph.arc(arc).road;
            if (uses_[road].empty() || uses_[road].back().trip != index) {
                uses_[road].push_back({index, step, step});
                travellers_[road] += trip.count;
            }
            uses_[road].back().last = step;
        }
    }
}

double DetourBounds::harmAtMost(RoadId road, Search& search) const
{
    const Metric& metric = run_.plan->cost();
    Closure closure(*run_.plan, road, search);
    double harm = 0;
    for (const Use& use : uses_[road]) {
        const std::vector<Waypoint>& path = paths_[use.trip];
        std::size_t leaves = use.first;
        std::size_t rejoins = use.last + 1;
        while (leaves > 0 && closure.stranded(path[leaves].vertex, true))
            --leaves;
        while (rejoins + 1 < path.size() && closure.stranded(path[rejoins].vertex, false))
            ++rejoins;
        bool cutOff = false;
        std::optional<Cost> detour;
        if (leaves == 0 || rejoins + 1 == path.size()) {
            TripEnds ends = closure.endsOf((*run_.trips)[use.trip]);
            cutOff = closure.parts(ends);
            ends.direct.clear();
            if (leaves > 0)
                ends.starts = {{path[leaves].vertex}};
            if (rejoins + 1 < path.size())
                ends.goals = {{path[rejoins].vertex}};
            detour = closure.costBetween(ends);
        } else {
            detour = closure.costBetween(path[leaves].vertex, path[rejoins].vertex);
        }
        double delay = cutOff ? scale_.cutOff : scale_.most;
        if (detour) {
            const Cost direct = path[rejoins].cost - path[leaves].cost;
            // At a time of day, the detour is taken to be slowed as much as the whole trip was.
            const double slowing = (*run_.trips)[use.trip].timed()
                                       ? static_cast<double>(run_.traffic.outcomes[use.trip].cost) /
                                             static_cast<double>(std::max<Cost>(path.back().cost, 1))
                                       : 1;
            delay = std::clamp(metric.toUnits(*detour - direct) * slowing, 0.0, scale_.most);
        }
        harm += delay * (*run_.trips)[use.trip].count;
    }
    return harm;
}

} // namespace wayfront
