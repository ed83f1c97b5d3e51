#pragma once

#include "core/matrices/all_pairs.h"
#include "core/matrices/reachability.h"
#include "ui/studies/open_network.h"
#include "ui/text/format.h"

// All pairs, as both the window and the command line ask for them.

namespace wayfront {

struct DistanceRequest {
    std::string cost;
    /// A search from every vertex, with no disassembly.
    bool dijkstra = false;
    DisassemblyLimits limits;
    std::size_t storeWithinBytes = 0;

    bool operator==(const DistanceRequest&) const = default;
};

struct DistanceStudy {
    DistanceRequest request;
    Metric metric;
    AllPairs pairs;
    std::size_t largestStrongComponent = 0;
    double seconds = 0;

    /// Why the matrices are not there, with the size that they need.
    QString refusal() const;
};

DistanceStudy studyDistances(const OpenNetwork& open, const DistanceRequest& request, const Task& task);
Facts distanceFacts(const Network& network, const DistanceStudy& study);

enum class ReachMethod { automatic, squaring };

Reachability studyReachability(const Graph& graph, ReachMethod method, std::size_t withinBytes, bool store,
                               const Task& task);
Facts reachabilityFacts(const Reachability& reachability, ReachMethod method);

} // namespace wayfront
