#pragma once

#include "core/congestion/link_times.h"
#include "core/graph/search_graph.h"
#include "core/hierarchy/hierarchy.h"

namespace wayfront {

/// The best paths between the same pairs of stops, again and again as costs change.
class BestPaths {
public:
    using Ends = std::pair<Stop, Stop>;

    struct Path {
        /// The network's own.
        std::vector<ArcId> arcs;
        /// The time at junctions, less the free-flow time of those parts of the first and the last arc that
        /// are not driven.
        double extraTime = 0;
        /// The length of those parts.
        double metresLeftOut = 0;
    };

    /// Takes a pair's place and its path. It is not called for a pair with none.
    using Receiver = std::function<void(std::size_t, const Path&)>;

    /// The pairs must be sorted, and the network must outlive this.
    BestPaths(const Network& network, SearchGraph streets, const LinkTimes& links, std::vector<Ends> pairs,
              const Task& task);

    /// `costs` are those of the network's own arcs. `receive` is called from every thread.
    void find(const IdVector<ArcId, double>& costs, const Receiver& receive, const Task& task) const;

private:
    struct Worker;
    struct Ticks {
        ArcCosts costs;
        double perUnit = 1;
    };

    Ticks inTicks(const IdVector<ArcId, double>& costs) const;
    double extraTimeOf(const Piece& piece) const;
    Cost ticksOf(const Piece& piece, const Ticks& ticks) const;
    void add(const Piece& piece, Path& path) const;
    /// Fills in the worker's path, and returns whether there is one.
    bool findOne(Worker& worker, const Ticks& ticks, const Hierarchy* hierarchy) const;

    const Attribute* lengths_;
    /// Delays at junctions are milliseconds, and count for nothing unless the cost is time.
    double ticksPerDelay_;
    SearchGraph streets_;
    IdVector<ArcId, double> freeFlow_;
    std::vector<Ends> pairs_;
    /// Where each source's pairs begin, and the end of the last.
    std::vector<std::size_t> starts_;
    /// Null where one search from each source is quicker.
    std::shared_ptr<const ContractionOrder> order_;
};

} // namespace wayfront
