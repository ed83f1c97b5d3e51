#include "harness/files.h"
#include "harness/loopback_server.h"
#include "support/suite.h"

#include <QFile>

using namespace wayfront;
using namespace wayfront::test;

class GisTest : public QObject {
    Q_OBJECT

    const QString cross_ = "tests/fuzz/seeds/cross.geojson";
    const QString crossEnds_ = "1-2 2-3 4>2 2>5 6>3 8>7";

private Q_SLOTS:
    void everyFormatAndCrsGivesTheSameMap_data()
    {
        QTest::addColumn<QString>("crs");
        QTest::newRow("a.gpkg") << "EPSG:3857";
        QTest::newRow("feet.shp") << "+proj=tmerc +lon_0=15 +datum=WGS84 +units=us-ft";
        QTest::newRow("a.shp.zip") << "EPSG:32633";
        // These two put north first.
        QTest::newRow("b.gpkg") << "EPSG:3006";
        QTest::newRow("a.geojson") << "EPSG:3035";
        QTest::newRow("a.fgb") << "EPSG:4258";
        QTest::newRow("a.kml") << "EPSG:4326";
    }

    void everyFormatAndCrsGivesTheSameMap()
    {
        QFETCH(QString, crs);
        const Read read = readPath(ogrCopy(cross_, QTest::currentDataTag(),
                                           {"-t_srs", crs, "-nlt", "MULTILINESTRINGZ", "-lco",
                                            "ENCODING=UTF-8", "-lco", "SPATIAL_INDEX=NO"}));
        QCOMPARE(read.ends(), crossEnds_);
        QCOMPARE(read.network.nameOf(RoadId{}), "Улица Мира");
        // A thousandth of a degree along the 50th parallel of WGS 84, and then along a meridian.
        VERIFY_NEAR(read.network.findAttribute("length")->forward.front(), 71.696, 0.002);
        VERIFY_NEAR(read.network.findAttribute("length")->forward[RoadId{2}], 111.229, 0.002);
        VERIFY_NEAR(read.network.findAttribute("time")->forward.front(), 71.696 * 3.6 / 60, 0.001);
        VERIFY_NEAR(read.network.positions.front().y, 50, 1e-7);
    }

    void withoutACrsItAsks()
    {
        const QString path = ogrCopy(cross_, "bare.shp", {"-t_srs", "EPSG:32633"});
        QFile::remove(scratchPath("bare.prj"));
        QVERIFY_THROWS_EXCEPTION(Ambiguity, readPath(path));
        VERIFY_NEAR(readPath(path, {.crs = "32633"}).network.positions.front().x, 15, 1e-7);
        VERIFY_NEAR(readPath(scratchPath("bare.dbf"), {.crs = localCrs})
                        .network.findAttribute("length")
                        ->forward.front(),
                    71.696 * 0.9996, 0.01);
        VERIFY_CONTAINS(errorOf([&] { readPath(path, {.crs = "EPSG:0"}); }), "not known");
        VERIFY_CONTAINS(errorOf([] { readLines({{"", "[500000,10],[500100,10]"}}); }), "--crs");
        QFile::remove(scratchPath("bare.shx"));
        VERIFY_CONTAINS(errorOf([&] { readPath(path); }), ".shx is not beside");
    }

    void aWrongOrMissingCpgIsNoticed()
    {
        const QString path = ogrCopy(cross_, "ru.shp", {"-lco", "ENCODING=CP1251"});
        QCOMPARE(readPath(path).network.nameOf(RoadId{}), "Улица Мира");
        scratchFile("ru.cpg", "UTF-8");
        QCOMPARE(readPath(path).network.nameOf(RoadId{}), "Улица Мира");
        QFile::remove(scratchPath("ru.cpg"));
        VERIFY_CONTAINS(readPath(path).warnings, "read as Windows-1251");
        QCOMPARE(readPath(path, {.encoding = "cp1252"}).network.nameOf(RoadId{}), "Óëèöà Ìèðà");
        const QString utf8 = ogrCopy(cross_, "u.shp", {"-lco", "ENCODING=UTF-8"});
        scratchFile("u.cpg", "1252");
        QCOMPARE(readPath(utf8).network.nameOf(RoadId{}), "Улица Мира");
    }

    void aCutOffFileIsRefused()
    {
        for (const char* name : {"cut.shp", "cut.gpkg", "cut.fgb", "cut.shp.zip"}) {
            const QByteArray whole = bytesOf(ogrCopy(cross_, name, {"-nlt", "MULTILINESTRINGZ"}));
            VERIFY_CONTAINS(errorOf([&] { readPath(scratchFile(name, whole.left(whole.size() * 9 / 10))); }),
                            "cut off");
        }
    }

    void theLineLayerIsPicked()
    {
        const QString path =
            ogrCopy(scratchFile("p.csv", "WKT,id\nPOINT (1 2),1\n"), "many.gpkg", {"-nlt", "POINT"});
        VERIFY_CONTAINS(errorOf([&] { readPath(path); }), "no lines");
        ogrCopy(cross_, "many.gpkg", {"-update", "-nln", "streets"});
        QCOMPARE(readPath(path).ends(), crossEnds_);
        ogrCopy(cross_, "many.gpkg", {"-update", "-nln", "rivers", "-limit", "1"});
        VERIFY_CONTAINS(errorOf([&] { readPath(path); }), "--layer: streets, rivers");
        QCOMPARE(readPath(path, {.layer = "Rivers"}).ends(), "1-2");
    }

    void oneWayCodes()
    {
        const auto endsFor = [](const QByteArray& code) {
            return readLines({{"'ONEWAY':" + code, "[0,0],[0.001,0]"}}).ends();
        };
        for (const char* code : {"'F'", "'FT'", "'yes'", "1", "true"})
            QCOMPARE(endsFor(code), "1>2");
        for (const char* code : {"'T'", "'tf'", "-1"})
            QCOMPARE(endsFor(code), "2>1");
        for (const char* code : {"'B'", "'N'", "'False'", "0", "null"})
            QCOMPARE(endsFor(code), "1-2");
        QCOMPARE(
            readLines({{"'oneway':'FT'", "[0,0],[0.001,0]"}, {"'oneway':'N'", "[0,0],[0,0.001]"}}).ends(),
            "1>2");
        QCOMPARE(readPath(cross_, {.columns = {{Role::oneWay, ""}}}).network.directed(), false);
    }

    void osmTagsFollowTheOsmRules()
    {
        const QList<std::pair<QByteArray, QByteArray>> lines{
            {"'highway':'motorway','osm_id':'9'", "[0,0],[0.001,0]"},
            {"'highway':'footway'", "[0,0],[0,1]"},
            {"'highway':'service'", "[0,0],[0,-1]"},
            {"'highway':'primary','other_tags':'\\'access\\'=>\\'private\\''", "[0,0],[-1,0]"}};
        const Read read = readLines(lines);
        QCOMPARE(read.ends() + ' ' + toQString(read.network.roadLabels.front()), "1>2 9#0");
        VERIFY_CONTAINS(read.warnings, "not for this traveller: 3");
        QCOMPARE(readLines(lines, {.serviceRoads = true}).ends(), "1>2 1-3");
    }

    void speedsInMilesAreGuessedAloud()
    {
        const QList<std::pair<QByteArray, QByteArray>> lines{{"'Speed_Lim':45", "[0,0],[0.01,0]"}};
        VERIFY_CONTAINS(readLines(lines).warnings, "mph");
        VERIFY_NEAR(readLines(lines).network.findAttribute("time")->forward.front(),
                    1113.195 * 3.6 / 45 / 1.609344, 1e-3);
        VERIFY_NEAR(
            readLines(lines, {.speedUnit = SpeedUnit::kmh}).network.findAttribute("time")->forward.front(),
            1113.195 * 3.6 / 45, 1e-3);
    }

    void aCostIsSharedAmongThePiecesOfItsLine()
    {
        const Read read = readPath(cross_, {.weight = "toll"});
        VERIFY_NEAR(read.network.findAttribute("toll")->forward[RoadId{0}], 2, 1e-6);
        VERIFY_NEAR(read.network.findAttribute("toll")->forward[RoadId{1}], 4, 1e-6);
        VERIFY_CONTAINS(errorOf([&] { readPath(cross_).network.usableAttribute("toll"); }), "whole lines");
    }

    void snappingAndCrossingsAreAdvisedAndOptional()
    {
        const QList<std::pair<QByteArray, QByteArray>> lines{{"", "[0,0],[0.003,0]"},
                                                             {"", "[0.001,-0.001],[0.001,0.001]"},
                                                             {"", "[0.002,0.001],[0.002,0.00001]"},
                                                             {"", "[0.00301,0],[0.004,0]"}};
        const Read plain = readLines(lines);
        QCOMPARE(plain.ends(), "1-2 3-4 5-6 7-8");
        VERIFY_CONTAINS(plain.warnings, "do not join: 2; --snap");
        VERIFY_CONTAINS(plain.warnings, "no junction: 1;");
        QCOMPARE(readLines(lines, {.snapMetres = 1}).ends(), plain.ends());
        QCOMPARE(readLines(lines, {.snapMetres = 2}).ends(), "1-2 2-3 4-5 6-2 3-7");
        QCOMPARE(readLines(lines, {.joinCrossings = true}).ends(), "1-2 2-3 4-2 2-5 6-7 8-9");
        QCOMPARE(readLines({lines[0], {"'bridge':'yes'", lines[1].second}}, {.joinCrossings = true}).ends(),
                 "1-2 3-4");
    }

    void fieldsThatNameTheEndsGiveTheLabels()
    {
        QCOMPARE(readLines({{"'u':7,'v':5", "[0,0],[1,0]"}, {"'u':5,'v':9", "[1,0],[2,0]"}}).ends(),
                 "7-5 5-9");
        QCOMPARE(readLines({{"'u':7,'v':5", "[0,0],[1,0]"}, {"'u':6,'v':9", "[1,0],[2,0]"}}).ends(),
                 "1-2 2-3");
    }

    void workbooksAreTablesLikeAnyOther()
    {
        for (const char* name : {"book.xlsx", "book.ods"}) {
            const QString path =
                ogrCopy(scratchFile("e.csv", "From,To,Weight\n\"Åre, east\",b,1.234\nb,c,1000\n"), name,
                        {"-oo", "AUTODETECT_TYPE=YES", "-nln", "Edges"});
            QCOMPARE(readPath(path).edges(), "Åre, east-b:1.234 b-c:1000");
            ogrCopy(scratchFile("n.csv", "id,x,y\n\"Åre, east\",0,0\nb,1,0\nc,1,2\n"), name,
                    {"-update", "-nln", "Nodes"});
            QCOMPARE(readPath(path).network.positions.back(), Point({1, 2}));
        }
        Warnings warnings;
        const QString trips = ogrCopy(scratchFile("t.csv", "source,target,depart\nb,c,08:30:00\n"),
                                      "trips.xlsx", {"-oo", "AUTODETECT_TYPE=YES"});
        QCOMPARE(readWholeTrips(trips, readPath(scratchPath("book.xlsx")).network, {{}, warnings, {}})
                     .front()
                     .departure,
                 8.5 * 3600);
    }

    void aFileCannotMakeUsFetchAnything()
    {
        const LoopbackServer server([](const QString&) { return httpReply(200, "EPSG:4326"); });
        const QByteArray link = "{\"crs\": {\"type\": \"link\", \"properties\": {\"href\": \"" +
                                server.url("/crs").toUtf8() + "\", \"url\": \"" +
                                server.url("/crs").toUtf8() + "\"}},";
        QCOMPARE(readBytes("link.geojson", link + bytesOf(cross_).mid(1)).ends(), crossEnds_);
        QVERIFY_THROWS_EXCEPTION(FileError, readPath(cross_, {.crs = server.url("/crs")}));
        QVERIFY_THROWS_EXCEPTION(FileError, readPath("/vsicurl/" + server.url("/a.gpkg")));
        QVERIFY_THROWS_EXCEPTION(
            FileError, readBytes("a.gpkg", "<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource>" +
                                               server.url("/a.json").toUtf8() +
                                               "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"));
        QCOMPARE(server.requests(), QStringList());
    }
};

WAYFRONT_SUITE(GisTest)
#include "gis_test.moc"
