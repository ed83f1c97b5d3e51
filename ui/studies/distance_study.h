#pragma once

#include "core/matrices/all_pairs.h"
#include "core/matrices/reachability.h"
#include "core/matrices/street_pairs.h"
#include "maps/writers/row_writer.h"
#include "ui/settings/matrix_settings.h"
#include "ui/studies/open_network.h"
#include "ui/studies/study_inputs.h"
#include "ui/text/format.h"

// All pairs, as both the window and the command line ask for them.

namespace wayfront {

/// The network as its traveller finds it in the scenario. It keeps that network alive.
std::shared_ptr<const SearchGraph> streetsOf(const StudyInputs& inputs);

struct DistanceRequest {
    std::string cost;
    /// A search from every vertex, with no disassembly.
    bool dijkstra = false;
    ContractionLimits limits;
    std::size_t storeWithinBytes = 0;

    bool operator==(const DistanceRequest&) const = default;
};

DistanceRequest distanceRequest(const DistanceSettings& settings, const Network& network,
                                std::size_t storeWithinBytes);

struct DistanceStudy {
    DistanceRequest request;
    std::shared_ptr<const SearchGraph> streets;
    Metric metric;
    AllPairs pairs;
    std::size_t largestStrongComponent = 0;
    double seconds = 0;

    /// The ends of the path that the settings ask to see.
    std::pair<VertexId, VertexId> endsOf(const DistanceSettings& settings) const;
};

DistanceStudy studyDistances(const StudyInputs& inputs, const DistanceRequest& request, const Task& task);
Facts distanceFacts(const Network& network, const DistanceStudy& study);

TableWriter centralityTable(const std::shared_ptr<const Network>& network,
                            const std::shared_ptr<const DistanceStudy>& study);
/// The study must have stored its matrices.
TableWriter distanceTable(const std::shared_ptr<const Network>& network,
                          const std::shared_ptr<const DistanceStudy>& study);

/// The distances between a few chosen points.
struct BetweenStudy {
    Metric metric;
    std::vector<Located> found;
    std::vector<Stop> points;
    std::vector<std::vector<Cost>> rows;
};

BetweenStudy studyBetween(const StudyInputs& inputs, const DistanceSettings& settings, const Task& task);
/// Null if there are no points.
TableWriter betweenTable(const std::shared_ptr<const Network>& network,
                         const std::shared_ptr<const BetweenStudy>& study);

/// Why the distance matrices, or the reachability matrix, cannot be stored.
QString distancesRefusal(std::size_t neededBytes, std::size_t limitBytes);
QString reachabilityRefusal(std::size_t neededBytes, std::size_t limitBytes);

/// A path of the fewest arcs, if there is any.
std::optional<std::vector<ArcId>> fewestHops(const SearchGraph& streets, VertexId from, VertexId to);

/// Squaring needs a graph in which reach is passed on, so it leaves out the rules at junctions.
Reachability studyReachability(const SearchGraph& streets, ReachMethod method, std::size_t withinBytes,
                               bool store, const Task& task);
Facts reachabilityFacts(const Network& network, const Reachability& reachability, ReachMethod method);

/// Null if the matrix was not stored.
TableWriter reachabilityTable(const std::shared_ptr<const Network>& network,
                              const std::shared_ptr<const Reachability>& reachability);
/// The vertices that `settings.here` reaches, or for that view those that reach it.
IdVector<VertexId, bool> studyReach(const SearchGraph& streets, const ReachabilitySettings& settings);

/// Says what squaring leaves out on a map that has rules.
QString squaringNote();

} // namespace wayfront
