#include "core/layout/layout.h"
#include "support/graphs.h"
#include "support/suite.h"

#include <set>

using namespace wayfront;
using namespace wayfront::test;

class LayoutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aGridComesOutFlat_data()
    {
        QTest::addColumn<std::size_t>("columns");
        QTest::addColumn<std::size_t>("rows");
        QTest::newRow("all pairs") << 7UL << 4UL;
        QTest::newRow("pivots, long enough to twist") << 150UL << 8UL;
    }

    void aGridComesOutFlat()
    {
        QFETCH(std::size_t, columns);
        QFETCH(std::size_t, rows);
        Random random(1);
        const auto places = layOut(gridNetwork(random, columns, rows, 10));
        // If no cell is folded over, all turn the same way.
        std::set<bool> turns;
        for (std::size_t number = 1; number + columns < columns * rows; ++number) {
            if (number % columns == 0)
                continue;
            const Point across = places[vertex(number + 1)] - places[vertex(number)];
            const Point down = places[vertex(number + columns)] - places[vertex(number)];
            turns.insert(across.x * down.y > across.y * down.x);
            VERIFY_NEAR(norm(across), 1.1, 0.5);
        }
        QCOMPARE(turns.size(), 1U);
        QVERIFY(Box::around(places).width() > Box::around(places).height());
    }

    void verticesStayApartInAnyGraph()
    {
        Random random(2);
        for (int trial = 0; trial < 40; ++trial) {
            const std::size_t size = 1 + random.below(14);
            const Network network = randomNetwork(random, size, random.below(2 * size), trial % 2 == 0, 0, 5);
            const auto places = layOut(network);
            QVERIFY(places == layOut(network));
            for (std::size_t a = 1; a <= size; ++a) {
                for (std::size_t b = 1; b < a; ++b)
                    QVERIFY(norm(places[vertex(a)] - places[vertex(b)]) > 0.3);
            }
        }
    }

    void aLargeStarHasFinitePlaces()
    {
        std::vector<Edge> edges;
        for (std::size_t leaf = 2; leaf <= 2000; ++leaf)
            edges.push_back({1, leaf, 0});
        for (const Point place : layOut(networkOf(2000, edges, false)))
            QVERIFY(norm(place) < 100);
    }
};

WAYFRONT_SUITE(LayoutTest)
#include "layout_test.moc"
