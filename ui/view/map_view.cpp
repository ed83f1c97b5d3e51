#include "map_view.h"

#include "maps/messages.h"
#include "ui/render/annotations.h"
#include "ui/render/panes.h"
#include "ui/render/symbols.h"
#include "ui/scene/format.h"
#include "ui/view/gl_surface.h"
#include "ui/view/location_surface.h"
#include "ui/view/raster_surface.h"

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

MapView::MapView(RendererChoice renderer, QWidget* parent) : QWidget(parent), overlay_(new Overlay(this))
{
    setAccessibleName(Tr::tr("Map"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(320, 240);
    overlay_->setAttribute(Qt::WA_TransparentForMouseEvents);
    usesOpenGl_ = renderer == RendererChoice::automatic && GlRenderer::available();
    installSurface();
    connect(&tiles_, &TileLoader::changed, this, &MapView::present);
    connect(&control_, &CameraControl::moved, this, [this] {
        overlay_->setHover({});
        present();
    });
}

const TileSource* MapView::liveSource() const
{
    const TileSource* source = tiles_.basemap().source.get();
    return source && usesOpenGl_ && !locationFailed_ && !figure_.empty() &&
                   figure_.front().drawing->network->geographic && LocationSurface::canShow(*source)
               ? source
               : nullptr;
}

void MapView::setBasemap(const Basemap& basemap)
{
    tiles_.setBasemap(basemap);
    present();
}

void MapView::installSurface()
{
    if (surface_) {
        surface_->widget()->hide();
        surface_->widget()->deleteLater();
    }
    const auto fallBack = [this](bool& flag, bool value) {
        return [this, &flag, value] {
            if (std::exchange(flag, value) != value)
                installSurface();
        };
    };
    const TileSource* live = liveSource();
    liveUrl_ = live ? live->url : QString();
    if (live) {
        auto* surface = new LocationSurface(*live, this);
        connect(surface, &LocationSurface::unusable, this, fallBack(locationFailed_, true),
                Qt::QueuedConnection);
        surface_ = surface;
    } else if (usesOpenGl_) {
        auto* surface = new GlSurface(this);
        connect(surface, &GlSurface::unusable, this, fallBack(usesOpenGl_, false), Qt::QueuedConnection);
        surface_ = surface;
    } else {
        surface_ = new RasterSurface(this);
    }
    QWidget* widget = surface_->widget();
    widget->setAttribute(Qt::WA_TransparentForMouseEvents);
    widget->setGeometry(rect());
    widget->lower();
    // It has its place before it shows, or Qt Location would fetch the tiles of another.
    present();
    widget->show();
    Q_EMIT rendererChanged();
}

void MapView::setFigure(Figure figure)
{
    const bool sameNetwork = !figure.empty() && !figure_.empty() &&
                             figure.front().drawing->sheet == figure_.front().drawing->sheet;
    const bool sameLayout =
        sameNetwork && figure.size() == figure_.size() &&
        (clickedSinceFit_ || figure.front().legend.size() == figure_.front().legend.size());
    const bool redrawn = sameNetwork && figure.front().drawing != figure_.front().drawing;
    figure_ = std::move(figure);
    fitted_ = fitted_ || !sameNetwork;
    if (figure_.empty() || !figure_.front().verticesDraggable ||
        heldVertex_ >= toId<VertexId>(figure_.front().drawing->vertices.size()))
        heldVertex_ = noVertex;
    if (!sameNetwork) {
        held_.reset();
        heldVertex_ = noVertex;
        cancelLasso();
    }
    if (!sameLayout)
        refit();
    else if (redrawn)
        limitCamera();
    present();
}

void MapView::present()
{
    if (const TileSource* live = liveSource(); liveUrl_ != (live ? live->url : QString())) {
        installSurface();
        return;
    }
    const bool underlaid =
        tiles_.basemap().source && !figure_.empty() && figure_.front().drawing->network->geographic;
    control_.snapTo(usesQtLocation() ? tileSide / worldWidth / magnification_ : 0);
    const Figure shown = withUnderlay(
        figure_, underlaid ? tiles_.underlayFor({camera(), paneRect(room(), figure_.size(), 0).size()},
                                                devicePixelRatioF() * magnification_, usesQtLocation())
                           : nullptr);
    surface_->present(shown, camera(), magnification_);
    overlay_->present(shown, camera(), magnification_);
}

Camera MapView::fittedCamera() const
{
    return cameraShowing(figure_.front().drawing->bounds, figure_, room());
}

void MapView::limitCamera()
{
    const Drawing& drawing = *figure_.front().drawing;
    control_.setLimits(drawing.bounds, fittedCamera().pixelsPerUnit / 4, drawing.closestFit() * 8);
}

void MapView::refit()
{
    if (figure_.empty())
        return;
    limitCamera();
    clickedSinceFit_ = false;
    if (fitted_)
        control_.jumpTo(fittedCamera());
}

void MapView::setMagnification(double magnification)
{
    magnification_ = magnification;
    refit();
    present();
}

void MapView::fit()
{
    fitted_ = true;
    if (!figure_.empty())
        control_.glideTo(fittedCamera());
}

void MapView::setCamera(const Camera& camera)
{
    fitted_ = false;
    control_.jumpTo(camera);
    control_.zoomBy(1, {}, false);
}

void MapView::zoomBy(double factor)
{
    zoomAt(paneRect(room(), figure_.size(), 0).center(), factor, true);
}

void MapView::zoomAt(QPointF position, double factor, bool smoothly)
{
    fitted_ = false;
    control_.zoomBy(factor, position - paneAt(position).center(), smoothly);
}

void MapView::pan(QPointF pixels)
{
    fitted_ = false;
    control_.panBy(pixels);
}

void MapView::select(Selection selection)
{
    overlay_->setSelection(std::move(selection));
}

void MapView::reveal(Selection selection)
{
    if (figure_.empty())
        return;
    const Drawing& drawing = *figure_.front().drawing;
    // A figure is all in view already, and would only jump about.
    if (!selection.empty() && !(drawing.figure && fitted_)) {
        const Box area = selection.boundsIn(drawing);
        fitted_ = false;
        control_.glideTo(cameraShowing(
            area.grown(0.15 * std::max(area.width(), area.height()) + 8 * drawing.typicalLength), figure_,
            room()));
    }
    select(std::move(selection));
}

void MapView::keepInView(Selection selection)
{
    const Box area = selection.boundsIn(*figure_.front().drawing);
    const Box visible = Viewport{camera(), paneRect(room(), figure_.size(), 0).size()}.visible();
    if (visible.contains(area.low) && visible.contains(area.high))
        select(std::move(selection));
    else
        reveal(std::move(selection));
}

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
    const double radius = std::max(6.0, scene.drawing->vertexZoom().factorAt(camera()) / 2);
    const Marker* topmost = nullptr;
    for (const Marker& marker : scene.markers) {
        const QPointF inPane = position - pane.topLeft();
        if (marker.handle && (markerRect(marker, scene, viewport).contains(inPane) ||
                              QLineF(inPane, viewport.toScreen(marker.place)).length() <= radius))
            topmost = &marker;
    }
    return topmost;
}

QRectF MapView::paneAt(QPointF position) const
{
    std::size_t pane = 0;
    while (pane + 1 < figure_.size() && position.x() >= paneRect(room(), figure_.size(), pane).right())
        ++pane;
    return paneRect(room(), figure_.size(), pane);
}

QPointF MapView::toWidget(Point world, std::size_t pane) const
{
    const QRectF area = paneRect(room(), figure_.size(), pane);
    return (area.topLeft() + Viewport{camera(), area.size()}.toScreen(world)) * magnification_;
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
    if (pick.vertex != noVertex) {
        hover.heading = vertexTitle(network, pick.vertex);
    } else if (pick.road != noRoad) {
        hover.heading = roadTitle(network, pick.road);
        lines << roadFacts(network, pick.road);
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

void MapView::resizeEvent(QResizeEvent* /*event*/)
{
    surface_->widget()->setGeometry(rect());
    overlay_->setGeometry(rect());
    refit();
    present();
}

void MapView::mousePressEvent(QMouseEvent* event)
{
    if (figure_.empty())
        return;
    const QPointF position = positionOf(*event);
    pressed_ = position;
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
