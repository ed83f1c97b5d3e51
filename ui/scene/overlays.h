#pragma once

#include "maps/project/overlay_source.h"
#include "ui/scene/scene.h"

namespace wayfront {

struct ReadContext;

/// The shapes of an overlay, in the plane of the drawing.
struct OverlayShapes {
    struct Label {
        QString text;
        /// One point, or a line to follow.
        std::vector<Point> place;
        /// Of an area. It is empty for anything else.
        Box bounds;
    };

    std::vector<Point> points;
    std::shared_ptr<const LineSet> lines;
    std::shared_ptr<const LineSet> rings;
    /// Along the rings, so that a boundary is never taken for a road.
    std::shared_ptr<const LineSet> dashes;
    std::vector<Label> labels;
};

struct MapOverlay {
    OverlaySource source;
    /// Null if its file could not be read.
    std::shared_ptr<const OverlayShapes> shapes;

    bool operator==(const MapOverlay&) const = default;
};

/// Any layer, or a table with coordinates or well-known text. Its title is the file's name. Throws as
/// `readShapes` does.
MapOverlay readOverlay(DemandFile file, const Network& network, const ReadContext& context);
/// Those of a project. One that cannot be read is only a warning, and stays in the list.
std::vector<MapOverlay> readOverlays(const std::vector<OverlaySource>& sources, const Network& network,
                                     Warnings& warnings, const Task& task);

/// The first colour that none of them has.
std::size_t freeOverlayColour(std::span<const MapOverlay> overlays);
QRgb overlayColour(const Theme& theme, std::size_t colour);
/// Its shape goes with its colour, for print and for those who cannot tell the colours apart.
LegendEntry pointSymbolOf(const OverlaySource& source, const Theme& theme);

/// Overlays in a theme. Their points and labels are drawn with the other lettering.
struct OverlayLayers {
    OverlayLayers(std::vector<MapOverlay> all, const Theme& theme);

    std::vector<MapOverlay> overlays;
    std::vector<AreaLayer> areas;
    std::vector<StrokeLayer> strokes;
    std::vector<LegendEntry> legend;
};

} // namespace wayfront
