// What the mouse, the trackpad and the keys do to a MapView.
#include "map_view.h"
#include "ui/render/symbols.h"
#include "ui/render/vertex_outline.h"
#include "ui/text/format.h"
#include "ui/text/place_names.h"
#include "ui/text/street_text.h"

#include <QApplication>
#include <QMouseEvent>

namespace wayfront {
namespace {

/// A straight drag encloses nothing, and can only mean the rectangle of which it is the diagonal.
std::vector<Point> ringOf(const std::vector<Point>& stroke)
{
    const double span = norm(stroke.back() - stroke.front());
    const auto nearLine = [&](Point point) {
        return distanceToSegment(point, stroke.front(), stroke.back()) < span / 6;
    };
    if (!std::ranges::all_of(stroke, nearLine))
        return stroke;
    const Box box = Box::around(stroke);
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

} // namespace

void MapView::beginLasso(std::function<void(const std::vector<Point>&)> done)
{
    cancelLasso();
    lassoDone_ = std::move(done);
    setCursor(Qt::CrossCursor);
}

void MapView::finishLasso(const std::vector<Point>& ring)
{
    lasso_.clear();
    overlay_->setLasso({});
    unsetCursor();
    if (const auto done = std::exchange(lassoDone_, nullptr))
        done(ring);
}

const Marker* MapView::handleAt(QPointF position) const
{
    const QRectF pane = paneAt(position);
    const Viewport viewport{camera(), pane.size()};
    const Scene& scene = figure_.front();
    const Marker* topmost = nullptr;
    for (const Marker& marker : scene.markers) {
        const QPointF inPane = position - pane.topLeft();
        VertexOutline vertex = outlineAt(*scene.drawing, marker.place, viewport);
        vertex.radius = std::max(6.0, vertex.radius);
        if (marker.handle &&
            (markerRect(marker, scene, viewport).contains(inPane) || vertex.contains(inPane)))
            topmost = &marker;
    }
    return topmost;
}

Pick MapView::pickAt(QPointF position) const
{
    const QRectF area = paneAt(position);
    return figure_.front().drawing->pick(Viewport{camera(), area.size()}.toWorld(position - area.topLeft()),
                                         camera());
}

void MapView::hoverAt(QPointF position)
{
    const Network& network = *figure_.front().drawing->network;
    const bool onHandle = handleAt(position) != nullptr;
    setCursor(onHandle ? Qt::OpenHandCursor : Qt::ArrowCursor);
    const Pick pick = onHandle ? Pick{} : pickAt(position);
    Hover hover{Selection::of(pick), position, {}, {}};
    QStringList lines;
    const std::vector<Tip>& tips = figure_.back().tips;
    const auto tip = std::find_if(tips.rbegin(), tips.rend(), [&](const Tip& each) {
        return distanceToSegment(pick.place, each.from, each.to) * camera().pixelsPerUnit <
               (each.from == each.to ? 9 : 3);
    });
    if (!onHandle && tip != tips.rend()) {
        hover.selection = {};
        hover.heading = tip->heading;
        lines << tip->text;
    } else if (pick.vertex != noVertex) {
        hover.heading = vertexTitle(network, *figure_.front().drawing->graph, pick.vertex);
        lines << barrierText(network, pick.vertex);
    } else if (pick.road != noRoad) {
        hover.heading = roadTitle(network, pick.road);
        lines << roadFacts(network, pick.road) << roadRuleLines(network, pick.road);
    } else if (pick.closedRoad) {
        const ClosedRoads::Entry& closed = network.closedRoads.entries[*pick.closedRoad];
        hover.heading = closedRoadTitle(closed);
        lines << whyClosed(network, closed);
    }
    if (hoverDetail_ && !hover.selection.empty())
        lines << hoverDetail_(pick);
    lines.removeAll(QString());
    hover.text = lines.join('\n');
    overlay_->setHover(std::move(hover));
}

bool MapView::event(QEvent* event)
{
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomAt(positionOf(*gesture), 1 + gesture->value(), false);
        else if (gesture->gestureType() == Qt::PanNativeGesture)
            pan(gesture->delta());
        return true;
    }
    return QWidget::event(event);
}

void MapView::mousePressEvent(QMouseEvent* event)
{
    if (figure_.empty())
        return;
    const QPointF position = positionOf(*event);
    pressed_ = position;
    clickedPane_ = paneAt(position).left() > 0 ? 1 : 0;
    dragging_ = false;
    overlay_->setHover({});
    if (event->button() != Qt::LeftButton)
        return;
    if (lassoDone_) {
        lasso_ = {pickAt(position).place};
    } else if (const Marker* marker = handleAt(position)) {
        held_.emplace(*marker->handle,
                      toWidget(marker->place) / magnification_ + paneAt(position).topLeft() - position);
    } else if (figure_.front().verticesDraggable) {
        heldVertex_ = pickAt(position).vertex;
    }
}

void MapView::mouseMoveEvent(QMouseEvent* event)
{
    if (figure_.empty())
        return;
    const QPointF position = positionOf(*event);
    if (!pressed_) {
        if (!lassoDone_)
            hoverAt(position);
        return;
    }
    dragging_ =
        dragging_ || (position - *pressed_).manhattanLength() >= QApplication::startDragDistance() / 2.0;
    if (!dragging_)
        return;
    // A drag stays with the pane where it began.
    const QRectF pane = paneAt(*pressed_);
    const Viewport viewport{camera(), pane.size()};
    if (!lasso_.empty()) {
        lasso_.push_back(viewport.toWorld(position - pane.topLeft()));
        overlay_->setLasso(lasso_);
    } else if (heldVertex_ != noVertex) {
        Q_EMIT vertexDragged(heldVertex_, viewport.toWorld(position - pane.topLeft()), false);
    } else if (held_) {
        Q_EMIT markerDragged(held_->first,
                             figure_.front().drawing->pick(
                                 viewport.toWorld(position + held_->second - pane.topLeft()), camera()));
    } else {
        setCursor(Qt::ClosedHandCursor);
        pan(position - *pressed_);
        pressed_ = position;
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event)
{
    const bool click = pressed_ && !dragging_ && !held_ && !lassoDone_ && event->button() == Qt::LeftButton;
    const VertexId dropped = std::exchange(heldVertex_, noVertex);
    pressed_.reset();
    held_.reset();
    setCursor(lassoDone_ ? Qt::CrossCursor : Qt::ArrowCursor);
    clickedSinceFit_ = true;
    if (const std::vector<Point> stroke = std::exchange(lasso_, {}); stroke.size() > 1)
        finishLasso(ringOf(stroke));
    else if (click)
        Q_EMIT clicked(pickAt(positionOf(*event)));
    else if (dropped != noVertex)
        Q_EMIT vertexDragged(dropped, pickAt(positionOf(*event)).place, true);
}

void MapView::leaveEvent(QEvent* /*event*/)
{
    overlay_->setHover({});
}

void MapView::wheelEvent(QWheelEvent* event)
{
    // Two fingers slide the map, and zoom it with Ctrl. A wheel always zooms.
    const bool trackpad =
        event->phase() != Qt::NoScrollPhase ||
        (!event->pixelDelta().isNull() && event->deviceType() == QInputDevice::DeviceType::TouchPad);
    if (trackpad && !event->modifiers().testFlag(Qt::ControlModifier))
        pan(event->pixelDelta());
    else
        zoomAt(positionOf(*event), std::pow(1.5, event->angleDelta().y() / 120.0), !trackpad);
}

void MapView::selectNextVertex(bool backwards)
{
    if (figure_.empty())
        return;
    const std::size_t count = figure_.front().drawing->vertices.size();
    const std::size_t current =
        selection().vertices.empty() ? (backwards ? 0 : count - 1) : toIndex(selection().vertices.front());
    keepInView({.vertices = {toId<VertexId>((current + (backwards ? count - 1 : 1)) % count)}});
}

void MapView::keyPressEvent(QKeyEvent* event)
{
    constexpr double step = 80;
    switch (event->key()) {
    case Qt::Key_Left:
        return pan({step, 0});
    case Qt::Key_Right:
        return pan({-step, 0});
    case Qt::Key_Up:
        return pan({0, step});
    case Qt::Key_Down:
        return pan({0, -step});
    case Qt::Key_N:
        return selectNextVertex(event->modifiers().testFlag(Qt::ShiftModifier));
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (selection().vertices.size() == 1) {
            const VertexId vertex = selection().vertices.front();
            Q_EMIT clicked({figure_.front().drawing->vertices[vertex], vertex, noRoad, vertex});
        }
        return;
    default:
        return QWidget::keyPressEvent(event);
    }
}

} // namespace wayfront
