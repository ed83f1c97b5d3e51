#include "edge_shapes.h"

#include <numbers>
#include <numeric>

namespace wayfront {
namespace {

constexpr int curveSteps = 32;

std::vector<Point> loopAt(Point vertex, Point outward, double radius)
{
    const double start = std::atan2(outward.y, outward.x) + std::numbers::pi;
    const Point centre = vertex - Point{std::cos(start), std::sin(start)} * radius;
    std::vector<Point> line;
    for (int step = 0; step <= curveSteps; ++step) {
        const double angle = start + 2 * std::numbers::pi * step / curveSteps;
        line.push_back(centre + Point{std::cos(angle), std::sin(angle)} * radius);
    }
    return line;
}

double bowAroundVertices(const Road& road, const IdVector<VertexId, Point>& vertices, double diameter)
{
    const Point from = vertices[road.from];
    const Point along = vertices[road.to] - from;
    for (const VertexId other : vertices.ids()) {
        if (other != road.from && other != road.to &&
            distanceToSegment(vertices[other], from, from + along) < diameter * 0.4)
            return dot(Point{-along.y, along.x}, vertices[other] - from) > 0 ? -diameter * 0.8
                                                                             : diameter * 0.8;
    }
    return 0;
}

} // namespace

std::vector<Point> bowed(Point from, Point to, double bow)
{
    const Point along = to - from;
    if (bow == 0 || norm(along) == 0)
        return {from, to};
    const Point left = Point{-along.y, along.x} * (bow / norm(along));
    std::vector<Point> line;
    for (int step = 0; step <= curveSteps; ++step) {
        const double share = static_cast<double>(step) / curveSteps;
        line.push_back(from + along * share + left * (4 * share * (1 - share)));
    }
    return line;
}

EdgeShapes shapeEdges(const Network& network, const IdVector<VertexId, Point>& vertices, bool curves,
                      double vertexDiameter)
{
    const auto endsOf = [&](RoadId id) {
        return std::pair<VertexId, VertexId>(std::minmax(network.roads[id].from, network.roads[id].to));
    };
    std::vector<RoadId> byEnds;
    IdVector<VertexId, Point> outward(vertices.size(), Point{0, 1e-9});
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        byEnds.push_back(id);
        outward[road.from] = outward[road.from] + vertices[road.from] - vertices[road.to];
        outward[road.to] = outward[road.to] + vertices[road.to] - vertices[road.from];
    }
    std::ranges::stable_sort(byEnds, {}, endsOf);

    EdgeShapes shapes{{}, IdVector<RoadId, bool>(network.roads.size())};
    // Each edge's place among those with the same ends, and how many those are.
    IdVector<RoadId, std::pair<double, double>> places(network.roads.size());
    for (auto first = byEnds.begin(); first != byEnds.end();) {
        const auto end =
            std::find_if(first, byEnds.end(), [&](RoadId id) { return endsOf(id) != endsOf(*first); });
        const bool opposed = std::any_of(
            first, end, [&](RoadId id) { return network.roads[id].from != network.roads[*first].from; });
        for (auto member = first; member != end; ++member) {
            places[*member] = {static_cast<double>(member - first), static_cast<double>(end - first)};
            shapes.sharesLine[*member] = !network.roads[*member].oneWay || (opposed && !curves);
        }
        first = end;
    }

    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        const auto [place, count] = places[id];
        double bow = 0;
        if (curves && count > 1)
            bow = (place - (count - 1) / 2) * vertexDiameter * (road.from < road.to ? 0.7 : -0.7);
        else if (curves && vertices.size() <= 30)
            bow = bowAroundVertices(road, vertices, vertexDiameter);
        shapes.lines.add(road.from == road.to ? loopAt(vertices[road.from], outward[road.from],
                                                       vertexDiameter * (0.6 + 0.2 * place))
                                              : bowed(vertices[road.from], vertices[road.to], bow));
    }
    return shapes;
}

} // namespace wayfront
