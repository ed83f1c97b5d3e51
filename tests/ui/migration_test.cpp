#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"
#include "ui/projects/saved_view.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>

using namespace wayfront;
using namespace wayfront::test;

/// version1_choices.json was recorded from the window of release 0.1, on town.csv. It has a case for every
/// entry of every list, named as the window showed it, and for the boxes beside the lists. A case holds what
/// that release stored, what this means in keywords, and a digest of the table that the release then
/// exported. An equilibrium is found only to within its gap, so there it holds the total time instead.
class MigrationTest : public QObject {
    Q_OBJECT

    static QString toolOf(const QJsonValue& choice) { return choice["name"].toString().section(' ', 0, 0); }

    static QString version1With(QJsonObject parts)
    {
        parts["format"] = "wayfront-project";
        parts["version"] = 1;
        parts["network"] = QJsonObject{{"path", QFileInfo("tests/projects/town.csv").absoluteFilePath()}};
        parts["trips"] = QJsonObject{{"count", 200}, {"seed", 1}};
        return scratchFile("old.wayfront", QJsonDocument(parts).toJson());
    }

    /// Later releases may add columns at the end.
    static QString digestOf(const TableWriter& table, int columns)
    {
        Warnings warnings;
        writeTable(scratchPath("table.csv"), table, warnings);
        QByteArrayList lines = bytesOf(scratchPath("table.csv")).split('\n');
        for (QByteArray& line : lines)
            line = line.split(',').mid(0, columns).join(',');
        return QCryptographicHash::hash(lines.join('\n'), QCryptographicHash::Md5).toHex().left(12);
    }

    static double totalTimeOf(const TableWriter& table)
    {
        Warnings warnings;
        writeTable(scratchPath("table.csv"), table, warnings);
        double total = 0;
        for (const QByteArray& line : bytesOf(scratchPath("table.csv")).split('\n'))
            total += line.split(',').value(3).toDouble() * line.split(',').value(6).toDouble();
        return total;
    }

    const QJsonArray choices_ =
        QJsonDocument::fromJson(bytesOf("tests/projects/version1_choices.json")).array();

private Q_SLOTS:
    void everyChoiceOpensInTheWindowAsItDid()
    {
        QCOMPARE(choices_.size(), 168);
        WindowDriver driver("sample:textbook");
        for (const QJsonValue choice : choices_) {
            const QString name = choice["name"].toString();
            driver.window.open(version1With({{"settings", QJsonObject{{toolOf(choice), choice["stored"]}}},
                                             {"view", QJsonObject{{"tool", toolOf(choice)}}}}));
            driver.settle();
            Tool& tool = driver.find<Tool>(toolOf(choice));
            const QJsonObject settings = tool.settings();
            QCOMPARE(name + differences(choice["means"].toObject(), settings), name);
            if (choice["table"].isString())
                QCOMPARE(name + digestOf(tool.table(), choice["columns"].toInt()),
                         name + choice["table"].toString());
            if (choice["total_time"].isDouble())
                VERIFY_NEAR(totalTimeOf(tool.table()) / choice["total_time"].toDouble(), 1, 1e-5);

            // As version 2 stores it.
            tool.startOver(settings);
            driver.settle();
            QCOMPARE(name + differences(settings, tool.settings()), name);
        }
    }

    void everyChoiceOfASlideRendersAsItDid()
    {
        QJsonArray slides;
        for (const QJsonValue choice : choices_)
            slides.append(QJsonObject{{"caption", choice["name"]},
                                      {"settings", choice["stored"]},
                                      {"view", QJsonObject{{"tool", toolOf(choice)}}}});
        const PreparedNetwork prepared = prepareNetwork(
            openNetwork(version1With({{"lesson", QJsonObject{{"slides", slides}}}}), {}), Theme::light(), {});
        QCOMPARE(std::ssize(prepared.project.slides), choices_.size());
        for (qsizetype index = 0; index < choices_.size(); ++index) {
            const QJsonValue choice = choices_[index];
            if (!choice["table"].isString() && !choice["total_time"].isDouble())
                continue;
            const Slide& slide = prepared.project.slides[static_cast<std::size_t>(index)];
            Warnings warnings;
            const ToolResult result = runSavedView(prepared, slide.view.tool, slide.settings, warnings, {});
            if (choice["total_time"].isDouble()) {
                VERIFY_NEAR(totalTimeOf(result.table) / choice["total_time"].toDouble(), 1, 1e-5);
                QCOMPARE(warnings.messages(), QStringList());
                continue;
            }
            QCOMPARE(slide.caption + digestOf(result.table, choice["columns"].toInt()) +
                         warnings.messages().join(' '),
                     slide.caption + choice["table"].toString());
        }
    }

    /// Teachers have saved copies of them.
    void theLessonsOfTheFirstReleaseOpenWhole()
    {
        const QFileInfoList lessons = QDir("tests/projects/lessons").entryInfoList(QDir::Files);
        QCOMPARE(lessons.size(), 8);
        for (const QFileInfo& lesson : lessons) {
            const PreparedNetwork prepared =
                prepareNetwork(openNetwork(lesson.filePath(), {}), Theme::light(), {});
            const QJsonArray stored =
                QJsonDocument::fromJson(bytesOf(lesson.filePath()))["lesson"]["slides"].toArray();
            QCOMPARE(std::ssize(prepared.project.slides), stored.size());
            for (const Slide& slide : prepared.project.slides) {
                Warnings warnings;
                QVERIFY(
                    !runSavedView(prepared, slide.view.tool, slide.settings, warnings, {}).figure.empty());
                QCOMPARE(warnings.messages(), QStringList());
            }
        }
    }

    /// Arcs into settled vertices have become steps since, which must not move a slide from its moment.
    void aSlideOfTheFirstReleaseStaysAtItsStep()
    {
        const PreparedNetwork prepared = prepareNetwork(
            openNetwork("tests/projects/lessons/4-landmarks.wayfront", {}), Theme::light(), {});
        QJsonObject settings = prepared.project.slides.front().settings;
        settings["step"] = 10;
        Warnings warnings;
        VERIFY_CONTAINS(runSavedView(prepared, "steps", settings, warnings, {}).figure.front().subtitle,
                        "so its distance of 3 is final");
    }

    void minutesOnAMapBecomeSeconds()
    {
        const auto open =
            openNetwork(scratchFile("map.wayfront", R"({"format": "wayfront-project", "version": 1,
            "network": {"sample": "gothenburg"}, "settings": {"route": {"cost": "time", "bandStep": 2},
            "closures": {"cost": "length", "critical.cutOffCost": 2}}})"),
                        {});
        QCOMPARE(open->project->settings["route"]["band_width"], 120);
        QCOMPARE(open->project->settings["closures"]["critical"]["cut_off_cost"], 2);
    }

    void anUnknownKeywordIsReported()
    {
        const QString path = scratchFile("odd.wayfront", R"({"format": "wayfront-project", "version": 2,
            "network": {"sample": "textbook"}, "view": {"tool": "traffic"},
            "settings": {"traffic": {"algorithm": 3, "palette": "ocean"}}})");
        VERIFY_CONTAINS(runProgram({"render", path, "--out", scratchPath("odd.csv")}).err,
                        "\"algorithm\" takes one of");
        WindowDriver driver(path);
        VERIFY_CONTAINS(driver.text("bannerText"), "\"algorithm\" takes one of");
        QCOMPARE(driver.find<QComboBox>("palette").currentText(), "Ocean");
    }
};

WAYFRONT_SUITE(MigrationTest)
#include "migration_test.moc"
