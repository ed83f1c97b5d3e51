#include "harness/town.h"
#include "harness/window_driver.h"
#include "maps/geo/earth.h"
#include "support/suite.h"

#include <QApplication>
#include <QListWidget>
#include <QPlainTextEdit>

using namespace wayfront;
using namespace wayfront::test;

/// The jobs of the Closures tool, each from its first click to its result.
class PlanningJobsTest : public QObject {
    Q_OBJECT

    struct Planner : WindowDriver {
        explicit Planner(const QString& job, const QString& file = plannedTownFile()) : WindowDriver(file)
        {
            chooseTool("closures");
            if (!job.isEmpty())
                click(job);
        }

        QPoint at(double row, double column) const
        {
            return view().toWidget(toMercator({0.002 * column, 0.002 * row})).toPoint();
        }
        QString edit(int row) const { return find<QListWidget>("edits").item(row)->text(); }
        const Scenario& scenario() { return window.document().scenarios().scenarios().current(); }
        void enter(const QString& id, const QString& text) const
        {
            QTest::keyClicks(&find(id), text);
            QTest::keyClick(&find(id), Qt::Key_Return);
            QApplication::processEvents();
            settle();
        }
        QString saved()
        {
            const QString path = scratchPath("work.wayfront");
            QFile::remove(path);
            press(Qt::Key_S, Qt::ControlModifier);
            answerFileDialog(path);
            return path;
        }
    };

private Q_SLOTS:
    void twoClicksCloseAStretchAndItsDiversionCanBeDragged()
    {
        Planner planner("roadworksJob");
        planner.clickMap(planner.at(3, 2.2));
        planner.clickMap(planner.at(3, 3.8));
        QCOMPARE(planner.edit(0),
                 "Southeast Main Boulevard closed\nbetween Column 2 and Column 4 · 445 m of carriageway");
        QCOMPARE(planner.cell("list", 0, 0), "Southeast Main Boulevard, going east");
        QCOMPARE(planner.cell("list", 0, 1), "+1.33 km");
        const Theme& theme = *planner.scene().theme;
        for (const QRgb colour : {theme.blue, theme.orange, theme.red})
            QVERIFY(pixelsLike(planner.picture(), colour) > 200);

        const auto middle = std::ranges::find(planner.scene().markers, std::optional(1), &Marker::handle);
        planner.dragMap(planner.view().toWidget(middle->place).toPoint(), planner.at(2, 2.5));
        planner.settle();
        QCOMPARE(planner.cell("list", 0, 1), "+442 m");
        VERIFY_CONTAINS(planner.text("notice"), "lesser roads");
        planner.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(planner.cell("list", 0, 1), "+1.33 km");
        planner.press(Qt::Key_Y, Qt::ControlModifier);

        planner.choose("worksWhen", "Some hours");
        planner.type("worksFirst", "2031-03-03");
        planner.type("worksLast", "2031-03-16");
        planner.type("worksFrom", "20:00");
        planner.type("worksUntil", "06:30");
        QVERIFY((planner.scenario().works.hours == Hours{20 * 3600, 6 * 3600 + 1800}));
        planner.click("worksWeekends");
        QCOMPARE(planner.fact("facts", "Days of works"), "10");
        const QString delay = planner.fact("facts", "Delay over the works");

        const Scenario made = planner.scenario();
        Planner again({}, planner.saved());
        QVERIFY(again.scenario() == made && again.find<QPushButton>("roadworksJob").isChecked());
        QCOMPARE(again.cell("list", 0, 1), "+442 m");
        QCOMPARE(again.fact("facts", "Delay over the works"), delay);
        again.click("copyScenario");
        QCOMPARE(again.fact("facts", "Delay over the works"), delay);
        again.choose("show", "Change in traffic");
        VERIFY_CONTAINS(again.text("notice"), "stand only 20:00–06:30");
        again.choose("show", "Signed diversions");
        again.click("undrag");
        QCOMPARE(again.cell("list", 0, 1), "+1.33 km");
    }

    void aStretchCanBeTypedAndRowsTellEditsApart()
    {
        Planner planner("roadworksJob");
        planner.enter("stretch", "SE Main between Row 1 and Column 3");
        VERIFY_CONTAINS(planner.text("editProblem"), "does not meet");
        planner.find<QLineEdit>("stretch").clear();
        planner.choose("worksExtent", "One direction");
        planner.enter("stretch", "se main blvd from column 3 to column 2");
        planner.choose("worksExtent", "A lane each way");
        planner.enter("stretch", "Main between Column 4 and East Cut");
        VERIFY_CONTAINS(planner.edit(0), "between Column 3 and Column 2 · going west");
        VERIFY_CONTAINS(planner.edit(1), "one lane closed each way\nbetween Column 4 and East Cut");
        QCOMPARE(planner.cell("list", 0, 0), "Southeast Main Boulevard, going west");
        QVERIFY(!planner.fact("facts", "Of that, in queues").isEmpty());

        planner.click("scenariosJob");
        VERIFY_CONTAINS(planner.text("listNote"), "queue at each closed lane");
        planner.click("roadworksJob");
        planner.choose("worksExtent", "The whole road");
        planner.click("redoStretch");
        QVERIFY(planner.scenario().edits.size() == 2 &&
                planner.edit(1).startsWith("Southeast Main Boulevard closed\n"));

        planner.enter("search", "SE Main");
        QCOMPARE(planner.view().selection().roads.size(), 6U);
    }

    void aFloodKeepsItsBridgesIfAskedAndClosesPathsToo()
    {
        Planner planner(
            "areaJob",
            plannedTownFile(
                "<way id='40'><nd ref='142'/><nd ref='153'/><tag k='highway' v='footway'/></way>"));
        planner.click("openArea");
        planner.answerFileDialog(townAreaFile(4.3, 1.5, 4.7, 3.5));
        const auto closed = [&planner] {
            return planner.window.document().scenarios().edited()->after.edits.size() / 2;
        };
        QCOMPARE(closed(), 2U);
        planner.click("keepBridges");
        QCOMPARE(closed(), 1U);
        VERIFY_CONTAINS(planner.edit(0), "bridges stay open");
        planner.click("keepBridges");
        planner.clickMap(planner.at(4.2, 2));
        QCOMPARE(closed(), 1U);
        planner.choose("profile", "Foot");
        QCOMPARE(closed(), 2U);

        planner.click("lassoArea");
        planner.dragMap(planner.at(0.6, 1.6), planner.at(1.4, 2.4));
        planner.settle();
        QCOMPARE(closed(), 6U);
        const Scenario made = planner.scenario();
        QVERIFY(Planner({}, planner.saved()).scenario() == made);
    }

    void cellsAndShortcutsFollowTheFilters()
    {
        Planner planner("neighbourhoodJob");
        planner.clickMap(planner.at(1.5, 2.5));
        QCOMPARE(planner.fact("facts", "Cells"), "1");
        QCOMPARE(planner.fact("facts", "Shortcuts"), "74");
        planner.clickMap(planner.at(1.5, 2));
        planner.clickMap(planner.at(1.3, 3));
        planner.choose("exemptions", "Buses too");
        planner.clickMap(planner.at(1.5, 4));
        VERIFY_CONTAINS(planner.edit(2), "Bus gate on Column 4");
        QCOMPARE(planner.fact("facts", "Cells", 1), "2");
        QCOMPARE(planner.fact("facts", "Shortcuts", 1), "28");
        const Theme& theme = *planner.scene().theme;
        for (const QRgb colour : {theme.blue, theme.green})
            QVERIFY(pixelsLike(planner.picture(), mix(theme.paper, colour, 0.3)) > 3000);

        const int red = pixelsLike(planner.picture(), theme.red);
        planner.clickMap(planner.at(1.8, 3));
        QCOMPARE(planner.fact("facts", "With no way out", 1), "1");
        QVERIFY(pixelsLike(planner.picture(), theme.red) > red + 50);
        planner.clickMap(planner.at(1.8, 3));
        QCOMPARE(planner.fact("facts", "With no way out", 1), "0");

        const QString project = planner.saved();
        QCOMPARE(Planner({}, project).fact("facts", "Cells", 1), "2");
        QCOMPARE(runProgram({"render", project, "--out", scratchPath("cells.png")}).exitCode, 0);
        planner.choose("profile", "Bus");
        QCOMPARE(planner.fact("facts", "Cells", 1), "1");
    }

    void travelTimesAndBusesShowWhoIsAffected()
    {
        Planner planner("affectedJob");
        QCOMPARE(planner.find<QComboBox>("facilities").currentText(), "Fire stations (1)");
        planner.type("within", "1.5");
        planner.clickMap(planner.at(3, 2.5));
        const auto within = [&planner](int side) {
            return planner.fact("facts", "Within 1 min 30 s", side).toInt();
        };
        QVERIFY(within(1) < within(0));
        VERIFY_CONTAINS(planner.cell("list", 0, 0), "Main Boulevard");
        const int alone = within(1);
        planner.click("addFacility");
        planner.clickMap(planner.at(3, 5.5));
        QVERIFY(within(1) > alone && planner.scenario().edits.size() == 1);
        QCOMPARE(Planner({}, planner.saved()).fact("facts", "Within 1 min 30 s", 1).toInt(), within(1));

        planner.choose("show", "Bus routes");
        QCOMPARE(planner.cell("list", 0, 0), "Bus 7: West to East");
        QCOMPARE(planner.cell("list", 0, 1), "+442 m");
    }

    void scenariosStandInOneTable()
    {
        Planner planner("closeJob");
        planner.clickMap(planner.at(3, 2.5));
        const QString first = planner.fact("facts", "Extra time");
        planner.click("newScenario");
        planner.clickMap(planner.at(0, 3.5));
        const QString second = planner.fact("facts", "Extra time");
        planner.click("scenariosJob");
        QVERIFY(first != second);
        QCOMPARE(planner.cell("list", 0, 3), first);
        QCOMPARE(planner.cell("list", 1, 3), second);
        planner.clickCell("list", 0);
        QCOMPARE(planner.scene().title, "Southeast Main Boulevard closed");
    }

    void theReportHasTheUsersWordsAndEachChapter()
    {
        Planner planner("roadworksJob");
        planner.enter("stretch", "Main between Column 2 and Column 3");
        planner.window.document().scenarios().changeCurrent(
            "Name", [](Scenario& scenario) { scenario.name = "Gas works"; });
        planner.settle();
        QCOMPARE(planner.scene().title, "Gas works");
        planner.click("report");
        planner.find<QPlainTextEdit>("reportNotes")
            .setPlainText(QString("A long note. ").repeated(900) + "Its end.");
        planner.click("reportAccess");
        planner.click("saveReport");
        planner.answerFileDialog(scratchPath("works.pdf"));
        const QString text = runTool("pdftotext", {scratchPath("works.pdf"), "-"}).simplified();
        QVERIFY(text.startsWith("Gas works"));
        for (const char* part : {"Its end.", "Diversion for Southeast Main Boulevard, going west",
                                 "Congestion", "Who is affected", "Bus 7: West to East"})
            VERIFY_CONTAINS(text, part);
        QVERIFY(planner.scenario().notes.endsWith("Its end."));
    }

    void signsMergeFromAfarAndThePanelNamesTheAlgorithmInUse()
    {
        Planner planner("closeJob", "sample:gothenburg");
        const Network& network = planner.window.document().network();
        // Four pieces within a few pixels of each other.
        std::vector<RoadId> roads = roadsCalled(network, "Vasagatan");
        std::ranges::sort(roads, {},
                          [&](RoadId road) { return network.positions[network.roads[road].from].x; });
        const auto redAfter = [&](std::size_t count) {
            planner.window.document().scenarios().changeCurrent("Close", [&](Scenario& scenario) {
                scenario.edits.clear();
                for (std::size_t index = 0; index < count; ++index)
                    scenario.edits.push_back({.roads = {keyOf(network, {roads[index]})}});
            });
            planner.settle();
            return pixelsLike(planner.picture(), planner.scene().theme->red);
        };
        const int one = redAfter(1);
        QVERIFY(redAfter(4) < one * 1.25);

        planner.click("advanced");
        QCOMPARE(planner.find<QComboBox>("algorithm").currentText(), "Hierarchy");
        planner.click("timed");
        QCOMPARE(planner.find<QComboBox>("algorithm").currentText(), "Hierarchy");
        QVERIFY(!planner.scene().subtitle.contains("ALT"));
    }
};

WAYFRONT_SUITE(PlanningJobsTest)
#include "planning_jobs_test.moc"
