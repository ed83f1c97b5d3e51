#include "matrix_view.h"

#include "maps/messages.h"
#include "ui/render/lettering.h"

#include <QMouseEvent>
#include <QPainter>

namespace wayfront {
namespace {

constexpr double largestCell = 64;

} // namespace

MatrixView::MatrixView(const char* id)
{
    setObjectName(id);
    setAccessibleName(Tr::tr("Matrix"));
    setAccessibleDescription(
        Tr::tr("Scroll or press + and - to zoom. Click, or use the arrow keys, to choose a cell"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(360, 260);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void MatrixView::setPicture(MatrixPicture picture)
{
    const bool sameSize = picture.rows == picture_.rows && picture.columns == picture_.columns;
    picture_ = std::move(picture);
    if (!sameSize)
        marked_ = hovered_ = std::nullopt;
    moveView(sameSize ? zoom_ : 1, corner_);
}

void MatrixView::markCell(std::optional<Cell> cell)
{
    marked_ = cell;
    if (cell && !plot().contains(rectOf(*cell).center()))
        moveView(zoom_,
                 QPointF(static_cast<double>(cell->column), static_cast<double>(cell->row)) -
                     QPointF(plot().width() / cellSize().width(), plot().height() / cellSize().height()) / 2);
    update();
}

int MatrixView::letterSize() const
{
    return std::max(11, QFontInfo(font()).pixelSize() - 1);
}

QRectF MatrixView::plot() const
{
    return QRectF(rect()).marginsRemoved({62, 44, 1, letterSize() + 11.0});
}

// Cells are square, unless the matrix is so long that it would be a mere line.
QSizeF MatrixView::cellSize() const
{
    const double across = plot().width() / static_cast<double>(std::max<std::size_t>(picture_.columns, 1));
    const double down = plot().height() / static_cast<double>(std::max<std::size_t>(picture_.rows, 1));
    const QSizeF whole = std::max(across / down, down / across) < 3
                             ? QSizeF(std::min(across, down), std::min(across, down))
                             : QSizeF(across, down);
    return (whole * zoom_).boundedTo({largestCell, largestCell});
}

QRectF MatrixView::rectOf(Cell cell) const
{
    const QSizeF size = cellSize();
    return {plot().topLeft() + QPointF((static_cast<double>(cell.column) - corner_.x()) * size.width(),
                                       (static_cast<double>(cell.row) - corner_.y()) * size.height()),
            size};
}

std::optional<Cell> MatrixView::cellAt(QPointF position) const
{
    const QPointF inPlot = position - plot().topLeft();
    if (!plot().contains(position))
        return std::nullopt;
    const Cell cell{static_cast<std::size_t>(corner_.y() + inPlot.y() / cellSize().height()),
                    static_cast<std::size_t>(corner_.x() + inPlot.x() / cellSize().width())};
    return cell.row < picture_.rows && cell.column < picture_.columns ? std::optional(cell) : std::nullopt;
}

void MatrixView::moveView(double zoom, QPointF corner)
{
    zoom_ = zoom;
    const QSizeF size = cellSize();
    corner_ = {std::max(0.0, std::min(corner.x(),
                                      static_cast<double>(picture_.columns) - plot().width() / size.width())),
               std::max(0.0, std::min(corner.y(),
                                      static_cast<double>(picture_.rows) - plot().height() / size.height()))};
    cells_ = {};
    update();
}

void MatrixView::zoomAt(QPointF position, double factor)
{
    const QPointF inPlot = position - plot().topLeft();
    const auto cellsTo = [&] {
        return QPointF(inPlot.x() / cellSize().width(), inPlot.y() / cellSize().height());
    };
    const QPointF held = corner_ + cellsTo();
    if (factor < 1 || std::min(cellSize().width(), cellSize().height()) < largestCell)
        zoom_ = std::max(1.0, zoom_ * factor);
    moveView(zoom_, held - cellsTo());
}

void MatrixView::renderCells()
{
    const QSizeF size = cellSize();
    cells_ = QImage(plot().size().toSize(), QImage::Format_RGB32);
    cells_.fill(picture_.theme->card);
    const bool sparse = picture_.forEachMark && std::min(size.width(), size.height()) < 1;
    for (int y = 0; y < cells_.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(cells_.scanLine(y));
        const auto row = static_cast<std::size_t>(corner_.y() + (y + 0.5) / size.height());
        for (int x = 0; x < cells_.width() && row < picture_.rows; ++x) {
            if (const auto column = static_cast<std::size_t>(corner_.x() + (x + 0.5) / size.width());
                column < picture_.columns)
                line[x] = sparse ? picture_.theme->paper : picture_.colour({row, column});
        }
    }
    if (!sparse)
        return;
    QPainter painter(&cells_);
    const QSizeF mark = size.expandedTo({1, 1});
    picture_.forEachMark([&](Cell cell, QRgb colour) {
        const QPointF at((static_cast<double>(cell.column) - corner_.x()) * size.width(),
                         (static_cast<double>(cell.row) - corner_.y()) * size.height());
        if (at.x() > -mark.width() && at.y() > -mark.height() && at.x() < cells_.width() &&
            at.y() < cells_.height())
            painter.fillRect(QRectF(at, mark), QColor(colour));
    });
}

void MatrixView::paintLettering(QPainter& painter) const
{
    const Theme& theme = *picture_.theme;
    const QSizeF size = cellSize();
    const QFont font = mapFont(letterSize());
    const double line = letterSize() + 5;
    const Cell first{static_cast<std::size_t>(corner_.y()), static_cast<std::size_t>(corner_.x())};
    const Cell end{
        std::min(picture_.rows, first.row + static_cast<std::size_t>(plot().height() / size.height()) + 2),
        std::min(picture_.columns,
                 first.column + static_cast<std::size_t>(plot().width() / size.width()) + 2)};
    const auto label = [&](const QString& text, const QRectF& area, Qt::Alignment alignment) {
        painter.drawText(area, static_cast<int>((alignment | Qt::AlignVCenter).toInt()),
                         QFontMetricsF(font).elidedText(text.simplified(), Qt::ElideRight, area.width()));
    };
    painter.setFont(font);
    painter.setPen(QColor(theme.faintInk));
    for (std::size_t row = first.row; row < end.row;
         row +=
         static_cast<std::size_t>(std::ceil((size.height() < line - 3 ? 40 : line - 3) / size.height()))) {
        if (const double y = rectOf({row, 0}).center().y(); y >= plot().top() && y <= plot().bottom())
            label(picture_.rowLabel(row), {0, y - line / 2, plot().left() - 4, line}, Qt::AlignRight);
    }
    for (std::size_t column = first.column; column < end.column;
         column +=
         static_cast<std::size_t>(std::ceil((size.width() < line - 3 ? 40 : line - 3) / size.width()))) {
        const double x = rectOf({0, column}).center().x();
        const QString text = picture_.columnLabel(column);
        if (x < plot().left() || x > plot().right())
            continue;
        painter.save();
        painter.translate(x, plot().top() - 3);
        if (textWidth(text, font) < size.width() - 2) {
            label(text, {-size.width() / 2, -line, size.width(), line}, Qt::AlignHCenter);
        } else {
            painter.rotate(-90);
            label(text, {0, -line / 2, plot().top() - 4, line}, Qt::AlignLeft);
        }
        painter.restore();
    }
    const std::optional<Cell> told = hovered_ ? hovered_ : marked_;
    label(told ? picture_.describe(*told) : Tr::tr("Scroll to zoom, drag to pan, click a cell"),
          {0, height() - line - 2, static_cast<double>(width()), line + 2}, Qt::AlignLeft);

    painter.setClipRect(plot());
    for (std::size_t row = first.row; row < end.row && std::min(size.width(), size.height()) >= 9; ++row) {
        for (std::size_t column = first.column; column < end.column; ++column) {
            painter.setPen(QColor(theme.card));
            painter.drawRect(rectOf({row, column}));
            const QString text =
                picture_.text && size.height() >= 14 ? picture_.text({row, column}) : QString();
            const double fitting = std::min(
                {1.0, (size.width() - 3) / std::max(1.0, textWidth(text, font)), size.height() / line});
            if (const int pixels = static_cast<int>(letterSize() * fitting); pixels >= 9)
                paintCentredText(painter, rectOf({row, column}).center(), text, mapFont(pixels),
                                 inkOn(picture_.colour({row, column})));
        }
    }
}

void MatrixView::paintEvent(QPaintEvent* /*event*/)
{
    if (picture_.rows == 0 || picture_.columns == 0)
        return;
    if (cells_.size() != plot().size().toSize())
        renderCells();
    QPainter painter(this);
    painter.drawImage(plot().topLeft(), cells_);
    paintLettering(painter);
    if (!marked_)
        return;
    QRectF mark(QPointF(), cellSize().expandedTo({9, 9}));
    mark.moveCenter(rectOf(*marked_).center());
    for (const auto& [colour, width] :
         {std::pair(picture_.theme->card, 5), std::pair(picture_.theme->highlight, 3)}) {
        painter.setPen(QPen(QColor(colour), width));
        painter.drawRect(mark);
    }
}

void MatrixView::wheelEvent(QWheelEvent* event)
{
    zoomAt(event->position(), std::pow(1.6, event->angleDelta().y() / 120.0));
}

void MatrixView::mousePressEvent(QMouseEvent* event)
{
    pressed_ = event->position();
    dragged_ = false;
}

void MatrixView::mouseMoveEvent(QMouseEvent* event)
{
    hovered_ = cellAt(event->position());
    update();
    if (!pressed_ || (!dragged_ && (event->position() - *pressed_).manhattanLength() < 5))
        return;
    const QPointF moved = event->position() - *std::exchange(pressed_, event->position());
    dragged_ = true;
    moveView(zoom_, corner_ - QPointF(moved.x() / cellSize().width(), moved.y() / cellSize().height()));
}

void MatrixView::mouseReleaseEvent(QMouseEvent* event)
{
    pressed_.reset();
    if (const std::optional<Cell> cell = cellAt(event->position()); cell && !dragged_) {
        markCell(cell);
        Q_EMIT cellChosen(*cell);
    }
}

void MatrixView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const auto moved = [key](std::size_t place, std::size_t count, int back, int forward) {
        return key == back ? std::max<std::size_t>(place, 1) - 1
                           : std::min(place + (key == forward ? 1 : 0), count - 1);
    };
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomAt(marked_ ? rectOf(*marked_).center() : plot().center(), key == Qt::Key_Minus ? 0.5 : 2);
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down && picture_.rows > 0 && picture_.columns > 0) {
        const Cell from = marked_.value_or(Cell{});
        hovered_.reset();
        markCell(Cell{moved(from.row, picture_.rows, Qt::Key_Up, Qt::Key_Down),
                      moved(from.column, picture_.columns, Qt::Key_Left, Qt::Key_Right)});
        Q_EMIT cellChosen(*marked_);
    } else {
        QWidget::keyPressEvent(event);
    }
}

bool MatrixView::event(QEvent* event)
{
    // With the focus here, + and - zoom the matrix and not the map.
    if (event->type() == QEvent::ShortcutOverride) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        event->setAccepted(key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus);
    } else if (event->type() == QEvent::Leave) {
        hovered_.reset();
        update();
    }
    return QWidget::event(event);
}

} // namespace wayfront
