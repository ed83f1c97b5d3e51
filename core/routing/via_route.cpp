#include "via_route.h"

namespace wayfront {
namespace {

/// One way of passing a stop, with the best route that does so.
struct Passage {
    Stop stop;
    Cost cost = 0;
    std::vector<Section> sections;
};

/// The ways of coming to a stop that differ in where one may go on to.
std::vector<Stop> approachesTo(const Stop& stop, const TurnGraph& turns)
{
    std::size_t vertices = 0;
    turns.forEachAt(stop.junction, [&](VertexId) { ++vertices; });
    if (!turns.knowsRoads() || (!turns.edgeBased() && (stop.alongRoad() || vertices == 1)))
        return {stop};
    std::vector<Stop> approaches;
    if (stop.alongRoad()) {
        for (const Facing facing : {Facing::forward, Facing::backward})
            approaches.push_back({stop.junction, {stop.spot.road, stop.spot.share, facing}});
        return approaches;
    }
    for (const Link link : turns.plain().incoming()[stop.junction]) {
        const Arc& arc = turns.plain().arc(link.arc);
        approaches.push_back({stop.junction, arc.reversed ? Spot{arc.road, 0, Facing::backward}
                                                          : Spot{arc.road, 1, Facing::forward}});
    }
    return approaches.empty() ? std::vector{stop} : approaches;
}

} // namespace

std::vector<Section> routeVia(const RoutingPlan& plan, Router& router, const Trip& trip,
                              std::span<const Stop> vias, SearchedArea* area)
{
    std::vector<Stop> stops{trip.from()};
    stops.insert(stops.end(), vias.begin(), vias.end());
    // A via point on the stop before it, or on the target, is passed anyway.
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    if (stops.size() == 1 || stops.back() != trip.to())
        stops.push_back(trip.to());

    std::vector<Passage> passages{{trip.from()}};
    for (std::size_t index = 1; index < stops.size(); ++index) {
        std::vector<Passage> next;
        Section section;
        for (const Stop& stop : index + 1 < stops.size() ? approachesTo(stops[index], plan.turns())
                                                         : std::vector{stops[index]}) {
            std::optional<Passage> best;
            for (const Passage& before : passages) {
                section.trip = Trip::between(before.stop, stop);
                section.trip.limit = trip.limit;
                section.trip.departure =
                    trip.timed() ? trip.departure + plan.cost().toUnits(before.cost) : Trip::unset;
                if (area)
                    router.route(section.trip, section.route, *area);
                else
                    router.route(section.trip, section.route);
                if (section.route.found() && (!best || before.cost + section.route.cost < best->cost)) {
                    best = {stop, before.cost + section.route.cost, before.sections};
                    best->sections.push_back(section);
                }
            }
            if (best)
                next.push_back(std::move(*best));
        }
        if (next.empty()) {
            passages.front().sections.push_back(section);
            break;
        }
        passages = std::move(next);
    }
    return std::move(passages.front().sections);
}

Route joinSections(std::span<const Section> sections)
{
    Route whole = sections.back().route;
    for (std::size_t index = sections.size() - 1; index-- > 0;) {
        const Section& section = sections[index];
        whole.settled += section.route.settled;
        if (!whole.found())
            continue;
        whole.cost += section.route.cost;
        whole.lowerBound += section.route.lowerBound;
        whole.arcs.insert(whole.arcs.begin(), section.route.arcs.begin(), section.route.arcs.end());
    }
    return whole;
}

} // namespace wayfront
