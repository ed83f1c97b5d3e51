#include "triangles.h"

#include <algorithm>

namespace wayfront {

std::vector<EdgeCosts> customizePerfectly(const ContractionOrder& order, std::vector<EdgeCosts> perfect,
                                          const Task& task)
{
    for (auto rank = static_cast<ContractionOrder::Rank>(order.coreSize()); rank < order.size(); ++rank) {
        task.throwIfStopped();
        forEachTriangle(order, rank, [&](std::size_t toMiddle, std::size_t toTop, std::size_t across) {
            perfect[toTop] = {std::min(perfect[toTop].up, perfect[toMiddle].up + perfect[across].up),
                              std::min(perfect[toTop].down, perfect[across].down + perfect[toMiddle].down)};
            perfect[toMiddle] = {std::min(perfect[toMiddle].up, perfect[toTop].up + perfect[across].down),
                                 std::min(perfect[toMiddle].down, perfect[across].up + perfect[toTop].down)};
        });
    }
    return perfect;
}

} // namespace wayfront
