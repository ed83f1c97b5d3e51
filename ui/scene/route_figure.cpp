#include "route_figure.h"

#include "route_scene.h"

namespace wayfront {

Figure routeFigure(const Canvas& canvas, const RouteStudy& study, bool showSearch)
{
    if (study.reach)
        return {isochroneScene(canvas, *study.reach)};
    if (study.limited && showSearch)
        return {routeScene(canvas, study.limited->revTree, true),
                routeScene(canvas, study.limited->optimum, true)};
    if (study.limited)
        return {limitScene(canvas, *study.limited)};
    Figure panes;
    for (const RouteAnswer& answer : study.best)
        panes.push_back(routeScene(canvas, answer, showSearch, study.best.size() == 1));
    return panes;
}

} // namespace wayfront
