#include "harness/files.h"
#include "support/suite.h"

using namespace wayfront::test;

class RealNetworksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void counts_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<int>("expected");
        const auto row = [](const char* file, const char* key, int expected) {
            QTest::addRow("%s %s", file, key) << key << expected;
        };
        row("osm/porto-alegre.osm.pbf", "largest_strong_component", 8711);
        row("osm/porto-portugal.osm.pbf", "largest_strong_component", 55528);
        row("osm/helsinki.osm.pbf", "vertices", 711);
        row("osm/moscow.osm.gz", "vertices", 198);
        row("osm/west-oakland.osm.bz2", "vertices", 29);
        row("large/usa-NY.pace.gr.xz", "roads", 365050);
        row("tntp/Berlin-Tiergarten/berlin-tiergarten_net.tntp", "vertices", 361);
        // The links of each file, less those that are only for buses, trams or trains.
        row("models/bologna-sumo.net.xml", "arcs", 178 - 14);
        row("models/cottbus-matsim.xml.gz", "arcs", 10729 - 130);
        row("models/gmns-tempe/link.csv", "arcs", 1836 - 85);
        row("dimacs/DE.gr", "vertices", 49109);
        row("dimacs/DE.gr", "arcs", 121024);
        row("graphs/wiki-Vote.txt", "arcs", 103689);
        row("graphs/wiki-Vote.txt", "strong_components", 5816);
        for (const auto& [file, vertices, key, edges] :
             std::initializer_list<std::tuple<const char*, int, const char*, int>>{
                 {"graphml/maisons-laffitte-osmnx-1.2.2.graphml", 974, "arcs", 2256},
                 {"graphml/piedmont-osmnx-old.graphml", 346, "arcs", 938},
                 {"graphml/yed-UC01.graphml", 8, "arcs", 12},
                 {"gis/piedmont-osmnx.gpkg", 351, "roads", 495},
                 {"graphs/EuroRoad.net", 1178, "roads", 1417},
                 {"graphs/sandi-2mode.net", 674, "roads", 613},
                 {"graphs/chesapeake.mtx", 39, "roads", 170},
                 {"graphs/karate.mtx", 34, "roads", 78},
                 {"graphs/karate.gml", 34, "roads", 78},
                 {"graphs/dolphins.gml", 62, "roads", 159},
                 {"graphs/lesmis.gexf", 77, "roads", 254},
                 {"graphs/unix.dot", 41, "arcs", 49}}) {
            row(file, "vertices", vertices);
            row(file, key, edges);
        }
    }

    void counts()
    {
        QFETCH(QString, key);
        QFETCH(int, expected);
        QCOMPARE(runProgram({"info", dataPath(QString(QTest::currentDataTag()).section(' ', 0, 0)), "--json"})
                     .json[key]
                     .toInt(),
                 expected);
    }

    void layersAreAsLongAsGdalMeasuresThem()
    {
        for (const auto& [file, layer] : {std::pair("bubenec.gpkg", "streets"),
                                          {"geodanet-streets.shp", "geodanet-streets"},
                                          {"roads_33S.shp", "roads_33S"},
                                          {"shutesbury-massdot.geojson", "shutesbury-massdot"}}) {
            const QString path = dataPath(QString("gis/") + file);
            const QString copy =
                ogrCopy(path, "copy.gpkg",
                        {"-t_srs", "EPSG:4326", "-nln", "lines", "-lco", "GEOMETRY_NAME=geom", "-sql",
                         QString("select * from \"%1\"").arg(layer)});
            const double metres =
                runTool("ogrinfo", {"-q", copy, "-sql", "select sum(ST_Length(geom, 1)) from lines"})
                    .section('=', -1)
                    .toDouble();
            VERIFY_NEAR(runProgram({"info", path, "--json"}).json["length_m"].toDouble(), metres,
                        1e-6 * metres);
        }
    }

    void romeHasItsKnownDistance()
    {
        QCOMPARE(runProgram({"route", dataPath("dimacs/rome99.gr"), "--from", "1", "--to", "3353", "--json"})
                     .json["cost"],
                 30305);
    }

    void altCostsWhatDijkstraDoesOnPorto()
    {
        const auto totalBy = [](const char* algorithm) {
            return runProgram({"heatmap", dataPath("osm/porto-portugal.osm.pbf"), "--trips", "300",
                               "--algorithm", algorithm, "--json"})
                .json["total_cost"]
                .toDouble();
        };
        const double total = totalBy("alt");
        QVERIFY(total > 0);
        QCOMPARE(total, totalBy("dijkstra"));
    }

    void aCutOffBzip2IsRefused()
    {
        const QString cut =
            scratchFile("cut.osm.bz2", bytesOf(dataPath("osm/west-oakland.osm.bz2")).left(6000));
        VERIFY_CONTAINS(runProgram({"info", cut}).err, "cut.osm.bz2: the file is cut off");
    }
};

WAYFRONT_SUITE(RealNetworksTest)
#include "networks_test.moc"
