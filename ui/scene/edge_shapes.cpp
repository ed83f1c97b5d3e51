#include "edge_shapes.h"

#include <numbers>
#include <numeric>

namespace wayfront {
namespace {

constexpr int curveSteps = 32;
/// Among more edges than this, no one follows a single one.
constexpr std::size_t mostBentEdges = 200;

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

/// How far to the left of the straight line the two inner control points of a cubic curve lie.
struct Bend {
    double early = 0;
    double late = 0;
};

Point pointOnBend(Point from, Point to, Bend bend, double share)
{
    const Point along = to - from;
    const double aside = 3 * share * (1 - share) * std::lerp(bend.early, bend.late, share);
    return from + along * share + Point{-along.y, along.x} * (aside / norm(along));
}

std::vector<Point> bent(Point from, Point to, Bend bend)
{
    if ((bend.early == 0 && bend.late == 0) || from == to)
        return {from, to};
    std::vector<Point> line;
    for (int step = 0; step <= curveSteps; ++step)
        line.push_back(pointOnBend(from, to, bend, static_cast<double>(step) / curveSteps));
    return line;
}

/// In diameters, from the least conspicuous: a slight, even bow comes before an S.
std::vector<Bend> bendsToTry()
{
    std::vector<double> offsets{0};
    for (const double offset : {0.4, 0.8, 1.2, 1.7, 2.3, 3.0, 4.0, 5.2, 6.6, 8.5})
        offsets.insert(offsets.end(), {offset, -offset});
    std::vector<Bend> bends;
    for (const double early : offsets) {
        for (const double late : offsets)
            bends.push_back({early, late});
    }
    std::ranges::stable_sort(bends, {}, [](Bend bend) {
        return std::abs(bend.early) + std::abs(bend.late) + 1.2 * std::abs(bend.early - bend.late);
    });
    return bends;
}

/// The least bend that passes every other vertex, or else the one that runs least deep into them. `spread` is
/// how far parallel edges bow out from it. In a `dense` graph, only a slight bend that passes them all is
/// worth the clutter.
Bend bendAroundVertices(std::pair<VertexId, VertexId> ends, double spread,
                        const IdVector<VertexId, Point>& vertices, const Stretches& stretches,
                        double diameter, bool dense)
{
    const Point from = vertices[ends.first];
    const Point to = vertices[ends.second];
    const double length = norm(to - from);
    if (length < diameter)
        return {};
    // Each vertex is a row of circles, which are kept as their share along the edge and their way to its
    // left.
    std::vector<Point> circles;
    for (const VertexId other : vertices.ids()) {
        const int half = static_cast<int>(std::ceil(stretches[other] * 3));
        for (int step = -half; step <= half && other != ends.first && other != ends.second; ++step) {
            const Point offset =
                vertices[other] + Point{stretches[other] * diameter * step / std::max(half, 1), 0} - from;
            if (const double share = dot(offset, to - from) / (length * length); share > 0 && share < 1)
                circles.push_back({share, cross(to - from, offset) / length});
        }
    }
    const auto depthOf = [&](Bend bend, double clearance) {
        double depth = 0;
        for (const auto [share, left] : circles) {
            const double middle = std::lerp(bend.early, bend.late, share);
            const double swell = share * (1 - share);
            const double slope = 3 * ((1 - 2 * share) * middle + swell * (bend.late - bend.early)) / length;
            const double distance = std::abs(3 * swell * middle - left) / std::sqrt(1 + slope * slope);
            const double lack = std::max(0.0, clearance * diameter + 4 * swell * spread - distance);
            depth += lack * lack;
        }
        return depth;
    };
    if (depthOf({}, 0.62) == 0)
        return {};
    static const std::vector<Bend> bends = bendsToTry();
    Bend best;
    double least = std::numeric_limits<double>::infinity();
    for (const Bend each : bends) {
        const Bend bend{each.early * diameter, each.late * diameter};
        if (std::max(std::abs(bend.early), std::abs(bend.late)) >
            (dense ? std::min(0.4 * length, 1.75 * diameter) : 0.6 * length))
            continue;
        // A greater bend must be plainly better.
        if (const double depth = depthOf(bend, 0.76); depth < 0.7 * least) {
            least = depth;
            best = bend;
        }
        if (least < 0.005 * diameter * diameter)
            return best;
    }
    return dense ? Bend() : best;
}

} // namespace

std::vector<Point> bowed(Point from, Point to, double bow)
{
    return bent(from, to, {bow * 4 / 3, bow * 4 / 3});
}

EdgeShapes shapeEdges(const Network& network, const IdVector<VertexId, Point>& vertices,
                      const Stretches& stretches, double vertexDiameter)
{
    const bool curves = !stretches.empty();
    const bool dense = vertices.size() > 30 && network.roads.size() > 2 * vertices.size();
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
        if (road.from == road.to) {
            // A wide vertex would hide a loop at its side.
            const Point away = outward[road.from];
            shapes.lines.add(loopAt(vertices[road.from],
                                    curves && stretches[road.from] > 0 ? Point{0, away.y} : away,
                                    vertexDiameter * (0.6 + 0.2 * place)));
            continue;
        }
        const double between = curves ? 0.7 * vertexDiameter : 0;
        Bend bend;
        if (curves && (network.roads.size() <= mostBentEdges || vertices.size() <= 30))
            bend = bendAroundVertices(endsOf(id), between * (count - 1) / 2, vertices, stretches,
                                      vertexDiameter, dense);
        const double bow = (place - (count - 1) / 2) * between * 4 / 3;
        bend = road.from < road.to ? Bend{bend.early + bow, bend.late + bow}
                                   : Bend{-bend.late - bow, -bend.early - bow};
        shapes.lines.add(bent(vertices[road.from], vertices[road.to], bend));
    }
    return shapes;
}

} // namespace wayfront
