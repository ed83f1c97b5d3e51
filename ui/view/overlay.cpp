#include "overlay.h"

#include "core/support/stopwatch.h"
#include "ui/render/painter_renderer.h"
#include "ui/render/panes.h"
#include "ui/render/symbols.h"
#include "ui/render/vertex_outline.h"

#include <QPainter>
#include <QPainterPath>

namespace wayfront {

Selection Selection::of(const Pick& pick)
{
    Selection selection;
    if (pick.vertex != noVertex)
        selection.vertices.push_back(pick.vertex);
    if (pick.road != noRoad)
        selection.roads.push_back(pick.road);
    return selection;
}

Box Selection::boundsIn(const Drawing& drawing) const
{
    Box box;
    for (const RoadId road : roads)
        box.include(drawing.roads->boundsOf(toIndex(road)));
    for (const VertexId vertex : vertices)
        box.include(drawing.vertices[vertex]);
    return box;
}

Overlay::Overlay(QWidget* parent) : QWidget(parent)
{
    gesture_.setSingleShot(true);
    gesture_.setInterval(120);
    connect(&gesture_, &QTimer::timeout, this, [this] {
        if (std::exchange(namesLag_, false)) {
            annotationsStale_ = true;
            update();
        }
    });
}

void Overlay::present(const Figure& figure, const Camera& camera, double magnification)
{
    const auto hasSameNames = [](const Scene& one, const Scene& other) {
        return one.drawing == other.drawing && one.theme == other.theme &&
               one.namedStretches == other.namedStretches && one.showsFigures == other.showsFigures &&
               one.overlays == other.overlays && one.quiet == other.quiet &&
               one.showsScenery == other.showsScenery && one.showsBarriers == other.showsBarriers;
    };
    // A change that has not been painted yet has left the names behind already.
    namesLag_ = namesSlow_ && gesture_.isActive() && (namesLag_ || !annotationsStale_) &&
                magnification == magnification_ && std::ranges::equal(figure, figure_, hasSameNames);
    magnification_ = magnification;
    if (figure.empty() || figure_.empty() || figure.front().drawing != figure_.front().drawing) {
        selection_ = {};
        hover_ = {};
    }
    figure_ = figure;
    camera_ = camera;
    annotationsStale_ = true;
    update();
}

void Overlay::setSelection(Selection selection)
{
    selection_ = std::move(selection);
    update();
}

void Overlay::setHover(Hover hover)
{
    if (hover.heading.isEmpty() && hover_.heading.isEmpty())
        return;
    hover_ = std::move(hover);
    update();
}

void Overlay::setLasso(std::vector<Point> lasso)
{
    lasso_ = std::move(lasso);
    update();
}

void Overlay::renew(QImage& sheet, Annotations which) const
{
    if (const QSize pixels = size() * devicePixelRatioF(); sheet.size() != pixels) {
        sheet = QImage(pixels, QImage::Format_ARGB32_Premultiplied);
        sheet.setDevicePixelRatio(devicePixelRatioF());
    }
    sheet.fill(Qt::transparent);
    QPainter painter(&sheet);
    painter.scale(magnification_, magnification_);
    paintAnnotations(painter, figure_, camera_, room(), which);
}

void Overlay::renewSheets()
{
    const bool resized = annotations_.size() != size() * devicePixelRatioF();
    if (!std::exchange(annotationsStale_, false) && !resized)
        return;
    renew(annotations_, Annotations::allButNames);
    namesLag_ = namesLag_ && !resized;
    if (!figure_.front().drawing->network->geographic) {
        names_ = {};
        namesSlow_ = false;
    } else if (!namesLag_) {
        const Stopwatch stopwatch;
        renew(names_, Annotations::onlyNames);
        namesCamera_ = camera_;
        namesSlow_ = stopwatch.seconds() > 0.008;
    }
    // Playback goes on without a pause, and must not keep the names from catching up with a map that has
    // stopped.
    if (std::exchange(paintedCamera_, camera_) != camera_ || namesCamera_ == camera_)
        gesture_.start();
}

void Overlay::paintNames(QPainter& painter) const
{
    // Names that were stretched with a zoom would only blur.
    if (names_.isNull() || namesCamera_.pixelsPerUnit != camera_.pixelsPerUnit)
        return;
    const Viewport viewport{camera_, {}};
    const QPoint moved =
        ((viewport.toScreen(namesCamera_.centre) - viewport.toScreen(camera_.centre)) * magnification_)
            .toPoint();
    for (std::size_t pane = 0; pane < figure_.size(); ++pane) {
        const QRect area = paneRect(size(), figure_.size(), pane).toRect();
        painter.setClipRect(area & area.translated(moved));
        painter.drawImage(moved, names_);
    }
    painter.setClipping(false);
}

void Overlay::paintEvent(QPaintEvent* /*event*/)
{
    if (figure_.empty())
        return;
    renewSheets();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(magnification_, magnification_);
    paintSelection(painter, selection_, 215);
    paintSelection(painter, hover_.selection, 130);
    painter.save();
    painter.resetTransform();
    paintNames(painter);
    painter.drawImage(QPointF(), annotations_);
    painter.restore();
    paintLasso(painter);
    paintTip(painter);
}

void Overlay::paintSelection(QPainter& painter, const Selection& selection, int alpha) const
{
    const Drawing& drawing = *figure_.front().drawing;
    const Viewport viewport{camera_, paneRect(room(), figure_.size(), 0).size()};
    QPainterPath roads;
    QPainterPath ends;
    for (const RoadId road : selection.roads) {
        if (!drawing.roads->boundsOf(toIndex(road)).meets(viewport.visible(10)))
            continue;
        const QPolygonF line = toScreen((*drawing.roads)[toIndex(road)], viewport);
        roads.addPolygon(line);
        if (drawing.textbookSized) {
            ends.addPath(outlineOf(drawing, drawing.network->roads[road].from, viewport).path());
            ends.addPath(outlineOf(drawing, drawing.network->roads[road].to, viewport).path());
        }
    }
    QPainterPath rings;
    for (const VertexId vertex : selection.vertices)
        rings.addPath(outlineOf(drawing, vertex, viewport).grown(5).path());

    QColor colour(figure_.front().theme->highlight);
    colour.setAlpha(alpha);
    ends.setFillRule(Qt::WindingFill);
    for (std::size_t pane = 0; pane < figure_.size() && !selection.empty(); ++pane) {
        const QRectF area = paneRect(room(), figure_.size(), pane);
        painter.save();
        painter.setClipRect(area);
        painter.translate(area.topLeft());
        painter.strokePath(rings, QPen(colour, 3.5));
        if (!ends.isEmpty()) {
            QPainterPath outside;
            outside.addRect(rect());
            painter.setClipPath(outside.subtracted(ends), Qt::IntersectClip);
        }
        painter.strokePath(roads, QPen(colour, 2.5 + 2.2 * drawing.resultZoom().factorAt(camera_),
                                       Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.restore();
    }
}

void Overlay::paintLasso(QPainter& painter) const
{
    QColor colour(figure_.front().theme->highlight);
    painter.setPen(QPen(colour, 2, Qt::DashLine));
    colour.setAlpha(40);
    painter.setBrush(colour);
    for (std::size_t pane = 0; pane < figure_.size(); ++pane) {
        const QRectF area = paneRect(room(), figure_.size(), pane);
        painter.drawPolygon(toScreen(lasso_, {camera_, area.size()}).translated(area.topLeft()),
                            Qt::WindingFill);
    }
}

void Overlay::paintTip(QPainter& painter) const
{
    if (hover_.heading.isEmpty())
        return;
    const Caption tip(hover_.heading, hover_.text, 13, 340);
    QPointF corner = hover_.position + QPointF(14, 18);
    corner.setX(std::max(4.0, std::min(corner.x(), room().width() - tip.size().width() - 4)));
    if (corner.y() + tip.size().height() > room().height() - 4)
        corner.setY(hover_.position.y() - tip.size().height() - 10);
    tip.paint(painter, corner, *figure_.front().theme);
}

} // namespace wayfront
