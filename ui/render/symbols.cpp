#include "symbols.h"

#include "ui/render/lettering.h"
#include "ui/render/vertex_outline.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>

namespace wayfront {

QRectF markerRect(const Marker& marker, const Scene& scene, const Viewport& viewport)
{
    const VertexOutline outline = outlineAt(*scene.drawing, marker.place, viewport);
    const QPointF place = outline.centre;
    const double lift = scene.drawing->network->geographic ? 0 : outline.radius;
    if (marker.shape == Marker::Shape::sign)
        return {place - QPointF(10, 10), QSizeF(20, 20)};
    if (marker.shape == Marker::Shape::badge)
        return {place - QPointF(10 + 0.85 * lift + outline.stretch, 10 + 0.85 * lift), QSizeF(20, 20)};
    if (marker.shape == Marker::Shape::diamond)
        return {place - QPointF(8 - 0.8 * lift - outline.stretch, 8 + 0.8 * lift), QSizeF(16, 16)};
    return {place - QPointF(11, 30 + lift), QSizeF(22, 30)};
}

void paintMarker(QPainter& painter, const Marker& marker, const QRectF& area, const Theme& theme)
{
    const bool sign = marker.shape == Marker::Shape::sign || marker.shape == Marker::Shape::badge;
    const QRectF head(area.topLeft(), QSizeF(area.width(), area.width()));
    QPainterPath shape(QPointF(area.center().x(), area.bottom()));
    if (marker.shape == Marker::Shape::pin) {
        shape.arcTo(head, -35, 250);
    } else if (sign) {
        shape.addEllipse(head);
    } else {
        shape.lineTo(area.left(), area.center().y());
        shape.lineTo(area.center().x(), area.top());
        shape.lineTo(area.right(), area.center().y());
    }
    shape.closeSubpath();
    painter.setPen(QPen(QColor(theme.card), 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(QColor(marker.colour));
    painter.drawPath(shape);

    if (sign && marker.text.isEmpty())
        painter.fillRect(
            QRectF(head.center() - QPointF(0.29, 0.085) * head.width(), QSizeF(0.58, 0.17) * head.width()),
            Qt::white);
    const int pixels = sign ? qRound(head.width() * (marker.text.size() > 2   ? 0.42
                                                     : marker.text.size() > 1 ? 0.52
                                                                              : 0.68))
                            : 12;
    paintCentredText(painter, head.center(), marker.text, mapFont(pixels, QFont::Bold), inkOn(marker.colour));
}

void paintArrow(QPainter& painter, const QLineF& line, const Theme& theme)
{
    const double length = std::max(line.length(), 14.0);
    const QPolygonF shape(
        {{-length, -1.2}, {-12, -1.2}, {-14, -6}, {0, 0}, {-14, 6}, {-12, 1.2}, {-length, 1.2}});
    const QPolygonF placed = QTransform().translate(line.x2(), line.y2()).rotate(-line.angle()).map(shape);
    painter.setBrush(QColor(theme.ink));
    painter.setPen(QPen(QColor(theme.paper), 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolygon(placed);
    painter.setPen(Qt::NoPen);
    painter.drawPolygon(placed);
}

void paintCard(QPainter& painter, const QRectF& area, const Theme& theme)
{
    QColor fill(theme.card);
    fill.setAlpha(240);
    painter.setPen(QPen(QColor(theme.rule), 1));
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(area.toRect()).adjusted(0.5, 0.5, -0.5, -0.5), 7, 7);
}

Caption::Caption(QString heading, QString text, int headingPixels, double widest, bool loud)
    : heading_(std::move(heading)), text_(std::move(text)),
      headingFont_(mapFont(headingPixels, QFont::DemiBold)), textFont_(mapFont(loud ? 15 : 12)), loud_(loud)
{
    constexpr QPointF padding(11, 7);
    const double width = std::max(widest - 2 * padding.x(), 40.0);
    heading_ = withLongWordsBroken(heading_, headingFont_, width);
    text_ = withLongWordsBroken(text_, textFont_, width);
    const auto measure = [&](const QString& words, const QFont& font, double top) {
        const QRectF room(padding.x(), top, width, 200);
        // A little slack, so that painting does not wrap sooner than measuring did.
        return words.isEmpty() ? QRectF(room.topLeft(), QSizeF(0, 0))
                               : QFontMetricsF(font)
                                     .boundingRect(room, Qt::TextWordWrap, words)
                                     .adjusted(0, 0, 1.5, 0)
                                     .intersected(room.adjusted(0, 0, 2, 0));
    };
    headingRect_ = measure(heading_, headingFont_, padding.y());
    textRect_ = measure(text_, textFont_, headingRect_.bottom() + 1);
    size_ = {std::max(headingRect_.right(), textRect_.right()) + padding.x(),
             textRect_.bottom() + padding.y()};
}

void Caption::paint(QPainter& painter, QPointF topLeft, const Theme& theme) const
{
    paintCard(painter, {topLeft, size_}, theme);
    painter.setFont(headingFont_);
    painter.setPen(QColor(theme.ink));
    painter.drawText(headingRect_.translated(topLeft), Qt::TextWordWrap, heading_);
    painter.setFont(textFont_);
    painter.setPen(QColor(loud_ ? theme.ink : theme.faintInk));
    painter.drawText(textRect_.translated(topLeft), Qt::TextWordWrap, text_);
}

} // namespace wayfront
