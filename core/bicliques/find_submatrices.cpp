#include "find_submatrices.h"

#include "core/graph/network.h"
#include "core/support/core_text.h"

#include <deque>
#include <stdexcept>
#include <utility>

namespace wayfront {
namespace {

using Indices = std::vector<std::uint32_t>;

double subsetsOf(const IndexLists& lists)
{
    double subsets = 0;
    for (const Indices& list : lists)
        subsets += std::ldexp(1.0, static_cast<int>(std::min<std::size_t>(list.size(), 200)));
    return subsets;
}

/// Grows sets of members, one greater member at a time, each with the lists that hold all of it. A set is
/// maximal when those lists have nothing else in common. Only the members that occur in them are ever tried.
class SubmatrixSearch {
public:
    struct Input {
        const IndexLists& lists;
        const IndexLists& listsOfMember;
        /// Close-by-One takes in what the lists have in common at once. HFindMCS visits every subset.
        bool jumpToClosure;
        bool membersAreRows;
        std::size_t limit;
        Task task;
        const SubmatrixObserver& observer;
    };

    explicit SubmatrixSearch(const Input& input)
        : input_(input), inSet_(input.listsOfMember.size()), counts_(input.listsOfMember.size())
    {
    }

    void operator()(std::uint32_t anchor, SidePairs& results)
    {
        results_ = &results;
        stopAt_ = results.size() + input_.limit;
        if (!input_.listsOfMember[anchor].empty())
            visit(anchor, input_.listsOfMember[anchor], 0);
    }

private:
    struct Level {
        Indices members;
        /// The lists that hold each of those members, one member after another.
        Indices holders;
        std::vector<std::size_t> ends;
    };

    void add(std::uint32_t member)
    {
        set_.push_back(member);
        inSet_[member] = true;
    }

    /// Whether all the lists hold some lesser member that the set lacks.
    bool missesEarlierMember(std::uint32_t added, Side holders) const
    {
        for (const std::uint32_t member : input_.lists[holders.front()]) {
            if (member >= added)
                return false;
            if (!inSet_[member] && std::ranges::all_of(holders, [&](std::uint32_t list) {
                    return std::ranges::binary_search(input_.lists[list], member);
                }))
                return true;
        }
        return false;
    }

    template <class Visit>
    void forLaterMembers(std::uint32_t added, Side holders, Visit visit) const
    {
        for (const std::uint32_t list : holders) {
            const Indices& members = input_.lists[list];
            for (std::size_t place = members.size(); members[--place] != added;) {
                if (!inSet_[members[place]])
                    visit(members[place], list);
            }
        }
    }

    /// Sorts the lists by the later members that they hold. Returns whether some member is in all of them.
    bool deal(std::uint32_t added, Side holders, Level& level)
    {
        level.members.clear();
        level.ends.clear();
        forLaterMembers(added, holders, [&](std::uint32_t member, std::uint32_t) {
            if (counts_[member]++ == 0)
                level.members.push_back(member);
        });
        std::ranges::sort(level.members);
        bool common = false;
        std::size_t total = 0;
        for (const std::uint32_t member : level.members) {
            common = common || counts_[member] == holders.size();
            total += std::exchange(counts_[member], total);
            level.ends.push_back(total);
        }
        level.holders.resize(total);
        forLaterMembers(added, holders, [&](std::uint32_t member, std::uint32_t list) {
            level.holders[counts_[member]++] = list;
        });
        for (const std::uint32_t member : level.members)
            counts_[member] = 0;
        return common;
    }

    void visit(std::uint32_t added, Side holders, std::size_t depth)
    {
        if (++steps_ % 1024 == 0)
            input_.task.throwIfStopped();
        const bool repeat = missesEarlierMember(added, holders);
        if (repeat && input_.jumpToClosure)
            return;
        const std::size_t sizeBefore = set_.size();
        add(added);
        Level& level = depth < levels_.size() ? levels_[depth] : levels_.emplace_back();
        const bool incomplete = deal(added, holders, level);
        const auto holdersOf = [&level](std::size_t index) {
            return Side(level.holders)
                .first(level.ends[index])
                .subspan(index == 0 ? 0 : level.ends[index - 1]);
        };
        for (std::size_t index = 0; input_.jumpToClosure && index < level.members.size(); ++index) {
            if (holdersOf(index).size() == holders.size())
                add(level.members[index]);
        }
        const bool maximal = input_.jumpToClosure || (!repeat && !incomplete);
        if (input_.observer)
            input_.observer(set_, holders, maximal);
        if (maximal) {
            sorted_ = set_;
            std::ranges::sort(sorted_);
            results_->add(input_.membersAreRows ? Side(sorted_) : holders,
                          input_.membersAreRows ? holders : Side(sorted_));
        }
        for (std::size_t index = 0; index < level.members.size() && results_->size() <= stopAt_; ++index) {
            if (!inSet_[level.members[index]])
                visit(level.members[index], holdersOf(index), depth + 1);
        }
        for (; set_.size() > sizeBefore; set_.pop_back())
            inSet_[set_.back()] = false;
    }

    const Input& input_;
    Indices set_;
    Indices sorted_;
    std::vector<char> inSet_;
    std::vector<std::size_t> counts_;
    std::deque<Level> levels_;
    SidePairs* results_ = nullptr;
    std::size_t stopAt_ = 0;
    std::size_t steps_ = 0;
};

SubmatrixMethod methodFor(const IndexLists& columns, const IndexLists& rows)
{
    double ones = 0;
    for (const Indices& column : columns)
        ones += static_cast<double>(column.size());
    return std::min(subsetsOf(columns), subsetsOf(rows)) <= 32 * ones + 1e4 ? SubmatrixMethod::hFindMcs
                                                                            : SubmatrixMethod::closeByOne;
}

} // namespace

SubmatrixMethod chooseSubmatrixMethod(const Hypergraph& hypergraph)
{
    return methodFor(hypergraph.edges, transposed(hypergraph.edges, hypergraph.vertexLabels.size()));
}

Enumerated findSubmatrices(const Hypergraph& hypergraph, SubmatrixMethod method, const SideSink& sink,
                           std::size_t limit, const Task& task, const SubmatrixObserver& observer)
{
    const IndexLists& columns = hypergraph.edges;
    const IndexLists rows = transposed(columns, hypergraph.vertexLabels.size());
    if (method == SubmatrixMethod::automatic)
        method = methodFor(columns, rows);
    const bool closeByOne = method == SubmatrixMethod::closeByOne;
    if (!closeByOne && std::min(subsetsOf(columns), subsetsOf(rows)) > 0x1p32)
        throw CoreError<std::length_error>(CoreText::tr("hyperedges are too large for HFindMCS, which would "
                                                        "try more than 2^32 subsets; use Close-by-One"));

    const bool membersAreRows =
        observer || (closeByOne ? rows.size() <= columns.size() : subsetsOf(columns) <= subsetsOf(rows));
    const SubmatrixSearch::Input input{membersAreRows ? columns : rows,
                                       membersAreRows ? rows : columns,
                                       closeByOne,
                                       membersAreRows,
                                       limit,
                                       task.silent(),
                                       observer};
    return enumerateByAnchor(
        input.listsOfMember.size(), limit, [&] { return SubmatrixSearch(input); }, sink, task);
}

Hypergraph adjacencyOf(const Network& network, const Graph& graph)
{
    Hypergraph matrix{network.labels, network.labels, IndexLists(graph.vertexCount())};
    // Arcs are numbered by tail, so each column comes out in order.
    for (const ArcId id : graph.arcIds()) {
        Indices& column = matrix.edges[toIndex(graph.arc(id).head)];
        if (column.empty() || column.back() != toIndex(graph.arc(id).tail))
            column.push_back(toIndex(graph.arc(id).tail));
    }
    return matrix;
}

} // namespace wayfront
