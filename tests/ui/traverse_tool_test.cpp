#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"
#include "ui/widgets/series_chart.h"

#include <QSlider>

using namespace wayfront;
using namespace wayfront::test;

class TraverseToolTest : public QObject {
    Q_OBJECT

    /// What the screen shows for vertices 1 to 8: V for visited, F for frontier, and a dot for unvisited.
    static QString statesOnScreen(WindowDriver& driver, std::size_t pane)
    {
        const QImage picture = driver.picture();
        const Theme& theme = Theme::light();
        QString states;
        for (int label = 1; label <= 8; ++label) {
            const QRgb fill = picture.pixel(driver.pointOf(QString::number(label), pane) + QPoint(11, 0));
            states += alike(fill, theme.blue)     ? 'V'
                      : alike(fill, theme.orange) ? 'F'
                      : alike(fill, theme.card)   ? '.'
                                                  : '?';
        }
        return states;
    }

private Q_SLOTS:
    void stepsThroughThePapersExample()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        QCOMPARE(driver.scene(0).title, "BFS · 4 iterations");
        QCOMPARE(driver.scene(1).title, "CCS · 2 iterations");
        QCOMPARE(statesOnScreen(driver, 0), "F.......");

        driver.press(Qt::Key_Right);
        QCOMPARE(statesOnScreen(driver, 0), "VF......");
        QCOMPARE(statesOnScreen(driver, 1), "VFFF.FFF");
        driver.click("forwardButton");
        QCOMPARE(statesOnScreen(driver, 0), "VVF..F..");
        QCOMPARE(statesOnScreen(driver, 1), "VVVVFVVV");
        driver.press(Qt::Key_End);
        QCOMPARE(statesOnScreen(driver, 0), "VVVVVVVF");
        QCOMPARE(statesOnScreen(driver, 1), "VVVVVVVV");
        driver.press(Qt::Key_Left);
        QCOMPARE(statesOnScreen(driver, 0), "VVVFFVF.");
        QCOMPARE(driver.text("position"), "Iteration 3 of 4");
        QCOMPARE(driver.cell("frontiers", 3, 1), "4, 5, 7");
        driver.press(Qt::Key_Home);
        QCOMPARE(statesOnScreen(driver, 1), "F.......");
    }

    void theSliderAndTheTableScrub()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        driver.click("scrubber");
        QCOMPARE(driver.text("position"), "Iteration 2 of 4");
        driver.clickCell("frontiers", 4);
        QCOMPARE(driver.find<QSlider>("scrubber").value(), 4);
    }

    void playsPausesAndStopsAtTheEnd()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        const Playback& playback = *driver.find<Tool>("traverse").playback();
        driver.choose("speed", "4");
        driver.press(Qt::Key_Space);
        QVERIFY(QTest::qWaitFor([&] { return driver.text("position") == "Iteration 4 of 4"; }, 30000));
        QVERIFY(!playback.playing());
        driver.choose("speed", "0.25");
        driver.click("playButton");
        QVERIFY(playback.playing() && playback.step() < 4);
        driver.press(Qt::Key_Space);
        QVERIFY(!playback.playing());
    }

    void aClickInEitherPaneOrALabelChoosesTheStart()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        driver.clickMap(driver.pointOf("8", 1));
        QCOMPARE(statesOnScreen(driver, 0), ".......F");
        driver.type("startVertex", "42");
        VERIFY_CONTAINS(driver.text("startProblem"), "There is no vertex \"42\"");
        driver.type("startVertex", "6");
        QCOMPARE(driver.scene(0).title, "BFS · 3 iterations");
        QVERIFY(!driver.shows("startProblem"));
    }

    void byVertexTheHopComesBeforeItsChains()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        driver.choose("stepBy", "Vertex");
        driver.press(Qt::Key_Right);
        QCOMPARE(driver.scene(1).subtitle, "Iteration 1: a hop from 1 to 2");
        driver.press(Qt::Key_Right);
        QCOMPARE(driver.scene(1).subtitle, "Iteration 1: the chain rises from 2 to 3");
        QCOMPARE(statesOnScreen(driver, 1), "VFF.....");
        const auto between = [&](const char* a, const char* b) {
            return driver.picture().pixel((driver.pointOf(a, 1) + driver.pointOf(b, 1)) / 2);
        };
        QVERIFY(alike(between("1", "2"), Theme::light().orange) &&
                alike(between("2", "3"), Theme::light().purple));
    }

    void showsTheEquationWithItsNumbers()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        driver.choose("right", "Gauss");
        driver.press(Qt::Key_Right);
        driver.clickCell("state", 6);
        QCOMPARE(driver.text("equation"), "x′₇ = (x′₃ + x′₆ + x₈) · (−d)\n= (8 + 8 + 0) · (−2)\n= −32");
        driver.type("d", "3");
        QCOMPARE(driver.cell("state", 1, 2), "−9");
        QCOMPARE(driver.scene(1).vertexNote(VertexId{1}), "−9");
    }

    void renumberingCountsAtOnce()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        driver.choose("numbering", "Reversed");
        QCOMPARE(driver.scene(1).title + driver.scene(1).vertexText(VertexId{}), "CCS · 4 iterations8");
        driver.choose("numbering", "As in");
        driver.click("swap");
        driver.clickMap(driver.pointOf("5"));
        driver.clickMap(driver.pointOf("6", 1));
        QCOMPARE(driver.scene(1).title, "CCS · 1 iteration");
        QCOMPARE(driver.find<SeriesChart>("frontierChart").points(1), QList<QPointF>({{0, 1}, {1, 7}}));
    }

    void aStudentIsToldWhichGuessesAreRight()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        driver.click("predict");
        QCOMPARE(driver.cell("frontiers", 1, 1), "");
        driver.clickMap(driver.pointOf("2", 0));
        QCOMPARE(driver.text("feedback0") + driver.text("feedback1"), "Right. Now the other side.");
        for (const char* label : {"2", "3", "4", "6", "7", "8"})
            driver.clickMap(driver.pointOf(label, 1));
        QCOMPARE(driver.text("score0") + driver.text("score1"), "Score: 1 of 1Score: 1 of 1");
        QCOMPARE(driver.text("question0"), "Which vertices does iteration 2 reach? Find them all.");
        driver.clickMap(driver.pointOf("4", 0));
        QCOMPARE(driver.text("score0") + driver.text("score1"), "Score: 1 of 2Score: 1 of 1");
        QVERIFY(pixelsLike(driver.picture(), Theme::light().red,
                           {driver.pointOf("4") - QPoint(35, 35), QSize(40, 40)}) > 50);
    }

    void theExperimentRunsFromTheWindow()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        driver.click("experiment");
        QVERIFY(QTest::qWaitFor([&] { return !driver.shows("stopExperiment"); }, 120'000));
        const QList<QPointF> ratios = driver.find<SeriesChart>("ratioChart").points(0);
        VERIFY_NEAR(ratios.front().y(), 0.56, 0.015);
        VERIFY_NEAR(ratios.back().y(), 0.85, 0.015);
    }

    void oneWaysCanBeIgnored()
    {
        WindowDriver driver(scratchFile("d.gr", "p sp 3 2\na 2 1 1\na 3 2 1\n"));
        driver.chooseTool("traverse");
        VERIFY_CONTAINS(driver.text("verdict"), "Nothing can be reached");
        driver.click("ignoreOneWays");
        VERIFY_CONTAINS(driver.text("verdict"), "BFS takes 2 iterations, and CCS only 1");
    }

    void onACityCcsIsAheadUnderOneCamera()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("traverse");
        driver.clickCell("frontiers", 20);
        driver.click("explain");
        driver.turnWheel({750, 300}, 1);
        const QImage picture = driver.picture();
        const int half = picture.width() / 2;
        QVERIFY(pixelsLike(picture, Theme::light().blue, {half, 0, half, 550}) >
                3 * pixelsLike(picture, Theme::light().blue, {0, 0, half, 550}));
        QVERIFY(pixelsLike(picture, Theme::light().orange, {0, 0, half, 550}) > 100);
    }
};

WAYFRONT_SUITE(TraverseToolTest)
#include "traverse_tool_test.moc"
