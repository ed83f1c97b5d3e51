#include "strips.h"

#include "ui/render/lettering.h"
#include "ui/render/symbols.h"
#include "ui/text/format.h"

#include <QFontMetricsF>
#include <QPainter>

namespace wayfront {
namespace {

constexpr double stripHeight = 30;
constexpr double stripPadding = 3;
constexpr double boxGap = 3;

QFont stripFont(QFont::Weight weight)
{
    return mapFont(16, weight);
}

std::size_t stripsInRow(const Scene& scene, double width)
{
    return width >= 860 ? scene.strips.size() : 1;
}

void paintStrip(QPainter& painter, const Strip& strip, QRectF area, double headingWidth, const Theme& theme)
{
    const QFont font = stripFont(QFont::DemiBold);
    const QFont plain = stripFont(QFont::Normal);
    const auto write = [&](const QString& text, double left) {
        paintCentredText(painter, {left + textWidth(text, plain) / 2, area.center().y()}, text, plain,
                         theme.faintInk);
    };
    write(strip.heading, area.left());
    area.setLeft(area.left() + headingWidth + 10);

    const auto widthOf = [&font](const QString& item) { return std::max(26.0, textWidth(item, font) + 12); };
    const auto restText = [&strip](qsizetype shown) {
        const auto rest = static_cast<std::size_t>(strip.items.size() - shown) + strip.more;
        return rest == 0 ? QString() : '+' + formatCount(rest);
    };
    QStringList shown;
    for (double used = 0; shown.size() < strip.items.size();) {
        const QString item = QFontMetricsF(font).elidedText(
            strip.items[strip.keepsEnd ? strip.items.size() - 1 - shown.size() : shown.size()],
            Qt::ElideRight, area.width() * 0.6);
        used += widthOf(item) + boxGap;
        if (used + textWidth(restText(shown.size() + 1), plain) > area.width())
            break;
        shown.insert(strip.keepsEnd ? 0 : shown.size(), item);
    }
    const QString rest = restText(shown.size());
    double left = area.left();
    if (strip.keepsEnd && !rest.isEmpty()) {
        write(rest, left);
        left += textWidth(rest, plain) + boxGap;
    }
    for (const QString& item : std::as_const(shown)) {
        const QRectF box(left, area.top() + 2.5, widthOf(item), area.height() - 5);
        painter.setPen(QPen(QColor(theme.edge), 1));
        painter.setBrush(QColor(theme.paper));
        painter.drawRoundedRect(box, 3, 3);
        paintCentredText(painter, box.center(), item, font, theme.ink);
        left = box.right() + boxGap;
    }
    if (!strip.keepsEnd)
        write(rest, left);
}

} // namespace

double stripsHeight(const Scene& scene, double width)
{
    if (scene.strips.empty())
        return 0;
    const std::size_t rows = scene.strips.size() / stripsInRow(scene, width);
    return stripHeight * static_cast<double>(rows) + 2 * stripPadding;
}

void paintStrips(QPainter& painter, const Scene& scene, const QRectF& area)
{
    if (scene.strips.empty())
        return;
    paintCard(painter, area, *scene.theme);
    const std::size_t across = stripsInRow(scene, area.width());
    const double width = area.width() / static_cast<double>(across);
    double widest = 0;
    for (const Strip& strip : scene.strips)
        widest = std::max(widest, textWidth(strip.heading, stripFont(QFont::Normal)));
    for (std::size_t index = 0; index < scene.strips.size(); ++index) {
        const std::size_t row = index / across;
        const QPointF corner(width * static_cast<double>(index % across) + 11,
                             stripHeight * static_cast<double>(row) + stripPadding);
        paintStrip(painter, scene.strips[index], {area.topLeft() + corner, QSizeF(width - 18, stripHeight)},
                   widest, *scene.theme);
    }
}

} // namespace wayfront
