#pragma once

#include "ui/scene/matrix_picture.h"

#include <QImage>
#include <QWidget>

#include <functional>
#include <optional>

namespace wayfront {

/// Shows a matrix of any size. The wheel zooms, a drag pans, and a click or the arrow keys choose a cell.
class MatrixView : public QWidget {
    Q_OBJECT

public:
    explicit MatrixView(const char* id);

    /// The view stays where it is if the size is the same.
    void setPicture(MatrixPicture picture);
    /// Does not send `cellChosen`.
    void markCell(std::optional<Cell> cell);
    QRectF rectOf(Cell cell) const;

Q_SIGNALS:
    void cellChosen(wayfront::Cell cell);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// It follows the widget's font, which grows for presenting.
    int letterSize() const;
    QRectF plot() const;
    QSizeF cellSize() const;
    std::optional<Cell> cellAt(QPointF position) const;
    void moveView(double zoom, QPointF corner);
    void zoomAt(QPointF position, double factor);
    void renderCells();
    void paintLettering(QPainter& painter) const;

    MatrixPicture picture_;
    /// 1 shows all of it.
    double zoom_ = 1;
    /// The top left of the view, in cells.
    QPointF corner_;
    QImage cells_;
    std::optional<Cell> marked_;
    std::optional<Cell> hovered_;
    std::optional<QPointF> pressed_;
    bool dragged_ = false;
};

} // namespace wayfront
