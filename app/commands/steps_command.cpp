#include "app/arguments/invocation.h"
#include "command.h"
#include "ui/tools/steps/steps_tool.h"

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
        options.choice("--algorithm", request_.algorithm,
                       {{"dijkstra", Traced::dijkstra},
                        {"alt", Traced::alt},
                        {"revtree", Traced::revTree},
                        {"assembly", Traced::assembly},
                        {"reachability", Traced::reachability},
                        {"hfindmcs", Traced::hFindMcs},
                        {"hfindmib", Traced::hFindMib}},
                       Tr::tr("The algorithm (default: dijkstra)"));
        options.text("--from", "VERTEX", from_,
                     Tr::tr("A search's source, or the row that reachability follows"));
        options.text("--to", "VERTEX", to_, Tr::tr("A search's target"));
        options.integer("--landmarks", request_.landmarks, 1, 16,
                        Tr::tr("For ALT (default: 2, or 8 in a large graph)"));
        options.add(
            {"--limit", "R", Tr::tr("For RevTree (default: 1.2 times the least)"),
             [this](const QString& given) { request_.limit = Options::numberIn("--limit", given, 1e-300); }});
        options.integer("--step", step_, 1, std::numeric_limits<int>::max(),
                        Tr::tr("The step that an image shows (default: the last)"));
    }

    void run(Invocation& invocation) override
    {
        if (isSearch(request_.algorithm) && (from_.isEmpty() || to_.isEmpty()))
            throw UsageError(Tr::tr("--from and --to are required for a search"));
        request_.source = from_.isEmpty() ? VertexId{} : invocation.vertex(from_);
        request_.target = to_.isEmpty() ? noVertex : invocation.vertex(to_);
        const auto trace = recordTrace(invocation.open(), request_, invocation.task(Tr::tr("Recording")));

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
        invocation.writeOutputs([&](RowWriter& out) { writeStepTable(out, *trace); },
                                [&](const auto& canvas) {
                                    return Figure{
                                        trace->narrated(std::min(step_, trace->size()) - 1, *canvas).scene};
                                });
    }

private:
    TraceRequest request_;
    QString from_;
    QString to_;
    std::size_t step_ = std::numeric_limits<std::size_t>::max();
};

} // namespace

std::unique_ptr<Command> stepsCommand()
{
    return std::make_unique<StepsCommand>();
}

} // namespace wayfront
