#pragma once

#include "ui/scene/theme.h"

#include <QImage>
#include <QWidget>

#include <functional>
#include <optional>

namespace wayfront {

struct Cell {
    std::size_t row = 0;
    std::size_t column = 0;

    bool operator==(const Cell&) const = default;
};

/// A matrix as functions, so that only the cells in view are ever asked for. They must hold what they read.
struct MatrixPicture {
    std::size_t rows = 0;
    std::size_t columns = 0;
    const Theme* theme = &Theme::light();
    std::function<QRgb(Cell)> colour;
    /// Written in cells that have room. May be null.
    std::function<QString(Cell)> text;
    std::function<QString(std::size_t)> rowLabel;
    std::function<QString(std::size_t)> columnLabel;
    std::function<QString(Cell)> describe;
    /// For a sparse matrix, whose ones a distant view would step over: visits each, the topmost last.
    std::function<void(const std::function<void(Cell, QRgb)>&)> forEachMark;
};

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
