#pragma once

#include "ui/render/annotations.h"

#include <QImage>
#include <QTimer>
#include <QWidget>

namespace wayfront {

/// Roads and vertices that are pointed out on the screen, but are no part of the picture.
struct Selection {
    std::vector<RoadId> roads;
    std::vector<VertexId> vertices;

    static Selection of(const Pick& pick);
    bool empty() const { return roads.empty() && vertices.empty(); }
    Box boundsIn(const Drawing& drawing) const;
};

struct Hover {
    Selection selection;
    QPointF position;
    QString heading;
    QString text;
};

/// The clear sheet over a MapView's surface: annotations, selection and hover.
class Overlay : public QWidget {
public:
    explicit Overlay(QWidget* parent);

    void present(const Figure& figure, const Camera& camera, double magnification);
    void setSelection(Selection selection);
    void setHover(Hover hover);
    void setLasso(std::vector<Point> lasso);
    const Selection& selection() const { return selection_; }
    const Hover& hover() const { return hover_; }
    /// False while the names on a map are only those of an earlier picture, moved into place.
    bool upToDate() const { return !namesLag_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QSizeF room() const { return QSizeF(size()) / magnification_; }
    void renew(QImage& sheet, Annotations which) const;
    void renewSheets();
    void paintNames(QPainter& painter) const;
    void paintSelection(QPainter& painter, const Selection& selection, int alpha) const;
    void paintLasso(QPainter& painter) const;
    void paintTip(QPainter& painter) const;

    Figure figure_;
    Camera camera_;
    double magnification_ = 1;
    Selection selection_;
    Hover hover_;
    std::vector<Point> lasso_;
    /// Kept between paints, since moving the pointer changes none of it.
    QImage annotations_;
    bool annotationsStale_ = true;
    /// Where names are slow to place, they are moved with the map while it keeps changing.
    QImage names_;
    Camera namesCamera_;
    Camera paintedCamera_;
    bool namesSlow_ = false;
    bool namesLag_ = false;
    /// Runs while more changes are to be expected.
    QTimer gesture_;
};

} // namespace wayfront
