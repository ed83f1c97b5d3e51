#pragma once

#include "ui/scene/drawing.h"

// The roads that a gesture on the map means.

namespace wayfront {

/// The road that was picked, in the direction of the end that is nearer to the pointer.
Carriageway carriagewayAt(const Drawing& drawing, const Pick& pick);

/// The point of the picked road of a map that is nearest to the pointer.
Point pointOnRoad(const Drawing& drawing, const Pick& pick);

/// The other half of a dual carriageway, or the arc that runs back along an edge. `noRoad` if there is none.
RoadId oppositeOf(const Drawing& drawing, const Pick& pick);

/// The roads that lie in a polygon, or pass through it.
std::vector<RoadId> roadsWithin(const Drawing& drawing, std::span<const Point> ring);

} // namespace wayfront
