#include "core/matrices/row_kernels.h"
#include "core/matrices/street_pairs.h"
#include "core/support/parallel.h"

#include <atomic>
#include <numeric>

namespace wayfront {
namespace {

/// For each junction, the strong components in which its routes begin, and those in which routes to it end.
struct JunctionComponents {
    JunctionComponents(const SearchGraph& streets, const Components& strong)
    {
        TripEnds ends;
        for (const VertexId junction : streets.turns().plain().vertexIds()) {
            streets.findEnds({junction}, {junction}, ends);
            for (const auto& [terminals, lists] : {std::pair(&ends.starts, &starts), {&ends.goals, &goals}}) {
                std::vector<std::uint32_t>& list = lists->emplace_back();
                for (const Terminal& terminal : *terminals)
                    list.push_back(strong.of[terminal.vertex]);
                std::ranges::sort(list);
                list.erase(std::unique(list.begin(), list.end()), list.end());
            }
        }
    }

    IndexLists starts;
    IndexLists goals;
};

Components gatheredByJunction(const SearchGraph& streets, const Components& strong,
                              const JunctionComponents& at)
{
    // Each junction gets the number of its component, and those in none are told apart by their own.
    constexpr auto shared = noVertex;
    std::vector<std::pair<std::uint32_t, VertexId>> keys;
    for (const VertexId junction : streets.turns().plain().vertexIds()) {
        const std::vector<std::uint32_t>& starts = at.starts[toIndex(junction)];
        const std::vector<std::uint32_t>& goals = at.goals[toIndex(junction)];
        keys.emplace_back(!goals.empty() ? goals.back() : !starts.empty() ? starts.front() : 0, junction);
        for (const std::uint32_t component : goals) {
            if (std::ranges::binary_search(starts, component) &&
                (keys.back().second != shared || strong.sizes[component] > strong.sizes[keys.back().first]))
                keys.back() = {component, shared};
        }
    }
    if (const std::vector<VertexId> largest = strong.largest(); !largest.empty()) {
        for (const VertexId junction : streets.largestComponent())
            keys[toIndex(junction)] = {strong.of[largest.front()], shared};
    }

    auto distinct = keys;
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    Components result{{}, std::vector<std::uint32_t>(distinct.size())};
    for (const auto& key : keys) {
        result.of.push_back(
            static_cast<std::uint32_t>(std::ranges::lower_bound(distinct, key) - distinct.begin()));
        ++result.sizes[result.of.back()];
    }
    return result;
}

} // namespace

IdVector<VertexId, bool> junctionsReached(const SearchGraph& streets, VertexId junction, bool forward)
{
    TripEnds ends;
    streets.findEnds({junction}, {junction}, ends);
    std::vector<VertexId> origins;
    for (const Terminal& terminal : forward ? ends.starts : ends.goals)
        origins.push_back(terminal.vertex);
    const auto vertices =
        reachedFrom(forward ? streets.graph().outgoing() : streets.graph().incoming(), origins);

    IdVector<VertexId, bool> reached;
    for (const VertexId other : streets.turns().plain().vertexIds()) {
        streets.findEnds({other}, {other}, ends);
        reached.push_back(other == junction ||
                          std::ranges::any_of(forward ? ends.goals : ends.starts,
                                              [&](const Terminal& end) { return vertices[end.vertex]; }));
    }
    return reached;
}

Components strongComponents(const SearchGraph& streets)
{
    const Components strong = strongComponents(streets.graph());
    return streets.isPlain() ? strong : gatheredByJunction(streets, strong, {streets, strong});
}

Reachability reachByCondensation(const SearchGraph& streets, std::size_t storeWithinBytes, const Task& task)
{
    if (streets.isPlain())
        return reachByCondensation(streets.graph(), storeWithinBytes, task);
    const Components strong = strongComponents(streets.graph());
    const IndexLists successors = successorsOf(streets.graph(), strong);
    const JunctionComponents at(streets, strong);
    const std::size_t size = at.starts.size();
    Reachability result{.strong = gatheredByJunction(streets, strong, at)};

    // Junctions share a row if they begin in the same components, and are themselves reached from one of
    // them.
    struct Row {
        std::size_t first;
        std::uint64_t junctions = 0;
    };
    std::vector<Row> rows;
    std::map<std::vector<std::uint32_t>, std::uint32_t> sharedRows;
    for (std::size_t junction = 0; junction < size; ++junction) {
        auto row = static_cast<std::uint32_t>(rows.size());
        if (std::ranges::find_first_of(at.starts[junction], at.goals[junction]) != at.starts[junction].end())
            row = sharedRows.try_emplace(at.starts[junction], row).first->second;
        if (row == rows.size())
            rows.push_back({junction});
        ++rows[row].junctions;
        result.rowOf.push_back(row);
    }
    result.columnOf.resize(size);
    std::iota(result.columnOf.begin(), result.columnOf.end(), 0U);
    result.matrixBytes = BitMatrix::bytesFor(rows.size(), size);
    if (result.matrixBytes <= storeWithinBytes)
        result.bits = BitMatrix(rows.size(), size);

    constexpr std::size_t bandColumns = 1024;
    std::atomic<std::uint64_t> pairs = 0;
    parallelFor((size + bandColumns - 1) / bandColumns, task, [&](std::size_t index, unsigned) {
        const std::size_t first = index * bandColumns;
        const std::size_t end = std::min(first + bandColumns, size);
        BitMatrix band(strong.count(), end - first);
        for (std::size_t junction = first; junction < end; ++junction) {
            for (const std::uint32_t component : at.goals[junction])
                band.set(component, junction - first);
        }
        for (std::size_t component = strong.count(); component-- > 0;) {
            for (const std::uint32_t successor : successors[component])
                uniteBits(band.row(component), band.row(successor), band.words());
        }
        BitMatrix line(1, end - first);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            std::fill_n(line.row(0), line.words(), 0);
            for (const std::uint32_t component : at.starts[rows[row].first])
                uniteBits(line.row(0), band.row(component), band.words());
            if (rows[row].first >= first && rows[row].first < end)
                line.set(0, rows[row].first - first);
            pairs += rows[row].junctions * countBits(line.row(0), line.words());
            if (!result.bits.empty())
                std::copy_n(line.row(0), line.words(), result.bits.row(row) + first / 64);
        }
    });
    result.pairs = pairs;
    return result;
}

} // namespace wayfront
