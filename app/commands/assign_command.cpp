#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "ui/scene/closure_scene.h"
#include "ui/scene/closure_text.h"

#include <QJsonArray>

namespace wayfront {

namespace {

QJsonObject assignmentJson(const CongestionStudy& study, const Assignment& assignment, double unit)
{
    const double unassigned =
        assignment.unassigned + study.demand.leftOutOfTotal() * study.options.demandScale;
    QJsonArray gaps;
    for (const double gap : assignment.gaps)
        gaps.append(gap);
    return {{"objective", assignment.objective / unit},
            {"total_time", assignment.totals.time / unit},
            {"gap", assignment.gaps.back()},
            {"iterations", gaps.size()},
            {"converged", assignment.converged},
            {"gaps", gaps},
            {"trips", assignment.totals.vehicles + unassigned},
            {"assigned", assignment.totals.vehicles},
            {"unassigned", unassigned},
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
        demand_.declare(options);
        const AssignmentOptions& assignment = settings_.assignment;
        arguments_.declare(options, assignment.gap,
                           {Tr::tr("The relative gap at which to stop (default: 1e-6)")});
        arguments_.declare(
            options, assignment.maxIterations,
            {Tr::tr("Stop after so many, whatever the gap (default: %1)").arg(assignment.maxIterations)});
        arguments_.declare(options, assignment.demandScale,
                           {Tr::tr("Multiply the demand (default: %1)").arg(assignment.demandScale)});
        arguments_.declare(
            options, assignment.weights.toll,
            {Tr::tr("The time that one unit of toll is worth (default: %1)").arg(assignment.weights.toll)});
        arguments_.declare(options, assignment.weights.distance,
                           {Tr::tr("The time that one unit of length is worth (default: %1)")
                                .arg(assignment.weights.distance)});
        edits_.declare(options);
        edits_.declareBaseline(options);
        arguments_.declare(options, settings_.map, {Tr::tr("What an image shows (default: load)")});
    }

    void run(Invocation& invocation) override
    {
        const Demand demand = demand_.resolve(invocation);
        edits_.apply(invocation);
        StudyInputs inputs = invocation.inputs(edits_.turnRestrictions(invocation));
        inputs.demand = demand;
        const auto shared = std::make_shared<const CongestionStudy>(
            studyCongestion(settings_, inputs, nullptr, invocation.task(Tr::tr("Assigning"))));
        const CongestionStudy& study = *shared;
        const Assignment& result = *study.after;
        const Network& network = study.edited->network();
        const double unit = network.costPerFileUnit();
        invocation.json() = assignmentJson(study, result, unit);
        reportDemand(invocation, study.demand);
        if (network.geographic && network.costAttribute == timeAttribute)
            invocation.json()["time_unit"] = network.fileHasMinutes ? "min" : "s";
        invocation.say(Tr::tr("Demand"), congestionDemandText(study));
        if (study.compares())
            invocation.say(Tr::tr("Change"), congestionHeadline(study, true));
        const Facts before = congestionFacts(study, CongestionSide::before);
        const Facts after = congestionFacts(study, CongestionSide::after);
        for (std::size_t row = 0; row < after.size(); ++row)
            invocation.say(after[row].first,
                           study.compares()
                               ? Tr::tr("%1 (before: %2)").arg(after[row].second, before[row].second)
                               : after[row].second);
        const QString objective = QString::number(result.objective / unit, 'f', 3);
        invocation.say(Tr::tr("Objective"),
                       unit == 1 ? objective : Tr::tr("%1, in the model's minutes").arg(objective));
        if (const QString note = congestionCountsNote(study); !note.isEmpty())
            invocation.say({}, note);
        if (study.compares()) {
            const AssignmentChange& change = study.change;
            invocation.json()["before"] = assignmentJson(study, *study.before, unit);
            invocation.json()["cut_off"] = change.cutOff;
            invocation.json()["connected"] = change.connected;
            invocation.json()["same_trips"] = QJsonObject{{"trips", change.after.vehicles},
                                                          {"mean_before", change.before.meanTime() / unit},
                                                          {"mean_after", change.after.meanTime() / unit}};
        }
        if (const QString note = gateNote(study); !note.isEmpty())
            invocation.warnings().add(note);
        if (isOverloaded(study))
            invocation.warnings().add(overloadNote(study), {.onCommandLine = Tr::tr("see --demand-scale")});

        if (const QString note = ignoredHoursNote(*study.edited, false); !note.isEmpty())
            invocation.warnings().add(note);
        if (!result.converged || !study.before->converged)
            invocation.warnings().add(
                Tr::tr("The gap was not reached in %n iteration(s); raise --max-iterations", nullptr,
                       settings_.assignment.maxIterations));
        if (result.unassigned > 0)
            invocation.warnings().add(
                Tr::tr("Vehicles with no route, left out: %1").arg(formatNumber(result.unassigned)));
        invocation.writeOutputs(
            congestionTable(shared),
            [&](const auto& canvas) { return congestionFigure(*canvas, study, settings_.map); },
            Invocation::Marks::lastPane);
    }

private:
    DemandArguments demand_{DemandArguments::Usual::besideOrRandom};
    EditArguments edits_;
    CongestionSettings settings_;
    SettingArguments arguments_{settings_.list()};
};

} // namespace

std::unique_ptr<Command> assignCommand()
{
    return std::make_unique<AssignCommand>();
}

} // namespace wayfront
