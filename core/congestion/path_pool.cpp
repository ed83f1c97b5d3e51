#include "path_pool.h"

#include <algorithm>
#include <new>

namespace wayfront {

std::size_t PathPool::placeOf(std::span<const ArcId> arcs) const
{
    std::uint64_t hash = 0;
    for (const ArcId arc : arcs)
        hash = (hash + toIndex(arc) + 1) * 0x9e3779b97f4a7c15U;
    const std::size_t mask = table_.size() - 1;
    auto place = static_cast<std::size_t>(hash >> 32U) & mask;
    while (table_[place] != 0 && !std::ranges::equal(arcsOf(toId<SegmentId>(table_[place] - 1)), arcs))
        place = (place + 1) & mask;
    return place;
}

SegmentId PathPool::segmentOf(std::span<const ArcId> arcs)
{
    if (2 * segmentCount() >= table_.size()) {
        table_.assign(4 * table_.size(), 0);
        for (const SegmentId segment : segmentIds())
            table_[placeOf(arcsOf(segment))] = toIndex(segment) + 1;
    }
    std::uint32_t& entry = table_[placeOf(arcs)];
    if (entry == 0) {
        arcs_.insert(arcs_.end(), arcs.begin(), arcs.end());
        starts_.push_back(arcs_.size());
        entry = static_cast<std::uint32_t>(segmentCount());
    }
    return toId<SegmentId>(entry - 1);
}

PathPool::Path PathPool::add(std::span<const SegmentId> segments)
{
    if (paths_.size() + segments.size() > std::numeric_limits<std::uint32_t>::max())
        throw std::bad_alloc();
    paths_.insert(paths_.end(), segments.begin(), segments.end());
    return {static_cast<std::uint32_t>(paths_.size() - segments.size()),
            static_cast<std::uint32_t>(segments.size())};
}

std::vector<ArcId> PathPool::arcsOf(Path path) const
{
    std::vector<ArcId> arcs;
    for (const SegmentId segment : segmentsOf(path))
        arcs.insert(arcs.end(), arcsOf(segment).begin(), arcsOf(segment).end());
    return arcs;
}

} // namespace wayfront
