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

} // namespace

LabelRoom::LabelRoom(QSizeF size)
    : pane_(QPointF(), size), columns_(static_cast<int>(size.width()) / cellPixels + 1),
      taken_(static_cast<std::size_t>(columns_ * (static_cast<int>(size.height()) / cellPixels + 1)))
{
}

template <class Visit>
void LabelRoom::forCellsIn(const QRectF& area, Visit visit)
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

bool LabelRoom::claim(const QLineF& axis, double height)
{
    if (!pane_.contains(axis.p1()) || !pane_.contains(axis.p2()))
        return false;
    const int steps = static_cast<int>(axis.length() / height) + 1;
    const auto squareAt = [&](int step) {
        return QRectF(axis.pointAt((step + 0.5) / steps) - QPointF(height, height) / 2,
                      QSizeF(height, height));
    };
    bool free = true;
    for (int step = 0; step < steps && free; ++step)
        forCellsIn(squareAt(step), [&](std::size_t cell) { free = free && !taken_[cell]; });
    for (int step = 0; step < steps && free; ++step)
        take(squareAt(step));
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
    QPainterPath letters;
    letters.setFillRule(Qt::WindingFill);
    letters.addText(baselineFor(centre, text, font), font, text);
    // A sketch's text is set in other fonts later, whose letters a halo would not fit.
    if (painter.paintEngine()->type() != QPaintEngine::User)
        painter.strokePath(letters, QPen(QColor(halo), 3.2, Qt::SolidLine, Qt::RoundCap, Qt::BevelJoin));
    // In SVG and PDF it must stay text, to be found and changed.
    if (painter.paintEngine()->type() == QPaintEngine::Raster)
        painter.fillPath(letters, QColor(colour));
    else
        paintCentredText(painter, centre, text, font, colour);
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
