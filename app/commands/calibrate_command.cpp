#include "app/arguments/demand_arguments.h"
#include "command.h"
#include "ui/export/count_plot.h"
#include "ui/scene/count_text.h"
#include "ui/scene/demand_scene.h"
#include "ui/scene/demand_text.h"
#include "ui/studies/demand_tables.h"

#include <QFileInfo>

namespace wayfront {

namespace {

class CalibrateCommand : public Command {
public:
    std::string name() const override { return "calibrate"; }
    QString summary() const override
    {
        return Tr::tr("Fit the trips to traffic counts, and say how well they agree");
    }
    Needs needs() const override { return {.fonts = !plotPath_.isEmpty()}; }

    void declare(Options& options) override
    {
        demand_.declareCounts(options);
        demand_.declare(options);
        options.text("--trips-out", "CSV", tripsPath_,
                     Tr::tr("Write the fitted trips, in a form that --demand reads"));
        options.text("--plot", "IMAGE", plotPath_, Tr::tr("Draw the modelled flows against the counts"));
    }

    void run(Invocation& invocation) override
    {
        if (!plotPath_.isEmpty() &&
            !imageSuffixes().contains(QFileInfo(plotPath_).suffix(), Qt::CaseInsensitive))
            throw UsageError(
                Tr::tr("--plot takes a path that ends in one of .%1").arg(imageSuffixes().join(", .")));
        for (const QString& path : {tripsPath_, plotPath_}) {
            if (!path.isEmpty())
                invocation.checkOutput(path);
        }
        Demand demand = demand_.resolve(invocation);
        if (!demand.counts)
            throw UsageError(Tr::tr("--counts is required"));
        demand.calibrated = true;
        const auto open = invocation.open();
        PlanCache plans(open);
        const DemandStudy study =
            studyDemand(plans, demand, rulesWith(!open->project || open->project->turnRestrictions),
                        invocation.task(Tr::tr("Calibrating")));
        if (study.check->sites.empty())
            throw FileError(demand.counts->file.path, Tr::tr("no count lies on a road of this map"));
        report(invocation, study);

        if (!tripsPath_.isEmpty())
            invocation.writeTable(tripsPath_, tripListTable(open->network, study));
        if (!plotPath_.isEmpty()) {
            writeArtwork(plotPath_, CountPlot(study, invocation.theme()).artwork({}, {}),
                         invocation.warnings());
            invocation.say(Tr::tr("Wrote"), plotPath_);
        }
        invocation.writeOutputs(countTable(open->network, study), [&](const auto& canvas) {
            return Figure{countScene(*canvas, open->title, study)};
        });
    }

private:
    static void report(Invocation& invocation, const DemandStudy& study)
    {
        const CountCheck& check = *study.check;
        const std::size_t unmatched = check.matches.size() - check.sites.size();
        invocation.json() = {
            {"sites", static_cast<qint64>(check.sites.size())},
            {"unmatched", static_cast<qint64>(unmatched)},
            {"trips", static_cast<qint64>(study.travellers()) + std::llround(study.leftOutOfTotal())}};
        invocation.say(Tr::tr("Demand"), demandText(study));
        reportDemand(invocation, study);
        invocation.say(Tr::tr("Counts"), countsText(*study.demand.counts));
        invocation.say(Tr::tr("Matched"),
                       Tr::tr("%n count(s) on a road, %1 not used", nullptr, check.sites.size())
                           .arg(formatCount(unmatched)));
        const auto stages = agreementsOf(study);
        const std::array keys{"before", "after", "held_out"};
        for (std::size_t stage = 0; stage < keys.size(); ++stage) {
            const auto& [name, agreement] = stages[stage];
            invocation.json()[keys[stage]] = QJsonObject{{"r2", agreement.r2.value_or(0)},
                                                         {"geh_under_5", agreement.goodShare},
                                                         {"ratio", agreement.ratio}};
            invocation.say(name, agreementText(agreement));
        }
        invocation.say({}, Tr::tr("Held out: each site against a fit that did not use it. It is the better "
                                  "guide to roads with no count."));
        for (const QString& note : checkNotes(study))
            invocation.warnings().add(note);
    }

    DemandArguments demand_{DemandArguments::Usual::besideOrEstimated};
    QString tripsPath_;
    QString plotPath_;
};

} // namespace

std::unique_ptr<Command> calibrateCommand()
{
    return std::make_unique<CalibrateCommand>();
}

} // namespace wayfront
