#include "core/bicliques/find_bicliques.h"
#include "core/bicliques/find_submatrices.h"
#include "core/matrices/all_pairs.h"
#include "core/matrices/reachability.h"
#include "core/traffic/batch.h"
#include "core/traversal/recording.h"

#include <wayfront/wayfront.h>

#include <stdexcept>

namespace wayfront::api {

struct Graph::Data {
    Network network;
    wayfront::Graph graph;
};

namespace {

constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max() / 4;
constexpr auto resourceAttribute = "resource";

void require(bool holds, const char* what)
{
    if (!holds)
        throw std::invalid_argument(what);
}

VertexId checked(Vertex vertex, std::size_t count)
{
    require(vertex < count, "there is no such vertex");
    return toId<VertexId>(vertex);
}

std::vector<Vertex> numbersOf(std::span<const VertexId> vertices)
{
    std::vector<Vertex> numbers(vertices.size());
    std::ranges::transform(vertices, numbers.begin(), toIndex<VertexId>);
    return numbers;
}

wayfront::Trip ownTrip(const Trip& trip, const RoutingPlan& plan)
{
    require(!trip.limit || (*trip.limit >= 0 && takesLimits(plan.options().algorithm)),
            "a limit needs revTree or exact, and must not be negative");
    return {.source = checked(trip.from, plan.graph().vertexCount()),
            .target = checked(trip.to, plan.graph().vertexCount()),
            .limit = trip.limit.value_or(wayfront::Trip::unset)};
}

bool isFound(RouteStatus status)
{
    if (status == RouteStatus::tooManyLabels)
        throw std::length_error("the exact solver gave up at its limit of labels");
    return status == RouteStatus::found;
}

RoutingOptions ownOptions(const RouterOptions& options, std::size_t edgeCount)
{
    using Own = wayfront::Algorithm;
    RoutingOptions own{.algorithm =
                           std::array{Own::dijkstra, Own::alt, Own::hierarchy, Own::revTree, Own::exact}.at(
                               static_cast<std::size_t>(options.algorithm))};
    for (const std::size_t edge : options.closedEdges) {
        require(edge < edgeCount, "there is no such edge");
        for (const bool reversed : {false, true})
            own.edits[{toId<RoadId>(edge), reversed}].closed = true;
    }
    return own;
}

} // namespace

Graph::Graph(std::size_t vertexCount, std::span<const Edge> edges)
{
    require(vertexCount > 0 && std::max(vertexCount, edges.size()) < (1U << 31U),
            "a graph needs from one to two billion vertices");
    Network network{.attributes = {{std::string(weightAttribute)}, {resourceAttribute}},
                    .costAttribute = std::string(weightAttribute)};
    network.labels.resize(vertexCount);
    network.roadLabels.resize(edges.size());
    for (const Edge& edge : edges) {
        require(edge.cost >= 0 && edge.resource >= 0 && std::isfinite(edge.cost) &&
                    std::isfinite(edge.resource),
                "a cost or a resource is negative or not finite");
        network.roads.push_back(
            {checked(edge.from, vertexCount), checked(edge.to, vertexCount), edge.oneWay});
        network.attributes[0].forward.push_back(edge.cost);
        network.attributes[1].forward.push_back(edge.resource);
    }
    wayfront::Graph graph(network);
    data_ = std::make_shared<Data>(Data{std::move(network), std::move(graph)});
}

std::size_t Graph::vertexCount() const
{
    return data_->network.vertexCount();
}

std::size_t Graph::edgeCount() const
{
    return data_->network.roads.size();
}

std::vector<std::vector<Vertex>> frontiers(const Graph& graph, Traversal traversal, Vertex start)
{
    using Own = wayfront::Traversal;
    const TraversalRecording recording(
        graph.data().graph,
        {.traversal = std::array{Own::bfs, Own::dfs, Own::ccs}.at(static_cast<std::size_t>(traversal))},
        checked(start, graph.vertexCount()));
    std::vector<std::vector<Vertex>> all;
    for (std::size_t iteration = 1; iteration <= recording.iterations(); ++iteration)
        all.push_back(numbersOf(recording.sortedFrontier(iteration)));
    return all;
}

struct Router::State {
    State(Graph source, const RouterOptions& options, const Task& task)
        : graph(std::move(source)),
          plan(graph.data().network, graph.data().graph, ownOptions(options, graph.edgeCount()), task),
          router(plan.makeRouter())
    {
    }

    Graph graph;
    RoutingPlan plan;
    std::unique_ptr<wayfront::Router> router;
    wayfront::Route last;
};

Router::Router(const Graph& graph, const RouterOptions& options, const Task& task)
    : state_(std::make_unique<State>(graph, options, task))
{
}
Router::Router(Router&&) noexcept = default;
Router& Router::operator=(Router&&) noexcept = default;
Router::~Router() = default;

std::optional<Route> Router::route(const Trip& trip)
{
    const RoutingPlan& plan = state_->plan;
    state_->router->route(ownTrip(trip, plan), state_->last);
    if (!isFound(state_->last.status))
        return std::nullopt;
    Route route{plan.cost().toUnits(state_->last.cost), {trip.from}, {}};
    for (const ArcId arc : state_->last.arcs) {
        route.vertices.push_back(toIndex(plan.graph().arc(arc).head));
        route.edges.push_back(toIndex(plan.graph().arc(arc).road));
    }
    return route;
}

Traffic Router::routeAll(std::span<const Trip> trips, const Task& task) const
{
    const RoutingPlan& plan = state_->plan;
    std::vector<wayfront::Trip> own;
    own.reserve(trips.size());
    for (const Trip& trip : trips)
        own.push_back(ownTrip(trip, plan));
    const wayfront::Traffic routed = wayfront::routeAll(plan, own, {}, task);
    Traffic traffic{std::vector<std::uint64_t>(state_->graph.edgeCount()), {}};
    for (const ArcId arc : plan.graph().arcIds())
        traffic.flow[toIndex(plan.graph().arc(arc).road)] += routed.flow[arc];
    for (const TripOutcome& outcome : routed.outcomes)
        traffic.costs.push_back(isFound(outcome.status) ? std::optional(plan.cost().toUnits(outcome.cost))
                                                        : std::nullopt);
    return traffic;
}

struct Distances::State {
    Metric metric;
    AllPairs pairs;
};

Distances::Distances(const Graph& graph, const Task& task)
{
    Metric metric = metricOf(graph.data().network, graph.data().graph, weightAttribute);
    AllPairs pairs = findAllPairs(graph.data().graph, metric.costs, {.storeWithinBytes = unlimited}, task);
    state_ = std::make_shared<State>(State{std::move(metric), std::move(pairs)});
}

std::optional<double> Distances::between(Vertex from, Vertex to) const
{
    const std::size_t count = state_->pairs.rows.size();
    const Cost ticks = state_->pairs.matrices->distance(checked(from, count), checked(to, count));
    return ticks == unreachable ? std::nullopt : std::optional(state_->metric.toUnits(ticks));
}

std::vector<Vertex> Distances::path(Vertex from, Vertex to) const
{
    const std::size_t count = state_->pairs.rows.size();
    return numbersOf(state_->pairs.matrices->path(checked(from, count), checked(to, count)));
}

struct Reachability::State {
    wayfront::Reachability found;
};

Reachability::Reachability(const Graph& graph, const Task& task)
    : state_(std::make_shared<State>(State{reachByCondensation(graph.data().graph, unlimited, task)}))
{
}

bool Reachability::reaches(Vertex from, Vertex to) const
{
    const std::size_t count = state_->found.strong.of.size();
    return state_->found.reaches(checked(from, count), checked(to, count));
}

std::uint64_t Reachability::pairCount() const
{
    return state_->found.pairs;
}

std::size_t findBicliques(const Graph& graph, const PairSink& sink, const Task& task)
{
    return wayfront::findBicliques(graph.data().graph, sink, unlimited, task).count;
}

std::size_t findSubmatrices(std::size_t rowCount, std::span<const std::vector<Vertex>> columns,
                            const PairSink& sink, const Task& task)
{
    Hypergraph matrix{std::vector<std::string>(rowCount),
                      std::vector<std::string>(columns.size()),
                      {columns.begin(), columns.end()}};
    for (std::vector<Vertex>& rows : matrix.edges) {
        std::ranges::sort(rows);
        rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
        require(rows.empty() || rows.back() < rowCount, "there is no such row");
    }
    return wayfront::findSubmatrices(matrix, SubmatrixMethod::automatic, sink, unlimited, task).count;
}

} // namespace wayfront::api
