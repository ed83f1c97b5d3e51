#include "app/arguments/routing_arguments.h"
#include "app/arguments/traffic_arguments.h"
#include "command.h"
#include "maps/writers/tables.h"
#include "traffic_report.h"
#include "ui/scene/routing_text.h"
#include "ui/scene/traffic_frames.h"
#include "ui/scene/traffic_scene.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

QJsonObject trafficJson(Invocation& invocation, const TrafficStudy& study, std::size_t index)
{
    QJsonObject json = runJson(invocation, study.demand, study.runs[index], study.prepareSeconds[index]);
    if (index < study.againstDijkstra.size()) {
        const AgainstDijkstra& against = study.againstDijkstra[index];
        json["against_dijkstra"] = QJsonObject{{"sample", static_cast<qint64>(against.sample)},
                                               {"settled_ratio", against.settledRatio},
                                               {"time_ratio", against.timeRatio}};
    }
    return json;
}

/// Empty unless the trips are between zones. A line of a matrix has one origin and many destinations.
QString zonesOnLine(const Demand& demand, std::uint32_t line)
{
    std::vector<OdRow> flows;
    if (demand.zones && line > 0)
        std::ranges::copy_if(demand.zones->flows, std::back_inserter(flows),
                             [line](const OdRow& flow) { return flow.trip.line == line; });
    if (flows.empty())
        return {};
    const QString from = toQString(demand.zones->zones[flows.front().from].id);
    return flows.size() > 1 ? Tr::tr("from zone %1").arg(from)
                            : Tr::tr("from zone %1 to zone %2")
                                  .arg(from, toQString(demand.zones->zones[flows.front().to].id));
}

void describeRun(Invocation& invocation, const TrafficStudy& study, std::size_t index)
{
    const Network& network = invocation.network();
    const TrafficRun& run = study.runs[index];
    const QString name = algorithmName(run.plan->options().algorithm);
    invocation.say(name, demandText(study));
    invocation.say(trafficFacts(network, study, index));
    invocation.say(Tr::tr("Total cost"), formatAmount(network, run.plan->cost().name, run.traffic.totalCost));

    constexpr std::size_t mostListed = 10;
    std::vector<std::size_t> unrouted = run.traffic.unrouted();
    // A row of a table between zones is many trips.
    const auto ofOneRow = [&](std::size_t first, std::size_t second) {
        return study.demand.demand.zones && (*run.trips)[first].line == (*run.trips)[second].line;
    };
    unrouted.erase(std::unique(unrouted.begin(), unrouted.end(), ofOneRow), unrouted.end());
    for (const std::size_t place : std::span(unrouted).first(std::min(unrouted.size(), mostListed))) {
        const Trip& trip = (*run.trips)[place];
        invocation.say(trip.line > 0 ? Tr::tr("No route, line %1").arg(trip.line) : Tr::tr("No route"),
                       joined({zonesOnLine(study.demand.demand, trip.line),
                               tripTitle(network, invocation.graph(), trip)}) +
                           ": " + whyNoRoute(network, *run.plan, run.traffic.outcomes[place]));
    }
    if (!unrouted.empty())
        invocation.warnings().add(
            Tr::tr("%1 found no route for %n trip(s); --json and --trips-out list them all", nullptr,
                   run.traffic.trips - run.traffic.routed)
                .arg(name));
}

void reportBusiest(Invocation& invocation, const TrafficStudy& study, std::size_t most)
{
    const Network& network = invocation.network();
    QJsonArray list;
    for (const BusyStreet& street :
         std::span(study.ranking.streets).first(std::min(most, study.ranking.streets.size()))) {
        const Arc& arc = invocation.graph().arc(street.arc);
        invocation.say(list.isEmpty() ? Tr::tr("Busiest") : QString(),
                       joined({directedTitle(network, invocation.graph(), street.arc),
                               formatTrips(street.counts.front()),
                               Tr::tr("road %1").arg(toQString(network.roadLabels[arc.road]))}));
        QJsonObject entry = arcJson(network, arc);
        entry["count"] = static_cast<qint64>(street.counts.front());
        list.append(entry);
    }
    invocation.json()["busiest"] = list;
}

class HeatmapCommand : public Command {
public:
    std::string name() const override { return "heatmap"; }
    QString summary() const override { return Tr::tr("Route many trips, and count those on each road"); }

    Needs needs() const override { return {.animates = true}; }

    void declare(Options& options) override
    {
        batch_.declare(options, true);
        options.flag("--against-dijkstra", againstDijkstra_,
                     Tr::tr("Compare the search and its time with Dijkstra's, on up to 200 of the trips"));
        options.integer("--top", top_, 0, std::numeric_limits<int>::max(),
                        Tr::tr("How many of the busiest streets to list (default: 5)"));
        options.text("--trips-out", "CSV", tripsPath_,
                     Tr::tr("Write each trip's cost, or why it has no route"));
        options.text("--through", "ROAD", through_,
                     Tr::tr("List and draw the trips that use the road with this id"));
        options.add({"--trunk-roads",
                     {},
                     Tr::tr("Draw the roads that are busy with both algorithms (default: alt and revtree)"),
                     [this](const QString&) { settings_.show = TrafficView::trunkRoads; }});
        declareHeatStyle(options, arguments_, settings_.style);
    }

    void run(Invocation& invocation) override
    {
        RoutingSettings& routing = settings_.routing;
        const bool trunkRoads = settings_.show == TrafficView::trunkRoads;
        if (trunkRoads)
            routing.beside = routing.beside.value_or(Algorithm::revTree);
        if (!tripsPath_.isEmpty())
            invocation.checkOutput(tripsPath_);
        // An animation is of the day, unless AdaHeuris has moves to show at free flow.
        const bool moves = routing.algorithm == Algorithm::adaptiveAlt && !routing.timed;
        if (invocation.wantsFilm() && !moves)
            routing.timed = true;
        TrafficRequest request = batch_.resolve(invocation);
        request.againstDijkstra = againstDijkstra_;
        const RoadId road = through_.isEmpty() ? noRoad : roadNamed(invocation.network());

        const auto plans = invocation.edited()->plans;
        const TrafficStudy study = studyTraffic(*plans, request, invocation.task(Tr::tr("Routing")));
        batch_.routing().noteStandIn(invocation, *study.runs.front().plan);
        invocation.json() = trafficJson(invocation, study, 0);
        reportDemand(invocation, study.demand);
        describeRun(invocation, study, 0);
        if (request.beside) {
            const qint64 trunks = std::ranges::count(study.trunkRoads, BusyIn::both);
            invocation.json()["beside"] = trafficJson(invocation, study, 1);
            invocation.json()["trunk_roads"] = trunks;
            describeRun(invocation, study, 1);
            invocation.say(Tr::tr("Trunk roads"), formatCount(trunks));
        }
        reportBusiest(invocation, study, top_);
        const std::vector<RoadUsers> users =
            road == noRoad ? std::vector<RoadUsers>() : reportUsers(invocation, study, road);

        if (!tripsPath_.isEmpty())
            invocation.writeTable(
                tripsPath_, [&](RowWriter& out) { writeTripTable(out, invocation.network(), study.runs); });
        invocation.writeFilms([&](const std::shared_ptr<const Canvas>& canvas) {
            const TrafficPainter draw = trafficPainter(canvas, invocation.edited(), settings_);
            return moves ? landmarkAnimation(draw(study, 0), study.runs.front().traffic.placings)
                         : dayAnimation(plans, request, draw);
        });
        invocation.writeOutputs(
            [&](RowWriter& out) {
                out.countTripsOf(study.demand.basisKeywords());
                writeFlowTable(out, invocation.network(), study.runs, study.trunkRoads);
            },
            [&](const auto& canvas) {
                if (road != noRoad)
                    return roadUsersFigure(*canvas, study, road, users, settings_.style);
                return trunkRoads ? Figure{trunkScene(*canvas, study)}
                                  : trafficFigure(*canvas, invocation.open()->title, study, settings_.style);
            });
    }

private:
    RoadId roadNamed(const Network& network) const
    {
        const auto found = std::ranges::find(network.roadLabels, through_.toStdString());
        if (found == network.roadLabels.end())
            throw Failure(
                Tr::tr("there is no road with the id \"%1\"; a heatmap's table lists them").arg(through_));
        return toId<RoadId>(static_cast<std::size_t>(found - network.roadLabels.begin()));
    }

    static std::vector<RoadUsers> reportUsers(Invocation& invocation, const TrafficStudy& study, RoadId road)
    {
        std::vector<RoadUsers> users =
            usersOf(study, road, invocation.task(Tr::tr("Finding the road's trips")));
        QJsonArray list;
        for (const std::size_t index : users.front().trips) {
            const Trip& trip = (*study.runs.front().trips)[index];
            list.append(invocation.labelsOf(std::array{trip.source, trip.target}));
        }
        invocation.json()["through"] = list;
        invocation.say(Tr::tr("Through"), joined({roadTitle(invocation.network(), road),
                                                  formatTrips(users.front().travellers)}));
        return users;
    }

    TrafficSettings settings_;
    SettingArguments arguments_{settings_.list()};
    BatchArguments batch_{settings_.routing};
    bool againstDijkstra_ = false;

    std::size_t top_ = 5;
    QString tripsPath_;
    QString through_;
};

} // namespace

std::unique_ptr<Command> heatmapCommand()
{
    return std::make_unique<HeatmapCommand>();
}

} // namespace wayfront
