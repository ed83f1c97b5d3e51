#include "find_bicliques.h"

#include "core/graph/simple_graph.h"
#include "core/support/core_text.h"

#include <algorithm>
#include <array>
#include <bit>
#include <deque>
#include <numeric>
#include <stdexcept>

namespace wayfront {
namespace {

using Word = std::uint64_t;
using Bits = std::vector<Word>;

template <class Visit>
void forEachBit(const Bits& bits, Visit visit)
{
    for (std::size_t word = 0; word < bits.size(); ++word) {
        for (Word left = bits[word]; left != 0; left &= left - 1)
            visit(word * 64 + static_cast<std::size_t>(std::countr_zero(left)));
    }
}

void flipBit(Word* bits, std::size_t index)
{
    bits[index / 64] ^= Word{1} << (index % 64);
}

std::size_t commonBits(const Bits& a, const Word* b)
{
    std::size_t count = 0;
    for (std::size_t word = 0; word < a.size(); ++word)
        count += static_cast<std::size_t>(std::popcount(a[word] & b[word]));
    return count;
}

/// Finds the bicliques whose sides have the two ends of an edge as their least vertices.
///
/// Every other member is a neighbour of just one of those ends, and so is every vertex that could be added.
/// Two such candidates fit together if they are on one side and not adjacent, or on opposite sides and
/// adjacent. So the bicliques are the maximal sets that fit, which Bron and Kerbosch's search lists without
/// trying subsets.
class BicliqueSearch {
public:
    BicliqueSearch(const Neighbours& neighbours, std::size_t limit, Task task,
                   const BicliqueObserver& observer)
        : observer_(observer), neighbours_(neighbours), limit_(limit), task_(std::move(task)),
          localOf_(neighbours.size(), absent)
    {
    }

    void operator()(std::uint32_t anchor, SidePairs& results)
    {
        found_.clear();
        for (const VertexId partner : neighbours_[toId<VertexId>(anchor)]) {
            task_.throwIfStopped();
            if (found_.size() <= limit_)
                searchEdge(toId<VertexId>(anchor), partner);
        }
        order_.resize(found_.size());
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::sort(order_, [this](std::size_t a, std::size_t b) {
            const bool sameFirst = std::ranges::equal(found_.first(a), found_.first(b));
            return std::ranges::lexicographical_compare(sameFirst ? found_.second(a) : found_.first(a),
                                                        sameFirst ? found_.second(b) : found_.first(b));
        });
        for (const std::size_t index : order_)
            results.add(found_.first(index), found_.second(index));
    }

private:
    static constexpr std::uint32_t absent = std::numeric_limits<std::uint32_t>::max();

    struct Level {
        /// What may still be added, and what could be but would repeat another search.
        Bits open;
        Bits closed;
        Bits branches;
    };

    bool onSecondSide(std::size_t local) const { return local >= firstSideCount_; }
    bool isOpen(std::size_t local) const
    {
        return toIndex(locals_[local]) > sides_[onSecondSide(local)].front();
    }
    const Word* fitsWith(std::size_t local) const { return &fits_[local * words_]; }

    void searchEdge(VertexId anchor, VertexId partner)
    {
        sides_[0].assign(1, toIndex(anchor));
        sides_[1].assign(1, toIndex(partner));
        locals_.clear();
        for (const auto& [own, other] : {std::pair(anchor, partner), std::pair(partner, anchor)}) {
            firstSideCount_ = locals_.size();
            std::ranges::set_difference(neighbours_[other], neighbours_[own], std::back_inserter(locals_));
            locals_.erase(std::find(locals_.begin() + static_cast<std::ptrdiff_t>(firstSideCount_),
                                    locals_.end(), own));
        }
        for (std::uint32_t local = 0; local < locals_.size(); ++local)
            localOf_[locals_[local]] = local;
        if (!closedVertexFitsAll()) {
            tabulate();
            expand(0);
        }
        for (const VertexId vertex : locals_)
            localOf_[vertex] = absent;
    }

    /// Then nothing found here would be maximal. This spares most edges of a hub the table of its neighbours.
    bool closedVertexFitsAll() const
    {
        std::array<std::size_t, 2> open{};
        for (std::size_t local = 0; local < locals_.size(); ++local)
            open[onSecondSide(local)] += isOpen(local);
        for (std::size_t local = 0; local < locals_.size(); ++local) {
            if (isOpen(local))
                continue;
            std::array<std::size_t, 2> adjacent{};
            for (const VertexId other : neighbours_[locals_[local]]) {
                if (localOf_[other] != absent)
                    adjacent[onSecondSide(localOf_[other])] += isOpen(localOf_[other]);
            }
            if (adjacent[onSecondSide(local)] == 0 &&
                adjacent[!onSecondSide(local)] == open[!onSecondSide(local)])
                return true;
        }
        return false;
    }

    void tabulate()
    {
        if (locals_.size() > 40'000)
            throw CoreError<std::length_error>(
                CoreText::tr("a vertex has more neighbours than the limit of 40000 for bicliques"));
        words_ = locals_.size() / 64 + 1;
        Level& top = levelAt(0);
        for (Bits* bits : {&top.open, &top.closed, &sideBits_[0], &sideBits_[1]})
            bits->assign(words_, 0);
        for (std::size_t local = 0; local < locals_.size(); ++local) {
            flipBit((isOpen(local) ? top.open : top.closed).data(), local);
            flipBit(sideBits_[onSecondSide(local)].data(), local);
        }
        fits_.resize(locals_.size() * words_);
        for (std::size_t local = 0; local < locals_.size(); ++local) {
            Word* row = &fits_[local * words_];
            std::ranges::copy(sideBits_[onSecondSide(local)], row);
            flipBit(row, local);
            for (const VertexId other : neighbours_[locals_[local]]) {
                if (localOf_[other] != absent)
                    flipBit(row, localOf_[other]);
            }
        }
    }

    Level& levelAt(std::size_t depth)
    {
        return depth < levels_.size() ? levels_[depth] : levels_.emplace_back();
    }

    void take(std::size_t local, const Level& from, Level& into)
    {
        sides_[onSecondSide(local)].push_back(toIndex(locals_[local]));
        into.open.resize(words_);
        into.closed.resize(words_);
        for (std::size_t word = 0; word < words_; ++word) {
            into.open[word] = from.open[word] & fitsWith(local)[word];
            into.closed[word] = from.closed[word] & fitsWith(local)[word];
        }
    }

    void expand(std::size_t depth)
    {
        Level& level = levelAt(depth);
        if (++steps_ % 4096 == 0)
            task_.throwIfStopped();
        // One that fits all the others is in every result, and needs no branch.
        std::size_t openCount = commonBits(level.open, level.open.data());
        level.branches = level.open;
        forEachBit(level.branches, [&](std::size_t local) {
            if (commonBits(level.open, fitsWith(local)) + 1 == openCount) {
                take(local, level, level);
                --openCount;
            }
        });
        if (sides_[0].size() > sides_[1].size() + commonBits(level.open, sideBits_[1].data()))
            return;
        if (openCount == 0) {
            if (commonBits(level.closed, level.closed.data()) == 0)
                report();
            return;
        }

        std::pair<std::size_t, std::size_t> pivot{0, 0};
        for (const Bits* bits : {&level.open, &level.closed})
            forEachBit(*bits, [&](std::size_t local) {
                pivot = std::max(pivot, {commonBits(level.open, fitsWith(local)), local});
            });
        for (std::size_t word = 0; word < words_; ++word)
            level.branches[word] = level.open[word] & ~fitsWith(pivot.second)[word];
        const std::array sizes{sides_[0].size(), sides_[1].size()};
        forEachBit(level.branches, [&](std::size_t local) {
            if (found_.size() > limit_)
                return;
            take(local, level, levelAt(depth + 1));
            expand(depth + 1);
            sides_[0].resize(sizes[0]);
            sides_[1].resize(sizes[1]);
            flipBit(level.open.data(), local);
            flipBit(level.closed.data(), local);
        });
    }

    void report()
    {
        if (sides_[0].size() == sides_[1].size() && sides_[0].front() > sides_[1].front())
            return;
        sorted_ = sides_;
        std::ranges::sort(sorted_[0]);
        std::ranges::sort(sorted_[1]);
        found_.add(sorted_[0], sorted_[1]);
        if (observer_)
            observer_({sorted_[0], sorted_[1], std::span(locals_).first(firstSideCount_),
                       std::span(locals_).subspan(firstSideCount_)});
    }

    const BicliqueObserver& observer_;
    const Neighbours& neighbours_;
    std::size_t limit_;
    Task task_;
    std::size_t steps_ = 0;
    SidePairs found_;
    std::vector<std::size_t> order_;

    std::array<std::vector<std::uint32_t>, 2> sides_;
    std::array<std::vector<std::uint32_t>, 2> sorted_;
    /// The candidates, those for the first side first.
    std::vector<VertexId> locals_;
    std::size_t firstSideCount_ = 0;
    IdVector<VertexId, std::uint32_t> localOf_;
    std::size_t words_ = 0;
    std::array<Bits, 2> sideBits_;
    Bits fits_;
    std::deque<Level> levels_;
};

} // namespace

Enumerated findBicliques(const Graph& graph, const SideSink& sink, std::size_t limit, const Task& task,
                         const BicliqueObserver& observer)
{
    const Neighbours neighbours = neighboursOf(graph);
    return enumerateByAnchor(
        graph.vertexCount(), limit,
        [&] { return BicliqueSearch(neighbours, limit, task.silent(), observer); }, sink, task);
}

} // namespace wayfront
