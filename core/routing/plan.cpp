#include "plan.h"

#include <wayfront/graph/network.h>
#include <wayfront/routing/exact.h>
#include <wayfront/routing/landmark_choice.h>
#include <wayfront/routing/rev_tree.h>
#include <wayfront/routing/router_for.h>
#include <wayfront/routing/shortest.h>

#include <stdexcept>

namespace wayfront {
namespace {

RoutingOptions withDefaults(RoutingOptions options, const Network& network)
{
    if (options.cost.empty())
        options.cost = network.costAttribute;
    if (options.landmarks == 0)
        options.landmarks = options.algorithm == Algorithm::adaptiveAlt ? 12 : 16;
    if (!takesLimits(options.algorithm))
        options.resources.clear();
    else if (options.resources.empty())
        options.resources.push_back(defaultResource(network, options.cost));
    if (options.algorithm == Algorithm::revTree && options.resources.size() > 1)
        throw std::invalid_argument("RevTree takes one resource; the exact solver takes any number");
    if (options.period == 0)
        throw std::invalid_argument("the period must be at least one trip");
    return options;
}

} // namespace

std::string defaultResource(const Network& network, std::string_view cost)
{
    for (const Attribute& attribute : network.attributes) {
        if (attribute.defect.empty() && &attribute != network.findAttribute(cost))
            return attribute.name;
    }
    return std::string(hopsAttribute);
}

RoutingPlan::RoutingPlan(const Network& network, const Graph& graph, RoutingOptions options, const Task& task)
    : graph_(&graph), options_(withDefaults(std::move(options), network)),
      cost_(metricOf(network, graph, options_.cost))
{
    if (options_.speeds) {
        if (network.geographic && cost_.name != timeAttribute)
            throw std::invalid_argument("a departure time needs time as the cost, not \"" + cost_.name + '"');
        times_.emplace(graph, cost_, *options_.speeds);
    }
    prepareBounds(network);
    prepareLandmarks(network, task);
    // AdaHeuris must see dead ends, as the far ones make good landmarks.
    if (options_.algorithm == Algorithm::alt || !resources_.empty())
        deadEnds_ = DeadEnds(graph);
    if (options_.algorithm == Algorithm::revTree)
        epsilon_ = findEpsilon();
    else if (options_.algorithm == Algorithm::exact)
        epsilon_ = 0;
}

std::vector<std::pair<double, double>> RoutingPlan::factorRanges() const
{
    std::vector<std::pair<double, double>> byArc(graph_->arcCount(), {1, 1});
    if (!times_)
        return byArc;
    std::vector<std::pair<double, double>> byProfile;
    for (const DayProfile& profile : options_.speeds->profiles) {
        const auto [least, most] = profile.rangeWithin(0, secondsPerDay);
        byProfile.emplace_back(std::min(least, 1.0), std::max(most, 1.0));
    }
    for (const ArcId arc : graph_->arcIds())
        byArc[toIndex(arc)] = byProfile[times_->profileOf(arc)];
    return byArc;
}

void RoutingPlan::prepareBounds(const Network& network)
{
    if (times_ && options_.bounds == LowerBounds::tight) {
        leastCosts_ = clock_.emplace(*times_, *options_.speeds, options_.departures).leastCosts();
        return;
    }
    leastCosts_ = cost().costs;
    const auto ranges = factorRanges();
    for (const ArcId arc : graph_->arcIds()) {
        // A little less, for the rounding of an arrival.
        if (times_)
            leastCosts_[arc] = static_cast<Cost>(std::max(
                0.0, static_cast<double>(leastCosts_[arc]) / ranges[toIndex(arc)].second * (1 - 1e-4) - 2));
    }
    if (options_.bounds != LowerBounds::topSpeed)
        return;

    // Off a map, the free-flow cost stands for the length.
    const Metric length = network.geographic ? metricOf(network, *graph_, lengthAttribute) : cost();
    double leastPace = std::numeric_limits<double>::max();
    for (const ArcId arc : graph_->arcIds()) {
        if (length.costs[arc] > 0)
            leastPace = std::min(leastPace, static_cast<double>(leastCosts_[arc]) /
                                                static_cast<double>(length.costs[arc]));
    }
    for (const ArcId arc : graph_->arcIds())
        leastCosts_[arc] =
            std::min(leastCosts_[arc], static_cast<Cost>(static_cast<double>(length.costs[arc]) * leastPace));
}

void RoutingPlan::prepareLandmarks(const Network& network, const Task& task)
{
    std::vector<Metric> metrics;
    metrics.reserve(options_.resources.size());
    for (const std::string& name : options_.resources)
        metrics.push_back(metricOf(network, *graph_, name));

    const bool chosen = options_.algorithm == Algorithm::alt || options_.algorithm == Algorithm::revTree;
    const double share = 1.0 / static_cast<double>(std::max<std::size_t>(metrics.size() + chosen, 1));
    double done = 0;
    const auto choose = [&](const ArcCosts& costs) {
        done += share;
        return chooseLandmarks(*graph_, costs, options_.landmarks, options_.seed,
                               task.stage(done - share, done));
    };
    if (chosen)
        landmarks_ = choose(leastCosts_);
    else if (options_.algorithm == Algorithm::adaptiveAlt)
        landmarks_ = randomLandmarks(*graph_, leastCosts_, options_.landmarks, options_.seed, task);
    for (const Metric& metric : metrics)
        resources_.push_back({metric, choose(metric.costs)});
}

std::optional<double> RoutingPlan::findEpsilon() const
{
    double least = std::numeric_limits<double>::max();
    double greatest = 0;
    const auto ranges = factorRanges();
    for (const ArcId arc : graph_->arcIds()) {
        if (cost().costs[arc] == 0 || resources_[0].metric.costs[arc] == 0)
            return std::nullopt;
        const double lambda =
            static_cast<double>(resources_[0].metric.costs[arc]) / static_cast<double>(cost().costs[arc]);
        least = std::min(least, lambda * ranges[toIndex(arc)].first);
        greatest = std::max(greatest, lambda * ranges[toIndex(arc)].second);
    }
    return std::max(0.0, greatest / least - 1);
}

std::unique_ptr<Router> RoutingPlan::makeRouter(const Limits& limits, const Task& task) const
{
    if (options_.algorithm == Algorithm::revTree)
        return std::make_unique<RouterFor<RevTreeSolver>>(RevTreeSolver(*this, limits));
    if (options_.algorithm == Algorithm::exact)
        return std::make_unique<RouterFor<ExactSolver>>(ExactSolver(*this, limits, task));
    return std::make_unique<RouterFor<ShortestSolver>>(ShortestSolver(*this, landmarks()));
}

FixedTravel RoutingPlan::fixedTravel(const Trip& trip) const
{
    if (trip.timed())
        throw std::invalid_argument("a trip has a departure time, but the plan has no speeds");
    return {cost_.costs};
}

std::vector<Cost> RoutingPlan::costsAlong(const Trip& trip, std::span<const ArcId> arcs) const
{
    return withTravel(trip, [&](const auto& travel) {
        std::vector<Cost> costs;
        Cost now = travel.origin;
        for (const ArcId arc : arcs) {
            costs.push_back(travel.after(arc, now) - now);
            now += costs.back();
        }
        return costs;
    });
}

} // namespace wayfront
