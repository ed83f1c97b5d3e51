#pragma once

#include "ui/steps/step_algorithms.h"
#include "ui/steps/trace.h"

namespace wayfront {

// The parts that the traces share.

using OpenPointer = std::shared_ptr<const OpenNetwork>;

inline constexpr std::size_t mostEvents = 2'000'000;

/// Throws Failure past `mostEvents`.
void checkEventCount(std::size_t count);
/// Throws Failure, which names the tool that has no such limit.
void checkVertexCount(const Network& network, std::size_t most);

QString labelOf(const Network& network, VertexId vertex);
/// With commas between, and cut short if they are many.
QString listOf(const QStringList& items);
QString listOf(const Network& network, std::span<const VertexId> vertices);
/// With rows and columns named for the vertices.
MatrixPicture vertexMatrix(const std::shared_ptr<const Network>& network, const Theme& theme);

/// Marks vertices as a legend's entry looks, and lists the entry even if there are none, so that the legend
/// holds still.
void markAlways(Scene& scene, const Canvas& canvas, std::vector<VertexId> vertices, const LegendEntry& style,
                double leastDiameter = 6);

} // namespace wayfront
