#include "core/graph/graph.h"
#include "harness/files.h"
#include "support/suite.h"

#include <QJsonDocument>
#include <QRegularExpression>

using namespace wayfront;
using namespace wayfront::test;

class RoundTripTest : public QObject {
    Q_OBJECT

    static bool isTheGraph(const Network& network, const QJsonValue& written)
    {
        QStringList vertices;
        for (const std::string& label : network.labels)
            vertices << toQString(label);
        QStringList arcs;
        for (const Arc& arc : allArcsOf(network))
            arcs << QString("%1>%2:%3")
                        .arg(toQString(network.labels[arc.tail]), toQString(network.labels[arc.head]))
                        .arg(network.findAttribute(network.costAttribute)->of(arc.road, arc.reversed));
        vertices.sort();
        arcs.sort();
        return vertices == written["vertices"].toVariant().toStringList() &&
               arcs == written["arcs"].toVariant().toStringList();
    }

private Q_SLOTS:
    /// A file with no extension gives the graph that was written, or a message that names the doubt.
    void noFormatGivesAnotherGraphInSilence()
    {
        const QString seeds = qEnvironmentVariable("WAYFRONT_ROUND_TRIPS", "250");
        const QJsonArray cases =
            QJsonDocument::fromJson(
                runTool("/usr/bin/python3", {"tests/formats/write_graphs.py", seeds}).toUtf8())
                .array();
        static const QRegularExpression namesADoubt("--table|--directed|--undirected|from 0 or from 1|Every "
                                                    "number was read as|read as an adjacency matrix");
        QStringList silent;
        std::map<QString, std::pair<int, int>> rightOfAll;
        for (const QJsonValue written : cases) {
            bool same = false;
            QString message;
            try {
                const Read read = readBytes("graph", written["text"].toString().toUtf8());
                same = isTheGraph(read.network, written);
                message = read.warnings;
            } catch (const FileError& error) {
                message = error.what();
            }
            auto& [right, all] = rightOfAll[written["format"].toString()];
            right += same ? 1 : 0;
            ++all;
            if (!same && !message.contains(namesADoubt))
                silent << written["format"].toString() + ": " +
                              written["text"].toString().left(120).replace('\n', " / ") + " => " + message;
        }
        for (const QString& failure : silent.mid(0, 40))
            qWarning().noquote() << failure;
        QCOMPARE(silent.size(), 0);

        // Doubting everything would pass the check above.
        QCOMPARE(rightOfAll.size(), 32U);
        for (const auto& [format, counts] : rightOfAll)

            QVERIFY2(counts.first >= 0.55 * counts.second,
                     qPrintable(format + QString(": %1 of %2").arg(counts.first).arg(counts.second)));
    }
};

WAYFRONT_SUITE(RoundTripTest)
#include "round_trip_test.moc"
