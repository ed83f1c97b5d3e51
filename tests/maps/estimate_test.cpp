#include "core/congestion/assignment.h"
#include "core/demand/estimate.h"
#include "harness/osm_text.h"
#include "harness/town.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class EstimateTest : public QObject {
    Q_OBJECT

    static std::vector<Trip> estimate(const Network& network, unsigned threads = 0)
    {
        const Graph graph(network);
        const RoutingPlan plan(network, graph, {.algorithm = Algorithm::hierarchy});
        return estimateTrips(network, plan, findHomes(network, plan.streets()), findGates(network), 1,
                             {.threads = threads});
    }

    static QString gatesOf(const Network& network)
    {
        QStringList gates;
        for (const Gate& gate : findGates(network))
            gates << toQString(network.labels[gate.junction]) + (gate.entering > 0 ? "+" : "") +
                         (gate.leaving > 0 ? "-" : "");
        return gates.join(' ');
    }

private Q_SLOTS:
    void gatesAreWhereMainRoadsLeaveTheMap()
    {
        QCOMPARE(gatesOf(readPath(townFile()).network), "1+- 2+- 3+ 5- 6+ 7-");
        // Neither a side street's end nor a main road that ends in the middle of the town is one.
        QCOMPARE(gatesOf(readPath(townFile(osm::node(8, -0.01, 0) + osm::way(40, "100 8") +
                                           osm::node(9, 0.009, 0.009) +
                                           osm::way(41, "144 9", "highway=secondary")))
                             .network),
                 "1+- 2+- 3+ 5- 6+ 7-");
    }

    void aPeakHourFillsTheMotorwayAndOverfillsNothing()
    {
        for (const Profile profile : {Profile::basic, Profile::car}) {
            const Network town = readPath(townFile(), {.profile = profile}).network;
            const std::vector<Trip> trips = estimate(town);
            for (const Trip& trip : trips) {
                for (const VertexId end : {trip.source, trip.target})
                    QVERIFY(town.labels[end] != "4" && town.labels[end] != "184");
            }
            const Graph graph(town);
            const Assignment traffic = assignTraffic(town, graph, trips, {});
            QCOMPARE(traffic.unassigned, 0.0);
            for (const ArcId arc : graph.arcIds()) {
                const RoadClass roadClass = town.roads[graph.arc(arc).road].roadClass;
                QVERIFY(traffic.loadOf(arc) < 1.1);
                QVERIFY(traffic.volumes[arc] > (roadClass == RoadClass::motorway  ? 1000
                                                : roadClass == RoadClass::primary ? 150
                                                                                  : -1));
            }
            QCOMPARE(estimate(town, 1).back().exactCount, estimate(town, 3).back().exactCount);
        }
    }

    void buildingsTakeThePlaceOfStreetsWhereTheyAreMapped()
    {
        QString blocks;
        for (int block = 0; block < 9; ++block) {
            const int first = 1000 + 4 * block;
            for (int corner = 0; corner < 4; ++corner)
                blocks += osm::node(first + corner, 0.0002 + (corner < 2 ? 0 : 0.0004),
                                    0.0001 + 0.00001 * block + (corner % 3 == 0 ? 0 : 0.0004));
            blocks +=
                osm::way(100 + block,
                         QString("%1 %2 %3 %4 %1").arg(first).arg(first + 1).arg(first + 2).arg(first + 3),
                         block < 8 ? "building=yes" : "building=garages");
        }
        const Network town = readPath(townFile(blocks)).network;
        QCOMPARE(town.buildings.size(), 8U);
        VERIFY_NEAR(town.buildings[0].squareMetres, 44.4 * 44.4, 20);
        const Graph graph(town);
        std::map<std::string, double> trips;
        for (const Home& home : findHomes(town, {town, graph, Rules::all}))
            trips[town.labels[home.junction]] += home.trips;
        VERIFY_NEAR(trips["100"], 8 * 20 / 3.0, 0.01);
        QCOMPARE(trips["101"], 0.0);
        // Half of each of four streets of 222 m.
        VERIFY_NEAR(trips["166"], 40 * 0.444, 0.1);
    }

    void aMapWithNothingToGoOnSaysSo()
    {
        const Network road =
            osm::readMap(osm::grid() + osm::way(1, "1 2 3", "highway=residential,oneway=yes")).network;
        VERIFY_CONTAINS(errorOf([&] { estimate(road); }), "no trips can be estimated");
    }
};

WAYFRONT_SUITE(EstimateTest)
#include "estimate_test.moc"
