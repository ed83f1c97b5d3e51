#include "route_scene.h"

#include "maps/messages.h"
#include "ui/scene/format.h"

namespace wayfront {

QString algorithmName(Algorithm algorithm)
{
    return algorithm == Algorithm::alt ? Tr::tr("ALT") : Tr::tr("Dijkstra");
}

Scene routeScene(const Canvas& canvas, const RoutingPlan& plan, const Trip& trip, const Route& route)
{
    const Theme& theme = canvas.theme();
    Scene scene = canvas.quietScene();
    const StrokeLayer line = canvas.roadLayer(plan.graph(), route.arcs, theme.blue, 4);
    scene.strokes.push_back(line.casing(theme.card, 1.5F));
    scene.strokes.push_back(line);
    canvas.addVertices(scene);
    scene.markers = {{Marker::Shape::pin, canvas.drawing().vertices[trip.source], theme.ink, "A"},
                     {Marker::Shape::pin, canvas.drawing().vertices[trip.target], theme.ink, "B"}};
    scene.title = algorithmName(plan.options().algorithm);
    scene.subtitle = route.found
                         ? formatAmount(canvas.network(), plan.cost().name, plan.cost().toUnits(route.cost))
                         : Tr::tr("No route");
    scene.legend.insert(scene.legend.begin(), {LegendEntry::Swatch::line, Tr::tr("Route"), theme.blue, 4});
    return scene;
}

} // namespace wayfront
