#include "harness/files.h"
#include "maps/project/parts.h"
#include "maps/scenario/editing.h"
#include "support/suite.h"
#include "ui/studies/edited_network.h"

#include <QDir>

using namespace wayfront;
using namespace wayfront::test;

class ProjectTest : public QObject {
    Q_OBJECT

    /// Each way is "ID NAME NODE NODE...". Node N lies N thousandths of a degree along the equator, or for
    /// N above 10, a little north of node N - 10.
    static QString mapOf(const QString& name, const QStringList& ways)
    {
        QString xml = "<osm version='0.6'>";
        for (int node = 1; node < 20; ++node)
            xml += QString("<node id='%1' lat='%2' lon='%3'/>")
                       .arg(node)
                       .arg(node > 10 ? 0.001 : 0)
                       .arg(node % 10 * 0.001);
        for (const QString& way : ways) {
            const QStringList words = way.split(' ');
            xml += QString("<way id='%1'><tag k='highway' v='primary'/><tag k='name' v='%2'/>")
                       .arg(words[0], words[1]);
            for (const QString& node : words.mid(2))
                xml += "<nd ref='" + node + "'/>";
            xml += "</way>";
        }
        return scratchFile(name, (xml + "</osm>").toUtf8());
    }

    /// As in "1>2 3>2:0.5": what is closed, or has a new time.
    static QString editsIn(const std::shared_ptr<const OpenNetwork>& open, const Scenario& scenario)
    {
        const auto edited = applyScenarios(open, {}, scenario);
        QStringList words;
        for (const auto& [way, edit] : edited->after.edits) {
            const RoadKey key = keyOf(edited->network(), way);
            words << toQString(key.from + '>' + key.to) +
                         (edit.time ? ':' + QString::number(*edit.time, 'g', 3) : "") +
                         (edit.closedHours.empty() ? "" : "h");
        }
        words.sort();
        return (words + edited->after.mismatches()).join(' ');
    }

    static QString errorFor(const QByteArray& json)
    {
        return errorOf([&] { openNetwork(scratchFile("bad.wayfront", json), {}); });
    }

private Q_SLOTS:
    void anEditSurvivesANewerExtract()
    {
        const auto old =
            openNetwork(mapOf("old.osm", {"7 Bridge 1 2 3 4 5 6", "8 Side 2 12", "9 Side 5 15"}), {});
        const Scenario scenario{"Works",
                                {{.roads = {keyOf(*old->network, {RoadId{1}, true})}, .oneDirection = true}}};
        QCOMPARE(editsIn(old, scenario), "5>2");
        const auto in = [&](const QStringList& ways) {
            return editsIn(openNetwork(mapOf("new.osm", ways), {}), scenario);
        };
        // A junction before it shifts the numbers of the pieces; one inside it cuts it up.
        QCOMPARE(in({"7 Bridge 11 1 2 3 4 5 6", "6 Side 1 19", "8 Side 2 12", "9 Side 5 15"}), "5>2");
        QCOMPARE(in({"7 Bridge 1 2 3 4 5 6", "8 Side 2 12", "9 Side 5 15", "10 Side 3 13"}), "3>2 5>3");
        QCOMPARE(in({"7 Bridge 1 2 3", "70 Bridge 6 5 4 3", "8 Side 2 12", "9 Side 5 15"}), "3>2 5>3");
        QCOMPARE(in({"7 Bridge 1 2 3 4 5 6", "8 Side 2 12"}), "6>2");
        VERIFY_CONTAINS(in({"7 Bridge 1 2", "71 Bridge 5 6", "8 Side 2 12 15 5"}),
                        "Edit 1 of \"Works\", on \"Bridge\", no longer matches");
    }

    void anEdgeIsFoundByItsEndsWhenRowsMove()
    {
        const auto old = openNetwork(scratchFile("old.csv", "a,b,1\nb,c,2\n"), {});
        const Scenario scenario{
            "S", {{.kind = EditKind::speed, .roads = {keyOf(*old->network, {RoadId{1}})}, .value = 9}}};
        QCOMPARE(editsIn(openNetwork(scratchFile("new.csv", "c,b,2\nx,a,1\na,b,1\n"), {}), scenario),
                 "b>c:9 c>b:9");
        VERIFY_CONTAINS(editsIn(openNetwork(scratchFile("new.csv", "a,b,1\na,c,2\n"), {}), scenario),
                        "no longer matches");
    }

    void doingAnEditAgainTakesItBack()
    {
        const auto open =
            openNetwork(scratchFile("arcs.csv", "1,2,1\n2,3,2\n3,2,2\n"), {.direction = Direction::directed});
        Scenario scenario;
        const auto toggle = [&](const Edit& kind, const std::vector<Carriageway>& ways) {
            toggleEdit(scenario, *open->network, open->graph, kind, ways);
            return editsIn(open, scenario);
        };
        QCOMPARE(toggle({}, {{RoadId{0}}}), "1>2");
        QCOMPARE(toggle({}, {{RoadId{0}}, {RoadId{1}}}), "1>2 2>3");
        QCOMPARE(toggle({}, {{RoadId{0}}, {RoadId{1}}}), "");
        QCOMPARE(toggle({.kind = EditKind::speed, .value = 5}, {{RoadId{0}}}), "1>2:5");
        QCOMPARE(toggle({.kind = EditKind::speed, .value = 6}, {{RoadId{0}}}), "1>2:6");
        QCOMPARE(toggle({.kind = EditKind::speed, .value = 6}, {{RoadId{0}}}), "");
        // Turned round, it is a new road, which a closure then closes too.
        QCOMPARE(toggle({.kind = EditKind::oneWay}, {{RoadId{0}, true}}), "1>2");
        QCOMPARE(applyScenarios(open, {}, scenario)->network().roads.size(), 4U);
        QCOMPARE(toggle({}, {{RoadId{0}}}), "1>2 2>1");
    }

    /// Users' files are like this one for ever. Never change it; add another for a later version.
    void version1OpensWhole()
    {
        const auto open = openNetwork("tests/projects/version1.wayfront", {});
        QCOMPARE(open->warnings.messages(), QStringList());
        const auto check = [](const std::shared_ptr<const OpenNetwork>& read) {
            const Project& project = *read->project;
            QCOMPARE(project.notes, "Roadworks in June");
            QCOMPARE(project.origin.options.weight, "minutes");
            QCOMPARE(project.scenarios.current().name, "Every kind");
            QCOMPARE(editsIn(read, project.scenarios.before()), "A>B B>A");
            QCOMPARE(editsIn(read, project.scenarios.current()), "A>B B>Ch C>Bh C>D:2.5 D>A D>C:2.5");
            QCOMPARE(project.scenarios.current().edits.back().value, 4.0);
            QVERIFY(project.scenarios.current().edits[1].hours == Hours({22 * 3600, 5 * 3600 + 1800}));
            const Trip& trip = project.demand.listed->at(1);
            QVERIFY(trip.travellers() == 2.5 && trip.departure == 28'800 && trip.limit == 40 &&
                    read->network->labels[trip.target] == "D");
            QVERIFY(project.demand.count == 500 && project.demand.seed == 7 &&
                    project.demand.origins.size() == 3);
            QVERIFY(read->network->positions.at(2) == Point({4, 3}));
            QCOMPARE(project.speedsPath, QFileInfo("tests/projects/speeds.csv").absoluteFilePath());
            QVERIFY(!project.turnRestrictions && project.view.dark && project.view.centre == Point({2, 1.5}));
            QCOMPARE(project.view.tool, "closures");
            QCOMPARE(project.settings["closures"]["impact"]["map"], "side-by-side");
        };
        check(open);
        writeProject(scratchPath("again.wayfront"), *open->project, *open->network, open->network->positions);
        check(openNetwork(scratchPath("again.wayfront"), {}));
    }

    void aDrawnGraphIsKeptInTheProject()
    {
        const auto open = openNetwork("sample:braess", {});
        writeProject(scratchPath("drawn.json"), *open->project, *open->network);
        const auto again = openNetwork(scratchPath("drawn.json"), {});
        QCOMPARE(graphToJson(*again->network), graphToJson(*open->network));
        QCOMPARE(again->network->nameOf(RoadId{4}), "Shortcut");
    }

    void aChangedOrMovedNetworkIsNoticed()
    {
        QVERIFY(QDir(scratchPath("")).mkpath("maps"));
        const QString network = scratchFile("maps/town.csv", "1,2\n2,3\n");
        const QString path = scratchPath("town.wayfront");
        writeProject(path, {.origin = originOf(network, {})}, *openNetwork(network, {})->network);
        VERIFY_CONTAINS(bytesOf(path), "\"path\": \"maps/town.csv\"");
        scratchFile("maps/town.csv", "1,2\n2,4\n");
        VERIFY_CONTAINS(openNetwork(path, {})->warnings.messages().join(' '), "has changed since");
        QVERIFY(QFile::rename(network, scratchPath("elsewhere.csv")));
        VERIFY_CONTAINS(errorOf([&] { openNetwork(path, {}); }), "its network is no longer at");
        QCOMPARE(openNetwork(path, {.movedNetwork = scratchPath("elsewhere.csv")})->network->vertexCount(),
                 3U);
    }

    void aNewerOrDamagedFileIsRefused()
    {
        const QByteArray start = R"({"format": "wayfront-project", "version": 1, )";
        VERIFY_CONTAINS(errorFor(R"({"format": "wayfront-project", "version": 3, "scenarios": 5})"),
                        "needs a newer Wayfront");
        VERIFY_CONTAINS(errorFor("[1]"), "not a Wayfront project");
        VERIFY_CONTAINS(
            errorFor(start + R"("scenarios": {"all": [{"name": "a", "edits": [{"kind": "melt"}]}]}})"),
            "scenarios.all[0].edits[0].kind must be one of");
        for (const char* path : {"https://example.org/a.csv", "/vsicurl/a", ":/samples/textbook.csv"})
            VERIFY_CONTAINS(errorFor(start + QByteArray(R"("network": {"path": "@"}})").replace('@', path)),
                            "a file on this computer");
        const QByteArray whole = bytesOf("tests/projects/version1.wayfront").trimmed();
        for (qsizetype size = 1; size < whole.size(); size += 41)
            VERIFY_CONTAINS(errorFor(whole.left(size)), "damaged or cut off");
    }
};

WAYFRONT_SUITE(ProjectTest)
#include "project_test.moc"
