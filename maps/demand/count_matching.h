#pragma once

#include "core/demand/calibration.h"
#include "maps/demand/counts.h"

namespace wayfront {

/// Why a count is not used.
enum class Unmatched { no, byUser, noRoadNear, roadNotOnMap, roadClosed, noSuchDirection, otherTraffic };
/// As tables and JSON write them.
inline constexpr std::array unmatchedKeywords{"matched",         "left-out",    "no-road-near",
                                              "road-not-on-map", "road-closed", "no-such-direction",
                                              "other-traffic"};

/// The road that a site counts.
struct SiteMatch {
    Unmatched unmatched = Unmatched::no;
    /// One direction, both, or the two halves of a dual carriageway. Empty if it is unmatched.
    std::vector<Carriageway> ways;
    double metresAway = 0;
};

/// One for each site.
std::vector<SiteMatch> matchCounts(const Network& network, const Counts& counts, const Task& task = {});

/// One for each site that is matched, in their order.
std::vector<Observation> observationsOf(const Network& network, const Graph& graph, const Counts& counts,
                                        std::span<const SiteMatch> matches);

} // namespace wayfront
