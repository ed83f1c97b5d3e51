#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "maps/writers/closure_tables.h"
#include "traffic_report.h"
#include "ui/export/closure_report.h"
#include "ui/scene/closure_scene.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/routing_text.h"

#include <QJsonArray>

namespace wayfront {

namespace {

QJsonArray changedStreetsJson(const ImpactStudy& study, const std::vector<ArcId>& arcs, std::size_t most)
{
    QJsonArray list;
    for (const ArcId arc : std::span(arcs).first(std::min(most, arcs.size()))) {
        QJsonObject entry = arcJson(study.edited->network(), study.edited->open->graph.arc(arc));
        entry["before"] = static_cast<qint64>(study.before().traffic.flow[arc]);
        entry["after"] = static_cast<qint64>(study.impact.after.traffic.flow[arc]);
        list.append(entry);
    }
    return list;
}

class CompareCommand : public Command {
public:
    std::string name() const override { return "compare"; }
    QString summary() const override
    {
        return Tr::tr("Route the same trips before and after closing or changing roads");
    }

    Needs needs() const override { return {.fonts = !reportPath_.isEmpty()}; }

    void declare(Options& options) override
    {
        batch_.declare(options, false);
        batch_.routing().edits().declareBaseline(options);
        options.integer("--top", top_, 0, std::numeric_limits<int>::max(),
                        Tr::tr("How many of the streets that gain and lose most to list (default: 5)"));
        options.text("--trips-out", "CSV", tripsPath_, Tr::tr("Write each trip's cost before and after"));
        options.text("--report", "PDF", reportPath_,
                     Tr::tr("Write a report: maps, totals, the roads that change most, and the assumptions"));
        options.flag("--side-by-side", sideBySide_,
                     Tr::tr("Draw the traffic before and after, in place of the change"));
    }

    void run(Invocation& invocation) override
    {
        if (!reportPath_.isEmpty() && !reportPath_.endsWith(".pdf", Qt::CaseInsensitive))
            throw UsageError(Tr::tr("--report takes a path that ends in .pdf"));
        for (const QString& path : {tripsPath_, reportPath_}) {
            if (!path.isEmpty())
                invocation.checkOutput(path);
        }
        const TrafficRequest request = batch_.resolve(invocation, true);
        const ImpactStudy study =
            studyImpact(invocation.edited(), request, nullptr, invocation.task(Tr::tr("Routing")));
        batch_.routing().noteStandIn(invocation, *study.before().plan);
        if (study.edited->after.scenario.edits.empty() && study.edited->before.scenario.edits.empty())
            invocation.warnings().add(
                Tr::tr("There are no edits to compare; give --close, --add-road or --scenario"));
        report(invocation, study);
        if (!reportPath_.isEmpty()) {
            Report document = closureReport(*invocation.canvas(), study);
            const ImageOptions& look = invocation.images().image();
            document.title = look.title.isEmpty() ? document.title : look.title;
            writeReport(reportPath_, document, look, invocation.warnings(),
                        invocation.task(Tr::tr("Writing the report")));
            invocation.say(Tr::tr("Wrote"), reportPath_);
        }

        const Network& network = invocation.network();
        if (!tripsPath_.isEmpty())
            invocation.writeTable(tripsPath_, [&](RowWriter& out) {
                writeTripChangeTable(out, network, study.before(), study.impact);
            });
        invocation.writeOutputs(
            [&](RowWriter& out) { writeImpactTable(out, network, study.before(), study.impact); },
            [&](const auto& canvas) {
                return impactFigure(*canvas, study,
                                    sideBySide_ ? ImpactView::sideBySide : ImpactView::change);
            },
            Invocation::Marks::lastPane);
    }

private:
    void report(Invocation& invocation, const ImpactStudy& study) const
    {
        const Network& network = invocation.network();
        const Impact& impact = study.impact;
        QJsonArray delays;
        for (const DelayBin& bin : binDelays(impact, 1))
            delays.append(QJsonObject{
                {"from", bin.from}, {"to", bin.to}, {"trips", static_cast<qint64>(bin.travellers)}});
        invocation.json() = {
            {"before", runJson(invocation, study.before(), study.baseline->prepareSeconds.front())},
            {"after", runJson(invocation, impact.after, study.prepareSeconds)},
            {"rerouted", static_cast<qint64>(impact.rerouted)},
            {"cut_off", static_cast<qint64>(impact.cutOff)},
            {"connected", static_cast<qint64>(impact.connected)},
            {"extra_cost", impact.extraCost},
            {"places_cut_off", invocation.labelsOf(study.placesCutOff)},
            {"gains", changedStreetsJson(study, study.gains, top_)},
            {"losses", changedStreetsJson(study, study.losses, top_)},
            {"delays", delays},
            {"seconds", QJsonObject{{"update", study.updateSeconds()}}}};
        if (network.geographic) {
            invocation.json()["extra_time_s"] = impact.extraSeconds;
            invocation.json()["extra_length_m"] = impact.extraMetres;
        }

        invocation.say(algorithmName(study.before().plan->options().algorithm), demandText(*study.baseline));
        invocation.say(impactFacts(study));
        for (const auto& [title, arcs] :
             {std::pair(Tr::tr("Gain most"), &study.gains), std::pair(Tr::tr("Lose most"), &study.losses)}) {
            for (const ArcId arc : std::span(*arcs).first(std::min(top_, arcs->size())))
                invocation.say(arc == arcs->front() ? title : QString(),
                               joined({arcTitle(network, invocation.graph().arc(arc)),
                                       formatChange(study.changeOn(arc))}));
        }
    }

    BatchArguments batch_;
    std::size_t top_ = 5;
    QString tripsPath_;
    QString reportPath_;
    bool sideBySide_ = false;
};

class CriticalCommand : public Command {
public:
    std::string name() const override { return "critical"; }
    QString summary() const override { return Tr::tr("Rank roads by the harm that closing each would do"); }

    void declare(Options& options) override
    {
        batch_.declare(options, false);
        options.integer("--top", top_, 1, std::numeric_limits<int>::max(),
                        Tr::tr("How many roads to rank (default: 10)"));
        options.add({"--cut-off-cost", "COST",
                     Tr::tr("What a trip that is cut off counts as (default: on a map, the mean trip)"),
                     [this](const QString& given) {
                         cutOffCost_ = Options::numberIn("--cut-off-cost", given, 1e-9, 1e18);
                     }});
    }

    void run(Invocation& invocation) override
    {
        const TrafficRequest request = batch_.resolve(invocation);
        const CriticalStudy study = studyCritical(invocation.edited(), request, top_, cutOffCost_, nullptr,
                                                  invocation.task(Tr::tr("Trying closures")));
        const Network& network = invocation.network();
        const TrafficRun& run = study.traffic->runs.front();
        batch_.routing().noteStandIn(invocation, *run.plan);
        invocation.say(algorithmName(run.plan->options().algorithm), demandText(*study.traffic));
        invocation.say(criticalFacts(study));
        QJsonArray roads;
        for (const CriticalRoad& road : study.criticality.roads) {
            QJsonObject entry =
                arcJson(network, {network.roads[road.road].from, network.roads[road.road].to, road.road});
            entry["harm"] = road.harm;
            entry["extra_cost"] = road.extraCost;
            entry["trips"] = static_cast<qint64>(road.travellers);
            entry["cut_off"] = static_cast<qint64>(road.cutOff);
            roads.append(entry);
            invocation.say(
                QString::number(roads.size()),
                joined({roadTitle(network, road.road),
                        formatAmount(network, run.plan->cost().name, road.harm), formatTrips(road.travellers),
                        road.cutOff > 0 ? Tr::tr("%1 cut off").arg(formatCount(road.cutOff)) : QString(),
                        Tr::tr("road %1").arg(toQString(network.roadLabels[road.road]))}));
        }
        invocation.json() = runJson(invocation, run, study.traffic->prepareSeconds.front());
        invocation.json()["roads"] = roads;
        invocation.json()["cut_off_cost"] = study.criticality.cutOffCost;
        invocation.json()["proven"] = study.criticality.proven;
        invocation.writeOutputs([&](RowWriter& out) { writeCriticalTable(out, network, study.criticality); },
                                [&](const auto& canvas) { return Figure{criticalScene(*canvas, study)}; },
                                Invocation::Marks::lastPane);
    }

private:
    BatchArguments batch_;
    std::size_t top_ = 10;
    std::optional<double> cutOffCost_;
};

} // namespace

std::unique_ptr<Command> compareCommand()
{
    return std::make_unique<CompareCommand>();
}

std::unique_ptr<Command> criticalCommand()
{
    return std::make_unique<CriticalCommand>();
}

} // namespace wayfront
