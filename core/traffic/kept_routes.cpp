#include "kept_routes.h"

#include "core/routing/packed_router.h"
#include "core/support/parallel.h"
#include "core/support/prefetch.h"

namespace wayfront {
namespace {

constexpr std::uint32_t noWords = 0;

} // namespace

std::span<std::uint32_t> KeptRoutes::Writer::take(std::size_t words)
{
    // A page never grows past what it has reserved, so its routes stay where they are.
    if (pages_.empty() || pages_.back()->capacity() - pages_.back()->size() <= words) {
        const std::size_t usual = std::size_t{1024} << std::min<std::size_t>(pages_.size(), 8);
        pages_.emplace_back(std::make_shared<std::vector<std::uint32_t>>())
            ->reserve(std::max(words + 1, usual));
    }
    std::vector<std::uint32_t>& page = *pages_.back();
    page.push_back(static_cast<std::uint32_t>(words));
    page.resize(page.size() + words);
    return std::span(page).last(words);
}

void KeptRoutes::Writer::keep(KeptRoutes& routes, std::size_t trip, std::span<const ArcId> arcs)
{
    const std::span<std::uint32_t> words = take(arcs.size());
    std::ranges::transform(arcs, words.begin(), toIndex<ArcId>);
    routes.routes_[trip] = words.data() - 1;
}

void KeptRoutes::Writer::keep(KeptRoutes& routes, std::size_t trip, const PackedRoute& route)
{
    const std::span<std::uint32_t> words = take(endWords + route.shortcuts.size());
    words[0] = toIndex(route.first.arc);
    words[1] = toIndex(route.last.arc);
    std::ranges::copy(route.shortcuts, words.begin() + endWords);
    routes.routes_[trip] = words.data() - 1;
}

void KeptRoutes::Writer::handOver(KeptRoutes& routes)
{
    routes.pages_.insert(routes.pages_.end(), pages_.begin(), pages_.end());
    pages_.clear();
}

KeptRoutes::KeptRoutes(const RoutingPlan& plan, std::size_t count)
    : turns_(plan.streets().sharedTurns()), hierarchy_(plan.hierarchy()), routes_(count, &noWords)
{
}

void KeptRoutes::expect(std::size_t trip) const
{
    prefetch(routes_[trip]);
}

std::vector<ArcId> KeptRoutes::operator[](std::size_t trip) const
{
    const std::span<const std::uint32_t> words = wordsOf(trip);
    std::vector<ArcId> arcs;
    if (!hierarchy_ || words.empty()) {
        arcs.resize(words.size());
        std::ranges::transform(words, arcs.begin(), toId<ArcId>);
        return arcs;
    }
    arcs.reserve(12 * words.size());
    const auto add = [&](ArcId arc) {
        if (arc != noArc)
            arcs.push_back(turns_->original(arc));
    };
    add(toId<ArcId>(words[0]));
    for (const ShortcutId shortcut : words.subspan(endWords))
        hierarchy_->unpack(shortcut, add);
    add(toId<ArcId>(words[1]));
    return arcs;
}

std::vector<std::vector<ArcId>> KeptRoutes::unpacked() const
{
    std::vector<std::vector<ArcId>> all(size());
    for (std::size_t trip = 0; trip < size(); ++trip) {
        all[trip] = (*this)[trip];
        all[trip].shrink_to_fit();
    }
    return all;
}

std::vector<std::uint8_t> KeptRoutes::marksOf(const IdVector<ArcId, std::uint8_t>& arcMarks,
                                              const Task& task) const
{
    const std::vector<std::uint8_t> shortcutMarks =
        hierarchy_ ? hierarchy_->marksOf(arcMarks) : std::vector<std::uint8_t>();
    const std::uint8_t* inner = hierarchy_ ? shortcutMarks.data() : arcMarks.data();
    std::vector<std::uint8_t> marks(size());
    parallelForRanges(size(), 4096, task.silent(), [&](std::size_t first, std::size_t end, unsigned) {
        for (std::size_t trip = first; trip < end; ++trip) {
            expect(std::min(trip + 12, end - 1));
            const std::span<const std::uint32_t> words = wordsOf(trip);
            const std::size_t ends = hierarchy_ && !words.empty() ? endWords : 0;
            std::uint8_t bits = 0;
            for (const std::uint32_t word : words.first(ends))
                bits |= toId<ArcId>(word) == noArc ? std::uint8_t{0} : arcMarks[toId<ArcId>(word)];
            for (const std::uint32_t word : words.subspan(ends))
                bits |= inner[word];
            marks[trip] = bits;
        }
    });
    return marks;
}

Flow KeptRoutes::flowOf(std::span<const Load> loads) const
{
    Flow flow(turns_->plain().arcCount());
    const auto add = [&](ArcId arc, std::uint64_t travellers) {
        if (arc != noArc)
            flow[turns_->original(arc)] += travellers;
    };
    LargeVector<std::uint64_t> onShortcuts(hierarchy_ && !loads.empty() ? hierarchy_->shortcutCount() : 0);
    for (std::size_t index = 0; index < loads.size(); ++index) {
        prefetch(static_cast<const void*>(&routes_[loads[std::min(index + 12, loads.size() - 1)].route]));
        expect(loads[std::min(index + 6, loads.size() - 1)].route);
        const auto [route, travellers] = loads[index];
        const std::span<const std::uint32_t> words = wordsOf(route);
        const std::size_t arcs = hierarchy_ && !words.empty() ? endWords : words.size();
        for (const std::uint32_t word : words.first(arcs))
            add(toId<ArcId>(word), travellers);
        for (const ShortcutId shortcut : words.subspan(arcs))
            onShortcuts[shortcut] += travellers;
    }
    if (hierarchy_)
        hierarchy_->unpackFlow(std::span(onShortcuts), add);
    return flow;
}

} // namespace wayfront
