#include "app/arguments/report_arguments.h"
#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "traffic_report.h"
#include "ui/planning/scenarios_text.h"
#include "ui/scene/closure_scene.h"

namespace wayfront {
namespace {

class ScenariosCommand : public Command {
public:
    std::string name() const override { return "scenarios"; }
    QString summary() const override
    {
        return Tr::tr("Route the same trips under each of a project's scenarios");
    }
    Needs needs() const override { return {.fonts = report_.wanted()}; }

    void declare(Options& options) override
    {
        batch_.declare(options, false);
        batch_.routing().edits().declareBaseline(options);
        report_.declare(options, batch_.routing().edits(),
                        Tr::tr("Write a report, with the table and the edits of each"));
    }

    void run(Invocation& invocation) override
    {
        report_.check(invocation);
        const std::shared_ptr<const Project> project = invocation.open()->project;
        if (!project)
            throw Failure(Tr::tr("scenarios come from a project file, and this is a plain network"));
        const TrafficRequest request = batch_.resolve(invocation, EditArguments::Unedited::savedScenario);
        const auto study = std::make_shared<const ScenariosStudy>(
            studyScenarios(invocation.edited(), project->scenarios.all, request, nullptr,
                           invocation.task(Tr::tr("Routing"))));
        QJsonArray scenarios;
        const std::vector<ResultColumn> columns = scenarioColumns(study);
        for (std::size_t index = 0; index < study->rows.size(); ++index) {
            const std::shared_ptr<const ImpactStudy>& row = study->rows[index];
            QJsonObject entry = impactJson(invocation, *row);
            entry["name"] = columns.front().text(index);
            entry["queuing_s"] = study->queuing.empty() ? 0 : study->queuing[index];
            scenarios.append(entry);
            QStringList figures;
            for (const ResultColumn& column : std::span(columns).subspan(1))
                figures << Tr::tr("%1: %2", "a figure and its value").arg(column.heading, column.text(index));
            invocation.say(columns.front().text(index), joined(figures));
            for (const QString& mismatch : row->edited->after.mismatches())
                invocation.warnings().add(mismatch);
        }
        invocation.json()["scenarios"] = scenarios;
        const ImpactStudy& own = study->rowOf(*invocation.edited());
        reportDemand(invocation, own.baseline->demand);
        invocation.say({}, scenariosMeaning(*study));
        report_.write(invocation, {.edited = invocation.edited(), .scenarios = study});
        invocation.writeOutputs(
            scenariosTable(study),
            [&](const auto& canvas) { return impactFigure(*canvas, own, ImpactView::change); },
            Invocation::Marks::lastPane);
    }

private:
    RoutingSettings routing_;
    BatchArguments batch_{routing_};
    ReportArguments report_;
};

} // namespace

std::unique_ptr<Command> scenariosCommand()
{
    return std::make_unique<ScenariosCommand>();
}

} // namespace wayfront
