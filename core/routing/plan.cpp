#include "plan.h"

#include <wayfront/graph/network.h>
#include <wayfront/routing/landmark_choice.h>

namespace wayfront {
namespace {

class ShortestRouter : public Router {
public:
    ShortestRouter(const Graph& graph, const ArcCosts& costs, const Landmarks* landmarks)
        : graph_(graph), costs_(costs), landmarks_(landmarks), search_(graph.outgoing())
    {
    }

    void route(const Trip& trip, Route& route) override
    {
        if (landmarks_)
            find(trip, TowardsTarget{*landmarks_, trip.target}, route);
        else
            find(trip, NoBound{}, route);
    }

private:
    template <class Bound>
    void find(const Trip& trip, Bound bound, Route& route)
    {
        search_.start(trip.source, 0, bound);
        route.found = search_.settle(trip.target, FixedCosts{costs_}, bound);
        route.settled = search_.settledCount();
        route.cost = route.found ? search_.valueAt(trip.target) : 0;
        route.arcs.clear();
        if (route.found)
            search_.pathTo(graph_, trip.target, route.arcs);
    }

    const Graph& graph_;
    const ArcCosts& costs_;
    const Landmarks* landmarks_;
    Search search_;
};

} // namespace

RoutingPlan::RoutingPlan(const Network& network, const Graph& graph, const RoutingOptions& options,
                         const Task& task)
    : graph_(&graph), options_(options), cost_(metricOf(network, graph, network.costAttribute))
{
    if (options.algorithm == Algorithm::alt)
        landmarks_ = chooseLandmarks(graph, cost_.costs, options.landmarks, options.seed, task);
}

std::unique_ptr<Router> RoutingPlan::makeRouter() const
{
    return std::make_unique<ShortestRouter>(*graph_, cost_.costs, landmarks_ ? &*landmarks_ : nullptr);
}

} // namespace wayfront
