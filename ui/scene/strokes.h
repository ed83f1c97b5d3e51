#pragma once

#include "ui/scene/line_set.h"

#include <QRgb>

#include <memory>
#include <optional>

namespace wayfront {

/// How one line of a LineSet is drawn. Ends and joins are round.
struct Stroke {
    std::uint32_t line = 0;
    QRgb colour = 0;
    float width = 1;
    /// To the right of the line's direction, so that two directions can lie side by side. A dot has no
    /// direction, and is drawn out so far to the left and to the right.
    float offset = 0;
};

/// Strokes in the order that they are drawn. It never changes, so a renderer may keep it on the graphics
/// card.
class StrokeList {
public:
    /// Strokes that follow each other share a bounding box in runs of this many, by which views cull them.
    static constexpr std::size_t runLength = 64;

    StrokeList(std::shared_ptr<const LineSet> lines, std::vector<Stroke> strokes);

    const std::shared_ptr<const LineSet>& lines() const { return lines_; }
    const std::vector<Stroke>& strokes() const { return strokes_; }
    const Box& boundsOfRun(std::size_t run) const { return runBounds_[run]; }
    /// The farthest that any stroke reaches from its line.
    float reach() const { return reach_; }

private:
    std::shared_ptr<const LineSet> lines_;
    std::vector<Stroke> strokes_;
    std::vector<Box> runBounds_;
    float reach_ = 0;
};

/// A part of a StrokeList, and how to show it. Playback and zoom change only these few numbers.
struct StrokeLayer {
    std::shared_ptr<const StrokeList> list;
    /// Scales widths and offsets.
    ZoomRule zoom;
    /// Takes the place of every stroke's own.
    std::optional<QRgb> colour;
    /// Added after the zoom, as for a casing.
    float extraWidth = 0;
    /// The layer is hidden from views that are farther away than this.
    double fromPixelsPerUnit = 0;
    /// Dots are round in views that are farther away than this.
    double stretchedFrom = 0;
    std::size_t first = 0;
    std::size_t end = std::numeric_limits<std::size_t>::max();
    /// It is the network itself, and no part of a result.
    bool plainRoads = false;

    /// The same strokes, wider and in one colour, to be drawn beneath these.
    StrokeLayer casing(QRgb casingColour, float margin) const;
    /// Where a line must lie for its stroke to show.
    Box areaSeenIn(const Viewport& viewport) const;
    /// The ranges of strokes that may show, as pairs of first and end.
    std::vector<std::pair<std::size_t, std::size_t>> rangesSeenIn(const Viewport& viewport) const;
};

StrokeLayer everyLine(const std::shared_ptr<const LineSet>& lines, QRgb colour, float width,
                      ZoomRule zoom = {});

} // namespace wayfront
