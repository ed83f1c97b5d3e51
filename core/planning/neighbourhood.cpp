#include "neighbourhood.h"

#include "core/planning/blockage.h"
#include "core/routing/terminal_search.h"

namespace wayfront {
namespace {

/// The streets of a neighbourhood, and where they meet the other roads.
struct Interior {
    Interior(const Network& network, const RoutingPlan& plan, std::span<const RoadId> streets)
        : has(network.roads.size())
    {
        // A main road that is closed is no way out.
        const Graph& graph = plan.streets().junctionGraph();
        for (const RoadId road : streets)
            has[road] = true;
        for (const RoadId road : streets) {
            for (const VertexId end : {network.roads[road].from, network.roads[road].to}) {
                for (const Adjacency* links : {&graph.outgoing(), &graph.incoming()}) {
                    for (const Link link : (*links)[end]) {
                        if (const RoadId other = graph.arc(link.arc).road;
                            !has[other] && !network.isAdded(other) &&
                            network.roads[other].roadClass < RoadClass::service)
                            borders[end].push_back(other);
                    }
                }
            }
        }
    }

    IdVector<RoadId, bool> has;
    /// With the main roads at each.
    std::map<VertexId, std::vector<RoadId>> borders;
};

class CellFinder {
public:
    CellFinder(const Network& network, const RoutingPlan& plan, const Interior& interior)
        : network_(network), plan_(plan), interior_(interior)
    {
    }

    std::vector<TrafficCell> find(std::span<const RoadId> streets)
    {
        for (const RoadId road : streets)
            divide(road);
        spread(true);
        spread(false);

        std::vector<TrafficCell> cells;
        std::vector<bool> taken(parts_.size());
        for (std::size_t seed = 0; seed < parts_.size(); ++seed) {
            if (!taken[seed])
                cells.push_back(cellOf(seed, taken));
        }
        // The gap between two bollards is no place where anyone lives.
        constexpr double scrapMetres = 40;
        std::erase_if(cells, [this](const TrafficCell& cell) {
            return cell.borders.empty() && cell.metres < scrapMetres &&
                   std::ranges::all_of(
                       cell.parts,
                       [this](const StreetPart& part) {
                           const Road& road = network_.roads[part.road];
                           return part.from == 0 && part.to == 1 &&
                                  (network_.rules.barriers.contains(road.from) ||
                                   network_.rules.barriers.contains(road.to));
                       });
        });
        std::ranges::stable_sort(cells, std::greater(), &TrafficCell::metres);
        return cells;
    }

private:
    struct Part {
        StreetPart street;
        /// At its `from` and its `to`; `noVertex` at a filter.
        std::array<VertexId, 2> ends;
        /// Whether one may drive towards each.
        std::array<bool, 2> towards;
    };

    void divide(RoadId road)
    {
        std::array<bool, 2> towards{};
        std::vector<float> cuts{0, 1};
        for (const bool reversed : {false, true}) {
            const ArcId arc = plan_.turns().arcOf({road, reversed});
            const CarriagewayEdit* edit =
                arc == noArc ? nullptr : editOf(plan_.options().edits, plan_.graph().arc(arc));
            towards[!reversed] = arc != noArc && !(edit && edit->closed);
            for (const float share :
                 edit && !edit->closed && cuts.size() == 2 ? edit->filters : std::vector<float>())
                cuts.push_back(reversed ? 1 - share : share);
        }
        std::ranges::sort(cuts);
        for (std::size_t index = 1; index < cuts.size() && (towards[0] || towards[1]); ++index) {
            const Part& part =
                parts_.emplace_back(Part{{road, cuts[index - 1], cuts[index]},
                                         {index == 1 ? network_.roads[road].from : noVertex,
                                          index + 1 == cuts.size() ? network_.roads[road].to : noVertex},
                                         towards});
            for (const VertexId end : part.ends) {
                if (end != noVertex && !interior_.borders.contains(end) &&
                    !network_.rules.barriers.contains(end))
                    partsAt_[end].push_back(parts_.size() - 1);
            }
        }
    }

    /// Finds the parts with a way out, or those with a way in.
    void spread(bool out)
    {
        std::vector<std::size_t> queue;
        const auto offer = [&](std::size_t index, std::size_t end) {
            Part& part = parts_[index];
            bool& reached = out ? part.street.wayOut : part.street.wayIn;
            if (part.towards[out ? end : 1 - end] && !std::exchange(reached, true))
                queue.push_back(index);
        };
        for (std::size_t index = 0; index < parts_.size(); ++index) {
            for (const std::size_t end : {0U, 1U}) {
                if (interior_.borders.contains(parts_[index].ends[end]))
                    offer(index, end);
            }
        }
        while (!queue.empty()) {
            const Part part = parts_[queue.back()];
            queue.pop_back();
            for (const std::size_t end : {0U, 1U}) {
                if (!part.towards[out ? 1 - end : end] || !partsAt_.contains(part.ends[end]))
                    continue;
                for (const std::size_t other : partsAt_[part.ends[end]]) {
                    for (const std::size_t otherEnd : {0U, 1U}) {
                        if (parts_[other].ends[otherEnd] == part.ends[end])
                            offer(other, otherEnd);
                    }
                }
            }
        }
    }

    TrafficCell cellOf(std::size_t seed, std::vector<bool>& taken)
    {
        const Attribute& lengths = *network_.findAttribute(lengthAttribute);
        TrafficCell cell;
        taken[seed] = true;
        for (std::vector stack{seed}; !stack.empty();) {
            const Part& part = parts_[stack.back()];
            stack.pop_back();
            cell.parts.push_back(part.street);
            cell.metres += lengths.forward[part.street.road] * (part.street.to - part.street.from);
            for (const VertexId end : part.ends) {
                if (interior_.borders.contains(end) && std::ranges::count(cell.borders, end) == 0)
                    cell.borders.push_back(end);
                if (!partsAt_.contains(end))
                    continue;
                for (const std::size_t other : partsAt_[end]) {
                    if (!taken[other])
                        stack.push_back(other);
                    taken[other] = true;
                }
            }
        }
        return cell;
    }

    const Network& network_;
    const RoutingPlan& plan_;
    const Interior& interior_;
    std::vector<Part> parts_;
    /// At the junctions that join them.
    std::map<VertexId, std::vector<std::size_t>> partsAt_;
};

class ShortcutFinder {
public:
    ShortcutFinder(const Network& network, const RoutingPlan& plan, const Interior& interior)
        : network_(network), plan_(plan), interior_(interior), search_(plan.searchGraph().outgoing())
    {
    }

    void addFrom(VertexId entrance, std::vector<Shortcut>& shortcuts)
    {
        const Ways through = waysFrom(entrance, true, unreachable);
        Cost longest = 0;
        for (const auto& [exit, way] : through)
            longest = std::max(longest, way.cost);
        constexpr Cost farthestRound = 5;
        constexpr Cost spareSeconds = 300;
        const Ways round =
            through.empty()
                ? Ways()
                : waysFrom(entrance, false,
                           farthestRound * longest + spareSeconds * std::llround(plan_.cost().ticksPerUnit));
        for (const auto& [exit, way] : through) {
            const auto other = round.find(exit);
            const Shortcut shortcut{way.arcs, plan_.cost().toUnits(way.cost),
                                    other == round.end() ? std::numeric_limits<double>::infinity()
                                                         : plan_.cost().toUnits(other->second.cost)};
            if (other == round.end() || shortcut.isQuicker() || !areOnOneRoad(entrance, exit) ||
                metresOf(network_, plan_.graph(), way.arcs) <
                    metresOf(network_, plan_.graph(), other->second.arcs))
                shortcuts.push_back(shortcut);
        }
    }

private:
    struct Way {
        Cost cost = 0;
        std::vector<ArcId> arcs;
    };
    using Ways = std::map<VertexId, Way>;

    bool areOnOneRoad(VertexId first, VertexId second) const
    {
        return std::ranges::any_of(interior_.borders.at(first), [&](RoadId road) {
            return std::ranges::any_of(interior_.borders.at(second), [&](RoadId other) {
                return areOneStreet(network_, road, other) || network_.wayOf(road) == network_.wayOf(other);
            });
        });
    }

    /// To each other border, by the neighbourhood's streets alone or without any of them.
    Ways waysFrom(VertexId entrance, bool inside, Cost limit)
    {
        const Graph& graph = plan_.searchGraph();
        const auto mayUse = [&](ArcId id) {
            const Arc& arc = plan_.graph().arc(plan_.turns().original(id));
            const bool atBorder = interior_.borders.contains(arc.tail);
            return interior_.has[network_.withoutTwin(arc.road)] == inside &&
                   !network_.rules.isLocalOnly({arc.road, arc.reversed}) &&
                   (!inside || !atBorder || arc.tail == entrance);
        };
        TripEnds ends;
        plan_.streets().findEnds({entrance}, {}, ends);
        std::erase_if(ends.starts, [&](const Terminal& start) {
            return start.piece.arc != noArc && !mayUse(start.piece.arc);
        });
        const FixedTravel travel{plan_.cost()};
        startAt(search_, ends.starts, Cost{0}, covering(travel), NoBound{});
        Ways ways;
        while (!search_.exhausted() && search_.nextKey() <= limit &&
               ways.size() + 1 < interior_.borders.size()) {
            const VertexId vertex = search_.step([&](Link link, Cost cost) {
                return mayUse(link.arc) ? std::optional(travel.after(link.arc, cost)) : std::nullopt;
            });
            const VertexId junction = plan_.turns().junctionOf(vertex);
            if (junction == entrance || !interior_.borders.contains(junction) || ways.contains(junction))
                continue;
            Way& way = ways[junction];
            way.cost = search_.valueAt(vertex);
            readRoute(search_, graph, ends.starts, Arrival<Cost>{way.cost, {vertex}}, Cost{0},
                      covering(travel), way.arcs);
            for (ArcId& arc : way.arcs)
                arc = plan_.turns().original(arc);
        }
        return ways;
    }

    const Network& network_;
    const RoutingPlan& plan_;
    const Interior& interior_;
    Search search_;
};

} // namespace

std::size_t Neighbourhood::cellsWithoutExit() const
{
    return static_cast<std::size_t>(std::ranges::count(cells, false, &TrafficCell::hasExit));
}

std::size_t Neighbourhood::cellsWithoutEntry() const
{
    return static_cast<std::size_t>(std::ranges::count(cells, false, &TrafficCell::hasEntry));
}

std::size_t Neighbourhood::quickerShortcuts() const
{
    return static_cast<std::size_t>(std::ranges::count_if(shortcuts, &Shortcut::isQuicker));
}

Neighbourhood findNeighbourhood(const Network& network, const RoutingPlan& plan,
                                std::span<const RoadId> streets, const Task& task)
{
    const Interior interior(network, plan, streets);
    Neighbourhood found{CellFinder(network, plan, interior).find(streets)};
    ShortcutFinder finder(network, plan, interior);
    double done = 0;
    for (const auto& [entrance, roads] : interior.borders) {
        task.report(done++ / static_cast<double>(interior.borders.size()));
        finder.addFrom(entrance, found.shortcuts);
    }
    std::ranges::stable_sort(found.shortcuts, {}, [](const Shortcut& shortcut) {
        return std::pair(std::isinf(shortcut.secondsRound), shortcut.seconds - shortcut.secondsRound);
    });
    return found;
}

} // namespace wayfront
