#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"
#include "ui/widgets/line_chart.h"

#include <QTimeEdit>

using namespace wayfront;
using namespace wayfront::test;

class RouteToolTest : public QObject {
    Q_OBJECT

    static QRgb colourBetween(WindowDriver& driver, const QString& from, const QString& to)
    {
        const QPoint start = driver.pointOf(from);
        return driver.picture().pixel(start + (driver.pointOf(to) - start) * 0.3);
    }

private Q_SLOTS:
    void clicksPlaceTheEndsInTurn()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("route");
        QCOMPARE(driver.fact("routeFacts", "Cost"), "4");
        driver.clickMap(driver.pointOf("4"));
        driver.clickMap(driver.pointOf("2"));
        QCOMPARE(driver.cell("routeTable", 0, 0) + ", " + driver.cell("routeTable", 1, 0), "4 → 3, 3 → 2");
        QVERIFY(alike(colourBetween(driver, "3", "4"), Theme::light().blue));
        QVERIFY(!alike(colourBetween(driver, "7", "8"), Theme::light().blue));
        driver.click("swapEnds");
        QCOMPARE(driver.cell("routeTable", 0, 0), "2 → 3");
    }

    void theRouteFollowsAPinBeforeItIsLetGo()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("route");
        const QString length = driver.fact("routeFacts", "Length");
        const Camera camera = driver.view().camera();
        const QPoint pin =
            driver.view().toWidget(driver.scene().markers.back().place).toPoint() - QPoint(0, 18);
        driver.dragMap(pin, pin + QPoint(-190, 10), false);
        QVERIFY(driver.fact("routeFacts", "Length") != length);
        QVERIFY(driver.view().camera() == camera);

        const QJsonObject ends = driver.find<Tool>("route").settings();
        const Run same = runProgram({"route", "sample:gothenburg", "--json", "--profile", "car", "--from",
                                     ends["from"].toString(), "--to", ends["to"].toString()});
        QCOMPARE(driver.fact("routeFacts", "Time"), formatDuration(same.json["cost"].toDouble()));
        driver.clickCell("routeTable", 2);
        QCOMPARE(roadTitle(driver.window.document().network(), driver.view().selection().roads.at(0)),
                 driver.cell("routeTable", 2, 0));
    }

    void twoAlgorithmsShowWhereTheySearched()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("route");
        driver.choose("beside", "Dijkstra");
        QCOMPARE(driver.fact("routeFacts", "Time", 0), driver.fact("routeFacts", "Time", 1));
        QCOMPARE(driver.scene(0).markers.size(), 16U + 2);
        QCOMPARE(driver.scene(1).markers.size(), 2U);
        const QImage picture = driver.picture();
        const int half = picture.width() / 2;
        QVERIFY(pixelsLike(picture, Theme::light().orange, {half, 0, half, 550}) >
                4 * pixelsLike(picture, Theme::light().orange, {0, 0, half, 550}));
        driver.type("landmarks", "3");
        QCOMPARE(driver.scene(0).markers.size(), 3U + 2);
    }

    void theChartShowsTheDayAndSetsTheDeparture()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("route");
        const QList<QPointF> day = driver.find<LineChart>("dayChart").points();
        QCOMPARE(day.size(), 97);
        QCOMPARE(driver.fact("routeFacts", "Time"), formatDuration(day[8].y() * 60));
        driver.click("timed");
        QCOMPARE(driver.fact("routeFacts", "Time"), formatDuration(day[32].y() * 60));
        VERIFY_CONTAINS(driver.scene().subtitle, "at 08:00, illustrative speeds");

        QWidget* plot = driver.find<LineChart>("dayChart").viewport();
        QTest::mouseClick(plot, Qt::LeftButton, {}, {plot->width() * 3 / 4, 50});
        driver.settle();
        VERIFY_NEAR(driver.find<QTimeEdit>("departure").time().hour(), 17.5, 1.5);
        driver.click("departureSlider");
        VERIFY_CONTAINS(driver.scene().subtitle, QRegularExpression("at 1[12]:"));
    }

    void speedsComeFromAFileOrAreRefusedByLine()
    {
        WindowDriver driver(revTreeTrap());
        driver.chooseTool("route");
        driver.type("to", "t");
        driver.click("timed");
        driver.choose("speeds", "From a file");
        driver.answerFileDialog(scratchFile("bad.csv", "road,time,factor\n*,8:00,fast\n"));
        VERIFY_CONTAINS(driver.text("bannerText"), "bad.csv, line 2");
        QCOMPARE(driver.find<QComboBox>("speeds").currentText(), "Illustrative day");
        driver.choose("speeds", "From a file");
        driver.answerFileDialog(scratchFile("half.csv", "road,time,factor\n*,0:00,0.5\n"));
        QCOMPARE(driver.fact("routeFacts", "Cost"), "4");
        QCOMPARE(driver.find<QComboBox>("speeds").currentText(), "half.csv");
        QVERIFY(!driver.shows("banner"));
    }

    void aLimitShowsRevTreeBesideTheOptimum()
    {
        WindowDriver driver(revTreeTrap());
        driver.chooseTool("route");
        driver.type("to", "t");
        driver.choose("routeMode", "A route within");
        driver.type("limit", "6");
        QCOMPARE(driver.fact("routeFacts", "weight", 0), "7");
        QCOMPARE(driver.fact("routeFacts", "weight", 1), "3");
        QCOMPARE(driver.fact("routeFacts", "ε"), "11");
        VERIFY_CONTAINS(driver.scene().subtitle, "misses the optimum by 4");
        QCOMPARE(driver.scene().legend[2].text, "No limit: 2");
        QVERIFY(alike(colourBetween(driver, "s", "b"), Theme::light().orange));

        QTest::keyClick(&driver.find("limitSlider"), Qt::Key_Home);
        driver.settle();
        VERIFY_CONTAINS(driver.text("routeProblem"), "the least possible fuel is 4");
        QTest::keyClick(&driver.find("limitSlider"), Qt::Key_End);
        driver.settle();
        VERIFY_CONTAINS(driver.scene().subtitle, "RevTree finds the optimum");

        driver.click("addLimit");
        driver.type("furtherLimit", "1");
        VERIFY_CONTAINS(driver.text("routeProblem"), "the least possible hops is 2");
        driver.click("removeLimit");
        QVERIFY(!driver.shows("routeProblem"));
    }

    void anyAttributeCanBeTheCost()
    {
        WindowDriver driver(revTreeTrap());
        driver.chooseTool("route");
        driver.type("to", "t");
        driver.exportImage(scratchPath("from-a-field.png"));
        QVERIFY(!bytesOf(scratchPath("from-a-field.png")).isEmpty());
        driver.choose("cost", "fuel");
        QCOMPARE(driver.scene().title, "ALT · fuel 4");
        driver.click("swapEnds");
        VERIFY_CONTAINS(driver.text("routeProblem"), "No route leads");
    }

    void isochronesColourByBand()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("route");
        driver.choose("routeMode", "Isochrones");
        driver.clickMap(driver.pointOf("3"));
        QCOMPARE(driver.cell("routeTable", 0, 1), "4");
        QVERIFY(alike(colourBetween(driver, "3", "4"), driver.scene().legend[0].colour));
        QVERIFY(alike(colourBetween(driver, "6", "5"), driver.scene().legend[2].colour));
        driver.type("bandStep", "2");
        QCOMPARE(driver.cell("routeTable", 0, 1), "7");
    }
};

WAYFRONT_SUITE(RouteToolTest)
#include "route_tool_test.moc"
