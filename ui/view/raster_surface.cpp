#include "raster_surface.h"

#include "ui/render/painter_renderer.h"
#include "ui/render/panes.h"

#include <QPainter>

namespace wayfront {

void RasterSurface::present(const Figure& figure, const Camera& camera, double magnification)
{
    magnification_ = magnification;
    figure_ = figure;
    camera_ = camera;
    stale_ = !figure.empty();
    renderIfIdle();
    update();
}

// A picture under way is let finish, or a moving camera would never get one.
void RasterSurface::renderIfIdle()
{
    if (!stale_ || rendering_.busy() || size().isEmpty())
        return;
    stale_ = false;
    const auto render = [figure = figure_, camera = camera_, pixels = size() * devicePixelRatioF(),
                         ratio = devicePixelRatioF() * magnification_](const Task& task) {
        return Picture{renderFrame(figure, camera, pixels, ratio, task), camera, figure.size(),
                       figure.front().drawing};
    };
    rendering_.start({}, render, [this](Picture picture) {
        picture_ = std::move(picture);
        update();
        renderIfIdle();
    });
}

void RasterSurface::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), figure_.empty() ? palette().color(QPalette::Window)
                                             : QColor(figure_.front().theme->paper));
    if (figure_.empty() || picture_.drawing.lock() != figure_.front().drawing)
        return;
    painter.scale(magnification_, magnification_);
    const double ratio = picture_.image.devicePixelRatio();
    for (std::size_t pane = 0; pane < figure_.size(); ++pane) {
        const QRectF area = paneRect(QSizeF(size()) / magnification_, figure_.size(), pane);
        const QRectF source =
            paneRect(picture_.image.size(), picture_.panes, std::min(pane, picture_.panes - 1));
        const Box covered = Viewport{picture_.camera, source.size() / ratio}.visible();
        const Viewport now{camera_, area.size()};
        const QRectF target(now.toScreen({covered.low.x, covered.high.y}),
                            now.toScreen({covered.high.x, covered.low.y}));
        painter.setClipRect(area);
        painter.drawImage(target.translated(area.topLeft()), picture_.image, source);
    }
}

} // namespace wayfront
