#include "lettering.h"

#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QTextLayout>

namespace wayfront {
namespace {

QPointF baselineFor(QPointF centre, const QString& text, const QFont& font)
{
    const QFontMetricsF metrics(font);
    return centre + QPointF(-metrics.horizontalAdvance(text) / 2, metrics.capHeight() / 2);
}

/// Squares that cover a strip along a line.
std::vector<QRectF> squaresAlong(const QPolygonF& points, double height)
{
    const MeasuredLine line(points);
    const int steps = static_cast<int>(std::min(line.length() / height, 5000.0)) + 1;
    std::vector<QRectF> squares;
    squares.reserve(static_cast<std::size_t>(steps));
    for (int step = 0; step < steps; ++step)
        squares.emplace_back(line.at(line.length() * (step + 0.5) / steps) - QPointF(height, height) / 2,
                             QSizeF(height, height));
    return squares;
}

} // namespace

LabelRoom::LabelRoom(QSizeF size)
    : pane_(QPointF(), size), columns_(static_cast<int>(size.width()) / cellPixels + 1),
      taken_(static_cast<std::size_t>(columns_ * (static_cast<int>(size.height()) / cellPixels + 1)))
{
}

template <class Visit>
void LabelRoom::forCellsIn(const QRectF& area, Visit visit) const
{
    const QRectF inside = area.intersected(pane_);
    if (inside.isEmpty())
        return;
    for (int row = static_cast<int>(inside.top()) / cellPixels;
         row <= static_cast<int>(inside.bottom()) / cellPixels; ++row) {
        for (int column = static_cast<int>(inside.left()) / cellPixels;
             column <= static_cast<int>(inside.right()) / cellPixels; ++column)
            visit(static_cast<std::size_t>(row * columns_) + static_cast<std::size_t>(column));
    }
}

void LabelRoom::take(const QRectF& area)
{
    forCellsIn(area, [this](std::size_t cell) { taken_[cell] = true; });
}

void LabelRoom::take(const QPolygonF& line, double height)
{
    for (const QRectF& square : squaresAlong(line, height))
        take(square);
}

void LabelRoom::take(const LabelRoom& other)
{
    for (std::size_t cell = 0; cell < taken_.size(); ++cell)
        taken_[cell] = taken_[cell] || other.taken_[cell];
}

bool LabelRoom::isFree(const QRectF& area) const
{
    bool free = pane_.contains(area);
    if (free)
        forCellsIn(area, [&](std::size_t cell) { free = free && !taken_[cell]; });
    return free;
}

bool LabelRoom::claim(const QRectF& area)
{
    const bool free = isFree(area);
    if (free)
        take(area);
    return free;
}

bool LabelRoom::isFree(const QPolygonF& line, double height) const
{
    return pane_.contains(line.front()) && pane_.contains(line.back()) &&
           std::ranges::all_of(squaresAlong(line, height),
                               [this](const QRectF& square) { return isFree(square); });
}

bool LabelRoom::claim(const QPolygonF& line, double height)
{
    const bool free = isFree(line, height);
    if (free)
        take(line, height);
    return free;
}

double textWidth(const QString& text, const QFont& font)
{
    return QFontMetricsF(font).horizontalAdvance(text);
}

QString withLongWordsBroken(const QString& text, const QFont& font, double width)
{
    if (QFontMetricsF(font).boundingRect(QRectF(0, 0, width, 0), Qt::TextWordWrap, text).width() <= width)
        return text;
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        QTextLayout layout(paragraph, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines.join('\n');
}

void paintCentredText(QPainter& painter, QPointF centre, const QString& text, const QFont& font, QRgb colour)
{
    painter.setFont(font);
    painter.setPen(QColor(colour));
    painter.drawText(baselineFor(centre, text, font), text);
}

void paintHaloText(QPainter& painter, QPointF centre, const QString& text, const QFont& font, QRgb colour,
                   QRgb halo)
{
    paintHaloPieces(painter, std::array{TextPiece{text, QTransform::fromTranslate(centre.x(), centre.y())}},
                    font, colour, halo);
}

void paintHaloPieces(QPainter& painter, std::span<const TextPiece> pieces, const QFont& font, QRgb colour,
                     QRgb halo)
{
    QPainterPath letters;
    letters.setFillRule(Qt::WindingFill);
    for (const auto& [text, place] : pieces) {
        QPainterPath piece;
        piece.addText(baselineFor({}, text, font), font, text);
        letters.addPath(place.map(piece));
    }
    // A sketch's text is set in other fonts later, whose letters a halo would not fit.
    if (painter.paintEngine()->type() != QPaintEngine::User)
        painter.strokePath(letters, QPen(QColor(halo), std::min(3.2, 0.3 * font.pixelSize()), Qt::SolidLine,
                                         Qt::RoundCap, Qt::BevelJoin));
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        painter.fillPath(letters, QColor(colour));
        return;
    }
    // In SVG and PDF it must stay text, to be found and changed.
    const QTransform whole = painter.transform();
    for (const auto& [text, place] : pieces) {
        const bool turned = place.isRotating() || place.isScaling();
        painter.setTransform(turned ? place * whole : whole);
        paintCentredText(painter, turned ? QPointF() : place.map(QPointF()), text, font, colour);
    }
    painter.setTransform(whole);
}

MeasuredLine::MeasuredLine(QPolygonF points) : points_(std::move(points)), distances_{0}
{
    for (qsizetype end = 1; end < points_.size(); ++end)
        distances_.push_back(distances_.back() + QLineF(points_[end - 1], points_[end]).length());
}

QPointF MeasuredLine::at(double distance) const
{
    const auto end = std::ranges::upper_bound(distances_, std::max(distance, 0.0));
    if (end == distances_.end())
        return points_.back();
    const qsizetype index = end - distances_.begin();
    return QLineF(points_[index - 1], points_[index]).pointAt((distance - end[-1]) / (*end - end[-1]));
}

} // namespace wayfront
