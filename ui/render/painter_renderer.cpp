#include "painter_renderer.h"

#include "core/support/parallel.h"
#include "maps/messages.h"
#include "ui/render/panes.h"
#include "ui/render/stroke_rasterizer.h"
#include "ui/render/vertex_outline.h"
#include "ui/scene/basemap.h"
#include "ui/scene/scenery.h"

#include <QPaintEngine>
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

/// As the shader does it.
QImage inGreys(QImage image, bool turnedRound)
{
    for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(image.bits()),
                                 static_cast<std::size_t>(image.sizeInBytes() / 4))) {
        const int grey = turnedRound ? qAlpha(pixel) - qGray(pixel) : qGray(pixel);
        pixel = qRgba(grey, grey, grey, qAlpha(pixel));
    }
    return image;
}

void paintUnderlay(QPainter& painter, const Scene& scene, const Viewport& viewport, const QRectF& clip)
{
    painter.save();
    // Antialiased edges would leave seams between the tiles.
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setOpacity(scene.underlay->basemap.opacity);
    for (const Underlay::Picture& picture : scene.underlay->pictures) {
        const QRectF target(viewport.toScreen({picture.place.low.x, picture.place.high.y}),
                            viewport.toScreen({picture.place.high.x, picture.place.low.y}));
        const QRectF part =
            QTransform::fromScale(picture.image.width(), picture.image.height()).mapRect(picture.part);
        const QTransform toPane = QTransform()
                                      .translate(target.x(), target.y())
                                      .scale(target.width() / part.width(), target.height() / part.height())
                                      .translate(-part.x(), -part.y());
        // Only what shows is styled, and only that goes into a PDF.
        const QRect needed =
            toPane.inverted().mapRect(clip).adjusted(-2, -2, 2, 2).intersected(part).toAlignedRect();
        if (needed.isEmpty())
            continue;
        const QImage piece = picture.image.copy(needed);
        painter.drawImage(toPane.mapRect(QRectF(needed)), scene.underlay->basemap.muted || scene.theme->grey
                                                              ? inGreys(piece, scene.theme->dark)
                                                              : piece);
    }
    painter.restore();
}

void paintAreas(QPainter& painter, const AreaLayer& layer, const Viewport& viewport, const Box& shown,
                double pixelRatio)
{
    if (viewport.camera.pixelsPerUnit < layer.fromPixelsPerUnit)
        return;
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

/// Calls `draw(colour, line, width, offset)` for each stroke that shows, with its line in the world.
template <class Draw>
void forEachStroke(const StrokeLayer& layer, const Viewport& viewport, const Box& shown, double pixelRatio,
                   const Task& task, Draw draw)
{
    const LineSet& lineSet = *layer.list->lines();
    const Polylines& lines = lineSet.level(lineSet.levelFor(viewport.camera.pixelsPerUnit * pixelRatio));
    const double zoom = layer.zoom.factorAt(viewport.camera);
    const Box area = shown.grown((layer.areaSeenIn(viewport).width() - viewport.visible().width()) / 2);
    const bool roundDots = viewport.camera.pixelsPerUnit < layer.stretchedFrom;
    for (const auto& [first, end] : layer.rangesSeenIn(viewport)) {
        for (const Stroke& stroke : std::span(layer.list->strokes()).subspan(first, end - first)) {
            if (!lineSet.boundsOf(stroke.line).meets(area))
                continue;
            task.throwIfStopped();
            const double width = stroke.width * zoom + layer.extraWidth;
            const std::span<const Point> line = lines[stroke.line];
            if (width > 0 || layer.extraWidth >= 0)
                draw(layer.colour.value_or(stroke.colour), line, width,
                     line.size() == 1 && roundDots ? 0 : stroke.offset * zoom);
        }
    }
}

void rasterizeStrokes(StrokeRasterizer& rasterizer, const StrokeLayer& layer, const Viewport& viewport,
                      const Box& shown, double pixelRatio, const Task& task)
{
    std::vector<QPointF> points;
    forEachStroke(layer, viewport, shown, pixelRatio, task,
                  [&](QRgb colour, std::span<const Point> line, double width, double offset) {
                      points.clear();
                      for (const Point point : line)
                          points.push_back(viewport.toScreen(point));
                      rasterizer.draw(points, width, offset, colour);
                  });
}

void paintStrokes(QPainter& painter, const StrokeLayer& layer, const Viewport& viewport, const Box& shown,
                  double pixelRatio, const Task& task)
{
    QPen pen(Qt::black, 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);

    // SVG and PDF repeat the whole state for each shape, so lines that look alike go in as one.
    const bool gathering = painter.paintEngine()->type() != QPaintEngine::Raster;
    QPainterPath gathered;
    const auto flush = [&] {
        if (!gathered.isEmpty())
            painter.strokePath(std::exchange(gathered, {}), pen);
    };
    const auto draw = [&](QColor colour, std::span<const Point> points, double width, double offset) {
        const QPolygonF line = toScreen(points, viewport);
        if (line.size() == 1) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(colour);
            if (offset == 0)
                painter.drawEllipse(line.front(), width / 2, width / 2);
            else
                painter.drawPath(VertexOutline{line.front(), offset, width / 2}.path());
            return;
        }
        if (pen.color() != colour || pen.widthF() != width || gathered.elementCount() > 5000)
            flush();
        pen.setColor(colour);
        pen.setWidthF(width);
        const QPolygonF placed = offset == 0 ? line : shiftedRight(line, offset);
        if (gathering) {
            gathered.addPolygon(placed);
            return;
        }
        painter.setPen(pen);
        painter.drawPolyline(placed);
    };
    forEachStroke(layer, viewport, shown, pixelRatio, task, draw);
    flush();
}

/// Without a rasterizer, the painter draws the strokes too.
void paintLayers(QPainter& painter, StrokeRasterizer* rasterizer, const Scene& scene,
                 const Viewport& viewport, double pixelRatio, const Task& task)
{
    const QRectF pane(QPointF(), viewport.size);
    const QRectF clip = painter.hasClipping() ? painter.clipBoundingRect().intersected(pane) : pane;
    const Box shown{viewport.toWorld(clip.bottomLeft()), viewport.toWorld(clip.topRight())};
    painter.setRenderHint(QPainter::Antialiasing);
    if (!scene.transparent)
        painter.fillRect(pane.adjusted(-1, -1, 1, 1), QColor(scene.theme->paper));
    if (scene.underlay)
        paintUnderlay(painter, scene, viewport, clip);
    forEachLayer(
        scene, [&](const AreaLayer& layer) { paintAreas(painter, layer, viewport, shown, pixelRatio); },
        [&](const StrokeLayer& layer) {
            if (rasterizer)
                rasterizeStrokes(*rasterizer, layer, viewport, shown, pixelRatio, task);
            else
                paintStrokes(painter, layer, viewport, shown, pixelRatio, task);
        });
}

enum class Strokes { painted, rasterized };

QImage renderBands(const Figure& figure, const Camera& camera, QSize pixels, double pixelRatio,
                   const Task& task, int firstRow, int rows, Strokes strokes)
{
    const bool transparent = figure.front().transparent;
    QImage image(pixels.width(), rows < 0 ? pixels.height() : rows,
                 transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull())
        throw Failure(Tr::tr("there is not enough memory for an image of %1 by %2 pixels")
                          .arg(pixels.width())
                          .arg(pixels.height()));
    if (transparent)
        image.fill(Qt::transparent);
    uchar* const bits = image.bits();
    const QSizeF size = QSizeF(pixels) / pixelRatio;

    // A fixed height, so that the pixels do not depend on the number of threads.
    constexpr int bandHeight = 256;
    parallelFor(static_cast<std::size_t>((image.height() + bandHeight - 1) / bandHeight), task,
                [&](std::size_t index, unsigned) {
                    const int top = static_cast<int>(index) * bandHeight;
                    QImage band(bits + top * image.bytesPerLine(), pixels.width(),
                                std::min(bandHeight, image.height() - top), image.bytesPerLine(),
                                image.format());
                    for (std::size_t pane = 0; pane < figure.size(); ++pane) {
                        const QRectF area = paneRect(size, figure.size(), pane);
                        const int left = qRound(area.left() * pixelRatio);
                        QPainter painter(&band);
                        const QRect clip(left, 0, qRound(area.right() * pixelRatio) - left, band.height());
                        painter.setClipRect(clip);
                        painter.translate(area.left() * pixelRatio, -top - firstRow);
                        painter.scale(pixelRatio, pixelRatio);
                        StrokeRasterizer rasterizer(band, clip, painter.transform());
                        paintLayers(painter, strokes == Strokes::rasterized ? &rasterizer : nullptr,
                                    figure[pane], {camera, area.size()}, pixelRatio, task);
                    }
                });
    image.setDevicePixelRatio(pixelRatio);
    return image;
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
    paintLayers(painter, nullptr, scene, viewport, pixelRatio, task);
}

QImage renderGeometry(const Figure& figure, const Camera& camera, QSize pixels, double pixelRatio,
                      const Task& task, int firstRow, int rows)
{
    return renderBands(figure, camera, pixels, pixelRatio, task, firstRow, rows, Strokes::painted);
}

QImage renderFrame(const Figure& figure, const Camera& camera, QSize pixels, double pixelRatio,
                   const Task& task)
{
    return renderBands(figure, camera, pixels, pixelRatio, task, 0, -1,
                       figure.front().transparent ? Strokes::painted : Strokes::rasterized);
}

} // namespace wayfront
