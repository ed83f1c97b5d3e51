#include "app/arguments/routing_arguments.h"
#include "command.h"
#include "ui/scene/route_figure.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

class IsochronesCommand : public Command {
public:
    std::string name() const override { return "isochrones"; }
    QString summary() const override
    {
        return Tr::tr("Find all that is within reach of a vertex, in bands of cost");
    }

    void declare(Options& options) override
    {
        arguments_
            .declare(options, settings_.from,
                     {Tr::tr("The source: a label; on a map also LAT,LON, a street, or two joined by &")})
            .required = true;
        arguments_.declare(
            options, settings_.bandWidth,
            {Tr::tr("The width of a band, in seconds on a map (default: a round one)"), "COST", "--step"});
        arguments_.declare(options, settings_.bands,
                           {Tr::tr("The number of bands (default: %1)").arg(settings_.bands)});
        routing_.declareTime(options);
        routing_.edits().declare(options);
    }

    void run(Invocation& invocation) override
    {
        routing_.edits().apply(invocation);
        const Network& network = invocation.network();
        const StudyInputs inputs = routing_.resolve(invocation, {});
        settings_.routing.algorithm = Algorithm::dijkstra;
        arguments_.findVertices(invocation);
        const auto study = std::make_shared<const RouteStudy>(
            studyRoute(settings_, inputs, invocation.task(Tr::tr("Finding isochrones"))));
        const RoutingPlan& plan = *study->reach->plan;
        const Isochrones& isochrones = study->reach->isochrones;

        for (const QString& note : study->stops().notes)
            invocation.warnings().add(note);
        if (network.geographic)
            invocation.say(Tr::tr("From (A)"), study->stops().names.front());
        QJsonArray bands;
        const std::vector<std::size_t> reached = isochrones.reached();
        for (std::size_t band = 0; band < reached.size(); ++band) {
            bands.append(QJsonObject{{"within", isochrones.limits[band]},
                                     {"reached", static_cast<qint64>(reached[band])}});
            invocation.say(
                Tr::tr("Within %1").arg(formatAmount(network, plan.cost().name, isochrones.limits[band])),
                Tr::tr("%1 of %2").arg(formatCount(reached[band]), formatCount(network.verticesInUse())));
        }
        invocation.json()["bands"] = bands;
        invocation.writeOutputs(routeTable(invocation.open()->network, study),
                                [&](const auto& canvas) { return routeFigure(*canvas, *study, false); });
    }

private:
    RouteSettings settings_{.find = RouteMode::isochrones};
    SettingArguments arguments_{settings_.list()};
    RoutingArguments routing_{settings_.routing};
};

} // namespace

std::unique_ptr<Command> isochronesCommand()
{
    return std::make_unique<IsochronesCommand>();
}

} // namespace wayfront
