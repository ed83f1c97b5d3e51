#include "support/suite.h"

#include <wayfront/wayfront.h>

namespace api = wayfront::api;

// Only the installed header is used, so what passes here is what users are promised.
class PublicInterfaceTest : public QObject {
    Q_OBJECT

    /// Within 6 of the resource from 0 to 4, RevTree costs 7 and the optimum 3.
    static api::Graph trap()
    {
        const std::vector<api::Edge> edges{{0, 1, 1, 4, true}, {0, 2, 1, 1, true}, {2, 1, 1, 1, true},
                                           {1, 4, 1, 4, true}, {1, 3, 3, 1, true}, {3, 4, 3, 1, true}};
        return {5, edges};
    }

private Q_SLOTS:
    void routes()
    {
        for (const auto algorithm :
             {api::Algorithm::dijkstra, api::Algorithm::alt, api::Algorithm::hierarchy}) {
            QCOMPARE(api::Router(trap(), {algorithm}).route({0, 4})->edges, std::vector<std::size_t>({0, 3}));
            api::Router closed(trap(), {algorithm, {3}});
            QCOMPARE(closed.route({0, 4})->vertices, std::vector<api::Vertex>({0, 1, 3, 4}));
            const api::Traffic traffic = closed.routeAll(std::vector<api::Trip>{{0, 4}, {2, 3}, {4, 0}});
            QCOMPARE(traffic.flow, std::vector<std::uint64_t>({1, 0, 1, 0, 2, 1}));
            QVERIFY(traffic.costs == std::vector<std::optional<double>>({7, 4, std::nullopt}));
        }
        QCOMPARE(api::Router(trap(), {api::Algorithm::revTree}).route({0, 4, 6})->cost, 7);
        QCOMPARE(api::Router(trap(), {api::Algorithm::exact}).route({0, 4, 6})->cost, 3);
        QVERIFY(!api::Router(trap(), {api::Algorithm::exact}).route({0, 4, 3}));
    }

    void traversalsAndMatrices()
    {
        QVERIFY(api::frontiers(trap(), api::Traversal::bfs, 0) ==
                std::vector<std::vector<api::Vertex>>({{1, 2}, {3, 4}}));
        QCOMPARE(api::frontiers(trap(), api::Traversal::ccs, 0).size(), 1U);
        QCOMPARE(api::frontiers(trap(), api::Traversal::dfs, 0).size(), 4U);
        const api::Distances distances(trap());
        QVERIFY(distances.between(2, 4) == 2 && !distances.between(4, 2));
        QCOMPARE(distances.path(2, 3), std::vector<api::Vertex>({2, 1, 3}));
        const api::Reachability reach(trap());
        QVERIFY(reach.reaches(2, 4) && !reach.reaches(1, 2) && reach.pairCount() == 15);
    }

    void enumerations()
    {
        std::size_t members = 0;
        const auto count = [&members](auto first, auto second) { members += first.size() + second.size(); };
        QCOMPARE(api::findBicliques({4, std::vector<api::Edge>{{0, 1}, {1, 2}, {2, 3}, {3, 0}}}, count), 1U);
        QCOMPARE(api::findSubmatrices(3, std::vector<std::vector<api::Vertex>>{{1, 0}, {1, 2}}, count), 3U);
        QCOMPARE(members, 4U + 9U);
    }

    void faultyArgumentsThrow()
    {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, api::Graph(2, std::vector<api::Edge>{{0, 2}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, api::Graph(2, std::vector<api::Edge>{{0, 1, -1}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, api::Router(trap()).route({0, 4, 6}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, api::Router(trap(), {api::Algorithm::alt, {6}}));
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(wayfront::Cancelled, api::Distances(trap(), {stop.get_token()}));
    }
};

WAYFRONT_SUITE(PublicInterfaceTest)
#include "public_interface_test.moc"
