#include "harness/osm_text.h"
#include "maps/readers/read_network.h"
#include "maps/scenario/road_key.h"
#include "support/suite.h"

#include <QCryptographicHash>

using namespace wayfront;
using namespace wayfront::test;
using namespace wayfront::test::osm;

/// Users' files name junctions and roads, so those names hold whoever travels.
class ReleasedIdsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aClosedWayKeepsItsJunctionsAndTheNumbersOfOthers()
    {
        const Read read = readMap(grid() + way(1, "1 2 3") +
                                  way(2, "2 5", "highway=road,access=agricultural,name=Farm Lane"));
        QCOMPARE(read.labels() + ", " + read.ends(), "1 2 3 5, 1-2 2-3");
        QCOMPARE(read.network.closedRoads.entries.at(0).reason, "access=agricultural");
        QVERIFY(requireRoads(read.network, "farm lane").empty() && requireRoads(read.network, "2#0").empty());
        Warnings warnings;
        QCOMPARE(read.network.labels[VertexFinder(read.network).find("0.001,0.001", warnings)], "2");
    }

    /// The digest is of release 0.1's table of the sample: each road's id, and the labels of its ends.
    void theSampleKeepsItsLabelsAndIds()
    {
        Warnings warnings;
        const Network basic = readNetwork("sample:gothenburg", {}, warnings);
        QCryptographicHash digest(QCryptographicHash::Md5);
        for (const RoadId id : basic.roads.ids()) {
            const auto [first, second] =
                std::minmax(basic.labels[basic.roads[id].from], basic.labels[basic.roads[id].to]);
            digest.addData(QString("%1,%2,%3\n")
                               .arg(toQString(basic.roadLabels[id]), toQString(first), toQString(second))
                               .toUtf8());
        }
        QCOMPARE(digest.result().toHex(), "5aead505b66e4905f3e0e63af5118b7c");

        const Network walk = readNetwork("sample:gothenburg", {.profile = Profile::walk}, warnings);
        QVERIFY(std::ranges::count(walk.roads, RoadClass::footway, &Road::roadClass) > 5000);
        const Graph basicGraph(basic);
        const Graph walkGraph(walk);
        RoadMatcher inWalk(walk, walkGraph);
        RoadMatcher inBasic(basic, basicGraph);
        for (std::size_t index = 0; index < basic.roads.size(); index += 23) {
            const RoadKey key = keyOf(basic, {toId<RoadId>(index), false});
            double metres = 0;
            for (const Carriageway part : inWalk.find(key)) {
                QCOMPARE(walk.roadLabels[part.road], key.id);
                QVERIFY(inBasic.find(keyOf(walk, part)) ==
                        std::vector<Carriageway>({{toId<RoadId>(index), false}}));
                metres += walk.attributes[1].forward[part.road];
            }
            VERIFY_NEAR(metres, inWalk.isClosedAnyway(key) ? 0 : key.metres, 0.01);
        }
    }
};

WAYFRONT_SUITE(ReleasedIdsTest)
#include "released_ids_test.moc"
