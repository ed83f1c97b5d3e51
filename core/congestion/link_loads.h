#pragma once

#include "core/congestion/link_times.h"
#include "core/congestion/path_pool.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// An arc, and how many times more one path has it than another.
struct ArcUse {
    ArcId arc;
    int times;
};

/// The volume and the cost of every link.
class LinkLoads {
public:
    /// What a relation's vehicles pay on the paths that it has.
    struct Price {
        double least = 0;
        /// What all pay beyond that.
        double excess = 0;
    };

    /// The pool must outlive this.
    LinkLoads(LinkTimes links, const PathPool& pool);

    const LinkTimes& links() const { return links_; }
    const IdVector<ArcId, double>& volumes() const { return volumes_; }
    const IdVector<ArcId, double>& costs() const { return costs_; }

    /// Sums the volumes afresh, which also sheds the rounding of many small shifts.
    void recount(std::span<const Relation> relations);
    /// Moves vehicles, `most` at most, from one path towards equal costs with another. The arguments say what
    /// the other has more of. Returns how many it moved.
    double shift(std::span<const ArcUse> uses, double extraTime, double most);
    double costOf(std::span<const ArcId> arcs) const;

    /// Works out the costs of the segments, by which the next two go.
    void priceSegments(const Task& task);
    double costOf(const LoadedPath& path) const;
    /// The relation must have a path.
    Price priceOf(const Relation& relation) const;

private:
    LinkTimes links_;
    const PathPool& pool_;
    IdVector<ArcId, double> volumes_;
    IdVector<ArcId, double> costs_;
    IdVector<SegmentId, double> segmentCosts_;
};

} // namespace wayfront
