#pragma once

#include <wayfront/routing/landmarks.h>
#include <wayfront/routing/trip.h>
#include <wayfront/support/random.h>

#include <memory>

namespace wayfront {

enum class Algorithm { dijkstra, alt };

struct RoutingOptions {
    Algorithm algorithm = Algorithm::alt;
    std::size_t landmarks = 16;
    std::uint64_t seed = defaultSeed;

    bool operator==(const RoutingOptions&) const = default;
};

/// Answers one trip after another, reusing its memory. One thread at a time.
class Router {
public:
    virtual ~Router() = default;
    virtual void route(const Trip& trip, Route& route) = 0;
};

/// All that is prepared once for a network and its options, and then shared by every thread's Router.
class RoutingPlan {
public:
    /// `graph` must outlive the plan, and the plan its routers.
    RoutingPlan(const Network& network, const Graph& graph, const RoutingOptions& options,
                const Task& task = {});

    std::unique_ptr<Router> makeRouter() const;

    const Graph& graph() const { return *graph_; }
    const RoutingOptions& options() const { return options_; }
    const Metric& cost() const { return cost_; }

private:
    const Graph* graph_;
    RoutingOptions options_;
    Metric cost_;
    std::optional<Landmarks> landmarks_;
};

} // namespace wayfront
