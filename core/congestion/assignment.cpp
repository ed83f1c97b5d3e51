#include "assignment.h"

#include "core/congestion/best_paths.h"
#include "core/support/stopwatch.h"

#include <algorithm>
#include <utility>

namespace wayfront {

namespace {

struct LoadedPath {
    std::vector<ArcId> arcs;
    double volume = 0;
    /// What it costs besides its arcs, whatever the traffic. See BestPaths::Path.
    double extraTime = 0;
    double metresLeftOut = 0;
};

/// All who travel between two stops.
struct Relation {
    double demand = 0;
    std::vector<LoadedPath> paths;
    double leastCost = 0;
};

class Equilibrium {
public:
    Equilibrium(LinkTimes links, std::vector<Relation> relations)
        : links_(std::move(links)), relations_(std::move(relations)), volumes_(links_.size()),
          costs_(links_.size()), uses_(links_.size())
    {
        recount();
    }

    /// Offers each relation its best path. One that has no path yet puts all its demand on it.
    void addBestPaths(const BestPaths& finder, const Task& task)
    {
        const auto receive = [this](std::size_t index, const BestPaths::Path& path) {
            Relation& relation = relations_[index];
            relation.leastCost = costOf(path.arcs) + path.extraTime;
            if (std::ranges::find(relation.paths, path.arcs, &LoadedPath::arcs) == relation.paths.end())
                relation.paths.push_back({path.arcs, relation.paths.empty() ? relation.demand : 0,
                                          path.extraTime, path.metresLeftOut});
        };
        finder.find(costs_, receive, task);
    }

    /// Sums the volumes afresh, which also sheds the rounding of many small shifts.
    void recount()
    {
        std::ranges::fill(volumes_, 0.0);
        for (const Relation& relation : relations_) {
            for (const LoadedPath& path : relation.paths) {
                for (const ArcId arc : path.arcs)
                    volumes_[arc] += path.volume;
            }
        }
        for (const ArcId arc : links_.ids())
            costs_[arc] = links_[arc].costAt(volumes_[arc]);
    }

    double totalCost() const
    {
        double sum = 0;
        for (const ArcId arc : links_.ids())
            sum += volumes_[arc] * costs_[arc];
        return sum + totalExtraTime();
    }

    /// What all pay beyond the cost of their best paths.
    double excess() const
    {
        double least = 0;
        for (const Relation& relation : relations_)
            least += relation.demand * relation.leastCost;
        return std::max(0.0, totalCost() - least);
    }

    /// Shifts volume among the paths that are known, until the excess among them is below `enough`. That is
    /// far cheaper than looking for new ones.
    void balance(double enough, const Task& task)
    {
        std::vector<Relation*> split;
        split.reserve(relations_.size());
        for (Relation& relation : relations_)
            split.push_back(&relation);
        constexpr int mostSweeps = 60;
        for (int sweep = 0; sweep < mostSweeps; ++sweep) {
            std::erase_if(split, [](const Relation* relation) { return relation->paths.size() < 2; });
            double left = 0;
            for (Relation* relation : split) {
                task.throwIfStopped();
                left += balanceOne(relation->paths);
            }
            if (left <= enough)
                break;
        }
    }

    /// `metres` is the length of each arc.
    Assignment result(const IdVector<ArcId, double>& metres) const
    {
        Assignment assignment{links_, volumes_};
        assignment.objective = totalExtraTime();
        IdVector<ArcId, double> times;
        for (const ArcId arc : links_.ids()) {
            assignment.objective += links_[arc].objectiveAt(volumes_[arc]);
            times.push_back(links_[arc].timeAt(volumes_[arc]));
        }
        for (const Relation& relation : relations_) {
            TravelTotals& pair = assignment.byPair.emplace_back();
            for (const LoadedPath& path : relation.paths) {
                TravelTotals one{0, path.extraTime, path.extraTime, -path.metresLeftOut};
                for (const ArcId arc : path.arcs)
                    one.add({0, times[arc], links_[arc].freeFlow, metres[arc]});
                pair.add(
                    {0, one.time * path.volume, one.freeFlowTime * path.volume, one.metres * path.volume});
            }
            (relation.paths.empty() ? assignment.unassigned : pair.vehicles) += relation.demand;
            assignment.totals.add(pair);
        }
        return assignment;
    }

private:
    double totalExtraTime() const
    {
        double sum = 0;
        for (const Relation& relation : relations_) {
            for (const LoadedPath& path : relation.paths)
                sum += path.volume * path.extraTime;
        }
        return sum;
    }

    double costOf(const std::vector<ArcId>& arcs) const
    {
        double sum = 0;
        for (const ArcId arc : arcs)
            sum += costs_[arc];
        return sum;
    }

    /// Returns the excess that it found.
    double balanceOne(std::vector<LoadedPath>& paths)
    {
        LoadedPath& best = *std::ranges::min_element(
            paths, {}, [this](const LoadedPath& path) { return costOf(path.arcs) + path.extraTime; });
        double excess = 0;
        for (LoadedPath& path : paths) {
            if (&path != &best && path.volume > 0)
                excess += shift(path, best);
        }
        std::erase_if(paths, [](const LoadedPath& path) { return path.volume <= 0; });
        return excess;
    }

    /// One step of Newton's method towards equal costs, over the arcs that the two paths do not share.
    double shift(LoadedPath& from, LoadedPath& to)
    {
        // Most of two paths is a common beginning and a common end.
        std::span<const ArcId> left = from.arcs;
        std::span<const ArcId> joined = to.arcs;
        const auto head = static_cast<std::size_t>(std::ranges::mismatch(left, joined).in1 - left.begin());
        left = left.subspan(head);
        joined = joined.subspan(head);
        const auto tail = static_cast<std::size_t>(
            std::mismatch(left.rbegin(), left.rend(), joined.rbegin(), joined.rend()).first - left.rbegin());
        left = left.first(left.size() - tail);
        joined = joined.first(joined.size() - tail);

        for (const ArcId arc : left)
            --uses_[arc];
        for (const ArcId arc : joined)
            ++uses_[arc];
        differing_.clear();
        const double extraTime = to.extraTime - from.extraTime;
        double saving = -extraTime;
        double slope = 0;
        for (const std::span<const ArcId> arcs : {left, joined}) {
            for (const ArcId arc : arcs) {
                if (const int uses = std::exchange(uses_[arc], 0); uses != 0) {
                    differing_.emplace_back(arc, uses);
                    saving -= uses * costs_[arc];
                    slope += uses * uses * links_[arc].slopeAt(volumes_[arc]);
                }
            }
        }
        if (saving <= 0)
            return 0;

        const double excess = saving * from.volume;
        const double moved =
            shortened(slope > 0 ? std::min(from.volume, saving / slope) : from.volume, saving, extraTime);
        for (const auto& [arc, uses] : differing_) {
            volumes_[arc] = std::max(0.0, volumes_[arc] + uses * moved);
            costs_[arc] = links_[arc].costAt(volumes_[arc]);
        }
        from.volume -= moved;
        to.volume += moved;
        return excess;
    }

    /// An empty road has almost no slope, so Newton's step can overload it by far.
    double shortened(double moved, double saving, double extraTime) const
    {
        for (int halving = 0; halving < 60; ++halving, moved /= 2) {
            double loss = extraTime;
            for (const auto& [arc, uses] : differing_)
                loss += uses * links_[arc].costAt(std::max(0.0, volumes_[arc] + uses * moved));
            if (loss <= saving / 2)
                break;
        }
        return moved;
    }

    LinkTimes links_;
    std::vector<Relation> relations_;
    IdVector<ArcId, double> volumes_;
    IdVector<ArcId, double> costs_;
    /// All 0 between shifts.
    IdVector<ArcId, int> uses_;
    std::vector<std::pair<ArcId, int>> differing_;
};

} // namespace

Assignment assignTraffic(const Network& network, const Graph& graph, std::span<const Trip> trips,
                         const AssignmentOptions& options, const Task& task)
{
    const Stopwatch stopwatch;
    std::map<BestPaths::Ends, double> demands;
    for (const Trip& trip : trips) {
        if (trip.travellers() > 0)
            demands[{trip.from(), trip.to()}] += trip.travellers() * options.demandScale;
    }
    std::vector<BestPaths::Ends> pairs;
    std::vector<Relation> relations;
    for (const auto& [ends, demand] : demands) {
        pairs.push_back(ends);
        relations.push_back({demand});
    }
    LinkTimes links = linkTimesOf(network, graph, options.edits, options.weights);
    const BestPaths finder(network, {network, graph, options.rules, options.edits}, links, std::move(pairs),
                           task.silent());
    Equilibrium equilibrium(std::move(links), std::move(relations));

    std::vector<double> gaps;
    equilibrium.addBestPaths(finder, task.silent());
    for (;;) {
        equilibrium.recount();
        equilibrium.addBestPaths(finder, task.silent());
        const double excess = equilibrium.excess();
        gaps.push_back(excess > 0 ? excess / equilibrium.totalCost() : 0);
        if (gaps.back() <= options.gap || gaps.size() >= options.maxIterations)
            break;
        task.report(std::clamp(std::log(gaps.back() / gaps.front()) / std::log(options.gap / gaps.front()),
                               0.0, 1.0));
        equilibrium.balance(excess / 30, task);
    }

    const Attribute* lengths = network.geographic ? network.findAttribute(lengthAttribute) : nullptr;
    IdVector<ArcId, double> metres;
    for (const Arc& arc : graph.arcs())
        metres.push_back(lengths ? lengths->of(arc.road, arc.reversed) : 0);
    Assignment assignment = equilibrium.result(metres);
    assignment.converged = gaps.back() <= options.gap;
    assignment.gaps = std::move(gaps);
    assignment.seconds = stopwatch.seconds();
    return assignment;
}

void TravelTotals::add(const TravelTotals& other)
{
    vehicles += other.vehicles;
    time += other.time;
    freeFlowTime += other.freeFlowTime;
    metres += other.metres;
}

AssignmentChange compareAssignments(const Assignment& before, const Assignment& after)
{
    AssignmentChange change;
    for (std::size_t pair = 0; pair < before.byPair.size(); ++pair) {
        const TravelTotals& was = before.byPair[pair];
        const TravelTotals& now = after.byPair.at(pair);
        if (was.vehicles > 0 && now.vehicles > 0) {
            change.before.add(was);
            change.after.add(now);
        } else {
            change.cutOff += was.vehicles;
            change.connected += now.vehicles;
        }
    }
    return change;
}

} // namespace wayfront
