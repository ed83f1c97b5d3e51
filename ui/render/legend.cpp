#include "legend.h"

#include "maps/messages.h"
#include "ui/render/lettering.h"
#include "ui/render/symbols.h"

#include <QLinearGradient>
#include <QPainter>

namespace wayfront {
namespace {

constexpr QPointF legendPadding(11, 7);
constexpr double entryHeight = 19;
constexpr double entryGap = 13;
constexpr double noteHeight = 16;

QString figuresNote()
{
    return Tr::tr("In brackets: its largest figure, in one direction");
}

double swatchWidth(const LegendEntry& entry)
{
    return entry.swatch == LegendEntry::Swatch::line || entry.swatch == LegendEntry::Swatch::dashes ? 18 : 13;
}

/// One that is too long is set smaller, as none of it may be lost.
void paintHeading(QPainter& painter, QPointF topLeft, const QString& text, QFont font, double width,
                  const Theme& theme)
{
    while (font.pixelSize() > 6 && textWidth(text, font) > width + 8)
        font.setPixelSize(font.pixelSize() - 1);
    painter.setFont(font);
    painter.setPen(QColor(theme.ink));
    painter.drawText(topLeft + QPointF(0, 13), text);
}

void paintRamp(QPainter& painter, const LegendRamp& ramp, const QRectF& area, const Theme& theme)
{
    paintHeading(painter, area.topLeft(), ramp.title, mapFont(12, QFont::Medium), area.width(), theme);

    const double base = area.top() + 30;
    QLinearGradient gradient(area.left(), 0, area.right(), 0);
    for (std::size_t stop = 0; stop < ramp.colours.size(); ++stop)
        gradient.setColorAt(static_cast<double>(stop) / static_cast<double>(ramp.colours.size() - 1),
                            QColor(ramp.colours[stop]));
    painter.setPen(theme.grey && ramp.diverging ? QPen(QColor(theme.faintInk), 1) : QPen(Qt::NoPen));
    painter.setBrush(gradient);
    painter.drawPolygon(QPolygonF({{area.left(), base},
                                   {area.left(), base - (ramp.diverging ? 11 : 3)},
                                   {area.center().x(), base - (ramp.diverging ? 2 : 7)},
                                   {area.right(), base - 11},
                                   {area.right(), base}}));

    const QFont font = mapFont(11);
    for (const auto& [position, text] : ramp.ticks) {
        const double x = area.left() + 0.5 + position * (area.width() - 1);
        const double half = std::min(textWidth(text, font), area.width()) / 2;
        painter.setPen(QPen(QColor(theme.faintInk), 1));
        painter.drawLine(QPointF(x, base + 1), QPointF(x, base + 3));
        paintCentredText(painter, {std::clamp(x, area.left() + half, area.right() - half), base + 11}, text,
                         font, theme.faintInk);
    }
}

} // namespace

void paintSwatch(QPainter& painter, const LegendEntry& entry, QPointF centre, const Theme& theme)
{
    using Swatch = LegendEntry::Swatch;
    painter.setPen(entry.outline ? QPen(QColor(*entry.outline), entry.width) : QPen(Qt::NoPen));
    painter.setBrush(QColor(entry.colour));
    if (entry.swatch == Swatch::line) {
        painter.setPen(QPen(QColor(entry.colour), entry.width, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(centre - QPointF(7.5, 0), centre + QPointF(7.5, 0));
    } else if (entry.swatch == Swatch::dashes) {
        painter.setPen(QPen(QColor(entry.colour), entry.width, Qt::SolidLine, Qt::RoundCap));
        for (const double start : {-7.5, 2.5})
            painter.drawLine(centre + QPointF(start, 0), centre + QPointF(start + 5, 0));
    } else if (entry.swatch == Swatch::dot) {
        painter.drawEllipse(centre, 5.5, 5.5);
    } else if (entry.swatch == Swatch::square) {
        painter.drawRect(QRectF(centre - QPointF(5, 5), QSizeF(10, 10)));
    } else if (entry.swatch == Swatch::area) {
        painter.drawRoundedRect(QRectF(centre - QPointF(6, 6), QSizeF(12, 12)), 2, 2);
    } else if (entry.swatch == Swatch::sign) {
        paintMarker(painter, {.shape = Marker::Shape::sign, .colour = entry.colour, .text = entry.glyph},
                    {centre - QPointF(8, 8), QSizeF(16, 16)}, theme);
    } else if (entry.swatch == Swatch::pin) {
        paintMarker(painter, {.shape = Marker::Shape::pin, .colour = entry.colour},
                    {centre - QPointF(6, 8), QSizeF(12, 16)}, theme);
    } else {
        paintMarker(painter, {.shape = Marker::Shape::diamond, .colour = entry.colour},
                    {centre - QPointF(7, 7), QSizeF(14, 14)}, theme);
    }
}

Legend::Legend(const Scene& scene, double widest, double pixelsPerUnit)
    : scene_(scene), pixelsPerUnit_(pixelsPerUnit)
{
    const auto shows = [pixelsPerUnit](const LegendEntry& entry) {
        return entry.fromPixelsPerUnit <= pixelsPerUnit;
    };
    if (!scene.ramp && std::ranges::none_of(scene.legend, shows))
        return;
    QPointF next = legendPadding;
    double left = next.x();
    double right = 0;
    double limit = widest - legendPadding.x();
    if (scene.ramp) {
        const double heading = textWidth(scene.ramp->title, mapFont(12, QFont::Medium));
        rampRect_ = {next, QSizeF(std::clamp(limit - next.x(), 150.0, std::max(270.0, heading)), 50)};
        right = rampRect_.right();
        // Beneath the map a legend should be low, so its entries go beside the ramp.
        if (scene.composition.legend == LegendPlace::outside && limit > 2 * right) {
            next.setX(left = right + 2 * entryGap);
        } else {
            limit = std::min(limit, right + 20);
            next.setY(rampRect_.bottom());
        }
    } else if (!scene.legendHeading.isEmpty()) {
        right = std::min(limit, next.x() + textWidth(scene.legendHeading, mapFont(12, QFont::DemiBold)) + 1);
        next.ry() += entryHeight;
    }
    for (const LegendEntry& entry : scene.legend) {
        if (!shows(entry))
            continue;
        const double width = swatchWidth(entry) + 5 + textWidth(entry.text, mapFont(12));
        if (next.x() > left && next.x() + width > limit)
            next = {left, next.y() + entryHeight};
        entries_.emplace_back(&entry, next);
        right = std::max(right, next.x() + width);
        next.rx() += width + entryGap;
    }
    double bottom = std::max(rampRect_.bottom(), next.y() + (entries_.empty() ? 0 : entryHeight));
    if (scene.showsFigures && hasFigures(scene)) {
        right = std::max(right, legendPadding.x() + textWidth(figuresNote(), mapFont(11)));
        bottom += noteHeight;
    }
    size_ = {right + legendPadding.x(), bottom + legendPadding.y()};
}

void Legend::paint(QPainter& painter, QPointF topLeft) const
{
    if (size_.isEmpty())
        return;
    const Theme& theme = *scene_.theme;
    paintCard(painter, {topLeft, size_}, theme);
    if (scene_.ramp)
        paintRamp(painter, *scene_.ramp, rampRect_.translated(topLeft), theme);
    if (scene_.showsFigures && hasFigures(scene_)) {
        painter.setFont(mapFont(11));
        painter.setPen(QColor(theme.faintInk));
        painter.drawText(topLeft + QPointF(legendPadding.x(), size_.height() - legendPadding.y() - 3),
                         figuresNote());
    }
    if (!scene_.ramp && !scene_.legendHeading.isEmpty())
        paintHeading(painter, topLeft + legendPadding, scene_.legendHeading, mapFont(12, QFont::DemiBold),
                     size_.width() - 2 * legendPadding.x(), theme);
    for (const auto& [shown, corner] : entries_) {
        const LegendEntry& entry = *shown;
        const QPointF left = topLeft + corner + QPointF(0, entryHeight / 2);
        const QPointF centre = left + QPointF(swatchWidth(entry) / 2, 0);
        if (entry.core && pixelsPerUnit_ >= entry.core->first) {
            paintSwatch(painter, {.colour = entry.colour, .width = entry.width + 2.5F}, centre, theme);
            paintSwatch(painter, {.colour = entry.core->second, .width = entry.width + 1}, centre, theme);
        } else {
            paintSwatch(painter, entry, centre, theme);
        }
        painter.setFont(mapFont(12));
        painter.setPen(QColor(theme.ink));
        painter.drawText(left + QPointF(swatchWidth(entry) + 5, 4.3), entry.text);
    }
}

} // namespace wayfront
