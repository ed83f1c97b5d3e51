#include "map_view.h"

#include "maps/messages.h"
#include "ui/render/annotations.h"
#include "ui/render/panes.h"
#include "ui/scene/format.h"
#include "ui/view/gl_surface.h"
#include "ui/view/raster_surface.h"

#include <QApplication>
#include <QMouseEvent>

namespace wayfront {

MapView::MapView(RendererChoice renderer, QWidget* parent) : QWidget(parent), overlay_(new Overlay(this))
{
    setAccessibleName(Tr::tr("Map"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(320, 240);
    overlay_->setAttribute(Qt::WA_TransparentForMouseEvents);
    installSurface(renderer == RendererChoice::automatic && GlRenderer::available());
    connect(&control_, &CameraControl::moved, this, [this] {
        overlay_->setHover({});
        present();
    });
}

void MapView::installSurface(bool openGl)
{
    if (surface_)
        surface_->widget()->deleteLater();
    usesOpenGl_ = openGl;
    if (openGl) {
        auto* surface = new GlSurface(this);
        connect(surface, &GlSurface::unusable, this, [this] { installSurface(false); }, Qt::QueuedConnection);
        surface_ = surface;
    } else {
        surface_ = new RasterSurface(this);
    }
    QWidget* widget = surface_->widget();
    widget->setAttribute(Qt::WA_TransparentForMouseEvents);
    widget->setGeometry(rect());
    widget->lower();
    widget->show();
    present();
    Q_EMIT rendererChanged();
}

void MapView::setFigure(Figure figure)
{
    const bool sameNetwork =
        !figure.empty() && !figure_.empty() && figure.front().drawing == figure_.front().drawing;
    const bool sameLayout = sameNetwork && figure.size() == figure_.size() &&
                            figure.front().legend.size() == figure_.front().legend.size();
    figure_ = std::move(figure);
    fitted_ = fitted_ || !sameNetwork;
    if (!sameLayout)
        refit();
    present();
}

void MapView::present()
{
    surface_->present(figure_, camera());
    overlay_->present(figure_, camera());
}

Camera MapView::fittedCamera() const
{
    return cameraShowing(figure_.front().drawing->bounds, figure_, size());
}

void MapView::refit()
{
    if (figure_.empty())
        return;
    const Drawing& drawing = *figure_.front().drawing;
    const Camera whole = fittedCamera();
    control_.setLimits(drawing.bounds, whole.pixelsPerUnit / 4, drawing.closestFit() * 8);
    if (fitted_)
        control_.jumpTo(whole);
}

void MapView::fit()
{
    fitted_ = true;
    if (!figure_.empty())
        control_.glideTo(fittedCamera());
}

void MapView::zoomBy(double factor)
{
    zoomAt(paneRect(size(), figure_.size(), 0).center(), factor, true);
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
            size()));
    }
    select(std::move(selection));
}

QRectF MapView::paneAt(QPointF position) const
{
    std::size_t pane = 0;
    while (pane + 1 < figure_.size() && position.x() >= paneRect(size(), figure_.size(), pane).right())
        ++pane;
    return paneRect(size(), figure_.size(), pane);
}

QPointF MapView::toWidget(Point world, std::size_t pane) const
{
    const QRectF area = paneRect(size(), figure_.size(), pane);
    return area.topLeft() + Viewport{camera(), area.size()}.toScreen(world);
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
    const Pick pick = pickAt(position);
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
            zoomAt(gesture->position(), 1 + gesture->value(), false);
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
    pressed_ = event->position();
    dragging_ = false;
}

void MapView::mouseMoveEvent(QMouseEvent* event)
{
    if (figure_.empty())
        return;
    if (!pressed_) {
        hoverAt(event->position());
    } else if (dragging_ ||
               (event->position() - *pressed_).manhattanLength() >= QApplication::startDragDistance() / 2.0) {
        dragging_ = true;
        setCursor(Qt::ClosedHandCursor);
        pan(event->position() - *pressed_);
        pressed_ = event->position();
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event)
{
    const bool click = pressed_ && !dragging_ && event->button() == Qt::LeftButton;
    pressed_.reset();
    unsetCursor();
    if (click && !figure_.empty())
        Q_EMIT clicked(pickAt(event->position()));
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
        zoomAt(event->position(), std::pow(1.5, event->angleDelta().y() / 120.0), !trackpad);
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
    default:
        return QWidget::keyPressEvent(event);
    }
}

} // namespace wayfront
