#include "painter_renderer.h"

#include "maps/messages.h"
#include "ui/render/panes.h"

#include <wayfront/support/parallel.h>

#include <QPainter>
#include <QPainterPath>

namespace wayfront {
namespace {

/// Each segment moves sideways on its own, as in the shader.
QPolygonF shiftedRight(const QPolygonF& line, double offset)
{
    QPolygonF shifted;
    for (qsizetype end = 1; end < line.size(); ++end) {
        const QPointF along = line[end] - line[end - 1];
        if (const double length = std::hypot(along.x(), along.y()); length > 0) {
            const QPointF right = QPointF(-along.y(), along.x()) * (offset / length);
            shifted << line[end - 1] + right << line[end] + right;
        }
    }
    return shifted;
}

void paintAreas(QPainter& painter, const AreaLayer& layer, const Viewport& viewport, const Box& shown,
                double pixelRatio)
{
    const Polylines& rings =
        layer.rings->level(layer.rings->levelFor(viewport.camera.pixelsPerUnit * pixelRatio));
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (std::size_t ring = 0; ring < rings.size(); ++ring) {
        if (layer.rings->boundsOf(ring).meets(shown))
            path.addPolygon(toScreen(rings[ring], viewport));
    }
    painter.fillPath(path, QColor::fromRgba(layer.colour));
}

void paintStrokes(QPainter& painter, const StrokeLayer& layer, const Viewport& viewport, const Box& shown,
                  double pixelRatio, const Task& task)
{
    const LineSet& lineSet = *layer.list->lines();
    const Polylines& lines = lineSet.level(lineSet.levelFor(viewport.camera.pixelsPerUnit * pixelRatio));
    const double zoom = layer.zoom.factorAt(viewport.camera);
    const Box area = shown.grown((layer.areaSeenIn(viewport).width() - viewport.visible().width()) / 2);
    QPen pen(Qt::black, 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);

    for (const auto& [first, end] : layer.rangesSeenIn(viewport)) {
        for (const Stroke& stroke : std::span(layer.list->strokes()).subspan(first, end - first)) {
            if (!lineSet.boundsOf(stroke.line).meets(area))
                continue;
            task.throwIfStopped();
            const QColor colour(layer.colour.value_or(stroke.colour));
            const double width = stroke.width * zoom + layer.extraWidth;
            const QPolygonF line = toScreen(lines[stroke.line], viewport);
            if (line.size() == 1) {
                painter.setPen(Qt::NoPen);
                painter.setBrush(colour);
                painter.drawEllipse(line.front(), width / 2, width / 2);
                continue;
            }
            pen.setColor(colour);
            pen.setWidthF(width);
            painter.setPen(pen);
            painter.drawPolyline(stroke.offset == 0 ? line : shiftedRight(line, stroke.offset * zoom));
        }
    }
}

} // namespace

QPolygonF toScreen(std::span<const Point> line, const Viewport& viewport)
{
    QPolygonF polygon;
    polygon.reserve(static_cast<qsizetype>(line.size()));
    for (const Point point : line)
        polygon << viewport.toScreen(point);
    return polygon;
}

void paintGeometry(QPainter& painter, const Scene& scene, const Viewport& viewport, double pixelRatio,
                   const Task& task)
{
    const QRectF pane(QPointF(), viewport.size);
    const QRectF clip = painter.hasClipping() ? painter.clipBoundingRect().intersected(pane) : pane;
    const Box shown{viewport.toWorld(clip.bottomLeft()), viewport.toWorld(clip.topRight())};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(pane.adjusted(-1, -1, 1, 1), QColor(scene.theme->paper));
    for (const AreaLayer& layer : scene.areas)
        paintAreas(painter, layer, viewport, shown, pixelRatio);
    for (const StrokeLayer& layer : scene.strokes)
        paintStrokes(painter, layer, viewport, shown, pixelRatio, task);
}

QImage renderGeometry(const Figure& figure, const Camera& camera, QSize pixels, double pixelRatio,
                      const Task& task)
{
    QImage image(pixels, QImage::Format_RGB32);
    if (image.isNull())
        throw Failure(Tr::tr("there is not enough memory for an image of %1 by %2 pixels")
                          .arg(pixels.width())
                          .arg(pixels.height()));
    uchar* const bits = image.bits();
    const QSizeF size = QSizeF(pixels) / pixelRatio;

    // A fixed height, so that the pixels do not depend on the number of threads.
    constexpr int bandHeight = 256;
    parallelFor(static_cast<std::size_t>((pixels.height() + bandHeight - 1) / bandHeight), task,
                [&](std::size_t index, unsigned) {
                    const int top = static_cast<int>(index) * bandHeight;
                    QImage band(bits + top * image.bytesPerLine(), pixels.width(),
                                std::min(bandHeight, pixels.height() - top), image.bytesPerLine(),
                                image.format());
                    for (std::size_t pane = 0; pane < figure.size(); ++pane) {
                        const QRectF area = paneRect(size, figure.size(), pane);
                        const int left = qRound(area.left() * pixelRatio);
                        QPainter painter(&band);
                        painter.setClipRect(left, 0, qRound(area.right() * pixelRatio) - left, band.height());
                        painter.translate(area.left() * pixelRatio, -top);
                        painter.scale(pixelRatio, pixelRatio);
                        paintGeometry(painter, figure[pane], {camera, area.size()}, pixelRatio, task);
                    }
                });
    image.setDevicePixelRatio(pixelRatio);
    return image;
}

} // namespace wayfront
