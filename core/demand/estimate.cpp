#include "estimate.h"

#include "core/congestion/link_times.h"
#include "core/demand/gravity.h"
#include "core/graph/components.h"
#include "core/support/core_text.h"
#include "core/traffic/batch.h"

namespace wayfront {

namespace {

/// Each stands for a share of all the travellers. More would make every study slower.
constexpr std::size_t drawnTrips = 20'000;

/// How the flow on an arc compares with what it should be.
struct Strain {
    /// The logarithm of the usual flow over this one.
    double shortfall = 0;
    /// The most that is believable, over this one.
    double room = 1;
};

class Estimator {
public:
    Estimator(const Network& network, const RoutingPlan& plan, std::span<const Gate> gates)
        : network_(network), plan_(plan), gates_(gates), flat_(Box::around(network.positions).centre()),
          gateAt_(network.vertexCount())
    {
        const Attribute& lengths = *network.findAttribute(lengthAttribute);
        for (const Arc& arc : plan.graph().arcs()) {
            metres_.push_back(lengths.forward[arc.road]);
            usual_.push_back(usualFlowOn(network, {arc.road, arc.reversed}));
        }
        for (const Gate& gate : gates)
            gateAt_[gate.junction] = true;
    }

    void draw(std::span<const Home> homes, std::uint64_t seed, const Task& task)
    {
        const double reach = usualReach(network_.traveller);
        std::vector<Mass> masses;
        std::vector<VertexId> junctions;
        double total = 0;
        const auto add = [&](const Mass& mass, VertexId junction) {
            masses.push_back(mass);
            junctions.push_back(junction);
            total += mass.origins;
        };
        for (const Home& home : homes) {
            if (home.connected)
                add({flat_(home.place), home.trips, home.trips, reach}, home.junction);
        }
        for (const Gate& gate : gates_) {
            // Those on a greater road are on a longer journey.
            const RoadClass roadClass = network_.roads[gate.road].roadClass;
            const double factor = roadClass == RoadClass::motorway ? 4
                                  : roadClass == RoadClass::trunk  ? 2
                                                                   : 1;
            add({flat_(network_.positions[gate.junction]), gate.entering, gate.leaving, reach * factor},
                gate.junction);
        }
        Random random(seed);
        std::map<std::pair<VertexId, VertexId>, double> counts;
        for (const auto& [from, to] : drawByGravity(masses, drawnTrips, random, task))
            counts[{junctions[from], junctions[to]}] += total / static_cast<double>(drawnTrips);
        addPassingTrips(counts);
        for (const auto& [ends, count] : counts) {
            if (ends.first != ends.second)
                trips_.push_back({.source = ends.first, .target = ends.second, .exactCount = count});
        }
    }

    void route(const Task& task)
    {
        routes_ = routeAll(plan_, trips_, {.keepRoutes = true, .sumFlow = false}, task).routes.unpacked();
        for (std::size_t index = 0; index < trips_.size(); ++index)
            trips_[index].exactCount *= routes_[index].empty() ? 0 : plausibility(index);
    }

    /// Draws the flows towards what is usual for each kind of road, and thins the trips that overfill one.
    void balance(const Task& task)
    {
        constexpr int rounds = 12;
        for (int round = 0; round < rounds; ++round) {
            task.throwIfStopped();
            const IdVector<ArcId, Strain> strains = findStrains();
            for (std::size_t index = 0; index < trips_.size(); ++index) {
                if (trips_[index].exactCount > 0)
                    trips_[index].exactCount *= stepFor(index, strains);
            }
        }
    }

    std::vector<Trip> finish()
    {
        std::erase_if(trips_, [](const Trip& trip) { return trip.exactCount == 0; });
        if (trips_.empty())
            throw CoreError<>(CoreText::tr(
                "no trips can be estimated, as this map has no streets that lead to each other"));
        return std::move(trips_);
    }

private:
    /// A road may cross the map and never meet the rest of it, as a motorway passes a village.
    void addPassingTrips(std::map<std::pair<VertexId, VertexId>, double>& counts) const
    {
        const Graph& graph = plan_.graph();
        const IdVector<VertexId, bool> joined =
            reachedFrom(graph.incoming(), strongComponents(graph).largest());
        for (const Gate& entry : gates_) {
            if (joined[entry.junction] || entry.entering == 0)
                continue;
            const IdVector<VertexId, bool> reached = reachedFrom(graph.outgoing(), entry.junction);
            const auto pull = [&](const Gate& exit) {
                return reached[exit.junction] && exit.junction != entry.junction ? exit.leaving : 0;
            };
            double total = 0;
            for (const Gate& exit : gates_)
                total += pull(exit);
            for (const Gate& exit : gates_) {
                if (pull(exit) > 0)
                    counts[{entry.junction, exit.junction}] = entry.entering * pull(exit) / total;
            }
        }
    }

    /// No one comes into the map only to turn round, and a long way round has a shorter one beyond the edge.
    double plausibility(std::size_t index) const
    {
        const Trip& trip = trips_[index];
        const int gates = (gateAt_[trip.source] ? 1 : 0) + (gateAt_[trip.target] ? 1 : 0);
        double metres = 0;
        for (const ArcId arc : routes_[index])
            metres += metres_[arc];
        const double detour = metres / std::max(1.0, norm(flat_(network_.positions[trip.source]) -
                                                          flat_(network_.positions[trip.target])));
        if (gates == 2)
            return std::clamp((2 - detour) / 0.7, 0.0, 1.0);
        return std::min(1.0, std::pow(1.5 / std::max(detour, 1.0), 2));
    }

    IdVector<ArcId, Strain> findStrains() const
    {
        IdVector<ArcId, double> flows(metres_.size(), 1e-9);
        for (std::size_t index = 0; index < trips_.size(); ++index) {
            for (const ArcId arc : routes_[index])
                flows[arc] += trips_[index].exactCount;
        }
        const Attribute* capacities = network_.findAttribute(capacityAttribute);
        IdVector<ArcId, Strain> strains;
        for (const ArcId id : flows.ids()) {
            const Arc& arc = plan_.graph().arc(id);
            const Road& road = network_.roads[arc.road];
            const double given = capacities ? capacities->of(arc.road, arc.reversed) : 0;
            const double capacity = given > 0 ? given : capacityOf(road, arc.reversed);
            if (road.roadClass == RoadClass::road || road.roadClass == RoadClass::none) {
                strains.push_back({0, capacity / flows[id]});
                continue;
            }
            const double usual = usual_[id];
            const bool local = rankOf(road.roadClass) == RoadRank::local;
            const double shortfall = std::clamp(std::log(usual / flows[id]), -1.5, 1.5);
            strains.push_back({shortfall, std::min(1.1 * capacity, (local ? 8 : 3) * usual) / flows[id]});
        }
        return strains;
    }

    /// Each step is a part of what seems to be needed, as every other trip takes one too.
    double stepFor(std::size_t index, const IdVector<ArcId, Strain>& strains) const
    {
        const std::vector<ArcId>& route = routes_[index];
        double sum = 0;
        double metres = 1;
        double room = 1;
        for (const ArcId arc : route) {
            sum += metres_[arc] * strains[arc].shortfall;
            metres += metres_[arc];
            room = std::min(room, strains[arc].room);
        }
        const double atGates = (gateAt_[trips_[index].source] ? strains[route.front()].shortfall : 0) +
                               (gateAt_[trips_[index].target] ? strains[route.back()].shortfall : 0);
        return std::exp(0.5 * sum / metres + 0.15 * atGates) * std::sqrt(room);
    }

    const Network& network_;
    const RoutingPlan& plan_;
    std::span<const Gate> gates_;
    LocalPlane flat_;
    IdVector<VertexId, bool> gateAt_;
    IdVector<ArcId, double> metres_;
    IdVector<ArcId, double> usual_;
    std::vector<Trip> trips_;
    std::vector<std::vector<ArcId>> routes_;
};

} // namespace

double usualReach(const Traveller& traveller)
{
    if (traveller.motorised)
        return 3000;
    return traveller.keepsToOneWays ? 1500 : 500;
}

std::vector<Trip> estimateTrips(const Network& network, const RoutingPlan& plan, std::span<const Home> homes,
                                std::span<const Gate> gates, std::uint64_t seed, const Task& task)
{
    Estimator estimator(network, plan, gates);
    estimator.draw(homes, seed, task);
    estimator.route(task.stage(0.1, 0.7));
    if (network.traveller.motorised)
        estimator.balance(task);
    return estimator.finish();
}

} // namespace wayfront
