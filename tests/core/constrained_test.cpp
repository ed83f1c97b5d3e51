#include "core/routing/plan.h"
#include "support/day.h"
#include "support/graphs.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class ConstrainedTest : public QObject {
    Q_OBJECT

    static Route routeBy(const RoutingPlan& plan, const Trip& trip, const Limits& limits)
    {
        Route route;
        plan.makeRouter(limits)->route(trip, route);
        return route;
    }

    /// The cheapest of all simple paths that keep to the limits.
    static Cost bruteForce(const RoutingPlan& plan, const Trip& trip, const std::vector<double>& limits)
    {
        Cost best = unreachable;
        std::vector<ArcId> path;
        IdVector<VertexId, bool> onPath(plan.graph().vertexCount());
        const std::function<void(VertexId)> extend = [&](VertexId at) {
            for (std::size_t resource = 0; resource < limits.size(); ++resource) {
                if (static_cast<double>(plan.resources()[resource].metric.total(path)) > limits[resource])
                    return;
            }
            if (at == trip.target) {
                const std::vector<Cost> costs = plan.costsAlong(trip, path);
                best = std::min(best, std::accumulate(costs.begin(), costs.end(), Cost{0}));
                return;
            }
            onPath[at] = true;
            for (const Link link : plan.graph().outgoing()[at]) {
                path.push_back(link.arc);
                if (!onPath[link.neighbour])
                    extend(link.neighbour);
                path.pop_back();
            }
            onPath[at] = false;
        };
        extend(trip.source);
        return best;
    }

    /// The corrected listing as it stands: a whole tree, then Dijkstra's algorithm, with no landmarks and no
    /// heap.
    static Cost plainRevTree(const RoutingPlan& plan, const Trip& trip, Cost limit)
    {
        const Graph& graph = plan.graph();
        const ArcCosts& resource = plan.resources()[0].metric.costs;
        IdVector<VertexId, Cost> needed;
        for (const VertexId from : graph.vertexIds())
            needed.push_back(boostDistances(graph, resource, from)[trip.target]);
        const std::pair<Cost, Cost> none{unreachable, 0};
        IdVector<VertexId, std::pair<Cost, Cost>> labels(graph.vertexCount(), none);
        IdVector<VertexId, bool> passed(graph.vertexCount());
        labels[trip.source] = {0, 0};
        for (VertexId at = trip.source; at != noVertex;) {
            passed[at] = true;
            for (const Link link : graph.outgoing()[at]) {
                const std::pair offer(labels[at].first + plan.cost().costs[link.arc],
                                      labels[at].second + resource[link.arc]);
                if (needed[link.neighbour] <= limit - offer.second)
                    labels[link.neighbour] = std::min(labels[link.neighbour], offer);
            }
            at = noVertex;
            for (const VertexId next : graph.vertexIds())
                at = !passed[next] && labels[next] < (at == noVertex ? none : labels[at]) ? next : at;
        }
        return labels[trip.target].first;
    }

private Q_SLOTS:
    void revTreeCanMissTheOptimum()
    {
        // s, a, b, c and t are 1 to 5.
        const Network network = networkOf(
            5, {{1, 2, 1, 4}, {1, 3, 1, 1}, {3, 2, 1, 1}, {2, 5, 1, 4}, {2, 4, 3, 1}, {4, 5, 3, 1}}, true);
        const Graph graph(network);
        const RoutingPlan revTree(network, graph, {.algorithm = Algorithm::revTree});
        const Route found = routeBy(revTree, {vertex(1), vertex(5)}, {{6}});
        QCOMPARE(found.cost, 7);
        QCOMPARE(found.resources[0].used, 6);
        QVERIFY(found.lowerBound >= 2 && found.lowerBound <= 3);
        QCOMPARE(*revTree.epsilon(), 11.0);
        QCOMPARE(
            routeBy({network, graph, {.algorithm = Algorithm::exact}}, {vertex(1), vertex(5)}, {{6}}).cost,
            3);

        const Route none = routeBy(revTree, {vertex(1), vertex(5)}, {{3.9}});
        QVERIFY(none.status == RouteStatus::overLimit);
        QCOMPARE(none.resources[0].least, 4);
        QVERIFY(routeBy(revTree, {vertex(5), vertex(1)}, {{99}}).status == RouteStatus::noPath);
    }

    void revTreeIsFeasibleExactlyWhenARouteIsAndStaysWithinEpsilon()
    {
        Random random(1);
        int missed = 0;
        for (int trial = 0; trial < 300; ++trial) {
            const bool timed = trial % 4 == 3;
            const Network network = randomNetwork(random, 9, 26, true, trial % 5 == 0 ? 0 : 1, 9);
            const Graph graph(network);
            RoutingOptions options{.algorithm = Algorithm::revTree,
                                   .landmarks = 2,
                                   .speeds = timed ? randomSpeeds(random, 26) : nullptr};
            const RoutingPlan revTree(network, graph, options, {.threads = 1});
            options.algorithm = Algorithm::exact;
            const RoutingPlan exact(network, graph, options, {.threads = 1});
            for (int query = 0; query < 10; ++query) {
                const Trip trip{.source = toId<VertexId>(random.below(9)),
                                .target = toId<VertexId>(random.below(9)),
                                .departure = timed ? random.unit() * secondsPerDay : Trip::unset,
                                .limit = static_cast<double>(random.below(24))};
                const Cost optimum = bruteForce(revTree, trip, {trip.limit});
                const Route found = routeBy(revTree, trip, {});
                const Route best = routeBy(exact, trip, {});
                QCOMPARE(best.found() ? best.cost : unreachable, optimum);
                QCOMPARE(found.found(), optimum != unreachable);
                if (!found.found())
                    continue;
                QVERIFY(isWalk(graph, found.arcs, trip.source, trip.target) &&
                        isWalk(graph, best.arcs, trip.source, trip.target));
                QVERIFY(static_cast<double>(found.resources[0].used) <= trip.limit);
                QVERIFY(found.lowerBound <= optimum && optimum <= found.cost);
                QVERIFY(!revTree.epsilon() ||
                        static_cast<double>(found.cost) <=
                            (1 + *revTree.epsilon()) * static_cast<double>(optimum) * (1 + 1e-9));
                QVERIFY(timed || found.cost == plainRevTree(revTree, trip, found.resources[0].limit));
                missed += found.cost > optimum;
            }
        }
        QVERIFY(missed > 0);
    }

    void theExactSolverTakesSeveralResources()
    {
        Random random(2);
        for (int trial = 0; trial < 150; ++trial) {
            Network network = randomNetwork(random, 8, 30, true, 0, 9);
            network.attributes.push_back(randomNetwork(random, 8, 30, true, 0, 9).attributes[0]);
            network.attributes.back().name = "toll";
            const Graph graph(network);
            const RoutingPlan plan(
                network, graph,
                {.algorithm = Algorithm::exact, .resources = {"resource", "toll", "hops"}, .landmarks = 1},
                {.threads = 1});
            const Limits limits{
                {static_cast<double>(5 + random.below(15)), static_cast<double>(5 + random.below(15)), 3}};
            const auto router = plan.makeRouter(limits);
            Route route;
            for (const VertexId target : graph.vertexIds()) {
                router->route({vertex(1), target}, route);
                QCOMPARE(route.found() ? route.cost : unreachable,
                         bruteForce(plan, {vertex(1), target}, limits.amounts));
            }
        }
    }

    void slackAndDecimalLimitsAreMetExactly()
    {
        const Network network = networkOf(3, {{1, 3, 9, 100}, {1, 2, 1, 15}, {2, 3, 1, 100}}, true);
        const Graph graph(network);
        const RoutingPlan plan(network, graph, {.algorithm = Algorithm::revTree});
        QCOMPARE(routeBy(plan, {vertex(1), vertex(3)}, {.slack = 1.15}).cost, 2);
        QCOMPARE(routeBy(plan, {vertex(1), vertex(3)}, {.slack = 1.149}).cost, 9);

        const Network tenths = networkOf(3, {{1, 2, 0, 0.1}, {2, 3, 1, 0.2}}, true);
        const Graph tenthsGraph(tenths);
        const RoutingPlan tenthsPlan(tenths, tenthsGraph, {.algorithm = Algorithm::revTree});
        QVERIFY(routeBy(tenthsPlan, {vertex(1), vertex(3)}, {{0.3}}).found());
        QVERIFY(!tenthsPlan.epsilon());
    }

    void theExactSolverStopsAtItsLimitOrWhenAsked()
    {
        // A chain of choices between cost and resource, in powers of two, where no label beats another.
        std::vector<Edge> edges;
        for (std::size_t link = 1; link <= 30; ++link) {
            edges.push_back({link, link + 1, std::pow(2.0, link), 0});
            edges.push_back({link, link + 1, 0, std::pow(2.0, link)});
        }
        const Network network = networkOf(31, edges, true);
        const Graph graph(network);
        const RoutingPlan plan(network, graph, {.algorithm = Algorithm::exact});
        const Trip trip{.source = vertex(1), .target = vertex(31), .limit = 1e9};
        QVERIFY(routeBy(plan, trip, {.labels = 5000}).status == RouteStatus::tooManyLabels);

        std::stop_source stop;
        stop.request_stop();
        Route route;
        QVERIFY_THROWS_EXCEPTION(Cancelled, plan.makeRouter({}, {stop.get_token()})->route(trip, route));
    }
};

WAYFRONT_SUITE(ConstrainedTest)
#include "constrained_test.moc"
