#include "harness/town.h"
#include "harness/window_driver.h"
#include "maps/geo/earth.h"
#include "support/suite.h"

#include <QInputDialog>
#include <QTabBar>

using namespace wayfront;
using namespace wayfront::test;

class DemandToolTest : public QObject {
    Q_OBJECT

    static QPoint pointAt(const WindowDriver& driver, double lat, double lon)
    {
        return driver.view().toWidget(toMercator({lon, lat})).toPoint();
    }

    static void openCounts(const WindowDriver& driver, const QString& path)
    {
        driver.chooseTool("demand");
        driver.click("openCounts");
        driver.answerFileDialog(path);
    }

    static QString firstTab(const WindowDriver& driver) { return driver.find<QTabBar>("lists").tabText(0); }

private Q_SLOTS:
    void aMapStartsWithAnEstimateThatSaysSo()
    {
        WindowDriver driver(townFile());
        for (const char* tool : {"traffic", "closures", "demand"}) {
            driver.chooseTool(tool);
            VERIFY_CONTAINS(driver.scene().subtitle,
                            "in a peak hour, estimated from the map (synthetic demand)");
        }
        QCOMPARE(driver.fact("facts", "Gates"), "6");
        QVERIFY(pixelsLike(driver.picture(), Theme::light().orange,
                           QRect(pointAt(driver, 0.008, -0.01) - QPoint(15, 15), QSize(30, 30))) > 10);
        driver.type("tripCount", "500");
        QCOMPARE(driver.fact("facts", "Trips on the map"), "500");
        driver.choose("tripSource", "At random");
        VERIFY_CONTAINS(driver.scene().subtitle, "500 trips at random");

        WindowDriver graph("sample:textbook");
        graph.chooseTool("demand");
        VERIFY_CONTAINS(graph.scene().subtitle, "at random");
        QVERIFY(!graph.shows("openCounts") && graph.find<QComboBox>("tripSource").count() == 3);
    }

    void aCensusTableAsksForItsZonesAndShowsItsGuess()
    {
        WindowDriver driver(townFile());
        driver.chooseTool("closures");
        driver.choose("show", "Congestion");
        driver.type("demandScale", "3");
        driver.choose("tripSource", "From a file");
        driver.answerFileDialog(scratchFile("od.csv", "a,b,all,car_driver\nwest,east,90,60\nsea,west,9,7\n"),
                                false);
        driver.answerFileDialog(townZonesFile());
        // The user's own trips are not multiplied.
        VERIFY_CONTAINS(driver.scene().subtitle,
                        "60 vehicles an hour from od.csv (car_driver) · 7 more left out");

        driver.chooseTool("demand");
        VERIFY_CONTAINS(driver.text("demandNote"), "from \"a\" to \"b\"");
        VERIFY_CONTAINS(driver.text("notice"), "1 zone has no road on this map (sea)");
        QVERIFY(pixelsLike(driver.picture(), Theme::light().purple,
                           QRect(pointAt(driver, 0.008, 0.012) - QPoint(10, 4), QSize(20, 8))) > 10);
        driver.hoverMap(pointAt(driver, 0.008, 0.0125));
        QCOMPARE(driver.view().hover().heading, "west – east");
        QCOMPARE(driver.view().hover().text, "Trips, both ways together: 60");
        driver.choose("tripColumn", "all");
        QCOMPARE(driver.fact("facts", "Trips on the map"), "90");
        driver.choose("tripFrom", "b");
        VERIFY_CONTAINS(driver.text("demandNote"), "from \"b\" to \"a\" · trips in \"all\"");
        driver.choose("profile", "Bicycle");
        QCOMPARE(driver.fact("facts", "Trips on the map"), "90");

        driver.click("openTrips");
        driver.answerFileDialog(
            scratchFile("day.csv", "o,d,Time Period,Trips\nwest,east,PM,80\nwest,east,AM,100\n"), false);
        driver.answerFileDialog(townZonesFile());
        VERIFY_CONTAINS(driver.scene().subtitle, "100 trips from day.csv (AM)");
        driver.choose("tripPeriod", "PM");
        QCOMPARE(driver.fact("facts", "Trips on the map"), "80");
    }

    void homesToJobs()
    {
        WindowDriver driver(townFile());
        driver.chooseTool("demand");
        driver.choose("tripSource", "Homes to jobs");
        driver.answerFileDialog(scratchFile(
            "grid.csv", "lon,lat,population,jobs,schools\n0,0,5,0,0\n0.016,0.016,0,4,0\n0.008,0,0,0,1\n"));
        VERIFY_CONTAINS(driver.scene().subtitle, "from population to jobs, by a gravity model");
        VERIFY_CONTAINS(driver.scene().subtitle, "their number is assumed");
        QCOMPARE(driver.fact("facts", "Sum of jobs"), "4");
        driver.choose("destinationColumn", "schools");
        VERIFY_CONTAINS(driver.scene().subtitle, "from population to schools");
    }

    void countsAreMatchedMendedFittedAndKept()
    {
        WindowDriver driver(townFile());
        openCounts(driver, townCountsFile());
        QCOMPARE(firstTab(driver), "On a road (5)");
        const QString before = driver.fact("facts", "GEH under 5");
        driver.click("calibrate");
        QCOMPARE(driver.fact("facts", "GEH under 5", 0), before);
        QCOMPARE(driver.fact("facts", "GEH under 5", 1), "100%");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.shows("calibrate") && firstTab(driver) == "On a road (5)");
        driver.press(Qt::Key_Y, Qt::ControlModifier);
        VERIFY_CONTAINS(driver.scene().subtitle, "Held out: R² " + driver.fact("facts", "R²", 2));
        QVERIFY(pixelsLike(driver.find("countPlot").grab().toImage(), Theme::light().blue) > 40);

        driver.clickMap(pointAt(driver, 0.004, 0.007));
        VERIFY_CONTAINS(driver.text("countSite"), "Row 2, both directions");
        driver.click("moveCount");
        driver.clickMap(pointAt(driver, 0.002, 0.011));
        VERIFY_CONTAINS(driver.text("countSite"), "Row 1, both directions");
        driver.click("leaveOutCount");
        QCOMPARE(firstTab(driver), "On a road (4)");
        driver.takeKeyboardBack();
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CONTAINS(driver.text("countSite"), "Row 1, both directions");
        driver.click("savePlot");
        driver.answerFileDialog(scratchPath("plot.png"));
        QVERIFY(pixelsLike(QImage(scratchPath("plot.png")), Theme::light().orange) > 100);

        const QString caption = driver.scene().subtitle;
        QVERIFY(driver.window.document().modified());
        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(scratchPath("fitted.wayfront"));
        WindowDriver again(scratchPath("fitted.wayfront"));
        QCOMPARE(again.scene().subtitle, caption);
        again.chooseTool("closures");
        VERIFY_CONTAINS(again.scene().subtitle, "fitted to 5 counts");
        VERIFY_CONTAINS(runProgram({"heatmap", scratchPath("fitted.wayfront")}).out,
                        caption.section('\n', 1).section(" · by", 0, 0));
        QCOMPARE(runProgram({"render", scratchPath("fitted.wayfront"), "--out", scratchPath("sites.csv")})
                     .exitCode,
                 0);
        VERIFY_CONTAINS(bytesOf(scratchPath("sites.csv")), "Row 1");
    }

    void whatIsSaidOfAFitNamesItsWeaknesses()
    {
        WindowDriver driver(townFile());
        driver.window.resize(1366, 768);
        openCounts(
            driver,
            scratchFile("old.csv", "id,lat,lon,year,count\na,0.008,0.001,2020,900\nb,0.004,0.007,2019,60\n"));
        QVERIFY(!driver.find("calibrate").visibleRegion().isEmpty());
        driver.click("calibrate");
        VERIFY_CONTAINS(driver.text("notice"), "1 of the counts is from 2020 or 2021");
        driver.hoverMap(pointAt(driver, 0.004, 0.007));
        VERIFY_CONTAINS(driver.view().hover().text, "Counted 60 an hour");

        // A click beside a junction picks the junction, and must still move the site.
        driver.clickMap(pointAt(driver, 0.004, 0.007));
        QVERIFY(!driver.find("leaveOutCount").visibleRegion().isEmpty());
        driver.click("moveCount");
        driver.clickMap(pointAt(driver, 0.002, 0.012) + QPoint(2, 0));
        VERIFY_CONTAINS(driver.text("countSite"), "Row 1, both directions");

        driver.chooseTool("closures");
        driver.choose("show", "Congestion");
        VERIFY_CONTAINS(driver.text("listNote"), "at sites left out of the fit");

        driver.chooseTool("demand");
        driver.click("removeCounts");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CONTAINS(driver.scene().subtitle, "fitted to 2 counts");
        driver.choose("profile", "Bicycle");
        VERIFY_CONTAINS(driver.text("notice"), "another kind of traveller");
        QVERIFY(!driver.scene().subtitle.contains("fitted"));
        driver.choose("profile", "Car");
        openCounts(driver, scratchFile("odd.csv", "id,lat,lon,count\na,0.008,0.001,900\nb,0.008,0.0012,9\n"));
        VERIFY_CONTAINS(driver.text("notice"), "disagree: a and b");
    }

    void countsOnAGridAskForItsCode()
    {
        WindowDriver driver(townFile());
        driver.chooseTool("demand");
        driver.click("openCounts");
        driver.answerFileDialog(scratchFile("grid.csv", "id,x,y,aadt\n1,-500,890,10000\n"), false);
        waitUntil([&] { return driver.window.findChild<QInputDialog*>("crsDialog") != nullptr; },
                  "the question");
        auto* field = driver.window.findChild<QInputDialog*>("crsDialog")->findChild<QLineEdit*>();
        QTest::keyClicks(field, "EPSG:3857");
        QTest::keyClick(field, Qt::Key_Return);
        driver.settle();
        QCOMPARE(driver.cell("list", 0, 1), "800");
        driver.takeKeyboardBack();
        driver.type("peakShare", "10");
        QCOMPARE(driver.cell("list", 0, 1), "1,000");
        driver.click("removeCounts");
        QCOMPARE(driver.fact("facts", "Gates"), "6");
    }

    void aTooltipAndTheListSayWhichDirectionTheyMean()
    {
        WindowDriver driver(townFile());
        driver.chooseTool("closures");
        driver.choose("tripSource", "From a file");
        driver.answerFileDialog(scratchFile("trips.csv", "source,target,count\n100,101,55\n101,100,33\n"));
        driver.clickMap(pointAt(driver, 0, 0.001));
        QCOMPARE(driver.cell("list", 0, 1), "+55");
        VERIFY_CONTAINS(driver.cell("list", 0, 0), ", going ");
        VERIFY_CONTAINS(driver.text("listNote"), "in one direction");
        driver.hoverMap(pointAt(driver, 0.002, 0.001));
        VERIFY_CONTAINS(driver.view().hover().text,
                        "Going east: 55 trips, was 0 (+55)\nGoing west: 33 trips, was 0 (+33)\nBoth "
                        "directions: 88 trips, was 0 (+88)");
    }
};

WAYFRONT_SUITE(DemandToolTest)
#include "demand_tool_test.moc"
