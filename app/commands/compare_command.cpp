#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "traffic_report.h"
#include "ui/export/closure_report.h"
#include "ui/scene/closure_scene.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/routing_text.h"
#include "ui/text/place_names.h"

namespace wayfront {

namespace {

QJsonArray changedStreetsJson(const ImpactStudy& study, const std::vector<ArcId>& arcs, std::size_t most)
{
    QJsonArray list;
    for (const ArcId arc : std::span(arcs).first(std::min(most, arcs.size()))) {
        QJsonObject entry = arcJson(study.edited->network(), study.edited->open->graph.arc(arc));
        entry["title"] = directedTitle(study.edited->network(), study.edited->open->graph, arc);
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
        options.add({"--side-by-side",
                     {},
                     Tr::tr("Draw the traffic before and after, in place of the change"),
                     [this](const QString&) { settings_.map = ImpactView::sideBySide; }});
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
        const auto shared = std::make_shared<const ImpactStudy>(
            studyImpact(invocation.edited(), request, nullptr, invocation.task(Tr::tr("Routing"))));
        const ImpactStudy& study = *shared;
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

        if (!tripsPath_.isEmpty())
            invocation.writeTable(tripsPath_, tripChangeTable(shared));
        invocation.writeOutputs(
            impactTable(shared),
            [&](const auto& canvas) { return impactFigure(*canvas, study, settings_.map); },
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
            {"before", runJson(invocation, study.baseline->demand, study.before(),
                               study.baseline->prepareSeconds.front())},
            {"after", runJson(invocation, study.baseline->demand, impact.after, study.prepareSeconds)},
            {"trips", static_cast<qint64>(study.before().traffic.trips) +
                          std::llround(study.baseline->demand.leftOut())},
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

        reportDemand(invocation, study.baseline->demand);
        invocation.say(algorithmName(study.before().plan->options().algorithm), demandText(*study.baseline));
        invocation.say(impactFacts(study));
        if (const QString note = gateNote(study); !note.isEmpty())
            invocation.warnings().add(note);
        for (const auto& [title, arcs] :
             {std::pair(Tr::tr("Gain most"), &study.gains), std::pair(Tr::tr("Lose most"), &study.losses)}) {
            for (const ArcId arc : std::span(*arcs).first(std::min(top_, arcs->size())))
                invocation.say(arc == arcs->front() ? title : QString(),
                               joined({directedTitle(network, invocation.graph(), arc),
                                       formatChange(study.changeOn(arc))}));
        }
    }

    ImpactSettings settings_;
    RoutingSettings routing_;
    BatchArguments batch_{routing_};
    std::size_t top_ = 5;
    QString tripsPath_;
    QString reportPath_;
};

} // namespace

std::unique_ptr<Command> compareCommand()
{
    return std::make_unique<CompareCommand>();
}

} // namespace wayfront
