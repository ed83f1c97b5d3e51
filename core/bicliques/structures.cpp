#include "structures.h"

namespace wayfront {

StructureKind BicliqueShape::kind() const
{
    if (smaller > 1)
        return larger == 2 ? StructureKind::block : StructureKind::interchange;
    if (larger > 2)
        return StructureKind::junction;
    return larger == 2 ? StructureKind::throughRoad : StructureKind::anomaly;
}

} // namespace wayfront
