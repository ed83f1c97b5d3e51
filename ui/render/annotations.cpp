#include "annotations.h"

#include "ui/render/furniture.h"
#include "ui/render/graph_labels.h"
#include "ui/render/map_aids.h"
#include "ui/render/map_labels.h"
#include "ui/render/panes.h"
#include "ui/render/strips.h"
#include "ui/render/workings_card.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

namespace wayfront {
namespace {

struct SeenMarker {
    const Marker* marker;
    QRectF area;
    /// It was moved aside by so much, and has a leader back.
    QPointF shift;
};

/// Moves a numbered marker off those that are there already, if there is room nearby.
void stepAside(SeenMarker& moving, std::span<const SeenMarker> others)
{
    for (const double reach : {0.0, 24.0, 48.0}) {
        for (const double degrees : {0, 180, 90, 45, 135, 315, 225, 270}) {
            const QPointF shift = QLineF::fromPolar(reach, degrees).p2();
            const QRectF area = moving.area.translated(shift);
            if (std::ranges::none_of(others, [&](const SeenMarker& other) {
                    return other.area.intersects(area.adjusted(2, 2, -2, -2));
                })) {
                moving = {moving.marker, area, shift};
                return;
            }
        }
    }
}

/// Of signs that are alike and would overlap, the first stands for them all.
std::vector<SeenMarker> markersSeen(const Scene& scene, const Viewport& viewport)
{
    std::vector<SeenMarker> seen;
    const QRectF pane(QPointF(), viewport.size);
    for (const Marker& marker : scene.markers) {
        const QRectF area = markerRect(marker, scene, viewport);
        const auto covers = [&](const SeenMarker& other) {
            return other.marker->shape == marker.shape && other.marker->colour == marker.colour &&
                   (marker.handle || other.marker->text == marker.text) && other.area.intersects(area);
        };
        if (pane.intersects(area) &&
            (marker.shape != Marker::Shape::sign || std::ranges::none_of(seen, covers)))
            seen.push_back({&marker, area});
    }
    if (!scene.drawing->network->geographic || seen.size() > 120)
        return seen;
    // What can be dragged must stay where the pointer finds it.
    const auto movable = std::ranges::stable_partition(
        seen, [](const SeenMarker& each) { return each.marker->handle || each.marker->text.toInt() == 0; });
    for (auto each = movable.begin(); each != movable.end(); ++each)
        stepAside(*each, {seen.begin(), each});
    return seen;
}

void paintMarkers(QPainter& painter, const Scene& scene, const Viewport& viewport,
                  std::span<const SeenMarker> markers)
{
    painter.setPen(QPen(QColor(scene.theme->ink), 1.2));
    for (const SeenMarker& seen : markers) {
        if (const QPointF place = viewport.toScreen(seen.marker->place); !seen.shift.isNull())
            painter.drawLine(place, place + seen.shift);
    }
    for (const SeenMarker& seen : markers)
        paintMarker(painter, *seen.marker, seen.area, *scene.theme);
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

/// It covers whatever was drawn beyond the picture.
void paintMargins(QPainter& painter, const Scene& scene, QSizeF size)
{
    const QRectF picture(QPointF(), size);
    QPainterPath paper;
    paper.addRect(picture + scene.margins + QMarginsF(1, 1, 1, 1));
    paper.addRect(picture);
    // Only pixels can be rubbed out.
    const bool clear = scene.transparent && painter.paintEngine()->type() == QPaintEngine::Raster;
    if (clear)
        painter.setCompositionMode(QPainter::CompositionMode_Clear);
    painter.fillPath(paper, QColor(scene.theme->card));
    if (clear)
        painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(scene.theme->faintInk), 0.8));
    painter.drawRect(picture);
}

void paintOverPicture(QPainter& painter, const Scene& scene, const Viewport& viewport, bool lastPane,
                      Annotations which)
{
    const Furniture furniture(scene, viewport.size, lastPane, viewport.camera.pixelsPerUnit);
    const Theme& theme = *scene.theme;
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    LabelRoom room(viewport.size);
    for (const QRectF& area :
         {furniture.titleRect, furniture.legendRect, furniture.stripsRect, furniture.creditRect,
          furniture.scaleBarRect, furniture.northArrowRect, furniture.insetRect})
        room.take(area);
    if (scene.underButtons && scene.drawing->network->geographic)
        room.take(QRectF(viewport.size.width() - 50, 0, 50, 108));
    const std::vector<SeenMarker> markers = markersSeen(scene, viewport);
    for (const SeenMarker& seen : markers)
        room.take(seen.area);
    for (const UserNote& note : scene.composition.notes)
        room.take(noteRect(note, viewport));
    for (const UserArrow& arrow : scene.composition.arrows)
        room.take(QPolygonF({viewport.toScreen(arrow.from), viewport.toScreen(arrow.to)}), 8);

    if (scene.drawing->network->geographic && which != Annotations::allButNames)
        paintMapLabels(painter, scene, viewport, room);
    if (which == Annotations::onlyNames)
        return;
    if (!scene.drawing->network->geographic)
        paintGraphLabels(painter, scene, viewport, room);
    paintMarkers(painter, scene, viewport, markers);
    for (const UserArrow& arrow : scene.composition.arrows)
        paintArrow(painter, {viewport.toScreen(arrow.from), viewport.toScreen(arrow.to)}, theme);
    for (const UserNote& note : scene.composition.notes)
        captionOf(note).paint(painter, noteRect(note, viewport).topLeft(), theme);
    if (!scene.margins.isNull())
        paintMargins(painter, scene, viewport.size);

    if (!furniture.northArrowRect.isEmpty())
        paintNorthArrow(painter, furniture.northArrowRect, theme);
    if (!furniture.insetRect.isEmpty())
        paintInset(painter, furniture.insetRect, scene, viewport.visible());
    if (!scene.title.isEmpty())
        furniture.title.paint(painter, furniture.titleRect.topLeft(), theme);
    furniture.legend.paint(painter, furniture.legendRect.topLeft());
    paintStrips(painter, scene, furniture.stripsRect);
    if (!furniture.scaleBarRect.isEmpty())
        paintScaleBar(painter, furniture.scaleBarRect, scene, viewport.camera);
    if (furniture.credited)
        paintCredit(painter, scene, viewport.size);
}

/// A map's ragged corners can pass beneath a card, but not its body.
Camera cameraForMap(const Box& area, const Figure& figure, QSizeF size)
{
    const Drawing& drawing = *figure.front().drawing;
    QMarginsF margins(16, 64, 16, 48);
    const auto fitting = [&](const QMarginsF& kept) {
        return cameraFitting(area, size, kept, drawing.closestFit());
    };
    const auto hidesMuch = [&](const QRectF& card) {
        const Viewport usual{fitting(margins), size};
        const Box hidden{usual.toWorld(card.bottomLeft()), usual.toWorld(card.topRight())};
        return area.width() >= drawing.bounds.width() && !card.isEmpty() &&
               drawing.vertexIndex.meeting(hidden).size() * 50 > drawing.vertices.size();
    };
    const Furniture furniture(figure.front(), size, figure.size() == 1);
    if (hidesMuch(furniture.titleRect))
        margins.setTop(furniture.titleRect.bottom() + 8);
    const QRectF legend = furniture.legendRect;
    if (!hidesMuch(legend))
        return fitting(margins);
    QMarginsF beside = margins;
    QMarginsF overOrUnder = margins;
    if (legend.left() <= edgeGap)
        beside.setLeft(legend.right() + 8);
    else
        beside.setRight(size.width() - legend.left() + 8);
    if (legend.center().y() > size.height() / 2)
        overOrUnder.setBottom(size.height() - legend.top() + 8);
    else
        overOrUnder.setTop(legend.bottom() + 8);
    return std::ranges::max({fitting(beside), fitting(overOrUnder)}, {}, &Camera::pixelsPerUnit);
}

/// A figure's circles, pins and labels must all be clear of the cards.
Camera cameraForFigure(const Box& area, const Figure& figure, QSizeF size)
{
    QMarginsF margins(46, 0, 46, 0);
    for (const Scene& scene : figure) {
        const Furniture furniture(scene, size, true);
        // The figure must not move as sentences grow and shrink.
        const double sentence = size.width() < 480 ? 104 : 84;
        double top = scene.narrated && !scene.title.isEmpty() ? sentence : furniture.titleRect.bottom();
        double bottom = furniture.stripsRect.top();
        if (const LegendPlace corner = scene.composition.legend; corner == LegendPlace::bottomRight)
            bottom = std::min(bottom, furniture.legendRect.top());
        else if (corner == LegendPlace::topLeft || corner == LegendPlace::topRight)
            top = std::max(top, furniture.legendRect.bottom());
        margins.setTop(std::max(margins.top(), top + 52));
        margins.setBottom(std::max(margins.bottom(), size.height() - bottom + 58));
    }
    return cameraFitting(area, size, margins, figure.front().drawing->closestFit());
}

} // namespace

QRectF pictureRect(const Scene& scene, QSizeF pane)
{
    return QRectF(QPointF(), roomBesideWorkings(scene, pane)) - scene.margins;
}

void paintPaneAnnotations(QPainter& painter, const Scene& scene, const Viewport& viewport, bool lastPane,
                          Annotations which)
{
    const QRectF picture = pictureRect(scene, viewport.size);
    painter.translate(picture.topLeft());
    paintOverPicture(painter, scene, viewport.part(picture), lastPane, which);
    painter.translate(-picture.topLeft());
    if (which == Annotations::onlyNames)
        return;
    if (scene.showsWorkings)
        paintWorkingsBeside(painter, scene, roomBesideWorkings(scene, viewport.size), viewport.size);
    if (!lastPane && scene.margins.left() == 0)
        painter.fillRect(QRectF(viewport.size.width() - 1, 0, 1, viewport.size.height()),
                         QColor(mix(scene.theme->rule, scene.theme->faintInk, 0.4)));
}

void paintAnnotations(QPainter& painter, const Figure& figure, const Camera& camera, QSizeF size,
                      Annotations which)
{
    for (std::size_t pane = 0; pane < figure.size(); ++pane) {
        const QRectF area = paneRect(size, figure.size(), pane);
        painter.save();
        painter.setClipRect(area, Qt::IntersectClip);
        painter.translate(area.topLeft());
        paintPaneAnnotations(painter, figure[pane], {camera, area.size()}, pane + 1 == figure.size(), which);
        painter.restore();
    }
}

Camera cameraShowing(const Box& area, Figure figure, QSizeF size)
{
    const QSizeF pane = paneRect(size, figure.size(), 0).size();
    const QRectF picture = pictureRect(figure.front(), pane);
    // Dragging a card must not move the map beneath it.
    for (Scene& scene : figure)
        scene.composition = {scene.composition.legend};
    const auto fit = figure.front().drawing->textbookSized ? cameraForFigure : cameraForMap;
    return Viewport{fit(area, figure, picture.size()), picture.size()}
        .part({-picture.topLeft(), pane})
        .camera;
}

} // namespace wayfront
