#include "core/graph/components.h"
#include "core/routing/ada_heuris.h"
#include "core/routing/shortest.h"
#include "core/traffic/analysis.h"
#include "core/traffic/demand.h"
#include "support/day.h"
#include "support/graphs.h"
#include "support/suite.h"

#include <set>

using namespace wayfront;
using namespace wayfront::test;

class TrafficTest : public QObject {
    Q_OBJECT

    static constexpr std::array allAlgorithms{Algorithm::dijkstra, Algorithm::alt, Algorithm::adaptiveAlt,
                                              Algorithm::revTree, Algorithm::exact};

private Q_SLOTS:
    void tiesBreakAlikeWithAnyThreads()
    {
        Random random(7);
        const Network network = gridNetwork(random, 16, 16, 11);
        const Graph graph(network);
        const std::vector<Trip> trips = randomTrips(graph, 300, 1);
        const Traffic dijkstra = routeAll({network, graph, {.algorithm = Algorithm::dijkstra}}, trips);
        for (const Algorithm algorithm : allAlgorithms) {
            const auto runWith = [&](unsigned threads) {
                return routeAll({network, graph, {.algorithm = algorithm}, {.threads = threads}}, trips, {},
                                {.threads = threads});
            };
            const Traffic alone = runWith(1);
            const Traffic shared = runWith(5);
            QVERIFY(alone.flow == shared.flow && alone.outcomes == shared.outcomes &&
                    alone.placings == shared.placings);
            QCOMPARE(alone.settled, shared.settled);
            QVERIFY(takesLimits(algorithm) || alone.flow == dijkstra.flow);
            QVERIFY(algorithm != Algorithm::alt || 2 * alone.settled < dijkstra.settled);
        }
    }

    void flowAccountsForEveryTraveller()
    {
        const Network network = networkOf(4, {{1, 2, 2}, {2, 3, 3}, {1, 3, 9}}, true);
        const Graph graph(network);
        const std::vector<Trip> trips{{vertex(1), vertex(3), 10},
                                      {vertex(2), vertex(3)},
                                      {vertex(1), vertex(4), 5},
                                      {vertex(2), vertex(2)}};
        const Traffic traffic = routeAll({network, graph, {}}, trips);
        QCOMPARE(traffic.trips, 17U);
        QCOMPARE(traffic.routed, 12U);
        QCOMPARE(traffic.totalCost, 53.0);
        QCOMPARE(traffic.unrouted(), std::vector<std::size_t>{2});
        QVERIFY(std::ranges::equal(traffic.flow, std::vector<std::uint64_t>{10, 0, 11}));
    }

    void randomTripsStayInTheLargestStrongComponent()
    {
        const Graph graph(networkOf(5, {{1, 2}, {2, 3}, {3, 4}, {4, 2}, {4, 5}}, true));
        std::set<std::pair<VertexId, VertexId>> pairs;
        for (const Trip& trip : randomTrips(graph, 200, 9)) {
            QVERIFY(trip.source != trip.target);
            QVERIFY(std::min(trip.source, trip.target) >= vertex(2) &&
                    std::max(trip.source, trip.target) <= vertex(4));
            pairs.emplace(trip.source, trip.target);
        }
        QCOMPARE(pairs.size(), 6U);
        VERIFY_CONTAINS(errorOf([] { randomTrips(Graph(networkOf(2, {{1, 2}}, true)), 1, 1); }),
                        "reach each other");
    }

    void tripsRunBetweenTheirAreas()
    {
        const Graph graph(networkOf(4, {{1, 2}, {2, 3}, {3, 4}}, false));
        const IdVector<VertexId, Point> places{{0, 0}, {1, 0}, {2, 0}, {3, 0}};
        // A notch leaves the second vertex out, though it is inside the bounding box.
        const std::vector<Point> notched{{-1, -1}, {2.5, -1}, {2.5, 1}, {1, -0.5}, {-1, 1}};
        const std::vector<Point> last{{2.8, -1}, {4, 0}, {2.8, 1}};
        std::set<VertexId> sources;
        for (const Trip& trip :
             tripsBetween(strongComponents(graph).largest(), places, notched, last, 50, 1)) {
            sources.insert(trip.source);
            QVERIFY(trip.target == vertex(4));
        }
        QVERIFY(sources == std::set({vertex(1), vertex(3)}));
        VERIFY_CONTAINS(
            errorOf([&] { tripsBetween(strongComponents(graph).largest(), places, last, last, 1, 1); }),
            "one and the same vertex");
        VERIFY_CONTAINS(errorOf([&] {
                            tripsBetween(strongComponents(graph).largest(), places, {},
                                         std::vector<Point>{{9, 9}, {9, 8}, {8, 8}}, 1, 1);
                        }),
                        "destinations holds no vertex");
    }

    void adaHeurisMovesItsWorstLandmarkToTheEdgeOfTheSearch()
    {
        // On a path, a search from 4 to 6 labels 3 and 7 without settling them.
        const Network network =
            networkOf(9, {{1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {7, 8}, {8, 9}}, false);
        const Graph graph(network);
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            const RoutingPlan plan(network, graph,
                                   {.algorithm = Algorithm::adaptiveAlt, .landmarks = 2, .seed = seed});
            AdaHeuris adaptive(plan);
            QVERIFY(!adaptive.moveWorstLandmark({}));

            struct Watcher : SearchObserver {
                const Landmarks& landmarks;
                std::array<int, 2> points{};
                std::set<VertexId> space;
                void labelled(VertexId at, ArcId /*by*/)
                {
                    ++points[landmarks.bestLandmark(at, vertex(6))];
                    space.insert(at);
                }
                void settled(VertexId at, ArcId /*by*/) { space.erase(at); }
            } watcher{{}, *plan.landmarks()};
            Route route;
            ShortestSolver(plan, plan.landmarks()).solve({vertex(4), vertex(6)}, route, watcher);
            adaptive.makeRouter()->route({vertex(4), vertex(6)}, route);
            adaptive.moveWorstLandmark({});

            const std::size_t worst = watcher.points[1] < watcher.points[0] ? 1 : 0;
            const VertexId kept = plan.landmarks()->vertices()[1 - worst];
            const auto hopsFromKept = [kept](VertexId at) {
                return std::abs(static_cast<int>(toIndex(at)) - static_cast<int>(toIndex(kept)));
            };
            QVERIFY(adaptive.landmarks().vertices()[1 - worst] == kept);
            QVERIFY(adaptive.landmarks().vertices()[worst] ==
                    *std::ranges::max_element(watcher.space, {}, hopsFromKept));
        }
    }

    void adaHeurisTellsOfEachMove()
    {
        Random random(3);
        const Network network = gridNetwork(random, 40, 40);
        const Graph graph(network);
        std::vector<std::size_t> toldAt;
        const BatchOptions options{
            .onLandmarks = [&](const LandmarkPlacing& placing) { toldAt.push_back(placing.tripsDone); }};
        const Traffic traffic = routeAll({network, graph, {.algorithm = Algorithm::adaptiveAlt}},
                                         randomTrips(graph, 90, 1), options);
        QCOMPARE(toldAt, std::vector<std::size_t>({0, 30, 60}));
        QCOMPARE(traffic.landmarkMoves(), 2U);
    }

    void aRoadsUsersAddUpToItsFlow()
    {
        Random random(4);
        const Network network = gridNetwork(random, 6, 6, 12);
        const Graph graph(network);
        for (const Algorithm algorithm : allAlgorithms) {
            for (const bool timed : {false, true}) {
                auto trips = std::make_shared<std::vector<Trip>>(randomTrips(graph, 80, 1));
                if (timed)
                    departAt(*trips, 30'000);
                const auto plan = std::make_shared<RoutingPlan>(
                    network, graph,
                    RoutingOptions{.algorithm = algorithm,
                                   .speeds = timed ? randomSpeeds(random, network.roads.size()) : nullptr});
                const TrafficRun run{plan, trips, {}, routeAll(*plan, *trips)};
                for (const RoadId road : network.roads.ids()) {
                    const std::vector<ArcId> arcs = graph.arcsOf(network, road);
                    const RoadUsers users = usersOf(run, road, {.threads = 1});
                    QCOMPARE(users.trips.size(), run.traffic.flow[arcs[0]] + run.traffic.flow[arcs[1]]);
                    QCOMPARE(users.flow[arcs[1]], run.traffic.flow[arcs[1]]);
                }
            }
        }
    }

    void streetsAreRankedByTheirBusiestPiece()
    {
        Network network = networkOf(5, {{1, 2}, {2, 3}, {3, 4}, {4, 5}}, true);
        network.names.emplace_back("High Street");
        network.roads[RoadId{0}].name = network.roads[RoadId{2}].name = 1;
        const Graph graph(network);
        const Flow first{3, 5, 8, 0};
        const Flow second{3, 9, 1, 0};
        const StreetRanking alone = rankStreets(network, graph, {&first});
        QCOMPARE(alone.streets.size(), 2U);
        QVERIFY(alone.streets[0].arc == ArcId{2} && alone.placeOf[RoadId{0}] == 0 &&
                alone.placeOf[RoadId{3}] >= 2);
        QCOMPARE(rankStreets(network, graph, {&first, &second}).streets[0].counts,
                 std::vector<std::uint64_t>({5, 9}));
        QVERIFY(
            std::ranges::equal(findTrunkRoads(network, graph, first, second),
                               std::array{BusyIn::neither, BusyIn::second, BusyIn::first, BusyIn::neither}));
        QVERIFY(findTrunkRoads(network, graph, first, first)[RoadId{2}] == BusyIn::both);
    }

    void aBatchReportsProgressAndStops()
    {
        Random random(8);
        const Network network = gridNetwork(random, 10, 10);
        const Graph graph(network);
        for (const Algorithm algorithm : allAlgorithms) {
            std::stop_source stop;
            double reported = 0;
            const auto stopHalfway = [&](double share) {
                reported = share;
                if (share >= 0.5)
                    stop.request_stop();
            };
            QVERIFY_THROWS_EXCEPTION(Cancelled, routeAll({network, graph, {.algorithm = algorithm}},
                                                         randomTrips(graph, 1000, 1), {},
                                                         {stop.get_token(), stopHalfway, 1}));
            VERIFY_NEAR(reported, 0.5, 0.01);
        }
    }
};

WAYFRONT_SUITE(TrafficTest)
#include "traffic_test.moc"
