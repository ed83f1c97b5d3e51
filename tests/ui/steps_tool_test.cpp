#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"
#include "ui/steps/step_algorithms.h"
#include "ui/widgets/pseudocode_view.h"

#include <QTabBar>

using namespace wayfront;
using namespace wayfront::test;

class StepsToolTest : public QObject {
    Q_OBJECT

    static void step(const WindowDriver& driver, int times)
    {
        for (int press = 0; press < times; ++press)
            driver.press(Qt::Key_Right);
    }

    static void clickChoice(const WindowDriver& driver, int pane, const QString& text)
    {
        for (int place = 0;; ++place) {
            if (const QString id = QStringLiteral("choice%1of%2").arg(place).arg(pane);
                driver.find<QPushButton>(id).text() == text)
                return driver.click(id);
        }
    }

private Q_SLOTS:
    void thePlayerLightsItsLineAndShowsItsData()
    {
        WindowDriver driver("sample:disassembly");
        driver.choose("algorithm", "Dijkstra");
        driver.click("stopAtTarget");
        driver.clickMap(driver.pointOf("F"));
        step(driver, 3);
        QCOMPARE(driver.scene().subtitle, "A → C offers 0 + 3 = 3, the first way to C.");
        QCOMPARE(driver.find<PseudocodeView>("pseudocode").litText(), "d(v) ← d(u) + w(u, v)");
        QCOMPARE(driver.cell("stepData", 2, 1) + driver.cell("stepData", 2, 2) +
                     driver.cell("stepData", 3, 1),
                 "3A∞");
        QCOMPARE(driver.scene().strips[0].items, (QStringList{"B: 2", "C: 3"}));
        QVERIFY(alike(driver.picture().pixel(driver.pointOf("C") + QPoint(14, 0)), Theme::light().orange));
        driver.press(Qt::Key_End);
        VERIFY_CONTAINS(driver.scene().subtitle, "costs 7.");

        driver.choose("algorithm", "Disassembly");
        QCOMPARE(pixelsLike(driver.picture(), Theme::light().purple, {0, 0, 900, 500}), 0);
        step(driver, 2);
        QVERIFY(pixelsLike(driver.picture(), Theme::light().purple, {0, 0, 900, 500}) > 200);
        driver.press(Qt::Key_End);
        QVERIFY(driver.shows("stepMatrix"));
    }

    void everyAlgorithmPlaysOrSaysWhyNot()
    {
        for (const char* source : {"sample:clubs", "sample:blank", "sample:bellman-ford"}) {
            WindowDriver driver(source);
            driver.chooseTool("steps");
            for (const StepAlgorithm& algorithm : stepAlgorithms()) {
                driver.choose("algorithm", algorithm.name);
                if (!driver.find<Tool>("steps").playback()) {
                    const QString why = driver.find("banner").findChild<QLabel*>()->text();
                    QVERIFY2(why.contains("cannot take negative values") ||
                                 why.contains("a source and a target that differ"),
                             qPrintable(why));
                    QVERIFY(!driver.shows("pseudocode") && !driver.scene().narrated);
                    continue;
                }
                driver.press(Qt::Key_End);
                QVERIFY(driver.scene().narrated && !driver.shows("banner"));
                QVERIFY(!driver.find<PseudocodeView>("pseudocode").litText().isEmpty());
            }
        }
    }

    void twoAlgorithmsShareATimelineAndEachHasItsOwnQuiz()
    {
        WindowDriver driver("sample:bfs");
        driver.choose("beside", "Depth-first search");
        driver.press(Qt::Key_Q);
        QCOMPARE(driver.text("question0"), "Which vertex leaves the queue next?");
        QCOMPARE(driver.text("question1"), "Which vertex is discovered next?");
        driver.clickMap(driver.pointOf("A", 0));
        QCOMPARE(driver.text("position"), "Step 1 of 30");
        driver.clickMap(driver.pointOf("C", 1));
        QCOMPARE(driver.text("feedback1"), "Not that one. Try again.");
        QVERIFY(pixelsLike(driver.picture(), Theme::light().red,
                           {driver.pointOf("C", 1) - QPoint(35, 35), QSize(40, 40)}) > 50);
        clickChoice(driver, 1, "B");
        QCOMPARE(driver.text("position"), "Step 2 of 30");
        QCOMPARE(driver.text("score0") + driver.text("score1"), "Score: 1 of 1Score: 0 of 1");

        // Going back and answering again gains nothing.
        driver.press(Qt::Key_Left);
        driver.clickMap(driver.pointOf("B", 1));
        QCOMPARE(driver.text("score1"), "Score: 0 of 1");
        driver.click("nextQuestion0");
        clickChoice(driver, 0, "1");
        step(driver, 3);
        QCOMPARE(driver.text("score0"), "Score: 2 of 2");
        QCOMPARE(driver.scene(0).strips[0].items, QStringList{"C"});
        QCOMPARE(driver.scene(1).strips[0].items, (QStringList{"A", "B", "C"}));

        auto& tabs = driver.find<QTabBar>("workings");
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(1).center());
        driver.press(Qt::Key_Left);
        VERIFY_CONTAINS(driver.find<PseudocodeView>("pseudocode").litText(), "back edge");
    }

    void bellmanFordHasAColumnForEachPassAndDijkstraBesideItRefusesByName()
    {
        WindowDriver driver("sample:blank");
        driver.window.open(scratchFile("passes.txt", "B -> D 1\nA -> B 2\nA -> C 3\nC -> B -2\n"));
        driver.settle();
        driver.chooseTool("steps");
        driver.choose("algorithm", "Bellman-Ford");
        driver.type("from", "A");
        QCOMPARE(driver.cell("stepData", 1, 1), "");
        driver.press(Qt::Key_End);
        QStringList row;
        for (int column = 0; column < 5; ++column)
            row << driver.cell("stepData", 1, column);
        QCOMPARE(row.join(' '), "D ∞ 2 2 B");
        driver.choose("beside", "Dijkstra");
        VERIFY_CONTAINS(driver.find("banner").findChild<QLabel*>()->text(),
                        "For Dijkstra, \"weight\" is negative on the edge from C to B");
    }

    void aRefusedPlaceDoesNotStayBesideTheResultOfAnother()
    {
        WindowDriver driver("sample:max-flow");
        driver.type("from", "nowhere");
        driver.type("to", "d");
        QCOMPARE(driver.find<QLineEdit>("from").text(), "s");
    }

    void theResidualGraphHasAnArcBack()
    {
        WindowDriver driver("sample:max-flow");
        driver.click("residual");
        step(driver, 2);
        const Network& residual = *driver.scene(1).drawing->network;
        QCOMPARE(Read{residual}.edges(), "a>s:4 s>c:5 b>a:4 c>b:3 t>b:4 a>d:3 d>t:5");
        QCOMPARE(driver.scene(0).edgeText(RoadId{}), "4/4");
    }

    void aCityShowsItsBottleneck()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("steps");
        driver.choose("algorithm", "Maximum flow");
        driver.type("from", "57.725,11.95");
        driver.type("to", "57.690,11.97");
        driver.press(Qt::Key_End);
        VERIFY_CONTAINS(driver.scene().subtitle, "vehicles an hour can pass");
        VERIFY_CONTAINS(driver.scene().title, "estimated");
        QVERIFY(pixelsLike(driver.picture(), Theme::light().purple) > 400);
        QVERIFY(!driver.shows("quiz"));
        driver.type("around", "9000");
        VERIFY_CONTAINS(driver.find("banner").findChild<QLabel*>()->text(), "The two places overlap");
    }

    void presentingEnlargesThePseudocodeAndTheTable()
    {
        WindowDriver driver("sample:dijkstra");
        driver.press(Qt::Key_F5);
        const double larger = driver.view().width() / driver.view().room().width();
        const double label = 0.46 * driver.drawing().vertexZoom().factorAt(driver.view().camera()) * larger;
        for (const QWidget* widget : {static_cast<QWidget*>(driver.find("pseudocode").findChild<QLabel*>()),
                                      &driver.find("stepData")})
            QVERIFY(QFontInfo(widget->font()).pixelSize() >= std::max(20.0, 0.75 * label));
    }

    void handoutsAndWorksheetsComeFromTheMenu()
    {
        WindowDriver driver("sample:kruskal");
        const auto trigger = [&driver](const char* id) { driver.window.findChild<QAction*>(id)->trigger(); };
        trigger("exportSteps");
        driver.answerFileDialog(scratchPath("steps.pdf"));
        VERIFY_CONTAINS(runTool("pdfinfo", {scratchPath("steps.pdf")}).simplified(), "Pages: 11 ");
        trigger("exportLesson");
        driver.answerFileDialog(scratchPath("lesson.html"));
        VERIFY_CONTAINS(bytesOf(scratchPath("lesson.html")), "Your turn.");

        trigger("worksheets");
        driver.settle();
        QCOMPARE(driver.find<QComboBox>("sheetAlgorithm").currentText(), "Kruskal");
        driver.find<QSpinBox>("students").setValue(3);
        driver.click("saveWorksheets");
        driver.answerFileDialog(scratchPath("sheets.pdf"));
        QCOMPARE(runTool("pdftotext", {scratchPath("sheets-key.pdf"), "-"})
                     .count("minimum spanning tree has 7 edges"),
                 3);
    }
};

WAYFRONT_SUITE(StepsToolTest)
#include "steps_tool_test.moc"
