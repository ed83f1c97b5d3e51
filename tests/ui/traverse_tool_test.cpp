#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"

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
            const QRgb fill = picture.pixel(driver.pointOf(QString::number(label), pane) + QPoint(13, 0));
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
