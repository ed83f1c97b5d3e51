#pragma once

#include "core/graph/search_graph.h"
#include "core/routing/dead_ends.h"
#include "core/routing/router.h"
#include "core/routing/travel.h"
#include "core/support/random.h"

#include <memory>

namespace wayfront {

class ContractionOrder;
class Hierarchy;

enum class Algorithm { dijkstra, alt, adaptiveAlt, revTree, exact, hierarchy };

constexpr bool takesLimits(Algorithm algorithm)
{
    return algorithm == Algorithm::revTree || algorithm == Algorithm::exact;
}

/// What a road is taken to cost, at least, when landmarks are measured.
enum class LowerBounds {
    /// Its time around the departures, kept valid by a PaceClock.
    tight,
    /// Its own least time of the day.
    leastTime,
    /// Its length over the network's top speed, as in Soldatenko's thesis.
    topSpeed
};

struct RoutingOptions {
    Algorithm algorithm = Algorithm::alt;
    /// The attribute to minimise. Empty means the network's own.
    std::string cost;
    /// The attributes that are limited: one for RevTree, any number for the exact solver. None means the
    /// default.
    std::vector<std::string> resources;
    /// 0 means 16, or the thesis's 12 for AdaHeuris.
    std::size_t landmarks = 0;
    /// The trips between two moves of a landmark by AdaHeuris.
    std::size_t period = 30;
    /// Needed if any trip has a departure time. The cost is then taken for free-flow seconds.
    std::shared_ptr<const Speeds> speeds;
    /// Only makes searches quicker: a trip may leave at any time.
    DepartureWindow departures;
    LowerBounds bounds = LowerBounds::tight;
    std::uint64_t seed = defaultSeed;
    Rules rules = Rules::all;
    /// For teaching: no dead end is skipped, and RevTree has no landmarks. Routes cost the same.
    bool asPublished = false;
    /// RevTree then prepares hierarchies, which make each trip far quicker. Its routes are the same.
    bool manyTrips = false;
    Edits edits;

    bool operator==(const RoutingOptions&) const = default;
};

/// A map's length, or its time if length is the cost; elsewhere the first other attribute, or else the hops.
std::string defaultResource(const Network& network, std::string_view cost);

/// All that is prepared once for a network and its options, and then shared by every thread's Router.
class RoutingPlan {
public:
    struct Resource {
        Metric metric;
        std::shared_ptr<const Landmarks> landmarks;
        /// Null unless the plan has a guide.
        std::shared_ptr<const Hierarchy> hierarchy;
    };

    /// `graph` must outlive the plan, and the plan its routers. Throws std::invalid_argument for options that
    /// do not suit the network. What still holds is taken from a plan `like` this one, which must have the
    /// same
    /// network and rules. That is most of all if they differ only in their edits.
    RoutingPlan(const Network& network, const Graph& graph, RoutingOptions options, const Task& task = {},
                const RoutingPlan* like = nullptr);

    bool differsOnlyInEdits(const Network& network, RoutingOptions options) const;

    /// With AdaHeuris it uses the first, random landmarks: they move only in a batch.
    std::unique_ptr<Router> makeRouter(const Limits& limits = {}, const Task& task = {}) const;

    /// The network's own, in whose ids routers take trips and give routes.
    const Graph& graph() const { return *graph_; }
    const SearchGraph& streets() const { return *streets_; }
    const TurnGraph& turns() const { return streets_->turns(); }
    /// What solvers run on: with the rules built in, and without closed arcs. Metrics cover its arcs.
    const Graph& searchGraph() const { return streets_->graph(); }
    /// With the defaults filled in. ALT stands in for a hierarchy where the graph is too tangled to have one.
    const RoutingOptions& options() const { return options_; }
    /// At free flow.
    const Metric& cost() const { return times_ ? times_->freeFlow() : *cost_; }
    /// What a travel's `reading` grows by, at least, over each arc.
    const ArcCosts& leastCosts() const { return leastCosts_ ? *leastCosts_ : cost().costs; }
    /// Null unless the algorithm uses them.
    const Landmarks* landmarks() const { return landmarks_.get(); }
    const std::shared_ptr<const Hierarchy>& hierarchy() const { return hierarchy_; }
    /// A hierarchy of the least costs, which bounds a search where it cannot give the route itself.
    const Hierarchy* guide() const { return guide_.get(); }
    /// Nothing unless this plan, or one that it was made like, has needed it. Null if the graph has none.
    const std::optional<std::shared_ptr<const ContractionOrder>>& order() const { return order_; }
    /// The junctions that landmarks stand on.
    std::vector<VertexId> placesOf(const Landmarks& landmarks) const;
    const std::vector<Resource>& resources() const { return resources_; }

    const DeadEnds& deadEnds() const { return deadEnds_; }
    /// RevTree's routes cost at most 1 + ε times the best. There is none if an arc's cost or resource is 0.
    std::optional<double> epsilon() const { return epsilon_; }

    /// Throws std::invalid_argument if the trip has a departure.
    FixedTravel fixedTravel(const Trip& trip) const;
    /// Calls `use(travel)` with the FixedTravel or TimedTravel of a trip.
    template <class Use>
    auto withTravel(const Trip& trip, Use&& use) const
    {
        if (!times_)
            return use(fixedTravel(trip));
        return use(TimedTravel{*times_, clock_ ? &*clock_ : nullptr,
                               trip.timed() ? times_->ticksAt(trip.departure) : 0, !trip.timed()});
    }

    /// A route of this plan, as it was driven.
    std::vector<Piece> piecesOf(const Trip& trip, std::span<const ArcId> arcs) const
    {
        return streets_->piecesOf(trip.from(), trip.to(), arcs).value();
    }
    /// How much of one of this plan's metrics a route uses, at free flow.
    Cost total(const Metric& metric, const Trip& trip, std::span<const ArcId> arcs) const;
    /// A cost so high that it may be due to an arc which never opens for the trip. Otherwise `unreachable`.
    Cost neverCost() const { return times_ && times_->shutsAnyArc() ? times_->neverTicks() : unreachable; }
    /// Whether a solver's route has such an arc, and so is no route.
    bool isBarred(const Trip& trip, const Route& route) const;
    /// What each arc of a route costs, when it is driven on that trip.
    std::vector<Cost> costsAlong(const Trip& trip, std::span<const ArcId> arcs) const;

private:
    void prepareBounds(const Network& network);
    /// Null if the graph is too tangled.
    std::shared_ptr<const Hierarchy> customized(const ArcCosts& costs, const Hierarchy* like,
                                                const Task& task);
    void prepareHierarchy(const RoutingPlan* like, const Task& task);
    void prepareLandmarks(const Network& network, const RoutingPlan* like, const Task& task);
    /// The least and greatest factor of each arc's speed, free flow included.
    std::vector<std::pair<double, double>> factorRanges() const;
    std::optional<double> findEpsilon() const;

    const Graph* graph_;
    Algorithm requested_;
    RoutingOptions options_;
    std::unique_ptr<const SearchGraph> streets_;
    std::shared_ptr<const Metric> cost_;
    std::shared_ptr<const Speeds> speeds_;
    std::optional<TravelTimes> times_;
    std::optional<PaceClock> clock_;
    /// Nothing where they are the costs themselves.
    std::optional<ArcCosts> leastCosts_;
    std::shared_ptr<const Landmarks> landmarks_;
    std::optional<std::shared_ptr<const ContractionOrder>> order_;
    std::shared_ptr<const Hierarchy> hierarchy_;
    std::shared_ptr<const Hierarchy> guide_;
    std::vector<Resource> resources_;
    DeadEnds deadEnds_;
    std::optional<double> epsilon_;
};

} // namespace wayfront
