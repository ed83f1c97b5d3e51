#pragma once

#include "core/graph/network.h"

namespace wayfront {

enum class RankDirection { rightwards, downwards };

/// The layers of Graphviz's dot, in diameters of a vertex. Each edge runs from its end of lower rank, as
/// `ranksOf` gives them. Empty if dot fails, or would take long, as it cannot be stopped.
IdVector<VertexId, Point> dotLayers(const Network& network, const IdVector<VertexId, std::size_t>& ranks,
                                    RankDirection direction);

} // namespace wayfront
