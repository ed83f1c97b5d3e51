#include "hypergraph_scene.h"

#include "ui/text/format.h"

#include <numbers>
#include <numeric>

namespace wayfront {
namespace {

constexpr std::size_t mostHulls = 200;

/// Andrew's monotone chain around a circle at each vertex: anticlockwise, and closed.
std::vector<Point> hullAround(const Drawing& drawing, Side vertices, double margin)
{
    constexpr int steps = 48;
    std::vector<Point> points;
    for (const std::uint32_t vertex : vertices) {
        for (int step = 0; step < steps; ++step) {
            const double angle = 2 * std::numbers::pi * step / steps;
            const double stretch = drawing.stretchAt(toId<VertexId>(vertex), {{}, 40 / drawing.vertexRoom});
            points.push_back(drawing.vertices[toId<VertexId>(vertex)] +
                             Point{std::copysign(stretch * drawing.vertexRoom, std::cos(angle)), 0} +
                             Point{std::cos(angle), std::sin(angle)} * margin);
        }
    }
    std::ranges::sort(points, {}, [](Point point) { return std::pair(point.x, point.y); });
    std::vector<Point> hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t base = hull.size();
        for (const Point point : points) {
            while (hull.size() >= base + 2 &&
                   cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0)
                hull.pop_back();
            hull.push_back(point);
        }
        std::ranges::reverse(points);
    }
    return hull;
}

void addHulls(Scene& scene, const Hypergraph& matrix, std::vector<std::uint32_t> edges)
{
    const Drawing& drawing = *scene.drawing;
    std::erase_if(edges, [&](std::uint32_t edge) { return matrix.edges[edge].empty(); });
    // Smaller hulls lie closer, so that nested ones stay apart.
    std::ranges::stable_sort(edges, {}, [&](std::uint32_t edge) { return matrix.edges[edge].size(); });
    const bool named = edges.size() <= categoryCount;
    Polylines outlines;
    std::vector<Stroke> strokes;
    for (std::uint32_t rank = 0; rank < edges.size(); ++rank) {
        const QRgb colour = named ? categoryColour(*scene.theme, rank) : scene.theme->blue;
        const double margin =
            drawing.vertexRoom *
            (0.62 + 0.5 * rank / static_cast<double>(std::max<std::size_t>(edges.size(), 4)));
        Polylines ring;
        ring.add(hullAround(drawing, matrix.edges[edges[rank]], margin));
        outlines.add(ring[0]);
        strokes.push_back({rank, colour, named ? 2 : 0.8F});
        if (edges.size() <= 30)
            scene.areas.push_back({std::make_shared<LineSet>(std::move(ring)),
                                   qRgba(qRed(colour), qGreen(colour), qBlue(colour), named ? 18 : 8)});
        if (named || rank == 0)
            scene.legend.push_back(
                {LegendEntry::Swatch::line,
                 named ? toQString(matrix.edgeLabels[edges[rank]]).left(40) : Tr::tr("Hyperedge"), colour});
    }
    scene.strokes.push_back(
        {std::make_shared<StrokeList>(std::make_shared<LineSet>(std::move(outlines)), std::move(strokes))});
}

} // namespace

QString submatrixMethodName(SubmatrixMethod method)
{
    return method == SubmatrixMethod::closeByOne ? Tr::tr("Close-by-One") : Tr::tr("HFindMCS");
}

Scene hypergraphScene(const Canvas& canvas, const SubmatrixStudy& study, std::optional<std::size_t> chosen,
                      bool vertexGraph)
{
    const Theme& theme = canvas.theme();
    const Hypergraph& matrix = *study.matrix;
    const bool hyper = canvas.network().hypergraph != nullptr;
    std::vector<std::uint32_t> edges(matrix.edges.size());
    std::iota(edges.begin(), edges.end(), 0);
    if (chosen)
        edges.assign(study.submatrices.second(*chosen).begin(), study.submatrices.second(*chosen).end());

    Scene scene = canvas.quietScene();
    const bool hulls = hyper && edges.size() <= mostHulls;
    if (hulls && !vertexGraph)
        scene.strokes.pop_back();
    else if (hyper)
        scene.legend.push_back(
            {LegendEntry::Swatch::line, Tr::tr("Vertex graph"), *scene.strokes.back().colour, 2});
    if (hulls)
        addHulls(scene, matrix, edges);
    canvas.addVertices(scene);
    scene.title = joined({Tr::tr("%n maximal (submatrix|submatrices)", nullptr, study.outcome.count),
                          study.outcome.partial ? Tr::tr("a partial list") : QString()});
    scene.subtitle = hyper ? //: %1 is a number of vertices, such as "9 vertices".
                         Tr::tr("%1 in %n hyperedge(s)", nullptr, matrix.edges.size())
                             .arg(Tr::tr("%n (vertex|vertices)", nullptr, matrix.vertexLabels.size()))
                           : Tr::tr("Of the adjacency matrix");
    if (hyper && !hulls)
        scene.subtitle = joined({scene.subtitle, Tr::tr("hulls are drawn for up to %1").arg(mostHulls)});
    if (!chosen)
        return scene;

    using Swatch = LegendEntry::Swatch;
    if (!hyper)
        canvas.markVertices(scene, verticesOf(study.submatrices.second(*chosen)),
                            {Swatch::dot, Tr::tr("Its columns"), theme.blue, 1, theme.ink});
    canvas.markVertices(scene, verticesOf(study.submatrices.first(*chosen)),
                        {Swatch::dot, Tr::tr("Its rows"), theme.orange, 2.5F, theme.ink});
    return scene;
}

} // namespace wayfront
