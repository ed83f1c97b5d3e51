#include "bench.h"
#include "core/congestion/assignment.h"
#include "core/support/stopwatch.h"
#include "core/traffic/critical.h"
#include "core/traffic/demand.h"
#include "core/traffic/impact.h"
#include "peers.h"

namespace wayfront::bench {
namespace {

constexpr std::size_t manyTrips = 100'000;
constexpr std::size_t someTrips = 10'000;

Task twoThreads()
{
    return {.threads = 2};
}

Edits closing(RoadId road)
{
    return {{{road, false}, {.closed = true}}, {{road, true}, {.closed = true}}};
}

template <class Amount>
std::vector<RoadId> busiestRoads(const Input& input, const IdVector<ArcId, Amount>& flow)
{
    IdVector<RoadId, Amount> trips(input.network.roads.size());
    for (const ArcId arc : input.graph.arcIds())
        trips[input.graph.arc(arc).road] += flow[arc];
    std::vector<RoadId> roads;
    for (const RoadId road : trips.ids())
        roads.push_back(road);
    std::ranges::stable_sort(roads, std::greater(), [&](RoadId road) { return trips[road]; });
    roads.resize(100);
    return roads;
}

/// What a planner waits for, on one reading of a map.
class Batches {
public:
    /// Without `targets`, the rows are only reported.
    Batches(const Input& input, BoostQuery& query, bool targets)
        : input_(input), query_(query), targets_(targets),
          trips_(tripsBetween(SearchGraph(input.network, input.graph, Rules::all).largestComponent(),
                              input.network.positions, {}, {}, manyTrips, defaultSeed))
    {
    }

    void run()
    {
        freeFlow();
        closures();
        rushHour();
        revTree();
        criticalRoads();
        congestion();
    }

private:
    /// Our seconds, and those of a query, in turns.
    std::pair<double, double> timed(const std::function<void()>& work) const
    {
        std::pair best(1e9, 1e9);
        for (int round = 0; round < 3; ++round) {
            const Stopwatch stopwatch;
            work();
            best.first = std::min(best.first, stopwatch.seconds());
            best.second = std::min(best.second, query_.seconds());
        }
        return best;
    }

    void reportTrips(const QString& work, std::pair<double, double> seconds, std::size_t trips, double target,
                     const QString& note) const
    {
        report(work, input_, seconds.first / static_cast<double>(trips), "A query", seconds.second,
               targets_ ? target : 0, note);
    }

    void reportWhole(const QString& work, std::pair<double, double> seconds, double queries,
                     const QString& note) const
    {
        report(work, input_, seconds.first, QString("%L1 queries").arg(queries), queries * seconds.second,
               targets_ ? 1 : 0, note);
    }

    void requireCosts(RoutingOptions options, std::span<const Trip> trips,
                      std::span<const TripOutcome> outcomes, const QString& what) const
    {
        options.algorithm = Algorithm::dijkstra;
        requireAgreement(
            std::ranges::equal(routeAll({input_.network, input_.graph, options}, trips.first(100)).outcomes,
                               outcomes.first(100)),
            what);
    }

    void freeFlow()
    {
        const auto preparing = timed([&] {
            plan_ = std::make_shared<RoutingPlan>(
                input_.network, input_.graph, RoutingOptions{.algorithm = Algorithm::hierarchy}, oneThread());
        });
        Traffic traffic;
        const auto seconds = timed([&] { traffic = routeAll(*plan_, trips_, {}, oneThread()); });
        requireCosts({}, trips_, traffic.outcomes, "The hierarchy");
        reportTrips("100,000 trips by the hierarchy", seconds, manyTrips, 700,
                    QString("preparing takes %1 queries; with that, the ratio is %2")
                        .arg(std::lround(preparing.first / preparing.second))
                        .arg(std::lround(seconds.second * manyTrips / (seconds.first + preparing.first))));
    }

    /// Each is timed once, from the edit to the new flows: the new costs of the hierarchy are part of it.
    void closures() const
    {
        const TrafficRun before{plan_,
                                std::make_shared<std::vector<Trip>>(trips_),
                                {},
                                routeAll(*plan_, trips_, {.keepRoutes = true})};
        std::vector<double> seconds;
        std::vector<double> queries;
        std::vector<double> rerouted;
        for (const RoadId road : busiestRoads(input_, before.traffic.flow)) {
            RoutingOptions options = plan_->options();
            options.edits = closing(road);
            const Stopwatch stopwatch;
            const Impact impact =
                findImpact(input_.network, before,
                           std::make_shared<RoutingPlan>(input_.network, input_.graph, options, twoThreads(),
                                                         plan_.get()),
                           twoThreads());
            seconds.push_back(stopwatch.seconds());
            rerouted.push_back(static_cast<double>(impact.rerouted));
            if (seconds.size() % 20 == 1) {
                requireCosts(options, trips_, impact.after.traffic.outcomes, "An update");
                queries.push_back(query_.seconds());
            }
        }
        reportWhole("Updating them after a closure, 2 threads", {medianOf(seconds), medianOf(queries)}, 20,
                    QString("%L1 trips rerouted; the busiest road takes %2 ms, and the slowest %3")
                        .arg(medianOf(rerouted))
                        .arg(std::lround(seconds.front() * 1000))
                        .arg(std::lround(std::ranges::max(seconds) * 1000)));
    }

    void rushHour() const
    {
        std::vector<Trip> trips(trips_.begin(), trips_.begin() + 3 * someTrips);
        departAt(trips, 8 * 3600);
        const RoutingPlan plan(input_.network, input_.graph,
                               {.algorithm = Algorithm::hierarchy,
                                .speeds = std::make_shared<Speeds>(illustrativeSpeeds(input_.network)),
                                .departures = *departuresOf(trips)},
                               {}, plan_.get());
        Traffic traffic;
        const auto seconds = timed([&] { traffic = routeAll(plan, trips, {}, oneThread()); });
        requireCosts(plan.options(), trips, traffic.outcomes, "A batch at 08:00");
        reportTrips("30,000 trips at 08:00", seconds, trips.size(), 40,
                    QString("%L1 settled").arg(traffic.settled / trips.size()));
    }

    void revTree() const
    {
        const std::span trips = std::span(trips_).first(someTrips);
        const RoutingPlan plan(input_.network, input_.graph,
                               {.algorithm = Algorithm::revTree, .manyTrips = true}, {}, plan_.get());
        Traffic traffic;
        const auto seconds = timed([&] { traffic = routeAll(plan, trips, {}, oneThread()); });
        const Traffic byTrees =
            routeAll({input_.network, input_.graph, {.algorithm = Algorithm::revTree}}, trips.first(300));
        requireAgreement(std::ranges::equal(byTrees.outcomes, std::span(traffic.outcomes).first(300)),
                         "A RevTree batch");
        reportTrips("10,000 trips by RevTree, slack 1.1", seconds, trips.size(), 10,
                    QString("%L1 settled").arg(traffic.settled / trips.size()));
    }

    void criticalRoads() const
    {
        const auto trips = std::make_shared<std::vector<Trip>>(trips_.begin(), trips_.begin() + someTrips);
        const TrafficRun run{plan_, trips, {}, routeAll(*plan_, *trips, {.keepRoutes = true})};
        Criticality found;
        const auto seconds =
            timed([&] { found = findCriticalRoads(input_.network, run, 10, {}, twoThreads()); });
        reportWhole("The ten most critical roads for 10,000 trips, 2 threads", seconds, 500,
                    QString("%1 closures routed").arg(found.tried));
    }

    void congestion() const
    {
        AssignmentOptions options{.gap = 1e-4, .demandScale = 1.5};
        Assignment before;
        const auto seconds = timed([&] {
            before = assignTraffic(input_.network, input_.graph, trips_, options, twoThreads(),
                                   {.like = plan_.get(), .keepPaths = true});
        });
        requireAgreement(before.converged, "The equilibrium");
        reportWhole("Equilibrium of 100,000 trips, 2 threads", seconds, 1300,
                    QString("%1 iterations").arg(before.gaps.size()));

        const std::vector<RoadId> roads = busiestRoads(input_, before.volumes);
        std::vector<double> times;
        std::vector<double> queries;
        for (const std::size_t place : {0U, 25U, 50U, 75U, 99U}) {
            options.edits = closing(roads[place]);
            const Assignment after = assignTraffic(input_.network, input_.graph, trips_, options,
                                                   twoThreads(), {.from = &before, .like = plan_.get()});
            requireAgreement(after.converged, "The equilibrium after a closure");
            times.push_back(after.seconds);
            queries.push_back(query_.seconds());
        }
        reportWhole("The same after a closure, starting from it", {medianOf(times), medianOf(queries)}, 500,
                    QString("the busiest road takes %1 s").arg(times.front(), 0, 'f', 1));
    }

    const Input& input_;
    BoostQuery& query_;
    bool targets_;
    std::vector<Trip> trips_;
    std::shared_ptr<const RoutingPlan> plan_;
};

} // namespace

void batchBenchmarks()
{
    const auto [name, file] = cityInUse();
    const Input plain = *load(name + ", plain", file);
    BoostQuery query(plain);
    Batches(plain, query, true).run();
    Batches(*load(name + ", basic", file, Profile::basic), query, true).run();
    Batches(*load(name + ", car", file, Profile::car), query, false).run();
}

} // namespace wayfront::bench
