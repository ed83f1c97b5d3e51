#include "command.h"
#include "maps/writers/tables.h"
#include "routing_arguments.h"
#include "ui/scene/format.h"
#include "ui/scene/route_scene.h"

namespace wayfront {
namespace {

class RouteCommand : public Command {
public:
    std::string name() const override { return "route"; }
    QString summary() const override { return Tr::tr("Find the best route between two vertices"); }

    void declare(Options& options) override
    {
        options.text("--from", "VERTEX", from_, Tr::tr("The source: a label, or LAT,LON on a map")).required =
            true;
        options.text("--to", "VERTEX", to_, Tr::tr("The target, likewise")).required = true;
        routing_.declare(options);
    }

    void run(Invocation& invocation) override
    {
        const Trip trip{invocation.vertex(from_), invocation.vertex(to_)};
        const RoutingPlan plan(invocation.network(), invocation.graph(), routing_.resolve(invocation),
                               invocation.task(Tr::tr("Preparing")));
        Route route;
        plan.makeRouter()->route(trip, route);
        std::vector<VertexId> path(route.found ? 1 : 0, trip.source);
        for (const ArcId arc : route.arcs)
            path.push_back(plan.graph().arc(arc).head);

        const double cost = plan.cost().toUnits(route.cost);
        invocation.json() = {{"found", route.found},
                             {"cost", route.found ? QJsonValue(cost) : QJsonValue()},
                             {"path", invocation.labelsOf(path)},
                             {"settled", static_cast<qint64>(route.settled)}};
        invocation.say(Tr::tr("Cost"), route.found
                                           ? formatAmount(invocation.network(), plan.cost().name, cost)
                                           : Tr::tr("no route"));
        invocation.say(Tr::tr("Settled"), formatCount(route.settled));
        invocation.writeOutputs(
            [&](CsvWriter& csv) { writeRouteTable(csv, invocation.network(), plan, route); },
            [&](const auto& canvas) { return Figure{routeScene(*canvas, plan, trip, route)}; });
    }

private:
    QString from_;
    QString to_;
    RoutingArguments routing_;
};

} // namespace

std::unique_ptr<Command> routeCommand()
{
    return std::make_unique<RouteCommand>();
}

} // namespace wayfront
