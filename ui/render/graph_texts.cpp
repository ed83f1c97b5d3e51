#include "graph_texts.h"

#include "core/layout/vertex_shapes.h"
#include "maps/messages.h"
#include "ui/render/label_placer.h"
#include "ui/render/painter_renderer.h"
#include "ui/render/symbols.h"

#include <QFontMetricsF>
#include <QRegularExpression>

#include <numeric>

namespace wayfront {
namespace {

using TextOptions = std::vector<LabelPlacer::Option>;

/// Past these many in view, lettering hides more than it tells.
constexpr std::size_t mostLabelled = 1500;
constexpr std::size_t mostWeighed = 300;
constexpr int smallestLetters = 8;

/// A hyphen is too short to be seen from the back row.
QString withTrueMinus(QString text)
{
    static const QRegularExpression sign(R"((?<!\w)-(?=[\d∞]))");
    return text.contains('-') ? text.replace(sign, "−") : text;
}

/// How far the centre of a box is from a line that it touches, whose unit normal is given.
double reachOf(QSizeF size, QPointF normal)
{
    return (std::abs(normal.x()) * size.width() + std::abs(normal.y()) * size.height()) / 2;
}

/// Around an outline, at each of some gaps. Above it is best.
TextOptions optionsAround(const VertexOutline& outline, QSizeF size, std::initializer_list<double> gaps)
{
    TextOptions options;
    for (const double gap : gaps) {
        for (const int step : {0, 2, -2, 8, 4, -4, 6, -6, 1, -1, 3, -3, 5, -5, 7, -7}) {
            const double angle = std::numbers::pi * step / 8;
            const QPointF direction(std::sin(angle), -std::cos(angle));
            // The corner or the side that is nearest keeps the gap.
            const QPointF corner(std::clamp(1.6 * direction.x(), -1.0, 1.0) *
                                     (size.width() / 2 + outline.stretch),
                                 std::clamp(1.6 * direction.y(), -1.0, 1.0) * size.height() / 2);
            options.push_back({outline.centre + direction * (outline.radius + gap) + corner,
                               gap + 0.01 * static_cast<double>(options.size())});
        }
    }
    return options;
}

/// On the line, as near to `middle` of its free part as can be; or else beside it.
TextOptions optionsAlong(const ShownEdge& edge, QSizeF size, double middle, bool negative)
{
    TextOptions options;
    const double free = std::max(0.0, edge.shaftEnd - edge.start);
    for (const double gap : {0.0, 2.0, 12.0, 24.0}) {
        for (int step = 0; step <= 18; ++step) {
            const int away = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
            const double distance = edge.start + free * std::clamp(middle + 0.05 * away, 0.0, 1.0);
            const QPointF centre = edge.line.at(distance);
            const QPointF along = edge.line.at(distance + 1) - edge.line.at(distance - 1);
            const QPointF normal =
                QPointF(along.y(), -along.x()) / std::max(1e-9, QLineF({}, along).length());
            const double cost = std::abs(away);
            if (gap == 0) {
                // On a short edge it would leave no line to be seen.
                const bool hides = free < 2 * reachOf(size, {normal.y(), normal.x()}) + 20;
                // A minus sign would pass for a piece of a level line.
                const bool misleads = negative && std::abs(normal.y()) > 0.9;
                options.push_back({centre, cost + (hides || misleads ? 20 : 0)});
                continue;
            }
            const QPointF aside = normal * (edge.width / 2 + gap + reachOf(size, normal));
            options.push_back({centre + aside, cost + 4 + 3 * gap});
            options.push_back({centre - aside, cost + 4.5 + 3 * gap});
        }
    }
    return options;
}

class GraphLetterer {
public:
    GraphLetterer(const Scene& scene, const Viewport& viewport, std::span<const ShownEdge> edges,
                  const LabelRoom& room)
        : scene_(scene), drawing_(*scene.drawing), viewport_(viewport), edges_(edges), placer_(room),
          diameter_(drawing_.vertexZoom().factorAt(viewport.camera)),
          small_(drawing_.vertices.size() <= 30 && drawing_.roads->size() <= (diameter_ < 18 ? 50U : 100U)),
          labelPixels_(static_cast<int>(std::clamp(14.0, 0.46 * diameter_, largestLetters * diameter_))),
          numberPixels_(std::max(small_ ? 13 : 11, static_cast<int>(std::ceil(0.84 * labelPixels_))))
    {
        const double widest = drawing_.stretches.empty() ? 0 : std::ranges::max(drawing_.stretches);
        for (const std::uint32_t vertex :
             drawing_.vertexIndex.meeting(viewport.visible(diameter_ * (1 + widest))))
            vertices_.push_back(toId<VertexId>(vertex));
    }

    std::vector<GraphText> letter()
    {
        if (vertices_.size() > mostLabelled)
            return {};
        const bool numbered = small_ || (diameter_ >= 15 && edges_.size() <= mostWeighed);
        addObstacles();
        for (const VertexId vertex : vertices_)
            addLabel(vertex);
        if (numbered)
            addNotes();
        if (numbered && scene_.edgeText && (small_ || diameter_ >= 18))
            addWeights();
        if (numbered && scene_.vertexNote)
            addVertexNotes();
        return std::move(texts_);
    }

private:
    void addObstacles()
    {
        for (const VertexId vertex : vertices_) {
            const VertexOutline outline = outlineOf(drawing_, vertex, viewport_);
            placer_.keepClear(outline.spine(), outline.radius + (diameter_ < 15 ? 0 : 3));
        }
        for (const Marker& marker : scene_.markers)
            placer_.keepClear(markerRect(marker, scene_, viewport_), 1);
        if (edges_.size() > mostWeighed)
            return;
        for (const ShownEdge& edge : edges_) {
            placer_.addLine(edge.points, edge.width);
            if (const QPolygonF& head = edge.arrowhead; !head.empty())
                placer_.keepClear(QRectF((head[0] + head[1] + head[2]) / 3, QSizeF(0, 0)),
                                  QLineF(head[1], head[2]).length() * 0.6);
        }
        // Such as shortcuts.
        for (const StrokeLayer& layer : scene_.strokes) {
            const auto& lines = layer.list->lines();
            if (!small_ || lines == drawing_.roads || lines == drawing_.dots)
                continue;
            for (const Stroke& stroke : layer.list->strokes())
                placer_.addLine(toScreen((*lines)[stroke.line], viewport_), stroke.width);
        }
    }

    void addLabel(VertexId vertex)
    {
        const QString label = scene_.vertexText ? scene_.vertexText(vertex)
                                                : toQString(drawing_.network->labels[vertex]).simplified();
        const VertexOutline outline = outlineOf(drawing_, vertex, viewport_);
        const double room = 2 * outline.stretch + diameter_ * (outline.stretch > 0 ? 0.74 : 0.84);
        QFont font = mapFont(std::max(smallestLetters, labelPixels_), QFont::DemiBold);
        const double share = std::min(1.0, room / std::max(1.0, textWidth(label, font)));
        const int pixels =
            static_cast<int>(font.pixelSize() * (outline.stretch > 0 ? std::max(share, 0.8) : share));
        if (outline.stretch > 0 || (pixels >= smallestLetters && diameter_ >= 12)) {
            font.setPixelSize(std::max(smallestLetters, pixels));
            texts_.push_back({GraphText::Kind::labelInside,
                              QFontMetricsF(font).elidedText(label, Qt::ElideRight, room + 0.16 * diameter_),
                              outline.bounds(), font, inkOn(scene_.vertexFill(vertex))});
        } else if (drawing_.textbookSized || diameter_ >= 20) {
            font = mapFont(diameter_ > 30 ? 14 : 11, QFont::Medium);
            const QString shown = QFontMetricsF(font).elidedText(label, Qt::ElideRight, 170);
            const QSizeF size(textWidth(shown, font) + 2, font.pixelSize());
            add({GraphText::Kind::labelBeside, shown, {}, font, scene_.theme->ink},
                placer_.place(size, optionsAround(outline, size, {4}), limitAtVertex()));
        }
    }

    void addWeights()
    {
        const QFont font = mapFont(numberPixels_, QFont::Medium);
        // Short edges have the fewest places, and so choose first.
        std::vector<std::size_t> order(edges_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(
            order, {}, [this](std::size_t index) { return edges_[index].shaftEnd - edges_[index].start; });
        for (const std::size_t index : order) {
            const ShownEdge& edge = edges_[index];
            const QString text = withTrueMinus(scene_.edgeText(edge.road));
            if (text.isEmpty() || (!small_ && edge.end - edge.start < 24))
                continue;
            // Twins on one straight line each write nearer to their own head.
            const bool twin = drawing_.sharesLine[edge.road] && drawing_.network->roads[edge.road].oneWay;
            const QSizeF size(textWidth(text, font) + 6, numberPixels_ + 1);
            add({GraphText::Kind::weight, text, {}, font, scene_.theme->ink},
                placer_.place(size, optionsAlong(edge, size, twin ? 0.75 : 0.5, text.startsWith(u'−')),
                              small_ ? LabelPlacer::anyCost : LabelPlacer::lineCost * (twin ? 2 : 1), index));
        }
    }

    QFont noteFont() const { return mapFont(numberPixels_, QFont::DemiBold); }
    QSizeF noteSize(const QString& text) const
    {
        return {textWidth(text, noteFont()) + 10, numberPixels_ + 5.0};
    }

    void addNotes()
    {
        for (const Note& note : scene_.notes) {
            const QPointF place = viewport_.toScreen(note.place);
            // It belongs on its line, and moves only to uncover something.
            TextOptions options{{place}};
            for (const LabelPlacer::Option& option : optionsAround({place}, {0, 0}, {8, 16, 26, 38}))
                options.push_back({option.centre, 8 * option.cost});
            add({GraphText::Kind::note, note.text, {}, noteFont(), note.colour},
                placer_.place(noteSize(note.text), options, LabelPlacer::anyCost));
        }
    }

    void addVertexNotes()
    {
        for (const VertexId vertex : vertices_) {
            const QString text = withTrueMinus(scene_.vertexNote(vertex));
            if (text.isEmpty())
                continue;
            const QSizeF size = noteSize(text);
            add({GraphText::Kind::note, text, {}, noteFont(), scene_.theme->blue},
                placer_.place(size, optionsAround(outlineOf(drawing_, vertex, viewport_), size, {5, 16, 32}),
                              limitAtVertex()));
        }
    }

    double limitAtVertex() const
    {
        return drawing_.vertices.size() <= 30 ? LabelPlacer::anyCost : LabelPlacer::coveringCost;
    }

    void add(GraphText text, const std::optional<QRectF>& area)
    {
        if (!area)
            return;
        text.area = *area;
        texts_.push_back(std::move(text));
    }

    const Scene& scene_;
    const Drawing& drawing_;
    const Viewport& viewport_;
    std::span<const ShownEdge> edges_;
    LabelPlacer placer_;
    double diameter_;
    /// Nothing is left out, however crowded it is.
    bool small_;
    int labelPixels_;
    int numberPixels_;
    std::vector<VertexId> vertices_;
    std::vector<GraphText> texts_;
};

} // namespace

std::vector<GraphText> placeGraphTexts(const Scene& scene, const Viewport& viewport,
                                       std::span<const ShownEdge> edges, const LabelRoom& room)
{
    return GraphLetterer(scene, viewport, edges, room).letter();
}

} // namespace wayfront
