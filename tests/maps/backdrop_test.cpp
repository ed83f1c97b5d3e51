#include "core/graph/outlines.h"
#include "core/support/random.h"
#include "harness/osm_text.h"
#include "harness/town.h"
#include "maps/osm/sea.h"
#include "support/ground.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;
using namespace wayfront::test::osm;

class BackdropTest : public QObject {
    Q_OBJECT

    using Lines = std::vector<std::vector<Point>>;

    static bool isSea(const Lines& coasts, Point place)
    {
        Polylines rings;
        for (const std::vector<Point>& ring : seaBeside(coasts, {{-1, -1}, {1, 1}}))
            rings.add(ring);
        return isFilled(rings, place);
    }

    /// The town lies between 0 and 0.016 degrees. This runs east along its south side, in two ways.
    static QString southCoast(const QString& first = "901 902", const QString& second = "902 903")
    {
        return node(901, -0.001, -0.02) + node(902, -0.002, 0.008) + node(903, -0.001, 0.04) +
               way(902, second, "natural=coastline") + way(901, first, "natural=coastline");
    }

private Q_SLOTS:
    void theSeaLiesToTheRightOfAStraightCoastAtAnyAngle()
    {
        Random random(18);
        const auto between = [&random](double most) {
            return most * (static_cast<double>(random.below(2001)) / 1000 - 1);
        };
        for (int round = 0; round < 300; ++round) {
            const double angle = between(std::numbers::pi);
            const Point along{std::cos(angle), std::sin(angle)};
            const Point through{between(0.7), between(0.7)};
            std::vector<Point> coast;
            for (int step = -300; step <= 300; ++step)
                coast.push_back(through + along * (step / 100.0));
            for (int sample = 0; sample < 20; ++sample) {
                const Point place{between(0.97), between(0.97)};
                if (const double side = cross(along, place - through); std::abs(side) > 0.02)
                    QCOMPARE(isSea({coast}, place), side < 0);
            }
        }
    }

    void openSeaGoesOnBeyondTheFrameButARiverDoesNot()
    {
        // An estuary that opens to the south, with its river leaving to the north.
        const Lines banks{{{-2, -0.5}, {-1.1, -0.5}, {-0.1, -0.5}, {-0.1, 0.9}, {-0.1, 1.1}, {-0.9, 1.6}},
                          {{0.9, 1.6}, {0.1, 1.1}, {0.1, 0.9}, {0.1, -0.5}, {1.1, -0.5}, {2, -0.5}}};
        for (const Point wet : {Point{0, 0.5}, {0.8, -0.8}, {0, -3}, {-1.8, -0.7}})
            QVERIFY(isSea(banks, wet));
        for (const Point dry : {Point{0.5, 0.5}, {-0.5, 0}, {0, 1.5}, {-1.8, 0}})
            QVERIFY(!isSea(banks, dry));
    }

    void islandsAreDry()
    {
        const std::vector<Point> island{{0.4, -0.8}, {0.6, -0.8}, {0.6, -0.6}, {0.4, -0.6}, {0.4, -0.8}};
        QVERIFY(!isSea({island}, {0.5, -0.7}) && isSea({island}, {0, 0}));
        const Lines offTheCoast{{{-2, 0}, {0, 0}, {2, 0}}, island};
        QVERIFY(!isSea(offTheCoast, {0.5, -0.7}) && isSea(offTheCoast, {0, -0.7}) &&
                !isSea(offTheCoast, {0, 0.5}));
    }

    void aCoastOfSeveralWaysIsFilled()
    {
        const Read read = readPath(townFile(southCoast()));
        const Polylines& sea = read.network.backdrop->of(Ground::sea);
        QVERIFY(isFilled(sea, {0.008, -0.005}) && !isFilled(sea, {0.008, 0.008}));
        QVERIFY(!read.warnings.contains("coastline"));
    }

    void aCoastThatWouldFloodTheTownIsOnlyALine()
    {
        const Read read = readPath(townFile(southCoast("902 901", "903 902")));
        QVERIFY(read.network.backdrop->of(Ground::sea).empty());
        QCOMPARE(read.network.backdrop->of(LineKind::shore).size(), 2U);
        VERIFY_CONTAINS(read.warnings, "runs the wrong way");
    }

    void tagsBecomeAreasLinesAndNames()
    {
        const Read read = readMap(
            grid({{5, "place=suburb,name=Middle"}, {9, "place=locality,name=Nowhere"}}) + way(1, "1 2") +
            way(2, "1 2 5 4 1", "leisure=park,name=Green") + way(3, "7 8 9", "railway=rail,bridge=yes") +
            way(4, "1 3 9", "") + way(5, "1 7 9", "") + way(6, "2 5", "waterway=river,name=Flow") +
            way(7, "5 8", "waterway=river,name=Flow") + way(8, "4 5 8 7 4", "building=shed") +
            way(9, "5 6 9 8 5", "building=house") + way(10, "2 3 77 6 5 2", "landuse=residential") +
            way(11, "4 6", "waterway=river,tunnel=culvert") +
            "<relation id='1'><member type='way' ref='4' role='outer'/><member type='way' ref='5' "
            "role='outer'/><tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation>");
        const Backdrop& backdrop = *read.network.backdrop;
        QCOMPARE(backdrop.of(Ground::water)[0].size(), 5U);
        QCOMPARE(backdrop.of(Ground::green).size(), 1U);
        QVERIFY(isFilled(backdrop.of(Ground::housing), {0.0015, 0.0005}));
        QCOMPARE(backdrop.of(LineKind::railwayBridge).size(), 1U);
        QCOMPARE(backdrop.of(LineKind::river).size(), 2U);
        // A shed is drawn, but no one lives in it.
        QCOMPARE(backdrop.of(Ground::building).size(), 2U);
        QCOMPARE(read.network.buildings.size(), 1U);
        QStringList names;
        for (const PlaceName& name : backdrop.names)
            names << QString("%1 %2 %3")
                         .arg(toQString(name.text))
                         .arg(name.place.size())
                         .arg(qRound(name.metresAcross));
        QCOMPARE(names.join(", "), "Middle 1 0, Green 1 111, Flow 3 0");
    }

    void roadsKnowTheirLevel()
    {
        const Read read = readMap(grid() + way(1, "1 2", "highway=primary,bridge=yes") +
                                  way(2, "2 3", "highway=primary,bridge=viaduct,layer=2") +
                                  way(3, "3 6", "highway=primary,tunnel=yes,layer=-3") +
                                  way(4, "6 9", "highway=primary,tunnel=building_passage") +
                                  way(5, "9 8", "highway=primary,bridge=yes,layer=1e99"));
        std::vector<int> levels;
        for (const Road& road : read.network.roads)
            levels.push_back(road.level);
        QCOMPARE(levels, std::vector({1, 2, -1, 0, 1}));
    }

    void aNameLiesInsideACrescent()
    {
        const Lines crescent{{{0, 0}, {4, 0}, {4, 1}, {1, 1}, {1, 3}, {4, 3}, {4, 4}, {0, 4}, {0, 0}}};
        QVERIFY(encloses(crescent[0], pointInside(crescent)));
        VERIFY_NEAR(twiceSignedArea(clippedRing(crescent[0], {{0.5, -1}, {2, 2}})), 2 * 2.0, 1e-9);
        QVERIFY(clippedRing(crescent[0], {{5, 5}, {6, 6}}).empty());
    }

    void onlyBridgesAndTunnelsCrossGothenburgsRiver()
    {
        const Network network = readPath("sample:gothenburg").network;
        QVERIFY(network.backdrop->schematic);
        QSet<QString> crossing;
        for (const RoadId road : network.roads.ids()) {
            const auto shape = network.shapes[toIndex(road)];
            for (std::size_t end = 1; end < shape.size(); ++end) {
                if (!isFilled(network.backdrop->of(Ground::water), (shape[end - 1] + shape[end]) * 0.5))
                    continue;
                QVERIFY2(network.roads[road].level != 0, network.roadLabels[road].c_str());
                crossing << toQString(network.nameOf(road));
            }
        }
        QVERIFY(crossing.contains("Älvsborgsbron") && crossing.contains("Götaälvbron"));
    }
};

WAYFRONT_SUITE(BackdropTest)
#include "backdrop_test.moc"
