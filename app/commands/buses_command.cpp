#include "app/arguments/report_arguments.h"
#include "command.h"
#include "ui/planning/diversion_scene.h"
#include "ui/planning/diversion_text.h"

namespace wayfront {
namespace {

class BusesCommand : public Command {
public:
    std::string name() const override { return "buses"; }
    QString summary() const override
    {
        return Tr::tr("List the bus routes that edits block, with their detours");
    }
    Needs needs() const override { return {.fonts = report_.wanted()}; }

    void declare(Options& options) override
    {
        edits_.declare(options);
        report_.declare(options, edits_, Tr::tr("Write a report, with a map of the detours"));
    }

    void run(Invocation& invocation) override
    {
        report_.check(invocation);
        edits_.apply(invocation, EditArguments::Unedited::savedScenario);
        const auto study = std::make_shared<const BusStudy>(
            studyBuses(invocation.inputs(edits_.turnRestrictions(invocation)),
                       invocation.task(Tr::tr("Finding detours"))));
        invocation.say(Tr::tr("Buses"), busHeadline(*study));
        if (invocation.network().busRoutes.empty())
            invocation.warnings().add(
                Tr::tr("The file has no route=bus relations, so no blocked route can be found"));
        QJsonArray routes;
        for (const BlockedRoute& route : study->blocked) {
            const QStringList streets = busDetourStreets(*study, route);
            routes.append(
                QJsonObject{{"ref", toQString(study->routeOf(route).ref)},
                            {"name", toQString(study->routeOf(route).name)},
                            {"streets", QJsonArray::fromStringList(streets)},
                            {"extra_length_m", orNull(route.extraMetres())},
                            {"extra_time_s", orNull(route.extraSeconds())},
                            {"missed_length_m", route.missedMetres(study->network(), study->graph())}});
            invocation.say(busExtraText(route),
                           joined({busRouteTitle(study->routeOf(route)), streets.join(", ")}));
        }
        invocation.json()["routes"] = routes;
        invocation.json()["routes_on_map"] = static_cast<qint64>(invocation.network().busRoutes.size());
        report_.write(invocation, {.edited = study->edited, .buses = study});
        invocation.writeOutputs(
            busTable(study), [&](const auto& canvas) { return Figure{busScene(*canvas, *study)}; },
            Invocation::Marks::lastPane);
    }

private:
    EditArguments edits_;
    ReportArguments report_;
};

} // namespace

std::unique_ptr<Command> busesCommand()
{
    return std::make_unique<BusesCommand>();
}

} // namespace wayfront
