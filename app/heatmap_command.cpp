#include "command.h"
#include "maps/writers/tables.h"
#include "routing_arguments.h"
#include "ui/scene/format.h"
#include "ui/scene/heat_scene.h"

#include <wayfront/support/stopwatch.h>
#include <wayfront/traffic/demand.h>

namespace wayfront {
namespace {

class HeatmapCommand : public Command {
public:
    std::string name() const override { return "heatmap"; }
    QString summary() const override { return Tr::tr("Route many trips, and count those on each road"); }

    void declare(Options& options) override
    {
        options.integer("--trips", trips_, 1, maxTrips,
                        Tr::tr("Random trips, in the largest strong component (default: 10000)"));
        routing_.declare(options);
    }

    void run(Invocation& invocation) override
    {
        const Graph& graph = invocation.graph();
        const Stopwatch stopwatch;
        const std::vector<Trip> trips = randomTrips(graph, trips_, invocation.seed());
        const RoutingPlan plan(invocation.network(), graph, routing_.resolve(invocation),
                               invocation.task(Tr::tr("Preparing")));
        const double prepare = stopwatch.seconds();
        const Traffic traffic = routeAll(plan, trips, invocation.task(Tr::tr("Routing")));
        const QJsonObject seconds{{"load", invocation.loadSeconds()},
                                  {"prepare", prepare},
                                  {"compute", stopwatch.seconds() - prepare}};

        invocation.json() = {{"trips", static_cast<qint64>(traffic.trips)},
                             {"routed", static_cast<qint64>(traffic.routed)},
                             {"total_cost", traffic.totalCost},
                             {"settled", static_cast<qint64>(traffic.settled)},
                             {"seconds", seconds}};
        invocation.say(Tr::tr("Routed"),
                       Tr::tr("%1 of %2").arg(formatCount(traffic.routed), formatTrips(traffic.trips)));
        invocation.say(Tr::tr("Total cost"),
                       formatAmount(invocation.network(), plan.cost().name, traffic.totalCost));
        invocation.writeOutputs(
            [&](CsvWriter& csv) { writeFlowTable(csv, invocation.network(), graph, traffic); },
            [&](const auto& canvas) {
                const ArcValues flow = flowValues(traffic);
                Scene scene = flowScene(*canvas, graph, flow, {ScaleKind::logarithmic, flow}, Palette::heat);
                scene.title = invocation.open()->title;
                scene.subtitle = Tr::tr("%1 at random (synthetic demand)").arg(formatTrips(traffic.trips));
                return Figure{scene};
            });
    }

private:
    std::size_t trips_ = 10'000;
    RoutingArguments routing_;
};

} // namespace

std::unique_ptr<Command> heatmapCommand()
{
    return std::make_unique<HeatmapCommand>();
}

} // namespace wayfront
