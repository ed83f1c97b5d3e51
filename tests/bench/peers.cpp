#include "peers.h"

#include "bench.h"
#include "core/support/random.h"
#include "core/support/stopwatch.h"
#include "core/traffic/demand.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>

namespace wayfront::bench {
namespace {

struct ArcData {
    Cost cost;
    Cost resource;
};

using PeerGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, ArcData,
                                                     boost::no_property, std::uint32_t, std::uint32_t>;

/// An exception is Boost's documented way to end a search early.
struct Stop : std::exception {};

struct StopAtTarget : boost::default_dijkstra_visitor {
    std::uint32_t target;
    // NOLINTNEXTLINE(readability-identifier-naming)
    void examine_vertex(std::uint32_t vertex, const PeerGraph& /*graph*/) const
    {
        if (vertex == target)
            throw Stop();
    }
};

struct Spent {
    Cost cost = 0;
    Cost resource = 0;
    auto operator<=>(const Spent&) const = default;
};

/// Ends the search at the first label on the target, which is the best, or when time is up.
struct FirstArrival : boost::default_r_c_shortest_paths_visitor {
    std::uint32_t target;
    double seconds;
    std::optional<Cost>* best;
    Stopwatch stopwatch{};
    std::size_t labels = 0;

    template <class Label>
    void on_label_popped(const Label& label,
                         const PeerGraph& /*graph*/) // NOLINT(readability-identifier-naming)
    {
        if (label.resident_vertex == target)
            *best = label.cumulated_resource_consumption.cost;
        if (*best || (++labels % 256 == 0 && stopwatch.seconds() > seconds))
            throw Stop();
    }
};

} // namespace

struct BoostPeer::Data {
    PeerGraph graph;
    std::vector<Cost> distances;
    std::vector<std::uint32_t> parents;
    std::vector<std::uint32_t> path;
};

BoostPeer::BoostPeer(const Graph& graph, const ArcCosts& costs, const ArcCosts& resource)
    : data_(std::make_unique<Data>())
{
    std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
    std::vector<ArcData> arcs;
    for (const ArcId arc : graph.arcIds()) {
        ends.emplace_back(toIndex(graph.arc(arc).tail), toIndex(graph.arc(arc).head));
        arcs.push_back({costs[arc], resource[arc]});
    }
    data_->graph = PeerGraph(boost::edges_are_sorted, ends.begin(), ends.end(), arcs.begin(),
                             static_cast<std::uint32_t>(graph.vertexCount()));
    data_->distances.resize(graph.vertexCount());
    data_->parents.resize(graph.vertexCount());
}

BoostPeer::~BoostPeer() = default;

Cost BoostPeer::shortest(const Trip& trip, bool colourMap)
{
    Data& data = *data_;
    const auto weights = boost::get(&ArcData::cost, data.graph);
    const auto distances = boost::make_iterator_property_map(data.distances.begin(),
                                                             boost::get(boost::vertex_index, data.graph));
    const StopAtTarget stop{{}, toIndex(trip.target)};
    try {
        if (colourMap)
            boost::dijkstra_shortest_paths(data.graph, toIndex(trip.source),
                                           boost::weight_map(weights)
                                               .distance_map(distances)
                                               .predecessor_map(data.parents.data())
                                               .visitor(stop));
        else
            boost::dijkstra_shortest_paths_no_color_map(data.graph, toIndex(trip.source),
                                                        boost::weight_map(weights)
                                                            .distance_map(distances)
                                                            .predecessor_map(data.parents.data())
                                                            .visitor(stop));
    } catch (const Stop&) {
        data.path.assign(1, toIndex(trip.target));
        while (data.path.back() != toIndex(trip.source))
            data.path.push_back(data.parents[data.path.back()]);
    }
    return data.distances[toIndex(trip.target)];
}

Cost BoostPeer::sumOfDistances(VertexId source)
{
    Data& data = *data_;
    const auto distances = boost::make_iterator_property_map(data.distances.begin(),
                                                             boost::get(boost::vertex_index, data.graph));
    boost::dijkstra_shortest_paths(
        data.graph, toIndex(source),
        boost::weight_map(boost::get(&ArcData::cost, data.graph)).distance_map(distances));
    Cost sum = 0;
    for (const Cost distance : data.distances)
        sum += distance == unreachable ? 0 : distance;
    return sum;
}

std::uint64_t BoostPeer::reachablePairs() const
{
    struct Counter : boost::default_bfs_visitor {
        std::uint64_t* pairs;
        // NOLINTNEXTLINE(readability-identifier-naming)
        void discover_vertex(std::uint32_t /*vertex*/, const PeerGraph& /*graph*/) const { ++*pairs; }
    };
    std::uint64_t pairs = 0;
    std::vector<boost::default_color_type> colours(data_->distances.size());
    const auto colourMap =
        boost::make_iterator_property_map(colours.begin(), boost::get(boost::vertex_index, data_->graph));
    for (std::uint32_t source = 0; source < colours.size(); ++source)
        boost::breadth_first_search(data_->graph, source,
                                    boost::visitor(Counter{{}, &pairs}).color_map(colourMap));
    return pairs;
}

std::optional<Cost> BoostPeer::constrained(const Trip& trip, Cost limit, double seconds)
{
    const PeerGraph& graph = data_->graph;
    const auto extend = [limit](const PeerGraph& on, Spent& after, const Spent& before,
                                PeerGraph::edge_descriptor arc) {
        after = {before.cost + on[arc].cost, before.resource + on[arc].resource};
        return after.resource <= limit;
    };
    const auto dominates = [](const Spent& a, const Spent& b) {
        return a.cost <= b.cost && a.resource <= b.resource;
    };
    std::vector<std::vector<PeerGraph::edge_descriptor>> paths;
    std::vector<Spent> totals;
    std::optional<Cost> best;
    try {
        boost::r_c_shortest_paths(
            graph, boost::get(boost::vertex_index, graph), boost::get(boost::edge_index, graph),
            toIndex(trip.source), toIndex(trip.target), paths, totals, Spent{}, extend, dominates,
            std::allocator<int>(), FirstArrival{{}, toIndex(trip.target), seconds, &best});
    } catch (const Stop&) {
        return best;
    }
    return unreachable;
}

BoostQuery::BoostQuery(const Input& input)
    : costs_(metricOf(input.network, input.graph, timeAttribute).costs), peer_(input.graph, costs_, costs_),
      trips_(randomTrips(input.graph, 100, defaultSeed))
{
}

double BoostQuery::seconds()
{
    double least = std::numeric_limits<double>::max();
    for (const bool colourMap : {false, true}) {
        const Stopwatch stopwatch;
        for (const Trip& trip : trips_)
            requireAgreement(peer_.shortest(trip, colourMap) != unreachable, "Boost");
        least = std::min(least, stopwatch.seconds());
    }
    return least / static_cast<double>(trips_.size());
}

} // namespace wayfront::bench
