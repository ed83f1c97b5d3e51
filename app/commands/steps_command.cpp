#include "app/arguments/setting_arguments.h"
#include "command.h"
#include "ui/steps/step_algorithms.h"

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
        arguments_.declare(options, settings_.from,
                           {Tr::tr("A search's source, or the row that reachability follows")});
        arguments_.declare(options, settings_.to, {Tr::tr("A search's target")});
        arguments_.declare(options, settings_.landmarks,
                           {Tr::tr("For ALT (default: 2, or 8 in a large graph)")});
        arguments_.declare(options, settings_.limit,
                           {Tr::tr("For RevTree (default: 1.2 times the least)"), "R"});
        options.integer("--step", step_, 1, std::numeric_limits<int>::max(),
                        Tr::tr("The step that an image shows (default: the last)"));
    }

    void run(Invocation& invocation) override
    {
        if (settings_.algorithm->takes.to &&
            !(arguments_.given(settings_.from) && arguments_.given(settings_.to)))
            throw UsageError(Tr::tr("--from and --to are required for a search"));
        arguments_.findVertices(invocation);
        const auto trace =
            settings_.algorithm->record(invocation.open(), settings_, invocation.task(Tr::tr("Recording")));

        constexpr std::size_t mostSaid = 200;
        QJsonArray steps;
        for (std::size_t step = 0; step < trace->size(); ++step) {
            if (invocation.wantsJson())
                steps.append(QJsonObject{{"line", trace->text(step).line + 1},
                                         {"sentence", trace->text(step).sentence}});
            else if (step < mostSaid || step + 1 == trace->size())
                invocation.say(QString::number(step + 1), trace->text(step).sentence);
            else if (step == mostSaid)
                invocation.say("…", Tr::tr("--json or a .csv has them all"));
        }
        invocation.json()["steps"] = steps;
        invocation.json()["pseudocode"] = QJsonArray::fromStringList(trace->pseudocode());
        invocation.writeFilms([&](const auto& canvas) { return traceAnimation(canvas, trace); });
        invocation.writeOutputs(stepTable(trace), [&](const auto& canvas) {
            return Figure{trace->narrated(std::min(step_, trace->size()) - 1, *canvas).scene};
        });
    }

private:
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
