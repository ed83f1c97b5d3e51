#include "core/hierarchy/hierarchy_sweep.h"
#include "core/matrices/street_pairs.h"
#include "core/routing/terminal_search.h"
#include "core/routing/travel.h"
#include "core/support/parallel.h"
#include "core/support/vector_clones.h"

namespace wayfront {
namespace {

/// Gives what a HierarchySweep does, by a search from each source.
template <class Distance>
class DijkstraSweep {
public:
    using Label = typename HierarchySweep<Distance>::Label;

    DijkstraSweep(const Graph& graph, const ArcCosts& costs)
        : costs_(costs), search_(graph.outgoing()), labels_(graph.vertexCount())
    {
    }

    void run(std::span<const std::vector<PathEnd>> sources)
    {
        constexpr Cost none = HierarchySweep<Distance>::none;
        for (std::size_t lane = 0; lane < sources.size(); ++lane) {
            search_.clear();
            for (const PathEnd& end : sources[lane])
                search_.addOrigin(end.vertex, end.cost);
            search_.settleWithin(none, FixedCosts{costs_});
            for (const VertexId vertex : labels_.ids())
                labels_[vertex].costs[lane] =
                    static_cast<Distance>(search_.settled(vertex) ? search_.valueAt(vertex) : none);
        }
    }
    const Label& labelOf(VertexId vertex) const { return labels_[vertex]; }
    Label* labels() { return labels_.data(); }
    static std::uint32_t placeOf(VertexId vertex) { return toIndex(vertex); }

private:
    const ArcCosts& costs_;
    Search search_;
    IdVector<VertexId, Label> labels_;
};

template <class Distance>
struct LaneTotals {
    std::array<Distance, HierarchySweep<Distance>::lanes> reached{};
    std::array<Distance, HierarchySweep<Distance>::lanes> farthest{};
    std::array<double, HierarchySweep<Distance>::lanes> sums{};
};

/// A junction's cost is the least of its labels, whose places run from one of `starts` to the next.
template <class Distance, class Label>
WAYFRONT_VECTOR_CLONES LaneTotals<Distance> addUp(const Label* labels, std::span<const std::uint32_t> starts,
                                                  const std::uint32_t* places)
{
    LaneTotals<Distance> totals;
    for (std::size_t junction = 0; junction + 1 < starts.size(); ++junction) {
        Label least = labels[places[starts[junction]]];
        for (std::size_t index = starts[junction] + 1; index < starts[junction + 1]; ++index) {
            const Label& other = labels[places[index]];
#pragma GCC unroll 1
            for (std::size_t lane = 0; lane < least.costs.size(); ++lane)
                least.costs[lane] = std::min(+least.costs[lane], +other.costs[lane]);
        }
#pragma GCC unroll 1
        for (std::size_t lane = 0; lane < least.costs.size(); ++lane) {
            const Distance reached = least.costs[lane] < HierarchySweep<Distance>::none;
            const Distance finite = least.costs[lane] & -reached;
            totals.reached[lane] += reached;
            totals.farthest[lane] = std::max(+totals.farthest[lane], finite);
            totals.sums[lane] += static_cast<double>(finite);
        }
    }
    return totals;
}

template <class Distance, class Engine>
class RowSweeper {
public:
    using Sweep = HierarchySweep<Distance>;

    RowSweeper(const SearchGraph& streets, const Metric& cost, Engine engine, AllPairs& result)
        : streets_(streets), cost_(cost), sweep_(std::move(engine)), result_(result)
    {
        // In the order of their labels, so that memory is read nearly straight through.
        std::vector<std::vector<std::uint32_t>> junctions(result.rows.size());
        for (const VertexId junction : result.rows.ids())
            streets.turns().forEachAt(junction, [&](VertexId vertex) {
                junctions[toIndex(junction)].push_back(sweep_.placeOf(vertex));
            });
        std::ranges::sort(junctions);
        for (const std::vector<std::uint32_t>& places : junctions) {
            places_.insert(places_.end(), places.begin(), places.end());
            if (!places.empty())
                starts_.push_back(static_cast<std::uint32_t>(places_.size()));
        }
    }

    /// Makes the rows of a few junctions, as many as there are lanes at most.
    void makeRows(std::span<const VertexId> sources)
    {
        std::vector<TripEnds> ends(sources.size());
        std::vector<std::vector<PathEnd>> starts(sources.size());
        for (std::size_t lane = 0; lane < sources.size(); ++lane) {
            streets_.findEnds({sources[lane]}, {}, ends[lane]);
            for (const Terminal& start : ends[lane].starts)
                starts[lane].push_back({start.vertex, start.piece.costIn(cost_)});
        }
        sweep_.run(starts);

        if (result_.matrices)
            store(sources);

        // A source is at no distance from itself, though it has no label at all if no road leads into it.
        std::array<std::size_t, Sweep::lanes> unlabelled;
        unlabelled.fill(1);
        for (std::size_t lane = 0; lane < sources.size(); ++lane) {
            streets_.turns().forEachAt(sources[lane], [&](VertexId vertex) {
                sweep_.labels()[sweep_.placeOf(vertex)].costs[lane] = 0;
                unlabelled[lane] = 0;
            });
        }
        const LaneTotals<Distance> totals = addUp<Distance>(sweep_.labels(), starts_, places_.data());
        for (std::size_t lane = 0; lane < sources.size(); ++lane)
            result_.rows[sources[lane]] = {static_cast<std::size_t>(totals.reached[lane]) + unlabelled[lane],
                                           totals.sums[lane], totals.farthest[lane]};
    }

private:
    void store(std::span<const VertexId> sources)
    {
        for (const VertexId junction : result_.rows.ids()) {
            for (std::size_t lane = 0; lane < sources.size(); ++lane) {
                Distance cost = junction == sources[lane] ? 0 : Sweep::none;
                streets_.turns().forEachAt(junction, [&](VertexId vertex) {
                    cost = std::min(cost, sweep_.labelOf(vertex).costs[lane]);
                });
                result_.matrices->template distanceRow<Distance>(sources[lane])[toIndex(junction)] = cost;
                result_.matrices->predecessorRow(sources[lane])[toIndex(junction)] =
                    junction == sources[lane] || cost == Sweep::none
                        ? noVertex
                        : junctionBefore(junction, lane, cost, sources[lane]);
            }
        }
    }

    VertexId junctionBefore(VertexId junction, std::size_t lane, Cost cost, VertexId source) const
    {
        // A route of one road has no arc before it in an edge-based graph.
        VertexId before = source;
        streets_.turns().forEachAt(junction, [&](VertexId vertex) {
            for (const Link link : streets_.graph().incoming()[vertex]) {
                if (sweep_.labelOf(link.neighbour).costs[lane] + cost_.costs[link.arc] == cost)
                    before = streets_.turns().junctionOf(link.neighbour);
            }
        });
        return before;
    }

    const SearchGraph& streets_;
    const Metric& cost_;
    Engine sweep_;
    AllPairs& result_;
    std::vector<std::uint32_t> starts_{0};
    std::vector<std::uint32_t> places_;
};

template <class Distance, class MakeEngine>
AllPairs sweepAllBy(const SearchGraph& streets, const Metric& cost, MakeEngine makeEngine,
                    std::size_t storeWithinBytes, const Task& task)
{
    constexpr bool wide = sizeof(Distance) > 4;
    constexpr std::size_t lanes = HierarchySweep<Distance>::lanes;
    const std::size_t size = streets.turns().plain().vertexCount();
    AllPairs result{.matrixBytes = DistanceMatrices::bytesFor(size, wide)};
    result.rows.resize(size);
    if (result.matrixBytes <= storeWithinBytes)
        result.matrices = std::make_shared<DistanceMatrices>(size, wide);
    std::vector<std::optional<RowSweeper<Distance, decltype(makeEngine())>>> sweepers(task.threadCount());
    parallelFor((size + lanes - 1) / lanes, task, [&](std::size_t group, unsigned thread) {
        if (!sweepers[thread])
            sweepers[thread].emplace(streets, cost, makeEngine(), result);
        std::vector<VertexId> sources;
        for (std::size_t index = group * lanes; index < std::min(size, (group + 1) * lanes); ++index)
            sources.push_back(toId<VertexId>(index));
        sweepers[thread]->makeRows(sources);
    });
    return result;
}

template <class Distance>
AllPairs sweepAll(const SearchGraph& streets, const Metric& cost, const std::optional<Hierarchy>& hierarchy,
                  std::size_t storeWithinBytes, const Task& task)
{
    if (hierarchy)
        return sweepAllBy<Distance>(
            streets, cost, [&] { return HierarchySweep<Distance>(*hierarchy); }, storeWithinBytes, task);
    return sweepAllBy<Distance>(
        streets, cost, [&] { return DijkstraSweep<Distance>(streets.graph(), cost.costs); }, storeWithinBytes,
        task);
}

/// In ticks or `unreachable`.
std::vector<Cost> costsFrom(const SearchGraph& streets, const Metric& cost, const Stop& source,
                            std::span<const Stop> targets)
{
    const FixedTravel travel{cost};
    Search search(streets.graph().outgoing());
    TripEnds ends;
    streets.findEnds(source, {}, ends);
    startAt(search, ends.starts, Cost{0}, covering(travel), NoBound{});
    std::vector<Cost> costs;
    for (const Stop& target : targets) {
        streets.findEnds(source, target, ends);
        Cost& least = costs.emplace_back(unreachable);
        for (const Piece& piece : ends.direct)
            least = std::min(least, piece.costIn(cost));
        for (const Terminal& goal : ends.goals) {
            if (search.settle(goal.vertex, following(travel)))
                least = std::min(least, travel.after(goal.piece, search.valueAt(goal.vertex)));
        }
    }
    return costs;
}

} // namespace

AllPairs findAllPairs(const SearchGraph& streets, const Metric& cost, RowMethod method,
                      std::size_t storeWithinBytes, const Task& task)
{
    std::optional<Hierarchy> hierarchy;
    if (auto order =
            method == RowMethod::hierarchy ? orderForRouting(streets.turns(), task.silent()) : nullptr)
        hierarchy.emplace(std::move(order), streets.graph(), cost.costs, task.silent());

    // Distances grow by one arc at a time, so none is lost to 32 bits unless some are near that limit.
    constexpr Cost safe = HierarchySweep<std::int32_t>::none / 2;
    AllPairs result;
    const auto farthest = [&result] {
        return std::ranges::max_element(result.rows, {}, &RowTotals::farthest);
    };
    if (std::ranges::all_of(cost.costs, [](Cost each) { return each < safe; }))
        result = sweepAll<std::int32_t>(streets, cost, hierarchy, storeWithinBytes, task);
    if (result.rows.empty() || farthest()->farthest >= safe) {
        result = {};
        result = sweepAll<std::int64_t>(streets, cost, hierarchy, storeWithinBytes, task);
    }

    for (const RowTotals& row : result.rows) {
        result.reachablePairs += row.reached;
        result.sum += row.sum;
    }
    result.centre = std::ranges::min(streets.largestComponent(), {},
                                     [&](VertexId vertex) { return result.rows[vertex].farthest; });
    result.diameter = farthest()->farthest;
    const auto source = toId<VertexId>(static_cast<std::size_t>(farthest() - result.rows.begin()));
    std::vector<Stop> all;
    for (const VertexId junction : result.rows.ids())
        all.push_back({junction});
    const std::vector<Cost> costs = costsFrom(streets, cost, {source}, all);
    const auto target =
        toId<VertexId>(static_cast<std::size_t>(std::ranges::find(costs, result.diameter) - costs.begin()));
    result.diameterEnds = {source, target};
    result.diameterArcs = bestPath(streets, cost, source, target).value();
    return result;
}

std::vector<std::vector<Cost>> distancesBetween(const SearchGraph& streets, const Metric& cost,
                                                std::span<const Stop> stops, const Task& task)
{
    std::vector<std::vector<Cost>> rows(stops.size());
    parallelFor(stops.size(), task,
                [&](std::size_t row, unsigned) { rows[row] = costsFrom(streets, cost, stops[row], stops); });
    return rows;
}

std::optional<std::vector<ArcId>> bestPath(const SearchGraph& streets, const Metric& cost, VertexId from,
                                           VertexId to)
{
    const FixedTravel travel{cost};
    Search search(streets.graph().outgoing());
    TripEnds ends;
    streets.findEnds({from}, {to}, ends);
    startAt(search, ends.starts, Cost{0}, covering(travel), NoBound{});
    const auto arrival = settleGoals(search, ends.goals, ends.direct, Cost{0}, covering(travel),
                                     FixedTravel::reading, following(travel), NoBound{});
    if (!arrival)
        return std::nullopt;
    std::vector<ArcId> arcs;
    readRoute(search, streets.graph(), ends.starts, *arrival, Cost{0}, covering(travel), arcs);
    for (ArcId& arc : arcs)
        arc = streets.turns().original(arc);
    return arcs;
}

} // namespace wayfront
