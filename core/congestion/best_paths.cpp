#include "best_paths.h"

#include "core/routing/search.h"
#include "core/support/core_text.h"
#include "core/support/parallel.h"

#include <cmath>
#include <stdexcept>

namespace wayfront {

BestPaths::BestPaths(TurnGraph turns, const Edits& edits, std::vector<Ends> pairs, const Task& task)
    : turns_(std::move(turns)), open_(turns_.without(edits)), pairs_(std::move(pairs))
{
    for (std::size_t pair = 0; pair < pairs_.size(); ++pair) {
        if (pair == 0 || pairs_[pair].first != pairs_[pair - 1].first)
            starts_.push_back(pair);
    }
    // A query of the hierarchy costs about as much as settling a hundred vertices.
    if (starts_.size() * open_.vertexCount() > 100 * pairs_.size())
        order_ = orderForRouting(open_, task);
    starts_.push_back(pairs_.size());
}

ArcCosts BestPaths::inTicks(const IdVector<ArcId, double>& costs) const
{
    double sum = 0;
    for (const ArcId arc : open_.arcIds())
        sum += costs[turns_.original(arc)];
    if (!std::isfinite(sum))
        throw CoreError<>(
            CoreText::tr("the demand is too large for these capacities: travel times overflow"));
    const double ticksPerUnit = static_cast<double>(maxTotalCost) / 2 / std::max(sum, 1e-200);
    ArcCosts ticks;
    // No arc is free, so that no path has a loop.
    for (const ArcId arc : open_.arcIds())
        ticks.push_back(1 + static_cast<Cost>(costs[turns_.original(arc)] * ticksPerUnit));
    return ticks;
}

void BestPaths::find(const IdVector<ArcId, double>& costs, const Receiver& receive, const Task& task) const
{
    const ArcCosts ticks = inTicks(costs);
    const auto hierarchy = order_ ? std::make_unique<Hierarchy>(order_, open_, ticks, task) : nullptr;
    struct alignas(64) Worker {
        std::optional<HierarchySearch> query;
        std::optional<Search> tree;
        std::vector<ArcId> arcs;
    };
    std::vector<Worker> workers(task.threadCount());
    parallelFor(starts_.size() - 1, task, [&](std::size_t group, unsigned thread) {
        Worker& worker = workers[thread];
        const VertexId source = pairs_[starts_[group]].first;
        if (hierarchy && !worker.query)
            worker.query.emplace(*hierarchy);
        if (!hierarchy) {
            if (!worker.tree)
                worker.tree.emplace(open_.outgoing());
            worker.tree->start(source);
        }
        for (std::size_t pair = starts_[group]; pair < starts_[group + 1]; ++pair) {
            const VertexId goal = turns_.goalOf(source, pairs_[pair].second);
            if (hierarchy ? worker.query->run(source, goal) == unreachable
                          : !worker.tree->settle(goal, FixedCosts{ticks}))
                continue;
            if (hierarchy) {
                worker.arcs.clear();
                for (const Hierarchy::ShortcutId shortcut : worker.query->shortcuts())
                    hierarchy->unpack(shortcut, [&](ArcId arc) { worker.arcs.push_back(arc); });
            } else {
                worker.tree->pathTo(open_, goal, worker.arcs);
            }
            for (ArcId& arc : worker.arcs)
                arc = turns_.original(arc);
            receive(pair, worker.arcs);
        }
    });
}

} // namespace wayfront
