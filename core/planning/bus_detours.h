#pragma once

#include "core/planning/diversion.h"

namespace wayfront {

/// A bus route that edits block.
struct BlockedRoute {
    /// An index into `Network::busRoutes`.
    std::size_t route = 0;
    /// One for each place where it must leave its line, in order.
    std::vector<Diversion> detours;
    /// The map does not tell how it runs through the closure, so a way round may exist where none was found.
    bool inPieces = false;

    /// Nothing unless there is a way round each.
    std::optional<double> extraMetres() const;
    std::optional<double> extraSeconds() const;
    /// Of its own line, on which no stop is served.
    double missedMetres(const Network& network, const Graph& graph) const;
};

/// The routes that the plan's edits block. A bus leaves its line as late as it can, and
/// goes back to it by the quickest streets.
std::vector<BlockedRoute> findBlockedRoutes(const Network& network, const RoutingPlan& plan,
                                            const Task& task = {});

} // namespace wayfront
