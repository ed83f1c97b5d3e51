#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"

#include <QDialog>
#include <QFile>

using namespace wayfront;
using namespace wayfront::test;

class ImportTest : public QObject {
    Q_OBJECT

    static void awaitPreview(WindowDriver& driver)
    {
        waitUntil([&] { return driver.shows("importOpen") && driver.find("importOpen").isEnabled(); },
                  "the preview");
    }

    static void acceptImport(WindowDriver& driver)
    {
        awaitPreview(driver);
        driver.click("importOpen");
        driver.takeKeyboardBack();
    }

    const QString cross_ = "tests/fuzz/seeds/cross.geojson";

private Q_SLOTS:
    void aClearFileOpensWithoutAQuestionAndShowsItsIslands()
    {
        WindowDriver driver(cross_);
        QVERIFY(!driver.shows("importDialog"));
        VERIFY_CONTAINS(driver.text("importNotes"), "name from \"St_Name\"");
        driver.click("showIslands");
        QCOMPARE(driver.scene().title + driver.cell("islands", 0, 0), "1 islandТупик");
        QVERIFY(pixelsLike(driver.picture(), Theme::light().orange) > 200);

        driver.click("importOptions");
        awaitPreview(driver);
        driver.choose("oneway", "None");
        acceptImport(driver);
        QCOMPARE(driver.fact("summary", "Arcs"), "12");
    }

    void readingAgainKeepsTheSettingsAndTheHistory()
    {
        WindowDriver driver(scratchFile("ring.csv", "A,B\nB,C\nC,D\nD,A\n"));
        driver.chooseTool("route");
        driver.choose("algorithm", "Dijkstra");
        driver.type("from", "B");
        driver.chooseTool("closures");
        driver.clickMap((driver.pointOf("A") + driver.pointOf("B")) / 2);
        driver.choose("show", "Before beside");

        driver.chooseTool("map");
        driver.choose("direction", "Directed");
        QCOMPARE(driver.fact("summary", "Arcs"), "4");
        driver.chooseTool("route");
        QCOMPARE(driver.find<QComboBox>("algorithm").currentText(), "Dijkstra");
        QCOMPARE(driver.find<QLineEdit>("from").text(), "B");
        driver.chooseTool("closures");
        QCOMPARE(driver.find<QComboBox>("show").currentText(), "Before beside after");
        const auto edits = [&] {
            return driver.window.document().scenarios().scenarios().current().edits.size();
        };
        QCOMPARE(edits(), 1U);
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(edits(), 0U);
    }

    void rowsThatFitTwoReadingsAreAskedAbout()
    {
        WindowDriver driver(cross_);
        driver.window.open(scratchFile("friends.csv", "a;b\nb;c;d\n"));
        awaitPreview(driver);
        QCOMPARE(driver.find<QComboBox>("importTable").currentText(), "An adjacency list (detected)");
        QCOMPARE(driver.cell("importRows", 1, 1), "c, d");
        driver.choose("importDirection", "One-way");
        acceptImport(driver);
        driver.chooseTool("map");
        QCOMPARE(driver.fact("summary", "Arcs"), "3");
    }

    void countsStayCountsWhenTheFileIsReadAgain()
    {
        WindowDriver driver(scratchFile("contest.txt", "5 4\n1 2\n2 3\n3 4\n1 5\n"));
        driver.click("importOptions");
        awaitPreview(driver);
        driver.choose("importDirection", "One-way");
        acceptImport(driver);
        QCOMPARE(driver.fact("summary", "Arcs"), "4");
    }

    void adviceNamesNoOptionOfTheCommandLine()
    {
        const QString path = scratchFile("fares.csv", "source,target,fare,seats\nA,B,2,9\nB,C,3,9\n");
        WindowDriver driver(path);
        VERIFY_CONTAINS(driver.text("importNotes"), "is the cost of each edge; see Import options");
        VERIFY_CONTAINS(runProgram({"info", path}).err, "is the cost of each edge; --weight chooses another");
    }

    void aMissingCrsIsAskedForAndKeptInTheProject()
    {
        const QString path = ogrCopy(cross_, "bare.shp", {"-t_srs", "EPSG:32633", "-lco", "ENCODING=UTF-8"});
        QFile::remove(scratchPath("bare.prj"));
        WindowDriver driver(path);
        awaitPreview(driver);
        VERIFY_CONTAINS(driver.text("importQuestion"), "coordinate system");
        QCOMPARE(driver.cell("importRows", 0, 0), "Улица Мира");
        QVERIFY(driver.window.document().empty());
        driver.type("importCrs", "EPSG:32633");
        acceptImport(driver);
        VERIFY_NEAR(driver.window.document().network().positions.front().y, 50, 1e-7);
        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(scratchPath("bare.wayfront"));
        QCOMPARE(runProgram({"info", scratchPath("bare.wayfront"), "--json"}).json["roads"], 6);
    }

    void guessesCanBeChangedOrTheFileLeft()
    {
        WindowDriver driver("sample:textbook");
        const QString path = scratchFile("odd.csv", "km;von;nach\n5;K\xf6ln;Bonn\n7;Bonn;Mainz\n");
        driver.window.open(path);
        awaitPreview(driver);
        QTest::keyClick(&driver.find("importOpen"), Qt::Key_Escape);
        driver.takeKeyboardBack();
        QCOMPARE(driver.window.document().network().vertexCount(), 8U);

        driver.window.open(path);
        awaitPreview(driver);
        QCOMPARE(driver.find<QComboBox>("importEncoding").currentText(), "Windows-1252");
        driver.choose("target", "nach");
        awaitPreview(driver);
        driver.choose("source", "von");
        acceptImport(driver);
        QCOMPARE(Read{driver.window.document().network()}.edges(), "Köln-Bonn:5 Bonn-Mainz:7");
    }

    void resultsAndTheNetworkExportAsLayers()
    {
        WindowDriver driver(cross_);
        driver.window.findChild<QAction*>("exportNetwork")->trigger();
        driver.answerFileDialog(scratchPath("whole.graphml"));
        QCOMPARE(runProgram({"info", scratchPath("whole.graphml"), "--json"}).json["arcs"], 8);
        driver.chooseTool("traffic");
        driver.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        driver.answerFileDialog(scratchPath("heat.gpkg"));
        VERIFY_CONTAINS(runTool("ogrinfo", {"-so", scratchPath("heat.gpkg"), "roads"}), "Feature Count: 8");
    }
};

WAYFRONT_SUITE(ImportTest)
#include "import_test.moc"
