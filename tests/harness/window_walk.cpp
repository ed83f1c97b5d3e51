#include "window_walk.h"

#include "core/graph/hypergraph.h"
#include "files.h"
#include "maps/readers/samples.h"
#include "text_audit.h"
#include "window_driver.h"

#include <QApplication>
#include <QDialog>
#include <QFileInfo>
#include <QProgressBar>
#include <QRegularExpression>

namespace wayfront::test {
namespace {

class WindowWalk {
public:
    explicit WindowWalk(bool pseudo) : pseudo_(pseudo) {}

    QStringList faults()
    {
        walk();
        QStringList lines;
        for (auto problem = problems_.cbegin(); problem != problems_.cend(); ++problem)
            lines << problem.value() + ": " + problem.key();
        return lines;
    }

private:
    /// What is not ours to translate: the words of the user's file, keys, units of Qt's, and formats.
    static QString withoutData(QString text, const WindowDriver& driver, const Document& document)
    {
        static const QRegularExpression neutral(
            R"(\b(Ctrl|Alt|Shift)\+\w+|\((Space|Home|End|Left|Right)\)|sample:\S+|/tmp/\S*|\de[-+]?\d|A[0-5]\b|)"
            R"(https?://\S+|UTF-8|Windows-\d+|KOI8-R|CP866|GB18030|Shift_JIS|\.(osm|csv)\b|\bx\d*\b|\[\*\])");
        text.remove(neutral);
        if (document.empty())
            return text;
        const Network& network = document.network();
        QStringList words{toQString(network.attribution), QFileInfo(document.current()->source).fileName(),
                          document.current()->title};
        for (const Attribute& attribute : network.attributes) {
            if (!network.geographic)
                words << toQString(attribute.name);
        }
        for (const std::string& label : network.labels)
            words << toQString(label);
        if (network.hypergraph) {
            for (const std::string& label : network.hypergraph->edgeLabels)
                words << toQString(label);
        }
        words << roadNamesOf(network) << driver.window.property("fileWords").toStringList();
        std::ranges::sort(words, std::greater<>(), &QString::size);
        for (const QString& word : std::as_const(words)) {
            if (word.size() > 1)
                text.remove(word);
        }
        return text;
    }

    void audit(WindowDriver& driver, const QString& where, const QWidget* dialog = nullptr)
    {
        // A panel that has grown moves its neighbours, which takes a round of events for each.
        driver.settle();
        for (int round = 0; round < 3; ++round)
            QApplication::processEvents();
        const QWidget& top = dialog ? *dialog : driver.window;
        for (const QString& line : clippedIn(top))
            problems_.insert(line, where);
        static const QRegularExpression english("[A-Za-z]{2}");
        static const QRegularExpression unfilled(R"(%[1-9n]|(?<!\bd|\bkey|\bvisit)\(s\)|\(\w+\|)");
        QStringList texts = textsOf(top) + textsOf(driver.view().figure());
        texts.removeDuplicates();
        for (const QString& text : std::as_const(texts)) {
            if (text.contains(unfilled) ||
                (pseudo_ && text.contains(english) &&
                 withoutData(text, driver, driver.window.document()).contains(english)))
                problems_.insert("untranslated: " + text, where);
        }
        if (const QString folder = qEnvironmentVariable("WAYFRONT_TEST_PICTURES"); !folder.isEmpty())
            const_cast<QWidget&>(top).grab().save(folder + (pseudo_ ? "/pseudo " : "/english ") + where +
                                                  ".png");
    }

    /// Every entry of the lists that change what a panel shows, and of those that then come into view.
    void auditChoices(WindowDriver& driver, const QString& where, QStringList lists)
    {
        if (lists.isEmpty())
            return audit(driver, where);
        const QString id = lists.takeFirst();
        if (!driver.shows(id))
            return auditChoices(driver, where, lists);
        auto& box = driver.find<QComboBox>(id);
        for (int row = 0; row < box.count(); ++row) {
            box.setCurrentIndex(row);
            Q_EMIT box.activated(row);
            driver.settle();
            auditChoices(driver, where + ' ' + id + QString::number(row), lists);
        }
    }

    void auditTools(WindowDriver& driver, const QString& name)
    {
        for (const QString tool : {"start", "map", "draw", "traverse", "steps", "route", "demand", "traffic",
                                   "closures", "structures", "matrices"}) {
            const QString where = name + ' ' + tool;
            driver.chooseTool(tool);
            driver.clickMap((driver.view().toWidget(driver.drawing().vertices.at(1)) * 0.5 +
                             driver.view().toWidget(driver.drawing().vertices.at(0)) * 0.5)
                                .toPoint());
            audit(driver, where);
            if (driver.shows("timed"))
                driver.click("timed");
            if (driver.shows("advanced") && !driver.shows("algorithm"))
                driver.click("advanced");
            auditChoices(driver, where, {"show", "routeMode", "trafficMode", "left", "algorithm"});
            if (tool == "closures")
                auditJobs(driver, where);
            driver.press(Qt::Key_End);
            audit(driver, where + " end");
        }
    }

    void auditJobs(WindowDriver& driver, const QString& where)
    {
        const bool map = driver.shows("closeJob");
        auditChoices(driver, where, {"editAction"});
        const auto clickRoad = [&driver](std::uint32_t road) {
            driver.clickMap(driver.view().toWidget(driver.drawing().pointAlong(RoadId{road}, 0.3)).toPoint());
        };
        for (const QString job :
             {"roadworksJob", "areaJob", "neighbourhoodJob", "affectedJob", "scenariosJob", "closeJob"}) {
            if (!map)
                break;
            driver.click(job);
            driver.view().fit();
            driver.settle();
            if (driver.shows("addFacility"))
                driver.click("addFacility");
            clickRoad(9);
            clickRoad(18);
            auditChoices(driver, where + ' ' + job, {"show"});
            auditChoices(driver, where + ' ' + job, {"worksWhen"});
        }
        if (map)
            auditDialog(driver, where + " report", [&] { driver.click("report"); });
    }

    void auditDialog(WindowDriver& driver, const QString& where, const std::function<void()>& open)
    {
        open();
        QDialog* dialog = nullptr;
        waitUntil(
            [&] {
                for (QDialog* each : driver.window.findChildren<QDialog*>())
                    dialog = each->isVisible() ? each : dialog;
                return dialog != nullptr;
            },
            qPrintable(where));
        waitUntil(
            [dialog] {
                return std::ranges::none_of(dialog->findChildren<QProgressBar*>(), &QWidget::isVisible);
            },
            "the dialog's work");
        audit(driver, where, dialog);
        dialog->reject();
        driver.takeKeyboardBack();
    }

    void auditDemand(WindowDriver& driver)
    {
        driver.chooseTool("demand");
        const auto openFile = [&driver](const QString& name, const QByteArray& bytes, bool last) {
            driver.answerFileDialog(scratchFile(name, bytes), last);
            driver.settle();
        };
        driver.choose("tripSource", driver.find<QComboBox>("tripSource").itemText(3));
        openFile("поездки.csv", "из,в,все,авто\nА,Б,9,5\nА,В,2,1\nГ,Б,2,1\n", false);
        openFile("зоны.csv", "код,lat,lon\nА,0,0\nБ,0.016,0.016\nВ,5,5\n", true);
        audit(driver, "zones");
        driver.click("openCounts");
        openFile(
            "счёт.csv",
            "lat,lon,year,всего\n0,0.001,2019,20000\n0,0.001,2020,15000\n0.008,0.003,2020,9000\n5,5,2020,1\n",
            true);
        driver.click("calibrate");
        driver.clickCell("list", 0);
        audit(driver, "counts");
    }

    void walk()
    {
        {
            WindowDriver driver(scratchFile("город.osm", gridTown()));
            auditTools(driver, "map");
            driver.chooseTool("route");
            driver.choose("routeMode", driver.find<QComboBox>("routeMode").itemText(0));
            driver.click("addVia");
            driver.clickMap(driver.view().toWidget(driver.drawing().pointAlong(RoadId{20}, 0.5)).toPoint());
            auditDialog(driver, "timings", [&] { driver.click("adjustProfile"); });
            auditChoices(driver, "traveller", {"profile"});
            auditDialog(driver, "export", [&] { driver.press(Qt::Key_E, Qt::ControlModifier); });
            auditDialog(driver, "city", [&] { driver.press(Qt::Key_G, Qt::ControlModifier); });
            auditDialog(driver, "slide", [&] { driver.press(Qt::Key_M, Qt::ControlModifier); });
            auditDialog(driver, "worksheets",
                        [&] { driver.window.findChild<QAction*>("worksheets")->trigger(); });
            auditDemand(driver);
            driver.window.resize(1024, 700);
            for (const QString tool : {"traverse", "steps", "demand", "closures"}) {
                driver.chooseTool(tool);
                audit(driver, "small " + tool);
            }
            auditDialog(driver, "leaving", [&] { driver.window.close(); });
        }
        {
            WindowDriver driver(scratchFile("граф.csv", bytesOf("tests/projects/town.csv")));
            driver.window.setProperty("fileWords", QStringList{"source", "target"});
            auditDialog(driver, "import", [&] { driver.press(Qt::Key_I, Qt::ControlModifier); });
            auditTools(driver, "graph");
            driver.chooseTool("traverse");
            auditDialog(driver, "experiment", [&] { driver.click("experiment"); });
            driver.chooseTool("draw");
            auditDialog(driver, "paste", [&] { driver.click("paste"); });
        }
        WindowDriver driver("sample:textbook");
        driver.chooseTool("closures");
        auditChoices(driver, "plain closures", {"show"});
        // Congestion needs capacities, and so shows an error of the core.
        driver.choose("show", driver.find<QComboBox>("show").itemText(3));
        audit(driver, "plain congestion");
        driver.find("banner");
        for (const Sample& sample : samples()) {
            driver.window.open(sample.source);
            audit(driver, sample.source.section(':', 1));
            if (!driver.shows("quiz"))
                continue;
            driver.press(Qt::Key_Q);
            driver.press(Qt::Key_Right);
            audit(driver, sample.source.section(':', 1) + " quiz");
            driver.press(Qt::Key_Q);
        }
        auditDialog(driver, "slides", [&] { driver.press(Qt::Key_L, Qt::ControlModifier); });
    }

    /// Streets without a name, and with one that is not in Latin letters.
    static QByteArray gridTown()
    {
        constexpr int side = 9;
        QString xml = "<osm version='0.6'>";
        for (int node = 0; node < side * side; ++node)
            xml += QString("<node id='%1' lat='%2' lon='%3'/>")
                       .arg(node + 1)
                       .arg(std::floor(node / double{side}) * 0.002)
                       .arg(node % side * 0.002);
        for (int way = 0; way < 2 * side; ++way) {
            xml += QString("<way id='%1'><tag k='highway' v='%2'/>")
                       .arg(way + 1)
                       .arg(way % 4 == 0 ? "primary" : "residential");
            xml += way % 3 == 0 ? "" : "<tag k='name' v='Улица'/>";
            for (int step = 0; step < side; ++step)
                xml += QString("<nd ref='%1'/>")
                           .arg(1 + (way < side ? way * side + step : step * side + way - side));
            xml += "</way>";
        }
        return (xml + "</osm>").toUtf8();
    }

    bool pseudo_;
    /// Each with a view that shows it.
    QMap<QString, QString> problems_;
};

} // namespace

QStringList faultyTextsInWindow(bool pseudo)
{
    return WindowWalk(pseudo).faults();
}

} // namespace wayfront::test
