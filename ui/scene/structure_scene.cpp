#include "structure_scene.h"

#include "maps/geo/earth.h"
#include "ui/scene/colour_scale.h"
#include "ui/scene/traffic_scene.h"
#include "ui/text/format.h"

#include <numbers>
#include <set>

namespace wayfront {
namespace {

constexpr std::size_t kindCount = 5;
constexpr std::size_t mostDrawn = 300'000;
constexpr std::size_t busiestDrawn = 60;

/// What the bicliques of one kind cover.
struct Cover {
    std::size_t count = 0;
    std::set<RoadId> roads;
    std::set<VertexId> vertices;
};

StrokeLayer dotsAt(const Canvas& canvas, const std::set<VertexId>& vertices, QRgb colour,
                   double leastDiameter)
{
    return canvas.dotLayer(std::vector(vertices.begin(), vertices.end()), colour, leastDiameter);
}

void addRoads(Scene& scene, const Canvas& canvas, const std::set<RoadId>& roads, QRgb colour, float width)
{
    scene.strokes.push_back(canvas.roadLayer(std::vector(roads.begin(), roads.end()), colour, width));
}

Point centreOf(const Drawing& drawing, Side first, Side second)
{
    Point sum;
    for (const Side side : {first, second}) {
        for (const std::uint32_t vertex : side)
            sum = sum + drawing.vertices[toId<VertexId>(vertex)];
    }
    return sum * (1.0 / static_cast<double>(first.size() + second.size()));
}

QString countText(const BicliqueStudy& study, const BicliqueChoice& choice)
{
    const std::size_t all = study.bicliques.size();
    return joined({choice.places.size() == all ? Tr::tr("%n maximal induced biclique(s)", nullptr, all)
                                               : Tr::tr("%1 of %n maximal induced biclique(s)", nullptr, all)
                                                     .arg(formatCount(choice.places.size())),
                   study.outcome.partial ? Tr::tr("a partial list") : QString()});
}

QString titleOfStructures(const Network& network, const BicliqueStudy& study, const BicliqueChoice& choice,
                          bool overHeat)
{
    std::array<std::size_t, kindCount> counts{};
    for (const std::uint32_t place : choice.places)
        ++counts[static_cast<std::size_t>(study.shapeOf(place).kind())];
    const std::size_t blocks = counts[static_cast<std::size_t>(StructureKind::block)];
    const std::size_t interchanges = counts[static_cast<std::size_t>(StructureKind::interchange)];
    if (network.geographic && overHeat)
        return Tr::tr("City blocks and traffic");
    if (!network.geographic || blocks + interchanges < choice.places.size())
        return countText(study, choice);
    return joined({Tr::tr("%n four-cornered block(s)", nullptr, blocks),
                   interchanges > 0 ? Tr::tr("%n interchange(s)", nullptr, interchanges) : QString(),
                   study.outcome.partial ? Tr::tr("a partial list") : QString()});
}

QString graphText(const Network& network, const BicliqueStudy& study)
{
    if (study.simplification == Simplification::none)
        return network.geographic ? Tr::tr("Between the points where the file splits its roads") : QString();
    return study.simplification == Simplification::carriageways && network.geographic
               ? Tr::tr("Between real junctions, with those of dual carriageways merged")
               : Tr::tr("Between real junctions");
}

} // namespace

QString structureTitle(const Network& network, StructureKind kind)
{
    const std::array onMap{Tr::tr("Block"), Tr::tr("Junction"), Tr::tr("Through road"), Tr::tr("Interchange"),
                           Tr::tr("Anomaly")};
    const std::array elsewhere{Tr::tr("Square"), Tr::tr("Star"), Tr::tr("Path"), Tr::tr("Larger"),
                               Tr::tr("Edge")};
    return (network.geographic ? onMap : elsewhere)[static_cast<std::size_t>(kind)];
}

QString shapeTitle(BicliqueShape shape)
{
    return QStringLiteral("%1×%2").arg(shape.larger).arg(shape.smaller);
}

std::vector<Point> blockOutline(const Drawing& drawing, const BicliqueStudy& study, std::size_t index)
{
    const Side first = study.bicliques.first(index);
    const Side second = study.bicliques.second(index);
    const std::array corners{first[0], second[0], first[1], second[1], first[0]};
    std::vector<Point> ring;
    for (std::size_t corner = 0; corner < 4; ++corner) {
        for (const Carriageway way : study.junctions.wayBetween(toId<VertexId>(corners[corner]),
                                                                toId<VertexId>(corners[corner + 1]))) {
            const auto line = (*drawing.roads)[toIndex(way.road)];
            if (way.reversed)
                ring.insert(ring.end(), line.rbegin(), line.rend());
            else
                ring.insert(ring.end(), line.begin(), line.end());
        }
    }
    // A merged junction leaves a gap between its roads.
    if (ring.front() != ring.back())
        ring.push_back(ring.front());
    if (twiceSignedArea(ring) < 0)
        std::ranges::reverse(ring);
    return ring;
}

Scene bicliqueScene(const Canvas& canvas, const BicliqueStudy& study, const BicliqueChoice& choice,
                    const TrafficStudy* traffic, const Task& task)
{
    Scene scene = traffic ? trafficFigure(canvas, {}, *traffic, {}).front() : canvas.quietScene();
    const Theme& theme = canvas.theme();
    const bool overHeat = traffic != nullptr;
    std::array<Cover, kindCount> covers;
    Polylines blocks;
    for (std::size_t rank = 0; rank < std::min(choice.places.size(), mostDrawn); ++rank) {
        task.throwIfStopped();
        const Side first = study.bicliques.first(choice.places[rank]);
        const Side second = study.bicliques.second(choice.places[rank]);
        const StructureKind kind = BicliqueShape::of(first, second).kind();
        if (overHeat && rank >= busiestDrawn && kind != StructureKind::block)
            continue;
        Cover& cover = covers[static_cast<std::size_t>(kind)];
        ++cover.count;
        if (kind == StructureKind::block) {
            blocks.add(blockOutline(canvas.drawing(), study, choice.places[rank]));
            continue;
        }
        cover.vertices.insert(toId<VertexId>(first[0]));
        if (kind != StructureKind::junction)
            std::ranges::copy(study.roadsOf(choice.places[rank]),
                              std::inserter(cover.roads, cover.roads.end()));
    }

    std::vector<LegendEntry> legend;
    const auto listed = [&](StructureKind kind, LegendEntry::Swatch swatch, QRgb colour, float width,
                            std::optional<QRgb> outline = {}) -> const Cover& {
        const Cover& cover = covers[static_cast<std::size_t>(kind)];
        if (cover.count > 0)
            legend.push_back({swatch, structureTitle(canvas.network(), kind), colour, width, outline});
        return cover;
    };
    using Swatch = LegendEntry::Swatch;
    // Green would pass for a park, and blue for water.
    const QRgb blockFill = mix(theme.paper, theme.purple, theme.grey ? 0.45 : 0.3);
    listed(StructureKind::block, Swatch::area, blockFill, 1, theme.purple);
    const auto blockRings = std::make_shared<const LineSet>(std::move(blocks));
    scene.areas.push_back({blockRings, blockFill});
    if (canvas.network().geographic && !overHeat)
        scene.strokes.push_back(everyLine(blockRings, theme.purple, 0.9F, canvas.drawing().resultZoom()));
    const QRgb throughColour = overHeat ? theme.blue : theme.orange;
    const QRgb interchangeColour = theme.highlight;
    addRoads(scene, canvas, listed(StructureKind::throughRoad, Swatch::line, throughColour, 2.5F).roads,
             throughColour, overHeat ? 2 : 1.3F);
    const Cover& interchanges = listed(StructureKind::interchange, Swatch::line, interchangeColour, 6);
    addRoads(scene, canvas, interchanges.roads, interchangeColour, canvas.drawing().textbookSized ? 2.6F : 5);
    const Cover& anomalies = listed(StructureKind::anomaly, Swatch::dot, theme.card, 2.2F, theme.red);
    addRoads(scene, canvas, anomalies.roads, theme.red, 2.4F);
    canvas.addVertices(scene);

    const Cover& junctions = listed(StructureKind::junction, Swatch::dot, theme.blue, 1);
    scene.strokes.push_back(dotsAt(canvas, junctions.vertices, theme.blue, overHeat ? 7 : 1.5));
    if (canvas.network().geographic) {
        scene.strokes.push_back(dotsAt(canvas, interchanges.vertices, interchangeColour, 9));
        const StrokeLayer rings = dotsAt(canvas, anomalies.vertices, theme.card, 4);
        scene.strokes.insert(scene.strokes.end(), {rings.casing(theme.red, 1.8F), rings});
    }
    scene.vertexFill = [centres = std::make_shared<std::set<VertexId>>(junctions.vertices), &theme](
                           VertexId vertex) { return centres->contains(vertex) ? theme.blue : theme.card; };
    scene.edgeText = nullptr;
    scene.legend.insert(scene.legend.begin(), legend.begin(), legend.end());

    scene.title = titleOfStructures(canvas.network(), study, choice, overHeat);
    const bool someLeftOut = overHeat && choice.places.size() > std::max(busiestDrawn, covers[0].count);
    scene.subtitle = joined(
        {someLeftOut ? Tr::tr("Drawn: every block, and the %n busiest structure(s)", nullptr, busiestDrawn)
         : choice.places.size() > mostDrawn ? Tr::tr("The first %n (is|are) drawn", nullptr, mostDrawn)
                                            : QString(),
         overHeat ? QString() : graphText(canvas.network(), study), scene.subtitle});
    return scene;
}

Scene densityScene(const Canvas& canvas, const BicliqueStudy& study, const BicliqueChoice& choice)
{
    const Drawing& drawing = canvas.drawing();
    const double radius =
        std::max({drawing.bounds.width() / 64, drawing.bounds.height() / 64, drawing.typicalLength / 2});
    const Point cell{radius * std::numbers::sqrt3, radius * 3};
    // Hexagons are the places nearest to the points of two staggered rectangular grids.
    std::map<std::pair<double, double>, double> counts;
    for (const std::uint32_t place : choice.places) {
        const Point at = centreOf(drawing, study.bicliques.first(place), study.bicliques.second(place));
        const Point even{std::round(at.x / cell.x) * cell.x, std::round(at.y / cell.y) * cell.y};
        const Point odd{(std::floor(at.x / cell.x) + 0.5) * cell.x,
                        (std::floor(at.y / cell.y) + 0.5) * cell.y};
        const Point nearest = norm(at - even) <= norm(at - odd) ? even : odd;
        ++counts[{nearest.x, nearest.y}];
    }
    std::vector<double> values;
    values.reserve(counts.size());
    for (const auto& [centre, count] : counts)
        values.push_back(count);
    const ValueScale scale(ScaleKind::linear, values);

    std::array<Polylines, 16> bands;
    for (const auto& [centre, count] : counts) {
        std::array<Point, 7> hexagon;
        for (std::size_t corner = 0; corner < hexagon.size(); ++corner) {
            const double angle = std::numbers::pi * (static_cast<double>(corner) + 0.5) / 3;
            hexagon[corner] = Point{centre.first, centre.second} +
                              Point{std::cos(angle), std::sin(angle)} * (radius * 0.96);
        }
        bands[static_cast<std::size_t>(std::lround(scale.positionOf(count) * (bands.size() - 1)))].add(
            hexagon);
    }
    Scene scene = canvas.quietScene();
    for (std::size_t band = 0; band < bands.size(); ++band) {
        const QRgb colour =
            colourAt(Palette::ocean, canvas.theme(), static_cast<double>(band) / (bands.size() - 1));
        scene.areas.push_back({std::make_shared<LineSet>(std::move(bands[band])), colour});
    }
    canvas.addVertices(scene);
    scene.edgeText = nullptr;
    scene.ramp =
        legendRamp(Tr::tr("Bicliques in each hexagon"), scale, Palette::ocean, canvas.theme(), formatNumber);
    scene.title = countText(study, choice);
    if (canvas.network().geographic)
        scene.subtitle = Tr::tr("Hexagons are %1 across")
                             .arg(formatDistance(cell.x * groundScaleAt(drawing.bounds.centre())));
    return scene;
}

void addOneBiclique(Scene& scene, const Canvas& canvas, const BicliqueStudy& study, std::size_t index)
{
    const Side first = study.bicliques.first(index);
    const Side second = study.bicliques.second(index);
    const Theme& theme = canvas.theme();
    const std::vector<RoadId> roads = study.roadsOf(index);
    const StrokeLayer lines = canvas.roadLayer(roads, theme.ink, 3);
    scene.strokes.insert(scene.strokes.end(), {lines.casing(theme.paper, 1.5F), lines});
    canvas.addVertices(scene);

    if (!canvas.network().geographic)
        scene.vertexFill = canvas.quietScene().vertexFill;
    canvas.markVertices(scene, verticesOf(first),
                        {LegendEntry::Swatch::dot, Tr::tr("One side"), theme.orange, 3, theme.ink}, 11);
    canvas.markVertices(scene, verticesOf(second),
                        {LegendEntry::Swatch::dot, Tr::tr("The other"), theme.blue, 1, theme.ink}, 11);
}

} // namespace wayfront
