#include "blockage.h"

#include <set>

namespace wayfront {
namespace {

/// East and north, over the first or the last few metres.
Point headingOf(const Network& network, const Arc& arc, bool atEnd)
{
    constexpr double enoughMetres = 12;
    const auto line = network.shapes[toIndex(arc.road)];
    const bool atBack = atEnd != arc.reversed;
    const LocalPlane plane(atBack ? line.back() : line.front());
    Point inwards;
    for (std::size_t step = 1; step < line.size() && norm(inwards) < enoughMetres; ++step)
        inwards = plane(line[atBack ? line.size() - 1 - step : step]);
    return atEnd ? inwards * -1 : inwards;
}

/// Follows streets through their junctions.
class StreetFollower {
public:
    StreetFollower(const Network& network, const Graph& graph) : network_(network), graph_(graph) {}

    /// The arc that carries the street on after this one, or leads into it. `noArc` if the street ends.
    template <class Usable>
    ArcId next(ArcId id, bool forwards, Usable&& usable) const
    {
        const Arc& arc = graph_.arc(id);
        const auto links = forwards ? graph_.outgoing()[arc.head] : graph_.incoming()[arc.tail];
        const auto others =
            std::ranges::count_if(links, [&](Link link) { return graph_.arc(link.arc).road != arc.road; });
        ArcId best = noArc;
        std::pair<bool, double> bestRank;
        for (const Link link : links) {
            const Arc& other = graph_.arc(link.arc);
            if (other.road == arc.road || !usable(link.arc))
                continue;
            const bool same = areOneStreet(network_, arc.road, other.road);
            const double turn =
                std::abs(forwards ? angleBetween(network_, arc, other) : angleBetween(network_, other, arc));
            // A sharper turn than this leads into the other half of a dual carriageway.
            constexpr double sharpest = 2.2;
            constexpr double straightOn = 0.6;
            const bool asGreat =
                rankOf(network_.roads[other.road].roadClass) <= rankOf(network_.roads[arc.road].roadClass);
            if (turn > sharpest || !(same || others == 1 || (turn < straightOn && asGreat)))
                continue;
            if (const std::pair rank(!same, turn); best == noArc || rank < bestRank) {
                best = link.arc;
                bestRank = rank;
            }
        }
        return best;
    }

    /// From the stretch outwards, as far as a diversion could sensibly begin or end.
    std::vector<ArcId> beyond(const std::vector<ArcId>& stretch, bool forwards,
                              std::set<VertexId>& seen) const
    {
        ArcId arc = forwards ? stretch.back() : stretch.front();
        const RoadId street = graph_.arc(arc).road;
        const RoadRank rank = rankOf(network_.roads[street].roadClass);
        const Point course = stepBetween(graph_.arc(stretch.front()).tail, graph_.arc(stretch.back()).head);
        const auto isOnCourse = [&](ArcId id) {
            const Point step = stepBetween(graph_.arc(id).tail, graph_.arc(id).head);
            return areOneStreet(network_, street, graph_.arc(id).road) ||
                   dot(step, course) > 0.5 * norm(step) * norm(course);
        };
        const auto endOf = [&](ArcId id) { return forwards ? graph_.arc(id).head : graph_.arc(id).tail; };
        const auto isOwn = [this](ArcId id) { return !network_.isAdded(graph_.arc(id).road); };
        // Through traffic may jog along another street, or go round a roundabout, but not turn off for good.
        constexpr double longestJogMetres = 150;
        double jog = 0;
        const VertexId origin = endOf(arc);
        double farthest = 0;
        // No junction so far has had another road by which to leave, or to join.
        bool forced = true;
        std::vector<ArcId> arcs;
        std::size_t kept = 0;
        for (double metres = 0;
             metres < (rank == RoadRank::motorway ? 20'000 : 3000) && jog < longestJogMetres;
             metres += metresOf(network_, graph_, {&arc, 1})) {
            ArcId onward = next(arc, forwards, isOwn);
            for (const Link link : (forwards ? graph_.outgoing() : graph_.incoming())[endOf(arc)]) {
                const bool backOnCourse = jog > 0 && (onward == noArc || !isOnCourse(onward)) &&
                                          isOnCourse(link.arc) &&
                                          rankOf(network_.roads[graph_.arc(link.arc).road].roadClass) <= rank;
                if (isOwn(link.arc) && backOnCourse)
                    onward = link.arc;
            }
            // A street that comes back, as round the end of a dual carriageway, leads no farther.
            constexpr double backMetres = 80;
            const double away = onward == noArc ? 0 : norm(stepBetween(origin, endOf(onward)));
            farthest = std::max(farthest, away);
            if (onward == noArc || (away < farthest - backMetres && !forced) ||
                !seen.insert(endOf(onward)).second)
                break;
            forced = forced &&
                     std::ranges::all_of(
                         (forwards ? graph_.incoming() : graph_.outgoing())[endOf(arc)], [&](Link link) {
                             return link.arc == arc || graph_.arc(link.arc).road == graph_.arc(onward).road;
                         });
            arcs.push_back(arc = onward);
            jog = isOnCourse(arc) || forced ? 0 : jog + metresOf(network_, graph_, {&arc, 1});
            kept = jog < longestJogMetres ? arcs.size() : kept;
        }
        for (; arcs.size() > kept; arcs.pop_back())
            seen.erase(endOf(arcs.back()));
        return arcs;
    }

private:
    Point stepBetween(VertexId from, VertexId to) const
    {
        return LocalPlane(network_.positions[from])(network_.positions[to]);
    }

    const Network& network_;
    const Graph& graph_;
};

} // namespace

bool areOneStreet(const Network& network, RoadId first, RoadId second)
{
    const Road& a = network.roads[first];
    const Road& b = network.roads[second];
    return a.name == b.name && (a.name != 0 || (a.number != 0 && a.number == b.number));
}

double angleBetween(const Network& network, const Arc& from, const Arc& to)
{
    const Point before = headingOf(network, from, true);
    const Point after = headingOf(network, to, false);
    return std::atan2(cross(before, after), dot(before, after));
}

double metresOf(const Network& network, const Graph& graph, std::span<const ArcId> arcs)
{
    const Attribute& lengths = *network.findAttribute(lengthAttribute);
    double metres = 0;
    for (const ArcId arc : arcs)
        metres += lengths.forward[graph.arc(arc).road];
    return metres;
}

std::vector<Blockage> blockagesOf(const Network& network, const Graph& graph,
                                  std::span<const Carriageway> closed)
{
    std::set<ArcId> left;
    for (const Carriageway way : closed)
        left.insert(graph.arcOf(network, way));
    left.erase(noArc);

    const StreetFollower follower(network, graph);
    std::vector<Blockage> blockages;
    while (!left.empty()) {
        std::vector<ArcId> stretch{left.extract(left.begin()).value()};
        const auto isLeft = [&left](ArcId arc) { return left.contains(arc); };
        for (const bool forwards : {false, true}) {
            for (ArcId arc = stretch.back(); (arc = follower.next(arc, forwards, isLeft)) != noArc;
                 left.erase(arc))
                stretch.push_back(arc);
            if (!forwards)
                std::ranges::reverse(stretch);
        }
        std::set<VertexId> seen{graph.arc(stretch.front()).tail};
        for (const ArcId arc : stretch)
            seen.insert(graph.arc(arc).head);
        // On a ring road, each side must be left some of the ring.
        std::set<VertexId> seenOnward = seen;
        Blockage blockage{follower.beyond(stretch, false, seen), stretch,
                          follower.beyond(stretch, true, seenOnward)};
        while (!blockage.approach.empty() && !blockage.onward.empty() &&
               (seenOnward.contains(graph.arc(blockage.approach.back()).tail) ||
                seen.contains(graph.arc(blockage.onward.back()).head))) {
            if (blockage.approach.size() > blockage.onward.size()) {
                seen.erase(graph.arc(blockage.approach.back()).tail);
                blockage.approach.pop_back();
            } else {
                seenOnward.erase(graph.arc(blockage.onward.back()).head);
                blockage.onward.pop_back();
            }
        }
        std::ranges::reverse(blockage.approach);
        blockages.push_back(std::move(blockage));
    }
    return blockages;
}

} // namespace wayfront
