#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"
#include "ui/scene/colour_scale.h"
#include "ui/text/format.h"

#include <QHeaderView>
#include <QProgressBar>
#include <QTableView>

#include <set>

using namespace wayfront;
using namespace wayfront::test;

class TrafficToolTest : public QObject {
    Q_OBJECT

    static int hottestPixels(const WindowDriver& driver, Palette palette)
    {
        return pixelsLike(driver.picture(), colourAt(palette, Theme::light(), 0.95), {0, 80, 700, 450});
    }

private Q_SLOTS:
    void oneClickGivesTheHeatmapThatTheCommandDoes()
    {
        WindowDriver driver({});
        driver.chooseTool("traffic");
        QCOMPARE(driver.fact("trafficFacts", "Routed"), "100%");
        VERIFY_CONTAINS(driver.fact("trafficFacts", "Search vs Dijkstra"), "less");
        VERIFY_CONTAINS(driver.scene().subtitle, "synthetic");
        QVERIFY(hottestPixels(driver, Palette::heat) > 200);

        driver.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        driver.answerFileDialog(scratchPath("window.csv"));
        QCOMPARE(runProgram({"heatmap", "sample:gothenburg", "--profile", "car", "--demand", "estimated",
                             "--out", scratchPath("command.csv")})
                     .exitCode,
                 0);
        QCOMPARE(bytesOf(scratchPath("window.csv")), bytesOf(scratchPath("command.csv")));

        driver.choose("palette", "Blue to red");
        const int logarithmic = hottestPixels(driver, Palette::blueToRed);
        driver.choose("scale", "Quantile");
        QVERIFY(logarithmic > 200 && hottestPixels(driver, Palette::blueToRed) > logarithmic);
        driver.choose("scale", "Linear");
        QVERIFY(hottestPixels(driver, Palette::blueToRed) < logarithmic / 2);
    }

    void aLongBatchShowsProgressAndCancels()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("traffic");
        driver.choose("tripSource", "At random");
        const QString before = driver.scene().subtitle;
        driver.type("tripCount", "5000000", false);
        QVERIFY(QTest::qWaitFor(
            [&] {
                return driver.shows("jobBar") &&
                       driver.find("jobBar").findChild<QProgressBar*>()->value() > 0;
            },
            60'000));
        driver.click("cancelJob");
        QVERIFY(!driver.shows("jobBar"));
        QCOMPARE(driver.scene().subtitle, before);
        VERIFY_CONTAINS(driver.text("bannerText"), "what is shown is not its result");
    }

    void aLongEquilibriumShowsHowFarItHasCome()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("closures");
        driver.choose("tripSource", "At random");
        driver.choose("show", "Congestion");
        driver.choose("gap", "1e-8");
        VERIFY_CONTAINS(driver.scene().subtitle, "Mean trip");
        driver.type("tripCount", "300000", false);
        waitUntil([&] { return driver.scene().subtitle.contains("Not settled yet"); }, "a draft");
        driver.click("cancelJob");
        VERIFY_CONTAINS(driver.scene().subtitle, "Not settled yet");
        VERIFY_CONTAINS(driver.scene().subtitle, "300,000");
        QVERIFY(driver.scene().ramp && !driver.shows("listNote"));
        driver.type("tripCount", "500");
        VERIFY_CONTAINS(driver.scene().subtitle, "Mean trip");
        QVERIFY(driver.shows("listNote"));
    }

    void aRoadShowsItsTripsFromTheMapOrTheTable()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traffic");
        driver.choose("tripSource", "From a file");
        driver.answerFileDialog(scratchFile("trips.csv", "source,target,count\n1,4,5\n4,2,1\n8,7,2\n"));
        QCOMPARE(driver.cell("busiestRoads", 0, 1), "5");
        QVERIFY(!driver.shows("tripList"));

        const QPoint onRoad = (driver.pointOf("3") + driver.pointOf("4")) / 2;
        driver.hoverMap(onRoad);
        VERIFY_CONTAINS(driver.view().hover().text,
                        "3 → 4: 5 trips\n4 → 3: 1 trip\nBoth directions: 6 trips");
        driver.clickMap(onRoad);
        VERIFY_CONTAINS(driver.scene().title, "6 trips by way of 3 – 4");
        QCOMPARE(driver.cell("tripList", 1, 1), "4 → 2");
        auto& roads = driver.find<QTableView>("busiestRoads");
        QCOMPARE(roads.currentIndex().siblingAtColumn(0).data().toString(), "3 → 4");
        driver.clickCell("tripList", 0);
        QCOMPARE(driver.view().selection().roads.size(), 3U);
        driver.click("showAllTraffic");
        QVERIFY(!driver.shows("tripList"));

        QTest::mouseClick(roads.horizontalHeader()->viewport(), Qt::LeftButton, {},
                          {roads.columnViewportPosition(1) + 20, 8});
        driver.clickCell("busiestRoads", 0);
        VERIFY_CONTAINS(driver.scene().title, "2 trips by way of 7 – 8");
        driver.view().setFocus();
        driver.press(Qt::Key_Escape);
        QCOMPARE(driver.scene().title, "Textbook graph · traffic");
    }

    void unroutableTripsAreListedAndBadRowsNamed()
    {
        WindowDriver driver(revTreeTrap());
        driver.chooseTool("traffic");
        VERIFY_CONTAINS(driver.text("bannerText"), "two vertices that can reach each other");
        driver.choose("tripSource", "From a file");
        driver.answerFileDialog(scratchFile("bad.csv", "source,target\ns,t\ns,z\n"));
        VERIFY_CONTAINS(driver.text("bannerText"), "bad.csv, line 3: there is no vertex \"z\"");
        driver.choose("tripSource", "From a file");
        driver.answerFileDialog(scratchFile("trips.csv", "source,target,limit\ns,t,6\nt,s,\ns,t,2\ns,a,\n"));
        QCOMPARE(driver.fact("trafficFacts", "Routed"), "75%");
        driver.choose("algorithm", "RevTree");
        QCOMPARE(driver.fact("trafficFacts", "Routed"), "50%");
        QCOMPARE(driver.cell("tripList", 0, 2), "no path");
        QCOMPARE(driver.cell("tripList", 1, 0) + ": " + driver.cell("tripList", 1, 2), "4: least fuel is 4");
        driver.click("exportTrips");
        driver.answerFileDialog(scratchPath("each.csv"));
        QVERIFY(bytesOf(scratchPath("each.csv")).contains("s,t,1,,revtree,over-limit"));
    }

    void tripsRunBetweenAreasDrawnOnTheMap()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traffic");
        driver.choose("tripSource", "Between areas");
        for (const char* label : {"1", "4"})
            driver.dragMap(driver.pointOf(label) - QPoint(40, 40), driver.pointOf(label) + QPoint(40, 40));
        QCOMPARE(driver.find<QTableView>("busiestRoads").model()->rowCount(), 3);
        QCOMPARE(driver.cell("busiestRoads", 2, 1), "10,000");
        QVERIFY(alike(driver.picture().pixel(driver.pointOf("1") + QPoint(-33, 33)),
                      mix(Theme::light().paper, Theme::light().green, 0.13)));
    }

    void altAndRevTreeShareAScaleAndTheirTrunkRoads()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("traffic");
        driver.type("tripCount", "1000");
        driver.choose("trafficMode", "ALT beside RevTree");
        QCOMPARE(driver.scene(1).title, "Gothenburg · RevTree");
        QVERIFY(driver.scene(0).ramp->ticks == driver.scene(1).ramp->ticks);
        const QString loose = driver.fact("trafficFacts", "Mean trip", 1);
        driver.type("slack", "1");
        QVERIFY(driver.fact("trafficFacts", "Mean trip", 1) != loose);
        driver.choose("trafficMode", "Trunk roads");
        for (const QRgb colour : {Theme::light().ink, Theme::light().orange, Theme::light().blue})
            QVERIFY(pixelsLike(driver.picture(), colour, {0, 100, 650, 450}) > 40);
    }

    void theDayPlaysForTripsAndForSlowdown()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("traffic");
        driver.type("tripCount", "300");
        const QString freeFlow = driver.fact("trafficFacts", "Mean trip");
        driver.click("timed");
        VERIFY_CONTAINS(driver.scene().subtitle, "at 08:00, illustrative speeds");
        QVERIFY(driver.fact("trafficFacts", "Mean trip") != freeFlow);
        driver.click("firstButton");
        QCOMPARE(driver.fact("trafficFacts", "Mean trip"), freeFlow);
        QTest::mouseClick(&driver.find("playButton"), Qt::LeftButton);
        QVERIFY(QTest::qWaitFor([&] { return driver.scene().subtitle.contains("at 01:00"); }, 60'000));
        driver.click("firstButton");

        driver.choose("trafficMode", "Slowdown");
        QCOMPARE(hottestPixels(driver, Palette::heat), 0);
        for (int step = 0; step < 17; ++step)
            driver.click("forwardButton");
        driver.click("backButton");
        QCOMPARE(driver.scene().title, "Slowdown at 08:00");
        QVERIFY(pixelsLike(driver.picture(), colourAt(Palette::heat, Theme::light(), 1)) > 1000);
    }

    void adaHeurisLandmarksMoveWhileTheBatchRuns()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("traffic");
        driver.type("tripCount", "600");
        std::set<std::vector<double>> placings;
        QObject watcher;
        connect(&driver.find<Tool>("traffic"), &Tool::changed, &watcher, [&] {
            std::vector<double> places;
            for (const Marker& marker : driver.scene().markers)
                places.push_back(marker.place.x);
            if (driver.window.busy() && places.size() == 12)
                placings.insert(places);
        });
        driver.choose("algorithm", "AdaHeuris");
        QCOMPARE(placings.size() - 1, driver.fact("trafficFacts", "Landmark moves").toULong());
        QVERIFY(placings.size() > 3);
        const QImage atTheEnd = driver.picture();
        driver.click("firstButton");
        QCOMPARE(driver.text("position"), "Landmarks at the start");
        QVERIFY(shareDifferent(atTheEnd, driver.picture()) > 0.001);
    }

    void openingAnotherNetworkDropsTheRunningBatch()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("traffic", false);
        driver.window.open("sample:textbook");
        driver.settle();
        QCOMPARE(driver.scene().title, "Textbook graph · traffic");
        QCOMPARE(driver.find<QTableView>("busiestRoads").model()->rowCount(), 8);
    }
};

WAYFRONT_SUITE(TrafficToolTest)
#include "traffic_tool_test.moc"
