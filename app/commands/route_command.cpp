#include "app/arguments/routing_arguments.h"
#include "command.h"
#include "maps/geo/road_shapes.h"
#include "maps/writers/tables.h"
#include "ui/scene/route_figure.h"
#include "ui/scene/routing_text.h"
#include "ui/text/route_notes.h"

namespace wayfront {
namespace {

void addLimitsTo(QJsonObject& json, const RouteAnswer& answer)
{
    const RoutingPlan& plan = *answer.plan;
    const Route& route = answer.route;
    QJsonArray names;
    QJsonArray used;
    QJsonArray limits;
    QJsonArray least;
    for (std::size_t index = 0; index < plan.resources().size(); ++index) {
        const Metric& metric = plan.resources()[index].metric;
        names.append(toQString(metric.name));
        if (index >= route.resources.size())
            continue;
        limits.append(metric.toUnits(route.resources[index].limit));
        least.append(metric.toUnits(route.resources[index].least));
        if (route.found())
            used.append(metric.toUnits(route.resources[index].used));
    }
    json["resource_names"] = names;
    json["resources"] = used;
    json["limits"] = limits;
    json["least_resources"] = least;
    json["epsilon"] = orNull(plan.epsilon());
    json["lower_bound"] = route.found() ? jsonCost(plan.cost(), route.lowerBound) : QJsonValue();
    json["gap"] = orNull(route.found() ? gapOf(route.cost, route.lowerBound) : std::nullopt);
}

QJsonArray stopsJson(const Network& network, const RouteStops& stops)
{
    QJsonArray json;
    for (std::size_t index = 0; index < stops.found.size(); ++index) {
        const Located& found = stops.found[index];
        const Point place = positionOf(network, found.stop);
        json.append(QJsonObject{{"name", stops.names[index]},
                                {"lat", place.y},
                                {"lon", place.x},
                                {"moved_m", toThousandths(found.metresAway)},
                                {"island", found.passedOver != noRoad || found.cutOff}});
    }
    return json;
}

QJsonObject routeJson(Invocation& invocation, const RouteAnswer& answer)
{
    const Network& network = invocation.network();
    const Route& route = answer.route;
    std::vector<VertexId> path(route.found() && !answer.trip.from().alongRoad() ? 1 : 0, answer.trip.source);
    QJsonArray roads;
    for (const RouteStep& step : answer.directions.steps) {
        if (step.to == 1)
            path.push_back(invocation.graph().arc(step.arc).head);
        roads.append(toQString(network.roadLabels[invocation.graph().arc(step.arc).road]));
    }
    QJsonObject json{{"algorithm", toQString(keywordOf(answer.algorithm()))},
                     {"found", route.found()},
                     {"cost", route.found() ? jsonCost(answer.plan->cost(), route.cost) : QJsonValue()},
                     {"path", invocation.labelsOf(path)},
                     {"roads", roads},
                     {"settled", static_cast<qint64>(route.settled)}};
    if (!route.found())
        json["reason"] = toQString(keywordOf(route.status));
    if (route.found() && network.geographic) {
        json["length_m"] = toThousandths(answer.directions.metres);
        json["time_s"] = toThousandths(answer.directions.seconds);
        json["junction_time_s"] = toThousandths(answer.directions.delay);
    }
    if (network.geographic)
        json["stops"] = stopsJson(network, answer.stops);
    if (takesLimits(answer.algorithm()))
        addLimitsTo(json, answer);
    return json;
}

void describeStops(Invocation& invocation, const RouteStops& stops)
{
    for (const QString& note : stops.notes)
        invocation.warnings().add(note);
    for (std::size_t index = 0; invocation.network().geographic && index < stops.names.size(); ++index)
        invocation.say(index == 0                        ? Tr::tr("From (A)")
                       : index + 1 == stops.names.size() ? Tr::tr("To (B)")
                                                         : Tr::tr("Via (%1)").arg(index),
                       stops.names[index]);
}

void describeRoute(Invocation& invocation, const RouteAnswer& answer)
{
    const Network& network = invocation.network();
    invocation.say(algorithmName(answer.algorithm()), answer.route.found()
                                                          ? departureText(network, *answer.plan, answer.trip)
                                                          : whyNoRoute(network, answer));
    invocation.say(routeFacts(network, answer));
    for (const QString& note : routeNotes(network, invocation.graph(), answer.directions))
        invocation.say(Tr::tr("Note"), note);
    QStringList by;
    for (const Leg& leg : answer.directions.legs) {
        const Arc& arc = invocation.graph().arc(leg.arcs.back());
        if (!network.geographic)
            by << toQString(network.labels[arc.head]);
        else if (!network.nameOf(arc.road).empty() && leg.metres >= answer.directions.metres / 40)
            by << roadTitle(network, arc.road);
    }
    by.erase(std::unique(by.begin(), by.end()), by.end());
    if (by.isEmpty())
        return;
    if (network.geographic)
        invocation.say(Tr::tr("Mostly by"), by.join(", "));
    else
        invocation.say(Tr::tr("Path"), toQString(network.labels[answer.trip.source]) + " → " +
                                           (by.size() <= 30 ? by.join(" → ") : "… → " + by.back()));
}

class RouteCommand : public Command {
public:
    std::string name() const override { return "route"; }
    QString summary() const override { return Tr::tr("Find the best route between two places or vertices"); }

    void declare(Options& options) override
    {
        arguments_
            .declare(options, settings_.from,
                     {Tr::tr("The source: a label; on a map also LAT,LON, a street, or two joined by &")})
            .required = true;
        arguments_.declare(options, settings_.to, {Tr::tr("The target, likewise")}).required = true;
        arguments_.declare(options, settings_.via,
                           {Tr::tr("A place to pass on the way, likewise; may be repeated")});
        routing_.declare(options);
        arguments_.declare(options, settings_.showSearch,
                           {Tr::tr("Draw the searched area and the landmarks in an image")});
        options.flag("--day", day_, Tr::tr("Also give the cost for a departure every quarter of an hour"));
    }

    void run(Invocation& invocation) override
    {
        routing_.check();
        routing_.edits().apply(invocation);
        arguments_.findVertices(invocation);
        const StudyInputs inputs = routing_.resolve(invocation, {.timed = day_});
        if (!settings_.via.empty() && settings_.routing.usesLimits())
            throw UsageError(Tr::tr("--via cannot be given with a limit, revtree or exact"));
        RouteRequest request = routeRequest(settings_, inputs);
        describeStops(invocation, request.stops);
        // The chart of the day uses the same plan, which then needs speeds for every departure.
        if (day_)
            request.options.speeds = inputs.speeds;
        else if (request.trip.timed())
            request.options.departures = {request.trip.departure, request.trip.departure};

        const auto study = std::make_shared<const RouteStudy>(RouteStudy{answerRoutes(
            inputs.plans(), request, settings_.routing.beside, invocation.task(Tr::tr("Routing")))});
        const std::vector<RouteAnswer>& answers = study->best;
        for (const RouteAnswer& answer : answers) {
            // "No route" would be untrue.
            if (answer.route.status == RouteStatus::tooManyLabels)
                throw Failure(Tr::tr("the exact solver gave up at its limit of %n label(s); raise "
                                     "--max-labels, or use revtree",
                                     nullptr, request.limits.labels));
            describeRoute(invocation, answer);
        }
        routing_.noteStandIn(invocation, *answers.front().plan);
        invocation.json() = routeJson(invocation, answers.front());
        if (settings_.routing.beside)
            invocation.json()["beside"] = routeJson(invocation, answers.back());
        if (day_)
            reportDay(invocation, answers.front());

        invocation.writeOutputs(routeTable(invocation.open()->network, study), [&](const auto& canvas) {
            return routeFigure(*canvas, *study, settings_.showSearch);
        });
    }

private:
    static void reportDay(Invocation& invocation, const RouteAnswer& answer)
    {
        const auto costs = costByDeparture(*answer.plan, answer.trip, answer.limits,
                                           invocation.task(Tr::tr("Charting the day")), answer.stops.vias());
        QJsonArray day;
        for (const auto& [departure, cost] : costs) {
            if (departure < secondsPerDay)
                day.append(QJsonObject{{"depart", formatClock(departure)}, {"cost", cost}});
        }
        invocation.json()["day"] = day;
        if (costs.empty())
            return;
        const auto cost = &std::pair<double, double>::second;
        for (const auto& [name, point] : {std::pair(Tr::tr("Quickest"), std::ranges::min(costs, {}, cost)),
                                          std::pair(Tr::tr("Slowest"), std::ranges::max(costs, {}, cost))})
            invocation.say(
                name,
                Tr::tr("%1, leaving at %2").arg(formatDuration(point.second), formatClock(point.first)));
    }

    RouteSettings settings_;
    SettingArguments arguments_{settings_.list()};
    RoutingArguments routing_{settings_.routing};
    bool day_ = false;
};

} // namespace

std::unique_ptr<Command> routeCommand()
{
    return std::make_unique<RouteCommand>();
}

} // namespace wayfront
