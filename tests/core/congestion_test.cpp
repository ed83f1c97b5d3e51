#include "core/congestion/assignment.h"
#include "core/traffic/demand.h"
#include "support/graphs.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class CongestionTest : public QObject {
    Q_OBJECT

    /// The resource of each edge becomes its capacity.
    static Network withCapacities(Network network)
    {
        network.attributes[1].name = capacityAttribute;
        return network;
    }

private Q_SLOTS:
    void closingBraessRoadHelpsEveryone()
    {
        Network network = withCapacities(
            networkOf(4, {{1, 3, 1e-8}, {1, 4, 50}, {3, 2, 50}, {3, 4, 10}, {4, 2, 1e-8}}, true));
        network.attributes.push_back({"b", {1e9, 0.02, 0.02, 0.1, 1e9}});
        network.attributes.push_back({"power", {1, 1, 1, 1, 1}});
        const Graph graph(network);
        const std::vector<Trip> trips{{vertex(1), vertex(2), 6}};
        const Assignment open = assignTraffic(network, graph, trips, {.gap = 1e-12});
        VERIFY_NEAR(open.totals.time, 552, 1e-6);
        VERIFY_NEAR(open.objective, 386, 1e-6);
        VERIFY_NEAR(open.volumes[graph.arcOf(network, {RoadId{3}})], 2, 1e-6);
        VERIFY_NEAR(
            assignTraffic(network, graph, trips, {.edits = {{{RoadId{3}}, {.closed = true}}}}).totals.time,
            498, 1e-4);
    }

    void noDriverCanDoBetter()
    {
        Random random(1);
        for (int round = 0; round < 12; ++round) {
            // The larger ones, with few trips from each source, take their paths from a hierarchy.
            const Network network = withCapacities(round % 2 == 0 ? randomNetwork(random, 15, 45, false)
                                                                  : gridNetwork(random, 13, 13));
            const Graph graph(network);
            std::vector<Trip> trips = randomTrips(graph, 60, 1);
            for (Trip& trip : trips)
                trip.exactCount = 0.1 + 3 * random.unit();
            const Assignment result = assignTraffic(network, graph, trips, {.gap = 1e-9}, {.threads = 1});
            QVERIFY(result.converged);
            QVERIFY(result.volumes ==
                    assignTraffic(network, graph, trips, {.gap = 1e-9}, {.threads = 3}).volumes);

            ArcCosts ticks;
            double paid = 0;
            IdVector<VertexId, double> surplus(graph.vertexCount());
            for (const ArcId id : graph.arcIds()) {
                const Arc& arc = graph.arc(id);
                const double time =
                    network.attributes[0].forward[arc.road] *
                    (1 + 0.15 * std::pow(result.volumes[id] / network.attributes[1].forward[arc.road], 4));
                ticks.push_back(std::llround(time * 1e9));
                paid += time * result.volumes[id];
                surplus[arc.head] += result.volumes[id];
                surplus[arc.tail] -= result.volumes[id];
            }
            double least = 0;
            for (const Trip& trip : trips) {
                least += trip.exactCount *
                         static_cast<double>(boostDistances(graph, ticks, trip.source)[trip.target]) / 1e9;
                surplus[trip.target] -= trip.exactCount;
                surplus[trip.source] += trip.exactCount;
            }
            VERIFY_NEAR(paid / least, 1, 1e-8);
            VERIFY_NEAR(result.totals.time / paid, 1, 1e-12);
            QVERIFY(std::ranges::all_of(surplus, [](double left) { return std::abs(left) < 1e-9; }));
        }
    }

    void zonesTollsAndTripsWithNoRoute()
    {
        Network network = withCapacities(
            networkOf(4, {{2, 1, 1, 1e9}, {1, 3, 1, 1e9}, {2, 3, 5, 1e9}, {2, 3, 6, 1e9}}, true));
        network.attributes.push_back({"toll", {0, 0, 100, 0}});
        network.zoneCount = 1;
        const Graph graph(network);
        const std::vector<Trip> trips{{vertex(2), vertex(3), 10}, {vertex(2), vertex(4), 3}};
        QCOMPARE(assignTraffic(network, graph, trips, {}).totals.time, 50.0);
        const Assignment tolled =
            assignTraffic(network, graph, trips, {.demandScale = 2, .weights = {.toll = 0.02}});
        QCOMPARE(tolled.totals.time, 120.0);
        QCOMPARE(tolled.unassigned, 6.0);
    }

    void capacityComesFromClassAndLanes()
    {
        QCOMPARE(capacityOf({.oneWay = true, .roadClass = RoadClass::motorway}, false), 3800.0);
        const Road street{.roadClass = RoadClass::secondary, .lanes = {2, 0}};
        QCOMPARE(capacityOf(street, false), 1700.0);
        QCOMPARE(capacityOf(street, true), 850.0);
        const Network plain = networkOf(2, {{1, 2, 1, 0}}, false);
        VERIFY_CONTAINS(errorOf([&] { linkTimesOf(plain, Graph(plain), {}, {}); }),
                        "congestion needs capacities");
        VERIFY_CONTAINS(errorOf([&] { linkTimesOf(withCapacities(plain), Graph(plain), {}, {}); }),
                        "a capacity of 0");
    }
};

WAYFRONT_SUITE(CongestionTest)
#include "congestion_test.moc"
