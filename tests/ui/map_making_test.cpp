#include "harness/town.h"
#include "harness/window_driver.h"
#include "support/suite.h"
#include "ui/window/export_dialog.h"

#include <QAction>
#include <QApplication>
#include <QFile>
#include <QMenu>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTableView>

using namespace wayfront;
using namespace wayfront::test;

class MapMakingTest : public QObject {
    Q_OBJECT

    using Kind = PageParts::Kind;

    static LayoutPreview& previewOf(WindowDriver& driver)
    {
        auto& preview = driver.find<LayoutPreview>("exportPreview");
        waitUntil([&] { return dynamic_cast<ExportDialog&>(*preview.window()).settled(); }, "the preview");
        return preview;
    }

    static void dragPart(WindowDriver& driver, PageParts::Part part, QPoint by)
    {
        LayoutPreview& preview = previewOf(driver);
        const QPoint from = preview.rectOf(part).center().toPoint();
        QTest::mousePress(&preview, Qt::LeftButton, {}, from);
        QTest::mouseRelease(&preview, Qt::LeftButton, {}, from + by);
        previewOf(driver);
    }

    static void closeExport(WindowDriver& driver)
    {
        driver.click("closeExport");
        driver.takeKeyboardBack();
    }

    static QString saveProject(WindowDriver& driver, const QString& name)
    {
        driver.press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
        driver.answerFileDialog(scratchPath(name));
        return scratchPath(name);
    }

    static QString addSchools(WindowDriver& driver)
    {
        const QString path =
            scratchFile("schools.csv", "name,kind,lat,lon\nHill School,primary,0.005,0.005\n");
        driver.click("addOverlay");
        driver.answerFileDialog(path);
        return path;
    }

private Q_SLOTS:
    void aLayoutIsDraggedKeptAndRepeatedByRender()
    {
        WindowDriver driver(plannedTownFile());
        driver.press(Qt::Key_E, Qt::ControlModifier);
        driver.choose("exportSize", "A5");
        driver.type("dpi", "150");
        driver.type("exportMargin", "8");
        driver.type("exportTitle", "Our town");
        // A click must bring the keyboard, or what is typed would replace the title.
        QTest::mouseClick(driver.find<QPlainTextEdit>("exportSubtitle").viewport(), Qt::LeftButton);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "For residents");
        QVERIFY((driver.find("mapScale").focusPolicy() & Qt::ClickFocus) != 0);
        driver.type("legendHeading", "Key");
        driver.choose("legendPlace", "Top left");
        driver.click("exportInset");
        for (const auto& [kind, by] : {std::pair(Kind::legend, QPoint(30, 200)),
                                       {Kind::title, QPoint(250, 10)},
                                       {Kind::scaleBar, QPoint(-200, -40)},
                                       {Kind::inset, QPoint(-10, 120)}}) {
            const QPointF before = previewOf(driver).rectOf({kind}).center();
            dragPart(driver, {kind}, by);
            QVERIFY(QLineF(previewOf(driver).rectOf({kind}).center(), before + by).length() < 2);
        }
        driver.click("addNote");
        driver.type("noteText", "Works here");
        driver.click("addArrow");
        dragPart(driver, {Kind::arrowHead}, {60, 70});
        dragPart(driver, {Kind::note}, {-40, 0});
        // A note stays with its place.
        const QPointF note = previewOf(driver).rectOf({Kind::note}).center();
        const QPoint open = previewOf(driver).rectOf({}).center().toPoint() + QPoint(100, -60);
        QTest::mousePress(&previewOf(driver), Qt::LeftButton, {}, open);
        QTest::mouseRelease(&previewOf(driver), Qt::LeftButton, {}, open + QPoint(50, 20));
        QVERIFY(QLineF(previewOf(driver).rectOf({Kind::note}).center(), note + QPointF(50, 20)).length() < 2);
        QCOMPARE(driver.find<QComboBox>("exportArea").currentText(), "As dragged here");
        driver.type("mapScale", "1:12 000");
        QCOMPARE(driver.find<QComboBox>("mapScale").currentText(), "1:12,000");
        closeExport(driver);
        QVERIFY(driver.window.isWindowModified());

        driver.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(driver.find<QLineEdit>("exportTitle").text(), "Our town");
        driver.click("saveImage");
        driver.answerFileDialog(scratchPath("window.png"));
        const QString project = saveProject(driver, "laid-out.wayfront");
        QCOMPARE(runProgram({"render", project, "--out", scratchPath("render.png"), "--out",
                             scratchPath("render.pdf")})
                     .err,
                 "");
        QCOMPARE(QImage(scratchPath("render.png")), QImage(scratchPath("window.png")));
        for (const char* words : {"Our town", "For residents", "Key", "Works here", "1:12,000 at A5"})
            VERIFY_CONTAINS(runTool("pdftotext", {scratchPath("render.pdf"), "-"}), words);
        runProgram({"render", project, "--size", "600x400", "--out", scratchPath("small.png")});
        QCOMPARE(QImage(scratchPath("small.png")).size(), QSize(600, 400));

        // Another tool has the same sheet by habit, but nothing that was meant for this map.
        driver.chooseTool("route");
        driver.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(driver.find<QLineEdit>("exportTitle").text(), driver.scene().title);
        QCOMPARE(driver.find<QSpinBox>("exportMargin").value(), 8);
        QVERIFY(previewOf(driver).rectOf({Kind::note}).isEmpty());
        closeExport(driver);

        driver.chooseTool("map");
        driver.press(Qt::Key_E, Qt::ControlModifier);
        driver.click("resetLayout");
        QVERIFY(previewOf(driver).rectOf({Kind::note}).isEmpty());
        previewOf(driver).activateWindow();
        waitUntil([&] { return previewOf(driver).isActiveWindow(); }, "the dialog");
        QTest::keyClick(&previewOf(driver), Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.find<QLineEdit>("exportTitle").text(), "Our town");
        driver.click("resetLayout");
        closeExport(driver);
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!driver.window.isWindowModified());
    }

    void thePreviewObeysTheKeyboard()
    {
        WindowDriver driver("sample:textbook");
        driver.press(Qt::Key_E, Qt::ControlModifier);
        previewOf(driver);
        driver.click("addArrow");
        const QRectF before = previewOf(driver).rectOf({Kind::arrow});
        QTest::keyClick(&previewOf(driver), Qt::Key_Right);
        QVERIFY(previewOf(driver).rectOf({Kind::arrow}).left() > before.left() + 3);
        QTest::keyClick(&previewOf(driver), Qt::Key_Delete);
        QVERIFY(previewOf(driver).rectOf({Kind::arrow}).isEmpty());
        QTest::keyClick(&previewOf(driver), Qt::Key_Space);
        QCOMPARE(previewOf(driver).chosen().kind, Kind::title);
    }

    void anImageHasAThemeOfItsOwnInEveryTool()
    {
        WindowDriver driver(plannedTownFile());

        for (const char* tool : {"map", "draw", "traverse", "steps", "route", "demand", "traffic", "closures",
                                 "structures", "matrices"}) {
            driver.chooseTool(tool);
            driver.press(Qt::Key_E, Qt::ControlModifier);
            const QString subtitle = driver.scene().subtitle;
            driver.choose("exportTheme", "Greys");
            QVERIFY2(previewOf(driver).pixmap().toImage().allGray(), tool);
            QCOMPARE(driver.scene().theme, &Theme::light());
            closeExport(driver);
            QCOMPARE(driver.scene().theme, &Theme::light());
            QCOMPARE(driver.scene().subtitle, subtitle);
        }
        QVERIFY(!driver.window.isWindowModified());
    }

    void aChosenRowIsExportedInAnotherThemeAndStaysChosen()
    {
        WindowDriver driver(plannedTownFile());
        driver.chooseTool("structures");
        driver.clickCell("list", 3);
        const QString chosen = driver.scene().subtitle;
        const Camera camera = driver.view().camera();
        driver.press(Qt::Key_E, Qt::ControlModifier);
        driver.choose("exportTheme", "Dark");
        QCOMPARE(dynamic_cast<ExportDialog&>(*previewOf(driver).window()).subject().figure.front().subtitle,
                 chosen);
        closeExport(driver);
        QCOMPARE(driver.scene().subtitle, chosen);
        QCOMPARE(driver.find<QTableView>("list").currentIndex().row(), 3);
        QCOMPARE(driver.view().camera(), camera);
    }

    void aChosenDiversionIsKeptForRender()
    {
        WindowDriver driver("sample:bridge");
        driver.click("roadworksJob");
        driver.clickCell("list", 1);
        const QString title = driver.scene().title;
        VERIFY_CONTAINS(title, "Diversion for");
        const QString project = saveProject(driver, "works.wayfront");
        runProgram({"render", project, "--out", scratchPath("works.pdf")});
        VERIFY_CONTAINS(runTool("pdftotext", {scratchPath("works.pdf"), "-"}), title);
        driver.window.open(project);
        driver.settle();
        QCOMPARE(driver.scene().title, title);
    }

    void anOverlayShowsInEveryToolAndOutlivesItsFile()
    {
        WindowDriver driver(plannedTownFile());
        const QString schools = addSchools(driver);
        const auto showsIn = [&driver](QRgb colour) {
            const QImage picture = driver.picture();
            return alike(picture.pixel(driver.view().toWidget({556.6, 556.6}).toPoint()), colour);
        };
        QVERIFY(showsIn(Theme::light().purple));
        driver.type("overlayTitle", "Our schools");
        driver.choose("overlayColour", "Green");
        driver.choose("overlayLabels", "kind");
        for (const char* tool : {"route", "closures", "map"}) {
            driver.chooseTool(tool);
            QVERIFY2(showsIn(Theme::light().green), tool);
            QCOMPARE(std::ranges::count(driver.scene().legend, QString("Our schools"), &LegendEntry::text),
                     1);
        }
        driver.click("overlayShown");
        QVERIFY(!showsIn(Theme::light().green));
        driver.click("overlayShown");
        driver.click("removeOverlay");
        QVERIFY(!showsIn(Theme::light().green));
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        const QString project = saveProject(driver, "schools.wayfront");
        for (const QStringList& command : {QStringList{"render", project, "--out"},
                                           {"heatmap", project, "--out"},
                                           {"compare", project, "--close", "West Cut", "--report"}}) {
            QCOMPARE(runProgram(command + QStringList{scratchPath("schools.pdf")}).exitCode, 0);
            for (const char* words : {"Our schools", "primary"})
                VERIFY_CONTAINS(runTool("pdftotext", {scratchPath("schools.pdf"), "-"}), words);
        }

        QVERIFY(QFile::rename(schools, schools + ".away"));
        driver.window.open(project);
        driver.settle();
        VERIFY_CONTAINS(driver.text("overlayProblem"), "schools.csv");
        driver.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(QFile::rename(schools + ".away", schools));
        driver.window.open(project);
        driver.settle();
        QVERIFY(showsIn(Theme::light().green));
    }

    void theViewMenuAddsFiguresToTheNames()
    {
        WindowDriver driver("sample:bridge");
        const QImage plain = driver.picture();
        driver.window.findChild<QAction*>("figures")->trigger();
        QVERIFY(driver.picture() != plain);
        driver.press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(driver.find<QCheckBox>("exportFigures").isChecked());
    }

    void structuresOpenOnBlocksBetweenRealJunctions()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("structures");
        const int blocks = driver.scene().title.section(' ', 0, 0).remove(',').toInt();
        VERIFY_CONTAINS(driver.scene().title, "four-cornered blocks");
        QVERIFY(std::ranges::none_of(driver.scene().legend,
                                     [](const LegendEntry& entry) { return entry.text == "Through road"; }));
        driver.click("mergeCarriageways");
        VERIFY_CONTAINS(driver.scene().subtitle, "merged");
        driver.click("simplify");
        QVERIFY(!driver.shows("mergeCarriageways"));
        QVERIFY(driver.scene().title.section(' ', 0, 0).toInt() < blocks);
    }

    void theStartPageHasThreeWaysInAndRecentFilesAboveTheFold()
    {
        QStringList files;
        for (int index = 0; index < 6; ++index)
            files << scratchFile(QString("graph%1.csv").arg(index), "a,b\nb,c\n");
        QSettings().setValue("recentFiles", files);
        WindowDriver driver("");
        driver.window.resize(1366, 700);
        driver.settle();
        for (const QString& id :
             QStringList{"lessons", "startPlanning", "startLayout", files[3], "samples"}) {
            const QWidget& button = driver.find(id);
            QVERIFY2(button.visibleRegion().boundingRect().height() == button.height(), qPrintable(id));
        }
        QCOMPARE(driver.find<QPushButton>("lessons").menu()->actions().size(), 22);
        driver.click("startLayout");
        closeExport(driver);
        driver.click("startPlanning");
        QVERIFY(driver.shows("closures"));

        const QMenu& recent = *driver.window.findChild<QMenu*>("recentMenu");
        QCOMPARE(recent.actions().size(), 6);
        recent.actions().back()->trigger();
        driver.settle();
        QCOMPARE(driver.window.document().name(), "graph5");
        QCOMPARE(recent.actions().front()->text(), files[5]);
        QSettings().remove("recentFiles");
    }
};

WAYFRONT_SUITE(MapMakingTest)
#include "map_making_test.moc"
