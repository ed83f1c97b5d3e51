#include "hierarchy_batch.h"

#include "core/hierarchy/hierarchy_search.h"
#include "core/support/key_sort.h"
#include "core/support/vector_clones.h"

namespace wayfront {

/// Three walks over the tree. The first keeps the top of each source's label. The second meets it with the
/// target's, and reads the way down. The third reads the way up.
template <class Distance>
class HierarchyBatch::Passes {
public:
    Passes(HierarchyBatch& batch, std::span<const Pairing> pairings, const Task& task)
        : batch_(batch), order_(*batch.hierarchy_->order()), pairings_(pairings), task_(task),
          meetings_(pairings.size()), kept_(std::get<LargeVector<Block>>(batch.kept_))
    {
    }

    /// Returns the pairings that have no path, or one too dear for the type.
    std::vector<Pairing> run()
    {
        if (const std::exception_ptr failure = walk())
            std::rethrow_exception(failure);
        std::vector<Pairing> unsolved;
        for (std::size_t index = 0; index < pairings_.size(); ++index) {
            if (meetings_[index].cost == Labels::none && meetings_[index].shared > 0)
                unsolved.push_back(pairings_[index]);
        }
        return unsolved;
    }

private:
    using Labels = HubLabels<Distance>;
    using Block = typename Labels::Block;
    using Start = typename Labels::Start;

    struct Meeting {
        /// The ancestors that both ends have.
        std::uint32_t shared = 0;
        std::uint32_t firstBlock = 0;
        Distance cost = Labels::none;
        std::uint32_t hub = 0;
        std::uint32_t target = 0;
        /// In `waysDown_`.
        std::uint32_t first = 0;
        std::uint32_t end = 0;
    };

    WAYFRONT_VECTOR_CLONES std::exception_ptr walk() noexcept
    {
        try {
            const std::vector<std::uint64_t> bySource = sortedBy(Slope::up);
            keepSourceLabels(bySource);
            meetTargetLabels(sortedBy(Slope::down));
            readWaysUp(bySource);
        } catch (...) {
            return std::current_exception();
        }
        return nullptr;
    }

    /// The low half of each is the place of a pairing.
    std::vector<std::uint64_t> sortedBy(Slope slope) const
    {
        std::vector<std::uint64_t> keys(pairings_.size());
        for (std::size_t index = 0; index < keys.size(); ++index)
            keys[index] =
                std::uint64_t{pairings_[index].deepest[static_cast<std::size_t>(slope)]} << 32U | index;
        sortByHighHalf(keys);
        return keys;
    }

    /// To the ends of the pairing with a key of the order. Most of the time would go to waiting for memory,
    /// so that of the next few is asked for.
    void moveTo(Labels& labels, std::span<const std::uint64_t> order, const std::uint64_t& key, Slope slope)
    {
        task_.throwIfStopped();
        const auto side = static_cast<std::size_t>(slope);
        const std::uint64_t soon = (&key)[std::min<std::ptrdiff_t>(&order.back() - &key, 3)];
        const std::uint64_t later = (&key)[std::min<std::ptrdiff_t>(&order.back() - &key, 6)];
        labels.expect(static_cast<Rank>(soon >> 32U), static_cast<Rank>(later >> 32U));
        prefetch(&pairings_[static_cast<std::uint32_t>(later)]);
        prefetch(&meetings_[static_cast<std::uint32_t>(later)]);
        prefetch(&batch_.ends_[pairings_[static_cast<std::uint32_t>(soon)].ends[side]]);
        if (const Meeting& next = meetings_[static_cast<std::uint32_t>(soon)]; slope == Slope::down) {
            const auto* first = reinterpret_cast<const char*>(kept_.data() + next.firstBlock);
            for (std::size_t byte = 0; byte < next.shared * sizeof(Distance); byte += 64)
                prefetch(first + byte);
        } else {
            prefetch(waysDown_.data() + next.first);
        }

        const Pairing& pairing = pairings_[static_cast<std::uint32_t>(key)];
        labels.moveTo(pairing.deepest[side]);
        starts_.clear();
        for (std::uint32_t index = pairing.ends[side]; index < pairing.ends[side + 1]; ++index) {
            const End& end = batch_.ends_[index];
            if (order_.isAbove(end.rank, pairing.deepest[side]))
                starts_.push_back({index - pairing.ends[side],
                                   static_cast<std::uint32_t>(order_.depthOf(end.rank)),
                                   Labels::narrowed(end.cost)});
        }
    }

    WAYFRONT_INTO_CLONES void findLabel(const Labels& labels, std::size_t block, Block& least) const
    {
        least.costs.fill(Labels::none);
        for (const Start& start : starts_) {
            if (start.depth >= block * Labels::lanes)
                labels.lower(least, block, start.depth, start.cost);
        }
    }

    WAYFRONT_INTO_CLONES void keepSourceLabels(std::span<const std::uint64_t> order)
    {
        Labels labels(*batch_.hierarchy_, Slope::up);
        kept_.clear();
        kept_.reserve(5 * order.size());
        for (const std::uint64_t& key : order) {
            const Pairing& pairing = pairings_[static_cast<std::uint32_t>(key)];
            Meeting& meeting = meetings_[static_cast<std::uint32_t>(key)];
            moveTo(labels, order, key, Slope::up);
            meeting.shared = static_cast<std::uint32_t>(labels.sharedWith(pairing.deepest[1]));
            meeting.firstBlock = static_cast<std::uint32_t>(kept_.size());
            const std::size_t count = Labels::blocksFor(meeting.shared);
            labels.extend(count);
            for (std::size_t block = 0; block < count; ++block) {
                Block least;
                findLabel(labels, block, least);
                const auto shared = static_cast<Distance>(meeting.shared - block * Labels::lanes);
#pragma GCC unroll 1
                for (std::size_t lane = 0; lane < Labels::lanes; ++lane)
                    least.costs[lane] =
                        static_cast<Distance>(lane) < shared ? least.costs[lane] : Labels::none;
                kept_.push_back(least);
            }
        }
    }

    WAYFRONT_INTO_CLONES void meetTargetLabels(std::span<const std::uint64_t> order)
    {
        Labels labels(*batch_.hierarchy_, Slope::down);
        for (const std::uint64_t& key : order) {
            Meeting& meeting = meetings_[static_cast<std::uint32_t>(key)];
            moveTo(labels, order, key, Slope::down);
            const std::size_t count = Labels::blocksFor(meeting.shared);
            labels.extend(count);
            // Of equally good hubs the deepest wins, so that no path goes round a loop that costs nothing.
            Block best{};
            for (std::size_t block = 0; block < count; ++block) {
                Block sums;
                findLabel(labels, block, sums);
                const Block& source = kept_[meeting.firstBlock + block];
                Distance least = Labels::none;
#pragma GCC unroll 1
                for (std::size_t lane = 0; lane < Labels::lanes; ++lane)
                    least = std::min(least, sums.costs[lane] += source.costs[lane]);
                if (least <= meeting.cost) {
                    meeting.cost = least;
                    meeting.hub = static_cast<std::uint32_t>(block * Labels::lanes);
                    best = sums;
                }
            }
            if (meeting.cost == Labels::none ||
                meeting.cost >= pairings_[static_cast<std::uint32_t>(key)].wantedBelow)
                continue;
            Distance deepest = 0;
#pragma GCC unroll 1
            for (Distance lane = 0; lane < static_cast<Distance>(Labels::lanes); ++lane)
                deepest = std::max<Distance>(
                    deepest, best.costs[static_cast<std::size_t>(lane)] == meeting.cost ? lane : 0);
            meeting.hub += static_cast<std::uint32_t>(deepest);

            meeting.first = static_cast<std::uint32_t>(waysDown_.size());
            meeting.target = labels.readClimb(starts_, meeting.hub, waysDown_);
            meeting.end = static_cast<std::uint32_t>(waysDown_.size());
        }
    }

    WAYFRONT_INTO_CLONES void readWaysUp(std::span<const std::uint64_t> order)
    {
        Labels labels(*batch_.hierarchy_, Slope::up);
        std::vector<ShortcutId>& shortcuts = batch_.shortcuts_;
        for (const std::uint64_t& key : order) {
            const Pairing& pairing = pairings_[static_cast<std::uint32_t>(key)];
            const Meeting& meeting = meetings_[static_cast<std::uint32_t>(key)];
            Answer& answer = batch_.answers_[pairing.query];
            if (meeting.cost == Labels::none || meeting.cost >= std::min(answer.cost, pairing.bound))
                continue;
            answer = {meeting.cost};
            if (meeting.cost >= pairing.wantedBelow)
                continue;
            moveTo(labels, order, key, Slope::up);
            labels.extend(Labels::blocksFor(meeting.hub + 1));
            answer.target = meeting.target;
            answer.first = static_cast<std::uint32_t>(shortcuts.size());
            answer.source = labels.readClimb(starts_, meeting.hub, shortcuts);
            std::reverse(shortcuts.begin() + answer.first, shortcuts.end());
            shortcuts.insert(shortcuts.end(), waysDown_.begin() + meeting.first,
                             waysDown_.begin() + meeting.end);
            answer.count = static_cast<std::uint32_t>(shortcuts.size()) - answer.first;
        }
    }

    HierarchyBatch& batch_;
    const ContractionOrder& order_;
    std::span<const Pairing> pairings_;
    const Task& task_;
    std::vector<Meeting> meetings_;
    LargeVector<Block>& kept_;
    std::vector<ShortcutId> waysDown_;
    std::vector<Start> starts_;
};

void HierarchyBatch::begin(const Hierarchy& hierarchy)
{
    hierarchy_ = &hierarchy;
    ends_.clear();
    pairings_.clear();
    answers_.clear();
    shortcuts_.clear();
    climbed_ = 0;
}

void HierarchyBatch::add(std::span<const PathEnd> sources, std::span<const PathEnd> targets, Cost bound,
                         Cost wantedBelow)
{
    const ContractionOrder& order = *hierarchy_->order();
    const auto first = static_cast<std::uint32_t>(ends_.size());
    for (const std::span<const PathEnd> ends : {sources, targets}) {
        for (const PathEnd& end : ends)
            ends_.push_back({end.cost, order.rankOf(end.vertex)});
    }
    hierarchy_->findGroups(sources, groups_[0]);
    hierarchy_->findGroups(targets, groups_[1]);
    for (const Rank source : groups_[0]) {
        for (const Rank target : groups_[1]) {
            pairings_.push_back({bound,
                                 wantedBelow,
                                 static_cast<std::uint32_t>(answers_.size()),
                                 {source, target},
                                 {first, first + static_cast<std::uint32_t>(sources.size()),
                                  static_cast<std::uint32_t>(ends_.size())}});
            climbed_ += order.depthOf(source) + order.depthOf(target) + 2;
        }
    }
    answers_.emplace_back();
}

void HierarchyBatch::run(const Task& task)
{
    // Labels take the square of the height, which is great only where a graph has very long chains.
    constexpr std::size_t highestForLabels = 2000;
    if (hierarchy_->height() > highestForLabels) {
        runOneByOne(task);
        return;
    }
    // Half as many bits are nearly twice as quick. The first shortcuts are the top's, and among the longest.
    const auto& all = hierarchy_->graph().shortcuts;
    const bool mayFit = std::ranges::all_of(
        std::span(all).first(std::min<std::size_t>(all.size(), 1000)),
        [](const ShortcutArc& shortcut) { return shortcut.cost < HubLabels<std::uint32_t>::none; });
    if (mayFit)
        pairings_ = Passes<std::uint32_t>(*this, pairings_, task).run();
    if (!pairings_.empty())
        Passes<Cost>(*this, pairings_, task).run();
}

void HierarchyBatch::runOneByOne(const Task& task)
{
    HierarchySearch search(*hierarchy_);
    std::vector<PathEnd> ends;
    for (const Pairing& pairing : pairings_) {
        task.throwIfStopped();
        Answer& answer = answers_[pairing.query];
        if (answer.cost != unreachable)
            continue;
        ends.clear();
        for (std::size_t index = pairing.ends[0]; index < pairing.ends[2]; ++index)
            ends.push_back({hierarchy_->order()->vertexAt(ends_[index].rank), ends_[index].cost});
        const std::size_t sources = pairing.ends[1] - pairing.ends[0];
        answer = {search.run(std::span(ends).first(sources), std::span(ends).subspan(sources), pairing.bound),
                  static_cast<std::uint32_t>(search.sourceUsed()),
                  static_cast<std::uint32_t>(search.targetUsed()),
                  static_cast<std::uint32_t>(shortcuts_.size()),
                  static_cast<std::uint32_t>(search.shortcuts().size())};
        shortcuts_.insert(shortcuts_.end(), search.shortcuts().begin(), search.shortcuts().end());
    }
}

} // namespace wayfront
