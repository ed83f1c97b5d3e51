#pragma once

#include "core/graph/geometry.h"

namespace wayfront::test {

/// By the nonzero rule over all the rings, as they are drawn.
inline bool isFilled(const Polylines& rings, Point place)
{
    int windings = 0;
    for (std::size_t ring = 0; ring < rings.size(); ++ring) {
        if (encloses(rings[ring], place))
            windings += twiceSignedArea(rings[ring]) > 0 ? 1 : -1;
    }
    return windings != 0;
}

} // namespace wayfront::test
