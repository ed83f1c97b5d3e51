#pragma once

#include "core/graph/geometry.h"

#include <QMarginsF>
#include <QRectF>

namespace wayfront {

/// Where a view looks. Pixels are logical ones throughout; the device's ratio is applied when drawing.
struct Camera {
    Point centre;
    double pixelsPerUnit = 1;

    bool operator==(const Camera&) const = default;
};

/// A camera and the size of the pane that it fills.
struct Viewport {
    Camera camera;
    QSizeF size;

    QPointF toScreen(Point world) const
    {
        const Point offset = (world - camera.centre) * camera.pixelsPerUnit;
        return {size.width() / 2 + offset.x, size.height() / 2 - offset.y};
    }

    Point toWorld(QPointF screen) const
    {
        return camera.centre + Point{screen.x() - size.width() / 2, size.height() / 2 - screen.y()} *
                                   (1 / camera.pixelsPerUnit);
    }

    /// The same view through another rectangle of the screen.
    Viewport part(const QRectF& area) const
    {
        return area == QRectF({}, size)
                   ? *this
                   : Viewport{{toWorld(area.center()), camera.pixelsPerUnit}, area.size()};
    }

    Box visible(double marginPixels = 0) const
    {
        return Box{toWorld({0, size.height()}), toWorld({size.width(), 0})}.grown(marginPixels /
                                                                                  camera.pixelsPerUnit);
    }
};

/// Shows all of `area` inside the margins, as large as `closest` pixels per unit allows.
inline Camera cameraFitting(const Box& area, QSizeF size, QMarginsF margins, double closest)
{
    const QSizeF room = size.shrunkBy(margins).expandedTo(size / 3).expandedTo({1, 1});
    const double scale =
        1 / std::max({area.width() / room.width(), area.height() / room.height(), 1 / closest});
    const Point shift{margins.right() - margins.left(), margins.top() - margins.bottom()};
    return {area.centre() + shift * (0.5 / scale), scale};
}

/// How a size grows as the view comes closer.
struct ZoomRule {
    /// The pixels per unit at which the factor is 1.
    double reference = 1;
    double exponent = 0;
    double least = 1;
    double most = 1;

    double factorAt(const Camera& camera) const
    {
        return std::clamp(std::pow(camera.pixelsPerUnit / reference, exponent), least, most);
    }
};

} // namespace wayfront
