#pragma once

#include "ui/scene/scene.h"

#include <QRectF>

class QPainter;

namespace wayfront {

/// Of a scene's queues and stacks, in a card of this width. It does not depend on what they hold.
double stripsHeight(const Scene& scene, double width);
void paintStrips(QPainter& painter, const Scene& scene, const QRectF& area);

} // namespace wayfront
