#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "maps/writers/closure_tables.h"
#include "ui/scene/closure_scene.h"
#include "ui/scene/closure_text.h"

#include <QJsonArray>

namespace wayfront {

namespace {

QJsonObject assignmentJson(const Assignment& assignment)
{
    QJsonArray gaps;
    for (const double gap : assignment.gaps)
        gaps.append(gap);
    return {{"objective", assignment.objective},
            {"total_time", assignment.totalTime},
            {"gap", assignment.gaps.back()},
            {"iterations", gaps.size()},
            {"converged", assignment.converged},
            {"gaps", gaps},
            {"assigned", assignment.assigned},
            {"unassigned", assignment.unassigned},
            {"seconds", QJsonObject{{"compute", assignment.seconds}}}};
}

class AssignCommand : public Command {
public:
    std::string name() const override { return "assign"; }
    QString summary() const override
    {
        return Tr::tr("Find the congestion at which no driver can do better");
    }

    void declare(Options& options) override
    {
        demand_.declare(options, true);
        const auto number = [&](const std::string& name, double& value, double least, double most,
                                const QString& help) {
            options.add({name, "X", help, [name, &value, least, most](const QString& given) {
                             value = Options::numberIn(name, given, least, most);
                         }});
        };
        number("--gap", options_.gap, 1e-14, 1, Tr::tr("The relative gap at which to stop (default: 1e-6)"));
        options.integer("--max-iterations", options_.maxIterations, 1, 1'000'000,
                        Tr::tr("Stop after so many, whatever the gap (default: 500)"));
        number("--demand-scale", options_.demandScale, 1e-6, 1e6, Tr::tr("Multiply the demand (default: 1)"));
        number("--toll-weight", options_.weights.toll, 0, 1e9,
               Tr::tr("The time that one unit of toll is worth (default: 0)"));
        number("--distance-weight", options_.weights.distance, 0, 1e9,
               Tr::tr("The time that one unit of length is worth (default: 0)"));
        edits_.declare(options);
        edits_.declareBaseline(options);
        options.choice("--map", view_,
                       {{"load", CongestionView::load},
                        {"side-by-side", CongestionView::sideBySide},
                        {"change", CongestionView::change}},
                       Tr::tr("What an image shows (default: load)"));
    }

    void run(Invocation& invocation) override
    {
        const Demand demand = demand_.resolve(invocation);
        edits_.apply(invocation);
        options_.turnRestrictions = edits_.turnRestrictions(invocation);
        const CongestionStudy study = studyCongestion(invocation.edited(), demand, options_, nullptr,
                                                      invocation.task(Tr::tr("Assigning")));
        const Assignment& result = *study.after;
        invocation.json() = assignmentJson(result);
        invocation.say(Tr::tr("Demand"), congestionDemandText(study));
        const Facts before = congestionFacts(study, *study.before);
        const Facts after = congestionFacts(study, result);
        for (std::size_t row = 0; row < after.size(); ++row)
            invocation.say(after[row].first,
                           study.compares()
                               ? Tr::tr("%1 (before: %2)").arg(after[row].second, before[row].second)
                               : after[row].second);
        invocation.say(Tr::tr("Objective"), QString::number(result.objective, 'f', 3));
        if (study.compares())
            invocation.json()["before"] = assignmentJson(*study.before);

        if (const QString note = ignoredHoursNote(*study.edited, false); !note.isEmpty())
            invocation.warnings().add(note);
        if (!result.converged || !study.before->converged)
            invocation.warnings().add(Tr::tr("The gap was not reached in %1; raise --max-iterations")
                                          .arg(formatIterations(options_.maxIterations)));
        if (result.unassigned > 0)
            invocation.warnings().add(
                Tr::tr("Vehicles with no route, left out: %1").arg(formatNumber(result.unassigned)));
        invocation.writeOutputs(
            [&](RowWriter& out) {
                writeAssignmentTable(out, invocation.network(), invocation.graph(), result,
                                     study.compares() ? study.before.get() : nullptr);
            },
            [&](const auto& canvas) { return congestionFigure(*canvas, study, view_); },
            Invocation::Marks::lastPane);
    }

private:
    DemandArguments demand_;
    EditArguments edits_;
    AssignmentOptions options_;
    CongestionView view_ = CongestionView::load;
};

} // namespace

std::unique_ptr<Command> assignCommand()
{
    return std::make_unique<AssignCommand>();
}

} // namespace wayfront
