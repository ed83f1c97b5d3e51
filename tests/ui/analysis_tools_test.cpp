#include "harness/files.h"
#include "harness/osm_text.h"
#include "harness/window_driver.h"
#include "support/suite.h"
#include "ui/widgets/matrix_view.h"

#include <QApplication>
#include <QListWidget>
#include <QTableView>

using namespace wayfront;
using namespace wayfront::test;

class AnalysisToolsTest : public QObject {
    Q_OBJECT

    static QRgb fillOf(WindowDriver& driver, const QString& label)
    {
        const QImage picture = driver.picture();
        return picture.pixel(driver.pointOf(label) + QPoint(12, 0));
    }

    static QRgb colourOfCell(const WindowDriver& driver, Cell cell)
    {
        auto& matrix = driver.find<MatrixView>("matrix");
        const QRectF area = matrix.rectOf(cell);
        return matrix.grab().toImage().pixel((area.center() + QPointF(area.width() * 0.3, 0)).toPoint());
    }

    static void clickMatrix(const WindowDriver& driver, Cell cell)
    {
        auto& matrix = driver.find<MatrixView>("matrix");
        QTest::mouseClick(&matrix, Qt::LeftButton, {}, matrix.rectOf(cell).center().toPoint());
        driver.settle();
    }

    static void exportTable(const WindowDriver& driver, const QString& name)
    {
        driver.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        driver.answerFileDialog(scratchPath(name));
    }

private Q_SLOTS:
    void aBlockIsFilledAndLinkedWithTheList()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("structures");
        QCOMPARE(driver.fact("facts", "Found"), "5");
        const auto middle = [&] { return (driver.pointOf("2") + driver.pointOf("7")) / 2; };
        QVERIFY(alike(driver.picture().pixel(middle()), driver.scene().legend[0].colour));

        driver.clickMap(middle());
        QCOMPARE(driver.find<QTableView>("list").currentIndex().siblingAtColumn(1).data().toString(),
                 "2, 7 | 3, 6");
        QVERIFY(alike(fillOf(driver, "7"), Theme::light().orange) &&
                alike(fillOf(driver, "3"), Theme::light().blue));
        driver.clickCell("list", 0);
        QVERIFY(alike(fillOf(driver, "1"), Theme::light().blue) &&
                alike(fillOf(driver, "7"), Theme::light().card));

        auto& shapes = driver.find<QListWidget>("shapes");
        QCOMPARE(shapes.item(0)->text(), "2×2 · Square · 1");
        QTest::mouseClick(shapes.viewport(), Qt::LeftButton, {},
                          {10, shapes.visualItemRect(shapes.item(0)).center().y()});
        driver.settle();
        QCOMPARE(driver.fact("facts", "Listed"), "4");
        QVERIFY(alike(driver.picture().pixel(middle()), Theme::light().paper));
        driver.type("resultLimit", "2");
        VERIFY_CONTAINS(driver.text("problem"), "The list is partial");
    }

    void aCitysStructuresHaveADensityAndTraffic()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("structures");
        QCOMPARE(driver.fact("facts", "Found"),
                 formatCount(runProgram({"bicliques", "sample:gothenburg", "--simplify", "--json"})
                                 .json["count"]
                                 .toInt()));
        driver.choose("show", "Their density");
        QVERIFY(pixelsLike(driver.picture(), driver.scene().ramp->colours.front()) > 3000);
        driver.choose("show", "Blocks over traffic");
        VERIFY_CONTAINS(driver.scene().subtitle, "10,000 trips at random (synthetic demand)");
        QVERIFY(driver.cell("list", 0, 2).remove(',').toInt() >
                driver.cell("list", 200, 2).remove(',').toInt());
        driver.chooseTool("traffic");
        driver.type("tripCount", "50");
        driver.chooseTool("structures");
        VERIFY_CONTAINS(driver.scene().subtitle, "50 trips, estimated from the map");
    }

    void aCitysComponentsAreToldByHowTheyMeetTheLargest()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("matrices");
        driver.choose("show", "Strong components");
        QCOMPARE(driver.cell("list", 0, 1), "The largest");
        QVERIFY(driver.fact("facts", "With no way back").toInt() > 0);
    }

    void aPlaceIsNamedByANewRoadThatMeetsIt()
    {
        WindowDriver driver(scratchFile("lane.osm", osm::osmFile(osm::grid() + osm::way(1, "1 2") +
                                                                 osm::way(2, "2 3") + osm::way(3, "3 6"))));
        driver.chooseTool("closures");
        driver.choose("editAction", "Draws");
        driver.clickMap(driver.pointOf("1"));
        driver.clickMap(driver.pointOf("6"));
        driver.chooseTool("matrices");
        VERIFY_CONTAINS(driver.fact("facts", "Centre"), "New road");
    }

    void aSubmatrixLightsUpInTheMatrixAndAmongTheHulls()
    {
        WindowDriver driver("sample:clubs");
        driver.chooseTool("structures");
        QCOMPARE(driver.scene().legend.size(), 5U);
        QCOMPARE(driver.fact("facts", "By"), "HFindMCS");
        const QString found = driver.fact("facts", "Found");
        // H is in Rowing and in Robotics.
        clickMatrix(driver, {7, 3});
        QVERIFY(alike(colourOfCell(driver, {7, 3}), Theme::light().orange) &&
                !alike(colourOfCell(driver, {0, 0}), Theme::light().orange));
        QVERIFY(alike(fillOf(driver, "H"), Theme::light().orange) &&
                alike(fillOf(driver, "A"), Theme::light().card));
        VERIFY_CONTAINS(driver.find<QTableView>("list").currentIndex().siblingAtColumn(2).data().toString(),
                        "Rowing");

        const QImage without = driver.picture();
        driver.click("vertexGraph");
        QVERIFY(driver.picture() != without);
        driver.choose("method", "Close-by-One");
        QCOMPARE(driver.fact("facts", "Found") + driver.fact("facts", "By"), found + "Close-by-One");
    }

    void aCellOfTheDistanceMatrixShowsItsPath()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("matrices");
        QCOMPARE(driver.fact("facts", "Diameter"), "4");
        clickMatrix(driver, {0, 3});
        QCOMPARE(driver.scene().title + ", " + driver.scene().subtitle, "Distance 3, From 1 to 4");
        QVERIFY(alike(driver.picture().pixel((driver.pointOf("2") + driver.pointOf("3")) / 2),
                      Theme::light().blue));
        driver.press(Qt::Key_Down);
        QCOMPARE(driver.scene().title, "Distance 2");

        auto& matrix = driver.find<MatrixView>("matrix");
        const double width = matrix.rectOf({}).width();
        driver.press(Qt::Key_Plus);
        QVERIFY(matrix.rectOf({}).width() > width);
        driver.type("minVertices", "5");
        QCOMPARE(driver.fact("facts", "Vertices left whole"), "5");
        exportTable(driver, "window.csv");
        runProgram({"distances", "sample:textbook", "--out", scratchPath("command.csv")});
        QVERIFY(bytesOf(scratchPath("window.csv")).contains("1,0,1,2,3,3,2,3,4\n"));
        QCOMPARE(bytesOf(scratchPath("window.csv")), bytesOf(scratchPath("command.csv")));
    }

    void centralityMapsAndChosenPoints()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("matrices");
        driver.choose("show", "Eccentricity");
        QVERIFY(alike(fillOf(driver, "2"), driver.scene().ramp->colours.back()) &&
                alike(fillOf(driver, "8"), driver.scene().ramp->colours.front()));
        QCOMPARE(driver.fact("facts", "Centre"), "2");
        driver.choose("show", "Between");
        for (const char* label : {"5", "1", "4", "1"})
            driver.clickMap(driver.pointOf(label));
        exportTable(driver, "points.csv");
        QCOMPARE(bytesOf(scratchPath("points.csv")), ",5,4\n5,0,4\n4,4,0\n");
    }

    void aMatrixThatWouldNotFitIsRefusedWithItsSize()
    {
        WindowDriver driver(scratchFile("wide.gr", "p sp 24000 1\na 1 2 1\n"));
        driver.chooseTool("matrices");
        driver.choose("show", "Distance matrix");
        VERIFY_CONTAINS(driver.text("problem"), "Storing the matrices needs 4.3 GiB");
        QCOMPARE(driver.fact("facts", "Reachable pairs"), "24,001");
    }

    void reachabilityInEveryView()
    {
        WindowDriver driver(scratchFile("d.csv", "# Directed graph\n1,2\n2,3\n3,1\n3,4\n4,5\n"));
        driver.chooseTool("matrices");
        driver.choose("show", "Reachability matrix");
        driver.choose("method", "Squaring");
        QCOMPARE(driver.fact("facts", "Reachable pairs"), "18");
        QVERIFY(alike(colourOfCell(driver, {1, 3}), Theme::light().blue) &&
                !alike(colourOfCell(driver, {3, 1}), Theme::light().blue));
        clickMatrix(driver, {3, 1});
        QCOMPARE(driver.scene().title, "Not reachable");

        driver.choose("show", "Reachable from");
        QVERIFY(alike(fillOf(driver, "5"), Theme::light().blue) &&
                alike(fillOf(driver, "1"), Theme::light().card));
        driver.choose("show", "Can reach");
        driver.clickMap(driver.pointOf("2"));
        QCOMPARE(driver.fact("facts", "Can reach it"), "3");
        driver.choose("show", "Strong components");
        QCOMPARE(driver.cell("list", 0, 0), "1, 2, 3");
        QCOMPARE(driver.cell("list", 0, 1), "3");
        QCOMPARE(driver.scene().legend[0].text, "1 and 2 more");
        QVERIFY(alike(fillOf(driver, "1"), Theme::light().blue) &&
                alike(fillOf(driver, "4"), Theme::light().card));
        driver.choose("show", "Bridges");
        QCOMPARE(driver.scene().title, "2 bridges · 2 articulation points");
        driver.clickCell("list", 0);
        QCOMPARE(driver.view().selection().roads.size(), 1U);
    }

    void strongComponentsOfAMapAreNamedByStreet()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("matrices");
        driver.choose("show", "Strong components");
        const QStringList streets = driver.cell("list", 0, 0).remove(" and others").split(", ");
        QCOMPARE(streets.size(), 3);
        for (const QString& street : streets)
            QVERIFY(std::ranges::count(driver.window.document().network().names, street.toStdString()) > 0);
    }
};

WAYFRONT_SUITE(AnalysisToolsTest)
#include "analysis_tools_test.moc"
