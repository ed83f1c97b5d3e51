#include "support/suite.h"

// The build copies this, and the header that it includes, from the listings of CONTRIBUTING.md.
#include "peeling_trace.h"

using namespace wayfront;

class ContributingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theWorkedExampleTellsItsSteps()
    {
        // The graph is one cycle of four vertices, and each of them has one more neighbour.
        const auto open = openNetwork("sample:textbook", {});
        QCOMPARE(peel(open->graph, {}), 2U);

        const auto trace = peelingSteps().record(open, {}, {});
        QCOMPARE(trace->size(), 9U);
        QCOMPARE(trace->text(0).sentence, "Vertex 1 is removed, with 1 neighbour left.");
        QCOMPARE(trace->text(8).sentence, "No vertex is left. The degeneracy is 2.");
    }
};

WAYFRONT_SUITE(ContributingTest)
#include "contributing_test.moc"
