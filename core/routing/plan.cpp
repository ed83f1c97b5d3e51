#include "plan.h"

#include "core/graph/network.h"
#include "core/routing/exact.h"
#include "core/routing/hierarchy_solver.h"
#include "core/routing/landmark_choice.h"
#include "core/routing/rev_tree.h"
#include "core/routing/router_for.h"
#include "core/routing/shortest.h"
#include "core/support/core_text.h"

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
        throw CoreError<>(CoreText::tr("RevTree takes one resource; the exact solver takes any number"));
    options.manyTrips = options.manyTrips && options.algorithm == Algorithm::revTree && !options.asPublished;
    if (options.period == 0)
        throw CoreError<>(CoreText::tr("the period must be at least one trip"));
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

RoutingPlan::RoutingPlan(const Network& network, const Graph& graph, RoutingOptions options, const Task& task,
                         const RoutingPlan* like)
    : graph_(&graph), requested_(options.algorithm), options_(withDefaults(std::move(options), network)),
      streets_(std::make_unique<SearchGraph>(
          like ? like->streets_->sharedTurns() : std::make_shared<TurnGraph>(network, graph, options_.rules),
          options_.edits, options_.speeds != nullptr)),
      cost_(like && like->options_.cost == options_.cost &&
                    haveSameTimes(like->options_.edits, options_.edits)
                ? like->cost_
                : std::make_shared<Metric>(streets_->metric(network, options_.cost, options_.edits)))
{
    if (options_.speeds) {
        if (network.geographic && cost_->name != timeAttribute)
            throw CoreError<>(
                CoreText::tr("a departure time needs time as the cost, not \"%1\"").arg(cost_->name));
        speeds_ = network.addedRoads.empty()
                      ? options_.speeds
                      : std::make_shared<Speeds>(withAddedRoads(*options_.speeds, network));
        times_.emplace(searchGraph(), *cost_, *speeds_, options_.edits, turns().shut());
    }
    prepareBounds(network);
    order_ = like ? like->order_ : std::nullopt;
    if (options_.algorithm == Algorithm::hierarchy || options_.manyTrips)
        prepareHierarchy(like, task);
    prepareLandmarks(network, like && like->differsOnlyInEdits(network, options_) ? like : nullptr, task);
    // AdaHeuris must see dead ends, as the far ones make good landmarks. So must an edge-based search, which
    // may turn round in one.
    if (options_.algorithm == Algorithm::alt || (!resources_.empty() && !guide_))
        deadEnds_ = options_.asPublished || turns().edgeBased() ? DeadEnds() : DeadEnds(searchGraph());
    if (options_.algorithm == Algorithm::revTree)
        epsilon_ = findEpsilon();
    else if (options_.algorithm == Algorithm::exact)
        epsilon_ = 0;
}

bool RoutingPlan::differsOnlyInEdits(const Network& network, RoutingOptions options) const
{
    const bool sameAlgorithm = options.algorithm == requested_ || options.algorithm == options_.algorithm;
    options = withDefaults(std::move(options), network);
    options.algorithm = options_.algorithm;
    options.edits = options_.edits;
    return sameAlgorithm && options == options_;
}

std::vector<VertexId> RoutingPlan::placesOf(const Landmarks& landmarks) const
{
    std::vector<VertexId> places = landmarks.vertices();
    for (VertexId& place : places)
        place = streets_->junctionAt(place);
    return places;
}

std::vector<std::pair<double, double>> RoutingPlan::factorRanges() const
{
    std::vector<std::pair<double, double>> byArc(searchGraph().arcCount(), {1, 1});
    if (!times_)
        return byArc;
    std::vector<std::pair<double, double>> byProfile;
    for (const DayProfile& profile : speeds_->profiles) {
        const auto [least, most] = profile.rangeWithin(0, secondsPerDay);
        byProfile.emplace_back(std::min(least, 1.0), std::max(most, 1.0));
    }
    for (const ArcId arc : searchGraph().arcIds())
        byArc[toIndex(arc)] = byProfile[times_->profileOf(arc)];
    return byArc;
}

void RoutingPlan::prepareBounds(const Network& network)
{
    if (times_ && options_.bounds == LowerBounds::tight) {
        leastCosts_ = clock_.emplace(*times_, *speeds_, options_.departures).leastCosts();
        return;
    }
    if (!times_ && options_.bounds != LowerBounds::topSpeed)
        return;
    ArcCosts& least = leastCosts_.emplace(cost().costs);
    const auto ranges = factorRanges();
    for (const ArcId arc : searchGraph().arcIds()) {
        // A little less, for the rounding of an arrival.
        if (times_)
            least[arc] = static_cast<Cost>(std::max(
                0.0, static_cast<double>(least[arc]) / ranges[toIndex(arc)].second * (1 - 1e-4) - 2));
    }
    if (options_.bounds != LowerBounds::topSpeed)
        return;

    // Off a map, the free-flow cost stands for the length.
    const Metric length = network.geographic ? streets_->metric(network, lengthAttribute, {}) : cost();
    double leastPace = std::numeric_limits<double>::max();
    for (const ArcId arc : searchGraph().arcIds()) {
        if (length.costs[arc] > 0)
            leastPace =
                std::min(leastPace, static_cast<double>(least[arc]) / static_cast<double>(length.costs[arc]));
    }
    for (const ArcId arc : searchGraph().arcIds())
        least[arc] =
            std::min(least[arc], static_cast<Cost>(static_cast<double>(length.costs[arc]) * leastPace));
}

std::shared_ptr<const Hierarchy> RoutingPlan::customized(const ArcCosts& costs, const Hierarchy* like,
                                                         const Task& task)
{
    if (like)
        return std::make_shared<Hierarchy>(*like, searchGraph(), costs, task);
    if (!order_)
        order_ = orderForRouting(turns(), task);
    return *order_ ? std::make_shared<Hierarchy>(*order_, searchGraph(), costs, task) : nullptr;
}

void RoutingPlan::prepareHierarchy(const RoutingPlan* like, const Task& task)
{
    const bool givesRoutes = options_.algorithm == Algorithm::hierarchy && !times_;
    const Hierarchy* other = !like ? nullptr : like->guide_ ? like->guide() : like->hierarchy_.get();
    (givesRoutes ? hierarchy_ : guide_) = customized(givesRoutes ? cost_->costs : leastCosts(), other, task);
    if (options_.algorithm == Algorithm::hierarchy && !*order_)
        options_.algorithm = Algorithm::alt;
}

void RoutingPlan::prepareLandmarks(const Network& network, const RoutingPlan* like, const Task& task)
{
    const bool chosen =
        options_.algorithm == Algorithm::alt || (options_.algorithm == Algorithm::revTree && !guide_);
    const double share =
        1.0 / static_cast<double>(std::max<std::size_t>(options_.resources.size() + chosen, 1));
    // Bounds stay valid when roads close or slow down, but not when one opens or is made quicker.
    const bool boundsHold =
        like && !differenceBetween(network, like->options_.edits, options_.edits).improves;
    double done = 0;
    const auto choose = [&](const ArcCosts& costs) {
        done += share;
        // A landmark that is never placed bounds everything by 0.
        if (options_.asPublished && takesLimits(options_.algorithm))
            return std::make_shared<const Landmarks>(streets_->boundGraph(), costs, 1);
        return std::make_shared<const Landmarks>(chooseLandmarks(streets_->boundGraph(), costs,
                                                                 options_.landmarks, options_.seed,
                                                                 task.stage(done - share, done)));
    };
    if (chosen)
        landmarks_ = boundsHold && like->cost().ticksPerUnit == cost().ticksPerUnit ? like->landmarks_
                                                                                    : choose(leastCosts());
    else if (options_.algorithm == Algorithm::adaptiveAlt)
        landmarks_ = std::make_shared<Landmarks>(
            randomLandmarks(streets_->boundGraph(), leastCosts(), options_.landmarks, options_.seed, task));
    for (const std::string& name : options_.resources) {
        Metric metric = streets_->metric(network, name, options_.edits);
        const Resource* old = boundsHold ? &like->resources_[resources_.size()] : nullptr;
        auto landmarks =
            old && old->metric.ticksPerUnit == metric.ticksPerUnit ? old->landmarks : choose(metric.costs);
        auto hierarchy =
            guide_ ? customized(metric.costs, like ? like->resources_[0].hierarchy.get() : guide(), task)
                   : nullptr;
        resources_.push_back({std::move(metric), std::move(landmarks), std::move(hierarchy)});
    }
}

std::optional<double> RoutingPlan::findEpsilon() const
{
    if (times_ && times_->shutsAnyArc())
        return std::nullopt;
    double least = std::numeric_limits<double>::max();
    double greatest = 0;
    const auto ranges = factorRanges();
    for (const ArcId arc : searchGraph().arcIds()) {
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
    if (hierarchy_)
        return std::make_unique<RouterFor<HierarchySolver>>(*this,
                                                            HierarchySolver(*streets_, *cost_, *hierarchy_));
    if (options_.algorithm == Algorithm::revTree)
        return std::make_unique<RouterFor<RevTreeSolver>>(*this, RevTreeSolver(*this, limits));
    if (options_.algorithm == Algorithm::exact)
        return std::make_unique<RouterFor<ExactSolver>>(*this, ExactSolver(*this, limits, task));
    return std::make_unique<RouterFor<ShortestSolver>>(*this, ShortestSolver(*this, landmarks()));
}

FixedTravel RoutingPlan::fixedTravel(const Trip& trip) const
{
    if (trip.timed())
        throw std::invalid_argument("a trip has a departure time, but the plan has no speeds");
    return {*cost_};
}

std::vector<Cost> RoutingPlan::costsAlong(const Trip& trip, std::span<const ArcId> arcs) const
{
    return withTravel(trip, [&](const auto& travel) {
        std::vector<Cost> costs;
        Cost now = travel.origin;
        for (const Piece& piece : piecesOf(trip, arcs)) {
            costs.push_back(travel.after(piece, now) - now);
            now += costs.back();
        }
        return costs;
    });
}

Cost RoutingPlan::total(const Metric& metric, const Trip& trip, std::span<const ArcId> arcs) const
{
    Cost sum = 0;
    for (const Piece& piece : piecesOf(trip, arcs))
        sum += piece.costIn(metric);
    return sum;
}

bool RoutingPlan::isBarred(const Trip& trip, const Route& route) const
{
    return route.found() && route.cost >= neverCost() && std::ranges::any_of(route.arcs, [&](ArcId arc) {
               return times_->isNeverOpen(arc, !trip.timed());
           });
}

} // namespace wayfront
