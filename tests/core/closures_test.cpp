#include "core/hierarchy/hierarchy.h"
#include "core/routing/reach.h"
#include "core/traffic/critical.h"
#include "core/traffic/demand.h"
#include "core/traffic/impact.h"
#include "support/day.h"
#include "support/graphs.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class ClosuresTest : public QObject {
    Q_OBJECT

    static constexpr std::array everyAlgorithm{Algorithm::dijkstra,    Algorithm::alt,
                                               Algorithm::adaptiveAlt, Algorithm::hierarchy,
                                               Algorithm::revTree,     Algorithm::exact};

    static void banSomeTurns(Random& random, Network& network)
    {
        const Graph graph(network);
        for (const Arc& from : graph.arcs()) {
            for (const Link link : graph.outgoing()[from.head]) {
                if (random.below(5) == 0)
                    network.rules.bannedTurns.push_back(
                        {{from.road, from.reversed},
                         {graph.arc(link.arc).road, graph.arc(link.arc).reversed}});
            }
        }
    }

    static Edits randomEdits(Random& random, const Network& network, bool mayImprove)
    {
        Edits edits;
        for (std::size_t count = 1 + random.below(3); count > 0; --count) {
            const Carriageway way{toId<RoadId>(random.below(network.roads.size())), random.below(2) == 0};
            const double own = network.attributes[0].forward[way.road];
            edits[way] = random.below(2) == 0 ? CarriagewayEdit{.closed = true}
                                              : CarriagewayEdit{.time = mayImprove ? own / 4 : own + 2.5};
        }
        return edits;
    }

    static bool mayTurn(const Network& network, const Graph& graph, const Edits& edits, const Arc& from,
                        const Arc& to)
    {
        const bool deadEnd = std::ranges::all_of(graph.outgoing()[from.head], [&](Link link) {
            return &graph.arc(link.arc) == &to || isClosed(edits, graph.arc(link.arc));
        });
        return (from.road != to.road || from.reversed == to.reversed || deadEnd) &&
               toIndex(from.head) >= network.zoneCount &&
               std::ranges::none_of(network.rules.bannedTurns, [&](const Turn& turn) {
                   return turn.from == Carriageway{from.road, from.reversed} &&
                          turn.to == Carriageway{to.road, to.reversed};
               });
    }

    /// Bellman and Ford's algorithm over arcs, with no split graph.
    static std::vector<double> bruteForce(const Network& network, const Graph& graph, const Edits& edits,
                                          VertexId source)
    {
        const auto weight = [&](const Arc& arc) {
            const CarriagewayEdit* edit = editOf(edits, arc);
            return edit && edit->closed ? INFINITY
                   : edit && edit->time ? *edit->time
                                        : network.attributes[0].forward[arc.road];
        };
        IdVector<ArcId, double> after(graph.arcCount(), INFINITY);
        for (const Link link : graph.outgoing()[source])
            after[link.arc] = weight(graph.arc(link.arc));
        for (bool changed = true; std::exchange(changed, false);) {
            for (const ArcId from : graph.arcIds()) {
                for (const Link link : graph.outgoing()[graph.arc(from).head]) {
                    if (const double offer = after[from] + weight(graph.arc(link.arc));
                        offer < after[link.arc] &&
                        mayTurn(network, graph, edits, graph.arc(from), graph.arc(link.arc))) {
                        after[link.arc] = offer;
                        changed = true;
                    }
                }
            }
        }
        std::vector<double> costs(graph.vertexCount(), INFINITY);
        for (const ArcId arc : graph.arcIds())
            costs[toIndex(graph.arc(arc).head)] = std::min(costs[toIndex(graph.arc(arc).head)], after[arc]);
        costs[toIndex(source)] = 0;
        return costs;
    }

    static TrafficRun runOf(const Network& network, const Graph& graph, const RoutingOptions& options,
                            std::vector<Trip> trips)
    {
        TrafficRun run{std::make_shared<RoutingPlan>(network, graph, options),
                       std::make_shared<std::vector<Trip>>(std::move(trips))};
        run.traffic = routeAll(*run.plan, *run.trips, {.keepRoutes = true});
        return run;
    }

    static Impact impactOf(const Network& network, const TrafficRun& before, const Edits& edits,
                           unsigned threads = 1)
    {
        RoutingOptions options = before.plan->options();
        options.edits = edits;
        return findImpact(
            network, before,
            std::make_shared<RoutingPlan>(network, before.plan->graph(), options, Task(), before.plan.get()),
            {.threads = threads});
    }

    static Edits closing(RoadId road)
    {
        return {{{road, false}, {.closed = true}}, {{road, true}, {.closed = true}}};
    }

private Q_SLOTS:
    void everyRouterObeysBansZonesAndEdits()
    {
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            Network network = randomNetwork(random, 12, 26, round % 2 == 0, round % 5 == 0 ? 0 : 1);
            banSomeTurns(random, network);
            network.zoneCount = round % 3 == 0 ? 2 : 0;
            const Graph graph(network);
            const Edits edits = randomEdits(random, network, true);
            const auto source = toId<VertexId>(random.below(12));
            const std::vector<double> expected = bruteForce(network, graph, edits, source);
            for (const Algorithm algorithm : everyAlgorithm) {
                const RoutingPlan plan(network, graph,
                                       {.algorithm = algorithm, .landmarks = 3, .edits = edits});
                const auto router = plan.makeRouter({.amounts = {1e6}});
                for (const VertexId target : graph.vertexIds()) {
                    Route route;
                    router->route({source, target}, route);
                    QCOMPARE(route.found() ? plan.cost().toUnits(route.cost) : INFINITY,
                             expected[toIndex(target)]);
                    QVERIFY(!route.found() || (isWalk(graph, route.arcs, source, target) &&
                                               plan.cost().total(route.arcs) == route.cost));
                    for (std::size_t step = 1; step < route.arcs.size(); ++step)
                        QVERIFY(mayTurn(network, graph, edits, graph.arc(route.arcs[step - 1]),
                                        graph.arc(route.arcs[step])));
                }
            }
            const RoutingPlan plan(network, graph, {.algorithm = Algorithm::dijkstra, .edits = edits});
            QVERIFY(findIsochrones(network, plan, {source}).costs == expected);
        }
    }

    void bansCanBeSwitchedOffAndRandomTripsAvoidWhatTheyTrap()
    {
        Network network = networkOf(4, {{1, 2}, {2, 3}, {3, 1}, {2, 4}, {4, 1}}, true);
        network.rules.bannedTurns = {{{RoadId{0}}, {RoadId{3}}}};
        const Graph graph(network);
        const std::vector<Trip> trip{{vertex(1), vertex(4)}};
        QCOMPARE(routeAll({network, graph, {}}, trip).routed, 0U);
        QCOMPARE(routeAll({network, graph, {.rules = Rules::exceptBannedTurns}}, trip).totalCost, 2.0);
        QVERIFY(SearchGraph(network, graph, Rules::all).largestComponent() ==
                std::vector({vertex(1), vertex(2), vertex(3)}));
    }

    void flowOnShortcutsIsTheFlowOfTheRoutes()
    {
        Random random(2);
        Network network = gridNetwork(random, 14, 14);
        banSomeTurns(random, network);
        const Graph graph(network);
        std::vector<Trip> trips = randomTrips(graph, 400, 1);
        trips[7].count = 1000;
        const RoutingPlan plan(network, graph, {.algorithm = Algorithm::hierarchy});
        QVERIFY(plan.hierarchy());
        const Traffic packed = routeAll(plan, trips, {}, {.threads = 3});
        const KeptRoutes routes = routeAll(plan, trips, {.keepRoutes = true}, {.threads = 1}).routes;
        Flow flow(graph.arcCount());
        for (std::size_t trip = 0; trip < trips.size(); ++trip) {
            for (const ArcId arc : routes[trip])
                flow[arc] += trips[trip].count;
        }
        QVERIFY(packed.flow == flow);
        QVERIFY(packed.outcomes ==
                routeAll({network, graph, {.algorithm = Algorithm::dijkstra}}, trips).outcomes);
    }

    void altStandsInOnATangledGraph()
    {
        Random random(3);
        const Network network = randomNetwork(random, 2500, 20'000, false);
        const Graph graph(network);
        const RoutingPlan plan(network, graph, {.algorithm = Algorithm::hierarchy, .landmarks = 1});
        QVERIFY(!plan.hierarchy() && plan.options().algorithm == Algorithm::alt);
        const std::vector<Trip> trip{{vertex(1), vertex(2)}};
        QCOMPARE(routeAll(plan, trip).outcomes[0].cost,
                 boostDistances(graph, plan.cost().costs, vertex(1))[vertex(2)]);
    }

    void anUpdateIsAFreshRun()
    {
        Random random(4);
        for (int round = 0; round < 80; ++round) {
            Network network = randomNetwork(random, 25, 45, false);
            banSomeTurns(random, network);
            const Graph graph(network);
            std::vector<Trip> trips = randomTrips(graph, 60, 1);
            trips[0].count = 5;
            RoutingOptions options{.algorithm = round % 2 == 0 ? Algorithm::hierarchy : Algorithm::alt,
                                   .landmarks = 2};
            if (round % 4 == 1 || round % 8 == 2) {
                options.speeds = randomSpeeds(random, network.roads.size());
                departAt(trips, random.unit() * secondsPerDay);
            }
            options.edits = round % 3 == 0 ? randomEdits(random, network, false) : Edits();
            const TrafficRun before = runOf(network, graph, options, trips);
            options.edits = randomEdits(random, network, round % 5 == 0);
            const Impact impact = impactOf(network, before, options.edits, 3);
            options.algorithm = Algorithm::dijkstra;
            const Traffic fresh = routeAll({network, graph, options}, trips);
            QVERIFY(impact.after.traffic.outcomes == fresh.outcomes);
            QCOMPARE(impact.after.traffic.routed, before.traffic.routed - impact.cutOff + impact.connected);

            Flow flow(graph.arcCount());
            std::uint64_t rerouted = 0;
            for (std::size_t trip = 0; trip < trips.size(); ++trip) {
                const std::vector<ArcId> old = before.traffic.routes[trip];
                const std::vector<ArcId> arcs = impact.routeOf(trip, before);
                rerouted += arcs != old && !arcs.empty() && !old.empty() ? trips[trip].count : 0;
                for (const ArcId arc : arcs) {
                    QVERIFY(!isClosed(options.edits, graph.arc(arc)));
                    flow[arc] += trips[trip].count;
                }
            }
            QVERIFY(impact.after.traffic.flow == flow);
            QCOMPARE(impact.rerouted, rerouted);
        }
    }

    void closingAnUnusedRoadChangesNothing()
    {
        Random random(5);
        // Few weights, so that there are many ties to be broken the other way.
        const Network network = gridNetwork(random, 7, 7, 11);
        const Graph graph(network);
        for (const Algorithm algorithm : everyAlgorithm) {
            const TrafficRun before =
                runOf(network, graph, {.algorithm = algorithm}, randomTrips(graph, 12, 1));
            int tried = 0;
            for (const RoadId road : network.roads.ids()) {
                if (std::ranges::any_of(graph.arcsOf(network, road),
                                        [&](ArcId arc) { return before.traffic.flow[arc] > 0; }))
                    continue;
                const Impact impact = impactOf(network, before, closing(road));
                QVERIFY(impact.changes.empty() && impact.after.traffic.flow == before.traffic.flow);
                QCOMPARE(impact.after.traffic.totalCost, before.traffic.totalCost);
                QCOMPARE(impact.after.traffic.settled, 0U);
                ++tried;
            }
            QVERIFY(tried > 5);
        }
    }

    void totalsPlacesAndDelays()
    {
        const Network network = networkOf(5, {{1, 2, 1}, {2, 3, 1}, {1, 3, 9}, {3, 4, 1}, {4, 5, 1}}, false);
        const Graph graph(network);
        const TrafficRun before =
            runOf(network, graph, {.algorithm = Algorithm::hierarchy},
                  {{vertex(1), vertex(3), 10}, {vertex(2), vertex(1), 2}, {vertex(3), vertex(5), 4}});
        Edits edits = closing(RoadId{0});
        edits.merge(closing(RoadId{3}));
        const Impact impact = impactOf(network, before, edits);
        QCOMPARE(impact.rerouted, 12U);
        QCOMPARE(impact.cutOff, 4U);
        QCOMPARE(impact.extraCost, 10 * 7 + 2 * 9);
        QVERIFY(placesCutOff(*before.plan, *impact.after.plan) == std::vector({vertex(4), vertex(5)}));
        const std::vector<DelayBin> bins = binDelays(impact, 1);
        QCOMPARE(bins.size(), 5U);
        QVERIFY(bins[3].from == 6 && bins[3].travellers == 10 && bins[4].travellers == 2);
    }

    void aRoadClosedForSomeHoursIsWaitedForOrDrivenRound()
    {
        const Network network = networkOf(3, {{1, 2, 100}, {1, 3, 400}, {3, 2, 400}}, false);
        const Graph graph(network);
        const auto speeds = std::make_shared<Speeds>(
            Speeds{{DayProfile()}, IdVector<RoadId, std::array<std::uint32_t, 2>>(3)});
        const Edits edits{{{RoadId{0}, false}, {.closedHours = {{23 * 3600, 3600}, {7 * 3600, 9 * 3600}}}}};
        for (const Algorithm algorithm : everyAlgorithm) {
            const RoutingPlan plan(network, graph,
                                   {.algorithm = algorithm, .speeds = speeds, .edits = edits});
            const auto costAt = [&](double departure) {
                return routeAll(plan,
                                std::vector<Trip>{
                                    {.source = vertex(1), .target = vertex(2), .departure = departure}},
                                {.limits = {.slack = 9}})
                    .totalCost;
            };
            QCOMPARE(costAt(7 * 3600 - 1), 100.0);
            QCOMPARE(costAt(7 * 3600), 800.0);
            QCOMPARE(costAt(9 * 3600 - 60), 160.0);
            QCOMPARE(costAt(24 * 3600 - 60), 800.0);
            QCOMPARE(costAt(3600 - 5), 105.0);
            QCOMPARE(costAt(Trip::unset), 100.0);
        }
    }

    void criticalRoadsAreThoseThatBruteForceFinds()
    {
        Random random(6);
        for (int round = 0; round < 12; ++round) {
            Network network = round % 3 == 0   ? randomNetwork(random, 150, 330, true)
                              : round % 3 == 1 ? randomNetwork(random, 140, 170, false)
                                               : gridNetwork(random, 11, 11);
            if (round % 2 == 0)
                banSomeTurns(random, network);
            const Graph graph(network);
            const TrafficRun run =
                runOf(network, graph, {.algorithm = Algorithm::hierarchy}, randomTrips(graph, 40, 1));
            const Criticality found = findCriticalRoads(
                network, run, 6, round < 6 ? std::optional(3.0) : std::nullopt, {.threads = 2});
            std::vector<double> harms;
            for (const RoadId road : network.roads.ids()) {
                const Traffic after =
                    routeAll({network, graph, {.algorithm = Algorithm::dijkstra, .edits = closing(road)}},
                             *run.trips, {}, {.threads = 1});
                double& harm = harms.emplace_back();
                for (std::size_t trip = 0; trip < after.outcomes.size(); ++trip) {
                    if (const TripOutcome& was = run.traffic.outcomes[trip]; was.status == RouteStatus::found)
                        harm += after.outcomes[trip].status == RouteStatus::found
                                    ? static_cast<double>(after.outcomes[trip].cost - was.cost)
                                    : found.cutOffCost;
                }
            }
            QCOMPARE(found.roads.size(), 6U);
            for (const CriticalRoad& road : found.roads)
                QCOMPARE(road.harm, harms[toIndex(road.road)]);
            std::ranges::sort(harms, std::greater());
            for (std::size_t rank = 0; rank < 6; ++rank)
                QCOMPARE(found.roads[rank].harm, harms[rank]);
        }
    }
};

WAYFRONT_SUITE(ClosuresTest)
#include "closures_test.moc"
