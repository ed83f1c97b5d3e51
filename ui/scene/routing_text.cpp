#include "routing_text.h"

#include "ui/scene/demand_text.h"
#include "ui/text/place_names.h"
#include "ui/text/street_text.h"

namespace wayfront {
namespace {

QString epsilonText(const RoutingPlan& plan)
{
    return plan.epsilon() ? formatNumber(*plan.epsilon()) : Tr::tr("none");
}

QString ratioText(double ratio, const QString& less, const QString& more)
{
    // It comes from a sample, so two digits are all that it has.
    const double exact = std::max(ratio, 1 / ratio);
    const double step = std::pow(10.0, std::floor(std::log10(exact)) - 1);
    const double times = std::round(exact / step) * step;
    return times == 1 ? Tr::tr("the same") : (ratio >= 1 ? less : more).arg(formatNumber(times));
}

QString timeOfTravelText(const Network& network, const RoutingOptions& options,
                         std::optional<double> departure)
{
    if (!options.speeds)
        return network.geographic && network.traveller.motorised ? Tr::tr("free flow") : QString();
    // The illustrative day slows only motor traffic.
    if (options.speeds->illustrative && !network.traveller.motorised)
        return departure ? Tr::tr("at %1").arg(formatClock(*departure)) : Tr::tr("at their own times");
    const QString source = toQString(options.speeds->source);
    if (!departure)
        return options.speeds->illustrative ? Tr::tr("at their own times, illustrative speeds")
                                            : Tr::tr("at their own times, speeds from %1").arg(source);
    const QString clock = formatClock(*departure);
    return options.speeds->illustrative ? Tr::tr("at %1, illustrative speeds").arg(clock)
                                        : Tr::tr("at %1, speeds from %2").arg(clock, source);
}

} // namespace

QString algorithmName(Algorithm algorithm)
{
    const std::array names{Tr::tr("Dijkstra"), Tr::tr("ALT"),   Tr::tr("AdaHeuris"),
                           Tr::tr("RevTree"),  Tr::tr("Exact"), Tr::tr("Hierarchy")};
    return names[static_cast<std::size_t>(algorithm)];
}

QString formatCost(const Network& network, const Metric& metric, Cost ticks)
{
    return formatAmount(network, metric.name, metric.toUnits(ticks));
}

QString attributeTitle(const Network& network, std::string_view attribute)
{
    if (network.geographic && attribute == timeAttribute)
        return Tr::tr("Time");
    if (network.geographic && attribute == lengthAttribute)
        return Tr::tr("Length");
    return attribute == hopsAttribute ? Tr::tr("Hops") : toQString(attribute).left(24);
}

QString departureText(const Network& network, const RoutingOptions& options, std::optional<double> departure)
{
    return joined({travellerText(network), timeOfTravelText(network, options, departure)});
}

QString departureText(const Network& network, const RoutingPlan& plan, const Trip& trip)
{
    return departureText(network, trip.timed() ? plan.options() : RoutingOptions(), trip.departure);
}

QString demandText(const TrafficStudy& study)
{
    return demandText(study.demand);
}

QString whyNoRoute(const Network& network, const RouteAnswer& answer)
{
    const Route& route = answer.route;
    if (route.status == RouteStatus::noPath)
        return answer.stops.found.size() > 2
                   ? Tr::tr("No route leads from the source to the target by the via points")
                   : Tr::tr("No route leads from the source to the target");
    if (route.status == RouteStatus::tooManyLabels)
        return Tr::tr("The exact solver gave up at its limit of %n label(s)", nullptr, answer.limits.labels);
    QStringList shortfalls;
    QStringList leasts;
    for (std::size_t index = 0; index < route.resources.size(); ++index) {
        const Metric& metric = answer.plan->resources()[index].metric;
        const ResourceUse& use = route.resources[index];
        QString least = formatCost(network, metric, use.least);
        QString limit = formatCost(network, metric, use.limit);
        if (least == limit) {
            least = QString::number(metric.toUnits(use.least), 'g', 15);
            limit = QString::number(metric.toUnits(use.limit), 'g', 15);
        }
        leasts << attributeWord(network, metric.name) + ' ' + least;
        if (use.least > use.limit)
            shortfalls << Tr::tr("the least possible %1 is %2, and the limit is %3")
                              .arg(attributeWord(network, metric.name), least, limit);
    }
    return shortfalls.isEmpty()
               ? Tr::tr("Each limit can be met alone, but no route meets them all. The least possible: %1")
                     .arg(leasts.join(", "))
               : Tr::tr("No route fits: %1").arg(shortfalls.join("; "));
}

QString whyNoRoute(const Network& network, const RoutingPlan& plan, const TripOutcome& outcome)
{
    if (outcome.status == RouteStatus::overLimit) {
        const Metric& metric = plan.resources().front().metric;
        return Tr::tr("least %1 is %2")
            .arg(attributeWord(network, metric.name), formatCost(network, metric, outcome.resource));
    }
    return outcome.status == RouteStatus::noPath ? Tr::tr("no path") : Tr::tr("too many labels");
}

QString tripTitle(const Network& network, const Graph& graph, const Trip& trip)
{
    return placeTitle(network, graph, trip.from()) + " → " + placeTitle(network, graph, trip.to());
}

QString routeHeadline(const Network& network, const RouteAnswer& answer)
{
    if (!answer.route.found())
        return Tr::tr("No route");
    if (network.geographic)
        return formatDuration(answer.directions.seconds) + " · " + formatDistance(answer.directions.metres);
    return attributeWord(network, answer.plan->cost().name) + ' ' + formatNumber(answer.cost());
}

Facts routeFacts(const Network& network, const RouteAnswer& answer)
{
    const RoutingPlan& plan = *answer.plan;
    const Route& route = answer.route;
    Facts facts;
    if (route.found()) {
        if (network.geographic)
            facts = {{Tr::tr("Length"), formatDistance(answer.directions.metres)},
                     {Tr::tr("Time"), formatDuration(answer.directions.seconds)}};
        if (answer.directions.delay > 0)
            facts.emplace_back(answer.trip.timed() && network.traveller.motorised
                                   ? Tr::tr("At junctions, off peak")
                                   : Tr::tr("Of that, at junctions"),
                               formatDuration(answer.directions.delay));
        if (!network.geographic || plan.cost().name == hopsAttribute)
            facts.emplace_back(Tr::tr("Cost"), formatNumber(answer.cost()));
        if (answer.trip.timed())
            facts.emplace_back(Tr::tr("Arrival"), formatClock(answer.trip.departure + answer.cost()));
        for (std::size_t index = 0; index < route.resources.size(); ++index) {
            const Metric& metric = plan.resources()[index].metric;
            facts.emplace_back(Tr::tr("Limit on %1").arg(attributeWord(network, metric.name)),
                               Tr::tr("%1 of %2")
                                   .arg(formatCost(network, metric, route.resources[index].used),
                                        formatCost(network, metric, route.resources[index].limit)));
        }
    }
    std::ranges::copy(searchFacts(network, answer), std::back_inserter(facts));
    return facts;
}

Facts searchFacts(const Network& network, const RouteAnswer& answer)
{
    const RoutingPlan& plan = *answer.plan;
    const Route& route = answer.route;
    Facts facts;
    if (route.found() && answer.algorithm() == Algorithm::revTree) {
        const std::optional<double> gap = gapOf(route.cost, route.lowerBound);
        facts.emplace_back(Tr::tr("Lower bound"), formatCost(network, plan.cost(), route.lowerBound));
        facts.emplace_back(Tr::tr("Gap to bound"), gap ? formatPercent(*gap) : Tr::tr("none"));
        facts.emplace_back(Tr::tr("ε"), epsilonText(plan));
    }
    facts.emplace_back(Tr::tr("Settled"), formatCount(route.settled));
    facts.emplace_back(Tr::tr("Found in"), formatDuration(answer.seconds));
    return facts;
}

Facts trafficFacts(const Network& network, const TrafficStudy& study, std::size_t run)
{
    const RoutingPlan& plan = *study.runs[run].plan;
    const Traffic& traffic = study.runs[run].traffic;
    const auto routed = static_cast<double>(traffic.routed);
    const double leftOut = study.demand.leftOutOfTotal();
    Facts facts{{Tr::tr("Routed"), formatPercent(routed / (static_cast<double>(traffic.trips) + leftOut))}};
    if (leftOut > 0)
        facts.emplace_back(Tr::tr("Zone not on the map"), formatNumber(std::round(leftOut)));
    if (traffic.routed < traffic.trips)
        facts.emplace_back(Tr::tr("No route"), formatCount(traffic.trips - traffic.routed));
    if (traffic.routed > 0)
        facts.emplace_back(Tr::tr("Mean trip"),
                           formatAmount(network, plan.cost().name, traffic.totalCost / routed));
    if (plan.options().algorithm == Algorithm::revTree) {
        facts.emplace_back(Tr::tr("Mean gap"), formatPercent(traffic.meanGap));
        facts.emplace_back(Tr::tr("Worst gap"), formatPercent(traffic.worstGap));
        facts.emplace_back(Tr::tr("ε"), epsilonText(plan));
    }
    if (plan.options().algorithm == Algorithm::adaptiveAlt)
        facts.emplace_back(Tr::tr("Landmark moves"), formatCount(traffic.landmarkMoves()));
    const bool compared =
        run < study.againstDijkstra.size() && plan.options().algorithm != Algorithm::dijkstra;
    facts.emplace_back(Tr::tr("Settled per trip"), formatCount(traffic.settled / traffic.outcomes.size()));
    if (compared)
        facts.emplace_back(Tr::tr("Search vs Dijkstra"), ratioText(study.againstDijkstra[run].settledRatio,
                                                                   Tr::tr("%1× less"), Tr::tr("%1× more")));
    facts.emplace_back(Tr::tr("Routing took"), formatDuration(traffic.seconds));
    if (compared)
        facts.emplace_back(
            Tr::tr("Speed vs Dijkstra"),
            ratioText(study.againstDijkstra[run].timeRatio, Tr::tr("%1× quicker"), Tr::tr("%1× slower")));
    return facts;
}

} // namespace wayfront
