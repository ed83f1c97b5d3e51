#include "harness/files.h"
#include "support/suite.h"

#include <QJsonDocument>

using namespace wayfront;
using namespace wayfront::test;

class LayerCommandsTest : public QObject {
    Q_OBJECT

    static QString networkx(const QString& path, const QString& expression)
    {
        return runTool(
                   "/usr/bin/python3",
                   {"-c",
                    "import sys, networkx as nx; g = nx.read_graphml(sys.argv[1]); print(" + expression + ')',
                    path})
            .trimmed();
    }

    static double sql(const QString& path, const QString& query)
    {
        return runTool("ogr2ogr", {"-f", "CSV", "/vsistdout/", path, "-dialect", "sqlite", "-sql", query})
            .trimmed()
            .section('\n', -1)
            .remove('"')
            .remove(',')
            .toDouble();
    }

    const QString city_ = "sample:gothenburg";
    const QStringList ends_{"--from", "57.69,11.92", "--to", "57.725,12.02", "--no-turn-restrictions",
                            "--json"};

private Q_SLOTS:
    void aConvertedMapIsTheSameMap()
    {
        const QJsonObject info = runProgram({"info", city_, "--json"}).json;
        const QJsonObject route = runProgram(QStringList{"route", city_} + ends_).json;
        for (const char* name : {"city.gpkg", "city.geojson", "city.graphml"}) {
            QCOMPARE(runProgram({"convert", city_, "--out", scratchPath(name)}).exitCode, 0);
            const QJsonObject again = runProgram({"info", scratchPath(name), "--json"}).json;
            for (const char* key : {"vertices", "roads", "arcs", "strong_components"})
                QCOMPARE(again[key], info[key]);
            const QJsonObject same = runProgram(QStringList{"route", scratchPath(name)} + ends_).json;
            QCOMPARE(same["path"], route["path"]);
            QCOMPARE(same["roads"], route["roads"]);
            VERIFY_NEAR(same["cost"].toDouble(), route["cost"].toDouble(), 0.01);
        }
        VERIFY_CONTAINS(runTool("ogrinfo", {"-so", scratchPath("city.gpkg"), "roads"}), "ID[\"EPSG\",4326]");
        VERIFY_NEAR(sql(ogrCopy(scratchPath("city.gpkg"), "flat.gpkg",
                                {"-t_srs", "+proj=tmerc +lon_0=11.97 +datum=WGS84"}),
                        "select sum(ST_Length(geom)) from roads"),
                    info["length_m"].toDouble(), 1);
        // OSMnx fails on any value that is not text, and RFC 7946 has no "crs".
        QCOMPARE(networkx(scratchPath("city.graphml"), "{type(x).__name__ for *_, d in [*g.edges(data=True), "
                                                       "*g.nodes(data=True)] for x in d.values()}")
                     .trimmed(),
                 "{'str'}");
        QVERIFY(bytesOf(scratchPath("city.geojson")).contains("features") &&
                !bytesOf(scratchPath("city.geojson")).contains("\"crs\""));
        const QJsonArray path = route["path"].toArray();
        VERIFY_NEAR(
            networkx(scratchPath("city.graphml"), QString("nx.shortest_path_length(g, '%1', '%2', lambda u, "
                                                          "v, e: min(float(x['time']) for x in e.values()))")
                                                      .arg(path.first().toString(), path.last().toString()))
                .toDouble(),
            route["cost"].toDouble(), 0.05);
    }

    void aConvertedGraphKeepsLabelsAndLoneVertices()
    {
        const QString source =
            scratchFile("odd.csv", "source,target,minutes\nA & <b>B</b>,=1+1,2.5\n=1+1,Я,1\nalone,,\n");
        QCOMPARE(runProgram({"convert", source, "--out", scratchPath("odd.graphml"), "--out",
                             scratchPath("odd.gpkg")})
                     .exitCode,
                 0);
        QCOMPARE(networkx(scratchPath("odd.graphml"), "g.is_directed(), list(g), g.size('minutes')"),
                 "False ['A & <b>B</b>', '=1+1', 'Я', 'alone'] 3.5");
        QCOMPARE(readBytes("again.graphml", bytesOf(scratchPath("odd.graphml"))).edges(),
                 "A & <b>B</b>-=1+1:2.5 =1+1-Я:1");
        QCOMPARE(sql(scratchPath("odd.gpkg"), "select count(*) from vertices"), 1);
        QCOMPARE(runProgram({"convert", source}).exitCode, 2);
    }

    void editsWorkOnWhatWasImported()
    {
        // Its column "toll" is of no use, as its lines were cut.
        QCOMPARE(runProgram({"route", "tests/fuzz/seeds/cross.geojson", "--from", "5", "--to", "2",
                             "--one-way", "5", "2", "--json"})
                     .json["found"],
                 true);
        QCOMPARE(runProgram({"route", "tests/fuzz/seeds/arcs.gr", "--nodes", "tests/fuzz/seeds/nodes.txt",
                             "--from", "50,15", "--to", "3", "--add-road", "1", "3", "9", "--json"})
                     .json["cost"],
                 9);
    }

    void aRouteAndAHeatmapLieOnTheirRoads()
    {
        const QJsonObject route =
            runProgram(QStringList{"route", city_, "--out", scratchPath("route.geojson")} + ends_).json;
        VERIFY_NEAR(sql(scratchPath("route.geojson"), "select sum(cost) from roads"),
                    route["cost"].toDouble(), 1e-6);
        const QJsonArray features =
            QJsonDocument::fromJson(bytesOf(scratchPath("route.geojson")))["features"].toArray();
        for (qsizetype leg = 1; leg < features.size(); ++leg)
            QCOMPARE(features.at(leg)["geometry"]["coordinates"][0],
                     features.at(leg - 1)["geometry"]["coordinates"].toArray().last());
        runProgram({"heatmap", city_, "--trips", "200", "--out", scratchPath("heat.gpkg"), "--out",
                    scratchPath("heat.graphml")});
        const double total = sql(scratchPath("heat.gpkg"), "select sum(count) from roads");
        QVERIFY(total > 2000);
        QCOMPARE(
            networkx(scratchPath("heat.graphml"), "sum(int(count) for *_, count in g.edges(data='count'))")
                .toDouble(),
            total);
    }

    void everyToolWritesEveryLayer_data()
    {
        QTest::addColumn<QString>("layer");
        QTest::addColumn<int>("rows");
        QTest::newRow("traverse --from 1 --beside ccs") << "vertices" << 16;
        QTest::newRow("isochrones --from 1") << "vertices" << 8;
        QTest::newRow("slowdown --depart 8:00") << "roads" << 16;
        QTest::newRow("compare --trips 20 --add-road 1 8 1") << "roads" << 18;
        QTest::newRow("critical --top 3") << "roads" << 3;
        QTest::newRow("bicliques --shape 2x2") << "structures" << 1;
        QTest::newRow("submatrices --max-results 2") << "groups" << 2;
        QTest::newRow("distances") << "vertices" << 8;
        QTest::newRow("distances --between 1 --between 8") << "roads" << 4;
        QTest::newRow("reachability --weak-points") << "roads" << 4;
    }

    void everyToolWritesEveryLayer()
    {
        QFETCH(QString, layer);
        QFETCH(int, rows);
        QStringList arguments = QString(QTest::currentDataTag()).split(' ');
        arguments.insert(1, "sample:textbook");
        for (const char* name : {"r.gpkg", "r.geojson", "r.graphml"})
            arguments << "--out" << scratchPath(name);
        QCOMPARE(runProgram(arguments).exitCode, 0);
        QCOMPARE(sql(scratchPath("r.gpkg"), "select count(*) from " + layer + " where ST_NPoints(geom) > 0"),
                 rows);
        QVERIFY(sql(scratchPath("r.geojson"), "select count(*) from " + layer) >= rows);
        QCOMPARE(networkx(scratchPath("r.graphml"), "'8' in g and g.size() > 0"), "True");
    }
};

WAYFRONT_SUITE(LayerCommandsTest)
#include "layer_commands_test.moc"
