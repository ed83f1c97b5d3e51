#include "scenery_tags.h"

#include "maps/text/words.h"

namespace wayfront {
namespace {

bool isSet(std::string_view value)
{
    return !value.empty() && value != "no";
}

std::optional<Ground> groundOf(const TagLookup& tag)
{
    if (isSet(tag("building")))
        return tag("location") == "underground" ? std::nullopt : std::optional(Ground::building);
    const std::string_view use = tag("landuse");
    const std::string_view natural = tag("natural");
    if (natural == "water" || isOneOf(tag("waterway"), {"riverbank", "dock"}) ||
        isOneOf(use, {"reservoir", "basin"}))
        return Ground::water;
    if (natural == "wood" || use == "forest")
        return Ground::wood;
    if (isOneOf(tag("leisure"), {"park", "garden", "golf_course", "pitch"}) ||
        isOneOf(natural, {"grassland", "scrub", "heath"}) ||
        isOneOf(use, {"grass", "recreation_ground", "cemetery", "village_green", "allotments"}))
        return Ground::green;
    if (isOneOf(use, {"commercial", "retail", "industrial", "railway", "port"}))
        return Ground::business;
    if (isOneOf(use, {"farmland", "farmyard", "meadow", "orchard", "vineyard"}))
        return Ground::farmland;
    return use == "residential" ? std::optional(Ground::housing) : std::nullopt;
}

std::optional<LineKind> lineKindOf(const TagLookup& tag)
{
    if (tag("natural") == "coastline")
        return LineKind::shore;
    if (isSet(tag("tunnel")))
        return std::nullopt;
    // Pavements, crossings and driveways would only blur the streets that they belong to.
    if (const std::string_view way = tag("highway");
        !way.empty() && !isSet(tag("area")) && !isSet(tag("indoor"))) {
        if (way == "pedestrian" || (way == "service" && !tag("name").empty()))
            return LineKind::lane;
        if (way == "service" && !isOneOf(tag("service"), {"driveway", "parking_aisle"}))
            return LineKind::path;
        if (isOneOf(way, {"footway", "path", "cycleway", "bridleway", "track", "steps"}) &&
            !isOneOf(tag("footway"), {"sidewalk", "crossing"}))
            return LineKind::path;
    }
    if (isOneOf(tag("waterway"), {"river", "canal", "stream"}))
        return tag("waterway") == "stream" ? LineKind::stream : LineKind::river;
    if (!isOneOf(tag("railway"), {"rail", "light_rail", "narrow_gauge"}))
        return std::nullopt;
    return isSet(tag("bridge")) ? LineKind::railwayBridge : LineKind::railway;
}

std::optional<NameKind> nameKindOf(const TagLookup& tag, const SceneryKind& kind)
{
    if (kind.line == LineKind::lane)
        return NameKind::lane;
    if (isOneOf(tag("railway"), {"station", "halt"}))
        return NameKind::station;
    const std::string_view place = tag("place");
    if (isOneOf(place, {"city", "town"}))
        return place == "city" ? NameKind::city : NameKind::town;
    if (isOneOf(place, {"borough", "suburb", "village"}))
        return NameKind::district;
    if (isOneOf(place, {"quarter", "neighbourhood", "hamlet"}))
        return NameKind::neighbourhood;
    if (kind.line == LineKind::river || isOneOf(tag("natural"), {"bay", "strait"}) ||
        isOneOf(place, {"sea", "ocean"}) || (kind.ground == Ground::water && tag("amenity") != "fountain"))
        return NameKind::water;
    return kind.ground == Ground::wood || tag("leisure") == "park" ? std::optional(NameKind::park)
                                                                   : std::nullopt;
}

} // namespace

SceneryKind sceneryKindOf(const TagLookup& tag)
{
    SceneryKind kind{groundOf(tag), lineKindOf(tag)};
    if (!tag("name").empty() && kind.ground != Ground::building)
        kind.name = nameKindOf(tag, kind);
    return kind;
}

} // namespace wayfront
