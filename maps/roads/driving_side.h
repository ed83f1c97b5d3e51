#pragma once

#include "core/graph/geometry.h"

namespace wayfront {

/// Works out which side of the road a map's traffic keeps to.
class DrivingSideGuess {
public:
    /// A part of a roundabout, in the direction of travel.
    void addRoundabout(std::span<const Point> shape);
    /// By the way that its roundabouts turn, or if it has none by where it lies.
    bool keepsLeft(Point lonLat) const;

private:
    /// Above 0 if more turn clockwise.
    int clockwise_ = 0;
};

} // namespace wayfront
