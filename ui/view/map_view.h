#pragma once

#include "ui/document/job_runner.h"
#include "ui/view/camera_control.h"
#include "ui/view/overlay.h"
#include "ui/view/surface.h"
#include "ui/view/tile_loader.h"

#include <QSinglePointEvent>

namespace wayfront {

enum class RendererChoice {
    /// OpenGL only with a graphics card. Run in software, it is slower than our own drawing.
    automatic,
    /// Wherever there is OpenGL 3.3.
    openGl,
    painter
};

/// Shows a figure, and turns the mouse, trackpad and keys into camera moves and picks.
class MapView : public QWidget {
    Q_OBJECT

public:
    explicit MapView(RendererChoice renderer, QWidget* parent = nullptr);

    /// The camera stays where it is, unless the figure is of another network.
    void setFigure(Figure figure);
    const Figure& figure() const { return figure_; }
    const Camera& camera() const { return control_.camera(); }

    /// Shows the whole network, and goes on doing so through resizes until the user moves the map.
    void fit();
    bool fitted() const { return fitted_; }
    /// Within the limits of the network.
    void setCamera(const Camera& camera);
    void zoomBy(double factor);
    /// Everything is drawn so much larger, as for a projector.
    void setMagnification(double magnification);
    /// The widget's size before it is magnified, which is what a camera fills.
    QSizeF room() const { return QSizeF(size()) / magnification_; }

    /// It shows beneath every map.
    void setBasemap(const Basemap& basemap);
    const TileLoader& tiles() const { return tiles_; }
    /// Beside the streets that a result names.
    void setShowsFigures(bool shown);
    bool showsFigures() const { return showsFigures_; }

    void select(Selection selection);
    /// Selects, and brings the selection into view.
    void reveal(Selection selection);
    /// Brings an area of the world into view.
    void showArea(const Box& area);
    /// Selects, and moves the camera only if it must.
    void keepInView(Selection selection);
    /// The next drag draws around an area. `done` gets it in world coordinates, or empty if it is called off.
    void beginLasso(std::function<void(const std::vector<Point>&)> done);
    void cancelLasso() { finishLasso({}); }
    const Selection& selection() const { return overlay_->selection(); }
    const Hover& hover() const { return overlay_->hover(); }
    /// Gives a line to add to the hover tip.
    void setHoverDetail(std::function<QString(const Pick&)> detail) { hoverDetail_ = std::move(detail); }

    /// The pane of the last click, for a slot of `clicked`.
    std::size_t clickedPane() const { return clickedPane_; }
    QPointF toWidget(Point world, std::size_t pane = 0) const;
    bool usesOpenGl() const { return usesOpenGl_; }
    bool usesQtLocation() const { return !liveUrl_.isEmpty(); }
    /// Whether the camera is at rest and the picture is complete.
    bool settled() const
    {
        return !control_.gliding() && surface_->upToDate() && overlay_->upToDate() && !tiles_.busy() &&
               !preparing_.busy();
    }

Q_SIGNALS:
    void clicked(const wayfront::Pick& pick);
    void markerDragged(int handle, const wayfront::Pick& pick);
    /// Only in a scene that allows it.
    void vertexDragged(wayfront::VertexId vertex, wayfront::Point place, bool released);
    void rendererChanged();

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void installSurface();
    /// The source that Qt Location is to draw, if any.
    const TileSource* liveSource() const;
    void present();
    Camera fittedCamera() const;
    void refit();
    void limitCamera(const Camera& fitted);
    void selectNextVertex(bool backwards);
    QPointF positionOf(const QSinglePointEvent& event) const { return event.position() / magnification_; }
    void pan(QPointF pixels);
    void zoomAt(QPointF position, double factor, bool smoothly);
    QRectF paneAt(QPointF position) const;
    Pick pickAt(QPointF position) const;
    void hoverAt(QPointF position);
    const Marker* handleAt(QPointF position) const;
    void finishLasso(const std::vector<Point>& ring);

    Figure figure_;
    CameraControl control_;
    Surface* surface_ = nullptr;
    Overlay* overlay_;
    std::function<QString(const Pick&)> hoverDetail_;
    bool usesOpenGl_ = false;
    TileLoader tiles_;
    JobRunner preparing_;
    bool showsFigures_ = false;
    /// Of the tiles that the surface has Qt Location draw.
    QString liveUrl_;
    bool locationFailed_ = false;
    double magnification_ = 1;
    bool fitted_ = true;
    /// After a click, a new legend must not move the map from under the pointer.
    bool clickedSinceFit_ = false;
    std::optional<QPointF> pressed_;
    std::size_t clickedPane_ = 0;
    bool dragging_ = false;
    /// The handle of the marker that is held, and from the pointer to its place.
    std::optional<std::pair<int, QPointF>> held_;
    VertexId heldVertex_ = noVertex;
    std::function<void(const std::vector<Point>&)> lassoDone_;
    std::vector<Point> lasso_;
};

} // namespace wayfront
