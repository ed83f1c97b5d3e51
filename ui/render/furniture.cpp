#include "furniture.h"

#include "maps/messages.h"
#include "ui/render/lettering.h"
#include "ui/render/strips.h"
#include "ui/scene/basemap.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

constexpr double outsideGap = 8;
constexpr double scaleBarWidth = 124;
/// Beside less than this, the credit would leave the legend too little room.
constexpr double leastLegendWidth = 304;

QRectF creditRectOf(const Scene& scene, QSizeF size)
{
    const double width = std::max(scaleBarWidth, textWidth(creditOf(scene), mapFont(11)) + 16);
    return {size.width() - width, size.height() - 20, width, 20};
}

/// A legend at the bottom left is a few long rows. In any other corner it is a column.
double widestLegend(const Scene& scene, QSizeF size, const QRectF& credit)
{
    const double whole = size.width() - 2 * edgeGap;
    if (scene.composition.legend == LegendPlace::outside)
        return size.width();
    if (scene.composition.legend != LegendPlace::bottomLeft)
        return std::min(whole, 300.0);
    return credit.left() < leastLegendWidth ? whole : whole - credit.width();
}

} // namespace

Furniture::Furniture(const Scene& scene, QSizeF size, bool lastPane, double pixelsPerUnit)
    : credited(lastPane && scene.drawing->network->geographic),
      creditRect(credited ? creditRectOf(scene, size) : QRectF(size.width(), size.height(), 0, 0)),
      title(scene.title, scene.subtitle, 16,
            std::min(size.width() - 2 * edgeGap - (lastPane ? 40 : 0), scene.narrated ? 720 : 1e4),
            scene.narrated),
      legend(scene, widestLegend(scene, size, creditRect), pixelsPerUnit)
{
    const Composition& composition = scene.composition;
    const auto moved = [size, this](QRectF& part, const std::optional<Point>& shares) {
        if (!shares || part.isEmpty())
            return;
        part = placedAt(*shares, part.size(), size);
        if (part.intersects(creditRect))
            part.moveBottom(creditRect.top());
    };
    titleRect = {QPointF(edgeGap, edgeGap), scene.title.isEmpty() ? QSizeF(0, 0) : title.size()};
    moved(titleRect, composition.titleAt);
    if (credited && scene.northArrow)
        northArrowRect = {size.width() - edgeGap - 24, edgeGap + 2, 24, 38};
    const double scaleBarHeight = scene.scaleText.isEmpty() ? 24 : 40;
    const double scaleWidth = std::max(scaleBarWidth, textWidth(scene.scaleText, mapFont(11)) + 16);
    const double aboveScaleBar = creditRect.top() - scaleBarHeight;
    if (credited && scene.scaleBar)
        scaleBarRect = {size.width() - scaleWidth, aboveScaleBar, scaleWidth, scaleBarHeight};

    const auto inCorner = [&](LegendPlace corner, QSizeF part) {
        const bool left = corner == LegendPlace::topLeft || corner == LegendPlace::bottomLeft;
        QRectF rect({left ? edgeGap : size.width() - edgeGap - part.width(), edgeGap}, part);
        if (corner == LegendPlace::topLeft || corner == LegendPlace::topRight) {
            for (const QRectF& above : {northArrowRect, titleRect}) {
                if (above.intersects(rect))
                    rect.moveTop(above.bottom() + 8);
            }
            return rect;
        }
        // Every pane keeps its legend at one height, whichever has the credit.
        const bool map = scene.drawing->network->geographic;
        const bool raised = map && (!left || creditRectOf(scene, size).left() < leastLegendWidth);
        rect.moveBottom(raised ? size.height() - 22 - scaleBarHeight : size.height() - edgeGap);
        return rect;
    };
    const QSizeF legendSize = legend.size().expandedTo({0, 0});
    const bool outside = composition.legend == LegendPlace::outside;
    legendRect = outside ? QRectF(QPointF(0, size.height() + outsideGap), legendSize)
                         : inCorner(composition.legend, legendSize);
    const bool aboveLegend = composition.legend == LegendPlace::bottomLeft && !composition.legendAt;
    const double height = stripsHeight(scene, size.width() - 2 * edgeGap);
    const double gap = height > 0 && !legendSize.isEmpty() ? 4 : 0;
    stripsRect = {edgeGap, (aboveLegend ? legendRect.top() - gap : size.height() - edgeGap) - height,
                  size.width() - 2 * edgeGap, height};
    if (composition.legend == LegendPlace::bottomRight && height > 0)
        legendRect.moveBottom(std::min(legendRect.bottom(), stripsRect.top() - gap));

    if (credited && composition.inset) {
        const Box& bounds = scene.drawing->bounds;
        const double side = std::min(190.0, std::min(size.width(), size.height()) / 3);
        const double shape = std::clamp(bounds.width() / std::max(bounds.height(), 1e-9), 0.7, 1.5);
        insetRect = inCorner(composition.legend == LegendPlace::topRight ? LegendPlace::bottomLeft
                                                                         : LegendPlace::topRight,
                             QSizeF(shape, 1).scaled(side, side, Qt::KeepAspectRatio));
    }

    moved(legendRect, outside ? std::nullopt : composition.legendAt);
    moved(scaleBarRect, composition.scaleBarAt);
    moved(insetRect, composition.insetAt);
}

QRectF placedAt(Point shares, QSizeF part, QSizeF picture)
{
    const QSizeF free = picture - part - QSizeF(2 * edgeGap, 2 * edgeGap);
    return {QPointF(edgeGap + shares.x * free.width(), edgeGap + shares.y * free.height()), part};
}

Point sharesOf(const QRectF& part, QSizeF picture)
{
    const QSizeF free = (picture - part.size() - QSizeF(2 * edgeGap, 2 * edgeGap)).expandedTo({1, 1});
    return {std::clamp((part.left() - edgeGap) / free.width(), 0.0, 1.0),
            std::clamp((part.top() - edgeGap) / free.height(), 0.0, 1.0)};
}

QString creditOf(const Scene& scene)
{
    const Network& network = *scene.drawing->network;
    const QString own = toQString(network.attribution);
    const QString basemap = scene.underlay ? scene.underlay->basemap.source->attribution : QString();
    return joined(
        {scene.showsCaveat ? scene.caveat : QString(),
         network.backdrop->schematic && !scene.underlay ? Tr::tr("Schematic river and districts") : QString(),
         own, basemap == own ? QString() : basemap});
}

double heightOfOutsideLegend(const Scene& scene, double width)
{
    const QSizeF size = Legend(scene, width, std::numeric_limits<double>::infinity()).size();
    return size.isEmpty() ? 0 : size.height() + outsideGap;
}

Caption captionOf(const UserNote& note)
{
    return {note.text, {}, 13, 250};
}

QRectF noteRect(const UserNote& note, const Viewport& viewport)
{
    const QSizeF size = captionOf(note).size();
    const QPointF centre = viewport.toScreen(note.place);
    const QRectF rect(centre - QPointF(size.width(), size.height()) / 2, size);
    // While its place is in the picture, so is all of it.
    return QRectF({}, viewport.size).contains(centre)
               ? placedAt(sharesOf(rect, viewport.size), size, viewport.size)
               : rect;
}

} // namespace wayfront
