#pragma once

#include "ui/scene/canvas.h"

#include <wayfront/routing/plan.h>

namespace wayfront {

QString algorithmName(Algorithm algorithm);

Scene routeScene(const Canvas& canvas, const RoutingPlan& plan, const Trip& trip, const Route& route);

} // namespace wayfront
