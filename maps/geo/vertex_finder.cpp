#include "vertex_finder.h"

#include "maps/geo/earth.h"
#include "maps/geo/street_search.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

namespace wayfront {

VertexFinder::VertexFinder(const Network& network) : network_(network)
{
    byLabel_.reserve(network.vertexCount());
    for (const VertexId vertex : network.labels.ids())
        byLabel_.emplace(network.labels[vertex], vertex);
    for (const VertexId vertex : network.fileIds.ids())
        byLabel_.emplace(network.fileIds[vertex], vertex);
    for (const VertexId vertex : network.labels.ids()) {
        if (std::optional<std::string> composed = composedForm(network.labels[vertex]))
            byComposedLabel_.emplace(std::move(*composed), vertex);
    }
}

VertexId VertexFinder::byLabel(std::string_view label) const
{
    if (const auto entry = byLabel_.find(label); entry != byLabel_.end())
        return entry->second;
    if (const std::optional<std::string> composed = composedForm(label))
        return byLabel(*composed);
    const auto entry = byComposedLabel_.find(std::string(label));
    return entry == byComposedLabel_.end() ? noVertex : entry->second;
}

VertexId VertexFinder::find(std::string_view text, Warnings& warnings)
{
    const Place place = findPlace(text, warnings);
    return place.lonLat ? snap(*place.lonLat, warnings) : place.vertex;
}

Place VertexFinder::placeAt(Point lonLat, Warnings& warnings)
{
    checkOnMap(lonLat);
    return network_.traveller.stopsAnywhere ? Place(lonLat) : Place(snap(lonLat, warnings));
}

Place VertexFinder::findPlace(std::string_view text, Warnings& warnings)
{
    if (const VertexId vertex = byLabel(trimmed(text)); vertex != noVertex)
        return vertex;
    const auto parts = splitWords(text, ",");
    if (parts.size() == 2 && parseReal(parts[0]) && parseReal(parts[1]))
        return placeAt({*parseReal(parts[1]), *parseReal(parts[0])}, warnings);
    if (const VertexId vertex = network_.geographic ? junctionCalled(network_, toQString(text)) : noVertex;
        vertex != noVertex)
        return vertex;
    if (const QStringList close = network_.geographic ? namesLike(network_, toQString(text)) : QStringList();
        !close.isEmpty())
        throw Failure(Tr::tr("there is no street %1; did you mean %2?").arg(excerpt(text), close.join(", ")));
    const QString example = excerpt(network_.labels.front());
    throw Failure(
        network_.geographic
            ? Tr::tr("there is no junction %1; give a street, two streets joined by &, LAT,LON, or an id "
                     "such as %2")
                  .arg(excerpt(text), example)
            : Tr::tr("there is no vertex %1; labels in this graph look like %2").arg(excerpt(text), example));
}

QString latLonText(Point lonLat)
{
    return QStringLiteral("%1,%2").arg(lonLat.y, 0, 'g', 10).arg(lonLat.x, 0, 'g', 10);
}

void VertexFinder::checkOnMap(Point lonLat) const
{
    const QString place = latLonText(lonLat);
    if (!network_.geographic)
        throw Failure(
            Tr::tr("%1 is a latitude and longitude, but this graph is not a map; give a vertex's label")
                .arg(place));
    if (const bool onGlobe = std::abs(lonLat.y) <= 90 && std::abs(lonLat.x) <= 180; !onGlobe)
        throw Failure(Tr::tr("%1 is not a latitude and longitude").arg(place));
}

VertexId VertexFinder::snap(Point lonLat, Warnings& warnings)
{
    checkOnMap(lonLat);
    if (!byPlace_) {
        std::vector<Point> places;
        for (const VertexId vertex : network_.positions.ids()) {
            if (!network_.closedRoads.hasJunction(vertex) && !network_.rules.barriers.contains(vertex)) {
                indexed_.push_back(vertex);
                places.push_back(toMercator(network_.positions[vertex]));
            }
        }
        byPlace_.emplace(places);
    }
    const VertexId vertex = indexed_.empty() ? VertexId{} : indexed_[*byPlace_->nearest(toMercator(lonLat))];
    if (const double metres = metresBetween(lonLat, network_.positions[vertex]); metres > 1000)
        warnings.count(
            Tr::tr("Places over 1 km from any junction, snapped all the same (latitude comes first)"),
            Tr::tr("%1 is %2 km away").arg(latLonText(lonLat)).arg(std::lround(metres / 1000)));
    return vertex;
}

} // namespace wayfront
