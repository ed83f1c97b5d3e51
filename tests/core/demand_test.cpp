#include "core/congestion/assignment.h"
#include "core/demand/calibration.h"
#include "core/demand/gravity.h"
#include "core/graph/network.h"
#include "core/traffic/batch.h"
#include "core/traffic/demand.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class DemandTest : public QObject {
    Q_OBJECT

    /// Six by six vertices, with weights that make each best route the only one.
    static Network lattice()
    {
        Network network{.attributes = {{"weight"}, {"capacity"}}, .costAttribute = "weight"};
        Random random(4);
        for (std::size_t vertex = 0; vertex < 36; ++vertex) {
            network.labels.push_back(std::to_string(vertex));
            for (const std::size_t next : {vertex % 6 < 5 ? vertex + 1 : 36, vertex + 6}) {
                if (next >= 36)
                    continue;
                network.roads.push_back({toId<VertexId>(vertex), toId<VertexId>(next)});
                network.roadLabels.push_back(std::to_string(network.roads.size()));
                network.attributes[0].forward.push_back(static_cast<double>(1000 + random.below(1000)));
                network.attributes[1].forward.push_back(100);
            }
        }
        return network;
    }

    /// Of every third arc.
    static std::vector<Observation> countsOf(const Flow& flow)
    {
        std::vector<Observation> observations;
        for (std::size_t arc = 0; arc < flow.size(); arc += 3)
            observations.push_back({{toId<ArcId>(arc)}, static_cast<double>(flow.at(arc)), arc});
        return observations;
    }

    static std::vector<double> flowsOf(const RoutingPlan& plan, std::span<const Trip> trips,
                                       std::span<const Observation> observations)
    {
        IdVector<ArcId, double> flow(plan.graph().arcCount());
        const Traffic traffic = routeAll(plan, trips, {.keepRoutes = true});
        for (std::size_t trip = 0; trip < trips.size(); ++trip) {
            for (const ArcId arc : traffic.routes[trip])
                flow[arc] += trips[trip].travellers();
        }
        return flowsAt(observations, flow);
    }

private Q_SLOTS:
    void gravityFollowsItsFormula()
    {
        const std::vector<Mass> masses{
            {{0, 0}, 3, 0}, {{0, 9000}, 1, 0}, {{3000, 0}, 0, 1}, {{6000, 0}, 0, 2}, {{1000, 0}, 0, 0}};
        Random random(1);
        std::map<std::pair<std::size_t, std::size_t>, double> counts;
        for (const auto& pair : drawByGravity(masses, 40'000, random))
            ++counts[pair];
        QCOMPARE(counts.size(), 4U);
        VERIFY_NEAR((counts[{0, 2}] + counts[{0, 3}]), 30'000, 1);
        VERIFY_NEAR((counts[{0, 2}]), 30'000 * std::exp(-1) / (std::exp(-1) + 2 * std::exp(-2)), 300);
        QVERIFY(drawByGravity(std::span(masses).first(2), 10, random).empty());
    }

    void gehAndR2AreTheTextbooks()
    {
        VERIFY_NEAR(geh(1200, 1000), 6.0302, 1e-4);
        QCOMPARE(geh(0, 0), 0.0);
        // Anscombe's first set has an R² of 0.6665.
        std::vector<Observation> counts;
        for (const double count : {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5})
            counts.push_back({.count = count});
        const std::vector<double> model{8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};
        VERIFY_NEAR(agreementOf(model, counts).r2.value(), 0.66654, 1e-5);
        QVERIFY(!agreementOf(model, counts).inverse);
        const Agreement reversed = agreementOf(std::array{3.0, 2.0}, std::span(counts).subspan(1, 2));
        QVERIFY(reversed.inverse && reversed.r2 == 1);
        const Agreement two =
            agreementOf(std::array{1100.0, 1200.0}, std::vector<Observation>(2, {.count = 1000}));
        QVERIFY(!two.r2 && two.goodShare == 0.5 && two.ratio == 1.15);
    }

    void aFitFindsTheTrafficThatWasCounted()
    {
        const Network network = lattice();
        const Graph graph(network);
        const RoutingPlan plan(network, graph, {});
        for (std::uint64_t seed = 1; seed <= 5; ++seed) {
            std::vector<Trip> prior = randomTrips(graph, 1500, seed);
            std::vector<Trip> truth = prior;
            for (std::size_t trip = 0; trip < prior.size(); ++trip) {
                prior[trip].count = 5;
                truth[trip].count = toIndex(truth[trip].source) < 12 ? 30 : 4;
            }
            const std::vector<Observation> counts = countsOf(routeAll(plan, truth).flow);
            const Calibration fit = calibrate(plan, prior, counts, {.seed = seed}, {.threads = 1});
            const Agreement before = agreementOf(flowsOf(plan, prior, counts), counts);
            const Agreement after = agreementOf(flowsOf(plan, fit.trips, counts), counts);
            QVERIFY(before.goodShare < 0.6 && after.goodShare == 1);
            QVERIFY(agreementOf(fit.heldOut, counts).r2 > before.r2 &&
                    agreementOf(fit.heldOut, counts).r2 < after.r2);
            QCOMPARE(calibrate(plan, prior, counts, {.seed = seed}, {.threads = 3}).heldOut, fit.heldOut);
        }
    }

    void countsThatAgreeChangeNothing()
    {
        const Network network = lattice();
        const Graph graph(network);
        const RoutingPlan plan(network, graph, {});
        const std::vector<Trip> trips = randomTrips(graph, 500, 1);
        for (const Trip& trip :
             calibrate(plan, trips, countsOf(routeAll(plan, trips).flow), {.addTrips = true}).trips)
            VERIFY_NEAR(trip.travellers(), 1, 1e-9);
    }

    void aHeldOutFlowKnowsNothingOfItsOwnCount()
    {
        const Network network = lattice();
        const Graph graph(network);
        const RoutingPlan plan(network, graph, {});
        const std::vector<Trip> trips = randomTrips(graph, 500, 1);
        std::vector<Observation> counts = countsOf(routeAll(plan, randomTrips(graph, 5000, 2)).flow);
        counts[8].place = counts[7].place;
        const Calibration first = calibrate(plan, trips, counts, {.addTrips = true});
        counts[7].count *= 9;
        const Calibration second = calibrate(plan, trips, counts, {.addTrips = true});
        VERIFY_NEAR(second.heldOut[7], first.heldOut[7], 1e-9);
        VERIFY_NEAR(second.heldOut[8], first.heldOut[8], 1e-9);
        QVERIFY(flowsOf(plan, second.trips, counts)[7] > 2 * flowsOf(plan, first.trips, counts)[7]);
    }

    void congestionIsComparedOverTheSameTrips()
    {
        const Network network = lattice();
        const Graph graph(network);
        const std::vector<Trip> trips{{VertexId{0}, VertexId{35}, 10}, {VertexId{2}, VertexId{3}, 30}};
        const Assignment before = assignTraffic(network, graph, trips, {});
        const Assignment after =
            assignTraffic(network, graph, trips,
                          {.edits = {{{RoadId{0}}, {.closed = true}}, {{RoadId{1}}, {.closed = true}}}});
        // The long trip is cut off, so the mean of all who are left falls, though no one gains.
        QVERIFY(after.totals.meanTime() < before.totals.meanTime() / 2);
        const AssignmentChange change = compareAssignments(before, after);
        QVERIFY(change.cutOff == 10 && change.connected == 0 && change.before.vehicles == 30);
        VERIFY_NEAR(change.after.meanTime() / change.before.meanTime(), 1, 0.01);
    }
};

WAYFRONT_SUITE(DemandTest)
#include "demand_test.moc"
