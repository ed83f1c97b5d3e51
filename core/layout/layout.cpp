#include "layout.h"

#include "core/graph/components.h"
#include "core/layout/stress.h"

#include <numeric>

namespace wayfront {
namespace {

IdVector<RoadId, Cost> edgeLengths(const Network& network)
{
    IdVector<RoadId, Cost> lengths(network.roads.size(), layoutTicksPerEdge);
    const Attribute* cost = network.findAttribute(network.costAttribute);
    const bool roadLike = network.vertexCount() > 500 && network.roads.size() < 4 * network.vertexCount();
    if (!cost || !roadLike || lengths.empty())
        return lengths;

    std::vector<double> sorted(cost->forward.begin(), cost->forward.end());
    const auto median = sorted.begin() + static_cast<std::ptrdiff_t>(sorted.size() / 2);
    std::ranges::nth_element(sorted, median);
    if (*median <= 0)
        return lengths;
    for (const RoadId road : lengths.ids())
        lengths[road] =
            std::llround(std::clamp(cost->forward[road] / *median, 0.1, 100.0) * layoutTicksPerEdge);
    return lengths;
}

void rotate(std::span<Point> points, double angle)
{
    const double cosine = std::cos(angle);
    const double sine = std::sin(angle);
    for (Point& point : points)
        point = {point.x * cosine - point.y * sine, point.x * sine + point.y * cosine};
}

/// The turn that brings the most edges level or upright, if they agree on one, as in a grid or a small
/// figure.
double squaringAngle(std::span<const Point> points, const Graph& graph)
{
    Point sum;
    for (const ArcId arc : graph.arcIds()) {
        const Point along = points[toIndex(graph.arc(arc).head)] - points[toIndex(graph.arc(arc).tail)];
        const double angle = 4 * std::atan2(along.y, along.x);
        sum = sum + Point{std::cos(angle), std::sin(angle)};
    }
    return norm(sum) > 0.3 * static_cast<double>(graph.arcCount()) ? -std::atan2(sum.y, sum.x) / 4 : 0;
}

/// Lays the long axis across the page, with the first vertex to the upper left.
void orient(std::span<Point> points, const Graph& graph)
{
    const Point centre =
        std::accumulate(points.begin(), points.end(), Point{}) * (1.0 / static_cast<double>(points.size()));
    double spread = 0;
    double skew = 0;
    double size = 0;
    for (Point& point : points) {
        point = point - centre;
        spread += point.x * point.x - point.y * point.y;
        skew += 2 * point.x * point.y;
        size += dot(point, point);
    }
    // A symmetric drawing has no long axis, and its measured one is only noise.
    const bool round = std::hypot(skew, spread) < 0.01 * size;
    rotate(points, round ? -std::atan2(points[0].y, points[0].x) : -std::atan2(skew, spread) / 2);
    if (!round)
        rotate(points, squaringAngle(points, graph));
    const Point first = points.front();
    for (Point& point : points)
        point = {first.x > 0 ? -point.x : point.x, first.y < 0 ? -point.y : point.y};
}

/// Puts the drawings in rows, largest first, on a page a little wider than it is tall.
void pack(std::vector<std::vector<Point>>& drawings)
{
    std::vector<std::vector<Point>*> order;
    double area = 0;
    double widest = 0;
    for (std::vector<Point>& drawing : drawings) {
        const Box box = Box::around(drawing).grown(0.5);
        area += box.width() * box.height();
        widest = std::max(widest, box.width());
        order.push_back(&drawing);
    }
    std::ranges::stable_sort(order, std::greater(),
                             [](const std::vector<Point>* drawing) { return drawing->size(); });

    const double pageWidth = std::max(widest, std::sqrt(area) * 1.35);
    Point corner;
    double rowHeight = 0;
    for (std::vector<Point>* drawing : order) {
        const Box box = Box::around(*drawing).grown(0.5);
        if (corner.x > 0 && corner.x + box.width() > pageWidth) {
            corner = {0, corner.y - rowHeight};
            rowHeight = 0;
        }
        for (Point& point : *drawing)
            point = point - Point{box.low.x, box.high.y} + corner;
        corner.x += box.width();
        rowHeight = std::max(rowHeight, box.height());
    }
}

} // namespace

IdVector<VertexId, Point> layOut(const Network& network, const Task& task)
{
    const Graph whole(network, OneWays::ignore);
    const Components components = weakComponents(whole);
    const IdVector<RoadId, Cost> lengths = edgeLengths(network);

    IdVector<VertexId, VertexId> local(whole.vertexCount());
    std::vector<std::size_t> numbered(components.count());
    for (const VertexId vertex : whole.vertexIds())
        local[vertex] = toId<VertexId>(numbered[components.of[vertex]]++);
    std::vector<std::vector<Arc>> arcs(components.count());
    for (const ArcId id : whole.arcIds()) {
        const Arc& arc = whole.arc(id);
        if (arc.tail != arc.head)
            arcs[components.of[arc.tail]].push_back({local[arc.tail], local[arc.head], arc.road});
    }

    std::vector<std::vector<Point>> drawings;
    double done = 0;
    for (std::size_t component = 0; component < components.count(); ++component) {
        const Graph graph(components.sizes[component], arcs[component]);
        ArcCosts arcLengths;
        for (const ArcId arc : graph.arcIds())
            arcLengths.push_back(lengths[graph.arc(arc).road]);
        const double share =
            static_cast<double>(graph.vertexCount()) / static_cast<double>(whole.vertexCount());
        drawings.push_back(minimiseStress(graph, arcLengths, task.stage(done, done + share)));
        orient(drawings.back(), graph);
        done += share;
    }
    pack(drawings);

    IdVector<VertexId, Point> positions;
    for (const VertexId vertex : whole.vertexIds())
        positions.push_back(drawings[components.of[vertex]][toIndex(local[vertex])]);
    return positions;
}

} // namespace wayfront
