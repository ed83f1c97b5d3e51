#include "stress.h"

#include "core/layout/pivot_scaling.h"
#include "core/routing/search.h"
#include "core/support/random.h"

namespace wayfront {
namespace {

constexpr std::size_t allPairsUpTo = 500;

/// Two vertices that should lie `distance` apart.
struct Spring {
    std::uint32_t vertex;
    std::uint32_t other;
    float distance;
    /// How many vertices `other` stands for as a pivot, which this spring does not move. 0 moves both ends.
    float pivotWeight;
};

Spring springTo(const Search& search, VertexId vertex, VertexId origin, float pivotWeight)
{
    return {toIndex(vertex), toIndex(origin), static_cast<float>(search.valueAt(vertex)) / layoutTicksPerEdge,
            pivotWeight};
}

/// Ties each vertex to the `count` that are nearest to it.
void addNearSprings(const Graph& graph, const ArcCosts& lengths, std::size_t count,
                    std::vector<Spring>& springs, const Task& task)
{
    const bool everyPair = count >= graph.vertexCount();
    // A hub would cost its whole degree in the search from each of its neighbours.
    const auto avoidHubs = [&](Link link, Cost cost) {
        return everyPair || graph.outgoing()[link.neighbour].size() <= 256 ? FixedCosts{lengths}(link, cost)
                                                                           : std::nullopt;
    };
    Search search(graph.outgoing());
    for (const VertexId origin : graph.vertexIds()) {
        task.throwIfStopped();
        search.start(origin);
        while (!search.exhausted() && search.settledCount() <= count) {
            const VertexId vertex = search.step(avoidHubs);
            if (vertex != noVertex && (everyPair ? vertex > origin : vertex != origin))
                springs.push_back(springTo(search, vertex, origin, 0));
        }
        for (const Link link : graph.outgoing()[origin]) {
            if (!search.settled(link.neighbour))
                springs.push_back({toIndex(origin), toIndex(link.neighbour),
                                   static_cast<float>(lengths[link.arc]) / layoutTicksPerEdge, 0});
        }
    }
}

/// Ties every vertex to pivots that are spread over the graph, each as far as can be from those before.
PivotDistances addPivotSprings(const Graph& graph, const ArcCosts& lengths, std::vector<Spring>& springs,
                               const Task& task)
{
    PivotDistances distances(std::clamp<std::size_t>(2'000'000 / graph.vertexCount(), 12, 100));
    const auto weight = static_cast<float>(graph.vertexCount()) / static_cast<float>(2 * distances.size());
    IdVector<VertexId, Cost> toNearestPivot(graph.vertexCount(), unreachable);
    Search search(graph.outgoing());
    VertexId pivot{};
    for (std::vector<float>& fromPivot : distances) {
        task.throwIfStopped();
        search.start(pivot);
        search.settleWithin(unreachable, FixedCosts{lengths});
        for (const VertexId vertex : graph.vertexIds()) {
            const Spring spring = springTo(search, vertex, pivot, weight);
            toNearestPivot[vertex] = std::min(toNearestPivot[vertex], search.valueAt(vertex));
            fromPivot.push_back(spring.distance);
            if (vertex != pivot)
                springs.push_back(spring);
        }
        pivot = toId<VertexId>(
            static_cast<std::size_t>(std::ranges::max_element(toNearestPivot) - toNearestPivot.begin()));
    }
    return distances;
}

/// The first round may move springs up to `reach` long all the way to rest; later ones are ever gentler.
void relax(std::vector<Point>& points, std::vector<Spring>& springs, double reach, Random& random,
           const Task& task)
{
    const bool small = points.size() <= allPairsUpTo;
    const int rounds = small ? 80 : 30;
    const double firstRate = reach * reach;
    const double lastRate = small ? 0.002 : 0.03;
    for (int round = 0; round < rounds; ++round) {
        task.report(static_cast<double>(round) / rounds);
        const double rate =
            firstRate * std::pow(lastRate / firstRate, static_cast<double>(round) / (rounds - 1));
        if (small || round == 0)
            random.shuffle(springs);
        for (const Spring& spring : springs) {
            const Point apart = points[spring.vertex] - points[spring.other];
            const double length = std::max(norm(apart), 1e-9);
            const double pull = std::min(1.0, rate * std::max(1.0F, spring.pivotWeight) /
                                                  (spring.distance * spring.distance));
            const Point move = apart * (pull * (length - spring.distance) / (2 * length));
            points[spring.vertex] = points[spring.vertex] - move;
            if (spring.pivotWeight == 0)
                points[spring.other] = points[spring.other] + move;
        }
    }
}

void scatter(std::vector<Point>& points, double spread, Random& random)
{
    for (Point& point : points)
        point = point + Point{random.unit(), random.unit()} * spread;
}

double stressOf(const std::vector<Point>& points, const std::vector<Spring>& springs)
{
    double stress = 0;
    for (const Spring& spring : springs)
        stress += std::pow(norm(points[spring.vertex] - points[spring.other]) / spring.distance - 1, 2);
    return stress;
}

} // namespace

std::vector<Point> minimiseStress(const Graph& graph, const ArcCosts& lengths, const Task& task)
{
    const std::size_t count = graph.vertexCount();
    if (count <= 2)
        return count == 2 ? std::vector<Point>{{0, 0}, {1, 0}} : std::vector<Point>(count);

    Random random(defaultSeed);
    std::vector<Spring> springs;
    addNearSprings(graph, lengths, count <= allPairsUpTo ? count : 8, springs, task);
    if (count > allPairsUpTo) {
        // From a random start a large drawing gets twisted, and never comes straight.
        std::vector<Point> points = pivotScaling(addPivotSprings(graph, lengths, springs, task), task);
        scatter(points, 0.2, random);
        relax(points, springs, std::max(2.0, Box::around(points).width() / 8), random, task);
        return points;
    }

    // A small drawing is looked at closely and is cheap, so take the best of several.
    const double longest = std::ranges::max(springs, {}, &Spring::distance).distance;
    std::vector<Point> best;
    for (int attempt = 0; attempt < (count <= 100 ? 6 : 2); ++attempt) {
        std::vector<Point> points(count);
        scatter(points, longest, random);
        relax(points, springs, longest, random, task.silent());
        if (best.empty() || stressOf(points, springs) < stressOf(best, springs))
            best = std::move(points);
    }
    return best;
}

} // namespace wayfront
