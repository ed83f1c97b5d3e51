#include "best_paths.h"

#include "core/routing/search.h"
#include "core/support/core_text.h"
#include "core/support/parallel.h"

#include <cmath>
#include <stdexcept>

namespace wayfront {

struct alignas(64) BestPaths::Worker {
    std::optional<HierarchySearch> query;
    std::optional<Search> tree;
    TripEnds ends;
    std::vector<HierarchySearch::End> sources;
    std::vector<HierarchySearch::End> targets;
    std::vector<ArcId> between;
    Path path;
};

BestPaths::BestPaths(const Network& network, SearchGraph streets, const LinkTimes& links,
                     std::vector<Ends> pairs, const Task& task)
    : lengths_(network.geographic ? network.findAttribute(lengthAttribute) : nullptr),
      ticksPerDelay_(network.costAttribute == timeAttribute ? 1000 : std::numeric_limits<double>::infinity()),
      streets_(std::move(streets)), pairs_(std::move(pairs))
{
    for (const LinkTime& link : links)
        freeFlow_.push_back(link.freeFlow);
    for (std::size_t pair = 0; pair < pairs_.size(); ++pair) {
        if (pair == 0 || pairs_[pair].first != pairs_[pair - 1].first)
            starts_.push_back(pair);
    }
    // A query of the hierarchy costs about as much as settling a hundred vertices.
    if (starts_.size() * streets_.graph().vertexCount() > 100 * pairs_.size())
        order_ = orderForRouting(streets_.turns(), task);
    starts_.push_back(pairs_.size());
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
    // No arc is free, so that no path has a loop.
    for (const ArcId arc : streets_.graph().arcIds())
        ticks.costs.push_back(1 + static_cast<Cost>(costOf(arc) * ticks.perUnit));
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

void BestPaths::add(const Piece& piece, Path& path) const
{
    if (piece.arc == noArc)
        return;
    path.arcs.push_back(streets_.turns().original(piece.arc));
    path.extraTime += extraTimeOf(piece);
    if (!piece.whole()) {
        const Arc& arc = streets_.graph().arc(piece.arc);
        path.metresLeftOut += (1 - piece.share()) * lengths_->of(arc.road, arc.reversed);
    }
}

bool BestPaths::findOne(Worker& worker, const Ticks& ticks, const Hierarchy* hierarchy) const
{
    const TripEnds& ends = worker.ends;
    Cost best = unreachable;
    Piece first;
    Piece last;
    worker.between.clear();
    for (const Piece& piece : ends.direct) {
        if (ticksOf(piece, ticks) < best)
            best = ticksOf(last = piece, ticks);
    }
    if (hierarchy) {
        worker.targets.clear();
        for (const Terminal& goal : ends.goals)
            worker.targets.push_back({goal.vertex, ticksOf(goal.piece, ticks)});
        if (const Cost cost = worker.query->run(worker.sources, worker.targets, best); cost < best) {
            best = cost;
            first = ends.starts[worker.query->sourceUsed()].piece;
            last = ends.goals[worker.query->targetUsed()].piece;
            for (const Hierarchy::ShortcutId shortcut : worker.query->shortcuts())
                hierarchy->unpack(shortcut, [&](ArcId arc) { worker.between.push_back(arc); });
        }
    } else {
        Search& tree = *worker.tree;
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
    }

    Path& path = worker.path;
    path.arcs.clear();
    path.extraTime = path.metresLeftOut = 0;
    add(first, path);
    for (const ArcId arc : worker.between)
        add({.arc = arc, .delay = streets_.turns().delayOf(arc)}, path);
    add(last, path);
    return best != unreachable;
}

void BestPaths::find(const IdVector<ArcId, double>& costs, const Receiver& receive, const Task& task) const
{
    const Ticks ticks = inTicks(costs);
    const auto hierarchy =
        order_ ? std::make_unique<Hierarchy>(order_, streets_.graph(), ticks.costs, task) : nullptr;
    std::vector<Worker> workers(task.threadCount());
    parallelFor(starts_.size() - 1, task, [&](std::size_t group, unsigned thread) {
        Worker& worker = workers[thread];
        streets_.findEnds(pairs_[starts_[group]].first, {}, worker.ends);
        worker.sources.clear();
        for (const Terminal& start : worker.ends.starts)
            worker.sources.push_back({start.vertex, ticksOf(start.piece, ticks)});
        if (hierarchy && !worker.query)
            worker.query.emplace(*hierarchy);
        if (!hierarchy) {
            if (!worker.tree)
                worker.tree.emplace(streets_.graph().outgoing());
            worker.tree->clear();
            for (const HierarchySearch::End& source : worker.sources)
                worker.tree->addOrigin(source.vertex, source.cost);
        }
        for (std::size_t pair = starts_[group]; pair < starts_[group + 1]; ++pair) {
            streets_.findEnds(pairs_[pair].first, pairs_[pair].second, worker.ends);
            if (findOne(worker, ticks, hierarchy.get()))
                receive(pair, worker.path);
        }
    });
}

} // namespace wayfront
