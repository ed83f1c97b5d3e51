#include "app/arguments/demand_arguments.h"
#include "command.h"
#include "ui/scene/demand_scene.h"
#include "ui/scene/demand_text.h"
#include "ui/studies/demand_tables.h"

namespace wayfront {

namespace {

class DemandCommand : public Command {
public:
    std::string name() const override { return "demand"; }
    QString summary() const override
    {
        return Tr::tr("Show where trips begin and end: zones, desire lines and gates");
    }

    void declare(Options& options) override
    {
        demand_.declare(options);
        options.text("--trips-out", "CSV", tripsPath_,
                     Tr::tr("Write the trips, in a form that --demand reads"));
    }

    void run(Invocation& invocation) override
    {
        if (!tripsPath_.isEmpty())
            invocation.checkOutput(tripsPath_);
        const Demand demand = demand_.resolve(invocation);
        const auto open = invocation.open();
        PlanCache plans(open);
        const DemandStudy study =
            studyDemand(plans, demand, rulesWith(!open->project || open->project->turnRestrictions),
                        invocation.task(Tr::tr("Working out the trips")));
        invocation.json() = {
            {"trips", static_cast<qint64>(study.travellers()) + std::llround(study.leftOutOfTotal())},
            {"gates", static_cast<qint64>(study.basis->gates.size())}};
        invocation.say(Tr::tr("Demand"), demandText(study));
        reportDemand(invocation, study);
        invocation.say(demandFacts(study));
        if (!tripsPath_.isEmpty())
            invocation.writeTable(tripsPath_, tripListTable(open->network, study));
        invocation.writeOutputs(demandTable(open->network, study), [&](const auto& canvas) {
            return Figure{demandScene(*canvas, open->title, study)};
        });
    }

private:
    DemandArguments demand_{DemandArguments::Usual::besideOrEstimated};
    QString tripsPath_;
};

} // namespace

std::unique_ptr<Command> demandCommand()
{
    return std::make_unique<DemandCommand>();
}

} // namespace wayfront
