#include "map_builder.h"

#include "core/graph/local_roads.h"
#include "maps/geo/earth.h"

namespace wayfront {

namespace {

/// Adds the text if it is new.
std::uint32_t indexOf(const std::string& text, std::unordered_map<std::string, std::uint32_t>& known,
                      std::vector<std::string>& texts)
{
    const auto [entry, added] = known.try_emplace(text, static_cast<std::uint32_t>(texts.size()));
    if (added)
        texts.push_back(text);
    return entry->second;
}

} // namespace

MapBuilder::MapBuilder(const ReadOptions& options)
    : profile_(options.profileRules()), side_(options.drivingSide),
      network_{.geographic = true,
               .attributes = {{std::string(timeAttribute)}, {std::string(lengthAttribute)}},
               .costAttribute = std::string(timeAttribute)}
{
}

void MapBuilder::reserve(std::size_t vertices, std::size_t roads, std::size_t points)
{
    network_.labels.reserve(vertices);
    network_.positions.reserve(vertices);
    network_.roads.reserve(roads);
    network_.roadLabels.reserve(roads);
    network_.shapes.reserve(roads, points);
    for (auto* values : {&times().forward, &times().backward, &lengths().forward})
        values->reserve(roads);
}

VertexId MapBuilder::addVertex(std::string label, Point lonLat)
{
    network_.positions.push_back(lonLat);
    return network_.labels.add(std::move(label));
}

RoadId MapBuilder::addRoad(VertexId from, VertexId to, std::span<Point> shape, std::string label,
                           const WayRules& way, std::span<const NodeRules* const> nodes)
{
    const bool flipped = !way.sides[0].open;
    const std::array sides{&way.sides[flipped], &way.sides[!flipped]};
    const RoadId road =
        network_.roads.add({flipped ? to : from,
                            flipped ? from : to,
                            !way.twoWay(),
                            way.roadClass,
                            indexOf(way.name, names_, network_.names),
                            {sides[0]->lanes, sides[1]->lanes},
                            way.number.empty() ? 0 : indexOf(way.number, numbers_, network_.roadNumbers),
                            way.bridge,
                            way.roundabout,
                            way.level});
    const double metres = metresAlong(shape);
    for (std::size_t point = 0; point < nodes.size(); ++point) {
        if (!nodes[point])
            continue;
        const double along = metresAlong(shape.first(point + 1)) / std::max(metres, 1e-9);
        const auto share =
            static_cast<float>(point == 0                  ? 0
                               : point + 1 == nodes.size() ? 1
                                                           : std::clamp(along, 1e-4, 1 - 1e-4));
        nodes_.push_back({road, flipped ? 1 - share : share, flipped, nodes[point]});
    }
    for (const bool reversed : {false, true}) {
        const WayRules::Side& side = *sides[reversed];
        if (side.open && side.localOnly)
            network_.rules.localOnly.push_back({road, reversed});
        if (side.open && !side.shut.isNever())
            network_.rules.shut[{road, reversed}] = side.shut;
    }

    if (flipped)
        std::ranges::reverse(shape);
    network_.roadLabels.push_back(std::move(label));
    network_.shapes.add(shape);
    lengths().forward.push_back(metres);
    times().forward.push_back(metres * 3.6 / sides[0]->kmh);
    times().backward.push_back(metres * 3.6 / sides[1]->kmh);
    return road;
}

void MapBuilder::addClosedRoad(std::span<const Point> shape, std::string id, const WayRules& way)
{
    network_.closedRoads.entries.push_back({std::move(id), way.name, way.closedBy});
    network_.closedRoads.shapes.add(shape);
}

void MapBuilder::noteJunctionsWithNoRoad()
{
    IdVector<VertexId, bool> joined(network_.vertexCount());
    for (const Road& road : network_.roads)
        joined[road.from] = joined[road.to] = true;
    for (const VertexId vertex : joined.ids()) {
        if (!joined[vertex])
            network_.closedRoads.junctions.push_back(vertex);
    }
}

Network MapBuilder::finish()
{
    applyNodes(network_, nodes_, profile_);
    StreetRules& rules = network_.rules;
    std::ranges::sort(rules.localOnly);
    rules.localOnly.erase(std::unique(rules.localOnly.begin(), rules.localOnly.end()), rules.localOnly.end());
    rules.localOnly = withRoadsBehindLocalOnes(network_);
    const bool keepLeft = side_ == DrivingSide::detect
                              ? drivingSide_.keepsLeft(Box::around(network_.positions).centre())
                              : side_ == DrivingSide::left;
    rules.turnTimes = {profile_.timing(Timing::turn), profile_.timing(Timing::turnAcross),
                       profile_.timing(Timing::turnRound), keepLeft, profile_.timing(Timing::ferryWait)};
    network_.traveller = {keywordOf(profile_.profile),
                          profile_.motorised,
                          profile_.vehicle,
                          profile_.shareOfLimit(),
                          profile_.timing(profile_.vehicle ? Timing::kmh : Timing::walkingKmh),
                          profile_.profile != Profile::basic,
                          true};
    return std::move(network_);
}

void shareDuration(WayRules& way, double metres)
{
    if (way.seconds > 0 && metres > 0)
        way.sides[0].kmh = way.sides[1].kmh = metres * 3.6 / way.seconds;
}

} // namespace wayfront
