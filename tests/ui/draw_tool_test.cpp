#include "harness/files.h"
#include "harness/text_audit.h"
#include "harness/window_driver.h"
#include "support/suite.h"

#include <QClipboard>
#include <QLineEdit>

using namespace wayfront;
using namespace wayfront::test;

class DrawToolTest : public QObject {
    Q_OBJECT

    static Read graphOf(WindowDriver& driver) { return {driver.window.document().network()}; }

    /// 1, 2 and 3 in a chain.
    static void drawChain(WindowDriver& driver)
    {
        driver.clickMap(driver.pointOf("1") + QPoint(150, 3));
        driver.clickMap(driver.pointOf("2") + QPoint(0, 150));
        driver.dragMap(driver.pointOf("1"), driver.pointOf("2"));
        driver.dragMap(driver.pointOf("2"), driver.pointOf("3"));
    }

private Q_SLOTS:
    void aToolThatIsLeftFailsOnlyOnceItIsBack()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traffic");
        driver.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(!driver.shows("banner"));
        driver.chooseTool("traffic");
        VERIFY_CONTAINS(driver.text("bannerText"), "Random trips need two vertices");
    }

    void drawsMovesAndUndoes()
    {
        WindowDriver driver("sample:textbook");
        driver.press(Qt::Key_N, Qt::ControlModifier);
        const QPoint first = driver.pointOf("1");
        drawChain(driver);
        QCOMPARE(graphOf(driver).edges(), "1-2:1 2-3:1");
        QCOMPARE(driver.pointOf("1"), first);
        QCOMPARE(driver.pointOf("2"), first + QPoint(150, 0));
        QVERIFY(alike(driver.picture().pixel(first + QPoint(75, 0)), Theme::light().edge));

        driver.dragMap(driver.pointOf("3"), first + QPoint(-100, 120), false);
        QCOMPARE(driver.pointOf("3"), first + QPoint(150, 150));
        QVERIFY(alike(driver.picture().pixel(first + QPoint(150, 75)), Theme::light().paper));
        QTest::mouseRelease(&driver.view(), Qt::LeftButton, {}, first + QPoint(-100, 120));
        QCOMPARE(driver.pointOf("3"), first + QPoint(-100, 120));
        driver.dragMap(driver.pointOf("2"), driver.pointOf("1"));
        VERIFY_CONTAINS(driver.text("drawProblem"), "joined already");

        QVERIFY(driver.window.isWindowModified());
        for (int step = 0; step < 5; ++step)
            driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(graphOf(driver).labels(), "1");
        QVERIFY(!driver.window.isWindowModified());
        for (int step = 0; step < 3; ++step)
            driver.press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(graphOf(driver).edges(), "1-2:1");
    }

    void changesWhatIsSelectedAndSavesIt()
    {
        WindowDriver driver("sample:blank");
        drawChain(driver);
        driver.type("value0", "2.5");
        driver.type("value1", "7");
        driver.click("oneWay");
        driver.click("reverse");
        driver.clickMap(driver.pointOf("1"));
        driver.type("label", "2");
        VERIFY_CONTAINS(driver.text("drawProblem"), "There is a vertex \"2\" already");
        driver.type("label", "9");
        QCOMPARE(graphOf(driver).labels(), "2 3 9");
        driver.type("joinTo", "5");
        QCOMPARE(graphOf(driver).edges(), "9-2:1 3>2:2.5 9-5:1");
        driver.clickMap(driver.pointOf("5"));
        driver.press(Qt::Key_Delete);
        driver.click("directed");

        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(scratchPath("drawn.wayfront"));
        QVERIFY(!driver.window.isWindowModified());
        WindowDriver again(scratchPath("drawn.wayfront"));
        QCOMPARE(graphOf(again).edges(), "9>2:1 3>2:2.5");
        QCOMPARE(again.window.document().network().findAttribute("resource")->forward.back(), 7);
        QCOMPARE(again.drawing().vertices, driver.drawing().vertices);
    }

    void typingSetsTheWeightOfTheEdge()
    {
        WindowDriver driver("sample:blank");
        drawChain(driver);
        const Camera camera = driver.view().camera();
        for (const Qt::Key key : {Qt::Key_Minus, Qt::Key_1, Qt::Key_2, Qt::Key_Return})
            driver.press(key);
        QCOMPARE(graphOf(driver).edges(), "1-2:1 2-3:-12");
        QVERIFY(driver.view().hasFocus() && driver.view().camera() == camera && !driver.shows("banner"));

        driver.clickMap((driver.pointOf("1") + driver.pointOf("2")) / 2);
        for (const Qt::Key key : {Qt::Key_Period, Qt::Key_5, Qt::Key_Enter})
            driver.press(key);
        QCOMPARE(graphOf(driver).edges(), "1-2:0.5 2-3:-12");
        for (const Qt::Key key : {Qt::Key_7, Qt::Key_Escape})
            driver.press(key);
        QCOMPARE(graphOf(driver).edges(), "1-2:0.5 2-3:-12");
        driver.press(Qt::Key_Minus);
        QVERIFY(driver.view().camera().pixelsPerUnit < camera.pixelsPerUnit);

        driver.clickMap(driver.pointOf("3"));
        driver.type("joinTo", "1");
        for (const Qt::Key key : {Qt::Key_4, Qt::Key_Return})
            driver.press(key);
        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(scratchPath("negative.wayfront"));
        WindowDriver again(scratchPath("negative.wayfront"));
        QCOMPARE(graphOf(again).edges(), "1-2:0.5 2-3:-12 3-1:4");
    }

    void everyToolWorksWithANegativeWeightOrSaysWhyNot()
    {
        WindowDriver driver(scratchFile("negative.txt", "s -> t 4\nt -> x -2\ns -> x 3\nx -> s 5\n"));
        QVERIFY(!driver.shows("banner"));
        for (const char* tool : {"map", "draw", "traverse", "structures", "demand"}) {
            driver.chooseTool(tool);
            QVERIFY2(!driver.shows("banner"), tool);
        }
        for (const char* tool : {"route", "traffic", "steps", "matrices", "closures"}) {
            driver.chooseTool(tool);
            QVERIFY2(textsOf(driver.window).join(' ').contains("cannot take negative values"), tool);
        }
    }

    void theKeyboardAloneWillDo()
    {
        WindowDriver driver("sample:blank");
        driver.press(Qt::Key_Insert);
        driver.press(Qt::Key_N);
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.text("selected"), "Vertex 1");
        driver.press(Qt::Key_Delete);
        driver.press(Qt::Key_N);
        driver.press(Qt::Key_Return);
        driver.press(Qt::Key_Delete);
        QCOMPARE(graphOf(driver).labels(), "2");
        VERIFY_CONTAINS(driver.text("drawProblem"), "at least one vertex");
    }

    void otherToolsKeepTheirSettingsAndTheFileStaysAsItWas()
    {
        const QString path = scratchFile("own.csv", "source,target\n1,2\n2,3\n3,4\n");
        WindowDriver driver(path);
        driver.chooseTool("traverse");
        driver.clickMap(driver.pointOf("4"));
        driver.chooseTool("draw");
        driver.clickMap(driver.pointOf("1"));
        driver.type("joinTo", "0");
        driver.chooseTool("traverse");
        QCOMPARE(driver.scene(0).title, "BFS · 4 iterations");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.scene(0).title, "BFS · 3 iterations");
        QCOMPARE(bytesOf(path), "source,target\n1,2\n2,3\n3,4\n");
    }

    void routesStartFromAVertexThatLeadsSomewhere()
    {
        WindowDriver driver("sample:blank");
        driver.clickMap(driver.pointOf("1") + QPoint(150, 3));
        driver.clickMap(driver.pointOf("2") + QPoint(0, 150));
        driver.dragMap(driver.pointOf("2"), driver.pointOf("3"));
        for (const char* tool : {"steps", "route"}) {
            driver.chooseTool(tool);
            if (driver.shows("stopAtTarget"))
                driver.click("stopAtTarget");
            QCOMPARE(driver.find<QLineEdit>("from").text(), "2");
            QCOMPARE(driver.find<QLineEdit>("to").text(), "3");
        }
    }

    void ctrlEnterFinishesThePastedText()
    {
        WindowDriver driver("sample:blank");
        QGuiApplication::clipboard()->setText("A -> B 2\n");
        driver.press(Qt::Key_V, Qt::ControlModifier);
        QWidget* dialog = driver.find("usePasted").window();
        dialog->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(dialog));
        QTest::keyClick(dialog, Qt::Key_Return, Qt::ControlModifier);
        QVERIFY(QTest::qWaitFor([&] { return graphOf(driver).edges() == "A>B:2"; }));
    }

    void aGuessAboutPastedTextIsShownBeforeItIsTaken()
    {
        WindowDriver driver("sample:blank");
        QGuiApplication::clipboard()->setText("A: B,3 C,4\nB: C,1");
        driver.press(Qt::Key_V, Qt::ControlModifier);
        driver.click("usePasted");
        waitUntil([&] { return driver.shows("pasteProblem"); }, "the question");
        VERIFY_CONTAINS(driver.text("pasteProblem"), "read as directed. Press OK again");
        driver.choose("pastedDirection", "Two-way");
        driver.click("usePasted");
        QVERIFY(QTest::qWaitFor([&] { return graphOf(driver).edges() == "A-B:3 A-C:4 B-C:1"; }));
    }

    void pastesGeneratesAndArranges()
    {
        WindowDriver driver("sample:blank");
        QGuiApplication::clipboard()->setText("\tA\tB\tC\nA\t0\t4\t0\nB\t0\t0\t2\nC\t0\t0\t0");
        driver.press(Qt::Key_V, Qt::ControlModifier);
        driver.click("usePasted");
        QVERIFY(QTest::qWaitFor([&] { return graphOf(driver).edges() == "A>B:4 B>C:2"; }));
        driver.takeKeyboardBack();
        driver.click("addVertex");
        QCOMPARE(graphOf(driver).labels(), "A B C D");

        driver.click("generate");
        QCOMPARE(driver.scene().subtitle, "12 vertices · 17 edges");
        driver.click("arrangeCircle");
        VERIFY_NEAR(norm(driver.drawing().vertices.front()), norm(driver.drawing().vertices.back()), 1e-9);
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(graphOf(driver).labels(), "A B C D");
    }

    void aMapIsNotDrawnOn()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("draw");
        driver.clickMap({300, 300});
        QVERIFY(!driver.window.isWindowModified() && !driver.shows("addVertex"));
        driver.click("generate");
        QCOMPARE(driver.scene().title, "Grid");
    }

    void everyToolCopesWithOneVertex()
    {
        WindowDriver driver("sample:blank");
        for (const char* tool : {"map", "traverse", "steps", "route", "demand", "traffic", "closures",
                                 "structures", "matrices"}) {
            driver.chooseTool(tool);
            driver.clickMap(driver.pointOf("1"));
            QCOMPARE(driver.scene().drawing->vertices.size(), 1U);
        }
    }
};

WAYFRONT_SUITE(DrawToolTest)
#include "draw_tool_test.moc"
