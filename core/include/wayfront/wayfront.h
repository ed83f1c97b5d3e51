#pragma once

// The library's whole public interface. Later versions only add to it: options and results may gain members
// at their ends, so name the ones that you set. Faulty arguments throw std::invalid_argument.

#include <wayfront/support/task.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace wayfront::api {

/// Numbered from 0.
using Vertex = std::uint32_t;

struct Edge {
    Vertex from = 0;
    Vertex to = 0;
    /// Both are finite, and not negative.
    double cost = 1;
    double resource = 1;
    bool oneWay = false;
};

/// Loops and parallel edges are allowed. It never changes, is cheap to copy, and may be shared among threads.
class Graph {
public:
    /// An edge is known by its place in `edges`.
    Graph(std::size_t vertexCount, std::span<const Edge> edges);

    std::size_t vertexCount() const;
    std::size_t edgeCount() const;

    /// For the library's own use.
    struct Data;
    const Data& data() const { return *data_; }

private:
    std::shared_ptr<const Data> data_;
};

enum class Traversal { bfs, dfs, ccs };

/// The vertices that each iteration reaches, in rising order, without the start.
std::vector<std::vector<Vertex>> frontiers(const Graph& graph, Traversal traversal, Vertex start);

/// The last two keep within a limit on the resource: RevTree quickly, and `exact` at the least cost.
enum class Algorithm { dijkstra, alt, hierarchy, revTree, exact };

struct RouterOptions {
    Algorithm algorithm = Algorithm::alt;
    std::vector<std::size_t> closedEdges{};
};

struct Trip {
    Vertex from = 0;
    Vertex to = 0;
    /// Only for the algorithms that take one. Without it, they allow 1.1 times the least that is possible.
    std::optional<double> limit{};
};

struct Route {
    double cost = 0;
    /// Both ends included.
    std::vector<Vertex> vertices;
    std::vector<std::size_t> edges;
};

struct Traffic {
    /// For each edge, the trips on it in both directions.
    std::vector<std::uint64_t> flow;
    /// For each trip; nothing if it has no route.
    std::vector<std::optional<double>> costs;
};

/// Prepares once, and then answers any number of trips. It is for one thread at a time.
class Router {
public:
    explicit Router(const Graph& graph, const RouterOptions& options = {}, const Task& task = {});
    Router(Router&&) noexcept;
    Router& operator=(Router&&) noexcept;
    ~Router();

    /// Throws std::length_error if `exact` gives up, after ten million labels.
    std::optional<Route> route(const Trip& trip);
    /// On the task's threads, with the same result for any number of them. It throws as `route` does.
    Traffic routeAll(std::span<const Trip> trips, const Task& task = {}) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// All pairs, by disassembly and assembly. They take 8 to 12 bytes each.
class Distances {
public:
    explicit Distances(const Graph& graph, const Task& task = {});

    std::optional<double> between(Vertex from, Vertex to) const;
    /// Both ends included. Empty if there is none.
    std::vector<Vertex> path(Vertex from, Vertex to) const;

private:
    struct State;
    std::shared_ptr<const State> state_;
};

class Reachability {
public:
    explicit Reachability(const Graph& graph, const Task& task = {});

    bool reaches(Vertex from, Vertex to) const;
    /// Each vertex reaches itself.
    std::uint64_t pairCount() const;

private:
    struct State;
    std::shared_ptr<const State> state_;
};

/// Takes two sets in rising order, which last only for the call, on the thread that began the work.
using PairSink = std::function<void(std::span<const Vertex>, std::span<const Vertex>)>;

/// The maximal induced bicliques, with directions ignored. Returns their number.
std::size_t findBicliques(const Graph& graph, const PairSink& sink, const Task& task = {});
/// The maximal all-ones submatrices, as rows and columns. Each column is given as the rows in which it has a
/// one.
std::size_t findSubmatrices(std::size_t rowCount, std::span<const std::vector<Vertex>> columns,
                            const PairSink& sink, const Task& task = {});

} // namespace wayfront::api
