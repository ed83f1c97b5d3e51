#include "core/routing/reach.h"
#include "core/traffic/batch.h"
#include "core/traffic/demand.h"
#include "support/day.h"
#include "support/graphs.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class TimeDependenceTest : public QObject {
    Q_OBJECT

    /// Bellman and Ford's method, which needs nothing but FIFO.
    static IdVector<VertexId, long double> earliestArrivals(const Network& network, const Graph& graph,
                                                            const Speeds& speeds, const Trip& trip)
    {
        IdVector<VertexId, long double> arrivals(graph.vertexCount(), INFINITY);
        arrivals[trip.source] = trip.departure;
        for (std::size_t round = 0; round < graph.vertexCount(); ++round) {
            for (const ArcId id : graph.arcIds()) {
                const Arc& arc = graph.arc(id);
                if (std::isfinite(arrivals[arc.tail]))
                    arrivals[arc.head] = std::min(arrivals[arc.head],
                                                  drive(speeds.of(arc.road, arc.reversed), arrivals[arc.tail],
                                                        network.attributes[0].forward[arc.road]));
            }
        }
        return arrivals;
    }

    static double secondsOnOneRoad(double freeFlow, const std::vector<SpeedStep>& steps, double departure)
    {
        const Network network = networkOf(2, {{1, 2, freeFlow}}, true);
        const Graph graph(network);
        const auto speeds = std::make_shared<Speeds>(Speeds{{DayProfile(steps)}, {{0, 0}}});
        return routeAll({network, graph, {.speeds = speeds}},
                        std::array{Trip{.source = vertex(1), .target = vertex(2), .departure = departure}})
            .totalCost;
    }

private Q_SLOTS:
    void speedChangesOnTheRoad()
    {
        // Ten minutes at half speed cover half the road. At the speed of entry it would take twenty.
        QCOMPARE(secondsOnOneRoad(600, {{7 * 3600, 0.5}, {8 * 3600, 1}}, 8 * 3600 - 600), 900.0);
        QCOMPARE(secondsOnOneRoad(600, {{6 * 3600, 1}, {22 * 3600, 2}}, 3600), 300.0);
        QCOMPARE(secondsOnOneRoad(600, {{0, 0.25}, {12 * 3600, 1}}, secondsPerDay - 100), 2100.0);
        QCOMPARE(secondsOnOneRoad(10 * 64800 + 50, {{0, 0.5}, {12 * 3600, 1}}, 0),
                 10 * secondsPerDay + 100.0);
    }

    void leavingLaterNeverArrivesEarlier()
    {
        Random random(1);
        for (int trial = 0; trial < 30; ++trial) {
            const Network network = randomNetwork(random, 5, 12, true, 0, trial % 2 == 0 ? 900 : 400'000);
            const Graph graph(network);
            const auto speeds = randomSpeeds(random, 12);
            const TravelTimes times(graph, metricOf(network, graph, "weight"), *speeds);
            for (const ArcId arc : graph.arcIds()) {
                // Rounding could break it only tick by tick, around an entry or an exit at the start of a
                // step.
                for (const SpeedStep& step : speeds->profiles[times.profileOf(arc)].steps()) {
                    const Cost boundary = times.ticksAt(step.start + 100.0 * secondsPerDay);
                    Cost exitsThere = 0;
                    for (Cost stride = Cost{1} << 55; stride > 0; stride /= 2)
                        exitsThere += times.arrival(arc, exitsThere + stride) <= boundary ? stride : 0;
                    for (const Cost around : {boundary, exitsThere}) {
                        for (Cost entry = around - 4; entry < around + 4; ++entry)
                            QVERIFY(entry <= times.arrival(arc, entry) &&
                                    times.arrival(arc, entry) <= times.arrival(arc, entry + 1));
                    }
                }
            }
        }
    }

    void thePaceClockNeverRunsBehindTheBounds()
    {
        Random random(2);
        for (int trial = 0; trial < 30; ++trial) {
            const Network network = randomNetwork(random, 5, 12, true, 0, trial % 2 == 0 ? 3 : 9000);
            const Graph graph(network);
            const auto speeds = randomSpeeds(random, 12);
            const TravelTimes times(graph, metricOf(network, graph, "weight"), *speeds);
            const double around = random.unit() * secondsPerDay;
            const PaceClock clock(times, *speeds, {around, around});
            for (int sample = 0; sample < 2000; ++sample) {
                const auto arc = toId<ArcId>(random.below(12));
                const Cost entry = times.ticksAt(random.unit() * 3 * secondsPerDay);
                QVERIFY(clock.reading(times.arrival(arc, entry)) - clock.reading(entry) >=
                        clock.leastCosts()[arc]);
                QVERIFY(clock.freeFlowReading(entry + times.freeFlow().costs[arc]) -
                            clock.freeFlowReading(entry) >=
                        clock.leastCosts()[arc]);
            }
        }
    }

    void everyAlgorithmGivesTheSameExactArrivals()
    {
        Random random(3);
        for (int trial = 0; trial < 40; ++trial) {
            const std::size_t size = 2 + random.below(20);
            const Network network = randomNetwork(random, size, 3 * size, trial % 2 == 0, 0, 5000);
            const Graph graph(network);
            RoutingOptions options{.algorithm = Algorithm::dijkstra,
                                   .landmarks = 3,
                                   .period = 5,
                                   .speeds = randomSpeeds(random, 3 * size),
                                   .departures = {28800, 28800}};
            std::vector<Trip> trips(40);
            for (Trip& trip : trips)
                trip = {.source = toId<VertexId>(random.below(size)),
                        .target = toId<VertexId>(random.below(size)),
                        .departure =
                            random.below(8) == 0 ? Trip::unset : std::floor(random.unit() * secondsPerDay)};

            const RoutingPlan dijkstra(network, graph, options);
            const Traffic reference = routeAll(dijkstra, trips);
            for (std::size_t index = 0; index < 8; ++index) {
                if (!trips[index].timed())
                    continue;
                const auto expected = static_cast<double>(
                    earliestArrivals(network, graph, *options.speeds, trips[index])[trips[index].target] -
                    trips[index].departure);
                QCOMPARE(reference.outcomes[index].status == RouteStatus::found, std::isfinite(expected));
                if (std::isfinite(expected))
                    VERIFY_NEAR(dijkstra.cost().toUnits(reference.outcomes[index].cost), expected, 1e-6);
            }
            for (const Algorithm algorithm : {Algorithm::alt, Algorithm::adaptiveAlt}) {
                for (const LowerBounds bounds :
                     {LowerBounds::tight, LowerBounds::leastTime, LowerBounds::topSpeed}) {
                    options.algorithm = algorithm;
                    options.bounds = bounds;
                    QVERIFY(routeAll({network, graph, options, {.threads = 1}}, trips).outcomes ==
                            reference.outcomes);
                }
            }
        }
    }

    void tightBoundsSearchLessAtTheRushHour()
    {
        Random random(4);
        const Network network = gridNetwork(random, 30, 30);
        const Graph graph(network);
        std::vector<Trip> trips = randomTrips(graph, 100, 1);
        departAt(trips, 8 * 3600);
        RoutingOptions options{.speeds = std::make_shared<Speeds>(illustrativeSpeeds(network)),
                               .departures = *departuresOf(trips)};
        const Traffic tight = routeAll({network, graph, options}, trips);
        options.bounds = LowerBounds::leastTime;
        const Traffic loose = routeAll({network, graph, options}, trips);
        QVERIFY(tight.flow == loose.flow);
        QVERIFY(2 * tight.settled < loose.settled);
    }

    void theIllustrativeDayIsFreeAtNightAndSlowAtThePeaks()
    {
        const Network network = networkOf(2, {{1, 2, 10}}, true);
        const Graph graph(network);
        const RoutingPlan plan(network, graph,
                               {.speeds = std::make_shared<Speeds>(illustrativeSpeeds(network))});
        const auto day = costByDeparture(plan, {vertex(1), vertex(2)});
        QCOMPARE(day.size(), 97U);
        QCOMPARE(day[12], std::pair(3 * 3600.0, 10.0));
        VERIFY_NEAR(day[32].second, 10 / 0.62, 1e-8);
        QVERIFY(costByDeparture(plan, {vertex(2), vertex(1)}).empty());
    }

    void isochronesBandVerticesAndWholeRoads()
    {
        const Network network = networkOf(5, {{1, 2, 0.3}, {2, 3, 0.6}, {1, 3, 5}, {3, 4, 0.1}}, true);
        const Graph graph(network);
        const Isochrones found = findIsochrones(network, {network, graph, {.algorithm = Algorithm::dijkstra}},
                                                {vertex(1)}, 0.3, 3);
        QCOMPARE(found.reached(), std::vector<std::size_t>({2, 2, 3}));
        QVERIFY(std::ranges::equal(found.bandOfRoad, std::array{0, 2, 3, 3}));
        QVERIFY(std::isinf(found.costs[vertex(5)]));
    }
};

WAYFRONT_SUITE(TimeDependenceTest)
#include "time_dependence_test.moc"
