#include "route_stops.h"

#include "ui/text/format.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

QString noteOn(const Located& found, const QString& letter, const StudyInputs& inputs)
{
    const Network& network = inputs.network();
    const Stop& stop = found.stop;
    const auto closed = [&](bool reversed) {
        return (reversed && network.roads[stop.spot.road].oneWay) ||
               isClosed(inputs.edited->after.edits, {.road = stop.spot.road, .reversed = reversed});
    };
    // Leaving an island adds up to a kilometre.
    if (found.metresAway > (found.passedOver == noRoad ? 1000 : 2000))
        return Tr::
            tr("%1 was given over 1 km from any road, and is on the nearest, %2 away (latitude comes first)")
                .arg(letter, formatDistance(found.metresAway));
    if (found.passedOver != noRoad)
        return Tr::tr("The road nearest to %1 (%2) is an island, cut off from the rest, so %1 is on a "
                      "connected road %3 away")
            .arg(letter, roadTitle(network, found.passedOver), formatDistance(found.metresAway));
    if (found.cutOff)
        return Tr::tr("%1 is on an island of roads, cut off from the rest").arg(letter);
    if (stop.alongRoad() && closed(false) && closed(true))
        return Tr::tr("%1 is on a road that the scenario closes").arg(letter);
    if (network.closedRoads.hasJunction(stop.junction))
        return Tr::tr("Every road at %1 is closed to this traveller").arg(letter);
    return {};
}

} // namespace

std::vector<Stop> RouteStops::vias() const
{
    std::vector<Stop> stops;
    for (std::size_t index = 1; index + 1 < found.size(); ++index)
        stops.push_back(found[index].stop);
    return stops;
}

QString letterOfStop(std::size_t index, std::size_t count)
{
    return index == 0 ? "A" : index + 1 == count ? "B" : QString::number(index);
}

RouteStops findStops(std::vector<Place> places, const StudyInputs& inputs)
{
    RouteStops stops{std::move(places)};
    if (std::ranges::any_of(stops.places, [](const Place& place) { return place.lonLat.has_value(); })) {
        stops.found = inputs.plans().roadFinder().locate(stops.places);
    } else {
        for (const Place& place : stops.places)
            stops.found.push_back({{place.vertex}});
    }
    for (std::size_t index = 0; index < stops.found.size(); ++index) {
        const QString letter = letterOfStop(index, stops.found.size());
        stops.names.push_back(
            placeTitle(inputs.network(), inputs.edited->open->graph, stops.found[index].stop));
        stops.notes << noteOn(stops.found[index],
                              letter.front().isDigit() ? Tr::tr("via point %1").arg(letter) : letter, inputs);
    }
    stops.notes.removeAll(QString());
    return stops;
}

} // namespace wayfront
