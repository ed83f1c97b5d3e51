#include "all_pairs.h"

#include "core/graph/components.h"
#include "core/matrices/assembler.h"
#include "core/routing/search.h"
#include "core/support/parallel.h"

namespace wayfront {
namespace {

/// Left as it comes, since every byte will be written.
std::shared_ptr<void> rawMemory(std::size_t bytes)
{
    return {allocateLarge(bytes), [bytes](void* memory) { freeLarge(memory, bytes); }};
}

/// A row is put together from several others, so around a cycle of free arcs its predecessors could run in a
/// circle. This gives the vertices of such cycles new ones, which lead back to the source.
class FreeCycles {
public:
    FreeCycles(const Graph& graph, const ArcCosts& costs) : graph_(graph), costs_(costs)
    {
        std::vector<Arc> free;
        for (const VertexId vertex : graph.vertexIds()) {
            for (const Link link : graph.outgoing()[vertex]) {
                if (costs[link.arc] == 0)
                    free.push_back(graph.arc(link.arc));
            }
        }
        components_ = strongComponents(Graph(graph.vertexCount(), free));
        for (const VertexId vertex : graph.vertexIds()) {
            if (components_.sizes[components_.of[vertex]] > 1)
                members_.push_back(vertex);
        }
    }

    template <class Distance>
    void mend(VertexId source, const Distance* distances, VertexId* before) const
    {
        std::vector<VertexId> mended;
        for (const VertexId vertex : members_) {
            before[toIndex(vertex)] = noVertex;
            for (const Link link : graph_.incoming()[vertex]) {
                const bool shortest =
                    distances[toIndex(vertex)] < noDistance<Distance> &&
                    distances[toIndex(link.neighbour)] + costs_[link.arc] == distances[toIndex(vertex)];
                if (shortest && components_.of[link.neighbour] != components_.of[vertex])
                    before[toIndex(vertex)] = link.neighbour;
            }
            if (vertex == source || before[toIndex(vertex)] != noVertex)
                mended.push_back(vertex);
        }
        for (std::size_t next = 0; next < mended.size(); ++next) {
            const VertexId from = mended[next];
            for (const auto [to, arc] : graph_.outgoing()[from]) {
                if (costs_[arc] == 0 && components_.of[to] == components_.of[from] && to != source &&
                    before[toIndex(to)] == noVertex) {
                    before[toIndex(to)] = from;
                    mended.push_back(to);
                }
            }
        }
    }

private:
    const Graph& graph_;
    const ArcCosts& costs_;
    Components components_;
    std::vector<VertexId> members_;
};

/// One for each level of the tree, within 256 MiB for each thread and within a tenth of what is stored.
std::size_t rowsToKeep(const ContractionOrder& order, std::size_t rowBytes, bool storing, unsigned threads)
{
    std::size_t levels = 1;
    for (auto rank = static_cast<ContractionOrder::Rank>(order.coreSize()); rank < order.size(); ++rank)
        levels = std::max(levels, order.depthOf(rank) + 1);
    const std::size_t budget = std::min(
        std::size_t{256} << 20U,
        storing ? std::max(std::size_t{4} << 20U, rowBytes * order.size() / 10 / threads) : ~std::size_t{0});
    return std::clamp<std::size_t>(budget / rowBytes, 1, levels);
}

template <class Distance>
void assembleAll(const ContractionOrder& order, const Shortcuts& shortcuts, const FreeCycles* freeCycles,
                 AssemblyObserver* observer, AllPairs& result, const Task& task)
{
    const std::size_t size = order.size();
    const DistanceMatrices* matrices = result.matrices.get();
    const std::size_t rowsKept =
        rowsToKeep(order, size * (sizeof(Distance) + (matrices ? sizeof(VertexId) : 0)), matrices != nullptr,
                   task.threadCount());
    // Each run begins by making the rows above it, so runs are long.
    const std::size_t runs = std::min<std::size_t>(size / 256 + 1, 32 * std::size_t{task.threadCount()});
    std::vector<std::unique_ptr<Assembler<Distance>>> assemblers(task.threadCount());
    parallelFor(runs, task, [&](std::size_t run, unsigned thread) {
        auto& assembler = assemblers[thread];
        if (!assembler)
            assembler =
                std::make_unique<Assembler<Distance>>(order, shortcuts, rowsKept, matrices != nullptr);
        const auto first = static_cast<ContractionOrder::Rank>(size * run / runs);
        assembler->prepareFor(first);
        for (ContractionOrder::Rank rank = first; rank < size * (run + 1) / runs; ++rank) {
            task.throwIfStopped();
            const VertexId source = order.vertexAt(rank);
            const auto row = assembler->make(rank);
            result.rows[source] = totalsOf(row.distances, size);
            if (observer)
                observer->restored(source);
            if (matrices) {
                std::copy_n(row.distances, size, matrices->distanceRow<Distance>(source));
                std::copy_n(row.before, size, matrices->predecessorRow(source));
                freeCycles->mend(source, row.distances, matrices->predecessorRow(source));
            }
        }
    });
}

void addUpRows(const Graph& graph, const ArcCosts& costs, AllPairs& result)
{
    for (const RowTotals& row : result.rows) {
        result.reachablePairs += row.reached;
        result.sum += row.sum;
    }
    const auto farthestFrom = [&](VertexId vertex) { return result.rows[vertex].farthest; };
    result.centre = std::ranges::min(strongComponents(graph).largest(), {}, farthestFrom);
    const auto source = toId<VertexId>(static_cast<std::size_t>(
        std::ranges::max_element(result.rows, {}, &RowTotals::farthest) - result.rows.begin()));
    result.diameter = farthestFrom(source);
    Search search(graph.outgoing());
    search.start(source);
    search.settleWithin(unreachable, FixedCosts{costs});
    VertexId target{};
    while (!search.settled(target) || search.valueAt(target) != result.diameter)
        target = toId<VertexId>(toIndex(target) + 1);
    result.diameterEnds = {source, target};
    search.pathTo(graph, target, result.diameterArcs);
}

} // namespace

DistanceMatrices::DistanceMatrices(std::size_t size, bool wide)
    : wide_(wide), distances_(rawMemory(size * size * (wide ? 8 : 4))),
      predecessors_(rawMemory(size * size * sizeof(VertexId)))
{
    for (std::size_t row = 0; row < size; ++row)
        rowStarts_.push_back(row * size);
}

DistanceMatrices::DistanceMatrices(const ContractionOrder& order, bool wide)
    : DistanceMatrices(order.size(), wide)
{
    for (const VertexId vertex : rowStarts_.ids())
        rowStarts_[vertex] = order.rankOf(vertex) * order.size();
}

Cost DistanceMatrices::distance(VertexId from, VertexId to) const
{
    const auto read = [&]<class Distance>(const Distance* row) {
        return row[toIndex(to)] < noDistance<Distance> ? row[toIndex(to)] : unreachable;
    };
    return wide_ ? read(distanceRow<std::int64_t>(from)) : read(distanceRow<std::int32_t>(from));
}

std::vector<VertexId> DistanceMatrices::path(VertexId from, VertexId to) const
{
    std::vector<VertexId> vertices;
    if (distance(from, to) == unreachable)
        return vertices;
    for (VertexId vertex = to; vertex != noVertex; vertex = predecessor(from, vertex))
        vertices.push_back(vertex);
    std::ranges::reverse(vertices);
    return vertices;
}

double AllPairs::closeness(VertexId vertex) const
{
    const auto others = static_cast<double>(rows[vertex].reached - 1);
    return rows[vertex].sum > 0 ? others / static_cast<double>(rows.size() - 1) * others /
                                      static_cast<double>(rows[vertex].sum)
                                : 0;
}

AllPairs findAllPairs(const Graph& graph, const ArcCosts& costs, const AllPairsOptions& options,
                      const Task& task)
{
    AllPairs result;
    if (graph.vertexCount() == 0)
        return result;
    const ContractionOrder order(graph, options.limits, task, options.observer);
    const Shortcuts shortcuts(order, graph, costs, task, options.observer);
    const bool wide = shortcuts.distanceBound() >= noDistance<std::int32_t>;
    result.rows.resize(graph.vertexCount());
    result.coreSize = order.coreSize();
    result.edgesWithShortcuts = order.edgeCount();
    result.matrixBytes = DistanceMatrices::bytesFor(graph.vertexCount(), wide);
    std::optional<FreeCycles> freeCycles;
    if (result.matrixBytes <= options.storeWithinBytes) {
        result.matrices = std::make_shared<DistanceMatrices>(order, wide);
        freeCycles.emplace(graph, costs);
    }
    (wide ? assembleAll<std::int64_t> : assembleAll<std::int32_t>)(order, shortcuts,
                                                                   freeCycles ? &*freeCycles : nullptr,
                                                                   options.observer, result, task);
    addUpRows(graph, costs, result);
    return result;
}

std::vector<ArcId> cheapestArcsAlong(const Graph& graph, const ArcCosts& costs,
                                     std::span<const VertexId> path)
{
    std::vector<ArcId> arcs;
    for (std::size_t step = 1; step < path.size(); ++step) {
        const auto costOf = [&](Link link) {
            return link.neighbour == path[step] ? costs[link.arc] : unreachable;
        };
        arcs.push_back(std::ranges::min(graph.outgoing()[path[step - 1]], {}, costOf).arc);
    }
    return arcs;
}

} // namespace wayfront
