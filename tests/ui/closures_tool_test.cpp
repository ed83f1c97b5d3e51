#include "harness/files.h"
#include "harness/window_driver.h"
#include "maps/geo/earth.h"
#include "support/suite.h"
#include "ui/widgets/result_charts.h"

#include <QApplication>
#include <QComboBox>
#include <QInputDialog>
#include <QListWidget>
#include <QTabBar>

using namespace wayfront;
using namespace wayfront::test;

class ClosuresToolTest : public QObject {
    Q_OBJECT

    static QPoint along(WindowDriver& driver, const QString& from, const QString& to, double share = 0.5)
    {
        return driver.pointOf(from) + (driver.pointOf(to) - driver.pointOf(from)) * share;
    }

    static QString editsOf(const WindowDriver& driver)
    {
        QStringList titles;
        for (int row = 0; driver.shows("edits") && row < driver.find<QListWidget>("edits").count(); ++row)
            titles << driver.find<QListWidget>("edits").item(row)->text().section('\n', 0, 0);
        return titles.join("; ");
    }

    /// The textbook graph, with ten trips from 1 to 4 and two from 3 to 8.
    static void openWithTrips(WindowDriver& driver)
    {
        driver.chooseTool("closures");
        driver.choose("tripSource", "From a file");
        driver.answerFileDialog(scratchFile("trips.csv", "source,target,count\n1,4,10\n3,8,2\n"));
    }

    static void openTab(const WindowDriver& driver, int tab)
    {
        auto& tabs = driver.find<QTabBar>("lists");
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(tab).center());
    }

private Q_SLOTS:
    void aClickOnABridgeMovesTheCitysTraffic()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("closures");
        driver.choose("tripSource", "At random");
        const QImage before = driver.picture();
        const QPoint bridge =
            driver.view()
                .toWidget(driver.drawing().pointAlong(
                    roadsCalled(driver.window.document().network(), "4303437").front(), 0.5))
                .toPoint();
        driver.clickMap(bridge);
        QCOMPARE(editsOf(driver), "Älvsborgsbron closed");
        // Both carriageways.
        QCOMPARE(driver.fact("facts", "Trips rerouted"), "1,010 (10.1%)");
        VERIFY_CONTAINS(driver.scene().subtitle, "synthetic demand");
        const QImage after = driver.picture();
        const QRect map(0, 100, after.width(), after.height() - 220);
        QVERIFY(pixelsLike(after, Theme::light().red, QRect(bridge - QPoint(15, 15), QSize(30, 30))) > 100);
        QVERIFY(pixelsLike(after, driver.scene().ramp->colours[5], map) > 20 &&
                pixelsLike(after, driver.scene().ramp->colours[35], map) > 100);
        QCOMPARE(std::ranges::max(driver.find<Histogram>("delays").heights()),
                 driver.find<Histogram>("delays").heights().front());

        driver.clickMap(bridge);
        QCOMPARE(editsOf(driver), "");
        QVERIFY(shareDifferent(before, driver.picture()) < 0.01);
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.fact("facts", "Trips rerouted"), "1,010 (10.1%)");
        driver.choose("show", "Before beside");
        QCOMPARE(driver.view().figure().size(), 2U);
        driver.choose("show", "Critical");
        VERIFY_CONTAINS(driver.cell("list", 0, 0), "1. ");
        QCOMPARE(driver.scene().markers.size(), 11U);
    }

    void everyKindOfEditWithUndoAndRedo()
    {
        WindowDriver driver("sample:textbook");
        openWithTrips(driver);
        driver.clickMap(along(driver, "2", "3"));
        QCOMPARE(driver.fact("facts", "Extra cost"), "+20");
        QCOMPARE(driver.cell("list", 0, 1), "+10");
        openTab(driver, 2);
        driver.clickCell("list", 0);
        QCOMPARE(driver.scene().title, "This trip: +2");
        QVERIFY(alike(driver.picture().pixel(along(driver, "6", "7", 0.3)), Theme::light().orange));
        driver.press(Qt::Key_Escape);

        driver.choose("editAction", "Closes one direction");
        driver.clickMap(along(driver, "7", "8", 0.35));
        QCOMPARE(driver.fact("facts", "Trips cut off"), "0");
        QCOMPARE(driver.fact("facts", "Places cut off"), "1");
        driver.choose("editAction", "Makes it one-way");
        driver.clickMap(along(driver, "3", "4", 0.35));
        QCOMPARE(driver.fact("facts", "Trips cut off"), "10 (83.3%)");
        driver.choose("editAction", "Draws");
        driver.type("editCost", "0.5");
        driver.clickMap(driver.pointOf("1"));
        driver.clickMap(driver.pointOf("4"));
        QCOMPARE(driver.fact("facts", "Extra cost"), "−25");
        QVERIFY(alike(driver.picture().pixel(along(driver, "1", "4", 0.7)), Theme::light().green));
        driver.choose("editAction", "Changes the cost");
        driver.type("editCost", "2");
        driver.clickMap(along(driver, "7", "8", 0.6));
        const QString all =
            "2 – 3 closed; 8 → 7 closed; 4 → 3 made one-way; New edge 1 – 4, cost 0.5; 7 – 8 at cost 2";
        QCOMPARE(editsOf(driver), all);
        QCOMPARE(driver.fact("facts", "Extra cost"), "−23");

        driver.chooseTool("route");
        driver.type("from", "1");
        driver.type("to", "8");
        VERIFY_CONTAINS(driver.scene().title + driver.scene().subtitle, "4.5");
        driver.chooseTool("traffic");
        QCOMPARE(driver.fact("trafficFacts", "Mean trip"), "0.9167");
        driver.chooseTool("closures");
        for (int step = 0; step < 5; ++step)
            driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editsOf(driver), "");
        QVERIFY(!driver.window.isWindowModified());
        for (int step = 0; step < 5; ++step)
            driver.press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(editsOf(driver), all);
    }

    void byNameByLassoAndForSomeHours()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("closures");
        driver.type("tripCount", "500");
        driver.type("roadName", "nowhere");
        VERIFY_CONTAINS(driver.text("editProblem"), "There is no road");
        driver.choose("editAction", "Closes for some");
        driver.type("roadName", "gotaalvbron");
        QCOMPARE(editsOf(driver), "Götaälvbron closed 07:00–09:00");
        VERIFY_CONTAINS(driver.scene().subtitle, "at 08:00, illustrative speeds");
        QVERIFY(driver.fact("facts", "Trips rerouted") != "0");
        driver.click("timed");
        QCOMPARE(driver.fact("facts", "Trips rerouted"), "0");
        VERIFY_CONTAINS(driver.text("notice"), "count as open");

        driver.choose("editAction", "Closes or");
        driver.click("advanced");
        driver.choose("algorithm", "RevTree");
        driver.click("lasso");
        const QPoint centre = driver.view().toWidget(toMercator({11.97, 57.703})).toPoint();
        driver.dragMap(centre - QPoint(20, 15), centre + QPoint(20, 15));
        VERIFY_CONTAINS(editsOf(driver), " roads closed");
        QVERIFY(driver.fact("facts", "Places cut off").toInt() > 20);
        auto& edits = driver.find<QListWidget>("edits");
        QTest::mouseClick(edits.viewport(), Qt::LeftButton, {}, edits.visualItemRect(edits.item(1)).center());
        driver.press(Qt::Key_Delete);
        QCOMPARE(editsOf(driver), "Götaälvbron closed 07:00–09:00");
    }

    void scenariosAreDuplicatedRenamedAndCompared()
    {
        WindowDriver driver("sample:textbook");
        openWithTrips(driver);
        driver.clickMap(along(driver, "2", "3"));
        driver.click("copyScenario");
        driver.click("renameScenario");
        auto* dialog = driver.window.findChild<QInputDialog*>();
        dialog->setTextValue("Worse");
        QTest::keyClick(dialog, Qt::Key_Return);
        driver.takeKeyboardBack();
        driver.choose("editAction", "Changes the cost");
        driver.type("editCost", "4");
        driver.clickMap(along(driver, "1", "2"));
        QCOMPARE(driver.scene().title, "Worse");
        QCOMPARE(driver.fact("facts", "Extra cost"), "+50");
        driver.choose("baseline", "Scenario 1");
        QCOMPARE(driver.fact("facts", "Extra cost"), "+30");
        driver.choose("scenario", "Scenario 1");
        QCOMPARE(driver.fact("facts", "Extra cost"), "+20");
        driver.click("deleteScenario");
        QCOMPARE(driver.find<QComboBox>("scenario").currentText(), "Worse");
        driver.click("newScenario");
        QCOMPARE(editsOf(driver), "");
    }

    void closingBraessShortcutHelps()
    {
        WindowDriver driver("");
        driver.chooseFromMenu("samples", "sample:braess");
        QCOMPARE(driver.fact("facts", "Mean trip"), "62");
        driver.clickMap(along(driver, "North", "South", 0.7));
        QCOMPARE(driver.fact("facts", "Mean trip", 1), "55");
        QCOMPARE(driver.cell("list", 0, 2), "100%");
        QCOMPARE(QString::number(driver.find<ConvergenceChart>("convergence").pointCount()),
                 driver.fact("facts", "Iterations", 1));
    }

    void turnRestrictionsCanBeSwitchedOff()
    {
        QString xml = "<osm version='0.6'><node id='1' lat='0' lon='0'/><node id='2' lat='0' "
                      "lon='0.01'/><node id='3' lat='0.01' lon='0.01'/>";
        for (const int way : {1, 2})
            xml += QString("<way id='%1'><nd ref='%1'/><nd ref='%2'/><tag k='highway' v='road'/></way>")
                       .arg(way)
                       .arg(way + 1);
        xml += "<relation id='1'><member type='way' ref='1' role='from'/><member type='node' ref='2' "
               "role='via'/><member type='way' ref='2' role='to'/>"
               "<tag k='type' v='restriction'/><tag k='restriction' v='no_left_turn'/></relation></osm>";
        WindowDriver driver(scratchFile("corner.osm", xml.toUtf8()));
        driver.chooseTool("route");
        driver.type("from", "1");
        driver.type("to", "3");
        VERIFY_CONTAINS(driver.scene().title + driver.scene().subtitle, "No route");
        driver.click("turns");
        VERIFY_CONTAINS(driver.scene().title + driver.scene().subtitle, "2.22 km");
    }
};

WAYFRONT_SUITE(ClosuresToolTest)
#include "closures_tool_test.moc"
