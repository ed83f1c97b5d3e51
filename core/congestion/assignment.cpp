#include "assignment.h"

#include "core/congestion/balancing.h"
#include "core/congestion/best_paths.h"
#include "core/support/parallel.h"
#include "core/support/stopwatch.h"

#include <algorithm>
#include <numeric>

namespace wayfront {

struct Assignment::Paths {
    Edits edits;
    PathPool pool;
    std::vector<Relation> relations;
};

namespace {

constexpr std::size_t relationsAtOnce = 512;

std::vector<Relation> relationsOf(std::span<const Trip> trips, double scale)
{
    std::vector<Relation> relations;
    for (const Trip& trip : trips) {
        if (trip.travellers() > 0)
            relations.push_back({trip.from(), trip.to(), trip.travellers() * scale});
    }
    const auto stopsOf = [](const Relation& relation) { return std::tie(relation.source, relation.target); };
    std::ranges::stable_sort(relations, {}, stopsOf);
    std::vector<Relation> merged;
    for (Relation& relation : relations) {
        if (!merged.empty() && stopsOf(merged.back()) == stopsOf(relation))
            merged.back().demand += relation.demand;
        else
            merged.push_back(std::move(relation));
    }
    return merged;
}

class Equilibrium {
public:
    Equilibrium(const Network& network, const Graph& graph, std::span<const Trip> trips,
                const AssignmentOptions& options, const AssignmentAids& aids, const Task& task)
        : network_(network), graph_(graph), task_(task.silent()),
          pool_(aids.from ? aids.from->paths->pool : PathPool()),
          loads_(linkTimesOf(network, graph, options.edits, options.weights), pool_),
          relations_(aids.from ? aids.from->paths->relations : relationsOf(trips, options.demandScale)),
          finder_(network,
                  {aids.like ? aids.like->streets().sharedTurns()
                             : std::make_shared<TurnGraph>(network, graph, options.rules),
                   options.edits},
                  loads_.links(), relations_, aids.like, task_)
    {
        if (aids.from)
            dropBlockedPaths(differenceBetween(network, aids.from->paths->edits, options.edits));
    }

    const LinkLoads& loads() const { return loads_; }

    /// Puts all who have no path on their best. They set out in turns, each of which sees the traffic of
    /// those before, as that comes much nearer to the equilibrium than all at once.
    void setOut()
    {
        std::vector<std::uint32_t> waiting;
        std::vector<double> left(relations_.size());
        for (std::uint32_t index = 0; index < relations_.size(); ++index) {
            const Relation& relation = relations_[index];
            left[index] = relation.demand;
            for (const LoadedPath& path : relation.paths)
                left[index] -= path.volume;
            if (left[index] > relation.demand * 1e-12)
                waiting.push_back(index);
        }
        const std::size_t turns = std::clamp<std::size_t>(waiting.size() / 1000, 1, 8);
        loads_.recount(relations_);
        for (std::size_t turn = 0; turn < turns; ++turn) {
            std::vector<BestPaths::Question> questions;
            for (std::size_t index = turn; index < waiting.size(); index += turns)
                questions.push_back({waiting[index]});
            finder_.find(
                loads_.costs(), questions, pool_,
                [&](std::size_t index, const BestPaths::Found& path) {
                    add(relations_[index], path).volume += left[index];
                },
                task_);
            loads_.recount(relations_);
        }
    }

    struct Costs {
        double total = 0;
        /// What all pay beyond the cost of their best paths.
        double excess = 0;
    };

    /// Offers each relation its best path, unless that would save each driver less than `worthwhile`.
    Costs addBestPaths(double worthwhile)
    {
        std::vector<BestPaths::Question> questions;
        for (std::uint32_t index = 0; index < relations_.size(); ++index) {
            if (!relations_[index].paths.empty())
                questions.push_back({index});
        }
        loads_.priceSegments(task_);
        std::vector<LinkLoads::Price> known(questions.size());
        parallelForRanges(questions.size(), relationsAtOnce, task_,
                          [&](std::size_t first, std::size_t end, unsigned) {
                              for (std::size_t index = first; index < end; ++index) {
                                  known[index] = loads_.priceOf(relations_[questions[index].relation]);
                                  questions[index].wantedBelow = known[index].least - worthwhile;
                              }
                          });
        finder_.find(
            loads_.costs(), questions, pool_,
            [this](std::size_t index, const BestPaths::Found& path) { add(relations_[index], path); }, task_);
        Costs costs;
        for (std::size_t index = 0; index < questions.size(); ++index) {
            const double demand = relations_[questions[index].relation].demand;
            costs.total += known[index].least * demand + known[index].excess;
            costs.excess +=
                std::max(0.0, known[index].least - questions[index].leastCost) * demand + known[index].excess;
        }
        return costs;
    }

    void balance(double enough, double usualExcess)
    {
        wayfront::balance(loads_, pool_, relations_, enough, usualExcess, task_);
    }

    double demand() const
    {
        return std::transform_reduce(
            relations_.begin(), relations_.end(), 0.0, std::plus(),
            [](const Relation& relation) { return relation.paths.empty() ? 0 : relation.demand; });
    }

    Assignment result()
    {
        loads_.recount(relations_);
        Assignment assignment{loads_.links(), loads_.volumes()};
        const Attribute* lengths = network_.geographic ? network_.findAttribute(lengthAttribute) : nullptr;
        IdVector<ArcId, TravelTotals> ofOne;
        for (const ArcId arc : graph_.arcIds()) {
            const LinkTime& link = assignment.links[arc];
            assignment.objective += link.objectiveAt(assignment.volumes[arc]);
            ofOne.push_back({0, link.timeAt(assignment.volumes[arc]), link.freeFlow,
                             lengths ? lengths->of(graph_.arc(arc).road, graph_.arc(arc).reversed) : 0});
        }
        IdVector<SegmentId, TravelTotals> onSegments(pool_.segmentCount());
        for (const SegmentId segment : onSegments.ids()) {
            for (const ArcId arc : pool_.arcsOf(segment))
                onSegments[segment].add(ofOne[arc]);
        }
        assignment.byPair.resize(relations_.size());
        parallelForRanges(relations_.size(), relationsAtOnce, task_,
                          [&](std::size_t first, std::size_t end, unsigned) {
                              for (std::size_t index = first; index < end; ++index)
                                  assignment.byPair[index] = totalsOf(relations_[index], onSegments);
                          });
        for (std::size_t index = 0; index < relations_.size(); ++index) {
            assignment.totals.add(assignment.byPair[index]);
            assignment.unassigned += relations_[index].paths.empty() ? relations_[index].demand : 0;
            for (const LoadedPath& path : relations_[index].paths)
                assignment.objective += path.volume * path.extraTime;
        }
        return assignment;
    }

    /// Nothing more can be asked after this.
    Assignment::Paths takePaths(Edits edits)
    {
        return {std::move(edits), std::move(pool_), std::move(relations_)};
    }

private:
    TravelTotals totalsOf(const Relation& relation, const IdVector<SegmentId, TravelTotals>& ofOne) const
    {
        TravelTotals totals{.vehicles = relation.paths.empty() ? 0 : relation.demand};
        for (const LoadedPath& path : relation.paths) {
            if (path.volume == 0)
                continue;
            TravelTotals one{0, path.extraTime, path.extraTime, -path.metresLeftOut};
            for (const SegmentId segment : pool_.segmentsOf(path.segments))
                one.add(ofOne[segment]);
            totals.add({0, one.time * path.volume, one.freeFlowTime * path.volume, one.metres * path.volume});
        }
        return totals;
    }

    /// Of those that were taken over from another assignment.
    void dropBlockedPaths(const EditDifference& difference)
    {
        // An edit also decides whether one may turn round at the junction before it.
        IdVector<ArcId, char> nearEdit(graph_.arcCount());
        for (const Carriageway way : difference.changed) {
            for (const Link link : graph_.outgoing()[network_.tailOf(way)])
                nearEdit[link.arc] = true;
        }
        IdVector<SegmentId, char> doubtful;
        for (const SegmentId segment : pool_.segmentIds())
            doubtful.push_back(
                std::ranges::any_of(pool_.arcsOf(segment), [&](ArcId arc) { return nearEdit[arc]; }));
        const auto followAgain = [&](const Relation& relation, LoadedPath& path) {
            if (std::ranges::none_of(pool_.segmentsOf(path.segments),
                                     [&](SegmentId id) { return doubtful[id]; }))
                return;
            const std::optional<double> extraTime =
                path.volume > 0 ? finder_.extraTimeOf(relation, pool_.arcsOf(path.segments)) : std::nullopt;
            path.extraTime = extraTime.value_or(std::numeric_limits<double>::infinity());
        };
        parallelForRanges(
            relations_.size(), relationsAtOnce, task_, [&](std::size_t first, std::size_t end, unsigned) {
                for (Relation& relation : std::span(relations_).subspan(first, end - first)) {
                    for (LoadedPath& path : relation.paths)
                        followAgain(relation, path);
                    std::erase_if(relation.paths,
                                  [](const LoadedPath& path) { return std::isinf(path.extraTime); });
                }
            });
    }

    LoadedPath& add(Relation& relation, const BestPaths::Found& found)
    {
        const auto same = std::ranges::find_if(relation.paths, [&](const LoadedPath& path) {
            return std::ranges::equal(pool_.segmentsOf(path.segments), found.segments);
        });
        return same != relation.paths.end()
                   ? *same
                   : relation.paths.emplace_back(
                         LoadedPath{pool_.add(found.segments), found.extraTime, found.metresLeftOut});
    }

    const Network& network_;
    const Graph& graph_;
    Task task_;
    PathPool pool_;
    LinkLoads loads_;
    std::vector<Relation> relations_;
    BestPaths finder_;
};

} // namespace

Assignment assignTraffic(const Network& network, const Graph& graph, std::span<const Trip> trips,
                         const AssignmentOptions& options, const Task& task, const AssignmentAids& aids)
{
    const Stopwatch stopwatch;
    Equilibrium equilibrium(network, graph, trips, options, aids, task);
    equilibrium.setOut();
    const double demand = equilibrium.demand();
    std::vector<double> gaps;
    for (double worthwhile = 0;;) {
        const auto [total, excess] = equilibrium.addBestPaths(worthwhile);
        gaps.push_back(excess > 0 ? excess / total : 0);
        if (gaps.back() <= options.gap || gaps.size() >= options.maxIterations)
            break;
        task.report(std::clamp(std::log(gaps.back() / gaps.front()) / std::log(options.gap / gaps.front()),
                               0.0, 1.0));
        equilibrium.balance(excess / 30, excess / demand);
        worthwhile = excess / demand * 0.2;
        if (aids.onIteration)
            aids.onIteration(
                [&] { return Assignment{equilibrium.loads().links(), equilibrium.loads().volumes(), gaps}; });
    }

    Assignment assignment = equilibrium.result();
    assignment.converged = gaps.back() <= options.gap;
    assignment.gaps = std::move(gaps);
    if (aids.keepPaths)
        assignment.paths = std::make_shared<Assignment::Paths>(equilibrium.takePaths(options.edits));
    assignment.seconds = stopwatch.seconds();
    return assignment;
}

void TravelTotals::add(const TravelTotals& other)
{
    vehicles += other.vehicles;
    time += other.time;
    freeFlowTime += other.freeFlowTime;
    metres += other.metres;
}

AssignmentChange compareAssignments(const Assignment& before, const Assignment& after)
{
    AssignmentChange change;
    for (std::size_t pair = 0; pair < before.byPair.size(); ++pair) {
        const TravelTotals& was = before.byPair[pair];
        const TravelTotals& now = after.byPair.at(pair);
        if (was.vehicles > 0 && now.vehicles > 0) {
            change.before.add(was);
            change.after.add(now);
        } else {
            change.cutOff += was.vehicles;
            change.connected += now.vehicles;
        }
    }
    return change;
}

} // namespace wayfront
