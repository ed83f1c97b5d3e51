#include "generators.h"

#include "core/support/core_text.h"

#include <set>
#include <stdexcept>
#include <unordered_set>

namespace wayfront {
namespace {

using Ends = std::vector<std::pair<VertexId, VertexId>>;

constexpr double waxmanSide = 100;

void checkSize(double vertices, double edges)
{
    if (vertices < 1 || vertices > maxGeneratedVertices)
        throw CoreError<>(CoreText::tr("a generated graph has from 1 to %1 vertices")
                              .arg(std::to_string(maxGeneratedVertices)));
    if (edges > maxGeneratedEdges)
        throw CoreError<>(
            CoreText::tr("a generated graph has at most %1 edges").arg(std::to_string(maxGeneratedEdges)));
}

std::vector<std::string> countingLabels(std::size_t count)
{
    std::vector<std::string> labels(count);
    for (std::size_t index = 0; index < count; ++index)
        labels[index] = std::to_string(index + 1);
    return labels;
}

Network unweighted(std::size_t vertices, const Ends& ends)
{
    Network network;
    for (const auto& [from, to] : ends)
        network.roads.push_back({from, to});
    static_cast<std::vector<std::string>&>(network.labels) = countingLabels(vertices);
    static_cast<std::vector<std::string>&>(network.roadLabels) = countingLabels(ends.size());
    network.costAttribute = weightAttribute;
    network.attributes.push_back({network.costAttribute, IdVector<RoadId, double>(ends.size(), 1.0)});
    return network;
}

void addRandomEdges(Ends& ends, std::size_t vertices, std::size_t count, Random& random)
{
    const std::size_t room = vertices * (vertices - 1) / 2 - ends.size();
    if (count > room)
        throw CoreError<>(CoreText::tr("%1 vertices leave room for only %2 random edges")
                              .arg(std::to_string(vertices))
                              .arg(std::to_string(room)));
    const auto keyOf = [vertices](std::size_t a, std::size_t b) {
        return std::min(a, b) * vertices + std::max(a, b);
    };
    std::unordered_set<std::size_t> taken(2 * (ends.size() + count));
    for (const auto& [from, to] : ends)
        taken.insert(keyOf(toIndex(from), toIndex(to)));
    for (const std::size_t wanted = ends.size() + count; ends.size() < wanted;) {
        const std::size_t from = random.below(vertices);
        const std::size_t to = random.below(vertices);
        if (from != to && taken.insert(keyOf(from, to)).second)
            ends.emplace_back(toId<VertexId>(from), toId<VertexId>(to));
    }
}

Point placeInSquare(Random& random)
{
    return Point{random.unit(), random.unit()} * waxmanSide;
}

double nearness(Point step, double alpha)
{
    return std::exp(-norm(step) / (alpha * waxmanSide * std::numbers::sqrt2));
}

} // namespace

double WaxmanShape::expectedEdges() const
{
    constexpr int samples = 20'000;
    Random random(defaultSeed);
    double sum = 0;
    for (int sample = 0; sample < samples; ++sample) {
        const Point from = placeInSquare(random);
        sum += nearness(placeInSquare(random) - from, alpha);
    }
    const auto size = static_cast<double>(vertices);
    return beta * sum / samples * size * (size - 1) / 2;
}

Ends starEdges(const StarShape& shape, Random& random)
{
    if (shape.rays < 1 || shape.rayLength < 1)
        throw CoreError<>(CoreText::tr("a star needs at least one ray of one vertex"));
    const double size = static_cast<double>(shape.rays) * static_cast<double>(shape.rayLength) + 1;
    checkSize(size, size + static_cast<double>(shape.extraEdges));

    // Whether each vertex after the first of the first ray begins another.
    std::vector<char> begins(shape.vertexCount() - 2);
    for (std::size_t ray = 1; ray < shape.rays; ++ray)
        begins[ray * shape.rayLength - 1] = true;
    if (shape.randomLengths)
        random.shuffle(begins);
    Ends ends;
    for (std::size_t vertex = 1; vertex < shape.vertexCount(); ++vertex)
        ends.emplace_back(toId<VertexId>(vertex == 1 || begins[vertex - 2] ? 0 : vertex - 1),
                          toId<VertexId>(vertex));
    addRandomEdges(ends, shape.vertexCount(), shape.extraEdges, random);
    return ends;
}

Network gridGraph(std::size_t rows, std::size_t columns)
{
    checkSize(static_cast<double>(rows) * static_cast<double>(columns), 0);
    Ends ends;
    IdVector<VertexId, Point> places;
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            const VertexId vertex =
                places.add({static_cast<double>(column), static_cast<double>(rows - 1 - row)});
            if (column + 1 < columns)
                ends.emplace_back(vertex, toId<VertexId>(toIndex(vertex) + 1));
            if (row + 1 < rows)
                ends.emplace_back(vertex, toId<VertexId>(toIndex(vertex) + columns));
        }
    }
    Network network = unweighted(places.size(), ends);
    network.positions = std::move(places);
    return network;
}

Network pathGraph(std::size_t vertices)
{
    checkSize(static_cast<double>(vertices), 0);
    Ends ends;
    for (std::size_t vertex = 1; vertex < vertices; ++vertex)
        ends.emplace_back(toId<VertexId>(vertex - 1), toId<VertexId>(vertex));
    Network network = unweighted(vertices, ends);
    const auto width =
        std::max<std::size_t>(8, static_cast<std::size_t>(std::sqrt(1.4 * static_cast<double>(vertices))));
    for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
        const std::size_t row = vertex / width;
        const std::size_t column = row % 2 == 0 ? vertex % width : width - 1 - vertex % width;
        network.positions.push_back({static_cast<double>(column), 0 - static_cast<double>(row)});
    }
    return network;
}

Network starGraph(const StarShape& shape, Random& random)
{
    const Ends ends = starEdges(shape, random);
    Network network = unweighted(shape.vertexCount(), ends);
    network.positions.resize(shape.vertexCount());
    const double between = 2 * std::numbers::pi / static_cast<double>(shape.rays);
    double angle = std::numbers::pi + between;
    double radius = 0;
    for (const auto& [from, to] : std::span(ends).first(shape.vertexCount() - 1)) {
        const bool first = from == VertexId{};
        angle -= first ? between : 0;
        radius = first ? std::max(1.0, 0.7 / between) : radius + 1;
        network.positions[to] = Point{std::cos(angle), std::sin(angle)} * radius;
    }
    return network;
}

Network randomGraph(std::size_t vertices, std::size_t edges, Random& random)
{
    checkSize(static_cast<double>(vertices), static_cast<double>(edges));
    Ends ends;
    addRandomEdges(ends, vertices, edges, random);
    return unweighted(vertices, ends);
}

Network waxmanGraph(const WaxmanShape& shape, Random& random, const Task& task)
{
    if (const bool inRange = shape.alpha > 0 && shape.beta > 0 && shape.beta <= 1; !inRange)
        throw CoreError<>(CoreText::tr("α must be above 0, and β above 0 and at most 1"));
    checkSize(static_cast<double>(shape.vertices), shape.expectedEdges());
    IdVector<VertexId, Point> places(shape.vertices);
    std::ranges::generate(places, [&random] { return placeInSquare(random); });

    // Skips straight to the pairs that pass β, so that a sparse graph does not cost all pairs.
    const auto skip = [&] {
        return shape.beta == 1 ? 0 : std::floor(std::log1p(-random.unit()) / std::log1p(-shape.beta));
    };
    Ends ends;
    for (const VertexId from : places.ids()) {
        task.report(toIndex(from) / static_cast<double>(shape.vertices));
        for (std::size_t index = toIndex(from);;) {
            index += 1 + static_cast<std::size_t>(std::min(skip(), 1e18));
            if (index >= shape.vertices)
                break;
            if (const auto to = toId<VertexId>(index);
                random.unit() < nearness(places[to] - places[from], shape.alpha))
                ends.emplace_back(from, to);
        }
    }

    Network network = unweighted(shape.vertices, ends);
    Attribute resource{"resource"};
    for (const RoadId id : network.roads.ids()) {
        const double tenths = std::max(
            1.0, std::round(10 * norm(places[network.roads[id].to] - places[network.roads[id].from])));
        network.attributes.front().forward[id] = tenths / 10;
        resource.forward.push_back(std::round(tenths * (60 + 15 * random.unit())) / 1000);
    }
    network.attributes.push_back(std::move(resource));
    network.positions = std::move(places);
    return network;
}

Hypergraph randomHypergraph(std::size_t vertices, std::size_t edges, std::size_t largest, Random& random)
{
    checkSize(static_cast<double>(vertices), static_cast<double>(edges) * static_cast<double>(largest));
    if (edges < 1 || largest < 2 || largest > vertices)
        throw CoreError<>(CoreText::tr(
            "a hypergraph needs hyperedges, each of at least 2 and at most all of its vertices"));
    Hypergraph hypergraph{countingLabels(vertices), countingLabels(edges), IndexLists(edges)};
    for (std::vector<std::uint32_t>& edge : hypergraph.edges) {
        std::set<std::uint32_t> members;
        for (const std::size_t size = 2 + random.below(largest - 1); members.size() < size;)
            members.insert(static_cast<std::uint32_t>(random.below(vertices)));
        edge.assign(members.begin(), members.end());
    }
    return hypergraph;
}

} // namespace wayfront
