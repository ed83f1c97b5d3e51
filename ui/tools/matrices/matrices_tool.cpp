#include "matrices_tool.h"

#include "distance_mode.h"
#include "reachability_mode.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/pair_scenes.h"

namespace wayfront {

MatricesTool::MatricesTool(const ToolContext& context)
    : ModalTool(context, "matrices", Tr::tr("Matrices"),
                Tr::tr("Distances and reachability between all pairs"))
{
    fields().edit(settings_.list());
    DistanceView& distances = settings_.distances.map;
    addMode(new DistanceMode(modeContext(), settings_.distances),
            {{}, settings_.study, MatrixStudyKind::distances},
            {{Tr::tr("Closeness"), distances, DistanceView::closeness},
             {Tr::tr("Eccentricity"), distances, DistanceView::eccentricity},
             {Tr::tr("Distance matrix"), distances, DistanceView::matrix},
             {Tr::tr("Between chosen points"), distances, DistanceView::between}});
    ReachView& reach = settings_.reachability.map;
    addMode(new ReachabilityMode(modeContext(), settings_.reachability),
            {{}, settings_.study, MatrixStudyKind::reachability},
            {{Tr::tr("Reachability matrix"), reach, ReachView::matrix},
             {Tr::tr("Reachable from here"), reach, ReachView::fromHere},
             {Tr::tr("Can reach here"), reach, ReachView::toHere},
             {Tr::tr("Strong components"), reach, ReachView::components},
             {Tr::tr("Bridges, articulations"), reach, ReachView::weakPoints}});
    connect(&document(), &Document::turnsChanged, this, &MatricesTool::scenarioApplied);
}

void MatricesTool::reset()
{
    ModalTool::reset();
    settings_.suit(document().suggestions());
}

Figure MatricesTool::figure() const
{
    if (!showsResult())
        return ModalTool::figure();
    Figure panes{namingTraveller(ModalTool::figure().front())};
    markAndNameEdits(panes, *document().scenarios().canvas(), edited().after);
    return panes;
}

void MatricesTool::scenarioApplied()
{
    jobs().abandon();
    ModalTool::reset();
    clearView();
    rerun();
    Q_EMIT changed();
}

} // namespace wayfront
