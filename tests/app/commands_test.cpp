#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"

#include <QJsonDocument>

using namespace wayfront;
using namespace wayfront::test;

class CommandsTest : public QObject {
    Q_OBJECT

    static QByteArray compact(const QJsonValue& list)
    {
        return QJsonDocument(list.toArray()).toJson(QJsonDocument::Compact);
    }

private Q_SLOTS:
    void helpAndVersion()
    {
        const Run help = runProgram({"--help"});
        QCOMPARE(help.exitCode, 0);
        for (const char* command : {"info", "traverse", "route", "heatmap"}) {
            VERIFY_CONTAINS(help.out, command);
            VERIFY_CONTAINS(runProgram({command, "--help"}).out, "--json");
        }
        VERIFY_CONTAINS(runProgram({"--version"}).out, QRegularExpression(R"(^wayfront \d+\.\d+\.\d+\n$)"));
    }

    void infoDescribesTheSampleCity()
    {
        const Run run = runProgram({"info", "sample:gothenburg", "--json"});
        QCOMPARE(run.err, "");
        QCOMPARE(run.json["vertices"], 7656);
        QCOMPARE(run.json["roads"], 9841);
        QCOMPARE(run.json["arcs"], 15591);
        QCOMPARE(run.json["components"], 20);
        QCOMPARE(run.json["directed"], true);
        QCOMPARE(run.json["geographic"], true);
        QCOMPARE(run.json["warnings"], QJsonArray());
        VERIFY_NEAR(run.json["length_m"].toDouble(), 947030, 1);

        const QString table = scratchPath("roads.csv");
        VERIFY_CONTAINS(runProgram({"info", "sample:gothenburg", "--out", table}).out, "7,656");
        for (const char* crossing : {"Älvsborgsbron", "Tingstadstunneln", "Götaälvbron"})
            QVERIFY(bytesOf(table).contains(crossing));
    }

    void traverseListsFrontiers()
    {
        const Run bfs = runProgram({"traverse", "sample:textbook", "--from", "1", "--json"});
        QCOMPARE(bfs.json["iterations"], 4);
        QCOMPARE(bfs.json["reached"], 8);
        QCOMPARE(compact(bfs.json["frontiers"]), R"([["2"],["3","6"],["4","5","7"],["8"]])");
        const Run ccs =
            runProgram({"traverse", "sample:textbook", "--from", "1", "--algorithm", "ccs", "--json"});
        QCOMPARE(compact(ccs.json["frontiers"]), R"([["2","3","4","6","7","8"],["5"]])");
    }

    void routeFindsAPathOrSaysThereIsNone()
    {
        const QString file = scratchFile("g.csv", "source,target,weight\na,b,0.1\nb,c,0.2\na,c,0.4\n");
        const Run found = runProgram({"route", file, "--directed", "--from", "a", "--to", "c", "--json"});
        QCOMPARE(found.json["cost"], 0.3);
        QCOMPARE(compact(found.json["path"]), R"(["a","b","c"])");
        const Run none = runProgram({"route", file, "--directed", "--from", "c", "--to", "a", "--json"});
        QCOMPARE(none.exitCode, 0);
        QCOMPARE(none.json["found"], false);
        QVERIFY(none.json["cost"].isNull());
    }

    void placesMayBeSouthOfTheEquator()
    {
        const Run run = runProgram(
            {"route", "sample:gothenburg", "--from", "-57.7,11.9", "--to", "57.71,11.97", "--json"});
        QCOMPARE(run.exitCode, 0);
        VERIFY_CONTAINS(compact(run.json["warnings"]), "over 1 km");
    }

    void heatmapIsTheSameByAnyAlgorithmAndThreads()
    {
        const QStringList common{"heatmap", "sample:gothenburg", "--trips", "300", "--json", "--size",
                                 "900x700"};
        const Run alt =
            runProgram(common + QStringList{"--algorithm", "alt", "--threads", "3", "--out",
                                            scratchPath("alt.csv"), "--out", scratchPath("alt.png")});
        const Run dijkstra = runProgram(common + QStringList{"--algorithm", "dijkstra", "--threads", "1",
                                                             "--out", scratchPath("dijkstra.csv")});
        QCOMPARE(alt.err, "");
        QCOMPARE(alt.json["routed"], 300);
        QCOMPARE(alt.json["total_cost"].toDouble(), dijkstra.json["total_cost"].toDouble());
        QVERIFY(alt.json["settled"].toInt() * 5 < dijkstra.json["settled"].toInt());
        QCOMPARE(alt.json["seconds"].toObject().keys(), QStringList({"compute", "load", "prepare"}));
        QVERIFY(runProgram(common + QStringList{"--seed", "2"}).json["total_cost"] != alt.json["total_cost"]);

        const QByteArray table = bytesOf(scratchPath("alt.csv"));
        QVERIFY(table.startsWith(
            "road,source,target,count,name,class,length_m,closed,scenario,direction,demand\n"));
        QCOMPARE(table.count('\n'), 15591 + 1);
        QCOMPARE(table, bytesOf(scratchPath("dijkstra.csv")));

        const QImage image(scratchPath("alt.png"));
        QCOMPARE(image.size(), QSize(900, 700));
        QVERIFY(pixelsLike(image, 0xffc62f4f, {200, 100, 500, 450}) > 50);
        QVERIFY(pixelsLike(image, Theme::light().paper) > 400'000);
    }

    void failuresExitWithOneAndWrongUsageWithTwo_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("exitCode");
        QTest::addColumn<QString>("message");
        const auto row = [](const QString& line, int exitCode, const char* message) {
            QTest::newRow(message) << line << exitCode << message;
        };
        row("info missing.pbf --json", 1, "missing.pbf: there is no such file");
        row("info " + scratchFile("empty.osm.pbf", ""), 1, "empty.osm.pbf: the file is empty");
        row("info .", 1, "this is a folder");
        row("info sample:atlantis", 1, "try sample:gothenburg");
        row("route sample:textbook --from 1 --to 99", 1, "there is no vertex \"99\"");
        row("info sample:textbook --out nowhere/a.png", 1, "its folder does not exist");
        row("info " + scratchFile("own.csv", "1,2\n") + " --out " + scratchPath("own.csv"), 1,
            "this is an input file");
        row("sample:textbook", 1, "no display");
        row("info", 2, "FILE is required");
        row("traverse sample:textbook", 2, "--from is required");
        row("heatmap sample:textbook --trips -3", 2, "--trips takes a whole number");
        row("heatmap sample:textbook --algorithm magic", 2, "--algorithm takes one of");
        row("heatmap sample:textbook --out a.doc", 2, "--out takes a path");
        row("info sample:textbook --size 99999x10", 2, "--size takes a whole number");
        row("info sample:textbook --directed --undirected", 2, "cannot both be given");
        row("info sample:textbook --colour", 2, "--colour");
        row("haetmap sample:textbook", 2, "there is no command \"haetmap\"");
    }

    void failuresExitWithOneAndWrongUsageWithTwo()
    {
        QFETCH(QString, line);
        QFETCH(int, exitCode);
        QFETCH(QString, message);
        const Run run = runProgram(line.split(' '));
        VERIFY_CONTAINS(run.err, message);
        QCOMPARE(run.exitCode, exitCode);
        QCOMPARE(run.out, "");
    }
};

WAYFRONT_SUITE(CommandsTest)
#include "commands_test.moc"
