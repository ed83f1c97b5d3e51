#include "node_effects.h"

#include "core/graph/graph.h"

#include <set>

namespace wayfront {
namespace {

/// One junction is often mapped as several signals, one behind another, where a traveller waits only once.
constexpr double oneJunctionMetres = 40;

class NodeEffects {
public:
    NodeEffects(Network& network, const ProfileRules& profile)
        : network_(network), profile_(profile), graph_(profile.timings.empty() ? Graph() : Graph(network)),
          lengths_(network.findAttribute(lengthAttribute)->forward)
    {
    }

    void add(const NodeOnRoad& node)
    {
        const Road& road = network_.roads[node.road];
        const VertexId junction = node.share == 0 ? road.from : node.share == 1 ? road.to : noVertex;
        if (junction != noVertex)
            addAtJunction(node, junction);
        for (const bool reversed : {false, true}) {
            const float share = reversed ? 1 - node.share : node.share;
            if (node.rules->control && share > 0 && !(reversed && road.oneWay) &&
                holdsUp(node, reversed, junction))
                (node.rules->control == Timing::signal ? signals_ : network_.rules.delays)
                    .push_back({{node.road, reversed}, share, secondsAt(node)});
        }
    }

    void finish()
    {
        StreetRules& rules = network_.rules;
        const auto inOrder = [](const Delay& delay) { return std::pair(delay.way, delay.share); };
        std::ranges::sort(signals_, {}, inOrder);
        for (const Delay& signal : signals_) {
            if (const float more =
                    signal.seconds - waitJustBefore(signal.way, signal.share, oneJunctionMetres, 8);
                more > 0)
                rules.delays.push_back({signal.way, signal.share, more});
        }
        std::ranges::sort(rules.delays, {}, inOrder);
        rules.turningPlaces.assign(turningPlaces_.begin(), turningPlaces_.end());
    }

private:
    void addAtJunction(const NodeOnRoad& node, VertexId junction)
    {
        const NodeRules& rules = *node.rules;
        if (rules.turningPlace)
            turningPlaces_.insert(junction);
        if (rules.shut.isAlways()) {
            network_.rules.barriers[junction] = rules.barrier;
            return;
        }
        // The roads on either side of a gate that is shut at times, or only to through traffic, stand for it.
        for (const bool reversed : {false, true}) {
            if (rules.localOnly)
                network_.rules.localOnly.push_back({node.road, reversed});
            if (rules.isBarrier() && reversed == (node.share == 1))
                network_.rules.shut[{node.road, reversed}].include(rules.shut);
        }
    }

    float secondsAt(const NodeOnRoad& node) const
    {
        const bool crosses = node.rules->crossing && isPath(network_.roads[node.road].roadClass);
        return static_cast<float>(profile_.timing(*node.rules->control) * (crosses ? 1 : node.rules->share));
    }

    bool holdsUp(const NodeOnRoad& node, bool reversed, VertexId junction) const
    {
        const NodeRules& rules = *node.rules;
        const Road& road = network_.roads[node.road];
        // Along a street, a walker is on the pavement, and waits only to cross another street.
        if (!profile_.vehicle)
            return isPath(road.roadClass) ||
                   (junction != noVertex && !rules.crossing && armsOf(junction) > 2);
        if (rules.saysDirection && (junction == noVertex || armsOf(junction) <= 2))
            return rules.faces[reversed != node.flipped];
        if ((rules.control != Timing::stop && rules.control != Timing::giveWay) || rules.allWays)
            return true;
        // A sign faces those who are coming to the nearer junction. At the junction itself, it is for the
        // lesser road.
        if (junction == noVertex)
            return road.oneWay || (node.share < 0.5) == reversed;
        const auto [greatest, least] = classesAt(junction);
        return road.roadClass != greatest || greatest == least;
    }

    std::vector<RoadId> roadsAt(VertexId junction) const
    {
        std::vector<RoadId> roads;
        for (const Adjacency* links : {&graph_.outgoing(), &graph_.incoming()}) {
            for (const Link link : (*links)[junction]) {
                const RoadId road = graph_.arc(link.arc).road;
                if (!isPath(network_.roads[road].roadClass) && std::ranges::count(roads, road) == 0)
                    roads.push_back(road);
            }
        }
        return roads;
    }

    std::size_t armsOf(VertexId junction) const { return roadsAt(junction).size(); }

    std::pair<RoadClass, RoadClass> classesAt(VertexId junction) const
    {
        std::pair range(RoadClass::none, RoadClass::motorway);
        for (const RoadId road : roadsAt(junction))
            range = {std::min(range.first, network_.roads[road].roadClass),
                     std::max(range.second, network_.roads[road].roadClass)};
        return range;
    }

    /// The longest wait at any signal that lies within so many metres and roads before a point.
    float waitJustBefore(Carriageway way, float share, double metres, int roads) const
    {
        float longest = 0;
        for (const Delay& signal : std::ranges::equal_range(signals_, way, {}, &Delay::way)) {
            if (signal.share < share && (std::min(share, 1.0F) - signal.share) * lengths_[way.road] <= metres)
                longest = std::max(longest, signal.seconds);
        }
        const double rest = metres - std::min(share, 1.0F) * lengths_[way.road];
        if (rest < 0 || roads == 0)
            return longest;
        const Road& road = network_.roads[way.road];
        // A hub of very many short roads must not make this slow.
        const auto links = graph_.incoming()[way.reversed ? road.to : road.from];
        for (const Link link : links.first(std::min<std::size_t>(links.size(), 6))) {
            const Arc& before = graph_.arc(link.arc);
            // Those who come by a path have not waited at the signals of the street.
            if (before.road != way.road &&
                isPath(network_.roads[before.road].roadClass) == isPath(road.roadClass))
                longest =
                    std::max(longest, waitJustBefore({before.road, before.reversed}, 2, rest, roads - 1));
        }
        return longest;
    }

    Network& network_;
    const ProfileRules& profile_;
    /// Only delays need it.
    Graph graph_;
    const IdVector<RoadId, double>& lengths_;
    std::vector<Delay> signals_;
    std::set<VertexId> turningPlaces_;
};

} // namespace

void applyNodes(Network& network, std::span<const NodeOnRoad> nodes, const ProfileRules& profile)
{
    if (nodes.empty())
        return;
    NodeEffects effects(network, profile);
    for (const NodeOnRoad& node : nodes)
        effects.add(node);
    effects.finish();
}

} // namespace wayfront
