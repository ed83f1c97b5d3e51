#include "impact.h"

#include "core/routing/directions.h"
#include "core/support/parallel.h"
#include "core/support/stopwatch.h"

#include <cmath>
#include <numeric>

namespace wayfront {

namespace {

class Update {
public:
    Update(const Network& network, const TrafficRun& before, std::shared_ptr<const RoutingPlan> after)
        : network_(network), before_(before), plan_(*after),
          impact_{.after = {std::move(after), before.trips, before.limits}}
    {
    }

    Impact run(const Task& task, ImpactOn on)
    {
        const Stopwatch stopwatch;
        chooseTrips(task);
        findChanges(routeChosen(task), task);
        if (on == ImpactOn::tripsAndRoads)
            moveFlows(task);

        Traffic& traffic = impact_.after.traffic;
        traffic.addUpOutcomes(*before_.trips, plan_.cost());
        traffic.seconds = stopwatch.seconds();
        return std::move(impact_);
    }

private:
    /// What has happened to an arc, or to some arc of a route.
    static constexpr std::uint8_t edited = 1;
    static constexpr std::uint8_t blocked = 2;

    struct Verdict {
        TripChange change;
        /// What one traveller's route has grown by. Nothing if `moveFlows` is to find that.
        std::optional<Measures> extra;
    };

    /// The routes that travellers leave, and those that they take.
    using Moves = std::array<std::vector<KeptRoutes::Load>, 2>;

    Traffic routeChosen(const Task& task) const
    {
        std::vector<Trip> trips;
        trips.reserve(chosen_.size());
        for (const std::uint32_t trip : chosen_)
            trips.push_back((*before_.trips)[trip]);
        return routeAll(
            plan_, trips,
            {.limits = before_.limits, .fixedLandmarks = true, .keepRoutes = true, .sumFlow = false}, task);
    }

    void findChanges(Traffic again, const Task& task)
    {
        // Only now, as routing has given back its memory.
        impact_.after.traffic.outcomes = oldOutcomes();
        impact_.after.traffic.settled = again.settled;
        impact_.newRoutes = std::move(again.routes);
        impact_.changes.reserve(chosen_.size());
        constexpr std::size_t atOnce = 32'768;
        std::vector<std::optional<Verdict>> verdicts;
        for (std::size_t done = 0; done < chosen_.size(); done += atOnce) {
            verdicts.resize(std::min(atOnce, chosen_.size() - done));
            parallelForRanges(verdicts.size(), 256, task.silent(),
                              [&](std::size_t first, std::size_t end, unsigned) {
                                  for (std::size_t place = done + first; place < done + end; ++place)
                                      verdicts[place - done] =
                                          judge(static_cast<std::uint32_t>(place), again.outcomes[place]);
                              });
            for (const std::optional<Verdict>& verdict : verdicts) {
                if (verdict)
                    record(*verdict);
            }
        }
    }

    /// In the new ticks. Off a map, an edited weight can call for finer ones.
    std::vector<TripOutcome> oldOutcomes() const
    {
        std::vector<TripOutcome> outcomes = before_.traffic.outcomes;
        const auto rescale = [](Cost& ticks, const Metric& from, const Metric& to) {
            if (from.ticksPerUnit != to.ticksPerUnit)
                ticks = std::llround(static_cast<long double>(ticks) * to.ticksPerUnit / from.ticksPerUnit);
        };
        for (TripOutcome& outcome : outcomes) {
            rescale(outcome.cost, before_.plan->cost(), plan_.cost());
            rescale(outcome.lowerBound, before_.plan->cost(), plan_.cost());
            if (!plan_.resources().empty())
                rescale(outcome.resource, before_.plan->resources()[0].metric, plan_.resources()[0].metric);
        }
        return outcomes;
    }

    void chooseTrips(const Task& task)
    {
        const EditDifference difference =
            differenceBetween(network_, before_.plan->options().edits, plan_.options().edits);
        IdVector<ArcId, std::uint8_t> marks(plan_.searchGraph().arcCount());
        for (const Carriageway way : difference.changed) {
            if (const ArcId arc = plan_.graph().arcOf(network_, way); arc != noArc)
                marks[arc] = edited;
        }
        // A closure can make a dead end, and so a new place to turn round, which may serve any trip.
        std::vector<ArcId> opened;
        for (const ArcId arc : marks.ids()) {
            marks[arc] |= marks[plan_.turns().original(arc)];
            const bool open = plan_.streets().isOpen(arc);
            if (open == before_.plan->streets().isOpen(arc))
                continue;
            if (open)
                opened.push_back(arc);
            else
                marks[arc] = edited | blocked;
        }
        marks_ = before_.traffic.routes.marksOf(marks, task);
        const std::vector<bool> mayGain =
            difference.improves || opened.empty()
                ? std::vector<bool>(marks_.size(), difference.improves)
                : possibleUsers(plan_, *before_.trips, oldOutcomes(), opened, task);
        for (std::uint32_t trip = 0; trip < marks_.size(); ++trip) {
            if (marks_[trip] != 0 || mayGain[trip])
                chosen_.push_back(trip);
        }
    }

    /// Gives `outcome` the figures of the old route, if that can still be driven within its limits and at no
    /// greater cost. Returns whether it did.
    bool preferOldRoute(const Trip& trip, const std::vector<ArcId>& old, const std::vector<ArcId>& found,
                        TripOutcome& outcome) const
    {
        if (found == old)
            return true;
        if (!plan_.streets().piecesOf(trip.from(), trip.to(), old))
            return false;
        const std::vector<Cost> costs = plan_.costsAlong(trip, old);
        const Cost cost = std::reduce(costs.begin(), costs.end());
        if (cost > outcome.cost)
            return false;
        if (!plan_.resources().empty()) {
            // An outcome does not say what the limits came to, and this is rare enough to ask again.
            Route route;
            plan_.makeRouter(before_.limits)->route(trip, route);
            for (std::size_t index = 0; index < route.resources.size(); ++index) {
                if (plan_.total(plan_.resources()[index].metric, trip, old) > route.resources[index].limit)
                    return false;
            }
            outcome.resource = plan_.total(plan_.resources()[0].metric, trip, old);
        }
        outcome.cost = cost;
        return true;
    }

    /// Nothing if the trip is as it was. Routes are unpacked only where their marks do not tell enough.
    std::optional<Verdict> judge(std::uint32_t place, TripOutcome now)
    {
        const std::uint32_t index = chosen_[place];
        const Trip& trip = (*before_.trips)[index];
        TripOutcome& outcome = impact_.after.traffic.outcomes[index];
        const TripOutcome was = std::exchange(outcome, now);
        const bool found = now.status == RouteStatus::found;
        if (!found || was.status != RouteStatus::found)
            return found == (was.status == RouteStatus::found)
                       ? std::nullopt
                       : std::optional(
                             Verdict{{.trip = index, .route = place, .cutOff = !found}, Measures()});

        const bool untouched = marks_[index] == 0 && plan_.hierarchy() &&
                               plan_.cost().ticksPerUnit == before_.plan->cost().ticksPerUnit;
        if (untouched && now.cost == was.cost)
            return std::nullopt;
        Verdict verdict{{index, place, true, false, plan_.cost().toUnits(now.cost - was.cost)}};
        const bool wholeArcs = !trip.from().alongRoad() && !trip.to().alongRoad();
        if ((untouched || (marks_[index] & blocked) != 0) && wholeArcs &&
            (!network_.geographic || costIsTime()))
            return verdict;

        const std::vector<ArcId> old = before_.traffic.routes[index];
        const std::vector<ArcId> arcs = impact_.newRoutes[place];
        const bool keepsRoute = preferOldRoute(trip, old, arcs, outcome);
        if (keepsRoute)
            verdict.change = {.trip = index, .delay = plan_.cost().toUnits(outcome.cost - was.cost)};
        verdict.extra.emplace();
        // Where routes go by length, a new speed changes neither a route nor its cost, but it does the time.
        if (network_.geographic && !(keepsRoute && costIsTime())) {
            const Measures then = measure(network_, *before_.plan, before_.plan->piecesOf(trip, old));
            const Measures since = measure(network_, plan_, plan_.piecesOf(trip, keepsRoute ? old : arcs));
            verdict.extra = {.metres = since.metres - then.metres, .seconds = since.seconds - then.seconds};
        }
        if (keepsRoute && outcome.cost == was.cost && verdict.extra->seconds == 0)
            return std::nullopt;
        return verdict;
    }

    bool costIsTime() const { return plan_.cost().name == timeAttribute; }

    void record(const Verdict& verdict)
    {
        const TripChange& change = verdict.change;
        const std::uint32_t count = (*before_.trips)[change.trip].count;
        if (change.route) {
            Moves& moves = moves_[verdict.extra.has_value()];
            moves[0].push_back({static_cast<std::uint32_t>(change.trip), count});
            moves[1].push_back({*change.route, count});
        }
        impact_.rerouted += change.rerouted ? count : 0;
        if (!change.delay)
            (change.cutOff ? impact_.cutOff : impact_.connected) += count;
        impact_.extraCost += change.delay.value_or(0) * count;
        if (change.delay && network_.geographic) {
            const Measures extra = verdict.extra.value_or(Measures());
            impact_.extraMetres += extra.metres * count;
            impact_.extraSeconds += (costIsTime() ? *change.delay : extra.seconds) * count;
        }
        impact_.changes.push_back(change);
    }

    void moveFlows(const Task& task)
    {
        impact_.after.traffic.flow = before_.traffic.flow;
        const Attribute* lengths = network_.geographic ? network_.findAttribute(lengthAttribute) : nullptr;
        for (const bool measured : {false, true}) {
            if (moves_[measured][0].empty())
                continue;
            std::array<Flow, 2> flows;
            parallelFor(flows.size(), task.silent(), [&](std::size_t taken, unsigned) {
                flows[taken] =
                    (taken != 0 ? impact_.newRoutes : before_.traffic.routes).flowOf(moves_[measured][taken]);
            });
            for (const ArcId arc : flows[0].ids()) {
                if (flows[1][arc] == flows[0][arc])
                    continue;
                impact_.after.traffic.flow[arc] += flows[1][arc] - flows[0][arc];
                if (lengths && !measured)
                    impact_.extraMetres +=
                        lengths->of(plan_.graph().arc(arc).road, plan_.graph().arc(arc).reversed) *
                        (static_cast<double>(flows[1][arc]) - static_cast<double>(flows[0][arc]));
            }
        }
    }

    const Network& network_;
    const TrafficRun& before_;
    const RoutingPlan& plan_;
    Impact impact_;
    /// Of each trip's old route.
    std::vector<std::uint8_t> marks_;
    /// The trips that are routed again.
    std::vector<std::uint32_t> chosen_;
    /// Of the trips whose extra length is not yet counted, and of the others.
    std::array<Moves, 2> moves_;
};

} // namespace

const TripChange* Impact::changeOf(std::size_t trip) const
{
    const auto found = std::ranges::lower_bound(changes, trip, {}, &TripChange::trip);
    return found != changes.end() && found->trip == trip ? &*found : nullptr;
}

std::vector<ArcId> Impact::routeOf(std::size_t trip, const TrafficRun& before) const
{
    const TripChange* change = changeOf(trip);
    return change && change->route ? newRoutes[*change->route] : before.traffic.routes[trip];
}

Impact findImpact(const Network& network, const TrafficRun& before, std::shared_ptr<const RoutingPlan> after,
                  const Task& task, ImpactOn on)
{
    if (before.traffic.routes.size() != before.trips->size() || &before.plan->graph() != &after->graph())
        throw std::invalid_argument("a comparison needs the routes of a batch on the same graph");
    return Update(network, before, std::move(after)).run(task, on);
}

std::vector<VertexId> placesCutOff(const RoutingPlan& before, const RoutingPlan& after)
{
    std::vector<VertexId> lost;
    std::ranges::set_difference(before.streets().largestComponent(), after.streets().largestComponent(),
                                std::back_inserter(lost));
    return lost;
}

std::vector<DelayBin> binDelays(const Impact& impact, double unit)
{
    double least = 0;
    double most = 0;
    for (const TripChange& change : impact.changes) {
        least = std::min(least, change.delay.value_or(0));
        most = std::max(most, change.delay.value_or(0));
    }
    if (least == most)
        return {};
    const double rough = (most - least) / 8 / unit;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double width = unit * power *
                         (rough <= power       ? 1
                          : rough <= 2 * power ? 2
                          : rough <= 5 * power ? 5
                                               : 10);
    // A bin holds the end that is farther from 0, so that gains and losses never share one.
    const auto binOf = [width](double delay) {
        return std::lround(delay > 0 ? std::ceil(delay / width) - 1 : std::floor(delay / width));
    };
    std::vector<DelayBin> bins;
    for (long bin = binOf(least); bin <= (most > 0 ? binOf(most) : -1); ++bin)
        bins.push_back({static_cast<double>(bin) * width, static_cast<double>(bin + 1) * width});
    for (const TripChange& change : impact.changes) {
        if (change.delay.value_or(0) != 0)
            bins[static_cast<std::size_t>(binOf(*change.delay) - binOf(least))].travellers +=
                (*impact.after.trips)[change.trip].count;
    }
    return bins;
}

} // namespace wayfront
