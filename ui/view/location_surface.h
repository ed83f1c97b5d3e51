#pragma once

#include "ui/render/gl_renderer.h"
#include "ui/view/surface.h"

#include <QQuickWidget>

namespace wayfront {

/// Qt Location's map, with our OpenGL layers drawn over it in the same frame.
class LocationSurface : public QQuickWidget, public Surface {
    Q_OBJECT

public:
    /// Whether Qt Location is installed, and can show this source.
    static bool canShow(const TileSource& source);

    LocationSurface(const TileSource& source, QWidget* parent);
    ~LocationSurface() override;

    QWidget* widget() override { return this; }
    void present(const Figure& figure, const Camera& camera, double magnification) override;

Q_SIGNALS:
    void unusable();

private:
    void drawLayers();

    std::unique_ptr<GlRenderer> renderer_;
    Figure figure_;
    Camera camera_;
    double magnification_ = 1;
};

} // namespace wayfront
