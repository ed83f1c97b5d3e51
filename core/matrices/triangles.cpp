#include "triangles.h"

#include <algorithm>

namespace wayfront {

std::vector<EdgeCosts> withWaysAround(const Disassembly& disassembly, std::vector<EdgeCosts> best,
                                      const Task& task)
{
    for (auto place = static_cast<Disassembly::Place>(disassembly.coreSize()); place < disassembly.size();
         ++place) {
        task.throwIfStopped();
        forTrianglesAbove(disassembly, place, [&](std::size_t toNear, std::size_t toFar, std::size_t across) {
            best[toFar] = {std::min(best[toFar].up, best[toNear].up + best[across].up),
                           std::min(best[toFar].down, best[across].down + best[toNear].down)};
            best[toNear] = {std::min(best[toNear].up, best[toFar].up + best[across].down),
                            std::min(best[toNear].down, best[across].up + best[toFar].down)};
        });
    }
    return best;
}

} // namespace wayfront
