#include "harness/files.h"
#include "harness/window_driver.h"
#include "maps/readers/samples.h"
#include "support/suite.h"

#include <QClipboard>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QToolBar>

#include <ranges>

using namespace wayfront;
using namespace wayfront::test;

class LessonsTest : public QObject {
    Q_OBJECT

    static void addSlide(const WindowDriver& driver, const QString& caption)
    {
        driver.press(Qt::Key_M, Qt::ControlModifier);
        auto* text = &driver.find<QPlainTextEdit>("captionText");
        for (const QString& line : caption.split('\n')) {
            QTest::keyClicks(text, line);
            QTest::keyClick(text, Qt::Key_Return);
        }
        driver.click("useCaption");
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        driver.takeKeyboardBack();
    }

private Q_SLOTS:
    void everySlideShowsWhatItAsksFor()
    {
        QCOMPARE(std::ranges::count(samples(), true, &Sample::lesson), 22);
        WindowDriver driver("sample:textbook");
        for (const Sample& sample : samples() | std::views::filter(&Sample::lesson)) {
            driver.window.open(sample.source);
            driver.settle();
            for (const Slide& slide : std::vector(driver.window.document().slides())) {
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
        QCOMPARE(driver.text("slideCounter") + driver.text("position"), "3 / 6Iteration 4 of 4");
    }

    void aClickerGoesBackTheWayThatItCame()
    {
        WindowDriver driver("sample:kruskal");
        QStringList seen;
        for (int press = 0; press < 14; ++press) {
            seen << driver.text("slideCounter") + driver.text("position");
            driver.press(Qt::Key_PageDown);
        }
        while (!seen.isEmpty()) {
            driver.press(Qt::Key_PageUp);
            QCOMPARE(driver.text("slideCounter") + driver.text("position"), seen.takeLast());
        }
    }

    void aClickerStridesThroughACityAndTheMapKeepsItsRoom()
    {
        WindowDriver driver("sample:landmarks");
        driver.press(Qt::Key_F5);
        for (int press = 0; press < 3; ++press)
            driver.press(Qt::Key_PageDown, Qt::ControlModifier);
        const int width = driver.picture().width();
        for (int press = 0; press < 15; ++press)
            driver.press(Qt::Key_PageDown);
        VERIFY_CONTAINS(driver.scene().subtitle, "settled 310 of 7,656");
        QCOMPARE(driver.cell("stepData", 2, 0) + driver.cell("stepData", 2, 1), "d10 min 41 s");
        QCOMPARE(driver.picture().width(), width);
    }

    void oneUndoBringsBackADeletedSlide()
    {
        WindowDriver driver("sample:bfs");
        for (int press = 0; press < 4; ++press)
            driver.press(Qt::Key_PageDown, Qt::ControlModifier);
        const auto quizGraph = driver.drawing().network;
        driver.window.findChild<QAction*>("removeSlide")->trigger();
        driver.settle();
        QVERIFY(driver.drawing().network != quizGraph && !driver.shows("question0"));
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.text("slideCounter"), "5 / 5");
        QVERIFY(driver.drawing().network == quizGraph && driver.shows("question0"));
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
        VERIFY_CONTAINS(again.scene().subtitle, "The search settled 8 of 8 vertices");
    }

    void presentingEnlargesAndKeepsTheKeys()
    {
        for (const RendererChoice renderer : {RendererChoice::openGl, RendererChoice::painter}) {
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

    void eachSlideKeepsItsGraph()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("steps");
        addSlide(driver, "Eight\nvertices");
        driver.chooseTool("draw");
        QGuiApplication::clipboard()->setText("A -> B -2\nB -> C 1\n");
        driver.click("paste");
        driver.click("usePasted");
        driver.takeKeyboardBack();
        QVERIFY(driver.shows("otherGraph"));
        addSlide(driver, "Three");
        QVERIFY(!driver.shows("otherGraph"));
        driver.window.findChild<QAction*>("bringIn:sample:gothenburg")->trigger();
        driver.settle();
        addSlide(driver, "A city");
        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(scratchPath("three.wayfront"));

        WindowDriver again(scratchPath("three.wayfront"));
        QCOMPARE(again.text("caption"), "Eight\nvertices");
        QCOMPARE(again.drawing().vertices.size(), 8U);
        again.click("nextSlide");
        QCOMPARE(Read{*again.drawing().network}.edges(), "A>B:-2 B>C:1");
        again.click("nextSlide");
        QVERIFY(again.drawing().network->geographic && !again.window.isWindowModified());
    }

    void aGraphThatIsInNoSlideIsNotLost()
    {
        WindowDriver driver("sample:bfs");
        driver.chooseTool("draw");
        driver.click("addVertex");
        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(scratchPath("unfinished.wayfront"));

        WindowDriver again(scratchPath("unfinished.wayfront"));
        QCOMPARE(again.drawing().vertices.size(), 9U);
        again.click("nextSlide");
        QCOMPARE(again.drawing().vertices.size(), 8U);
        QVERIFY(again.shows("banner") && again.window.isWindowModified());
        again.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(again.drawing().vertices.size(), 9U);
    }

    void aSlideWhoseFileIsGoneKeepsNamingIt()
    {
        const QString path = scratchFile("gone.wayfront", R"({"format": "wayfront-project", "version": 2,
            "network": {"sample": "textbook"}, "lesson": {"graphs": [{"title": "Town", "network": {"path": "gone.osm"}}],
            "slides": [{"caption": "One"}, {"caption": "Two", "graph": 0}]}})");
        WindowDriver driver(path);
        driver.click("nextSlide");
        VERIFY_CONTAINS(driver.find("banner").findChild<QLabel*>()->text(), "Town, could not be read");
        driver.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(bytesOf(path), "\"path\": \"gone.osm\"");
    }

    void slidesCanBePutInAnotherOrder()
    {
        WindowDriver driver("sample:bfs");
        const std::vector<Slide> before = driver.window.document().slides();
        driver.press(Qt::Key_L, Qt::ControlModifier);
        driver.find<QListWidget>("slides").setCurrentRow(4);
        driver.click("slideUp");
        driver.click("useOrder");
        driver.takeKeyboardBack();
        QVERIFY(driver.window.document().slides()[3] == before[4] &&
                driver.window.document().slides()[4] == before[3]);
        QCOMPARE(driver.text("slideCounter") + driver.text("caption"), "4 / 5" + before[4].caption);
        QCOMPARE(driver.drawing().vertices.size(), 6U);
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.window.document().slides() == before);
    }
};

WAYFRONT_SUITE(LessonsTest)
#include "lessons_test.moc"
