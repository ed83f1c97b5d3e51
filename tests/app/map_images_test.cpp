#include "harness/osm_text.h"
#include "harness/town.h"
#include "harness/window_driver.h"
#include "support/suite.h"

#include <QJsonDocument>

using namespace wayfront;
using namespace wayfront::test;

class MapImagesTest : public QObject {
    Q_OBJECT

    static QImage drawn(const QStringList& arguments)
    {
        const Run run = runProgram(arguments + QStringList{"--out", scratchPath("map.png")});
        if (run.exitCode != 0)
            throw std::runtime_error(run.err.toStdString());
        return QImage(scratchPath("map.png"));
    }

    static QString wordsOn(const QStringList& arguments)
    {
        const Run run = runProgram(arguments + QStringList{"--out", scratchPath("map.pdf")});
        if (run.exitCode != 0)
            throw std::runtime_error(run.err.toStdString());
        return runTool("pdftotext", {"-raw", scratchPath("map.pdf"), "-"});
    }

    static QRect boundsOfColour(const QImage& image, QRgb colour)
    {
        QRect bounds;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                if (image.pixel(x, y) == colour)
                    bounds |= QRect(x, y, 1, 1);
            }
        }
        return bounds;
    }

    static QStringList bare() { return {"--no-title", "--no-legend", "--no-scale-bar", "--no-north-arrow"}; }

    /// A lake of 0.002 degrees, or 222.6 m, from west to east.
    const QString lakeTown_ = scratchFile(
        "lake.osm", osm::osmFile(osm::grid() + osm::way(1, "1 2 3") + osm::node(11, 0.001, 0) +
                                 osm::node(12, 0.001, 0.002) + osm::way(2, "11 12 9 7 11", "natural=water")));

private Q_SLOTS:
    void aFixedScaleIsTrueOnPaper()
    {
        const QStringList sheet{"render", lakeTown_, "--paper",     "a5",
                                "--dpi",  "254",     "--map-scale", "1:2,500"};
        for (const QStringList& more : {QStringList(), {"--margin", "12"}})
            VERIFY_NEAR(boundsOfColour(drawn(sheet + bare() + more), Theme::light().water).width(), 890.6, 4);
        VERIFY_CONTAINS(wordsOn(sheet), "1:2,500 at A5");
    }

    void marginsAreBlankAndAnExtentFillsTheRest()
    {
        const QImage image = drawn(QStringList{"render", lakeTown_, "--paper", "a5", "--dpi", "254",
                                               "--margin", "15", "--extent", "0.0013,0.0006,0.0017,0.0014"} +
                                   bare());
        const QRect water = boundsOfColour(image, Theme::light().water);
        for (const int margin :
             {water.left(), water.top(), image.width() - water.right(), image.height() - water.bottom()})
            VERIFY_NEAR(margin, 150, 3);
        QCOMPARE(image.pixel(70, 700), Theme::light().card);
    }

    void theLegendGoesWhereItIsTold()
    {
        const QStringList view{"render",     lakeTown_,  "--size",
                               "900x700",    "--dpi",    "96",
                               "--no-title", "--extent", "0.01,0.01,0.011,0.011",
                               "--legend"};
        for (const auto& [place, corner] : {std::pair("top-left", QRect(0, 0, 450, 150)),
                                            {"top-right", QRect(450, 0, 450, 150)},
                                            {"bottom-left", QRect(0, 550, 450, 150)},
                                            {"bottom-right", QRect(450, 550, 450, 150)}})
            QVERIFY2(corner.contains(boundsOfColour(drawn(view + QStringList{place}), Theme::light().water)),
                     place);
        const QImage outside = drawn(view + QStringList{"outside"});
        QVERIFY(boundsOfColour(outside, Theme::light().water).top() >
                boundsOfColour(outside, Theme::light().paper).bottom());
        QCOMPARE(runProgram(view + QStringList{"middle", "--out", scratchPath("x.png")}).exitCode, 2);
    }

    void aBridgeLiesOverAGreaterRoadAndATunnelIsPale()
    {
        const auto crossing = [](const QString& tags) {
            const QString file = scratchFile(
                "cross.osm",
                osm::osmFile(osm::grid() + osm::node(10, 0.001, 0.0005) +
                             osm::way(1, "4 6", "highway=motorway,oneway=no" + tags.section('|', 0, 0)) +
                             osm::way(2, "2 8", "highway=residential" + tags.section('|', 1))));
            const QImage image = drawn(QStringList{"render", file, "--size", "400x400", "--dpi", "96",
                                                   "--extent", "0,0,0.002,0.002"} +
                                       bare());
            return std::pair(image.pixel(200, 200), image.pixel(100, 200));
        };
        const auto [atGrade, motorway] = crossing("|");
        QCOMPARE(atGrade, motorway);
        QCOMPARE(crossing("|,bridge=yes").first, Theme::light().card);
        const auto [overTunnel, tunnel] = crossing(",tunnel=yes|");
        QCOMPARE(overTunnel, Theme::light().card);
        QVERIFY(qGray(tunnel) > qGray(motorway) + 30);
    }

    void paperAndSmallTextHaveRoomForMoreNames()
    {
        const QStringList map{"render", "sample:gothenburg", "--map-scale", "10000"};
        const auto letters = [&map](const QStringList& sheet) {
            return wordsOn(map + sheet).remove('\n').size();
        };
        const auto onPaper = letters({"--paper", "a4"});
        QVERIFY(onPaper > letters({"--size", "3508x2480", "--dpi", "300"}) * 5 / 4);
        QVERIFY(letters({"--paper", "a4", "--text-size", "70"}) > onPaper);
    }

    void stationsAreNamedAndBarriersCanBeLeftOut()
    {
        const QString file = scratchFile(
            "halt.osm",
            osm::osmFile(osm::grid({{2, "barrier=bollard"}, {5, "railway=station,name=Central"}}) +
                         osm::way(1, "1 2 3 6 9") +
                         osm::way(2, "1 4 7", "highway=pedestrian,name=Market Walk")));
        const QString words = wordsOn({"render", file, "--extent", "0,-0.001,0.002,0.0025"}).simplified();
        for (const char* part : {"Central", "Station", "Barrier", "Market Walk"})
            VERIFY_CONTAINS(words, part);
        QCOMPARE(
            pixelsLike(drawn({"render", file, "--no-barriers", "--size", "600x600"}), Theme::light().red), 0);
    }

    void thePrintThemeHasOnlyGreys()
    {
        const QString town = plannedTownFile();
        for (const QStringList& command :
             {QStringList{"render", "sample:gothenburg", "--inset"},
              {"heatmap", town, "--trips", "300"},
              {"compare", town, "--trips", "300", "--close", "West Cut"},
              {"diversion", town, "--close", "West Cut"},
              {"neighbourhood", town, "--area", townAreaFile(0.5, 0.5, 2.5, 5.5)},
              {"bicliques", town, "--simplify"},
              {"access", town, "--from", "130", "--within", "60"},
              {"traverse", town, "--from", "100", "--iteration", "3"},
              {"render", "sample:dijkstra"}})
            QVERIFY2(drawn(command + QStringList{"--theme", "print", "--size", "700x500"}).allGray(),
                     qPrintable(command.join(' ')));
    }

    void gothenburgSaysThatItsRiverIsSchematic()
    {
        const QString words = wordsOn({"render", "sample:gothenburg"});
        for (const char* part :
             {"River (schematic)", "Schematic river and districts", "Majorna", "Lindholmen", "E 6"})
            VERIFY_CONTAINS(words, part);
    }

    void aResultNamesItsStreetsWithTheirFigures()
    {
        const QStringList closure{"compare",   plannedTownFile(),
                                  "--close",   "West Cut",
                                  "--queries", scratchFile("one.csv", "source,target,count\n101,161,70\n"),
                                  "--size",    "800x600"};
        QVERIFY(!wordsOn(closure).contains("(+70)"));
        const QString words = wordsOn(closure + QStringList{"--figures"}).remove('\n').remove(' ');
        VERIFY_CONTAINS(words, "WestRoad(+70)");
        VERIFY_CONTAINS(words, "WestCut(−70)");
        VERIFY_CONTAINS(words, "Inbrackets");
    }

    void ownWordsReplaceTheUsualOnesButNotTheCaveat()
    {
        const QStringList heat{"heatmap", plannedTownFile(), "--trips", "200", "--algorithm", "hierarchy"};
        QVERIFY(!wordsOn(heat).contains("Hierarchy"));
        const QString words =
            wordsOn(heat + QStringList{"--subtitle", "For the council", "--legend-heading", "Cars"});
        for (const char* part : {"For the council", "Cars", "Synthetic demand"})
            VERIFY_CONTAINS(words, part);
        QVERIFY(!words.contains("at random") && !words.contains("Trips in each direction"));
    }

    void overlaysComeFromLayersAndTables()
    {
        const QString town = plannedTownFile();
        const QString mixed = scratchFile("our_plans.geojson", R"({"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {"code": "W1", "ward_name": "Old Ward"}, "geometry": {"type": "Polygon",
             "coordinates": [[[0.0005, 0.0005], [0.0035, 0.0005], [0.0035, 0.0016], [0.0005, 0.0016], [0.0005, 0.0005]]]}},
            {"type": "Feature", "properties": {"code": "L1", "ward_name": "Tramway"}, "geometry": {"type": "LineString",
             "coordinates": [[0.001, 0.009], [0.011, 0.009]]}}]})");
        const QString schools =
            scratchFile("schools.csv", "Name;Latitude;Longitude;Pupils\nSt Mary's;0,005;0,005;1,234\n");
        const QString wkt =
            scratchFile("stops.csv", "WKT,name\n\"POINT (0.009 0.003)\",Halt\nnonsense,Lost\n");
        for (const QString& layer : {mixed, ogrCopy(mixed, "our_plans.gpkg", {"-t_srs", "EPSG:3857"})}) {
            const QString words = wordsOn({"route", town, "--from", "100", "--to", "166", "--overlay", layer,
                                           "--overlay", schools, "--overlay", wkt});
            for (const char* part : {"Our plans", "Old Ward", "Tramway", "Schools", "St Mary's", "Halt"})
                VERIFY_CONTAINS(words, part);
        }
        VERIFY_CONTAINS(wordsOn({"render", town, "--overlay", mixed, "--overlay-label", "code"}), "W1");
        const QImage image = drawn(QStringList{"render", town, "--overlay", schools, "--size", "400x400",
                                               "--dpi", "96", "--extent", "0.004,0.004,0.006,0.006"} +
                                   bare());
        QCOMPARE(image.pixel(200, 200), Theme::light().purple);
    }

    void anOverlayReachesAReportWithoutAnImage()
    {
        const QString schools = scratchFile("school.csv", "name,lat,lon\nHill School,0.005,0.005\n");
        const QStringList closure{"compare", plannedTownFile(), "--close", "West Cut", "--overlay", schools};
        QCOMPARE(runProgram(closure + QStringList{"--report", scratchPath("report.pdf")}).exitCode, 0);
        VERIFY_CONTAINS(runTool("pdftotext", {scratchPath("report.pdf"), "-"}), "Hill School");
        QCOMPARE(runProgram(closure).exitCode, 2);
    }

    void aFaultyOverlayIsExplained()
    {
        const auto problem = [](const QStringList& arguments) {
            return runProgram(QStringList{"render", "--out", scratchPath("x.png")} + arguments).err;
        };
        const QString town = plannedTownFile();
        const QString grid = scratchFile("grid.csv", "name,easting,northing\nDepot,556.6,556.6\n");
        VERIFY_CONTAINS(problem({town, "--overlay", grid}), "--overlay-crs");
        VERIFY_CONTAINS(wordsOn({"render", town, "--overlay", grid, "--overlay-crs", "EPSG:3857"}), "Depot");
        VERIFY_CONTAINS(problem({town, "--overlay", scratchFile("far.csv", "name,lat,lon\nFar,50,8\n")}),
                        "Nothing in far.csv");
        VERIFY_CONTAINS(problem({town, "--overlay", scratchFile("no.csv", "name,size\nA,2\n")}),
                        "lat and lon");
        VERIFY_CONTAINS(problem({town, "--overlay-label", "name"}), "needs an --overlay");
        VERIFY_CONTAINS(problem({"sample:textbook", "--overlay", grid}), "not a map");
        VERIFY_CONTAINS(problem({"sample:textbook", "--map-scale", "5000"}), "need a map");
    }

    void aLayerOfRoadsCanBeReadOnItsOwn()
    {
        const QString layer = scratchPath("change.gpkg");
        QCOMPARE(runProgram({"compare", plannedTownFile(), "--close", "West Cut", "--trips", "50", "--out",
                             layer, "--out", scratchPath("change.csv")})
                     .exitCode,
                 0);
        QVERIFY(bytesOf(scratchPath("change.csv"))
                    .startsWith("road,source,target,before,after,change,name,class,length_m,closed,scenario,"
                                "direction,demand\n"));
        VERIFY_CONTAINS(bytesOf(scratchPath("change.csv")), ",yes,West Cut closed,N,synthetic\n");
        const QString closed = runTool(
            "ogr2ogr",
            {"-f", "CSV", "/vsistdout/", layer, "-sql",
             "SELECT DISTINCT name, class, round(length_m) AS m, scenario FROM roads WHERE closed = 'yes'"});
        QCOMPARE(closed.count('\n'), 2);
        VERIFY_CONTAINS(closed, "West Cut,primary,221,West Cut closed");
    }

    void simplifiedBicliquesIgnoreHowWaysWereSplit()
    {
        // A square with a spur at each corner, and a needless split in each side.
        QString body = osm::grid() + osm::node(11, -0.001, -0.001) + osm::node(13, -0.001, 0.003) +
                       osm::node(17, 0.003, -0.001) + osm::node(19, 0.003, 0.003);
        int id = 0;
        for (const char* nodes :
             {"1 2", "2 3", "3 6", "6 9", "9 8", "8 7", "7 4", "4 1", "1 11", "3 13", "7 17", "9 19"}) {
            body += osm::way(id + 1, nodes, QString("highway=residential,name=Side %1").arg(id / 2 + 1));
            ++id;
        }
        const QString file = scratchFile("split.osm", osm::osmFile(body));
        QCOMPARE(runProgram({"bicliques", file, "--shape", "2x2", "--json"}).json["count"], 0);
        const Run run = runProgram(
            {"bicliques", file, "--simplify", "--shape", "2x2", "--list", "--out", scratchPath("b.geojson")});
        for (const char* side : {"Side 1", "Side 2", "Side 3", "Side 4"})
            VERIFY_CONTAINS(run.out, side);
        QVERIFY(!run.out.contains('|'));
        const QJsonValue block = QJsonDocument::fromJson(bytesOf(scratchPath("b.geojson")))["features"][0];
        QCOMPARE(block["geometry"]["coordinates"].toArray().size(), 8);
    }

    void theJunctionsOfADualCarriagewayCanBeMerged()
    {
        // Two streets cross a dual carriageway whose sides are 22 m apart.
        QString body;
        for (int column = 0; column < 4; ++column) {
            for (const auto& [row, lat] : {std::pair(1, -0.002), {2, 0.0}, {3, 0.0002}, {4, 0.002}})
                body += osm::node(10 * row + column, lat, 0.002 * column);
        }
        body += osm::way(1, "20 21 22 23", "highway=primary,oneway=yes") +
                osm::way(2, "33 32 31 30", "highway=primary,oneway=yes") + osm::way(3, "11 21 31 41") +
                osm::way(4, "12 22 32 42");
        const QString file = scratchFile("dual.osm", osm::osmFile(body));
        const auto shapes = [&](const char* option) {
            return runProgram({"bicliques", file, option, "--json"}).json.value("by_size").toObject();
        };
        QCOMPARE(shapes("--simplify"), QJsonObject({{"2x2", 1}, {"4x1", 4}}));
        QCOMPARE(shapes("--merge-carriageways"), QJsonObject({{"5x1", 2}}));
    }
};

WAYFRONT_SUITE(MapImagesTest)
#include "map_images_test.moc"
