#include "app/arguments/demand_arguments.h"
#include "app/arguments/report_arguments.h"
#include "command.h"
#include "ui/planning/diversion_scene.h"
#include "ui/planning/diversion_text.h"

namespace wayfront {
namespace {

class DiversionCommand : public Command {
public:
    std::string name() const override { return "diversion"; }
    QString summary() const override
    {
        return Tr::tr("Find the signed diversion round each closure, and the delay of the works");
    }
    Needs needs() const override { return {.fonts = report_.wanted()}; }

    void declare(Options& options) override
    {
        edits_.declare(options);
        edits_.declareWorks(options);
        demand_.declare(options);
        report_.declare(options, edits_,
                        Tr::tr("Write a report, with a map and the turns of each diversion"));
    }

    void run(Invocation& invocation) override
    {
        report_.check(invocation);
        requireMap(invocation.network());
        const Demand demand = demand_.resolve(invocation);
        edits_.apply(invocation, EditArguments::Unedited::savedScenario);
        StudyInputs inputs = invocation.inputs(edits_.turnRestrictions(invocation));
        inputs.demand = demand;
        const auto study = std::make_shared<const RoadworksStudy>(
            studyRoadworks(inputs, invocation.task(Tr::tr("Finding diversions"))));
        QJsonArray list;
        for (const Diversion& diversion : study->diversions)
            list.append(describe(invocation, diversion));
        invocation.json()["diversions"] = list;
        if (list.isEmpty())
            invocation.warnings().add(Tr::tr("No road is closed, so none needs a diversion"));
        for (const QString& note : diversionNotes(*study))
            invocation.warnings().add(note);

        ReportStudies studies{.edited = inputs.edited, .roadworks = study};
        if (const WorksPeriod& works = inputs.edited->after.scenario.works;
            works.first.isValid() || works.hours) {
            studies.delay = std::make_shared<WorksDelay>(studyWorksDelay(
                *study, trafficRequest(RoutingSettings{.algorithm = Algorithm::hierarchy}, inputs), nullptr,
                invocation.task(Tr::tr("Routing"))));
            invocation.json()["works"] = QJsonObject{{"days", static_cast<qint64>(studies.delay->days)},
                                                     {"peak_hours", studies.delay->peakHours},
                                                     {"delay_s", studies.delay->seconds()},
                                                     {"queuing_s", studies.delay->queuing}};
            reportDemand(invocation, studies.delay->impact->baseline->demand);
            invocation.say(worksFacts(*studies.delay));
            for (const QString& point : worksAssumptions(*studies.delay))
                invocation.say({}, point);
        }
        report_.write(invocation, studies);
        invocation.writeOutputs(
            diversionTable(study),
            [&](const auto& canvas) { return Figure{diversionScene(*canvas, *study)}; },
            Invocation::Marks::lastPane);
    }

private:
    static QJsonObject describe(Invocation& invocation, const Diversion& diversion)
    {
        const Network& network = invocation.network();
        const Graph& graph = invocation.graph();
        const QString title = blockageTitle(network, graph, diversion.blockage);
        invocation.say(Tr::tr("Closed"), joined({title, blockagePlace(network, graph, diversion.blockage)}));
        invocation.say(Tr::tr("Diversion"), diversionHeadline(network, diversion));
        QJsonArray turns;
        for (const DiversionTurn& turn : turnsOf(network, graph, diversion)) {
            invocation.say({},
                           joined({turn.text, turn.metres > 0 ? formatDistance(turn.metres) : QString()}));
            turns.append(QJsonObject{{"vertex", toQString(network.labels[turn.junction])},
                                     {"text", turn.text},
                                     {"length_m", turn.metres}});
        }
        const auto ifFound = [&diversion](double value) {
            return diversion.found() ? QJsonValue(value) : QJsonValue();
        };
        return {{"closed", title},
                {"source", toQString(network.labels[graph.arc(diversion.blockage.closed.front()).tail])},
                {"target", toQString(network.labels[graph.arc(diversion.blockage.closed.back()).head])},
                {"streets", QJsonArray::fromStringList(streetsOf(network, graph, diversion))},
                {"turns", turns},
                {"length_m", ifFound(diversion.metres)},
                {"extra_length_m", ifFound(diversion.extraMetres)},
                {"extra_time_s", ifFound(diversion.extraSeconds)},
                {"lower_class_m", ifFound(diversion.lowerClassMetres)}};
    }

    EditArguments edits_;
    DemandArguments demand_{DemandArguments::Usual::besideOrEstimated};
    ReportArguments report_;
};

} // namespace

std::unique_ptr<Command> diversionCommand()
{
    return std::make_unique<DiversionCommand>();
}

} // namespace wayfront
