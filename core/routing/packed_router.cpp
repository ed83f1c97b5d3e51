#include "packed_router.h"

#include "core/support/key_sort.h"
#include "core/support/parallel.h"

namespace wayfront {

void PackedRouter::begin(const SearchGraph& streets, const Hierarchy& hierarchy)
{
    streets_ = &streets;
    batch_.begin(hierarchy);
    asked_.clear();
    pieces_.clear();
}

PackedRoute PackedRouter::routeOf(std::size_t trip) const
{
    const Asked& asked = asked_[trip];
    const HierarchyBatch::Answer& answer = batch_.answerTo(trip);
    if (answer.cost == unreachable)
        return {.cost = asked.directCost, .last = asked.direct};
    return {answer.cost, pieces_[asked.firstPieces[0] + answer.source], batch_.shortcutsOf(answer),
            pieces_[asked.firstPieces[1] + answer.target]};
}

void forEachGroup(const TurnGraph& turns, const ContractionOrder& order, std::size_t count,
                  const std::function<VertexId(std::size_t)>& sourceOf, const Task& task,
                  const std::function<void(std::span<const std::uint32_t>, unsigned)>& body)
{
    std::vector<std::uint64_t> keys(count);
    for (std::size_t trip = 0; trip < count; ++trip)
        keys[trip] = std::uint64_t{rankNear(turns, order, sourceOf(trip))} << 32U | trip;
    sortByHighHalf(keys);
    const std::vector<std::uint32_t> trips(keys.begin(), keys.end());
    keys = {};

    const std::size_t threads = std::min<std::size_t>(task.threadCount(), count / 200 + 1);
    const std::size_t groups = threads * (count / (threads * HierarchyBatch::usualSize + 1) + 1);
    parallelFor(groups, task, [&](std::size_t group, unsigned worker) {
        const std::size_t first = count * group / groups;
        body(std::span(trips).subspan(first, count * (group + 1) / groups - first), worker);
    });
}

} // namespace wayfront
