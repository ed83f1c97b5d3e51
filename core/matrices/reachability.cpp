#include "reachability.h"

#include "core/graph/hypergraph.h"
#include "core/matrices/memory_limit.h"
#include "core/matrices/row_kernels.h"
#include "core/support/core_text.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <numeric>
#include <stdexcept>

namespace wayfront {
namespace {

/// From R and its transpose. One that reaches another reaches more vertices, which gives their order.
Components componentsOfMatrix(const BitMatrix& bits, std::size_t size)
{
    std::vector<std::pair<std::size_t, std::uint32_t>> byReach;
    byReach.reserve(size);
    for (std::uint32_t vertex = 0; vertex < size; ++vertex)
        byReach.emplace_back(size - countBits(bits.row(vertex), bits.words()), vertex);
    std::ranges::sort(byReach);

    constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
    Components components{IdVector<VertexId, std::uint32_t>(size, none), {}};
    for (const auto& [missed, first] : byReach) {
        if (components.of[toId<VertexId>(first)] != none)
            continue;
        components.sizes.push_back(0);
        for (std::size_t other = first; other < size; ++other) {
            if (bits.test(first, other) && bits.test(other, first)) {
                components.of[toId<VertexId>(other)] = static_cast<std::uint32_t>(components.count() - 1);
                ++components.sizes.back();
            }
        }
    }
    return components;
}

} // namespace

IndexLists successorsOf(const Graph& graph, const Components& strong)
{
    IndexLists successors(strong.count());
    for (const VertexId vertex : graph.vertexIds()) {
        for (const Link link : graph.outgoing()[vertex]) {
            if (strong.of[vertex] != strong.of[link.neighbour])
                successors[strong.of[vertex]].push_back(strong.of[link.neighbour]);
        }
    }
    for (std::vector<std::uint32_t>& list : successors) {
        std::ranges::sort(list);
        list.erase(std::unique(list.begin(), list.end()), list.end());
    }
    return successors;
}

Reachability reachBySquaring(const Graph& graph, std::size_t withinBytes, const Task& task,
                             const std::function<void(const BitMatrix&)>& onRound)
{
    const std::size_t size = graph.vertexCount();
    Reachability result{.matrixBytes = BitMatrix::bytesFor(size, size)};
    if (3 * result.matrixBytes > withinBytes)
        throw CoreError<std::length_error>(
            CoreText::tr("storing the rows for squaring needs %1, and the limit is %2")
                .arg(sizeText(3 * result.matrixBytes))
                .arg(sizeText(withinBytes)));
    BitMatrix earlier(size, size);
    BitMatrix now(size, size);
    for (const VertexId vertex : graph.vertexIds()) {
        result.rowOf.push_back(toIndex(vertex));
        earlier.set(toIndex(vertex), toIndex(vertex));
        now.set(toIndex(vertex), toIndex(vertex));
        for (const Link link : graph.outgoing()[vertex])
            now.set(toIndex(vertex), toIndex(link.neighbour));
    }

    BitMatrix next(size, size);
    const std::size_t words = now.words();
    const auto mostRounds = static_cast<double>(std::bit_width(size) + 1);
    for (std::atomic<bool> changed = true; changed.exchange(false); result.rounds += changed) {
        if (onRound)
            onRound(now);
        const auto done = static_cast<double>(result.rounds);
        parallelFor(
            size, task.stage(done / mostRounds, (done + 1) / mostRounds), [&](std::size_t vertex, unsigned) {
                std::uint64_t* row = next.row(vertex);
                std::copy_n(now.row(vertex), words, row);
                // Only the rows named since the last round can add anything.
                for (std::size_t word = 0; word < words; ++word) {
                    for (std::uint64_t fresh = now.row(vertex)[word] & ~earlier.row(vertex)[word]; fresh != 0;
                         fresh &= fresh - 1)
                        uniteBits(row, now.row(word * 64 + static_cast<std::size_t>(std::countr_zero(fresh))),
                                  words);
                }
                if (!std::equal(row, row + words, now.row(vertex)))
                    changed = true;
            });
        std::swap(earlier, now);
        std::swap(now, next);
    }

    for (std::size_t vertex = 0; vertex < size; ++vertex)
        result.pairs += countBits(now.row(vertex), words);
    result.columnOf = result.rowOf;
    result.strong = componentsOfMatrix(now, size);
    result.bits = std::move(now);
    return result;
}

Reachability reachByCondensation(const Graph& graph, std::size_t storeWithinBytes, const Task& task)
{
    Reachability result{.strong = strongComponents(graph)};
    const Components& strong = result.strong;
    const IndexLists successors = successorsOf(graph, strong);
    // Columns go by component, so a band of them concerns only the components up to its last.
    std::vector<std::uint32_t> firstColumn(strong.count() + 1);
    std::partial_sum(strong.sizes.begin(), strong.sizes.end(), firstColumn.begin() + 1);
    std::vector<std::uint32_t> nextColumn = firstColumn;
    for (const std::uint32_t component : strong.of)
        result.columnOf.push_back(nextColumn[component]++);
    result.rowOf = strong.of;
    result.matrixBytes = BitMatrix::bytesFor(strong.count(), graph.vertexCount());
    if (result.matrixBytes <= storeWithinBytes)
        result.bits = BitMatrix(strong.count(), graph.vertexCount());

    constexpr std::size_t bandColumns = 1024;
    std::atomic<std::uint64_t> pairs = 0;
    parallelFor(
        (graph.vertexCount() + bandColumns - 1) / bandColumns, task, [&](std::size_t index, unsigned) {
            const std::size_t first = index * bandColumns;
            const std::size_t end = std::min(first + bandColumns, graph.vertexCount());
            const auto concerned =
                static_cast<std::size_t>(std::ranges::lower_bound(firstColumn, end) - firstColumn.begin());
            BitMatrix band(concerned, end - first);
            std::uint64_t found = 0;
            for (std::size_t component = concerned; component-- > 0;) {
                for (std::size_t column = std::max<std::size_t>(first, firstColumn[component]);
                     column < std::min<std::size_t>(end, firstColumn[component + 1]); ++column)
                    band.set(component, column - first);
                for (const std::uint32_t successor : successors[component]) {
                    if (successor < concerned)
                        uniteBits(band.row(component), band.row(successor), band.words());
                }
                found += strong.sizes[component] * countBits(band.row(component), band.words());
                if (!result.bits.empty())
                    std::copy_n(band.row(component), band.words(), result.bits.row(component) + first / 64);
            }
            pairs += found;
        });
    result.pairs = pairs;
    return result;
}

} // namespace wayfront
