#pragma once

#include "ui/studies/route_study.h"
#include "ui/studies/traffic_study.h"
#include "ui/text/format.h"

// What is said about routes and batches: on maps, in panels and on the command line.

namespace wayfront {

QString algorithmName(Algorithm algorithm);
QString formatCost(const Network& network, const Metric& metric, Cost ticks);
/// As in "Time" and "Length", or a column's own name.
QString attributeTitle(const Network& network, std::string_view attribute);

/// As in "by car · at 08:00, illustrative speeds". Empty at free flow off a map.
QString departureText(const Network& network, const RoutingOptions& options, std::optional<double> departure);
QString departureText(const Network& network, const RoutingPlan& plan, const Trip& trip);
QString demandText(const TrafficStudy& study);

/// One sentence, with the least that a route needs of each resource that is short.
QString whyNoRoute(const Network& network, const RouteAnswer& answer);
QString whyNoRoute(const Network& network, const RoutingPlan& plan, const TripOutcome& outcome);

QString tripTitle(const Network& network, const Graph& graph, const Trip& trip);
/// As in "12 min · 8.4 km".
QString routeHeadline(const Network& network, const RouteAnswer& answer);
Facts routeFacts(const Network& network, const RouteAnswer& answer);
/// The part of those that is about the search, and not the route.
Facts searchFacts(const Network& network, const RouteAnswer& answer);
Facts trafficFacts(const Network& network, const TrafficStudy& study, std::size_t run);

} // namespace wayfront
