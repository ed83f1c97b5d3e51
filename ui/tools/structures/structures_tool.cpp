#include "structures_tool.h"

#include "ui/tools/matrices/distance_mode.h"
#include "ui/tools/matrices/reachability_mode.h"
#include "ui/tools/structures/biclique_mode.h"
#include "ui/tools/structures/submatrix_mode.h"

namespace wayfront {

StructuresTool::StructuresTool(const ToolContext& context)
    : ModalTool(context, "structures", Tr::tr("Structures"),
                Tr::tr("Blocks, junctions and other bicliques, and maximal submatrices"))
{
    addMode("bicliques", new BicliqueMode(modeContext()), BicliqueMode::views());
    addMode("submatrices", new SubmatrixMode(modeContext()), {Tr::tr("Maximal submatrices")});
}

void StructuresTool::reset()
{
    ModalTool::reset();
    chooseView(document().network().hypergraph ? static_cast<int>(BicliqueMode::views().size()) : 0);
}

MatricesTool::MatricesTool(const ToolContext& context)
    : ModalTool(context, "matrices", Tr::tr("Matrices"),
                Tr::tr("Distances and reachability between all pairs"))
{
    addMode("distances", new DistanceMode(modeContext()), DistanceMode::views());
    addMode("reachability", new ReachabilityMode(modeContext()), ReachabilityMode::views());
}

void MatricesTool::reset()
{
    ModalTool::reset();
    // A small graph's matrix can be read. A city's takes much memory, and its map says more.
    chooseView(document().canvas()->drawing().textbookSized ? 2 : 0);
}

} // namespace wayfront
