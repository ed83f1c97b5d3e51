#include "demand_study.h"

#include "core/demand/estimate.h"
#include "core/traffic/batch.h"
#include "core/traffic/demand.h"
#include "maps/demand/trips.h"
#include "ui/studies/memo.h"

namespace wayfront {

class DemandCache {
public:
    Memo<Rules, std::vector<Home>> homes;
    Memo<std::pair<Demand, Rules>, DemandBasis> bases;
    Memo<std::pair<Demand, Rules>, CountCheck> checks;
};

std::shared_ptr<DemandCache> newDemandCache()
{
    return std::make_shared<DemandCache>();
}

namespace {

/// Each trip gets a whole number of travellers, so that every study sees the same traffic.
std::shared_ptr<const std::vector<Trip>> wholeTrips(std::vector<Trip> trips)
{
    roundCounts(trips);
    std::erase_if(trips, [](const Trip& trip) { return trip.count == 0; });
    for (Trip& trip : trips)
        trip.exactCount = Trip::unset;
    return std::make_shared<const std::vector<Trip>>(std::move(trips));
}

class DemandMaker {
public:
    DemandMaker(PlanCache& plans, const Demand& demand, Rules rules)
        : ownPlans_(plans.open().base ? std::make_unique<PlanCache>(plans.open().base) : nullptr),
          plans_(ownPlans_ ? *ownPlans_ : plans), network_(plans_.network()), cache_(*plans_.open().demands),
          demand_(demand), rules_(rules)
    {
    }

    DemandStudy make(bool withCheck, const Task& task)
    {
        const double share = withCheck ? 0.5 : 1;
        DemandStudy study{demand_, demand_.listed, basis(task.stage(0, share))};
        if (demand_.estimated)
            study.trips = wholeTrips(scaledEstimate(*study.basis));
        else if (demand_.zones || demand_.weighted)
            study.trips = {study.basis, &study.basis->trips};
        else if (!demand_.listed)
            study.trips = std::make_shared<const std::vector<Trip>>(tripsAtRandom());
        if (!withCheck)
            return study;

        Demand key = demand_;
        key.calibrated = false;
        study.check = cache_.checks.get({key, rules_}, [&] { return check(study, task.stage(share, 1)); });
        if (demand_.calibrated && study.check->fitted)
            study.trips = study.check->fitted;
        return study;
    }

private:
    std::shared_ptr<const RoutingPlan> plan(const Task& task)
    {
        return plans_.plan({.algorithm = Algorithm::hierarchy, .seed = demand_.seed, .rules = rules_}, task);
    }

    std::vector<Trip> tripsAtRandom() const
    {
        const SearchGraph streets(network_, plans_.open().graph, rules_);
        static const IdVector<VertexId, Point> nowhere;
        return tripsBetween(streets.largestComponent(), demand_.places ? *demand_.places : nowhere,
                            demand_.origins, demand_.destinations, demand_.count, demand_.seed);
    }

    std::shared_ptr<const DemandBasis> basis(const Task& task)
    {
        if (!demand_.estimated && !demand_.zones && !demand_.weighted)
            return std::make_shared<DemandBasis>();
        const Demand key{.zones = demand_.zones,
                         .weighted = demand_.weighted,
                         .estimated = demand_.estimated,
                         .count = demand_.weighted ? demand_.count : 0,
                         .seed = demand_.seed};
        return cache_.bases.get({key, rules_}, [&]() -> DemandBasis {
            if (!network_.geographic)
                throw Failure(Tr::tr("trips can be estimated only on a map, and this graph is none"));
            const auto routing = demand_.estimated ? plan(task.stage(0, 0.4)) : nullptr;
            const auto homes = cache_.homes.get(rules_, [&] {
                return routing ? findHomes(network_, routing->streets())
                               : findHomes(network_, {network_, plans_.open().graph, rules_});
            });
            if (demand_.zones)
                return {spreadTrips(*demand_.zones, *homes, demand_.seed, task)};
            if (demand_.weighted)
                return {spreadTrips(*demand_.weighted, *homes, demand_.count, usualReach(network_.traveller),
                                    demand_.seed, task)};
            DemandBasis made{.homes = homes,
                             .gates =
                                 network_.traveller.motorised ? findGates(network_) : std::vector<Gate>()};
            made.trips =
                estimateTrips(network_, *routing, *homes, made.gates, demand_.seed, task.stage(0.4, 1));
            return made;
        });
    }

    std::vector<Trip> scaledEstimate(const DemandBasis& basis) const
    {
        double total = 0;
        for (const Trip& trip : basis.trips)
            total += trip.exactCount;
        // Two digits are all that an estimate can claim.
        const double step = std::max(1.0, std::pow(10.0, std::floor(std::log10(total)) - 1));
        const double wanted =
            demand_.peakHour ? std::ceil(total / step) * step : static_cast<double>(demand_.count);
        std::vector<Trip> trips = basis.trips;
        for (Trip& trip : trips)
            trip.exactCount *= wanted / total;
        return trips;
    }

    CountCheck check(const DemandStudy& study, const Task& task)
    {
        CountCheck made{matchCounts(network_, *demand_.counts, task)};
        for (std::size_t site = 0; site < made.matches.size(); ++site) {
            if (!made.matches[site].ways.empty())
                made.sites.push_back(site);
        }
        if (made.sites.empty())
            return made;
        made.observations = observationsOf(network_, plans_.open().graph, *demand_.counts, made.matches);
        const auto routing = plan(task.stage(0, 0.2));
        const auto route = [&](std::vector<Trip> trips) {
            for (Trip& trip : trips)
                trip.departure = Trip::unset;
            return routeAll(*routing, trips, {}, task.silent());
        };
        // Before it is rounded, an estimate has more trips to choose from.
        Calibration fit = calibrate(*routing, demand_.estimated ? scaledEstimate(*study.basis) : *study.trips,
                                    made.observations, {demand_.estimated, demand_.seed}, task.stage(0.2, 1));
        const Traffic before = route(*study.trips);
        for (const std::size_t trip :
             before.routed < before.trips ? route(fit.trips).unrouted() : std::vector<std::size_t>())
            fit.trips[trip].exactCount = 0;
        made.fitted = wholeTrips(std::move(fit.trips));
        if (made.fitted->empty())
            made.fitted = study.trips;
        const Traffic after = route(*made.fitted);
        made.before = flowsAt(made.observations, before.flow);
        made.after = flowsAt(made.observations, after.flow);
        made.unrouted = before.trips - before.routed;
        made.scale =
            before.routed > 0 ? static_cast<double>(after.routed) / static_cast<double>(before.routed) : 1;
        made.heldOut = std::move(fit.heldOut);
        return made;
    }

    std::unique_ptr<PlanCache> ownPlans_;
    PlanCache& plans_;
    const Network& network_;
    DemandCache& cache_;
    const Demand& demand_;
    Rules rules_;
};

} // namespace

std::optional<std::size_t> CountCheck::rowOf(std::size_t site) const
{
    const auto found = std::ranges::lower_bound(sites, site);
    return found != sites.end() && *found == site
               ? std::optional(static_cast<std::size_t>(found - sites.begin()))
               : std::nullopt;
}

double DemandStudy::leftOut() const
{
    double sum = 0;
    for (const OdRow& flow : basis->leftOut)
        sum += flow.trip.travellers();
    return sum;
}

std::uint64_t DemandStudy::travellers() const
{
    std::uint64_t sum = 0;
    for (const Trip& trip : *trips)
        sum += trip.count;
    return sum;
}

std::uint64_t DemandStudy::stranded() const
{
    const auto isStranded = [this](VertexId end) { return std::ranges::binary_search(basis->stranded, end); };
    std::uint64_t sum = 0;
    for (const Trip& trip : *trips)
        sum += isStranded(trip.source) || isStranded(trip.target) ? trip.count : 0;
    return sum;
}

bool DemandStudy::isSynthetic() const
{
    return !demand.isFromTable() ||
           (demand.listed && demand.listedFile.valueOf(Choice::basis).contains(syntheticBasis));
}

std::string DemandStudy::basisKeywords() const
{
    const bool anHour = isFitted() || (demand.estimated && demand.peakHour);
    return std::string(isSynthetic() ? "synthetic" : "from a file") +
           (wasFitted() ? ", fitted to counts" : "") + (anHour ? ", peak hour" : "");
}

bool DemandStudy::wasFitted() const
{
    return isFitted() || cameFitted();
}

bool DemandStudy::cameFitted() const
{
    return demand.listed && demand.listedFile.valueOf(Choice::basis).contains(fittedBasis);
}

DemandStudy studyDemand(PlanCache& plans, const Demand& demand, Rules rules, const Task& task,
                        CheckCounts checking)
{
    return DemandMaker(plans, demand, rules)
        .make(demand.counts && (demand.calibrated || checking == CheckCounts::always), task);
}

std::vector<ZoneTotals> zoneTotals(const DemandStudy& study)
{
    if (!study.demand.zones)
        return {};
    const ZoneDemand& demand = *study.demand.zones;
    std::vector<ZoneTotals> totals(demand.zones.size());
    for (std::size_t zone = 0; zone < totals.size(); ++zone) {
        if (!study.basis->placed[zone])
            totals[zone].state =
                demand.zones[zone].shape ? ZoneTotals::State::noRoad : ZoneTotals::State::noShape;
    }
    for (const OdRow& flow : demand.flows) {
        const double count = flow.trip.travellers();
        totals[flow.from].leaving += count;
        totals[flow.to].arriving += count;
        totals[flow.from].held += count;
        totals[flow.to].held += flow.from == flow.to ? 0 : count;
    }
    return totals;
}

std::vector<std::size_t> zonesLeftOut(std::span<const ZoneTotals> totals)
{
    std::vector<std::size_t> zones;
    for (std::size_t zone = 0; zone < totals.size(); ++zone) {
        if (totals[zone].state != ZoneTotals::State::placed && totals[zone].held > 0)
            zones.push_back(zone);
    }
    std::ranges::stable_sort(zones, std::greater(), [&](std::size_t zone) { return totals[zone].held; });
    return zones;
}

const char* keywordOf(ZoneTotals::State state)
{
    return std::array{"placed", "no-road", "no-shape"}[static_cast<std::size_t>(state)];
}

} // namespace wayfront
