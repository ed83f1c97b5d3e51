#include "critical.h"

#include "core/support/parallel.h"
#include "core/traffic/detours.h"
#include "core/traffic/impact.h"

#include <numeric>
#include <queue>

namespace wayfront {

namespace {

HarmScale scaleFor(const Network& network, const TrafficRun& run, std::optional<double> cutOffCost)
{
    const Metric& metric = run.plan->cost();
    Cost dearest = 0;
    for (const TripOutcome& outcome : run.traffic.outcomes)
        dearest = std::max(dearest, outcome.cost);
    const Cost all = network.geographic ? 0 : std::reduce(metric.costs.begin(), metric.costs.end());
    const double most = metric.toUnits(std::max({2 * dearest, all, Cost{1}}));
    // A trip is worth at least what was spent on it. Any more, and a map's dead ends outrank its bridges.
    const double mean =
        run.traffic.totalCost / static_cast<double>(std::max<std::uint64_t>(run.traffic.routed, 1));
    const double cutOff = cutOffCost.value_or(network.geographic ? mean : most);
    return {cutOff, std::max(cutOff, most)};
}

/// Where only two roads meet and no trip begins or ends, closing either does the same.
IdVector<RoadId, bool> findRepeats(const Network& network, const std::vector<Trip>& trips)
{
    IdVector<VertexId, bool> matters(network.vertexCount());
    const auto markEndsOf = [&](RoadId road) {
        if (road != noRoad)
            matters[network.roads[road].from] = matters[network.roads[road].to] = true;
    };
    for (const Trip& trip : trips) {
        matters[trip.source] = matters[trip.target] = true;
        markEndsOf(trip.sourceSpot.road);
        markEndsOf(trip.targetSpot.road);
    }
    // A road may be there only to turn round on.
    for (const Turn& turn : network.rules.bannedTurns) {
        markEndsOf(turn.from.road);
        markEndsOf(turn.to.road);
    }
    for (const auto& [junction, kind] : network.rules.barriers)
        matters[junction] = true;
    IdVector<RoadId, bool> repeats(network.roads.size());
    for (const Joint& joint : findJoints(network))
        repeats[joint.second] = repeats[joint.second] || !matters[joint.vertex];
    return repeats;
}

/// Numbers of trips, by their gate and by whether they leave the map there.
using GateUse = std::map<std::pair<VertexId, bool>, std::size_t>;

GateUse gateUseOf(const TrafficRun& run, std::span<const VertexId> gates)
{
    GateUse use;
    for (const VertexId gate : gates)
        use[{gate, false}] = use[{gate, true}] = 0;
    for (std::size_t index = 0; index < run.trips->size() && !gates.empty(); ++index) {
        const Trip& trip = (*run.trips)[index];
        for (const auto& end : {std::pair(trip.source, false), std::pair(trip.target, true)}) {
            if (const auto gate = use.find(end);
                gate != use.end() && run.traffic.outcomes[index].status == RouteStatus::found)
                ++gate->second;
        }
    }
    return use;
}

/// A best-first search. Each road waits under a bound on its harm, which is made tighter whenever the road
/// comes first, until it is the harm itself.
class Ranking {
public:
    Ranking(const Network& network, const TrafficRun& run, HarmScale scale, std::span<const VertexId> gates,
            const Task& task)
        : network_(network), run_(run), gateUse_(gateUseOf(run, gates)), scale_(scale),
          bounds_(network, run, scale, task), streetOf_(numberStreets(network)),
          chainOf_(numberChains(network)), listed_(network.roads.size())
    {
        const auto repeats = network.geographic ? findRepeats(network, *run.trips)
                                                : IdVector<RoadId, bool>(network.roads.size());
        for (const RoadId road : network.roads.ids()) {
            const std::uint64_t travellers = bounds_.travellersOn(road);
            if (travellers > 0 && !repeats[road])
                queue_.push({{.road = road,
                              .harm = static_cast<double>(travellers) * scale.most,
                              .travellers = travellers}});
        }
    }

    Criticality find(std::size_t top, const Task& task)
    {
        Criticality result{.cutOffCost = scale_.cutOff,
                           .proven = !run_.plan->options().speeds && run_.plan->resources().empty()};
        std::vector<std::optional<DetourBounds::Searcher>> searchers(task.threadCount());
        while (result.roads.size() < top && !queue_.empty() && queue_.top().road.harm > 0) {
            task.report(static_cast<double>(result.roads.size()) / static_cast<double>(top));
            if (queue_.top().stage == Stage::routed) {
                const CriticalRoad road = queue_.top().road;
                queue_.pop();
                if (isListed(road.road))
                    continue;
                result.roads.push_back(road);
                listed_[streetOf_[road.road]].street = listed_[chainOf_[road.road]].chain = true;
                continue;
            }
            std::vector<Entry> round = takeRound();
            std::vector<std::vector<DetourBounds::Alternative>> alternatives(round.size());
            parallelFor(round.size(), task.silent(), [&](std::size_t index, unsigned thread) {
                Entry& entry = round[index];
                if (entry.stage == Stage::atWorst) {
                    auto& searcher = searchers[thread];
                    bounds_.findDetours(entry.road.road, searcher ? *searcher : searcher.emplace(*run_.plan));
                    entry.road.harm = bounds_.harmAtMost(entry.road.road);
                    entry.stage = Stage::localDetours;
                } else {
                    alternatives[index] = route(entry, {task.stop, {}, 1});
                }
            });
            for (std::size_t index = 0; index < round.size(); ++index) {
                result.tried += round[index].stage == Stage::routed;
                bounds_.learn(alternatives[index]);
                queue_.push(round[index]);
            }
        }
        return result;
    }

private:
    enum class Stage { atWorst, localDetours, routed };

    /// Whether the street, and the chain, with a number have a road in the ranking.
    struct Listed {
        bool street = false;
        bool chain = false;
    };

    struct Entry {
        CriticalRoad road;
        Stage stage = Stage::atWorst;

        bool operator<(const Entry& other) const
        {
            return std::tie(road.harm, other.road.road) < std::tie(other.road.harm, road.road);
        }
    };

    bool isListed(RoadId road) const
    {
        return network_.geographic && (listed_[streetOf_[road]].street || listed_[chainOf_[road]].chain);
    }

    /// Its size does not depend on the threads, so neither does the result.
    std::vector<Entry> takeRound()
    {
        std::vector<Entry> round;
        std::vector<Entry> waiting;
        for (int work = 0; work < 256 && !queue_.empty() && queue_.top().stage != Stage::routed;) {
            Entry entry = queue_.top();
            queue_.pop();
            if (isListed(entry.road.road))
                continue;
            // Other closures may have tightened its bound since it was queued.
            if (const double harm =
                    entry.stage == Stage::atWorst ? entry.road.harm : bounds_.harmAtMost(entry.road.road);
                harm < entry.road.harm) {
                entry.road.harm = harm;
                queue_.push(entry);
                continue;
            }
            // What one piece of a street shows will mostly spare routing the next.
            const bool waits =
                entry.stage != Stage::atWorst && std::ranges::any_of(round, [&](const Entry& other) {
                    return other.stage != Stage::atWorst &&
                           streetOf_[other.road.road] == streetOf_[entry.road.road];
                });
            (waits ? waiting : round).push_back(entry);
            work += entry.stage == Stage::atWorst || waits ? 1 : 64;
        }
        for (const Entry& entry : waiting)
            queue_.push(entry);
        return round;
    }

    /// Finds the harm itself.
    std::vector<DetourBounds::Alternative> route(Entry& entry, const Task& task) const
    {
        CriticalRoad& road = entry.road;
        RoutingOptions options = run_.plan->options();
        for (const bool reversed : {false, true})
            options.edits[{road.road, reversed}].closed = true;
        const Impact impact = findImpact(
            network_, run_,
            std::make_shared<RoutingPlan>(network_, run_.plan->graph(), options, task, run_.plan.get()), task,
            ImpactOn::tripsOnly);
        GateUse lost;
        for (const TripChange& change : impact.changes) {
            const Trip& trip = (*run_.trips)[change.trip];
            lost[{trip.source, false}] += change.delay ? 0U : 1U;
            lost[{trip.target, true}] += change.delay ? 0U : 1U;
        }
        const auto isShutOut = [&](VertexId junction, bool leaving) {
            const auto gate = gateUse_.find({junction, leaving});
            return gate != gateUse_.end() && gate->second == lost[{junction, leaving}];
        };
        road.harm = 0;
        road.cutOff = impact.cutOff;
        for (const TripChange& change : impact.changes) {
            const Trip& trip = (*run_.trips)[change.trip];
            if (change.cutOff && (isShutOut(trip.source, false) || isShutOut(trip.target, true)))
                road.cutOff -= trip.count;
            else
                road.harm += std::min(change.delay.value_or(scale_.cutOff), scale_.most) * trip.count;
        }
        road.extraCost = impact.extraCost;
        entry.stage = Stage::routed;
        return bounds_.alternativesIn(impact);
    }

    const Network& network_;
    const TrafficRun& run_;
    GateUse gateUse_;
    HarmScale scale_;
    DetourBounds bounds_;
    IdVector<RoadId, std::uint32_t> streetOf_;
    IdVector<RoadId, std::uint32_t> chainOf_;
    std::vector<Listed> listed_;
    std::priority_queue<Entry> queue_;
};

} // namespace

Criticality findCriticalRoads(const Network& network, const TrafficRun& run, std::size_t top,
                              std::optional<double> cutOffCost, const Task& task,
                              std::span<const VertexId> gates)
{
    return Ranking(network, run, scaleFor(network, run, cutOffCost), gates, task).find(top, task);
}

} // namespace wayfront
