#include "calibration.h"

#include "core/support/parallel.h"
#include "core/traffic/batch.h"

#include <cmath>
#include <map>
#include <set>

namespace wayfront {

namespace {

/// The trips, and which of them pass each observation.
class Crossings {
public:
    Crossings(const RoutingPlan& plan, std::span<const Observation> observations)
        : plan_(plan), observedOn_(plan.graph().arcCount()), passing_(observations.size())
    {
        for (std::size_t index = 0; index < observations.size(); ++index) {
            for (const ArcId arc : observations[index].arcs)
                observedOn_[arc].push_back(index);
        }
    }

    void add(const Trip& trip, std::span<const ArcId> route)
    {
        for (const ArcId arc : route) {
            for (const std::size_t observation : observedOn_[arc])
                passing_[observation].push_back(static_cast<std::uint32_t>(trips.size()));
        }
        trips.push_back(trip);
    }

    /// In parts, as the routes of a large table would not fit in memory together.
    void routeAndAdd(std::span<const Trip> more, const Task& task)
    {
        constexpr std::size_t partSize = 50'000;
        const auto shareAt = [&](std::size_t done) {
            return std::min(1.0, static_cast<double>(done) / static_cast<double>(more.size()));
        };
        for (std::size_t first = 0; first < more.size(); first += partSize) {
            const std::span<const Trip> part = more.subspan(first, std::min(partSize, more.size() - first));
            std::vector<Trip> untimed(part.begin(), part.end());
            for (Trip& trip : untimed)
                trip.departure = Trip::unset;
            const Traffic traffic = routeAll(plan_, untimed, {.keepRoutes = true, .sumFlow = false},
                                             task.stage(shareAt(first), shareAt(first + partSize)));
            for (std::size_t index = 0; index < part.size(); ++index)
                add(part[index], traffic.routes[index]);
        }
    }

    /// Places in the list of trips. One that passes twice is there twice.
    std::span<const std::uint32_t> at(std::size_t observation) const { return passing_[observation]; }

    double flowAt(std::size_t observation, std::span<const double> travellers) const
    {
        double sum = 0;
        for (const std::uint32_t trip : passing_[observation])
            sum += travellers[trip];
        return sum;
    }

    std::vector<Trip> trips;

private:
    const RoutingPlan& plan_;
    IdVector<ArcId, std::vector<std::size_t>> observedOn_;
    std::vector<std::vector<std::uint32_t>> passing_;
};

/// The first so many junctions that are reached from one, and at which some trip begins or ends.
std::vector<VertexId> endsNear(const Adjacency& arcs, VertexId start, const IdVector<VertexId, bool>& isEnd)
{
    constexpr std::size_t most = 40;
    std::vector<VertexId> queue{start};
    std::set<VertexId> seen{start};
    std::vector<VertexId> ends;
    for (std::size_t next = 0; next < queue.size() && ends.size() < most; ++next) {
        if (isEnd[queue[next]])
            ends.push_back(queue[next]);
        for (const Link link : arcs[queue[next]]) {
            if (seen.insert(link.neighbour).second)
                queue.push_back(link.neighbour);
        }
    }
    return ends;
}

/// Adds trips with no travellers, whose best routes pass an observation. Returns their places.
std::vector<std::size_t> addSpareTrips(Crossings& crossings, const RoutingPlan& plan,
                                       const Observation& observation, const IdVector<VertexId, bool>& isEnd,
                                       Random random)
{
    const Graph& graph = plan.graph();
    const std::unique_ptr<Router> router = plan.makeRouter();
    std::vector<std::size_t> places;
    Route route;
    for (const ArcId arc : observation.arcs) {
        const std::vector<VertexId> sources = endsNear(graph.incoming(), graph.arc(arc).tail, isEnd);
        const std::vector<VertexId> targets = endsNear(graph.outgoing(), graph.arc(arc).head, isEnd);
        constexpr std::size_t tries = 200;
        for (std::size_t attempt = 0; attempt < tries && !sources.empty() && !targets.empty(); ++attempt) {
            // The nearest ends are the likeliest to need this road, so they are tried first.
            const auto pick = [&](const std::vector<VertexId>& ends) {
                return ends[random.below(1 + ends.size() * attempt / tries)];
            };
            const Trip trip{.source = pick(sources), .target = pick(targets), .exactCount = 0};
            router->route(trip, route);
            if (std::ranges::count(route.arcs, arc) > 0) {
                places.push_back(crossings.trips.size());
                crossings.add(trip, route.arcs);
            }
        }
    }
    return places;
}

/// Entropy maximisation, after Van Zuylen and Willumsen: each observation has a factor, by which it
/// multiplies every trip that passes it.
class Fitter {
public:
    Fitter(const Crossings& crossings, std::span<const Observation> observations,
           std::vector<std::size_t> used)
        : crossings_(crossings), observations_(observations), used_(std::move(used)),
          exponents_(observations.size())
    {
        for (const Trip& trip : crossings.trips)
            travellers_.push_back(trip.travellers());
    }

    /// Counts that are all higher say that there is more traffic everywhere, and not only where they were
    /// made.
    void scaleAsAWhole()
    {
        double modelled = 0;
        double counted = 0;
        for (const std::size_t observation : used_) {
            const double flow = crossings_.flowAt(observation, travellers_);
            modelled += flow;
            counted += flow > 0 ? observations_[observation].count : 0;
        }
        // A few side streets say little about a city.
        const double trust = counted / (counted + 3000);
        for (double& travellers : travellers_)
            travellers *= modelled > 0 && counted > 0 ? std::pow(counted / modelled, trust) : 1;
    }

    /// Only those of the observations in use, so that one which is left out tells the fit nothing.
    void wakeSpareTrips(const std::vector<std::vector<std::size_t>>& spares)
    {
        for (const std::size_t observation : used_) {
            for (const std::size_t trip : spares[observation])
                travellers_[trip] =
                    0.1 * observations_[observation].count / static_cast<double>(spares[observation].size());
        }
    }

    std::vector<double> fit(const Task& task)
    {
        for (int sweep = 0; sweep < 100; ++sweep) {
            task.throwIfStopped();
            for (const std::size_t observation : used_)
                adjust(observation);
        }
        return std::move(travellers_);
    }

private:
    void adjust(std::size_t observation)
    {
        const double flow = crossings_.flowAt(observation, travellers_);
        if (flow <= 0)
            return;
        const double count = observations_[observation].count;
        double& exponent = exponents_[observation];
        const double unfitted = flow * std::exp(-exponent);
        // A count is no truth: within a GEH of about 1 it asks for nothing, and a small one asks less firmly.
        const double slack = std::sqrt(count + 1);
        const double aim = std::clamp(unfitted, count - slack, count + slack);
        const double stiffness = 1.0 / std::sqrt(count + 10);
        // A count that needs more than twenty times its flow is likelier to be wrong than the demand.
        constexpr double mostExponent = 3;
        const double wanted =
            std::clamp(std::log(aim / unfitted) / (1 + stiffness), -mostExponent, mostExponent);
        const double factor = std::exp(wanted - exponent);
        exponent = wanted;
        for (const std::uint32_t trip : crossings_.at(observation))
            travellers_[trip] *= factor;
    }

    const Crossings& crossings_;
    std::span<const Observation> observations_;
    std::vector<std::size_t> used_;
    std::vector<double> travellers_;
    /// The logarithm of each observation's factor.
    std::vector<double> exponents_;
};

/// For each observation.
std::vector<std::size_t> dealFolds(std::span<const Observation> observations, std::uint64_t seed)
{
    std::map<std::size_t, std::size_t> foldOf;
    std::vector<std::size_t> places;
    for (const Observation& observation : observations) {
        if (foldOf.emplace(observation.place, 0).second)
            places.push_back(observation.place);
    }
    Random(seed).shuffle(places);
    for (std::size_t index = 0; index < places.size(); ++index)
        foldOf[places[index]] = index % foldCount;
    std::vector<std::size_t> folds;
    for (const Observation& observation : observations)
        folds.push_back(foldOf[observation.place]);
    return folds;
}

} // namespace

double geh(double model, double count)
{
    return model + count > 0 ? std::abs(model - count) * std::sqrt(2 / (model + count)) : 0;
}

Agreement agreementOf(std::span<const double> modelled, std::span<const Observation> observations)
{
    const auto size = static_cast<double>(observations.size());
    Point sum;
    double good = 0;
    for (std::size_t index = 0; index < observations.size(); ++index) {
        sum = sum + Point{observations[index].count, modelled[index]};
        good += geh(modelled[index], observations[index].count) < goodGeh ? 1 : 0;
    }
    Point variance;
    double covariance = 0;
    for (std::size_t index = 0; index < observations.size(); ++index) {
        const Point offset = Point{observations[index].count, modelled[index]} - sum * (1 / size);
        variance = variance + Point{offset.x * offset.x, offset.y * offset.y};
        covariance += offset.x * offset.y;
    }
    Agreement agreement{.goodShare = size > 0 ? good / size : 0, .ratio = sum.x > 0 ? sum.y / sum.x : 0};
    if (std::min(variance.x, variance.y) > 1e-9) {
        agreement.r2 = std::min(1.0, covariance * covariance / (variance.x * variance.y));
        agreement.inverse = covariance < 0;
    }
    return agreement;
}

Calibration calibrate(const RoutingPlan& plan, std::span<const Trip> trips,
                      std::span<const Observation> observations, const CalibrationOptions& options,
                      const Task& task)
{
    Crossings crossings(plan, observations);
    crossings.routeAndAdd(trips, task.stage(0, 0.5));
    std::vector<std::vector<std::size_t>> spares(observations.size());
    if (options.addTrips) {
        IdVector<VertexId, bool> isEnd(plan.graph().vertexCount());
        for (const Trip& trip : trips)
            isEnd[trip.source] = isEnd[trip.target] = true;
        for (std::size_t index = 0; index < observations.size(); ++index) {
            task.throwIfStopped();
            double flow = 0;
            for (const std::uint32_t trip : crossings.at(index))
                flow += crossings.trips[trip].travellers();
            if (flow < 0.5 * observations[index].count)
                spares[index] =
                    addSpareTrips(crossings, plan, observations[index], isEnd, Random(options.seed + index));
        }
    }

    const std::vector<std::size_t> folds = dealFolds(observations, options.seed);
    Calibration result{crossings.trips, std::vector<double>(observations.size())};
    // The last leaves nothing out.
    parallelFor(foldCount + 1, task.stage(0.5, 1), [&](std::size_t fold, unsigned) {
        std::vector<std::size_t> used;
        for (std::size_t index = 0; index < folds.size(); ++index) {
            if (folds[index] != fold)
                used.push_back(index);
        }
        Fitter fitter(crossings, observations, std::move(used));
        fitter.scaleAsAWhole();
        fitter.wakeSpareTrips(spares);
        const std::vector<double> travellers = fitter.fit(task.silent());
        for (std::size_t index = 0; index < folds.size(); ++index) {
            if (folds[index] == fold)
                result.heldOut[index] = crossings.flowAt(index, travellers);
        }
        for (std::size_t trip = 0; trip < travellers.size() && fold == foldCount; ++trip)
            result.trips[trip].exactCount = travellers[trip];
    });
    return result;
}

} // namespace wayfront
