#include "best_paths.h"

#include "core/routing/search.h"
#include "core/support/core_text.h"
#include "core/support/parallel.h"
#include "core/support/prefetch.h"

#include <cmath>
#include <stdexcept>

namespace wayfront {

struct alignas(64) BestPaths::Worker {
    PackedRouter router;
    std::optional<Search> tree;
    TripEnds ends;
    std::vector<ArcId> between;
    std::vector<std::uint32_t> steps;
};

/// Turns answers into segments. Each shortcut is unpacked once, however many paths have it.
class BestPaths::Reader {
public:
    Reader(const BestPaths& finder, PathPool& pool)
        : finder_(finder), turns_(finder.streets_.turns()), pool_(pool),
          known_(finder.hierarchy_ ? finder.hierarchy_->shortcutCount() : 0)
    {
    }

    const Found& read(const Answer& answer)
    {
        found_.segments.clear();
        found_.extraTime = found_.metresLeftOut = 0;
        add(answer.first);
        const std::span steps =
            std::span(answer.worker->steps).subspan(answer.firstStep, answer.endStep - answer.firstStep);
        if (finder_.hierarchy_) {
            for (const ShortcutId shortcut : steps) {
                if (known_[shortcut].segment == noSegment) {
                    finder_.hierarchy_->unpack(shortcut, [this](ArcId arc) { arcs_.push_back(arc); });
                    known_[shortcut] = takeArcs();
                }
                add(known_[shortcut]);
            }
        } else {
            std::ranges::transform(steps, std::back_inserter(arcs_), toId<ArcId>);
            add(takeArcs());
        }
        add(answer.last);
        return found_;
    }

private:
    static constexpr auto noSegment = toId<SegmentId>(std::numeric_limits<std::uint32_t>::max());

    struct Stretch {
        SegmentId segment = noSegment;
        /// In milliseconds.
        std::uint32_t delay = 0;
    };

    Stretch takeArcs()
    {
        std::uint32_t delay = 0;
        for (ArcId& arc : arcs_) {
            delay += turns_.delayOf(arc);
            arc = turns_.original(arc);
        }
        const Stretch stretch{pool_.segmentOf(arcs_), delay};
        arcs_.clear();
        return stretch;
    }

    void add(Stretch stretch)
    {
        found_.segments.push_back(stretch.segment);
        found_.extraTime += stretch.delay / finder_.ticksPerDelay_;
    }

    void add(const Piece& piece)
    {
        if (piece.arc == noArc)
            return;
        const ArcId original = turns_.original(piece.arc);
        found_.segments.push_back(pool_.segmentOf({&original, 1}));
        found_.extraTime += finder_.extraTimeOf(piece);
        if (!piece.whole()) {
            const Arc& arc = turns_.plain().arc(original);
            found_.metresLeftOut += (1 - piece.share()) * finder_.lengths_->of(arc.road, arc.reversed);
        }
    }

    const BestPaths& finder_;
    const TurnGraph& turns_;
    PathPool& pool_;
    LargeVector<Stretch> known_;
    std::vector<ArcId> arcs_;
    Found found_;
};

BestPaths::BestPaths(const Network& network, SearchGraph streets, const LinkTimes& links,
                     std::span<const Relation> relations, const RoutingPlan* like, const Task& task)
    : lengths_(network.geographic ? network.findAttribute(lengthAttribute) : nullptr),
      ticksPerDelay_(network.costAttribute == timeAttribute ? 1000 : std::numeric_limits<double>::infinity()),
      streets_(std::move(streets)), relations_(relations), workers_(task.threadCount())
{
    for (const LinkTime& link : links)
        freeFlow_.push_back(link.freeFlow);
    std::size_t sources = 0;
    for (std::size_t index = 0; index < relations.size(); ++index)
        sources += index == 0 || relations[index].source != relations[index - 1].source;
    // A query of the hierarchy costs about as much as settling twenty vertices.
    if (sources * streets_.graph().vertexCount() > 20 * relations.size())
        order_ = like && like->order() ? *like->order() : orderForRouting(streets_.turns(), task);
}

BestPaths::~BestPaths() = default;

Cost BestPaths::Ticks::of(double cost) const
{
    return cost * perUnit < static_cast<double>(maxTotalCost) ? 1 + static_cast<Cost>(cost * perUnit)
                                                              : unreachable;
}

BestPaths::Ticks BestPaths::inTicks(const IdVector<ArcId, double>& costs) const
{
    const TurnGraph& turns = streets_.turns();
    const auto costOf = [&](ArcId arc) {
        return costs[turns.original(arc)] + turns.delayOf(arc) / ticksPerDelay_;
    };
    double sum = 0;
    for (const ArcId arc : streets_.graph().arcIds())
        sum += costOf(arc);
    if (!std::isfinite(sum))
        throw CoreError<>(
            CoreText::tr("the demand is too large for these capacities: travel times overflow"));

    Ticks ticks{{}, static_cast<double>(maxTotalCost) / 2 / std::max(sum, 1e-200)};
    ticks.costs.reserve(streets_.graph().arcCount());
    // No arc is free, so that no path has a loop.
    for (const ArcId arc : streets_.graph().arcIds())
        ticks.costs.push_back(ticks.of(costOf(arc)));
    return ticks;
}

double BestPaths::extraTimeOf(const Piece& piece) const
{
    return piece.delay / ticksPerDelay_ -
           (piece.whole() ? 0 : (1 - piece.share()) * freeFlow_[streets_.turns().original(piece.arc)]);
}

Cost BestPaths::ticksOf(const Piece& piece, const Ticks& ticks) const
{
    if (piece.arc == noArc)
        return 0;
    const double saved = piece.wholeDelay / ticksPerDelay_ - extraTimeOf(piece);
    return std::max<Cost>(ticks.costs[piece.arc] - static_cast<Cost>(saved * ticks.perUnit), 1);
}

std::optional<double> BestPaths::extraTimeOf(const Relation& relation, std::span<const ArcId> arcs) const
{
    const auto pieces = streets_.piecesOf(relation.source, relation.target, arcs);
    if (!pieces)
        return std::nullopt;
    double sum = 0;
    for (const Piece& piece : *pieces)
        sum += extraTimeOf(piece);
    return sum;
}

void BestPaths::find(const IdVector<ArcId, double>& costs, std::span<Question> questions, PathPool& pool,
                     const Receiver& receive, const Task& task)
{
    if (questions.empty())
        return;
    answers_.assign(questions.size(), {});
    for (Worker& worker : workers_)
        worker.steps.clear();
    if (order_)
        findByHierarchy(inTicks(costs), questions, task);
    else
        findByTrees(inTicks(costs), questions, task);

    Reader reader(*this, pool);
    for (std::size_t index = 0; index < questions.size(); ++index) {
        task.throwIfStopped();
        if (const Answer& soon = answers_[std::min(index + 6, answers_.size() - 1)]; soon.worker)
            prefetch(soon.worker->steps.data() + soon.firstStep);
        if (answers_[index].worker)
            receive(questions[index].relation, reader.read(answers_[index]));
    }
}

void BestPaths::findByHierarchy(const Ticks& ticks, std::span<Question> questions, const Task& task)
{
    hierarchy_ = hierarchy_ ? std::make_shared<Hierarchy>(*hierarchy_, streets_.graph(), ticks.costs, task)
                            : std::make_shared<Hierarchy>(order_, streets_.graph(), ticks.costs, task);
    const auto sourceOf = [&](std::size_t index) {
        return relations_[questions[index].relation].source.junction;
    };
    forEachGroup(
        streets_.turns(), *order_, questions.size(), sourceOf, task,
        [&](std::span<const std::uint32_t> group, unsigned thread) {
            Worker& worker = workers_[thread];
            PackedRouter& router = worker.router;
            router.begin(streets_, *hierarchy_);
            for (const std::uint32_t index : group) {
                const Relation& relation = relations_[questions[index].relation];
                router.add(
                    relation.source, relation.target,
                    [&](const Piece& piece) { return ticksOf(piece, ticks); },
                    ticks.of(questions[index].wantedBelow));
            }
            router.run(task);
            for (std::size_t place = 0; place < group.size(); ++place) {
                Question& question = questions[group[place]];
                const PackedRoute route = router.routeOf(place);
                if (route.cost == unreachable)
                    continue;
                question.leastCost = static_cast<double>(route.cost) / ticks.perUnit;
                if (route.cost >= ticks.of(question.wantedBelow))
                    continue;
                const std::size_t firstStep = worker.steps.size();
                worker.steps.insert(worker.steps.end(), route.shortcuts.begin(), route.shortcuts.end());
                answers_[group[place]] = {&worker, route.first, route.last, firstStep, worker.steps.size()};
            }
        });
}

Cost BestPaths::findInTree(const Ticks& ticks, Worker& worker, Piece& first, Piece& last) const
{
    const TripEnds& ends = worker.ends;
    Search& tree = *worker.tree;
    Cost best = unreachable;
    worker.between.clear();
    for (const Piece& piece : ends.direct) {
        if (ticksOf(piece, ticks) < best)
            best = ticksOf(last = piece, ticks);
    }
    for (const Terminal& goal : ends.goals) {
        if (!tree.settle(goal.vertex, FixedCosts{ticks.costs}) ||
            tree.valueAt(goal.vertex) + ticksOf(goal.piece, ticks) >= best)
            continue;
        best = tree.valueAt(goal.vertex) + ticksOf(goal.piece, ticks);
        const VertexId root = tree.pathTo(streets_.graph(), goal.vertex, worker.between);
        first = std::ranges::find_if(ends.starts, [&](const Terminal& start) {
                    return start.vertex == root && ticksOf(start.piece, ticks) == tree.valueAt(root);
                })->piece;
        last = goal.piece;
    }
    return best;
}

void BestPaths::findByTrees(const Ticks& ticks, std::span<Question> questions, const Task& task)
{
    const auto sourceOf = [&](std::size_t index) { return relations_[questions[index].relation].source; };
    std::vector<std::size_t> starts;
    for (std::size_t index = 0; index <= questions.size(); ++index) {
        if (index == 0 || index == questions.size() || sourceOf(index) != sourceOf(index - 1))
            starts.push_back(index);
    }
    parallelFor(starts.size() - 1, task, [&](std::size_t group, unsigned thread) {
        Worker& worker = workers_[thread];
        Search& tree = worker.tree ? *worker.tree : worker.tree.emplace(streets_.graph().outgoing());
        streets_.findEnds(sourceOf(starts[group]), {}, worker.ends);
        tree.clear();
        for (const Terminal& start : worker.ends.starts)
            tree.addOrigin(start.vertex, ticksOf(start.piece, ticks));
        for (std::size_t index = starts[group]; index < starts[group + 1]; ++index) {
            Question& question = questions[index];
            const Relation& relation = relations_[question.relation];
            streets_.findEnds(relation.source, relation.target, worker.ends);
            Piece first;
            Piece last;
            const Cost cost = findInTree(ticks, worker, first, last);
            if (cost == unreachable)
                continue;
            question.leastCost = static_cast<double>(cost) / ticks.perUnit;
            if (cost >= ticks.of(question.wantedBelow))
                continue;
            const std::size_t firstStep = worker.steps.size();
            std::ranges::transform(worker.between, std::back_inserter(worker.steps), toIndex<ArcId>);
            answers_[index] = {&worker, first, last, firstStep, worker.steps.size()};
        }
    });
}

} // namespace wayfront
