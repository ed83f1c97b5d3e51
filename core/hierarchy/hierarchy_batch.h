#pragma once

#include "core/hierarchy/hub_labels.h"

namespace wayfront {

/// Many queries of a Hierarchy at once, on one thread. It walks the elimination tree from source to source
/// and from target to target, so queries share the work for the ancestors that they share. Each answer
/// depends on its own query alone.
class HierarchyBatch {
public:
    /// More queries than this gain little, and take memory.
    static constexpr std::size_t usualSize = 20'000;

    struct Answer {
        /// `unreachable` if no path costs less than the query's bound.
        Cost cost = unreachable;
        /// The places of the path's ends among those of the query.
        std::uint32_t source = 0;
        std::uint32_t target = 0;
        /// For `shortcutsOf`.
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };

    /// Forgets all queries, and keeps their memory for those of a hierarchy, which must outlive them.
    void begin(const Hierarchy& hierarchy);
    /// Asks for the best path between any source and any target. Its shortcuts and its ends are found only if
    /// it costs less than `wantedBelow`.
    void add(std::span<const PathEnd> sources, std::span<const PathEnd> targets, Cost bound = unreachable,
             Cost wantedBelow = unreachable);
    /// `task` is asked only whether to stop.
    void run(const Task& task);

    /// By the order in which they were added.
    const Answer& answerTo(std::size_t query) const { return answers_[query]; }
    /// In the order that they are driven.
    std::span<const ShortcutId> shortcutsOf(const Answer& answer) const
    {
        return std::span(shortcuts_).subspan(answer.first, answer.count);
    }
    /// The ancestors of the ends of all queries, which a search for each alone would have climbed through.
    std::uint64_t climbedCount() const { return climbed_; }

private:
    using Rank = ContractionOrder::Rank;

    struct End {
        Cost cost;
        Rank rank;
    };

    /// The part of a query that lies between one group of sources and one of targets.
    struct Pairing {
        Cost bound;
        Cost wantedBelow;
        std::uint32_t query;
        /// By slope: the deepest end, and where the query's ends begin in `ends_`. Then where they end.
        std::array<Rank, 2> deepest;
        std::array<std::uint32_t, 3> ends;
    };

    template <class Distance>
    class Passes;

    void runOneByOne(const Task& task);

    const Hierarchy* hierarchy_ = nullptr;
    std::vector<End> ends_;
    std::vector<Pairing> pairings_;
    std::vector<Answer> answers_;
    std::vector<ShortcutId> shortcuts_;
    std::array<std::vector<Rank>, 2> groups_;
    /// The tops of the sources' labels.
    std::tuple<LargeVector<HubLabels<std::uint32_t>::Block>, LargeVector<HubLabels<Cost>::Block>> kept_;
    std::uint64_t climbed_ = 0;
};

} // namespace wayfront
