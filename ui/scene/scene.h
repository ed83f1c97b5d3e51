#pragma once

#include "ui/scene/composition.h"
#include "ui/scene/drawing.h"
#include "ui/scene/strokes.h"
#include "ui/scene/theme.h"

#include <QStringList>

namespace wayfront {

/// Rings filled by the nonzero rule. Unlike a stroke's, the colour may be translucent.
struct AreaLayer {
    std::shared_ptr<const LineSet> rings;
    QRgb colour = 0;
    /// The layer is hidden from views that are farther away than this.
    double fromPixelsPerUnit = 0;
};

/// A part of a street that a result is about. It is named from any distance, and before all others.
struct NamedStretch {
    QString name;
    /// May be empty.
    QString figure;
    std::vector<Point> line;
};

/// One of a few places that stand out at any zoom.
struct Marker {
    enum class Shape {
        pin,
        diamond,
        /// Round. Without a text it reads "no entry".
        sign,
        /// A sign beside its vertex.
        badge
    };
    Shape shape = Shape::pin;
    Point place;
    QRgb colour = 0;
    /// A letter or two.
    QString text;
    /// If set, the marker can be dragged, and its tool knows it by this number.
    std::optional<int> handle;
};

/// A few words on a plain graph, away from any vertex.
struct Note {
    Point place;
    QString text;
    QRgb colour = 0;
};

/// What the pointer tells of something drawn that is no road or junction. Names of streets keep off a dot.
struct Tip {
    /// The ends of a straight line. For a dot they are the same.
    Point from;
    Point to;
    QString heading;
    QString text;
};

struct LegendEntry {
    enum class Swatch { line, dashes, dot, square, area, pin, diamond, sign };
    Swatch swatch = Swatch::line;
    QString text;
    QRgb colour = 0;
    float width = 3;
    std::optional<QRgb> outline;
    /// The text of a sign.
    QString glyph;
    /// As for a layer, it is hidden from views that are farther away than this.
    double fromPixelsPerUnit = 0;
    /// From here inwards, a line is drawn as its outline around this colour.
    std::optional<std::pair<double, QRgb>> core;
};

/// A scale of colours, drawn as a wedge since width grows with colour.
struct LegendRamp {
    QString title;
    std::vector<QRgb> colours;
    /// From 0 at the left to 1 at the right.
    std::vector<std::pair<double, QString>> ticks;
    /// Thinnest in the middle.
    bool diverging = false;
};

/// A queue, a stack or another list of an algorithm, drawn as a row of boxes.
struct Strip {
    QString heading;
    QStringList items;
    /// How many more there are than `items` holds.
    std::size_t more = 0;
    /// It changes at its end, as a stack does, so that is the part to show if not all of it fits.
    bool keepsEnd = false;
};

class Scenery;
struct OverlayLayers;
struct Underlay;
struct Workings;

/// All that one pane shows, from the bottom up. It is cheap to copy, and safe to draw on any thread.
struct Scene {
    std::shared_ptr<const Drawing> drawing;
    const Theme* theme = &Theme::light();
    /// It has no paper.
    bool transparent = false;
    /// May be null.
    std::shared_ptr<const Underlay> underlay;
    /// These two are null off a map.
    std::shared_ptr<const Scenery> scenery;
    std::shared_ptr<const OverlayLayers> overlays;
    /// `withScenery` has added its layers.
    bool showsScenery = false;
    /// The map stands back, as a result lies over it.
    bool quiet = false;
    /// On a sheet of paper, streets are named in smaller letters.
    bool onPaper = false;
    /// The window has its buttons in the top right corner.
    bool underButtons = false;
    /// `hideBarriers` clears this.
    bool showsBarriers = true;

    std::vector<AreaLayer> areas;
    std::vector<StrokeLayer> strokes;

    /// What is behind each vertex's label, which decides the colour of its text.
    std::function<QRgb(VertexId)> vertexFill;
    /// In place of the labels. May be null.
    std::function<QString(VertexId)> vertexText;
    /// What to write beside each vertex of a plain graph, such as a distance. May be null.
    std::function<QString(VertexId)> vertexNote;
    /// What to write on each edge of a plain graph. May be null.
    std::function<QString(RoadId)> edgeText;
    /// The colour of an edge's arrowhead.
    std::function<QRgb(RoadId)> arrowColour;
    std::vector<Marker> markers;
    std::vector<Note> notes;
    /// The most important first. May be null.
    std::shared_ptr<const std::vector<NamedStretch>> namedStretches;
    bool showsFigures = false;
    /// Of several under the pointer, the last is told.
    std::vector<Tip> tips;
    bool verticesDraggable = false;

    /// What an image shows when it is given no camera. Empty means the whole network.
    Box focus;

    QString title;
    QString subtitle;
    /// The subtitle tells what just happened, and so is set larger.
    bool narrated = false;
    /// What a map must say even if the user rewrites its subtitle, such as that its demand is synthetic.
    QString caveat;
    bool showsCaveat = false;
    /// A ramp has a title of its own.
    QString legendHeading;
    std::optional<LegendRamp> ramp;
    std::vector<LegendEntry> legend;
    std::vector<Strip> strips;
    /// The pseudocode and the data of a step. May be null. The window shows them in a panel of its own.
    std::shared_ptr<const Workings> workings;
    bool showsWorkings = false;
    /// Both only on a map.
    bool scaleBar = true;
    bool northArrow = false;
    /// As in "1:10,000 at A3". It is written over the scale bar.
    QString scaleText;
    Composition composition;
    /// Paper around the picture. The one at the bottom also holds a legend that is outside.
    QMarginsF margins;
};

inline bool hasFigures(const Scene& scene)
{
    return scene.namedStretches && !scene.namedStretches->empty() &&
           !scene.namedStretches->front().figure.isEmpty();
}

/// Scenes side by side, under one camera.
using Figure = std::vector<Scene>;

} // namespace wayfront
