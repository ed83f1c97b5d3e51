#include "app/arguments/report_arguments.h"
#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "traffic_report.h"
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

    Needs needs() const override { return {.fonts = report_.wanted()}; }

    void declare(Options& options) override
    {
        batch_.declare(options, false);
        batch_.routing().edits().declareBaseline(options);
        options.integer("--top", top_, 0, std::numeric_limits<int>::max(),
                        Tr::tr("How many of the streets that gain and lose most to list (default: 5)"));
        options.text("--trips-out", "CSV", tripsPath_, Tr::tr("Write each trip's cost before and after"));
        report_.declare(options, batch_.routing().edits(),
                        Tr::tr("Write a report: where the edits are, what they do to traffic and congestion, "
                               "and the assumptions"));
        options.flag("--no-congestion", noCongestion_,
                     Tr::tr("Leave congestion out of the report, which is quicker"));
        options.add({"--side-by-side",
                     {},
                     Tr::tr("Draw the traffic before and after, in place of the change"),
                     [this](const QString&) { settings_.map = ImpactView::sideBySide; }});
    }

    void run(Invocation& invocation) override
    {
        report_.check(invocation);
        if (!tripsPath_.isEmpty())
            invocation.checkOutput(tripsPath_);
        const TrafficRequest request = batch_.resolve(invocation, EditArguments::Unedited::savedComparison);
        const auto shared = std::make_shared<const ImpactStudy>(
            studyImpact(invocation.edited(), request, nullptr, invocation.task(Tr::tr("Routing"))));
        const ImpactStudy& study = *shared;
        batch_.routing().noteStandIn(invocation, *study.before().plan);
        if (study.edited->after.scenario.edits.empty() && study.edited->before.scenario.edits.empty())
            invocation.warnings().add(
                Tr::tr("There are no edits to compare; give --close, --add-road or --scenario"));
        report(invocation, study);
        if (report_.wanted())
            report_.write(invocation, {invocation.edited(), shared, congestionFor(invocation, request)});

        if (!tripsPath_.isEmpty())
            invocation.writeTable(tripsPath_, tripChangeTable(shared));
        invocation.writeOutputs(
            impactTable(shared),
            [&](const auto& canvas) { return impactFigure(*canvas, study, settings_.map); },
            Invocation::Marks::lastPane);
    }

private:
    /// Null if the report is to do without.
    std::shared_ptr<const CongestionStudy> congestionFor(Invocation& invocation,
                                                         const TrafficRequest& request)
    {
        if (noCongestion_ || !canCongest(invocation.network()))
            return nullptr;
        StudyInputs inputs = invocation.inputs(batch_.routing().edits().turnRestrictions(invocation));
        inputs.demand = request.demand;
        try {
            return std::make_shared<CongestionStudy>(
                studyCongestion({}, inputs, nullptr, invocation.task(Tr::tr("Finding the equilibrium"))));
        } catch (const std::invalid_argument&) {
            invocation.warnings().add(
                Tr::tr("The report leaves out congestion; the command assign says why"));
            return nullptr;
        }
    }

    void report(Invocation& invocation, const ImpactStudy& study) const
    {
        const Network& network = invocation.network();
        const Impact& impact = study.impact;
        QJsonArray delays;
        for (const DelayBin& bin : binDelays(impact, 1))
            delays.append(QJsonObject{
                {"from", bin.from}, {"to", bin.to}, {"trips", static_cast<qint64>(bin.travellers)}});
        invocation.json() = impactJson(invocation, study);
        invocation.json()["gains"] = changedStreetsJson(study, study.gains, top_);
        invocation.json()["losses"] = changedStreetsJson(study, study.losses, top_);
        invocation.json()["delays"] = delays;

        reportDemand(invocation, study.baseline->demand);
        invocation.say(algorithmName(study.before().plan->options().algorithm), demandText(*study.baseline));
        invocation.say(impactFacts(study));
        for (const QString& note : {gateNote(study), closedLanesNote(*study.edited),
                                    worksHoursNote(study.edited->after.scenario)}) {
            if (!note.isEmpty())
                invocation.warnings().add(note);
        }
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
    ReportArguments report_;
    bool noCongestion_ = false;
};

} // namespace

std::unique_ptr<Command> compareCommand()
{
    return std::make_unique<CompareCommand>();
}

} // namespace wayfront
