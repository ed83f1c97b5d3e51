#pragma once

#include "core/graph/network.h"

// A vertex of a figure is a circle, or a circle drawn out sideways to hold its label. Its stretch is how far
// it is drawn out to either side, in diameters.

namespace wayfront {

using Stretches = IdVector<VertexId, double>;

/// The height of the largest letters that a stretch allows for, in diameters.
inline constexpr double largestLetters = 0.56;

/// Whether it is small enough to be drawn as in a textbook.
bool isFigure(const Network& network);

/// From the kinds of letter and not from a font, so that a layout is the same on every machine.
Stretches stretchesOf(const Network& network);

/// The largest diameter, up to `most`, at which no two vertices touch, and edges show between wide ones.
double diameterThatFits(const IdVector<VertexId, Point>& places, const Network& network, double most);

/// Moves vertices apart until none overlap, and the edges between wide ones show. A layout that has room
/// stays as it is.
void removeOverlaps(IdVector<VertexId, Point>& places, const Network& network);

/// Whether its edges have numbers written on them, which need room.
bool isWeighted(const Network& network);

} // namespace wayfront
