#include "harness/files.h"
#include "harness/loopback_server.h"
#include "harness/window_driver.h"
#include "support/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QFile>
#include <QImageReader>
#include <QListWidget>
#include <QSettings>
#include <QTimer>

using namespace wayfront;
using namespace wayfront::test;

class ExportTest : public QObject {
    Q_OBJECT

    static QImage awaitNote(WindowDriver& driver, const QString& text)
    {
        waitUntil([&] { return driver.text("exportNote").contains(text); }, qPrintable(text));
        return driver.find<QLabel>("exportPreview").pixmap().toImage();
    }

private Q_SLOTS:
    void thePreviewIsWhatIsSaved()
    {
        WindowDriver driver("sample:gothenburg");
        driver.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(driver.find<QComboBox>("format").findText("Animated GIF"), -1);
        driver.choose("exportSize", "A0");
        driver.type("dpi", "600");
        awaitNote(driver, "past the limit");
        QVERIFY(!driver.find("saveImage").isEnabled());
        driver.type("exportTitle", "Our town");
        driver.click("exportLegend");
        driver.choose("exportSize", "A5");
        driver.click("upright");
        driver.type("dpi", "150");
        const QImage preview = awaitNote(driver, "14.8 × 21.0 cm at 150 DPI");
        driver.click("saveImage");
        driver.answerFileDialog(scratchPath("sheet"));
        const QImage saved(scratchPath("sheet.png"));
        QCOMPARE(saved.size(), QSize(874, 1240));
        QCOMPARE(saved.dotsPerMeterX(), 5906);
        QVERIFY(shareDifferent(preview, saved) < 0.003);

        driver.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(driver.find<QComboBox>("exportSize").currentText(), "A5");
        driver.click("exportTransparent");
        driver.click("copyImage");
        driver.takeKeyboardBack();
        QCOMPARE(QApplication::clipboard()->image().size(), saved.size());
        QCOMPARE(qAlpha(QApplication::clipboard()->image().pixel(3, 600)), 0);
    }

    void theChoicesOfTheFirstReleaseAreRemembered()
    {
        WindowDriver driver("sample:gothenburg");
        QSettings().setValue("export", QVariantMap{{"format", ".pdf"},
                                                   {"exportSize", "A3"},
                                                   {"exportArea", 1},
                                                   {"upright", true},
                                                   {"exportLegend", false},
                                                   {"dpi", 150.0}});
        driver.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(driver.find<QComboBox>("format").currentText(), "PDF");
        QCOMPARE(driver.find<QComboBox>("exportSize").currentText(), "A3");
        QCOMPARE(driver.find<QComboBox>("exportArea").currentText(), "The whole result");
        QVERIFY(driver.find<QCheckBox>("upright").isChecked() &&
                !driver.find<QCheckBox>("exportLegend").isChecked());
    }

    void aPlaybackIsSavedAsAFilm()
    {
        WindowDriver driver("sample:textbook");
        driver.chooseTool("traverse");
        driver.press(Qt::Key_End);
        driver.exportImage(scratchPath("race"), "Animated GIF");
        QImageReader film(scratchPath("race.gif"));
        QCOMPARE(film.imageCount(), 5);
        QImage frame = film.read();
        QVERIFY(shareDifferent(driver.picture(), frame) > 0.003);
        while (film.canRead())
            frame = film.read();
        QVERIFY(shareDifferent(driver.picture(), frame) < 0.003);
        driver.exportImage(scratchPath("step"), "Numbered");
        QVERIFY(QFile::exists(scratchPath("step-005.png")));
    }

    void aClosureHasAReport()
    {
        WindowDriver driver("sample:bridge");
        driver.click("report");
        driver.click("reportCongestion");
        driver.click("saveReport");
        driver.answerFileDialog(scratchPath("report.pdf"));
        VERIFY_CONTAINS(runTool("pdftotext", {scratchPath("report.pdf"), "-"}),
                        driver.fact("facts", "Trips rerouted"));
    }

    void aCityIsFoundDownloadedAndOpened()
    {
        std::atomic<bool> busy = true;
        const LoopbackServer server([&busy](const QString& request) {
            if (request.startsWith("GET"))
                return httpReply(200, "[{\"display_name\": \"Åmål, <b>Sweden</b>\", \"boundingbox\": "
                                      "[\"49.99\", \"50.01\", \"14.9\", \"15.1\"]}]");
            return busy ? httpReply(429, "Wait", "Retry-After: 100\r\n")
                        : httpReply(200, seedBytes("town.osm"));
        });
        WindowDriver driver("");
        driver.click("getCity");
        driver.click("otherServers");
        driver.type("nominatim", server.url("/search"));
        driver.type("overpass", server.url("/roads"));
        QTest::keyClicks(&driver.find("placeName"), "Amal");
        // Nominatim forbids searching while the user types, so no search may be under way or timed to begin.
        const QWidget& dialog = *driver.find("placeName").window();
        QVERIFY(!dialog.findChild<QLabel*>("cityStatus")->text().contains("Searching"));
        QVERIFY(std::ranges::none_of(dialog.findChildren<QTimer*>(), &QTimer::isActive));
        QTest::keyClick(&driver.find("placeName"), Qt::Key_Return);
        waitUntil([&] { return driver.find<QListWidget>("places").count() == 2; }, "the places");
        QCOMPARE(server.requests().size(), 1);
        VERIFY_CONTAINS(server.requests().front(), "q=Amal");
        VERIFY_CONTAINS(driver.find<QListWidget>("places").currentItem()->text(), "Åmål, <b>Sweden</b>");

        driver.click("download");
        driver.answerFileDialog(scratchPath("town.osm"), false);
        waitUntil([&] { return driver.text("cityStatus").contains("asking again in 100 s"); }, "the wait");
        driver.click("cancelCity");
        QVERIFY(!QFile::exists(scratchPath("town.osm")));
        busy = false;
        driver.click("download");
        driver.answerFileDialog(scratchPath("town.osm"));
        QCOMPARE(driver.fact("summary", "Roads"), "2");
    }
};

WAYFRONT_SUITE(ExportTest)
#include "export_test.moc"
