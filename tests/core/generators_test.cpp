#include "core/graph/components.h"
#include "core/graph/simple_graph.h"
#include "core/layout/arrangements.h"
#include "core/traversal/experiment.h"
#include "support/graphs.h"
#include "support/suite.h"

#include <set>

using namespace wayfront;
using namespace wayfront::test;

class GeneratorsTest : public QObject {
    Q_OBJECT

    static bool isSimple(const Network& network)
    {
        std::size_t ends = 0;
        for (const auto& neighbours : neighboursOf(Graph(network)))
            ends += neighbours.size();
        return ends == 2 * network.roads.size();
    }

private Q_SLOTS:
    void sizesAreAsAsked()
    {
        Random random(1);
        QCOMPARE(gridGraph(3, 4).roads.size(), 17U);
        QCOMPARE(pathGraph(1).roads.size(), 0U);
        QCOMPARE(weakComponents(Graph(pathGraph(50))).count(), 1U);
        const Network complete = randomGraph(6, 15, random);
        QVERIFY(complete.roads.size() == 15 && isSimple(complete));
        VERIFY_CONTAINS(errorOf([&] { randomGraph(6, 16, random); }), "room for only 15");
        VERIFY_CONTAINS(errorOf([&] { gridGraph(1'000'000, 1'000'000); }), "from 1 to");
        for (const bool uneven : {false, true}) {
            const Network star = starGraph({4, 5, 0, uneven}, random);
            QCOMPARE(Graph(star).outgoing()[vertex(1)].size(), 4U);
            QVERIFY(star.vertexCount() == 21 && star.roads.size() == 20 &&
                    weakComponents(Graph(star)).count() == 1);
            QVERIFY(isSimple(starGraph({4, 5, 100, uneven}, random)));
        }
        for (const auto& edge : randomHypergraph(9, 50, 4, random).edges)
            QVERIFY(edge.size() >= 2 && edge.size() <= 4 && std::ranges::is_sorted(edge));
    }

    void waxmanEdgesAreAsLikelyAsTheFormulaSays()
    {
        Random random(2);
        const Network network = waxmanGraph({600}, random);
        double expected = 0;
        for (const Point a : network.positions) {
            for (const Point b : network.positions)
                expected += a == b ? 0 : 0.25 * std::exp(-norm(a - b) / (0.15 * 141.42)) / 2;
        }
        VERIFY_NEAR(static_cast<double>(network.roads.size()), expected, 4 * std::sqrt(expected));
        QVERIFY(isSimple(network));
        for (const RoadId road : network.roads.ids())
            VERIFY_NEAR(network.attributes[1].forward[road] / network.attributes[0].forward[road], 0.675,
                        0.0751);
    }

    void theExperimentGivesTheRecomputedRatios()
    {
        for (const auto& [star, ratio] :
             std::initializer_list<std::pair<StarShape, double>>{{{2, 50}, 0.51},
                                                                 {{5, 20}, 0.56},
                                                                 {{10, 10}, 0.62},
                                                                 {{2, 50, 202}, 0.59},
                                                                 {{5, 20, 505}, 0.67},
                                                                 {{10, 10, 1010}, 0.85}})
            VERIFY_NEAR(runExperiment({star, 2000}).ratio(), ratio, 0.015);
        QCOMPARE(runExperiment({{}, 200}, {.threads = 1}).ccsIterations,
                 runExperiment({{}, 200}, {.threads = 3}).ccsIterations);
        QCOMPARE(runExperimentSeries({{1, 1}, 5}).size(), 1U);
    }

    void arrangementsGiveEachVertexItsOwnPlace()
    {
        Random random(3);
        const Network network = randomNetwork(random, 30, 25, true);
        for (const auto& arrangement : {inCircle(network), inColumns(ranksOf(network))}) {
            std::set<std::pair<long, long>> places;
            for (const Point place : arrangement)
                places.emplace(std::lround(place.x * 2), std::lround(place.y * 2));
            QCOMPARE(places.size(), 30U);
        }
    }
};

WAYFRONT_SUITE(GeneratorsTest)
#include "generators_test.moc"
