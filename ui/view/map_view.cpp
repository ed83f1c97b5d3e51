#include "map_view.h"

#include "maps/messages.h"
#include "ui/render/annotations.h"
#include "ui/render/panes.h"
#include "ui/scene/scenery.h"
#include "ui/view/gl_surface.h"
#include "ui/view/location_surface.h"
#include "ui/view/raster_surface.h"

namespace wayfront {

MapView::MapView(RendererChoice renderer, QWidget* parent) : QWidget(parent), overlay_(new Overlay(this))
{
    setAccessibleName(Tr::tr("Map"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(320, 240);
    overlay_->setAttribute(Qt::WA_TransparentForMouseEvents);
    const GlSupport support = renderer == RendererChoice::painter ? GlSupport::none : GlRenderer::support();
    usesOpenGl_ =
        renderer == RendererChoice::openGl ? support != GlSupport::none : support == GlSupport::graphicsCard;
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

void MapView::setShowsFigures(bool shown)
{
    if (std::exchange(showsFigures_, shown) != shown)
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
        figure.front().strips.size() == figure_.front().strips.size() &&
        figure.back().strips.size() == figure_.back().strips.size() &&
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
        limitCamera(fittedCamera());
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
    if (!underlaid)
        tiles_.rest();
    control_.snapTo(usesQtLocation() ? tileSide / worldWidth / magnification_ : 0);
    Figure shown = withUnderlay(
        figure_, underlaid ? tiles_.underlayFor({camera(), paneRect(room(), figure_.size(), 0).size()},
                                                devicePixelRatioF() * magnification_, usesQtLocation())
                           : nullptr);
    for (Scene& scene : shown) {
        scene.showsFigures = showsFigures_;
        scene.underButtons = &scene == &shown.back();
    }
    // The roads are shown at once, and the scenery joins them when it is ready.
    if (const auto scenery = underlaid || shown.empty() ? nullptr : shown.front().scenery;
        scenery && scenery->ready())
        shown = withScenery(std::move(shown));
    else if (scenery && !preparing_.busy())
        preparing_.start(
            {}, [scenery](const Task&) { return &scenery->parts(); }, [this](auto) { present(); });
    surface_->present(shown, camera(), magnification_);
    overlay_->present(shown, camera(), magnification_);
}

Camera MapView::fittedCamera() const
{
    return cameraShowing(figure_.front().drawing->bounds, figure_, room());
}

void MapView::limitCamera(const Camera& fitted)
{
    const Drawing& drawing = *figure_.front().drawing;
    control_.setLimits(drawing.bounds, fitted.pixelsPerUnit / 4, drawing.closestFit() * 8);
}

void MapView::refit()
{
    if (figure_.empty())
        return;
    const Camera fitted = fittedCamera();
    limitCamera(fitted);
    clickedSinceFit_ = false;
    if (fitted_)
        control_.jumpTo(fitted);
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
    if (!selection.empty() && !(drawing.textbookSized && fitted_))
        showArea(selection.boundsIn(drawing).grown(6 * drawing.typicalLength));
    select(std::move(selection));
}

void MapView::showArea(const Box& area)
{
    if (figure_.empty() || area.empty())
        return;
    fitted_ = false;
    control_.glideTo(cameraShowing(
        area.grown(0.12 * std::max(area.width(), area.height()) + figure_.front().drawing->typicalLength),
        figure_, room()));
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

void MapView::resizeEvent(QResizeEvent* /*event*/)
{
    surface_->widget()->setGeometry(rect());
    overlay_->setGeometry(rect());
    refit();
    present();
}

} // namespace wayfront
