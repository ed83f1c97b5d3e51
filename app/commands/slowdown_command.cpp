#include "app/arguments/routing_arguments.h"
#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "ui/scene/traffic_scene.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

class SlowdownCommand : public Command {
public:
    std::string name() const override { return "slowdown"; }
    QString summary() const override
    {
        return Tr::tr("Show how far each road is from free flow at a time of day");
    }

    Needs needs() const override { return {.animates = true}; }

    void declare(Options& options) override
    {
        settings_.show = TrafficView::slowdown;
        settings_.suitScaleToView(TrafficView::trips);
        routing_.declareTime(options);
        declareHeatStyle(options, arguments_, settings_.style);
    }

    void run(Invocation& invocation) override
    {
        if (!settings_.routing.timed && !invocation.wantsFilm())
            throw UsageError(Tr::tr("--depart is required"));
        const double time = settings_.routing.depart;
        const Graph& graph = invocation.graph();
        const auto speeds = routing_.resolve(invocation, {.timed = true}).speeds;
        qint64 slowed = 0;
        double slowest = graph.arcCount() > 0 ? fastestFactor : 1;
        for (const ArcId arc : graph.arcIds()) {
            const double factor = speeds->of(graph.arc(arc).road, graph.arc(arc).reversed).factorAt(time);
            slowed += factor < 1;
            slowest = std::min(slowest, factor);
        }
        invocation.json() = {{"slowed_arcs", slowed}, {"least_factor", slowest}};
        invocation.say(Tr::tr("Slowed arcs"),
                       Tr::tr("%1 of %2").arg(formatCount(slowed), formatCount(graph.arcCount())));
        invocation.say(Tr::tr("Slowest"), Tr::tr("%1 of its free-flow speed").arg(formatPercent(slowest)));
        invocation.writeFilms([&](const auto& canvas) {
            return slowdownAnimation(canvas, invocation.open(), speeds, settings_.style);
        });
        invocation.writeOutputs(slowdownTable(invocation.open(), speeds, time), [&](const auto& canvas) {
            return Figure{slowdownScene(*canvas, graph, *speeds, time, settings_.style)};
        });
    }

private:
    TrafficSettings settings_;
    SettingArguments arguments_{settings_.list()};
    RoutingArguments routing_{settings_.routing};
};

} // namespace

std::unique_ptr<Command> slowdownCommand()
{
    return std::make_unique<SlowdownCommand>();
}

} // namespace wayfront
