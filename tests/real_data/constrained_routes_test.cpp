#include "harness/files.h"
#include "support/suite.h"

using namespace wayfront::test;

class PublishedOptimaTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // Beasley and Christofides, 1989.
    void allTwelve()
    {
        const QStringList rows =
            QString(bytesOf(dataPath("rcsp/optima.csv"))).remove('\r').split('\n', Qt::SkipEmptyParts).mid(1);
        QCOMPARE(rows.size(), 12);
        for (const QString& row : rows) {
            const QStringList cells = row.split(',');
            const QStringList limits = cells[3].split(' ');
            QStringList arguments{
                "route", dataPath("rcsp/" + cells[0]), "--directed", "--from", cells[1], "--to", cells[2],
                "--json"};
            for (qsizetype index = 0; index < limits.size(); ++index)
                arguments << "--resource" << QString("r%1").arg(index + 1) << "--limit" << limits[index];
            const int optimum = cells[4].toInt();
            QCOMPARE(runProgram(arguments + QStringList{"--algorithm", "exact"}).json["cost"].toInt(-1),
                     optimum);
            if (limits.size() == 1) {
                const Run revTree = runProgram(arguments + QStringList{"--algorithm", "revtree"});
                QVERIFY(revTree.json["lower_bound"].toInt(-1) <= optimum &&
                        optimum <= revTree.json["cost"].toInt(-1));
            }
        }
    }
};

WAYFRONT_SUITE(PublishedOptimaTest)
#include "constrained_routes_test.moc"
