#pragma once

#include "core/graph/spot.h"

#include <span>
#include <vector>

namespace wayfront {

/// A run of arcs that many paths may share.
enum class SegmentId : std::uint32_t {};

/// Holds paths as lists of segments, each of which is stored once. A path that a hierarchy found has a
/// segment for each shortcut, so it takes a tenth of the memory of its arcs, and a tenth of the time to
/// price.
class PathPool {
public:
    /// The place of a path's segments.
    struct Path {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };

    /// The same arcs always give the same segment. They are the network's own.
    SegmentId segmentOf(std::span<const ArcId> arcs);
    Path add(std::span<const SegmentId> segments);

    IdRange<SegmentId> segmentIds() const { return IdRange<SegmentId>(segmentCount()); }
    std::size_t segmentCount() const { return starts_.size() - 1; }
    std::span<const ArcId> arcsOf(SegmentId segment) const
    {
        return {arcs_.data() + starts_[toIndex(segment)], arcs_.data() + starts_[toIndex(segment) + 1]};
    }
    std::span<const SegmentId> segmentsOf(Path path) const
    {
        return {paths_.data() + path.first, path.count};
    }
    std::vector<ArcId> arcsOf(Path path) const;

private:
    /// Where in `table_` these arcs are, or would be.
    std::size_t placeOf(std::span<const ArcId> arcs) const;

    std::vector<ArcId> arcs_;
    std::vector<std::size_t> starts_{0};
    /// A hash table with open addressing, of ids plus one.
    std::vector<std::uint32_t> table_ = std::vector<std::uint32_t>(64);
    std::vector<SegmentId> paths_;
};

/// A path, with the vehicles that take it.
struct LoadedPath {
    PathPool::Path segments;
    /// The time at junctions, less the free-flow time of those parts of the first and the last arc that are
    /// not driven. It does not depend on the traffic.
    double extraTime = 0;
    /// The length of those parts.
    double metresLeftOut = 0;
    double volume = 0;
};

/// All who travel between two stops.
struct Relation {
    Stop source;
    Stop target;
    double demand = 0;
    std::vector<LoadedPath> paths;
};

} // namespace wayfront
