#include "harness/files.h"
#include "support/ground.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class RealMapsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSeaIsWhereItShouldBe()
    {
        struct Case {
            const char* file;
            std::vector<Point> wet;
            std::vector<Point> dry;
        };
        for (const auto& [file, wet, dry] :
             {Case{"osm/newport-2023.osm.pbf",
                   {{-2.97, 51.52}, {-2.9935, 51.5897}, {-2.9, 51.5}},
                   {{-2.9977, 51.5877}, {-2.94, 51.56}, {-3.04, 51.54}, {-2.975, 51.603}}},
              Case{"osm/monaco.osm.gz",
                   {{7.4245, 43.7352}, {7.44, 43.73}},
                   {{7.4246, 43.7311}, {7.41, 43.75}}},
              Case{"osm/helsinki.osm.pbf", {{24.9467, 60.1767}}, {{24.9414, 60.1715}, {24.9522, 60.1695}}}}) {
            const Network network = readPath(dataPath(file)).network;
            for (const Point place : wet)
                QVERIFY2(isFilled(network.backdrop->of(Ground::sea), place), file);
            for (const Point place : dry)
                QVERIFY2(!isFilled(network.backdrop->of(Ground::sea), place), file);
        }
    }

    void helsinkiHasItsBlocksBetweenRealJunctions()
    {
        const auto blocks = [](const QStringList& options) {
            return runProgram(QStringList{"bicliques", dataPath("osm/helsinki.osm.pbf"), "--json"} + options)
                .json.value("by_size")["2x2"]
                .toInt();
        };
        QCOMPARE(blocks({}), 4);
        QCOMPARE(blocks({"--simplify"}), 24);
    }
};

WAYFRONT_SUITE(RealMapsTest)
#include "real_maps_test.moc"
