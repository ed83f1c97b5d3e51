#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"

#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QJsonArray>
#include <QSemaphore>
#include <QStandardPaths>

using namespace wayfront;
using namespace wayfront::test;

class SavingTest : public QObject {
    Q_OBJECT

    static qsizetype copiesKept()
    {
        return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery")
            .entryList({"*.wayfront"})
            .size();
    }

    static void closeEdge(WindowDriver& driver, const QString& from, const QString& to)
    {
        driver.chooseTool("closures");
        driver.clickMap((driver.pointOf(from) + driver.pointOf(to)) / 2);
    }

    static void save(WindowDriver& driver, const QString& path)
    {
        driver.press(Qt::Key_S, Qt::ControlModifier);
        driver.answerFileDialog(path);
    }

private Q_SLOTS:
    void aProjectOpensAndRendersAsItWasSaved()
    {
        const QString path = scratchPath("bridge.wayfront");
        QImage saved;
        {
            WindowDriver driver("sample:bridge");
            driver.choose("scenario", "Göta");
            driver.type("tripCount", "700");
            driver.choose("show", "Before beside");
            driver.turnWheel({200, 300}, 2);
            saved = driver.picture();
            save(driver, path);
            QCOMPARE(driver.window.windowTitle(), "bridge[*]");
        }
        WindowDriver driver(path);
        QVERIFY(shareDifferent(saved, driver.picture()) < 0.001);
        QVERIFY(!driver.window.isWindowModified());
        QCOMPARE(runProgram({"render", path, "--out", scratchPath("saved.png"), "--size",
                             QString("%1x%2").arg(saved.width()).arg(saved.height())})
                     .err,
                 "");
        QVERIFY(shareDifferent(saved, QImage(scratchPath("saved.png"))) < 0.01);
    }

    void everyToolTakesItsSettingsFromVersion1()
    {
        WindowDriver driver("tests/projects/version1.wayfront");
        const auto choice = [&](const char* id) { return driver.find<QComboBox>(id).currentText(); };
        QCOMPARE(choice("show"), "Before beside after");
        QCOMPARE(choice("algorithm"), "RevTree");
        QCOMPARE(choice("speeds"), "speeds.csv");
        QCOMPARE(driver.find("departure").property("time").toTime(), QTime(17, 30));
        driver.chooseTool("traverse");
        QCOMPARE(driver.find("startVertex").property("text"), "B");
        driver.chooseTool("route");
        QCOMPARE(choice("algorithm") + choice("beside") + driver.find("from").property("text").toString(),
                 "DijkstraALTD");
        driver.chooseTool("traffic");
        QCOMPARE(choice("trafficMode") + choice("scale") + choice("palette"),
                 "ALT beside RevTreeLinearBlue to red (the thesis)");
        driver.chooseTool("matrices");
        QCOMPARE(choice("show"), "Reachability matrix");
    }

    void unsavedWorkIsAskedAbout()
    {
        WindowDriver driver("sample:textbook");
        closeEdge(driver, "2", "3");
        QVERIFY(driver.window.isWindowModified());
        driver.window.close();
        driver.answer("Cancel");
        QVERIFY(driver.window.isVisible());

        driver.window.open("sample:clubs");
        driver.answer("Save");
        driver.answerFileDialog(scratchPath("asked"));
        QCOMPARE(driver.window.document().current()->title, "Clubs");
        QCOMPARE(runProgram({"compare", scratchPath("asked.wayfront"), "--json"})
                     .json["gains"][0]["after"]
                     .isDouble(),
                 true);

        closeEdge(driver, "D", "E");
        QVERIFY(QTest::qWaitFor([] { return copiesKept() == 1; }));
        driver.window.close();
        driver.answer("Don't save");
        QVERIFY(!driver.window.isVisible());
        QCOMPARE(copiesKept(), 0);
    }

    void workIsRecoveredAfterACrash()
    {
        const QString path = scratchPath("crash.wayfront");
        {
            WindowDriver driver("sample:textbook");
            save(driver, path);
            closeEdge(driver, "2", "3");
            QVERIFY(QTest::qWaitFor([] { return copiesKept() == 1; }));
            // A copy whose program is running is not on offer.
            driver.window.offerRecovery();
            QVERIFY(!QApplication::activeModalWidget());
        }
        WindowDriver driver("");
        driver.window.offerRecovery();
        driver.answer("Recover");
        QCOMPARE(driver.scene().title, "2 – 3 closed");
        QVERIFY(driver.window.isWindowModified());
        driver.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(bytesOf(path), "\"close\"");
        QVERIFY(QTest::qWaitFor([] { return copiesKept() == 0; }));
    }

    void aRecoveryCopyOfVersion1IsRecovered()
    {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        const QString path = scratchPath("lost.wayfront");
        const QByteArray copy = QByteArray(R"({"format": "wayfront-project", "version": 1, "saved_as": "@",
            "network": {"sample": "textbook"}, "view": {"tool": "traffic"},
            "settings": {"traffic": {"algorithm": 3, "palette": 1}}})")
                                    .replace('@', path.toUtf8());
        QVERIFY(folder.mkpath(".") &&
                QFile::copy(scratchFile("copy", copy), folder.filePath("old.wayfront")));
        WindowDriver driver("");
        driver.window.offerRecovery();
        driver.answer("Recover");
        QCOMPARE(driver.find<QComboBox>("algorithm").currentText(), "RevTree");
        driver.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(bytesOf(path), "\"algorithm\": \"revtree\"");
        VERIFY_CONTAINS(bytesOf(path), "\"palette\": \"ocean\"");
        QVERIFY(QTest::qWaitFor([] { return copiesKept() == 0; }));
    }

    void mistakesInSettingsAreNamed_data()
    {
        QTest::addColumn<QByteArray>("settings");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* settings, const char* message) {
            QTest::newRow(settings) << QByteArray(settings) << message;
        };
        row(R"("route": {"to": "99"})", R"("to" names "99", which this network does not have)");
        row(R"("route": {"cost": "toll"})", R"("cost" names "toll")");
        row(R"("route": {"find": "worst"})", R"(one of best, within-limit, isochrones, and not "worst")");
        row(R"("route": {"bands": -1})", R"("bands" cannot be "-1")");
        row(R"("route": {"algoritm": "alt"})", R"(there is no setting "algoritm")");
        row(R"("rout": {})", R"(the tool "rout", which does not exist)");
        row(R"("route": {"from": 2, "to": "5", "algorithm": null, "step": 0})", "");
    }

    void mistakesInSettingsAreNamed()
    {
        QFETCH(QByteArray, settings);
        QFETCH(QString, message);
        const QString path = scratchFile("typed.wayfront", R"({"format": "wayfront-project", "version": 2,
            "network": {"sample": "textbook"}, "view": {"tool": "route"}, "settings": {)" +
                                                               settings + "}}");
        const Run run = runProgram({"render", path, "--out", scratchPath("typed.png")});
        QCOMPARE(run.exitCode, 0);
        const WindowDriver driver(path);
        if (message.isEmpty()) {
            QCOMPARE(run.err, "");
            QVERIFY(!driver.shows("banner"));
            QCOMPARE(driver.find<QLineEdit>("from").text(), "2");
        } else {
            VERIFY_CONTAINS(run.err, message);
            VERIFY_CONTAINS(driver.text("bannerText"), message);
        }
    }

    void aSaveWaitsForTheOneBeforeIt()
    {
        const QString path = scratchPath("twice.wayfront");
        WindowDriver driver("sample:textbook");
        save(driver, path);
        ProjectKeeper keeper(driver.window.document(), driver.window,
                             [](Project& project) { project.notes = "newer"; });
        QSemaphore slowDisk;
        keeper.jobs().start(
            "older",
            [&](const Task&) {
                slowDisk.acquire();
                return scratchFile("twice.wayfront", "older");
            },
            [](const QString&) {});
        bool saved = false;
        keeper.save([&] { saved = true; });
        const QString running = keeper.jobs().title();
        slowDisk.release();
        QCOMPARE(running, "older");
        waitUntil([&] { return saved; }, "the second save");
        VERIFY_CONTAINS(bytesOf(path), "\"notes\": \"newer\"");
    }

    void aMovedNetworkIsAskedForAndABadProjectChangesNothing()
    {
        const QString network = scratchFile("ring.csv", "1,2\n2,3\n3,1\n");
        const QString path = scratchPath("ring.wayfront");
        WindowDriver driver(network);
        closeEdge(driver, "1", "2");
        save(driver, path);
        const QByteArray newer = bytesOf(path).replace("\"version\": 2", "\"version\": 9");
        driver.window.open(scratchFile("newer.wayfront", newer));
        driver.settle();
        VERIFY_CONTAINS(driver.text("bannerText"), "needs a newer Wayfront");
        QCOMPARE(bytesOf(scratchPath("newer.wayfront")), newer);
        QCOMPARE(driver.window.document().projectPath(), path);

        QVERIFY(QFile::rename(network, scratchPath("moved.csv")));
        driver.window.open(path);
        driver.answerFileDialog(scratchPath("moved.csv"));
        QCOMPARE(driver.scene().title, "1 – 2 closed");
        QVERIFY(driver.window.isWindowModified());

        driver.chooseTool("map");
        driver.choose("direction", "Directed");
        driver.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(bytesOf(path), "\"path\": \"moved.csv\"");
        QCOMPARE(
            runProgram({"compare", path, "--trips", "9", "--json"}).json["places_cut_off"].toArray().size(),
            2);
    }
};

WAYFRONT_SUITE(SavingTest)
#include "saving_test.moc"
