#include "harness/files.h"
#include "harness/window_driver.h"
#include "maps/readers/samples.h"
#include "support/suite.h"
#include "ui/widgets/pseudocode_view.h"

#include <QInputDialog>
#include <QLineEdit>
#include <QToolBar>

#include <ranges>

using namespace wayfront;
using namespace wayfront::test;

class LessonsTest : public QObject {
    Q_OBJECT

    static void addSlide(const WindowDriver& driver, const QString& caption)
    {
        driver.press(Qt::Key_M, Qt::ControlModifier);
        auto* line = driver.window.findChild<QInputDialog*>()->findChild<QLineEdit*>();
        QTest::keyClicks(line, caption);
        QTest::keyClick(line, Qt::Key_Return);
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        driver.takeKeyboardBack();
    }

private Q_SLOTS:
    void everySlideShowsWhatItAsksFor()
    {
        QCOMPARE(std::ranges::count(samples(), true, &Sample::lesson), 8);
        WindowDriver driver("sample:textbook");
        for (const Sample& sample : samples() | std::views::filter(&Sample::lesson)) {
            driver.window.open(sample.source);
            driver.settle();
            for (const Slide& slide : driver.window.document().slides()) {
                QCOMPARE(driver.text("caption"), slide.caption);
                QVERIFY2(!driver.shows("banner"), qPrintable(slide.caption));
                Tool& tool = driver.find<Tool>(slide.view.tool);
                QJsonObject asked = slide.settings;
                if (asked.contains("step"))
                    asked["step"] = std::min(asked["step"].toInt(), tool.playback()->last());
                QCOMPARE(differences(asked, tool.settings()), "");
                driver.press(Qt::Key_PageDown, Qt::ControlModifier);
            }
        }
    }

    void aClickerGoesThroughStepsAndSlides()
    {
        WindowDriver driver("sample:bfs-and-ccs");
        driver.press(Qt::Key_PageDown);
        QCOMPARE(driver.text("slideCounter") + driver.text("position"), "2 / 6Iteration 1 of 4");
        for (int press = 0; press < 3; ++press)
            driver.press(Qt::Key_PageDown);
        QCOMPARE(driver.text("slideCounter") + driver.text("position"), "3 / 6Iteration 4 of 4");
        driver.press(Qt::Key_PageDown);
        QCOMPARE(driver.text("position"), "Vertex 1 of 8");
        driver.press(Qt::Key_PageUp);
        QCOMPARE(driver.text("slideCounter"), "3 / 6");
    }

    void aTeacherSavesTheirOwn()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        driver.press(Qt::Key_Right);
        addSlide(driver, "<b>One</b>");
        driver.chooseTool("steps");
        driver.press(Qt::Key_End);
        addSlide(driver, "Two");
        addSlide(driver, "A slip");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.window.isWindowModified());
        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(scratchPath("lesson.wayfront"));

        WindowDriver again(scratchPath("lesson.wayfront"));
        QCOMPARE(again.text("caption") + again.text("position") + again.text("slideCounter"),
                 "<b>One</b>Iteration 1 of 41 / 2");
        again.click("nextSlide");
        VERIFY_CONTAINS(again.scene().subtitle, "The shortest route costs 4");
    }

    void presentingEnlargesAndKeepsTheKeys()
    {
        for (const RendererChoice renderer : {RendererChoice::automatic, RendererChoice::painter}) {
            WindowDriver driver("sample:bfs-and-ccs", renderer);
            driver.press(Qt::Key_F5);
            QVERIFY(driver.window.isFullScreen() && !driver.window.findChild<QToolBar*>()->isVisible());
            QVERIFY(driver.view().room().width() < driver.view().width() / 1.25);
            driver.press(Qt::Key_PageDown);
            QVERIFY(
                alike(driver.picture().pixel(driver.pointOf("8", 1) + QPoint(12, 0)), Theme::light().orange));
            driver.clickMap(driver.pointOf("8", 1));
            QCOMPARE(driver.find<QLineEdit>("startVertex").text(), "8");
            driver.press(Qt::Key_4, Qt::ControlModifier);
            QCOMPARE(driver.scene().title, "Dijkstra");
            driver.press(Qt::Key_Escape);
            QVERIFY(!driver.window.isFullScreen() && driver.window.findChild<QToolBar*>()->isVisible());
        }
    }

    void thePlayerLightsItsLineAndShowsItsData()
    {
        WindowDriver driver("sample:disassembly");
        driver.choose("algorithm", "Dijkstra");
        driver.clickMap(driver.pointOf("F"));
        for (int step = 0; step < 3; ++step)
            driver.press(Qt::Key_Right);
        QCOMPARE(driver.scene().subtitle, "A → C offers 0 + 3 = 3, the first way to C.");
        QCOMPARE(driver.find<PseudocodeView>("pseudocode").litText(), "d(v) ← d(u) + cost, and queue v");
        QCOMPARE(driver.cell("stepData", 0, 0) + driver.cell("stepData", 1, 0) +
                     driver.cell("stepData", 1, 1),
                 "BC3");
        QVERIFY(alike(driver.picture().pixel(driver.pointOf("C") + QPoint(14, 0)), Theme::light().orange));
        driver.press(Qt::Key_End);
        VERIFY_CONTAINS(driver.scene().subtitle, "costs 7.");

        driver.choose("algorithm", "Disassembly");
        QCOMPARE(pixelsLike(driver.picture(), Theme::light().purple, {0, 0, 900, 500}), 0);
        driver.press(Qt::Key_Right);
        driver.press(Qt::Key_Right);
        QVERIFY(pixelsLike(driver.picture(), Theme::light().purple, {0, 0, 900, 500}) > 200);
        driver.press(Qt::Key_End);
        QVERIFY(driver.shows("stepMatrix"));
    }

    void everyStepOfEveryAlgorithmCanBeShown()
    {
        for (const char* source : {"sample:revtree", "sample:clubs", "sample:blank"}) {
            WindowDriver driver(source);
            driver.chooseTool("steps");
            for (const char* algorithm :
                 {"Dijkstra", "ALT", "RevTree", "Disassembly", "Reachability", "HFindMCS", "HFindMIB"}) {
                driver.choose("algorithm", algorithm);
                Playback* playback = driver.find<Tool>("steps").playback();
                QVERIFY2(playback, algorithm);
                for (int step = playback->last(); step >= 0; --step) {
                    playback->seek(step);
                    QVERIFY(driver.scene().subtitle.endsWith('.') || driver.scene().subtitle.endsWith('?'));
                    QVERIFY(!driver.scene().subtitle.contains('%') &&
                            !driver.find<PseudocodeView>("pseudocode").litText().isEmpty());
                }
            }
        }
    }
};

WAYFRONT_SUITE(LessonsTest)
#include "lessons_test.moc"
