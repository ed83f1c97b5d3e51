#include "harness/files.h"
#include "harness/window_walk.h"
#include "support/suite.h"
#include "ui/text/format.h"

#include <QDir>
#include <QStandardPaths>

using namespace wayfront;
using namespace wayfront::test;

/// Uses a made-up language that has no plain Latin letter, and is 1.4 times as long as English.
class TranslationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void englishHasItsPluralForms()
    {
        QCOMPARE(Tr::tr("%n trip(s) (%1 each)", nullptr, 1), "1 trip (%1 each)");
        QCOMPARE(Tr::tr("%n trip(s)", nullptr, 5'000'000'001), "5,000,000,001 trips");
        QCOMPARE(Tr::tr("%n (vertex is|vertices are) (not) left", nullptr, 0), "0 vertices are (not) left");
    }

    /// A translation cannot be unloaded, so this comes last.
    void nothingIsUntranslatedOrClipped()
    {
        const QString folder =
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/wayfront/translations";
        QVERIFY(QDir().mkpath(folder));
        runTool("resources/translations/extract.py", {"--pseudo", folder + "/wayfront_de.qm"});
        QVERIFY(!loadTranslation(QLocale(QLocale::French)));
        QVERIFY(loadTranslation(QLocale(QLocale::German)));
        QVERIFY(formatTrips(1).size() < formatTrips(2).size());

        // The program itself takes its language from the user's.
        qputenv("LANGUAGE", "de");
        qputenv("LC_ALL", "de_DE.UTF-8");
        const Run run = runProgram({"info", "sample:textbook"});
        qputenv("LC_ALL", "C.UTF-8");
        VERIFY_CONTAINS(run.out, Tr::tr("Vertices"));

        const QStringList faults = faultyTextsInWindow(true);
        for (const QString& fault : faults)
            qWarning().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }
};

WAYFRONT_SUITE(TranslationTest)
#include "translation_test.moc"
