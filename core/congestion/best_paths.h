#pragma once

#include "core/congestion/link_times.h"
#include "core/congestion/path_pool.h"
#include "core/routing/packed_router.h"
#include "core/routing/plan.h"

namespace wayfront {

/// The best paths of the same relations, again and again as costs change.
class BestPaths {
public:
    /// A path is wanted only if it costs less than a limit. Most relations know a good enough one already.
    struct Question {
        std::uint32_t relation;
        double wantedBelow = std::numeric_limits<double>::infinity();
        /// The answer. It may be too high by a rounding, and is infinite if there is no path.
        double leastCost = std::numeric_limits<double>::infinity();
    };

    /// A path that is not yet in the pool, though its segments are.
    struct Found {
        std::vector<SegmentId> segments;
        double extraTime = 0;
        double metresLeftOut = 0;
    };

    /// Takes a relation's place and its path. It is called on the caller's thread, in the order of the
    /// questions.
    using Receiver = std::function<void(std::size_t, const Found&)>;

    /// The relations must be sorted by their stops. They and the network must outlive this. What holds for
    /// any costs is taken from a plan `like` this, which has the same rules, if there is one.
    BestPaths(const Network& network, SearchGraph streets, const LinkTimes& links,
              std::span<const Relation> relations, const RoutingPlan* like, const Task& task);
    ~BestPaths();

    /// `costs` are those of the network's own arcs, and the questions are in the order of their relations.
    void find(const IdVector<ArcId, double>& costs, std::span<Question> questions, PathPool& pool,
              const Receiver& receive, const Task& task);

    /// The extra time on these streets of a path from others. Nothing if it cannot be driven here.
    std::optional<double> extraTimeOf(const Relation& relation, std::span<const ArcId> arcs) const;

private:
    struct Worker;
    class Reader;

    /// A wanted path. What lies between its pieces is in the worker's `steps`: shortcuts, or else arcs.
    struct Answer {
        const Worker* worker = nullptr;
        Piece first;
        Piece last;
        std::size_t firstStep = 0;
        std::size_t endStep = 0;
    };

    struct Ticks {
        ArcCosts costs;
        double perUnit = 1;

        /// Rounded up.
        Cost of(double cost) const;
    };

    Ticks inTicks(const IdVector<ArcId, double>& costs) const;
    double extraTimeOf(const Piece& piece) const;
    Cost ticksOf(const Piece& piece, const Ticks& ticks) const;
    void findByHierarchy(const Ticks& ticks, std::span<Question> questions, const Task& task);
    void findByTrees(const Ticks& ticks, std::span<Question> questions, const Task& task);
    /// Of the worker's ends, by its tree.
    Cost findInTree(const Ticks& ticks, Worker& worker, Piece& first, Piece& last) const;

    const Attribute* lengths_;
    /// Delays at junctions are milliseconds, and count for nothing unless the cost is time.
    double ticksPerDelay_;
    SearchGraph streets_;
    IdVector<ArcId, double> freeFlow_;
    std::span<const Relation> relations_;
    /// Null where one search from each source is quicker.
    std::shared_ptr<const ContractionOrder> order_;
    std::shared_ptr<const Hierarchy> hierarchy_;
    std::vector<Worker> workers_;
    /// For each question.
    std::vector<Answer> answers_;
};

} // namespace wayfront
