#include "star_arguments.h"

namespace wayfront {

void declareStar(Options& options, StarShape& star)
{
    options.integer("--rays", star.rays, 1, mostOfAnything,
                    Tr::tr("The chains that leave a star's centre (default: 5)"));
    options.integer("--ray-length", star.rayLength, 1, mostOfAnything,
                    Tr::tr("The vertices in each (default: 20)"));
    options.integer("--extra-edges", star.extraEdges, 0, mostOfAnything,
                    Tr::tr("Random edges to add to the star (default: none)"));
    options.flag("--random-lengths", star.randomLengths,
                 Tr::tr("Share the vertices among the rays by chance"));
}

} // namespace wayfront
