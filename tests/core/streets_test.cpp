#include "core/congestion/assignment.h"
#include "core/matrices/street_pairs.h"
#include "core/routing/directions.h"
#include "core/routing/reach.h"
#include "core/routing/via_route.h"
#include "core/traffic/critical.h"
#include "core/traffic/demand.h"
#include "core/traffic/impact.h"
#include "support/day.h"
#include "support/streets.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

/// Every router and analysis on maps with rules, against ArcSearch.
class StreetsTest : public QObject {
    Q_OBJECT

    static constexpr std::array routers{Algorithm::dijkstra,  Algorithm::alt,     Algorithm::adaptiveAlt,
                                        Algorithm::hierarchy, Algorithm::revTree, Algorithm::exact};
    /// Each turn is rounded to a millisecond.
    static constexpr double rounding = 0.03;

    struct Town {
        Town(Random& random, std::size_t columns = 5, std::size_t rows = 4)
            : network(randomTown(random, columns, rows)), graph(network)
        {
            for (std::size_t count = random.below(4); count > 0; --count) {
                const auto road = toId<RoadId>(random.below(network.roads.size()));
                edits[{road, false}] =
                    random.below(3) == 0 ? CarriagewayEdit{.time = 40} : CarriagewayEdit{.closed = true};
                edits[{road, random.below(2) == 0}] = edits[{road, false}];
            }
            for (std::size_t count = random.below(3); count > 0; --count) {
                const auto road = toId<RoadId>(random.below(network.roads.size()));
                // Between the stops, which lie on eighths.
                const float share = static_cast<float>(1 + 2 * random.below(8)) / 16;
                edits[{road, false}].filters = {share};
                edits[{road, true}].filters = {1 - share};
            }
        }

        std::vector<Trip> trips(Random& random, std::size_t count) const
        {
            std::vector<Trip> all(count);
            for (Trip& trip : all) {
                const Stop source = randomStop(random, network);
                trip = Trip::between(source, randomStop(random, network));
            }
            return all;
        }

        TrafficRun run(const RoutingOptions& options, const std::vector<Trip>& trips) const
        {
            TrafficRun result{std::make_shared<RoutingPlan>(network, graph, options),
                              std::make_shared<std::vector<Trip>>(trips)};
            result.traffic = routeAll(*result.plan, trips, {.keepRoutes = true});
            return result;
        }

        Network network;
        Graph graph;
        Edits edits;
    };

    static bool same(double ours, double expected)
    {
        return ours == expected || std::abs(ours - expected) < rounding;
    }
    static double unitsOf(const Metric& metric, Cost ticks)
    {
        return ticks == unreachable ? INFINITY : metric.toUnits(ticks);
    }
    static double costOf(const RoutingPlan& plan, const auto& outcome)
    {
        return outcome.status == RouteStatus::found ? plan.cost().toUnits(outcome.cost) : INFINITY;
    }
    static QByteArray told(int round, double ours, double expected)
    {
        return QStringLiteral("round %1: %2 is not %3").arg(round).arg(ours).arg(expected).toUtf8();
    }

private Q_SLOTS:
    void everyRouterAgreesWithASearchOverArcs()
    {
        Random random(1);
        std::size_t found = 0;
        for (int round = 0; round < 120; ++round) {
            const Town town(random);
            const bool metres = round % 4 == 0;
            const std::vector<Trip> trips = town.trips(random, 12);
            std::vector<double> expected;
            expected.reserve(trips.size());
            for (const Trip& trip : trips)
                expected.push_back(
                    ArcSearch(town.network, town.edits).best({trip.from(), trip.to()}, -1, metres));
            for (const Algorithm algorithm : routers) {
                const RoutingPlan plan(town.network, town.graph,
                                       {.algorithm = algorithm,
                                        .cost = metres ? "length" : "time",
                                        .landmarks = 3,
                                        .edits = town.edits});
                const Traffic kept =
                    routeAll(plan, trips, {.limits = {.amounts = {1e6}}, .keepRoutes = true});
                QVERIFY(routeAll(plan, trips, {.limits = {.amounts = {1e6}}}).flow == kept.flow);
                for (std::size_t index = 0; index < trips.size(); ++index) {
                    const double cost = costOf(plan, kept.outcomes[index]);
                    QVERIFY2(same(cost, expected[index]), told(round, cost, expected[index]));
                    QVERIFY(std::isinf(cost) || plan.total(plan.cost(), trips[index], kept.routes[index]) ==
                                                    kept.outcomes[index].cost);
                    found += std::isfinite(cost);
                }
            }
        }
        QVERIFY(found > 5000);
    }

    void conditionsHoldAtATimeOfDay()
    {
        Random random(2);
        for (int round = 0; round < 100; ++round) {
            const Town town(random);
            const auto speeds = std::make_shared<Speeds>(Speeds{{DayProfile({{0, 0.5}})}});
            speeds->profileOf.resize(town.network.roads.size());
            std::vector<Trip> trips = town.trips(random, 8);
            std::vector<double> expected;
            for (Trip& trip : trips) {
                trip.departure = random.below(4) == 0 ? Trip::unset : 8 * 3600 + 0.37;
                expected.push_back(ArcSearch(town.network, town.edits, trip.timed() ? 2 : 1)
                                       .best({trip.from(), trip.to()}, trip.departure));
            }
            for (const Algorithm algorithm : routers) {
                const RoutingPlan plan(
                    town.network, town.graph,
                    {.algorithm = algorithm, .landmarks = 3, .speeds = speeds, .edits = town.edits});
                const Traffic traffic = routeAll(plan, trips, {.limits = {.amounts = {1e6}}});
                for (std::size_t index = 0; index < trips.size(); ++index) {
                    const double cost = costOf(plan, traffic.outcomes[index]);
                    QVERIFY2(same(cost, expected[index]), told(round, cost, expected[index]));
                }
            }
        }
    }

    void routersAgreeWhileSpeedsChange()
    {
        Random random(3);
        for (int round = 0; round < 30; ++round) {
            const Town town(random);
            std::vector<Trip> trips = town.trips(random, 20);
            for (Trip& trip : trips)
                trip.departure = static_cast<double>(random.below(secondsPerDay));
            RoutingOptions options{.algorithm = Algorithm::dijkstra,
                                   .landmarks = 3,
                                   .speeds = randomSpeeds(random, town.network.roads.size()),
                                   .edits = town.edits};
            const Traffic expected = routeAll({town.network, town.graph, options}, trips);
            for (const Algorithm algorithm : routers) {
                options.algorithm = algorithm;
                QCOMPARE(routeAll({town.network, town.graph, options}, trips, {.limits = {.amounts = {1e6}}})
                             .totalCost,
                         expected.totalCost);
            }
        }
    }

    void limitsCountOnlyWhatIsDriven()
    {
        Random random(4);
        for (int round = 0; round < 60; ++round) {
            const Town town(random);
            const RoutingPlan exact(town.network, town.graph,
                                    {.algorithm = Algorithm::exact, .edits = town.edits});
            const RoutingPlan revTree(town.network, town.graph,
                                      {.algorithm = Algorithm::revTree, .edits = town.edits});
            for (const Trip& trip : town.trips(random, 8)) {
                const double least =
                    ArcSearch(town.network, town.edits).best({trip.from(), trip.to()}, -1, true);
                std::array<Route, 2> routes;
                exact.makeRouter({.slack = 1.15})->route(trip, routes[0]);
                revTree.makeRouter({.slack = 1.15})->route(trip, routes[1]);
                for (const Route& route : routes) {
                    QCOMPARE(route.found(), std::isfinite(least));
                    if (!route.found())
                        continue;
                    VERIFY_NEAR(static_cast<double>(route.resources[0].least) / 1000, least, rounding);
                    VERIFY_NEAR(static_cast<double>(route.resources[0].used) / 1000,
                                directionsFor(town.network, exact, trip, route).metres, rounding);
                    QVERIFY(route.resources[0].used <= route.resources[0].limit);
                }
                QVERIFY(routes[1].lowerBound <= routes[0].cost && routes[0].cost <= routes[1].cost);
            }
        }
    }

    void aRouteGoesOnFromAViaPointTheWayItCame()
    {
        Random random(5);
        for (int round = 0; round < 100; ++round) {
            Town town(random);
            town.network.rules.turnTimes = {4, 7.5, 20};
            const RoutingPlan plan(town.network, town.graph,
                                   {.algorithm = routers[round % 4], .edits = town.edits});
            const std::vector<Stop> stops{randomStop(random, town.network), randomStop(random, town.network),
                                          randomStop(random, town.network), randomStop(random, town.network)};
            if (std::ranges::adjacent_find(stops) != stops.end())
                continue;
            const auto sections = routeVia(plan, *plan.makeRouter(), Trip::between(stops[0], stops[3]),
                                           std::span(stops).subspan(1, 2));
            const double cost = costOf(plan, joinSections(sections));
            const double expected = ArcSearch(town.network, town.edits).best(stops);
            QVERIFY2(same(cost, expected), told(round, cost, expected));
        }
    }

    void matricesAndIsochronesFollowTheRules()
    {
        Random random(6);
        for (int round = 0; round < 30; ++round) {
            const Town town(random, 4, 3);
            const SearchGraph streets(town.network, town.graph, Rules::all, town.edits);
            const Metric time = streets.metric(town.network, "time", town.edits);
            const AllPairs pairs = findAllPairs(
                streets, time, round % 3 == 0 ? RowMethod::dijkstra : RowMethod::hierarchy, 1U << 20U);
            const Reachability reach = reachByCondensation(streets, 1U << 20U);
            const RoutingPlan plan(town.network, town.graph,
                                   {.algorithm = Algorithm::dijkstra, .edits = town.edits});
            const std::vector<VertexId> largest = streets.largestComponent();
            std::uint64_t reachable = 0;
            for (const VertexId from : town.graph.vertexIds()) {
                const Isochrones bands = findIsochrones(town.network, plan, {from});
                for (const VertexId to : town.graph.vertexIds()) {
                    const double expected = ArcSearch(town.network, town.edits).best({{from}, {to}});
                    const bool reached = std::isfinite(expected);
                    reachable += reached;
                    QVERIFY(same(unitsOf(time, pairs.matrices->distance(from, to)), expected) &&
                            same(bands.costs[to], expected));
                    QVERIFY(reach.reaches(from, to) == reached &&
                            junctionsReached(streets, from, true)[to] == reached &&
                            junctionsReached(streets, to, false)[from] == reached);
                    QVERIFY(reached || reach.strong.of[from] != reach.strong.of[to]);
                    QVERIFY(reached ||
                            std::ranges::count(largest, from) + std::ranges::count(largest, to) < 2);
                    const VertexId before = pairs.matrices->predecessor(from, to);
                    QVERIFY(reached && from != to
                                ? std::ranges::count(town.graph.incoming()[to], before, &Link::neighbour) > 0
                                : before == noVertex);
                }
            }
            QCOMPARE(pairs.reachablePairs, reachable);
            QCOMPARE(reach.pairs, reachable);
            const std::array stops{randomStop(random, town.network), randomStop(random, town.network)};
            QVERIFY(same(unitsOf(time, distancesBetween(streets, time, stops)[0][1]),
                         ArcSearch(town.network, town.edits).best({stops[0], stops[1]})));
        }
    }

    void congestionCountsTimeAtJunctions()
    {
        Random random(7);
        for (int round = 0; round < 40; ++round) {
            const Town town(random);
            const std::vector<Trip> trips = town.trips(random, round % 2 == 0 ? 3 : 60);
            const RoutingPlan plan(town.network, town.graph, {.edits = town.edits});
            const Assignment empty =
                assignTraffic(town.network, town.graph, trips, {.demandScale = 1e-3, .edits = town.edits});
            VERIFY_NEAR(empty.totals.time * 1e3, routeAll(plan, trips).totalCost, 0.3);
            const Assignment full = assignTraffic(town.network, town.graph, trips,
                                                  {.gap = 1e-5, .demandScale = 60, .edits = town.edits});
            QVERIFY(full.converged && full.totals.time >= empty.totals.time * 6e4 * (1 - 1e-6));
        }
    }

    void anEquilibriumIsTheSameFromAnyStart()
    {
        Random random(11);
        for (int round = 0; round < 40; ++round) {
            const Town town(random);
            const std::vector<Trip> trips = town.trips(random, round % 4 == 0 ? 3 : 60);
            AssignmentOptions options{.gap = 1e-8, .demandScale = 60};
            // Roads close in some rounds, and open in the others.
            options.edits = round % 2 == 0 ? Edits() : town.edits;
            const Assignment before =
                assignTraffic(town.network, town.graph, trips, options, {}, {.keepPaths = true});
            options.edits = round % 2 == 0 ? town.edits : Edits();
            std::size_t drafts = 0;
            const Assignment after = assignTraffic(
                town.network, town.graph, trips, options, {.threads = 3},
                {.from = &before, .onIteration = [&](const auto& draft) { drafts = draft().gaps.size(); }});
            const Assignment fresh = assignTraffic(town.network, town.graph, trips, options);
            QVERIFY(after.converged && fresh.converged);
            QCOMPARE(drafts, after.gaps.size() - 1);
            QCOMPARE(after.unassigned, fresh.unassigned);
            VERIFY_NEAR(after.objective, fresh.objective, 1e-7 * fresh.totals.time);
            QVERIFY(after.volumes ==
                    assignTraffic(town.network, town.graph, trips, options, {.threads = 1}, {.from = &before})
                        .volumes);
        }
    }

    void hierarchiesChangeNoRouteOfRevTreeOrAtATimeOfDay()
    {
        Random random(12);
        for (int round = 0; round < 60; ++round) {
            const Town town(random, 8, 7);
            std::vector<Trip> trips = town.trips(random, 30);
            RoutingOptions options{.algorithm = round % 3 == 0 ? Algorithm::dijkstra : Algorithm::revTree,
                                   .landmarks = 3,
                                   .edits = town.edits};
            if (round % 3 != 1) {
                options.speeds = randomSpeeds(random, town.network.roads.size());
                departAt(std::span(trips).first(25), random.unit() * secondsPerDay);
            }
            const TrafficRun plain = town.run(options, trips);
            options.manyTrips = true;
            options.algorithm = round % 3 == 0 ? Algorithm::hierarchy : Algorithm::revTree;
            const TrafficRun guided = town.run(options, trips);
            QVERIFY(guided.plan->guide() && !guided.plan->landmarks());
            QVERIFY(guided.traffic.outcomes == plain.traffic.outcomes);
            QVERIFY(guided.traffic.routes.unpacked() == plain.traffic.routes.unpacked());
        }
    }

    /// Most packed routes are compared without being unpacked.
    void theTotalsOfAnUpdateAreThoseOfItsRoutes()
    {
        Random random(13);
        for (int round = 0; round < 120; ++round) {
            const Town town(random);
            std::vector<Trip> trips = town.trips(random, 40);
            for (Trip& trip : std::span(trips).first(30))
                trip = {trip.source, trip.target, static_cast<std::uint32_t>(1 + random.below(3))};
            RoutingOptions options{.algorithm = Algorithm::hierarchy,
                                   .cost = round % 3 == 0 ? "length" : "time"};
            options.edits = round % 2 == 0 ? Edits() : town.edits;
            const TrafficRun before = town.run(options, trips);
            options.edits = round % 2 == 0 ? town.edits : Edits();
            const auto plan =
                std::make_shared<RoutingPlan>(town.network, town.graph, options, Task(), before.plan.get());
            const Impact impact = findImpact(town.network, before, plan);
            QVERIFY(impact.after.traffic.outcomes == town.run(options, trips).traffic.outcomes);

            Measures extra;
            Flow flow(town.graph.arcCount());
            for (std::size_t index = 0; index < trips.size(); ++index) {
                const Trip& trip = trips[index];
                const std::vector<ArcId> arcs = impact.routeOf(index, before);
                for (const ArcId arc : arcs)
                    flow[arc] += trip.count;
                if (std::isinf(costOf(*plan, before.traffic.outcomes[index]) +
                               costOf(*plan, impact.after.traffic.outcomes[index])))
                    continue;
                QCOMPARE(plan->total(plan->cost(), trip, arcs), impact.after.traffic.outcomes[index].cost);
                const Measures was = measure(town.network, *before.plan,
                                             before.plan->piecesOf(trip, before.traffic.routes[index]));
                const Measures now = measure(town.network, *plan, plan->piecesOf(trip, arcs));
                extra.metres += (now.metres - was.metres) * trip.count;
                extra.seconds += (now.seconds - was.seconds) * trip.count;
            }
            QVERIFY(impact.after.traffic.flow == flow);
            VERIFY_NEAR(impact.extraMetres, extra.metres, 1e-6);
            VERIFY_NEAR(impact.extraSeconds, extra.seconds, 0.2);
        }
    }

    /// A closure also makes places to turn round, which can serve trips that never used the road.
    void anUpdateAfterClosuresIsWhatRoutingAgainGives()
    {
        Random random(8);
        for (int round = 0; round < 150; ++round) {
            const Town town(random);
            const std::vector<Trip> trips = town.trips(random, 40);
            RoutingOptions options{.algorithm = routers[round % 4], .landmarks = 3};
            const TrafficRun before = town.run(options, trips);
            options.edits = town.edits;
            const Impact impact = findImpact(
                town.network, before,
                std::make_shared<RoutingPlan>(town.network, town.graph, options, Task(), before.plan.get()));
            QVERIFY(impact.after.traffic.outcomes == town.run(options, trips).traffic.outcomes);

            const auto road = toId<RoadId>(random.below(town.network.roads.size()));
            std::vector<std::size_t> users;
            for (std::size_t index = 0; index < trips.size(); ++index) {
                if (std::ranges::any_of(before.traffic.routes[index],
                                        [&](ArcId arc) { return town.graph.arc(arc).road == road; }))
                    users.push_back(index);
            }
            QCOMPARE(usersOf(before, road).trips, users);
        }
    }

    void theMostCriticalRoadIsFound()
    {
        Random random(9);
        for (int round = 0; round < 40; ++round) {
            const Town town(random);
            const std::vector<Trip> trips = town.trips(random, 30);
            const TrafficRun before = town.run({.algorithm = Algorithm::hierarchy}, trips);
            constexpr double cutOff = 5000;
            double worst = 0;
            for (const RoadId road : town.network.roads.ids()) {
                const TrafficRun after =
                    town.run({.algorithm = Algorithm::dijkstra,
                              .edits = {{{road, false}, {.closed = true}}, {{road, true}, {.closed = true}}}},
                             trips);
                double harm = 0;
                for (std::size_t index = 0; index < trips.size(); ++index) {
                    if (const double was = costOf(*before.plan, before.traffic.outcomes[index]);
                        std::isfinite(was))
                        harm += std::min(costOf(*after.plan, after.traffic.outcomes[index]) - was, cutOff);
                }
                worst = std::max(worst, harm);
            }
            const Criticality found = findCriticalRoads(town.network, before, 1, cutOff);
            QVERIFY2(same(found.roads.at(0).harm, worst), told(round, found.roads[0].harm, worst));
        }
    }

    /// Large enough to be dissected.
    void theHierarchyOfACityAgreesWithDijkstra()
    {
        Random random(10);
        Town town(random, 36, 30);
        town.network.rules.turnTimes = {4, 7.5, 20};
        const std::vector<Trip> trips = town.trips(random, 300);
        const TrafficRun run = town.run({.algorithm = Algorithm::hierarchy, .edits = town.edits}, trips);
        QVERIFY(run.plan->hierarchy() && run.traffic.routed > 150);
        QVERIFY(run.traffic.outcomes ==
                town.run({.algorithm = Algorithm::dijkstra, .edits = town.edits}, trips).traffic.outcomes);
    }
};

WAYFRONT_SUITE(StreetsTest)
#include "streets_test.moc"
