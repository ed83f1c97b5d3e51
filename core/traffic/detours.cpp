#include "detours.h"

#include "core/routing/terminal_search.h"
#include "core/support/parallel.h"

namespace wayfront {

/// What is known of the surroundings of one closed road.
class DetourBounds::Closure {
public:
    /// `arcs` are the road's, in the network's own graph.
    Closure(const RoutingPlan& plan, RoadId road, std::span<const ArcId> arcs, Searcher& searcher)
        : plan_(plan), road_(road), search_(searcher.search), guide_(searcher.guide)
    {
        const TurnGraph& turns = plan.turns();
        const auto closed = [&](ArcId arc) {
            return std::ranges::count(arcs, arc) > 0 || !plan.streets().isOpen(arc);
        };
        for (const ArcId arc : arcs) {
            turns.forEachAt(plan.graph().arc(arc).tail, [&](VertexId vertex) {
                for (const Link link : turns.graph().outgoing()[vertex]) {
                    // The closure also makes room to turn round.
                    const bool wasOpen = plan.streets().isOpen(link.arc);
                    const bool open =
                        !closed(turns.original(link.arc)) &&
                        (wasOpen || (turns.isLastResort(link.arc) && turns.isCornered(link.arc, closed)));
                    if (open != wasOpen)
                        changed_.push_back(link.arc);
                }
            });
        }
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
            return openAfterwards(link) ? std::optional(travel.after(link.arc, cost)) : std::nullopt;
        };
        const auto search = [&](const auto& bound) {
            startAt(search_, ends.starts, Cost{0}, covering(travel), bound);
            const auto arrival = settleGoals(search_, ends.goals, ends.direct, Cost{0}, covering(travel),
                                             FixedTravel::reading, extend, bound);
            return arrival ? std::optional(arrival->value) : std::nullopt;
        };
        if (!guide_)
            return search(NoBound{});
        // Its bounds are not of quite these streets, but any detour that it leads to will do.
        guide_->aimAt(ends);
        return search(guide_->towards(travel));
    }

private:
    bool openAfterwards(Link link) const
    {
        return plan_.streets().isOpen(link.arc) != (std::ranges::count(changed_, link.arc) > 0);
    }

    /// Empty if it is large.
    const std::vector<VertexId>& pocketOf(VertexId vertex, bool forward)
    {
        constexpr std::size_t largest = 100;
        const auto [entry, added] = pockets_.try_emplace({vertex, forward});
        std::vector<VertexId>& pocket = entry->second;
        if (!added)
            return pocket;
        pocket.reserve(largest + 1);
        pocket.push_back(vertex);
        const Adjacency& adjacency =
            forward ? plan_.turns().graph().outgoing() : plan_.turns().graph().incoming();
        for (std::size_t next = 0; next < pocket.size(); ++next) {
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
    /// The arcs that it closes or opens.
    std::vector<ArcId> changed_;
    Search& search_;
    std::optional<HierarchyGuide>& guide_;
    std::map<std::pair<VertexId, bool>, std::vector<VertexId>> pockets_;
    std::map<std::pair<VertexId, VertexId>, std::optional<Cost>> costs_;
};

DetourBounds::Searcher::Searcher(const RoutingPlan& plan) : search(plan.turns().graph().outgoing())
{
    if (const Hierarchy* hierarchy = plan.guide() ? plan.guide() : plan.hierarchy().get())
        guide.emplace(*hierarchy);
}

DetourBounds::DetourBounds(const Network& network, const TrafficRun& run, HarmScale scale, const Task& task)
    : network_(network), run_(run), scale_(scale), paths_(run.trips->size()), uses_(network.roads.size()),
      travellers_(network.roads.size())
{
    parallelForRanges(paths_.size(), 64, task.silent(), [this](std::size_t first, std::size_t end, unsigned) {
        for (std::size_t trip = first; trip < end; ++trip)
            paths_[trip] = pathOf(trip);
    });
    IdVector<RoadId, std::uint32_t> counts(uses_.size());
    for (const std::vector<Waypoint>& path : paths_) {
        for (const Waypoint& waypoint : std::span(path).first(path.size() - 1))
            ++counts[waypoint.road];
    }
    for (const RoadId road : uses_.ids())
        uses_[road].reserve(counts[road]);
    for (std::uint32_t trip = 0; trip < paths_.size(); ++trip) {
        for (std::uint32_t step = 0; step + 1 < paths_[trip].size(); ++step) {
            const RoadId road = paths_[trip][step].road;
            if (uses_[road].empty() || uses_[road].back().trip != trip) {
                uses_[road].push_back({trip, step, step});
                travellers_[road] += (*run.trips)[trip].count;
            }
            uses_[road].back().last = step;
        }
    }
}

std::vector<DetourBounds::Waypoint> DetourBounds::pathOf(std::size_t trip) const
{
    const RoutingPlan& plan = *run_.plan;
    const std::vector<ArcId> arcs = run_.traffic.routes[trip];
    std::vector<Waypoint> path(1);
    path.reserve(arcs.size() + 1);
    for (const Piece& piece : plan.piecesOf((*run_.trips)[trip], arcs)) {
        const Arc& arc = plan.searchGraph().arc(piece.arc);
        path.back().road = arc.road;
        path.back().delay = scale_.most;
        path.push_back({.vertex = path.size() == 1 ? plan.turns().afterBeginningWith(arcs[0]) : arc.head,
                        .cost = path.back().cost + piece.costIn(plan.cost())});
    }
    return path;
}

void DetourBounds::findDetours(RoadId road, Searcher& searcher)
{
    const Metric& metric = run_.plan->cost();
    Closure closure(*run_.plan, road, run_.plan->graph().arcsOf(network_, road), searcher);
    for (const Use& use : uses_[road]) {
        const std::ptrdiff_t left = &uses_[road].back() - &use;
        const Use& soon = (&use)[std::min<std::ptrdiff_t>(left, 6)];
        const std::uint32_t later = (&use)[std::min<std::ptrdiff_t>(left, 12)].trip;
        prefetch(&paths_[later]);
        prefetch(&(*run_.trips)[later]);
        prefetch(&paths_[soon.trip][soon.first]);
        prefetch(&paths_[soon.trip][soon.last + 1]);
        std::vector<Waypoint>& path = paths_[use.trip];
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
        path[use.first].delay = std::min(path[use.first].delay, delay);
    }
}

std::vector<DetourBounds::Alternative> DetourBounds::alternativesIn(const Impact& impact) const
{
    std::vector<Alternative> alternatives;
    IdVector<RoadId, std::uint32_t> usedBy(uses_.size());
    std::uint32_t stamp = 0;
    for (const TripChange& change : impact.changes) {
        if (!change.rerouted)
            continue;
        // It may turn round where only that closure allows it.
        const Trip& trip = (*run_.trips)[change.trip];
        const std::vector<ArcId> arcs = impact.newRoutes[*change.route];
        ++stamp;
        bool turnsRound = false;
        RoadId last = noRoad;
        for (const ArcId arc : arcs) {
            const RoadId road = run_.plan->graph().arc(arc).road;
            usedBy[road] = stamp;
            turnsRound |= std::exchange(last, road) == road;
        }
        if (turnsRound && !run_.plan->streets().piecesOf(trip.from(), trip.to(), arcs))
            continue;
        Alternative& alternative =
            alternatives.emplace_back(Alternative{change.trip, std::max(*change.delay, 0.0)});
        const std::vector<Waypoint>& path = paths_[change.trip];
        for (std::uint32_t step = 0; step + 1 < path.size(); ++step) {
            if (usedBy[path[step].road] != stamp)
                alternative.steps.push_back(step);
        }
    }
    return alternatives;
}

void DetourBounds::learn(std::span<const Alternative> alternatives)
{
    for (const auto& [trip, delay, steps] : alternatives) {
        for (const std::uint32_t step : steps)
            paths_[trip][step].delay = std::min(paths_[trip][step].delay, delay);
    }
}

double DetourBounds::harmAtMost(RoadId road) const
{
    double harm = 0;
    for (const Use& use : uses_[road])
        harm += paths_[use.trip][use.first].delay * (*run_.trips)[use.trip].count;
    // A little more, for the rounding of sums.
    return harm * (1 + 1e-9);
}

} // namespace wayfront
