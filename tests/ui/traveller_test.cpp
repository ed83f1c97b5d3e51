#include "harness/osm_text.h"
#include "harness/window_driver.h"
#include "maps/geo/earth.h"
#include "support/suite.h"

#include <QLineEdit>
#include <QListWidget>
#include <QTableView>

using namespace wayfront;
using namespace wayfront::test;
using namespace wayfront::test::osm;

/// Profiles, barriers, and pins along roads, in the real window.
class TravellerTest : public QObject {
    Q_OBJECT

    /// A block whose north side has a bollard, with a footway through it and a private drive.
    static QString town()
    {
        return scratchFile("block.osm",
                           osmFile(grid({{8, "barrier=bollard"}, {3, "highway=traffic_signals"}}) +
                                   node(10, 0.0015, 0.0025) +
                                   way(1, "1 2 3", "highway=residential,name=South Street") +
                                   way(2, "1 4 7", "highway=residential,name=West Street") +
                                   way(3, "3 6 9", "highway=residential,name=East Street") +
                                   way(4, "7 8 9", "highway=residential,name=North Street") +
                                   way(5, "4 5 6", "highway=footway,name=The Cut") +
                                   way(6, "6 10", "highway=residential,access=private,name=Manor Drive")));
    }

    static QPoint at(WindowDriver& driver, double lat, double lon)
    {
        return driver.view().toWidget(toMercator({lon, lat})).toPoint();
    }

    static bool blueAt(WindowDriver& driver, double lat, double lon)
    {
        return pixelsLike(driver.picture(), Theme::light().blue,
                          QRect(at(driver, lat, lon) - QPoint(12, 4), QSize(24, 8))) > 10;
    }

    static void placeEnds(WindowDriver& driver)
    {
        driver.chooseTool("route");
        driver.type("from", "0.0012,0");
        driver.type("to", "0.0012,0.002");
    }

private Q_SLOTS:
    void anotherTravellerKeepsThePinsTheViewAndTheScenario()
    {
        WindowDriver driver(town());
        driver.chooseTool("closures");
        QCOMPARE(driver.find<QComboBox>("profile").currentText(), "Car");
        driver.clickMap(at(driver, 0.002, 0.0005));
        placeEnds(driver);
        QCOMPARE(driver.fact("routeFacts", "Length"), "488 m");
        QCOMPARE(driver.fact("routeFacts", "Of that, at junctions"), "15 s");
        QCOMPARE(driver.find<QLineEdit>("from").text(), "West Street, near North Street");

        QVERIFY(blueAt(driver, 0.0002, 0) && !blueAt(driver, 0.0017, 0));
        driver.turnWheel(at(driver, 0.001, 0.001), -1);
        const Camera camera = driver.view().camera();

        driver.choose("profile", "Foot");
        QCOMPARE(driver.fact("routeFacts", "Length"), "267 m");
        QVERIFY(driver.view().camera() == camera);
        VERIFY_CONTAINS(driver.scene().subtitle, "on foot");
        VERIFY_CONTAINS(driver.scene().subtitle, "North Street closed");

        // The closed footway is no road for a car, and that is no fault of the scenario.
        driver.chooseTool("closures");
        driver.clickMap(at(driver, 0.001, 0.0015));
        driver.choose("profile", "Car");
        QVERIFY(!driver.shows("banner"));
        driver.chooseTool("route");
        driver.choose("profile", "Foot");
        QCOMPARE(driver.fact("routeFacts", "Length"), "488 m");
    }

    void aViaPointIsAddedDraggedAndRemoved()
    {
        WindowDriver driver(town());
        placeEnds(driver);
        driver.choose("profile", "Bicycle");
        QCOMPARE(driver.cell("routeTable", 1, 0), "North Street");
        driver.click("addVia");
        driver.clickMap(at(driver, 0, 0.0005));
        QCOMPARE(driver.cell("routeTable", 1, 0), "South Street");
        QCOMPARE(driver.find<QLineEdit>("via1").text(), "South Street, near West Street");
        driver.dragMap(at(driver, 0, 0.0005) - QPoint(0, 18), at(driver, 0.001, 0.0005) - QPoint(0, 18));
        QCOMPARE(driver.cell("routeTable", 1, 0), "The Cut");
        driver.click("removeVia1");
        QCOMPARE(driver.cell("routeTable", 1, 0), "North Street");
        QVERIFY(!driver.shows("via1"));
    }

    void barriersAndClosedRoadsAreDrawnAndExplained()
    {
        WindowDriver driver(town());
        const auto redAtBollard = [&] {
            return pixelsLike(driver.picture(), Theme::light().red,
                              QRect(at(driver, 0.002, 0.001) - QPoint(6, 6), QSize(12, 12)));
        };

        QVERIFY(redAtBollard() > 15);
        driver.hoverMap(at(driver, 0.002, 0.001));
        QCOMPARE(driver.view().hover().text, "Closed to cars by a barrier (bollard)");
        driver.hoverMap(at(driver, 0.00125, 0.00225));
        QCOMPARE(driver.view().hover().heading + ": " + driver.view().hover().text,
                 "Manor Drive: Closed to cars: it is private (access=private)");
        driver.choose("profile", "Bicycle");
        QCOMPARE(redAtBollard(), 0);
    }

    void aStreetClosedByNameIsClosedToAllAndOneClickedSaysWhatItSpares()
    {
        WindowDriver driver(
            scratchFile("bridge.osm", osmFile(grid() + way(1, "1 2 3", "highway=primary,name=Old Bridge") +
                                              way(2, "1 5 3", "highway=cycleway,name=Old Bridge") +
                                              way(3, "1 7 9 3", "highway=residential,name=Long Way"))));
        const auto cycled = [&] {
            driver.chooseTool("route");
            driver.choose("profile", "Bicycle");
            driver.type("from", "1");
            driver.type("to", "3");
            return driver.fact("routeFacts", "Length") + " " +
                   driver.scene().subtitle.section('\n', -1).section(" · ", -1);
        };
        driver.chooseTool("closures");
        driver.clickMap(at(driver, 0, 0.001));
        QCOMPARE(cycled(), "314 m Old Bridge (not its paths) closed");

        driver.chooseTool("closures");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        driver.choose("profile", "Car");
        driver.type("roadName", "old bridge");
        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(scratchPath("bridge.wayfront"));
        driver.window.open(scratchPath("bridge.wayfront"));
        driver.settle();
        QCOMPARE(cycled(), "665 m Old Bridge closed");

        // A click on the part that came along reopens it all.
        driver.chooseTool("closures");
        driver.clickMap(at(driver, 0.0005, 0.0005));
        QCOMPARE(cycled(), "223 m by bicycle");
        driver.chooseTool("closures");
        driver.clickMap(at(driver, 0.0005, 0.0005));
        driver.choose("profile", "Car");
        QCOMPARE(driver.find<QListWidget>("edits").item(0)->text(), "No effect by car: Old Bridge closed");
    }

    void theMostCentralJunctionIsListedFirst()
    {
        WindowDriver driver(
            scratchFile("line.osm", osmFile(grid() + way(1, "1 2", "highway=residential,name=A Road") +
                                            way(2, "2 3", "highway=residential,name=B Road") +
                                            way(3, "7 8", "highway=motorway"))));
        driver.chooseTool("matrices");
        driver.choose("profile", "Foot");
        QCOMPARE(driver.cell("list", 0, 0), "A Road, at B Road");
        QCOMPARE(driver.find<QTableView>("list").model()->rowCount(), 3);
    }

    void figuresAreChangedAndSaved()
    {
        WindowDriver driver(town());
        placeEnds(driver);
        driver.click("adjustProfile");
        driver.type("signal", "40");
        if (driver.shows("acceptTimings"))
            driver.click("acceptTimings");
        driver.takeKeyboardBack();
        QCOMPARE(driver.fact("routeFacts", "Of that, at junctions"), "40 s");
        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(scratchPath("figures.wayfront"));
        driver.window.open(scratchPath("figures.wayfront"));
        driver.settle();
        QCOMPARE(driver.fact("routeFacts", "Of that, at junctions") + ", " +
                     driver.fact("routeFacts", "Length"),
                 "40 s, 488 m");
    }

    void toolsFollowTheScenarioOrSayThatTheyDoNot()
    {
        WindowDriver driver(town());
        driver.chooseTool("closures");
        driver.clickMap(at(driver, 0, 0.001));
        driver.chooseTool("matrices");
        driver.choose("show", "Reachable from here");
        driver.type("here", "West Street & South Street");
        QCOMPARE(driver.fact("facts", "Reachable"), "3");
        VERIFY_CONTAINS(driver.scene().subtitle, "by car · South Street closed");
        for (const char* tool : {"traverse", "steps", "structures"}) {
            driver.chooseTool(tool);
            VERIFY_CONTAINS(driver.scene().subtitle, "Without the scenario's closures");
        }
        driver.chooseTool("matrices");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.fact("facts", "Reachable"), "5");
    }
};

WAYFRONT_SUITE(TravellerTest)
#include "traveller_test.moc"
