#include "app/arguments/setting_arguments.h"
#include "command.h"
#include "ui/steps/step_study.h"

namespace wayfront {
namespace {

class StepsCommand : public Command {
public:
    std::string name() const override { return "steps"; }
    QString summary() const override
    {
        return Tr::tr("Tell an algorithm's steps in sentences, and draw any of them");
    }

    Needs needs() const override { return {.animates = true}; }

    void declare(Options& options) override
    {
        arguments_.declare(options, settings_.algorithm,
                           {Tr::tr("The algorithm (default: %1)").arg(settings_.algorithm->keyword)});
        arguments_.declare(options, settings_.beside,
                           {Tr::tr("A second algorithm, in a pane beside the first"), "ALGORITHM"});
        arguments_.declare(options, settings_.from, {Tr::tr("Where it starts (default: the first vertex)")});
        arguments_.declare(options, settings_.to,
                           {Tr::tr("The target, which bfs and dijkstra can do without")});
        arguments_.declare(
            options, settings_.everyVertex,
            {Tr::tr("For dfs and prim: start again until no vertex is left, as they do without --from")});
        arguments_.declare(options, settings_.skipSettled,
                           {Tr::tr("Make no steps of arcs into settled vertices")});
        arguments_.declare(
            options, settings_.around,
            {Tr::tr("For max-flow on a map: how far each place reaches (default: a quarter of the way)"),
             "METRES"});
        arguments_.declare(options, settings_.residual,
                           {Tr::tr("For max-flow: draw the residual graph too")});
        arguments_.declare(options, settings_.landmarks,
                           {Tr::tr("For ALT (default: 2, or 8 in a large graph)")});
        arguments_.declare(options, settings_.limit,
                           {Tr::tr("For RevTree (default: 1.2 times the least)"), "R"});
        options.integer("--step", step_, 1, std::numeric_limits<int>::max(),
                        Tr::tr("The step that an image shows (default: the last)"));
    }

    void run(Invocation& invocation) override
    {
        if (settings_.takes().to == StepAlgorithm::Target::required &&
            !(arguments_.given(settings_.from) && arguments_.given(settings_.to)))
            throw UsageError(Tr::tr("--from and --to are required for this algorithm"));
        arguments_.findVertices(invocation);
        settings_.stopAtTarget = arguments_.given(settings_.to);
        settings_.everyVertex = settings_.everyVertex || !arguments_.given(settings_.from);
        const StepStudy study =
            studySteps(invocation.open(), settings_, invocation.task(Tr::tr("Recording")));

        for (const auto& trace : study.traces) {
            if (!invocation.wantsJson())
                tell(invocation, *trace);
            else if (trace == study.traces.front())
                invocation.json() = jsonOf(*trace);
            else
                invocation.json()["beside"] = jsonOf(*trace);
        }
        invocation.writeFilms([&](const auto& canvas) { return stepAnimation(canvas, study); });
        invocation.writeOutputs(stepTable(study),
                                [&](const auto& canvas) { return study.figureAt(step_ - 1, *canvas); });
    }

private:
    static void tell(Invocation& invocation, const Trace& trace)
    {
        constexpr std::size_t mostSaid = 200;
        for (std::size_t step = 0; step < trace.size(); ++step) {
            if (step < mostSaid || step + 1 == trace.size())
                invocation.say(QString::number(step + 1), trace.text(step).sentence);
            else if (step == mostSaid)
                invocation.say("…", Tr::tr("--json or a .csv has them all"));
        }
    }

    static QJsonObject jsonOf(const Trace& trace)
    {
        QJsonArray steps;
        for (std::size_t step = 0; step < trace.size(); ++step) {
            const StepText text = trace.text(step);
            steps.append(QJsonObject{{"line", text.line + 1}, {"sentence", text.sentence}});
        }
        return {{"steps", steps},
                {"pseudocode", QJsonArray::fromStringList(trace.pseudocode())},
                {"result", trace.result()}};
    }

    StepSettings settings_;
    SettingArguments arguments_{settings_.list()};
    std::size_t step_ = std::numeric_limits<std::size_t>::max();
};

} // namespace

std::unique_ptr<Command> stepsCommand()
{
    return std::make_unique<StepsCommand>();
}

} // namespace wayfront
