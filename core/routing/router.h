#pragma once

#include "core/routing/trip.h"

namespace wayfront {

/// The arcs by which a router settled vertices: where it had to look.
struct SearchedArea {
    std::vector<ArcId> fromSource;
    /// The least-resource trees.
    std::vector<ArcId> intoTarget;
};

/// Answers one trip after another, reusing its memory. One thread at a time.
class Router {
public:
    virtual ~Router() = default;
    virtual void route(const Trip& trip, Route& route) = 0;
    /// The same, noting where it looks.
    virtual void route(const Trip& trip, Route& route, SearchedArea& area) = 0;
};

} // namespace wayfront
