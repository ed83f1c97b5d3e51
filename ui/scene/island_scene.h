#pragma once

#include "core/graph/components.h"
#include "ui/scene/canvas.h"

namespace wayfront {

/// The parts of a network that no road joins to its largest, from the largest down.
using Islands = std::vector<std::vector<VertexId>>;

Islands islandsOf(const Network& network, const Graph& graph);
Scene islandScene(const Canvas& canvas, const Islands& islands);

} // namespace wayfront
