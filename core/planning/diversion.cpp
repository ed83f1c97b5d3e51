#include "diversion.h"

#include <set>

namespace wayfront {
namespace {

constexpr int trunkLevel = 1;
constexpr int streetLevel = 5;
constexpr int lowestLevel = 6;

/// From 0 for a motorway. A link goes with the road that it serves.
int levelOf(RoadClass roadClass)
{
    if (roadClass <= RoadClass::tertiaryLink)
        return static_cast<int>(roadClass) / 2;
    return roadClass <= RoadClass::residential || roadClass == RoadClass::road ||
                   roadClass == RoadClass::busway
               ? streetLevel
               : lowestLevel;
}

/// A way from the street to some vertex of the search graph.
struct Partial {
    VertexId vertex = noVertex;
    Cost cost = 0;
    /// How many arcs of the approach lie between where it left and the closure.
    std::size_t skipped = 0;
    /// Of the search graph.
    std::vector<ArcId> arcs;
};

/// One try at a way round, on roads down to some level.
class Attempt {
public:
    Attempt(const Network& network, const RoutingPlan& plan, Search& search, const Blockage& blockage,
            int wanted)
        : network_(network), plan_(plan), plain_(plan.graph()), search_(search), blockage_(blockage),
          wanted_(wanted)
    {
        const VertexId first = plain_.arc(blockage.closed.front()).tail;
        const VertexId last = plain_.arc(blockage.closed.back()).head;
        heading_ = LocalPlane(network.positions[first])(network.positions[last]);
        behind_.insert(first);
        for (const ArcId arc : blockage.approach)
            behind_.insert(plain_.arc(arc).tail);
        Cost along = 0;
        joins_.try_emplace(last, 0, 0);
        for (std::size_t index = 0; index < blockage.onward.size(); ++index) {
            along += plan.cost().costs[blockage.onward[index]];
            joins_.try_emplace(plain_.arc(blockage.onward[index]).head, index + 1, along);
        }
    }

    /// With `anyhow`, it may also run back along the street.
    std::optional<Diversion> fromLastJunction(int level, bool anyhow)
    {
        level_ = level;
        anyhow_ = anyhow;
        // What one start has reached in vain is no use to the next, so the search is never cleared.
        search_.clear();
        Cost base = 0;
        for (std::size_t skipped = 0; skipped <= blockage_.approach.size(); ++skipped) {
            const std::vector<Partial> starts = startsAt(skipped, base);
            if (const std::optional<Diversion> found = join(starts))
                return found;
            base = farthest_ + 1;
        }
        return std::nullopt;
    }

    /// From whichever junction is best.
    std::optional<Diversion> through(const std::vector<RoadId>& vias, int level)
    {
        level_ = level;
        anyhow_ = false;
        std::vector<Partial> partials;
        Cost back = 0;
        for (std::size_t skipped = 0; skipped <= blockage_.approach.size(); ++skipped) {
            std::ranges::copy(startsAt(skipped, back), std::back_inserter(partials));
            if (skipped < blockage_.approach.size())
                back += plan_.cost().costs[blockage_.approach[blockage_.approach.size() - 1 - skipped]];
        }
        for (const RoadId via : vias)
            partials = pass(partials, via);
        search_.clear();
        return join(partials);
    }

private:
    const Graph& graph() const { return plan_.searchGraph(); }

    std::optional<Cost> extend(Link link, Cost cost) const
    {
        const Arc& arc = plain_.arc(plan_.turns().original(link.arc));
        const int level = levelOf(network_.roads[arc.road].roadClass);
        // Where only a lane is closed, the stretch itself can still be driven.
        const bool own = std::ranges::count(blockage_.closed, plan_.turns().original(link.arc)) > 0;
        if (own || level > level_ ||
            (!anyhow_ && (behind_.contains(arc.head) || runsBack(arc) || turnsRound(link.arc))))
            return std::nullopt;
        return cost + plan_.cost().costs[link.arc] * (1 + std::max(0, level - wanted_));
    }

    /// At a dead end, which no sign would send a lorry into.
    bool turnsRound(ArcId id) const
    {
        if (!plan_.turns().edgeBased())
            return false;
        const Arc& arc = graph().arc(id);
        const Arc& before = plain_.arc(plan_.turns().arcInto(arc.tail));
        return before.road == arc.road && before.reversed != arc.reversed;
    }

    /// Along the other half of a dual carriageway, which is turning round by another name.
    bool runsBack(const Arc& arc) const
    {
        if (!network_.roads[arc.road].oneWay ||
            !areOneStreet(network_, arc.road, plain_.arc(blockage_.closed.front()).road))
            return false;
        const Point step = LocalPlane(network_.positions[arc.tail])(network_.positions[arc.head]);
        constexpr double roundaboutMetres = 40;
        return norm(step) > roundaboutMetres && dot(step, heading_) < -0.7 * norm(step) * norm(heading_);
    }

    /// The first arcs off the street, at the junction that lies so many arcs before the closure.
    std::vector<Partial> startsAt(std::size_t skipped, Cost cost) const
    {
        const std::vector<ArcId>& approach = blockage_.approach;
        const ArcId own = skipped == 0 ? blockage_.closed.front() : approach[approach.size() - skipped];
        std::vector<Partial> starts;
        const auto add = [&](Link link) {
            if (const std::optional<Cost> after = extend(link, cost);
                after && plan_.turns().original(link.arc) != own)
                starts.push_back({link.neighbour, *after, skipped, {link.arc}});
        };
        if (skipped < approach.size()) {
            const ArcId before = approach[approach.size() - 1 - skipped];
            for (const Link link : graph().outgoing()[plan_.turns().afterBeginningWith(before)]) {
                if (plan_.streets().isOpen(before) || anyhow_)
                    add(link);
            }
            return starts;
        }
        for (const Link link : plain_.outgoing()[plain_.arc(own).tail]) {
            if (plan_.streets().isOpen(link.arc))
                add({plan_.turns().afterBeginningWith(link.arc), link.arc});
        }
        return starts;
    }

    /// Calls `visit(vertex)` for each that is settled, while it returns true.
    template <class Visit>
    void explore(const std::vector<Partial>& starts, Visit&& visit)
    {
        for (const Partial& start : starts)
            search_.addOrigin(start.vertex, start.cost);
        while (!search_.exhausted()) {
            const VertexId vertex = search_.step([this](Link link, Cost cost) { return extend(link, cost); });
            if (vertex == noVertex)
                continue;
            farthest_ = search_.valueAt(vertex);
            if (!visit(vertex))
                return;
        }
    }

    Partial wayTo(VertexId vertex, const std::vector<Partial>& starts) const
    {
        std::vector<ArcId> arcs;
        const VertexId root = search_.pathTo(graph(), vertex, arcs);
        Partial way = *std::ranges::find_if(starts, [&](const Partial& start) {
            return start.vertex == root && start.cost == search_.valueAt(root);
        });
        way.arcs.insert(way.arcs.end(), arcs.begin(), arcs.end());
        way.vertex = vertex;
        way.cost = search_.valueAt(vertex);
        return way;
    }

    /// The best ways on that end with this road, in either direction.
    std::vector<Partial> pass(const std::vector<Partial>& starts, RoadId via)
    {
        std::vector<Partial> passed;
        std::ranges::copy_if(starts, std::back_inserter(passed), [&](const Partial& start) {
            return graph().arc(start.arcs.back()).road == via;
        });
        std::set<bool> directions;
        search_.clear();
        explore(starts, [&](VertexId vertex) {
            for (const Link link : graph().outgoing()[vertex]) {
                const std::optional<Cost> cost =
                    graph().arc(link.arc).road == via ? extend(link, search_.valueAt(vertex)) : std::nullopt;
                if (!cost)
                    continue;
                directions.insert(graph().arc(link.arc).reversed);
                Partial& way = passed.emplace_back(wayTo(vertex, starts));
                way.arcs.push_back(link.arc);
                way.vertex = link.neighbour;
                way.cost = *cost;
            }
            return directions.size() < (network_.roads[via].oneWay ? 1U : 2U);
        });
        return passed;
    }

    /// Whether one who stands at this vertex can go on along the street, after so many arcs of it.
    bool mayGoOn(VertexId vertex, std::size_t passed) const
    {
        return passed == blockage_.onward.size() || anyhow_ ||
               std::ranges::any_of(graph().outgoing()[vertex], [&](Link link) {
                   return plan_.turns().original(link.arc) == blockage_.onward[passed];
               });
    }

    /// The street that is missed counts too, so that it joins as soon as it sensibly can.
    std::optional<Diversion> join(const std::vector<Partial>& starts)
    {
        VertexId best = noVertex;
        Cost least = unreachable;
        std::size_t passed = 0;
        explore(starts, [&](VertexId vertex) {
            const auto found = joins_.find(plan_.turns().junctionOf(vertex));
            if (found != joins_.end() && search_.valueAt(vertex) + found->second.second < least &&
                mayGoOn(vertex, found->second.first)) {
                best = vertex;
                least = search_.valueAt(vertex) + found->second.second;
                passed = found->second.first;
            }
            return search_.valueAt(vertex) < least;
        });
        return best == noVertex ? std::nullopt : std::optional(describe(wayTo(best, starts), passed));
    }

    Diversion describe(const Partial& way, std::size_t passed) const
    {
        Diversion diversion{blockage_};
        diversion.replaced.assign(blockage_.approach.end() - static_cast<std::ptrdiff_t>(way.skipped),
                                  blockage_.approach.end());
        std::ranges::copy(blockage_.closed, std::back_inserter(diversion.replaced));
        std::ranges::copy(std::span(blockage_.onward).first(passed), std::back_inserter(diversion.replaced));
        for (const ArcId arc : way.arcs) {
            const ArcId original = diversion.arcs.emplace_back(plan_.turns().original(arc));
            diversion.extraSeconds += plan_.cost().toUnits(plan_.cost().costs[arc]);
            if (levelOf(network_.roads[plain_.arc(original).road].roadClass) > wanted_)
                diversion.lowerClassMetres += metresOf(network_, plain_, {&original, 1});
        }
        for (const ArcId arc : diversion.replaced)
            diversion.extraSeconds -= plan_.cost().toUnits(plan_.cost().costs[arc]);
        diversion.metres = metresOf(network_, plain_, diversion.arcs);
        diversion.extraMetres = diversion.metres - metresOf(network_, plain_, diversion.replaced);
        return diversion;
    }

    const Network& network_;
    const RoutingPlan& plan_;
    const Graph& plain_;
    Search& search_;
    const Blockage& blockage_;
    int wanted_;
    int level_ = 0;
    bool anyhow_ = false;
    Point heading_;
    Cost farthest_ = 0;
    /// The junctions before the closure.
    std::set<VertexId> behind_;
    /// Those after it, each with the number and the cost of the onward arcs before it.
    std::map<VertexId, std::pair<std::size_t, Cost>> joins_;
};

std::optional<Diversion> signedWayRound(Attempt& attempt, int wanted)
{
    std::optional<Diversion> found;
    int level = wanted;
    for (; level <= lowestLevel && !(found = attempt.fromLastJunction(level, false)); ++level) {
    }
    if (!found)
        return attempt.fromLastJunction(lowestLevel, true);
    // No one follows signs round a whole city to pass one block.
    const double absurdMetres = wanted <= trunkLevel ? 15'000 : 5000;
    for (; level <= streetLevel && found->extraMetres > absurdMetres; ++level) {
        if (const std::optional<Diversion> other = attempt.through({}, level);
            other && other->extraMetres < found->extraMetres / 2)
            found = other;
    }
    return found;
}

} // namespace

DiversionFinder::DiversionFinder(const Network& network, const RoutingPlan& plan)
    : network_(network), plan_(plan), search_(plan.searchGraph().outgoing())
{
}

Diversion DiversionFinder::find(const Blockage& blockage, const DiversionRules& rules)
{
    int wanted = lowestLevel;
    for (const ArcId arc : blockage.closed)
        wanted = std::min(wanted, levelOf(network_.roads[plan_.graph().arc(arc).road].roadClass));
    // Walkers and cyclists would not thank us for a main road.
    wanted = !network_.traveller.motorised ? lowestLevel
             : rules.keepsClass            ? wanted
                                           : std::max(wanted, streetLevel);

    Attempt attempt(network_, plan_, search_, blockage, wanted);
    std::optional<Diversion> found =
        rules.vias.empty() ? std::nullopt : attempt.through(rules.vias, lowestLevel);
    const bool missesVias = !rules.vias.empty() && !found;
    if (!found) {
        found = signedWayRound(attempt, wanted);
        // One that is shorter than the street passes the closure by, and serves no one who is bound for its
        // far end.
        constexpr double slackMetres = 50;
        if (found && rules.keepsClass && found->extraMetres < -slackMetres) {
            const Blockage toItsEnd{blockage.approach, blockage.closed, {}};
            Attempt again(network_, plan_, search_, toItsEnd, wanted);
            const std::optional<Diversion> whole = signedWayRound(again, wanted);
            found = whole || -found->extraMetres > found->metres ? whole : found;
        }
    }
    Diversion diversion = found.value_or(Diversion{blockage});
    diversion.missesVias = missesVias;
    return diversion;
}

} // namespace wayfront
