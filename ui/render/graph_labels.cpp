#include "graph_labels.h"

#include "ui/render/graph_texts.h"

#include <QPainter>

namespace wayfront {
namespace {

constexpr std::size_t mostArrowheads = 3000;

void paintGraphText(QPainter& painter, const GraphText& text, const Theme& theme)
{
    QRgb ink = text.colour;
    switch (text.kind) {
    case GraphText::Kind::labelBeside:
        paintHaloText(painter, text.area.center(), text.text, text.font, ink, theme.paper);
        return;
    case GraphText::Kind::weight:
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(theme.paper));
        painter.drawRoundedRect(text.area, 4, 4);
        break;
    case GraphText::Kind::note:
        painter.setPen(QPen(QColor(mix(theme.card, text.colour, 0.45)), 1));
        painter.setBrush(QColor(mix(theme.card, text.colour, 0.08)));
        painter.drawRoundedRect(text.area, 5, 5);
        ink = mix(text.colour, theme.ink, 0.3);
        break;
    case GraphText::Kind::labelInside:
        break;
    }
    paintCentredText(painter, text.area.center(), text.text, text.font, ink);
}

} // namespace

void paintGraphLabels(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room)
{
    if (scene.drawing->vertexZoom().factorAt(viewport.camera) < 7)
        return;
    std::vector<std::uint32_t> roads = scene.drawing->roadIndex.meeting(viewport.visible());
    if (roads.size() > mostArrowheads)
        roads.clear();
    const std::vector<ShownEdge> edges = showEdges(scene, viewport, roads);
    paintArrowheads(painter, scene, edges);
    for (const GraphText& text : placeGraphTexts(scene, viewport, edges, room))
        paintGraphText(painter, text, *scene.theme);
}

} // namespace wayfront
