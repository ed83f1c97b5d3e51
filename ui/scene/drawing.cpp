#include "drawing.h"

#include "core/graph/outlines.h"
#include "core/layout/vertex_shapes.h"
#include "maps/geo/earth.h"
#include "maps/layout/arrange.h"
#include "ui/scene/edge_shapes.h"

namespace wayfront {
namespace {

/// Diameters in pixels: the largest, and the least that holds a label.
constexpr double largestVertex = 46;
constexpr double letteredVertex = 15;

double quantileOf(std::vector<double> values, double share, double otherwise)
{
    std::erase(values, 0.0);
    if (values.empty())
        return otherwise;
    const auto chosen =
        values.begin() + static_cast<std::ptrdiff_t>(static_cast<double>(values.size()) * share);
    std::ranges::nth_element(values, chosen);
    return *chosen;
}

/// How near the more crowded vertices are to their nearest neighbours, from a sample.
double vertexSpacing(const Drawing& drawing)
{
    std::vector<double> gaps;
    for (std::size_t index = 0; index < drawing.vertices.size(); index += drawing.vertices.size() / 500 + 1) {
        const Point place = drawing.vertices[toId<VertexId>(index)];
        double gap = drawing.typicalLength;
        for (const std::uint32_t other : drawing.vertexIndex.meeting(Box{place, place}.grown(gap)))
            gap = other == index ? gap : std::min(gap, norm(drawing.vertices[toId<VertexId>(other)] - place));
        gaps.push_back(gap);
    }
    return quantileOf(gaps, drawing.textbookSized ? 0.1 : 0.3, drawing.typicalLength);
}

} // namespace

Drawing::Drawing(std::shared_ptr<const Network> source, const Task& task) : network(std::move(source))
{
    const bool geographic = network->geographic;
    textbookSized = isFigure(*network);
    vertices =
        network->positions.empty() ? automaticPositions(*network, task.stage(0, 0.9)) : network->positions;
    if (geographic)
        std::ranges::transform(vertices, vertices.begin(), toMercator);
    Polylines points;
    for (const Point& vertex : vertices)
        points.add({&vertex, 1});
    dots = std::make_shared<LineSet>(std::move(points));
    // A junction with no road is not drawn, and so is put where no pointer comes.
    IdVector<VertexId, Point> pickable = vertices;
    for (const VertexId junction : network->closedRoads.junctions)
        pickable[junction] = {1e12, 1e12};
    vertexIndex = BoxIndex(pickable);

    std::vector<double> lengths;
    for (const Road& road : network->roads)
        lengths.push_back(norm(vertices[road.to] - vertices[road.from]));
    typicalLength = quantileOf(std::move(lengths), 0.5, 1);
    vertexRoom = std::min(0.36 * typicalLength, 0.85 * vertexSpacing(*this));
    if (network->vertexSize > 0) {
        vertexRoom = network->vertexSize;
        // With which circles have just their full size in the closest fit.
        typicalLength = 4.8 * vertexRoom;
    }
    if (textbookSized)
        fitLabels();

    task.throwIfStopped();
    shapeRoads(task);
    if (geographic) {
        streets = joinStreets(*network, *roads, &Road::name);
        marks = std::make_shared<StreetMarks>(*network, *roads);
        graph = std::make_shared<Graph>(*network);
    }
}

Drawing::Drawing(Drawing base, std::shared_ptr<const Network> extended, const Task& task)
    : Drawing(std::move(base))
{
    network = std::move(extended);
    sharesLine.clear();
    shapeRoads(task);
}

void Drawing::fitLabels()
{
    stretches = stretchesOf(*network);
    const double fitting = diameterThatFits(vertices, *network, vertexRoom);
    // One close pair among a file's own places must not make every circle small.
    if (std::ranges::max(stretches) == 0 && fitting < 0.85 * vertexRoom)
        return;
    const double pageHeight = std::max(dots->bounds().width() / 1.6, dots->bounds().height());
    const bool legible = fitting > pageHeight / 48;
    // Dragging one vertex near another must not change the shape of them all.
    const bool drawn = network->vertexSize > 0 && vertices.size() <= 30;
    if (fitting < vertexRoom / 2 && !legible && !drawn) {
        // The file's own places are too close for that. Labels stay outside until the view is near enough.
        stretchedFrom = largestVertex / std::max(fitting, vertexRoom / 8);
        return;
    }
    if (network->vertexSize == 0)
        vertexRoom = fitting;
    stretchedFrom = vertices.size() <= 20 ? 0 : letteredVertex / vertexRoom;
}

void Drawing::shapeRoads(const Task& task)
{
    // Vertices that are drawn out only from close by take no room in a view of the whole.
    const Stretches widths =
        stretchedFrom * vertexRoom < largestVertex ? stretches : Stretches(stretches.size());
    if (network->shapes.empty()) {
        EdgeShapes shapes = shapeEdges(*network, vertices, widths, vertexRoom);
        roads = std::make_shared<LineSet>(std::move(shapes.lines));
        sharesLine = std::move(shapes.sharesLine);
    } else {
        roads = network->geographic ? projectedLines(network->shapes)
                                    : std::make_shared<LineSet>(network->shapes);
        // Some formats have a straight one-way road for each direction.
        std::vector<std::pair<VertexId, VertexId>> straight;
        const auto isStraight = [&](RoadId road) {
            return network->roads[road].oneWay && network->shapes[toIndex(road)].size() == 2;
        };
        for (const RoadId road : network->roads.ids()) {
            if (isStraight(road))
                straight.emplace_back(network->roads[road].from, network->roads[road].to);
        }
        std::ranges::sort(straight);
        for (const RoadId id : network->roads.ids()) {
            const Road& road = network->roads[id];
            sharesLine.push_back(
                !road.oneWay ||
                (isStraight(id) && std::ranges::binary_search(straight, std::pair(road.to, road.from))));
        }
    }
    bounds = dots->bounds();
    bounds.include(roads->bounds());
    for (const VertexId vertex : widths.ids()) {
        const Point half{widths[vertex] * vertexRoom, 0};
        bounds.include(Box{vertices[vertex] - half, vertices[vertex] + half});
    }
    // Hulls reach beyond their vertices.
    if (network->hypergraph)
        bounds = bounds.grown(0.7 * vertexRoom);

    task.throwIfStopped();
    std::vector<Box> boxes;
    boxes.reserve(roads->size());
    for (std::size_t road = 0; road < roads->size(); ++road)
        boxes.push_back(roads->boundsOf(road));
    roadIndex = BoxIndex(boxes);
    roadsByPlace.resize(boxes.size());
    std::ranges::transform(orderByPlace(boxes), roadsByPlace.begin(), toId<RoadId>);

    task.throwIfStopped();
}

Point Drawing::pointAlong(RoadId road, double share) const
{
    const auto line = (*roads)[toIndex(road)];
    double left = share * lengthAlong(line);
    for (std::size_t end = 1; end < line.size(); ++end) {
        const Point step = line[end] - line[end - 1];
        if (left < norm(step))
            return line[end - 1] + step * (left / norm(step));
        left -= norm(step);
    }
    return line.back();
}

Point Drawing::pointOf(const Stop& stop) const
{
    return stop.alongRoad() ? pointAlong(stop.spot.road, stop.spot.share) : vertices[stop.junction];
}

double Drawing::scaleAt(double metresPerPixel) const
{
    return groundScaleAt(bounds.centre()) / metresPerPixel;
}

double Drawing::closestFit() const
{
    // Weights need longer edges. A drawn graph keeps the scale that it was drawn at.
    const double edgePixels = textbookSized && network->vertexSize == 0 && isWeighted(*network) ? 300 : 220;
    return network->geographic ? scaleAt(0.8) : std::max(edgePixels / typicalLength, 40 / vertexRoom);
}

double Drawing::sparseness() const
{
    return std::clamp(std::sqrt(5000.0 / static_cast<double>(network->roads.size() + 1)), 1.0, 2.4);
}

ZoomRule Drawing::roadZoom() const
{
    return network->geographic ? ZoomRule{scaleAt(10), 0.76, 0.42 * sparseness(), 11}
                               : ZoomRule{4 / vertexRoom, 0.33, 0.45, 2};
}

ZoomRule Drawing::resultZoom() const
{
    return network->geographic ? ZoomRule{scaleAt(10), 0.35, 0.6 * std::sqrt(sparseness()), 2.6}
                               : ZoomRule{4 / vertexRoom, 0.25, 0.65, 1.8};
}

ZoomRule Drawing::vertexZoom() const
{
    if (network->geographic)
        return {scaleAt(7), 0.8, 0, 12};
    if (!textbookSized || vertices.size() > 20)
        return {1 / vertexRoom, 1, textbookSized ? 7.0 : 0.0, largestVertex};
    // Wide vertices would soon overlap if they kept their size in a small pane.
    return {1 / vertexRoom, 1, std::ranges::max(stretches) > 0 ? letteredVertex + 1 : 24, largestVertex};
}

Pick Drawing::pick(Point place, const Camera& camera) const
{
    Pick found{.place = place, .nearestVertex = toId<VertexId>(*vertexIndex.nearest(place))};
    const double pixel = 1 / camera.pixelsPerUnit;
    // From afar junctions crowd together, and it is the road that one points at.
    const double diameter = vertexZoom().factorAt(camera);
    const bool onVertex =
        norm(vertices[found.nearestVertex] - place) <= std::max(diameter / 2 + 2, 5.0) * pixel;
    for (const VertexId vertex : stretches.ids()) {
        const Point half{stretchAt(vertex, camera) * diameter * pixel, 0};
        if (half.x > 0 && distanceToSegment(place, vertices[vertex] - half, vertices[vertex] + half) <=
                              (diameter / 2 + 2) * pixel)
            return {.place = place, .vertex = vertex, .nearestVertex = vertex};
    }
    if (onVertex && (diameter >= 3 || !network->geographic)) {
        found.vertex = found.nearestVertex;
        return found;
    }

    double least = 7 * pixel;
    for (const std::uint32_t road : roadIndex.meeting(Box{place, place}.grown(least))) {
        const auto line = (*roads)[road];
        for (std::size_t end = 1; end < line.size(); ++end) {
            if (const double distance = distanceToSegment(place, line[end - 1], line[end]);
                distance < least) {
                least = distance;
                found.road = toId<RoadId>(road);
            }
        }
    }
    if (marks && camera.pixelsPerUnit >= streetScale())
        found.closedRoad = marks->closedRoadAt(place, least);
    if (found.closedRoad)
        found.road = noRoad;
    return found;
}

} // namespace wayfront
