#include "harness/files.h"
#include "harness/osm_text.h"
#include "maps/geo/earth.h"
#include "maps/geo/vertex_finder.h"
#include "maps/roads/speed_limits.h"
#include "support/suite.h"

#include <zlib.h>

using namespace wayfront;
using namespace wayfront::test;
using namespace wayfront::test::osm;

class OsmTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void lanesAreSharedBetweenTheDirections()
    {
        const auto lanesOf = [](const QString& tags) {
            const auto lanes =
                readMap(grid() + way(1, "1 2", "highway=primary," + tags)).network.roads.front().lanes;
            return QString("%1/%2").arg(lanes[0]).arg(lanes[1]);
        };
        QCOMPARE(lanesOf("lanes=4"), "2/2");
        QCOMPARE(lanesOf("lanes=3,lanes:backward=1"), "2/1");
        QCOMPARE(lanesOf("lanes=3,oneway=-1").left(1), "3");
        QCOMPARE(lanesOf("lanes=many"), "0/0");
    }

    void tagsDecideWhoMayDriveWhichWay_data()
    {
        QTest::addColumn<QString>("tags");
        QTest::addColumn<QString>("road");
        const auto row = [](const char* tags, const char* road) { QTest::newRow(tags) << tags << road; };
        for (const char* tags :
             {"highway=living_street", "highway=road", "highway=motorway_link", "highway=trunk",
              "highway=motorway,oneway=no", "highway=primary,junction=roundabout,oneway=no",
              "highway=primary,access=no,motorcar=yes", "highway=primary,access=destination",
              "highway=primary,vehicle=private,motor_vehicle=yes"})
            row(tags, " 1-2");
        for (const char* tags : {"highway=motorway", "highway=primary,oneway=yes",
                                 "highway=primary,oneway=true", "highway=primary,oneway=1",
                                 "highway=primary,junction=roundabout", "highway=primary,junction=circular"})
            row(tags, " 1>2");
        row("highway=primary,oneway=-1", " 2>1");
        for (const char* tags :
             {"highway=footway", "highway=service", "highway=residential,area=yes",
              "highway=primary,oneway=reversible", "highway=primary,access=private",
              "highway=primary,access=yes,vehicle=no", "highway=primary,motor_vehicle=yes,motorcar=no"})
            row(tags, "");
    }

    void tagsDecideWhoMayDriveWhichWay()
    {
        QFETCH(QString, tags);
        QFETCH(QString, road);
        QCOMPARE(readMap(grid() + way(1, "8 9") + way(2, "1 2", tags)).ends(), "8-9" + road);
    }

    void serviceRoadsAreAnOption()
    {
        QCOMPARE(readMap(grid() + way(1, "1 2", "highway=service"), {.serviceRoads = true}).ends(), "1-2");
    }

    void speedLimits_data()
    {
        QTest::addColumn<QString>("value");
        QTest::addColumn<double>("kmh");
        for (const auto& [value, kmh] :
             std::initializer_list<std::pair<const char*, double>>{{"70", 70},
                                                                   {"70 km/h", 70},
                                                                   {"30 mph", 48.28032},
                                                                   {"50;80", 50},
                                                                   {"50|30", 30},
                                                                   {"RO:urban", 50},
                                                                   {"RU:urban", 60},
                                                                   {"DE:zone:30", 30},
                                                                   {"walk", 6},
                                                                   {"FR:rural", 80},
                                                                   {"NL:rural", 80},
                                                                   {"CH:rural", 80},
                                                                   {"DE:rural", 100},
                                                                   {"BE-VLG:rural", 70},
                                                                   {"BE-BRU:urban", 30},
                                                                   {"BE-WAL:rural", 90},
                                                                   {"DE:motorway", 130},
                                                                   {"PL:motorway", 140},
                                                                   {"GB:nsl_single", 96.56064},
                                                                   {"GB:nsl_restricted", 48.28032},
                                                                   {"GB:zone20", 32.18688},
                                                                   {"DE:zone30", 30},
                                                                   {"signals", 60},
                                                                   {"none", 60},
                                                                   {"0", -1},
                                                                   {"-5", -1},
                                                                   {"fast", -1}})
            QTest::newRow(value) << value << kmh;
    }

    void speedLimits()
    {
        QFETCH(QString, value);
        QFETCH(double, kmh);
        QCOMPARE(parseMaxSpeed(value.toStdString(), RoadClass::primary).value_or(-1), kmh);
        QCOMPARE(parseMaxSpeed("none", RoadClass::motorway).value_or(-1), 130.0);
    }

    void eachDirectionHasItsOwnTime()
    {
        const Read read =
            readMap(grid() + way(1, "1 2", "highway=primary,maxspeed=36,maxspeed:backward=72") +
                    way(2, "2 3", "highway=primary,oneway=-1,maxspeed:forward=10,maxspeed:backward=72") +
                    way(3, "1 4", "highway=residential,maxspeed=fast"));
        const Attribute& time = *read.network.findAttribute("time");
        VERIFY_NEAR(time.of(RoadId{0}, false), 11.131949, 1e-5);
        VERIFY_NEAR(time.of(RoadId{0}, true), 5.565975, 1e-5);
        VERIFY_NEAR(time.of(RoadId{1}, false), 5.565975, 1e-5);
        VERIFY_NEAR(time.of(RoadId{2}, false), 110.574276 * 3.6 / 30, 1e-5);
        VERIFY_CONTAINS(read.warnings, "1 (\"fast\")");
    }

    void waysJoinOnlyAtSharedNodes()
    {
        const Read bridge =
            readMap(grid() + "<node id='50' lat='0.001' lon='0.001'/>" + way(1, "4 5 6") + way(2, "2 50 8"));
        QCOMPARE(bridge.ends(), "4-6 2-8");
        QCOMPARE(bridge.network.shapes[0].size(), 3U);
        const Read crossing =
            readMap(grid() + way(7, "4 5 5 6") + way(8, "2 5 8") + way(9, "1 2 3", "highway=footway"));
        QCOMPARE(crossing.ends(), "4-5 5-6 2-5 5-8");
        QCOMPARE(crossing.network.roadLabels.back(), "8#1");
        QCOMPARE(readMap(grid() + way(1, "1 2 5 6 3 2")).ends(), "1-2 2-2");
    }

    void aMissingNodeIsNeverBridged()
    {
        const Read read = readMap(grid() + way(1, "1 2 99 5 6 98 9"));
        QCOMPARE(read.ends(), "1-2 5-6");
        VERIFY_CONTAINS(read.warnings, "lacks their nodes: 1");
    }

    void idsMayBeAnyNumberInAnyOrder()
    {
        const Read read =
            readMap(way(-4, "9000000000 -7") +
                    "<node id='9000000000' lat='1' lon='1'/><node id='-7' lat='1' lon='1.001'/>");
        QCOMPARE(read.labels(), "-7 9000000000");
        QCOMPARE(read.ends(), "9000000000--7");
    }

    void deletedObjectsAreGone()
    {
        const Read read = readMap(grid() + "<node id='10' action='delete' lat='0' lon='0.004'/>" +
                                  way(1, "1 2 10") + way(2, "4 5", "highway=primary", "action='delete'") +
                                  way(3, "7 8", "highway=primary", "visible='false'") +
                                  way(10, "8 9", "highway=primary", "action='modify'"));
        QCOMPARE(read.ends(), "1-2 8-9");
        VERIFY_CONTAINS(read.warnings, "deleted in an editor, left out: 2");
    }

    void faultyFilesAreRefused()
    {
        const QByteArray whole = osmFile(grid() + way(1, "1 2"));
        VERIFY_CONTAINS(errorOf([&] { readBytes("cut.osm", whole.left(whole.size() - 30)); }),
                        "cut.osm, line 12: the file is cut off");
        VERIFY_CONTAINS(errorOf([&] { readMap(grid() + way(1, "1 2", "highway=path")); }),
                        "no roads for cars");
        VERIFY_CONTAINS(errorOf([&] { readMap(way(1, "1 2")); }), "but not their nodes");
        VERIFY_CONTAINS(errorOf([&] {
                            readMap(grid() + way(1, "1 2") +
                                    "<remark> runtime error: Query timed out </remark>");
                        }),
                        "the download is incomplete");
        VERIFY_CONTAINS(errorOf([&] { readMap("<node id='1' lat='north' lon='0'/>"); }),
                        "map.osm: the OpenStreetMap data is damaged");
    }

    void gzipIsUnpackedUnlessCutOff()
    {
        const QByteArray xml = osmFile(grid() + way(1, "1 2"));
        gzFile packer = gzopen(qPrintable(scratchPath("packed")), "wb");
        gzwrite(packer, xml.data(), static_cast<unsigned>(xml.size()));
        gzclose(packer);
        const QByteArray packed = bytesOf(scratchPath("packed"));
        QCOMPARE(readBytes("map.osm.gz", packed).ends(), "1-2");
        VERIFY_CONTAINS(errorOf([&] { readBytes("map.osm.gz", packed.chopped(3)); }),
                        "map.osm.gz: the file is cut off");
    }

    void aCutOffPbfIsRefusedWhereverItEnds()
    {
        const QByteArray whole = bytesOf(":/samples/gothenburg.osm.pbf");
        QCOMPARE(readBytes("whole.osm.pbf", whole).network.vertexCount(), 7656U);
        for (qsizetype size = 16; size < whole.size(); size += size < 120 ? 1 : 9973)
            VERIFY_CONTAINS(errorOf([&] { readBytes("cut.osm.pbf", whole.left(size)); }), "cut off");
        VERIFY_CONTAINS(errorOf([&] { readBytes("cut.osm.pbf", whole.left(5)); }),
                        "cut.osm.pbf: the file is cut off");
        VERIFY_CONTAINS(
            errorOf([&] { readBytes("bad.osm.pbf", QByteArray(whole).replace(5000, 8, "damaged!")); }),
            "damaged");
    }

    void lengthsAreOnTheEllipsoid()
    {
        // Geoscience Australia's worked example, Flinders Peak to Buninyong.
        VERIFY_NEAR(metresBetween({144.42486789, -37.95103342}, {143.92649553, -37.65282114}), 54972.271,
                    0.01);
        std::vector<Point> meridian;
        for (int step = 0; step <= 100; ++step)
            meridian.push_back({12, 57 + step * 0.01});
        VERIFY_NEAR(metresAlong(meridian), metresBetween({12, 57}, {12, 58}), 0.01);
        VERIFY_NEAR(fromMercator(toMercator({12, 57.7})).y, 57.7, 1e-9);
    }

    void placesSnapToTheNearestJunction()
    {
        const Read read = readMap(grid() + way(1, "1 2 3") + way(2, "3 6 9"));
        VertexFinder finder(read.network);
        Warnings warnings;
        QCOMPARE(read.network.labels[finder.find("-0.0001, 0.0015", warnings)], "3");
        QVERIFY(warnings.messages().isEmpty());
        QCOMPARE(read.network.labels[finder.find("40,0", warnings)], "9");
        VERIFY_CONTAINS(warnings.messages().join(' '), "over 1 km");
        VERIFY_CONTAINS(errorOf([&] { finder.find("2", warnings); }), "there is no junction \"2\"");
        VERIFY_CONTAINS(errorOf([&] { finder.find("95,0", warnings); }), "not a latitude and longitude");
    }
};

WAYFRONT_SUITE(OsmTest)
#include "osm_test.moc"
