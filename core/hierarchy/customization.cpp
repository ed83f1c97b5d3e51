#include "customization.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <optional>

namespace wayfront {
namespace {

using Rank = ContractionOrder::Rank;

/// Turns the `via` of each shortcut of a vertex into its parts. The graph's first list is that of `first`.
void findParts(ShortcutGraph& graph, Rank first, Rank rank)
{
    for (const Slope slope : {Slope::up, Slope::down}) {
        for (const ShortcutArc& shortcut : graph.at(rank - first, slope)) {
            const ShortcutId id = graph.idOf(shortcut);
            const std::uint32_t via = graph.parts[id].first;
            const auto partTo = [&](Slope part) {
                const auto list = graph.at(via - first, part);
                const Rank end = part == slope ? shortcut.upper : rank;
                return graph.idOf(*std::ranges::find(list, end, &ShortcutArc::upper)) - id;
            };
            graph.parts[id] = (via & LowerPath::byArc) != 0
                                  ? ShortcutParts{~via, ShortcutParts::isArc}
                                  : ShortcutParts{partTo(Slope::down), partTo(Slope::up)};
        }
    }
}

/// Adds the lists of `count` vertices, from the place `first` among those of `source`.
void append(ShortcutGraph& graph, const ShortcutGraph& source, std::size_t first, std::size_t count)
{
    const std::span starts = std::span(source.starts).subspan(2 * first, 2 * count + 1);
    const ShortcutId shift = graph.starts.back() - starts.front();
    for (const ShortcutId start : starts.subspan(1))
        graph.starts.push_back(start + shift);
    graph.shortcuts.insert(graph.shortcuts.end(), source.shortcuts.begin() + starts.front(),
                           source.shortcuts.begin() + starts.back());
    graph.parts.insert(graph.parts.end(), source.parts.begin() + starts.front(),
                       source.parts.begin() + starts.back());
}

class Customizer {
public:
    Customizer(const ContractionOrder& order, const TreeCells& cells, const Graph& graph,
               const ArcCosts& costs, const Customization* like, const Task& task)
        : order_(order), cells_(cells), graph_(graph), costs_(costs), like_(like), task_(task.silent()),
          workers_(task.threadCount()), work_(cells.cells.size())
    {
        result_.boundaries = like ? like->boundaries : std::vector<Customization::Boundary>(work_.size());
    }

    Customization run()
    {
        findChangedArcs();
        forEachChangedCell([this](std::size_t cell, Worker& worker) { eliminate(cell, worker); });
        Pruner top(order_, cells_);
        customizeTop(top);
        forEachChangedCell([this](std::size_t cell, Worker& worker) { prune(cell, worker); });
        assemble(top.kept());
        return std::move(result_);
    }

private:
    struct alignas(64) Worker {
        std::optional<Eliminator> eliminator;
        std::optional<Pruner> pruner;
    };

    struct CellWork {
        bool changed = false;
        std::optional<LowerPaths> lowerPaths;
        ShortcutGraph kept;
    };

    /// Enters and leaves the vertices from `first` to `end` in depth-first order, but for those of `skipped`.
    template <class Pass, class Skip>
    void walk(Pass& pass, Rank first, Rank end, std::span<const TreeCells::Cell> skipped, Skip&& skip) const
    {
        std::vector<Rank> path;
        std::size_t cell = 0;
        for (Rank rank = first;;) {
            for (; !path.empty() && order_.subtreeEnd(path.back()) <= rank; path.pop_back())
                pass.leave(path.back());
            if (rank == end)
                return;
            if (rank % 256 == 0)
                task_.throwIfStopped();
            if (cell < skipped.size() && skipped[cell].first == rank) {
                skip(cell, rank);
                rank = skipped[cell++].end;
            } else {
                pass.enter(rank);
                path.push_back(rank++);
            }
        }
    }

    template <class Pass>
    void walkCell(Pass& pass, std::size_t cell) const
    {
        walk(pass, cells_.cells[cell].first, cells_.cells[cell].end, {}, [](std::size_t, Rank) {});
    }

    template <class Work>
    void forEachChangedCell(Work work)
    {
        std::vector<std::size_t> changed;
        for (std::size_t cell = 0; cell < work_.size(); ++cell) {
            if (work_[cell].changed)
                changed.push_back(cell);
        }
        // The largest first, so that the threads end together.
        std::ranges::sort(changed, std::greater(), [this](std::size_t cell) {
            return cells_.cells[cell].end - cells_.cells[cell].first;
        });
        parallelFor(changed.size(), task_,
                    [&](std::size_t index, unsigned thread) { work(changed[index], workers_[thread]); });
    }

    void findChangedArcs()
    {
        result_.arcCosts.assign(graph_.arcCount(), infiniteCost);
        for (const Link link : graph_.outgoing().links())
            result_.arcCosts[toIndex(link.arc)] = costs_[link.arc];
        std::size_t changes = 0;
        constexpr std::size_t many = 5000;
        for (std::size_t index = 0; like_ && index < graph_.arcCount() && changes < many; ++index) {
            if (result_.arcCosts[index] == like_->arcCosts[index])
                continue;
            ++changes;
            const Arc& arc = graph_.arc(toId<ArcId>(index));
            if (const std::size_t cell =
                    cells_.cellOf(std::max(order_.rankOf(arc.tail), order_.rankOf(arc.head)));
                cell < work_.size())
                work_[cell].changed = true;
        }
        for (CellWork& work : work_)
            work.changed = work.changed || !like_ || changes == many;
    }

    void eliminate(std::size_t cell, Worker& worker)
    {
        Eliminator& eliminator = worker.eliminator
                                     ? *worker.eliminator
                                     : worker.eliminator.emplace(order_, cells_, result_.arcCosts);
        walkCell(eliminator, cell);
        work_[cell].lowerPaths = eliminator.takeLowerPaths();
        result_.boundaries[cell].crossings =
            std::make_shared<std::vector<LowerPath>>(eliminator.takeCrossings(cells_.cells[cell].first));
    }

    void customizeTop(Pruner& pruner)
    {
        const auto end = static_cast<Rank>(order_.size());
        Eliminator eliminator(order_, cells_, result_.arcCosts);
        walk(eliminator, 0, end, cells_.cells, [&](std::size_t cell, Rank first) {
            eliminator.addCrossings(first, *result_.boundaries[cell].crossings);
        });
        pruner.begin(eliminator.takeLowerPaths());
        walk(pruner, 0, end, cells_.cells, [&](std::size_t cell, Rank first) {
            auto& known = result_.boundaries[cell].distances;
            if (std::vector<Cost> distances = pruner.distancesAround(first); !known || *known != distances) {
                known = std::make_shared<std::vector<Cost>>(std::move(distances));
                work_[cell].changed = true;
            }
        });
    }

    void prune(std::size_t cell, Worker& worker)
    {
        CellWork& work = work_[cell];
        if (!work.lowerPaths)
            eliminate(cell, worker);
        const auto [first, end] = cells_.cells[cell];
        Pruner& pruner = worker.pruner ? *worker.pruner : worker.pruner.emplace(order_, cells_);
        pruner.setDistancesAround(first, *result_.boundaries[cell].distances);
        pruner.begin(*work.lowerPaths);
        walkCell(pruner, cell);
        work.lowerPaths.reset();
        work.kept = pruner.kept();
        for (Rank rank = first; rank < end; ++rank)
            findParts(work.kept, first, rank);
    }

    void assemble(const ShortcutGraph& top)
    {
        ShortcutGraph& graph = result_.graph;
        std::size_t count = top.shortcuts.size();
        for (std::size_t cell = 0; cell < work_.size(); ++cell) {
            const auto [first, end] = cells_.cells[cell];
            count += work_[cell].changed ? work_[cell].kept.shortcuts.size()
                                         : like_->graph.starts[2 * end] - like_->graph.starts[2 * first];
        }
        graph.starts.reserve(2 * order_.size() + 1);
        graph.shortcuts.reserve(count);
        graph.parts.reserve(count);

        std::vector<Rank> topRanks;
        const auto addTopUpTo = [&](std::size_t end) {
            const std::size_t done = topRanks.size();
            for (std::size_t rank = graph.starts.size() / 2; rank < end; ++rank)
                topRanks.push_back(static_cast<Rank>(rank));
            append(graph, top, done, topRanks.size() - done);
        };
        for (std::size_t cell = 0; cell < work_.size(); ++cell) {
            const auto [first, end] = cells_.cells[cell];
            addTopUpTo(first);
            const bool changed = work_[cell].changed;
            append(graph, changed ? work_[cell].kept : like_->graph, changed ? 0 : first, end - first);
        }
        addTopUpTo(order_.size());
        for (const Rank rank : topRanks)
            findParts(graph, 0, rank);
    }

    const ContractionOrder& order_;
    const TreeCells& cells_;
    const Graph& graph_;
    const ArcCosts& costs_;
    const Customization* like_;
    Task task_;
    std::vector<Worker> workers_;
    std::vector<CellWork> work_;
    Customization result_;
};

} // namespace

Customization customize(const ContractionOrder& order, const TreeCells& cells, const Graph& graph,
                        const ArcCosts& costs, const Customization* like, const Task& task)
{
    return Customizer(order, cells, graph, costs, like, task).run();
}

} // namespace wayfront
