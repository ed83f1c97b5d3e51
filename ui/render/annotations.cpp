#include "annotations.h"

#include "maps/geo/earth.h"
#include "maps/messages.h"
#include "ui/render/graph_labels.h"
#include "ui/render/legend.h"
#include "ui/render/map_labels.h"
#include "ui/render/panes.h"
#include "ui/render/strips.h"
#include "ui/render/symbols.h"
#include "ui/render/workings_card.h"
#include "ui/scene/basemap.h"
#include "ui/text/format.h"

#include <QPainter>

namespace wayfront {
namespace {

constexpr double edgeGap = 12;
constexpr double longestScaleBar = 110;
constexpr double creditHeight = 46;

QString creditOf(const Scene& scene)
{
    const QString own = toQString(scene.drawing->network->attribution);
    const QString basemap = scene.underlay ? scene.underlay->basemap.source->attribution : QString();
    return joined({own, basemap == own ? QString() : basemap});
}

/// Where the fixed parts of one pane go. Panes share a camera, so only the last has a scale bar.
struct Furniture {
    Furniture(const Scene& scene, QSizeF size, bool lastPane, double pixelsPerUnit = 0)
        : credited(lastPane && scene.drawing->network->geographic),
          creditSize(std::max(176.0, textWidth(creditOf(scene), mapFont(11)) + 16), creditHeight),
          narrow(size.width() < creditSize.width() + 304),
          title(scene.title, scene.subtitle, 16,
                std::min(size.width() - 2 * edgeGap - (lastPane ? 40 : 0), scene.narrated ? 720 : 1e4),
                scene.narrated),
          legend(scene, size.width() - 2 * edgeGap - (credited && !narrow ? creditSize.width() : 0),
                 pixelsPerUnit),
          titleRect(QPointF(edgeGap, edgeGap), scene.title.isEmpty() ? QSizeF(0, 0) : title.size()),
          creditRect(QPointF(size.width() - creditSize.width(), size.height() - creditSize.height()),
                     credited ? creditSize : QSizeF(0, 0))
    {
        const double bottom =
            size.height() - (scene.drawing->network->geographic && narrow ? creditSize.height() : edgeGap);
        const QSizeF legendSize = legend.size().expandedTo({0, 0});
        legendRect = {QPointF(edgeGap, bottom - legendSize.height()), legendSize};
        const double height = stripsHeight(scene, size.width() - 2 * edgeGap);
        const double gap = height > 0 && !legendSize.isEmpty() ? 4 : 0;
        stripsRect = {edgeGap, legendRect.top() - gap - height, size.width() - 2 * edgeGap, height};
    }

    bool credited;
    QSizeF creditSize;
    bool narrow;
    Caption title;
    Legend legend;
    QRectF titleRect;
    QRectF creditRect;
    QRectF legendRect;
    QRectF stripsRect;
};

void paintScaleAndCredit(QPainter& painter, const Scene& scene, const Viewport& viewport)
{
    const Theme& theme = *scene.theme;
    const QFont font = mapFont(11);
    const QString credit = creditOf(scene);
    // It must be there whole, however narrow the pane.
    const QFont creditFont = mapFont(std::clamp(
        static_cast<int>(11 * (viewport.size.width() - 16) / std::max(1.0, textWidth(credit, font))), 5, 11));
    const QPointF corner(viewport.size.width() - 8, viewport.size.height());
    paintHaloText(painter, corner - QPointF(textWidth(credit, creditFont) / 2, 11), credit, creditFont,
                  scene.underlay ? theme.ink : theme.faintInk, theme.paper);
    if (!scene.scaleBar)
        return;

    const double metresPerPixel = groundScaleAt(viewport.camera.centre) / viewport.camera.pixelsPerUnit;
    const double metres = scaleBarMetres(metresPerPixel);
    const QPointF right = corner - QPointF(1, 25);
    const QPointF left = right - QPointF(metres / metresPerPixel, 0);
    const QPolygonF bar({left - QPointF(0, 5), left, right, right - QPointF(0, 5)});
    for (const auto& [colour, width] : {std::pair(theme.paper, 4.0), std::pair(theme.ink, 1.3)}) {
        painter.setPen(QPen(QColor(colour), width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawPolyline(bar);
    }
    paintHaloText(painter, (left + right) / 2 - QPointF(0, 9), formatDistance(metres), font, theme.ink,
                  theme.paper);
}

void paintNorthArrow(QPainter& painter, const QRectF& area, const Theme& theme)
{
    const QPointF tip(area.center().x(), area.top() + 15);
    const QPointF notch(tip.x(), area.bottom() - 7);
    const QPolygonF outline({tip, {tip.x() + 7.5, area.bottom()}, notch, {tip.x() - 7.5, area.bottom()}});
    painter.setBrush(QColor(theme.paper));
    for (const auto& [colour, width] : {std::pair(theme.paper, 4.0), std::pair(theme.ink, 1.1)}) {
        painter.setPen(QPen(QColor(colour), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolygon(outline);
    }
    painter.setBrush(QColor(theme.ink));
    painter.drawPolygon(QPolygonF({tip, notch, outline.back()}));
    paintHaloText(painter, {tip.x(), area.top() + 6}, Tr::tr("N"), mapFont(12, QFont::DemiBold), theme.ink,
                  theme.paper);
}

/// Of signs that are alike and would overlap, the first stands for them all.
std::vector<std::pair<const Marker*, QRectF>> markersSeen(const Scene& scene, const Viewport& viewport)
{
    std::vector<std::pair<const Marker*, QRectF>> seen;
    const QRectF pane(QPointF(), viewport.size);
    for (const Marker& marker : scene.markers) {
        const QRectF area = markerRect(marker, scene, viewport);
        const auto covers = [&](const auto& other) {
            return other.first->shape == marker.shape && other.first->colour == marker.colour &&
                   (marker.handle || other.first->text == marker.text) && other.second.intersects(area);
        };
        if (pane.intersects(area) &&
            (marker.shape != Marker::Shape::sign || std::ranges::none_of(seen, covers)))
            seen.emplace_back(&marker, area);
    }
    return seen;
}

void paintWorkingsBeside(QPainter& painter, const Scene& scene, QSizeF picture, QSizeF pane)
{
    const QRectF area(picture.width() < pane.width() ? QPointF(picture.width(), 0)
                                                     : QPointF(0, picture.height()),
                      QPointF(pane.width(), pane.height()));
    painter.fillRect(area, QColor(scene.theme->card));
    painter.fillRect(
        QRectF(area.topLeft(), area.left() > 0 ? QSizeF(1, area.height()) : QSizeF(area.width(), 1)),
        QColor(scene.theme->rule));
    if (scene.workings)
        paintWorkings(painter, *scene.workings, area.adjusted(edgeGap, edgeGap, -edgeGap, -edgeGap),
                      *scene.theme);
}

/// The same view in a pane of another size, whose top left corner is where it was.
Viewport resized(const Viewport& viewport, QSizeF size)
{
    return {{viewport.toWorld({size.width() / 2, size.height() / 2}), viewport.camera.pixelsPerUnit}, size};
}

void paintOverPicture(QPainter& painter, const Scene& scene, const Viewport& viewport, bool lastPane)
{
    const Furniture furniture(scene, viewport.size, lastPane, viewport.camera.pixelsPerUnit);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    LabelRoom room(viewport.size);
    if (furniture.credited && scene.northArrow) {
        const QRectF area(viewport.size.width() - edgeGap - 24, edgeGap + 2, 24, 38);
        room.take(area);
        paintNorthArrow(painter, area, *scene.theme);
    }
    for (const QRectF& area :
         {furniture.titleRect, furniture.legendRect, furniture.stripsRect, furniture.creditRect})
        room.take(area);
    const auto markers = markersSeen(scene, viewport);
    for (const auto& [marker, area] : markers)
        room.take(area);

    if (scene.drawing->network->geographic)
        paintMapLabels(painter, scene, viewport, room);
    else
        paintGraphLabels(painter, scene, viewport, room);
    for (const auto& [marker, area] : markers)
        paintMarker(painter, *marker, area, *scene.theme);

    if (!scene.title.isEmpty())
        furniture.title.paint(painter, furniture.titleRect.topLeft(), *scene.theme);
    furniture.legend.paint(painter, furniture.legendRect.topLeft());
    paintStrips(painter, scene, furniture.stripsRect);
    if (furniture.credited)
        paintScaleAndCredit(painter, scene, viewport);
}

Camera cameraForPicture(const Box& area, const Figure& figure, QSizeF paneSize)
{
    const Drawing& drawing = *figure.front().drawing;
    // A map's ragged corners can pass beneath a card, but not its body. A figure's circles, pins and labels
    // cannot.
    if (!drawing.textbookSized) {
        double top = 64;
        const auto fitting = [&](double left, double bottom) {
            return cameraFitting(area, paneSize, {left, top, 16, bottom}, drawing.closestFit());
        };
        const auto hidesMuch = [&](const QRectF& card) {
            const Viewport usual{fitting(16, 48), paneSize};
            const Box hidden{usual.toWorld(card.bottomLeft()), usual.toWorld(card.topRight())};
            return area.width() >= drawing.bounds.width() && !card.isEmpty() &&
                   drawing.vertexIndex.meeting(hidden).size() * 50 > drawing.vertices.size();
        };
        const Furniture furniture(figure.front(), paneSize, figure.size() == 1);
        if (hidesMuch(furniture.titleRect))
            top = furniture.titleRect.bottom() + 8;
        const QRectF legend = furniture.legendRect;
        if (!hidesMuch(legend))
            return fitting(16, 48);
        return std::ranges::max(
            {fitting(legend.right() + 8, 48), fitting(16, paneSize.height() - legend.top() + 8)}, {},
            &Camera::pixelsPerUnit);
    }
    QMarginsF margins(46, 0, 46, 0);
    for (const Scene& scene : figure) {
        const Furniture furniture(scene, paneSize, true);
        // The figure must not move as sentences grow and shrink.
        const double sentence = paneSize.width() < 480 ? 104 : 84;
        margins.setTop(std::max(
            margins.top(),
            (scene.narrated && !scene.title.isEmpty() ? sentence : furniture.titleRect.bottom()) + 52));
        margins.setBottom(std::max(margins.bottom(), paneSize.height() - furniture.stripsRect.top() + 58));
    }
    return cameraFitting(area, paneSize, margins, drawing.closestFit());
}

} // namespace

void paintPaneAnnotations(QPainter& painter, const Scene& scene, const Viewport& viewport, bool lastPane)
{
    const QSizeF picture = roomBesideWorkings(scene, viewport.size);
    paintOverPicture(painter, scene, scene.showsWorkings ? resized(viewport, picture) : viewport, lastPane);
    if (scene.showsWorkings)
        paintWorkingsBeside(painter, scene, picture, viewport.size);
    if (!lastPane)
        painter.fillRect(QRectF(viewport.size.width() - 1, 0, 1, viewport.size.height()),
                         QColor(mix(scene.theme->rule, scene.theme->faintInk, 0.4)));
}

double scaleBarMetres(double metresPerPixel)
{
    const double longest = longestScaleBar * metresPerPixel;
    const double power = std::pow(10.0, std::floor(std::log10(longest)));
    return power * (longest >= 5 * power ? 5 : longest >= 2 * power ? 2 : 1);
}

void paintAnnotations(QPainter& painter, const Figure& figure, const Camera& camera, QSizeF size)
{
    for (std::size_t pane = 0; pane < figure.size(); ++pane) {
        const QRectF area = paneRect(size, figure.size(), pane);
        painter.save();
        painter.setClipRect(area, Qt::IntersectClip);
        painter.translate(area.topLeft());
        paintPaneAnnotations(painter, figure[pane], {camera, area.size()}, pane + 1 == figure.size());
        painter.restore();
    }
}

Camera cameraShowing(const Box& area, const Figure& figure, QSizeF size)
{
    const QSizeF pane = paneRect(size, figure.size(), 0).size();
    const QSizeF picture = roomBesideWorkings(figure.front(), pane);
    const Viewport fitted{cameraForPicture(area, figure, picture), picture};
    return picture == pane ? fitted.camera : resized(fitted, pane).camera;
}

} // namespace wayfront
