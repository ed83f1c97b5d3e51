#include "structures_tool.h"

#include "biclique_mode.h"
#include "submatrix_mode.h"

namespace wayfront {

StructuresTool::StructuresTool(const ToolContext& context)
    : ModalTool(context, "structures", Tr::tr("Structures"),
                Tr::tr("Blocks, junctions and other bicliques, and maximal submatrices"))
{
    fields().edit(settings_.list());
    addMode(new BicliqueMode(modeContext(), settings_.bicliques),
            {{}, settings_.study, StructureStudyKind::bicliques},
            {{Tr::tr("Bicliques"), settings_.bicliques.map, BicliqueView::shapes},
             {Tr::tr("Their density"), settings_.bicliques.map, BicliqueView::density},
             {Tr::tr("Blocks over traffic"), settings_.bicliques.map, BicliqueView::overTraffic}});
    addMode(new SubmatrixMode(modeContext(), settings_.submatrices),
            {Tr::tr("Maximal submatrices"), settings_.study, StructureStudyKind::submatrices});
}

void StructuresTool::reset()
{
    ModalTool::reset();
    settings_.suit(document().suggestions());
}

} // namespace wayfront
