#include "core/graph/components.h"
#include "core/traversal/algebra.h"
#include "support/graphs.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class AlgebraTest : public QObject {
    Q_OBJECT

    static StateHistory historyOf(const Graph& graph, const TraversalRules& rules, VertexId start,
                                  const AlgebraOptions& options = {})
    {
        return {graph, std::make_shared<TraversalRecording>(graph, rules, start), options};
    }

    static QString stateText(const StateHistory& history, std::size_t iteration)
    {
        QStringList values;
        const Sweep sweep = history.sweep(iteration);
        for (const WideNumber value : sweep.after())
            values << QString::fromStdString(value.text());
        return values.join(',');
    }

    static Graph example()
    {
        return Graph(networkOf(8, {{1, 2}, {2, 3}, {2, 6}, {3, 4}, {3, 7}, {5, 6}, {6, 7}, {7, 8}}, false));
    }

    /// The paper's equations on a dense matrix, in long doubles.
    static std::vector<long double> denseSweep(const Graph& graph, const TraversalRules& rules,
                                               VertexId start, const std::vector<long double>& before,
                                               long double d)
    {
        std::vector<long double> after = before;
        const long double sign = rules.traversal == Traversal::unsignedCcs ? 1 : -1;
        for (std::size_t number = 0; number < before.size(); ++number) {
            const VertexId row = rules.numbering.vertexAt(number);
            long double sum = row == start ? sign : 0;
            for (const VertexId column : graph.vertexIds()) {
                if (column != row && std::ranges::count(graph.incoming()[row], column, &Link::neighbour) > 0)
                    sum += (rules.traversal == Traversal::jacobi ? before : after)[toIndex(column)];
            }
            after[toIndex(row)] = sum * sign * d;
        }
        return after;
    }

private Q_SLOTS:
    void thePapersStates()
    {
        QCOMPARE(stateText(historyOf(example(), {Traversal::jacobi}, vertex(1)), 4),
                 "106,-52,200,-16,-16,200,-32,64");
        const StateHistory history = historyOf(example(), {Traversal::gaussSeidel}, vertex(1));
        QCOMPARE(stateText(history, 0), "2,0,0,0,0,0,0,0");
        QCOMPARE(stateText(history, 1), "2,-4,8,-16,0,8,-32,64");
        QCOMPARE(stateText(history, 2), "10,-52,200,-400,-16,200,-928,1856");
        QVERIFY(history.cancellations().empty());
    }

    void aCancelledVertexIsStillReached()
    {
        const Graph graph(networkOf(4, {{1, 2}, {1, 3}, {2, 3}, {2, 4}, {3, 4}}, false));
        const StateHistory history = historyOf(graph, {Traversal::gaussSeidel}, vertex(4));
        QCOMPARE(history.recording().sortedFrontier(2), std::vector{vertex(1)});
        QCOMPARE(history.cancellations(), std::vector{vertex(1)});
        QVERIFY(historyOf(graph, {Traversal::unsignedCcs}, vertex(4)).cancellations().empty());
    }

    void agreesWithDenseSweepsAndWithItsOwnEquations()
    {
        Random random(11);
        for (int trial = 0; trial < 600; ++trial) {
            const std::size_t size = 1 + random.below(9);
            const Graph graph(randomNetwork(random, size, random.below(2 * size), trial % 2 == 0));
            const TraversalRules rules{std::array{Traversal::jacobi, Traversal::gaussSeidel,
                                                  Traversal::unsignedCcs}[random.below(3)],
                                       Numbering::random(size, random.next())};
            const auto start = toId<VertexId>(random.below(size));
            const double d = std::array{1.0, 2.0, 3.0, 0.5}[random.below(4)];
            const StateHistory history = historyOf(graph, rules, start, {d});
            std::vector<long double> state(size);
            state[toIndex(start)] = d;
            for (std::size_t iteration = 1; iteration <= history.recording().iterations(); ++iteration) {
                state = denseSweep(graph, rules, start, state, d);
                const Sweep sweep = history.sweep(iteration);
                for (const VertexId row : graph.vertexIds()) {
                    QCOMPARE(*sweep.computed[row].toDouble(), static_cast<double>(state[toIndex(row)]));
                    const Equation equation = history.equation(sweep, row);
                    const double sign = rules.traversal == Traversal::unsignedCcs ? 1 : -1;
                    double sum = equation.atSource ? sign : 0;
                    for (const Equation::Term& term : equation.terms)
                        sum += *term.value.toDouble();
                    QCOMPARE(sum * sign * d, *equation.result.toDouble());
                    // Without signs, the paper's test is right.
                    if (rules.traversal == Traversal::unsignedCcs)
                        QCOMPARE(state[toIndex(row)] != 0, history.recording().placeOf(row) <
                                                               history.recording().reachedAfter(iteration));
                }
            }
        }
    }

    void maskingAndRegularising()
    {
        const StateHistory masked = historyOf(example(), {Traversal::jacobi}, vertex(1), {.masking = true});
        QCOMPARE(stateText(masked, 4), "2,-4,8,-16,-16,8,-32,64");
        QVERIFY(masked.equation(masked.sweep(4), vertex(3)).kind == Equation::Kind::masked);
        const StateHistory scaled =
            historyOf(example(), {Traversal::gaussSeidel}, vertex(1), {.regulariseEvery = 2});
        QCOMPARE(stateText(scaled, 1), "2,-4,8,-16,0,8,-32,64");
        QCOMPARE(stateText(scaled, 2), "2.5,-13,50,-100,-4,50,-232,464");
    }

    void aLongChainNeitherOverflowsNorVanishes()
    {
        std::vector<Edge> chain(2000);
        for (std::size_t end = 0; end < chain.size(); ++end)
            chain[end] = {end + 1, end + 2};
        const Graph graph(networkOf(2001, chain, false));
        const Sweep sweep = historyOf(graph, {Traversal::gaussSeidel}, vertex(1)).sweep(1);
        QCOMPARE(sweep.computed[vertex(62)].exact(), -(std::int64_t{1} << 62));
        QVERIFY(!sweep.computed[vertex(63)].exact() && !sweep.computed[vertex(1100)].toDouble());
        QCOMPARE(sweep.computed[vertex(2000)].text(), "-1.14813e+602");
        QCOMPARE(historyOf(graph, {Traversal::unsignedCcs}, vertex(1), {0.5})
                     .sweep(1)
                     .computed[vertex(2000)]
                     .text(),
                 "8.70981e-603");
    }

    void anyIterationIsRebuiltAsItFirstWas()
    {
        Random random(12);
        const Graph graph(gridNetwork(random, 60, 3));
        std::vector<std::string> seen;
        const StateHistory history(
            graph, std::make_shared<TraversalRecording>(graph, TraversalRules{Traversal::jacobi}, vertex(1)),
            {3, false, 7}, {},
            [&](const Sweep& sweep) { seen.push_back(sweep.after()[vertex(2)].text(17)); });
        QCOMPARE(seen.size(), 61U);
        for (std::size_t iteration = 1; iteration <= seen.size(); ++iteration)
            QCOMPARE(history.sweep(iteration).after()[vertex(2)].text(17), seen[iteration - 1]);
    }

    void eachComponentStartsAfresh()
    {
        const Graph graph(networkOf(5, {{1, 2}, {3, 4}}, false));
        const StateHistory history = historyOf(graph, {Traversal::gaussSeidel, {}, true}, vertex(1));
        QCOMPARE(history.recording().components(), 3U);
        QCOMPARE(history.recording().iterations(), 4U);
        QCOMPARE(stateText(history, 2), "2,-4,2,0,0");
        QCOMPARE(stateText(history, 4), "2,-4,2,-4,2");
    }
};

WAYFRONT_SUITE(AlgebraTest)
#include "algebra_test.moc"
