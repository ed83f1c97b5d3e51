#include "app/arguments/routing_arguments.h"
#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "maps/writers/tables.h"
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
        routing_.declareTime(options);
        declareHeatStyle(options, style_);
    }

    void run(Invocation& invocation) override
    {
        if (!routing_.departure() && !invocation.wantsFilm())
            throw UsageError(Tr::tr("--depart is required"));
        const double time = routing_.departure().value_or(8 * 3600);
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
        invocation.writeFilms(
            [&](const auto& canvas) { return slowdownAnimation(canvas, invocation.open(), speeds, style_); });
        invocation.writeOutputs(
            [&](RowWriter& out) { writeSlowdownTable(out, invocation.network(), graph, *speeds, time); },
            [&](const auto& canvas) { return Figure{slowdownScene(*canvas, graph, *speeds, time, style_)}; });
    }

private:
    RoutingArguments routing_;
    HeatStyle style_{.scale = ScaleKind::linear};
};

} // namespace

std::unique_ptr<Command> slowdownCommand()
{
    return std::make_unique<SlowdownCommand>();
}

} // namespace wayfront
