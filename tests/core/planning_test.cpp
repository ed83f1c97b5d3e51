#include "core/planning/access.h"
#include "core/planning/diversion.h"
#include "core/planning/neighbourhood.h"
#include "core/planning/works_delay.h"
#include "support/streets.h"
#include "support/suite.h"

#include <set>

using namespace wayfront;
using namespace wayfront::test;

/// Access, diversions and neighbourhoods on random towns, against ArcSearch.
class PlanningTest : public QObject {
    Q_OBJECT

    static constexpr double rounding = 0.03;

    static RoadId anyRoad(Random& random, const Network& network)
    {
        return toId<RoadId>(random.below(network.roads.size()));
    }

    static void addFilter(Edits& edits, RoadId road)
    {
        edits[{road, false}].filters = {0.3125F};
        edits[{road, true}].filters = {0.6875F};
    }

    static Edits closing(const Network& network, const std::function<bool(RoadId)>& test, Edits edits = {})
    {
        for (const RoadId road : network.roads.ids()) {
            if (test(road))
                edits[{road, false}].closed = edits[{road, true}].closed = true;
        }
        return edits;
    }

    /// With the outer roads for main roads, and no rules.
    static Network blockOfStreets(Random& random, std::vector<RoadId>& streets)
    {
        constexpr std::uint32_t side = 5;
        Network network = randomTown(random, side, side);
        network.rules = {};
        for (const RoadId id : network.roads.ids()) {
            Road& road = network.roads[id];
            const auto bothOn = [&](auto lineOf) {
                return lineOf(road.from) == lineOf(road.to) && lineOf(road.from) % (side - 1) == 0;
            };
            if (bothOn([](VertexId end) { return toIndex(end) / side; }) ||
                bothOn([](VertexId end) { return toIndex(end) % side; }))
                road.roadClass = RoadClass::primary;
            else
                streets.push_back(id);
        }
        return network;
    }

    static std::set<VertexId> bordersOf(const Network& network)
    {
        std::set<VertexId> borders;
        for (const Road& road : network.roads) {
            if (road.roadClass == RoadClass::primary)
                borders.insert({road.from, road.to});
        }
        return borders;
    }

private Q_SLOTS:
    void accessIsTheLeastOverAllFacilities()
    {
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            const Network network = randomTown(random, 4, 4);
            const Graph graph(network);
            const RoadId closed = anyRoad(random, network);
            Edits edits = closing(network, [closed](RoadId road) { return road == closed; });
            addFilter(edits, anyRoad(random, network));
            const RoutingPlan plan(network, graph, {.algorithm = Algorithm::dijkstra, .edits = edits});
            const std::array places{randomStop(random, network), randomStop(random, network)};
            const bool towards = round % 2 == 0;
            const AccessCosts costs = findAccess(plan, places, towards);
            for (const VertexId junction : graph.vertexIds()) {
                double best = INFINITY;
                for (const Stop& place : places)
                    best = std::min(best, ArcSearch(network, edits)
                                              .best(towards ? std::vector<Stop>{{junction}, place}
                                                            : std::vector<Stop>{place, {junction}}));
                QVERIFY2(
                    costs[junction] == best || std::abs(costs[junction] - best) < rounding,
                    qPrintable(QString("round %1: %2 is not %3").arg(round).arg(costs[junction]).arg(best)));
            }
        }
    }

    void thoseWhoAreCutOffDoNotImproveTheMean()
    {
        const AccessChange change =
            compareAccess({0, 100, 200, 900, INFINITY}, {0, 100, 500, INFINITY, 50}, 300);
        QVERIFY(change.before.mean == 100 && change.after.mean == 200 && change.before.worst == 200 &&
                change.after.worst == 500);
        QVERIFY(change.before.reached == 3 && change.after.reached == 3 && change.slower == 1);
        QVERIFY(change.pastLimit == std::vector{VertexId{2}} && change.cutOff == std::vector{VertexId{3}});
    }

    void aDiversionCanBeDrivenAndIsFoundWheneverThereIsAWay()
    {
        Random random(2);
        int found = 0;
        for (int round = 0; round < 300; ++round) {
            Network network = randomTown(random, 5, 5);
            network.rules.localOnly.clear();
            for (Road& road : network.roads)
                road.roadClass = random.below(3) == 0 ? RoadClass::residential : RoadClass::secondary;
            const Graph graph(network);
            const RoadId closed = anyRoad(random, network);
            const Edits edits = closing(network, [closed](RoadId road) { return road == closed; });
            const RoutingPlan plan(network, graph, {.algorithm = Algorithm::dijkstra, .edits = edits});
            const std::vector<Blockage> blockages = blockagesOf(
                network, graph, std::array{Carriageway{closed, false}, Carriageway{closed, true}});
            QCOMPARE(blockages.size(), network.roads[closed].oneWay ? 1U : 2U);
            for (const Blockage& blockage : blockages) {
                const Diversion diversion = DiversionFinder(network, plan).find(blockage);
                const Arc& arc = graph.arc(blockage.closed.front());
                if (!diversion.found()) {
                    QVERIFY2(std::isinf(ArcSearch(network, edits)
                                            .best({{blockage.approach.empty()
                                                        ? arc.tail
                                                        : graph.arc(blockage.approach.front()).tail},
                                                   {arc.head}})),
                             qPrintable(QString::number(round)));
                    continue;
                }
                ++found;
                const VertexId leaves = graph.arc(diversion.replaced.front()).tail;
                const VertexId joins = graph.arc(diversion.replaced.back()).head;
                QVERIFY(graph.arc(diversion.arcs.front()).tail == leaves &&
                        graph.arc(diversion.arcs.back()).head == joins);
                QVERIFY(plan.streets().piecesOf({leaves}, {joins}, diversion.arcs));
                VERIFY_NEAR(diversion.metres - diversion.extraMetres,
                            metresOf(network, graph, diversion.replaced), 1e-9);
            }
        }
        QVERIFY(found > 300);
    }

    void cellsAndShortcutsAgreeWithSearchesBetweenEveryPair()
    {
        Random random(3);
        std::size_t trapped = 0;
        for (int round = 0; round < 40; ++round) {
            std::vector<RoadId> streets;
            const Network network = blockOfStreets(random, streets);
            const Graph graph(network);
            Edits edits;
            for (int filter = 0; filter < round % 8; ++filter)
                addFilter(edits, random.pick(streets));
            const Neighbourhood found = findNeighbourhood(
                network, RoutingPlan(network, graph, {.algorithm = Algorithm::dijkstra, .edits = edits}),
                streets);

            // One may begin or end on a main road, but not pass it.
            Network walled = network;
            std::set<VertexId> borders = bordersOf(network);
            for (const VertexId border : borders)
                walled.rules.barriers[border] = "main road";
            const auto isMain = [&](RoadId road) {
                return network.roads[road].roadClass == RoadClass::primary;
            };
            const ArcSearch inside(walled, closing(network, isMain, edits));
            for (const TrafficCell& cell : found.cells) {
                for (const StreetPart& part : cell.parts) {
                    const Stop home{network.roads[part.road].from, {part.road, (part.from + part.to) / 2}};
                    QCOMPARE(part.wayOut, std::ranges::any_of(borders, [&](VertexId border) {
                                 return std::isfinite(inside.best({home, {border}}));
                             }));
                    QCOMPARE(part.wayIn, std::ranges::any_of(borders, [&](VertexId border) {
                                 return std::isfinite(inside.best({{border}, home}));
                             }));
                }
            }
            trapped += found.cellsWithoutExit();

            const ArcSearch around(network, closing(network, [&](RoadId road) { return !isMain(road); }));
            std::size_t quicker = 0;
            for (const VertexId from : borders) {
                for (const VertexId to : borders) {
                    const double seconds = around.best({{from}, {to}});
                    quicker += from != to && std::isfinite(seconds) && inside.best({{from}, {to}}) < seconds;
                }
            }
            QCOMPARE(found.quickerShortcuts(), quicker);
            for (const Shortcut& shortcut : found.shortcuts)
                VERIFY_NEAR(shortcut.seconds,
                            inside.best({{graph.arc(shortcut.arcs.front()).tail},
                                         {graph.arc(shortcut.arcs.back()).head}}),
                            rounding);
        }
        QVERIFY(trapped > 5);
    }

    void aQueueGrowsAsATriangle()
    {
        DayShape flat{};
        flat.fill(1);
        // 1,200 an hour meet room for 1,000, so the last of the first hour waits 12 minutes, and they all 6.
        const Bottleneck neck{
            .peakFlow = 1200, .usualCapacity = 2000, .capacity = 1000, .longestWaitSeconds = 3600};
        VERIFY_NEAR(delayOfDay(flat, {8 * 3600, 9 * 3600}, {&neck, 1}).queuing, 1200 * 360.0, 1e-3);
        // Once the wait is 12 minutes, drivers go round.
        const Bottleneck capped{1200, 2000, 1000, 720};
        VERIFY_NEAR(delayOfDay(flat, {8 * 3600, 10 * 3600}, {&capped, 1}).queuing, 1200 * (360.0 + 720),
                    1e-3);
        const Bottleneck roomy{900, 2000, 1000, 720};
        QCOMPARE(delayOfDay(workingDay, wholeDay, {&roomy, 1}).queuing, 0.0);

        VERIFY_NEAR(delayOfDay(workingDay, {23 * 3600 + 1800, 3600}, {}).peakHours,
                    workingDay[23] / 2 + workingDay[0], 1e-9);
        // As counts of a day are turned into a peak hour.
        VERIFY_NEAR(1 / delayOfDay(workingDay, wholeDay, {}).peakHours, 0.08, 1e-3);
    }
};

WAYFRONT_SUITE(PlanningTest)
#include "planning_test.moc"
