#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "traffic_report.h"
#include "ui/scene/closure_scene.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/routing_text.h"
#include "ui/text/place_names.h"

namespace wayfront {

namespace {

class CriticalCommand : public Command {
public:
    std::string name() const override { return "critical"; }
    QString summary() const override { return Tr::tr("Rank roads by the harm that closing each would do"); }

    void declare(Options& options) override
    {
        batch_.declare(options, false);
        arguments_.declare(options, settings_.top,
                           {Tr::tr("How many roads to rank (default: %1)").arg(settings_.top)});
        arguments_.declare(
            options, settings_.cutOffCost,
            {Tr::tr("What a trip that is cut off counts as (default: on a map, the mean trip)"), "COST"});
    }

    void run(Invocation& invocation) override
    {
        const TrafficRequest request = batch_.resolve(invocation);
        const auto shared = std::make_shared<const CriticalStudy>(studyCritical(
            invocation.edited(), request, settings_, nullptr, invocation.task(Tr::tr("Trying closures"))));
        const CriticalStudy& study = *shared;
        const Network& network = invocation.network();
        const TrafficRun& run = study.traffic->runs.front();
        batch_.routing().noteStandIn(invocation, *run.plan);
        invocation.say(algorithmName(run.plan->options().algorithm), demandText(*study.traffic));
        invocation.say(criticalFacts(study));
        if (const QString note = gateNote(study); !note.isEmpty())
            invocation.say({}, note);
        QJsonArray roads;
        for (const CriticalRoad& road : study.criticality.roads) {
            QJsonObject entry =
                arcJson(network, {network.roads[road.road].from, network.roads[road.road].to, road.road});
            entry["harm"] = road.harm;
            entry["extra_cost"] = road.extraCost;
            entry["trips"] = static_cast<qint64>(road.travellers);
            entry["cut_off"] = static_cast<qint64>(road.cutOff);
            roads.append(entry);
            invocation.say(
                QString::number(roads.size()),
                joined({findableTitle(network, invocation.graph(), road.road),
                        formatAmount(network, run.plan->cost().name, road.harm), formatTrips(road.travellers),
                        road.cutOff > 0 ?
                                        //: A number of trips.
                            Tr::tr("%n cut off", nullptr, road.cutOff)
                                        : QString(),
                        Tr::tr("road %1").arg(toQString(network.roadLabels[road.road]))}));
        }
        invocation.json() =
            runJson(invocation, study.traffic->demand, run, study.traffic->prepareSeconds.front());
        reportDemand(invocation, study.traffic->demand);
        invocation.json()["roads"] = roads;
        invocation.json()["cut_off_cost"] = study.criticality.cutOffCost;
        invocation.json()["proven"] = study.criticality.proven;
        invocation.writeOutputs(
            criticalTable(shared), [&](const auto& canvas) { return Figure{criticalScene(*canvas, study)}; },
            Invocation::Marks::lastPane);
    }

private:
    CriticalSettings settings_;
    SettingArguments arguments_{settings_.list()};
    RoutingSettings routing_;
    BatchArguments batch_{routing_};
};

} // namespace

std::unique_ptr<Command> criticalCommand()
{
    return std::make_unique<CriticalCommand>();
}

} // namespace wayfront
