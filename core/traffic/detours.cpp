#include "detours.h"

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
    bool parts(VertexId from, VertexId to)
    {
        const auto lacks = [](const std::vector<VertexId>& pocket, VertexId vertex) {
            return !pocket.empty() && std::ranges::count(pocket, vertex) == 0;
        };
        return lacks(pocketOf(from, true), to) || lacks(pocketOf(to, false), from);
    }

    std::optional<Cost> costBetween(VertexId from, VertexId to)
    {
        const auto [entry, added] = costs_.try_emplace({from, to});
        if (!added)
            return entry->second;
        // A search that fails would otherwise cover the whole network.
        if (parts(from, to))
            return std::nullopt;
        const auto extend = [this](Link link, Cost cost) {
            return open(link) ? std::optional(cost + plan_.cost().costs[link.arc]) : std::nullopt;
        };
        search_.start(from);
        if (search_.settle(to, extend))
            entry->second = search_.valueAt(to);
        return entry->second;
    }

private:
    bool open(Link link) const { return plan_.searchGraph().arc(link.arc).road != road_; }

    /// Empty if it is large.
    const std::vector<VertexId>& pocketOf(VertexId vertex, bool forward)
    {
        constexpr std::size_t largest = 100;
        const auto [entry, added] = pockets_.try_emplace({vertex, forward}, 1, vertex);
        std::vector<VertexId>& pocket = entry->second;
        const Adjacency& adjacency =
            forward ? plan_.searchGraph().outgoing() : plan_.searchGraph().incoming();
        for (std::size_t next = 0; added && next < pocket.size(); ++next) {
            for (const Link link : adjacency[pocket[next]]) {
                if (pocket.size() <= largest && open(link) && std::ranges::count(pocket, link.neighbour) == 0)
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
    const TurnGraph& turns = run.plan->turns();
    for (std::uint32_t index = 0; index < paths_.size(); ++index) {
        const Trip& trip = (*run.trips)[index];
        const std::vector<ArcId>& arcs = run.traffic.routes[index];
        std::vector<VertexId>& path = paths_[index] = {trip.source};
        for (std::uint32_t step = 0; step < arcs.size(); ++step) {
            // Every copy of an arc leads where the original does, but for those that end a route.
            path.push_back(step + 1 < arcs.size() ? turns.graph().arc(arcs[step]).head
                                                  : turns.goalOf(trip.source, trip.target));
            const RoadId road = turns.graph().arc(arcs[step]).road;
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
        const std::vector<VertexId>& path = paths_[use.trip];
        std::size_t leaves = use.first;
        std::size_t rejoins = use.last + 1;
        while (leaves > 0 && closure.stranded(path[leaves], true))
            --leaves;
        while (rejoins + 1 < path.size() && closure.stranded(path[rejoins], false))
            ++rejoins;

        const bool atAnEnd = leaves == 0 || rejoins + 1 == path.size();
        const bool cutOff = atAnEnd && closure.parts(path.front(), path.back());
        double delay = cutOff ? scale_.cutOff : scale_.most;
        if (const std::optional<Cost> detour = closure.costBetween(path[leaves], path[rejoins])) {
            const std::span<const ArcId> arcs = run_.traffic.routes[use.trip];
            const Cost direct = metric.total(arcs.subspan(leaves, rejoins - leaves));
            // At a time of day, the detour is taken to be slowed as much as the whole trip was.
            const double slowing = (*run_.trips)[use.trip].timed()
                                       ? static_cast<double>(run_.traffic.outcomes[use.trip].cost) /
                                             static_cast<double>(std::max<Cost>(metric.total(arcs), 1))
                                       : 1;
            delay = std::clamp(metric.toUnits(*detour - direct) * slowing, 0.0, scale_.most);
        }
        harm += delay * (*run_.trips)[use.trip].count;
    }
    return harm;
}

} // namespace wayfront
