#include "road_tags.h"

#include "maps/text/words.h"

namespace wayfront {
namespace {

constexpr double kmPerMile = 1.609344;
constexpr double walkingKmh = 6;
constexpr double unlimitedKmh = 130;

/// A limit named by its kind, as in "RO:urban" or "DE:zone:30".
std::optional<double> zoneSpeed(std::string_view country, std::string_view zone, RoadClass roadClass)
{
    const bool british = country == "gb" || country == "uk";
    if (zone.starts_with("zone")) {
        const std::optional<double> limit = parseReal(zone.substr(4));
        return limit && british ? *limit * kmPerMile : limit;
    }
    if (british && (zone == "nslsingle" || zone == "rural"))
        return 60 * kmPerMile;
    if (british && (zone == "nsldual" || zone == "motorway"))
        return 70 * kmPerMile;
    if (zone == "urban" || zone == "nslrestricted")
        return country == "ru" || country == "by" ? 60 : 50;
    if (zone == "rural")
        return country == "de" || country == "at" ? 100 : 90;
    if (zone == "motorway")
        return country == "ru" ? 110 : 120;
    if (zone == "trunk")
        return 100;
    if (zone == "livingstreet" || zone == "walk")
        return country == "ru" ? 20 : defaultKmh(RoadClass::livingStreet);
    return zone == "bicycleroad" ? std::optional(defaultKmh(roadClass)) : std::nullopt;
}

std::optional<double> singleSpeed(std::string_view value, RoadClass roadClass)
{
    const std::size_t digits = std::min(value.find_first_not_of("0123456789."), value.size());
    const std::string word = folded(value.substr(digits));
    if (const std::optional<double> number = parseReal(value.substr(0, digits))) {
        if (digits == value.size() || word == "kmh" || word == "kph" || word == "kmph")
            return number;
        if (word == "knots")
            return *number * 1.852;
        return word == "mph" ? std::optional(*number * kmPerMile) : std::nullopt;
    }
    if (word == "walk")
        return walkingKmh;
    if (word == "none" && (roadClass == RoadClass::motorway || roadClass == RoadClass::trunk))
        return unlimitedKmh;
    if (word == "none" || word == "signals" || word == "variable")
        return defaultKmh(roadClass);
    const std::size_t colon = value.find(':');
    if (colon == std::string_view::npos)
        return std::nullopt;
    return zoneSpeed(folded(value.substr(0, colon)), folded(value.substr(colon + 1)), roadClass);
}

bool carsMayEnter(const TagLookup& tag)
{
    for (const char* key : {"motorcar", "motor_vehicle", "vehicle", "access"}) {
        if (const std::string value = folded(tag(key)); !value.empty())
            return value != "no" && value != "private";
    }
    return true;
}

Travel travelOf(const TagLookup& tag, RoadClass roadClass, Warnings& warnings)
{
    const std::string_view value = trimmed(tag("oneway"));
    const std::string word = folded(value);
    if (value == "-1" || word == "reverse")
        return Travel::backward;
    if (word == "yes" || word == "true" || word == "1")
        return Travel::forward;
    if (word == "no" || word == "false" || word == "0" || word == "alternating")
        return Travel::bothWays;
    if (!value.empty())
        warnings.count(Tr::tr("Ways whose oneway tag was not understood, and so ignored"), excerpt(value));
    const std::string_view junction = tag("junction");
    const bool implied =
        roadClass == RoadClass::motorway || junction == "roundabout" || junction == "circular";
    return implied ? Travel::forward : Travel::bothWays;
}

std::array<std::uint8_t, 2> lanesOf(const TagLookup& tag, Travel travel)
{
    const auto count = [&](const char* key) {
        return std::clamp<std::int64_t>(parseInteger(trimmed(tag(key))).value_or(0), 0, 20);
    };
    const std::int64_t all = count("lanes");
    const auto inDirection = [&](const char* own, const char* other) {
        const std::int64_t rest = travel != Travel::bothWays ? all
                                  : count(other) > 0         ? all - count(other)
                                                             : all / 2;
        return static_cast<std::uint8_t>(count(own) > 0 ? count(own) : std::max<std::int64_t>(rest, 0));
    };
    return {inDirection("lanes:forward", "lanes:backward"), inDirection("lanes:backward", "lanes:forward")};
}

} // namespace

double defaultKmh(RoadClass roadClass)
{
    constexpr std::array<double, roadClassNames.size()> byClass{110, 60, 90, 50, 60, 45, 50, 40,
                                                                40,  35, 35, 30, 10, 30, 15, 30};
    return byClass[static_cast<std::size_t>(roadClass)];
}

std::optional<double> parseMaxSpeed(std::string_view value, RoadClass roadClass)
{
    std::optional<double> lowest;
    for (const std::string_view part : splitWords(value, ";|")) {
        const std::optional<double> kmh = singleSpeed(part, roadClass);
        if (kmh && *kmh >= 1 && *kmh <= 300)
            lowest = std::min(*kmh, lowest.value_or(*kmh));
    }
    return lowest;
}

std::optional<CarRoad> carRoadFrom(const TagLookup& tag, bool serviceRoads, Warnings& warnings)
{
    const std::optional<RoadClass> roadClass = roadClassNamed(tag("highway"));
    if (!roadClass || (roadClass == RoadClass::service && !serviceRoads) || tag("area") == "yes" ||
        !carsMayEnter(tag))
        return std::nullopt;
    if (tag("oneway") == "reversible") {
        warnings.count(Tr::tr("Reversible ways left out"));
        return std::nullopt;
    }

    const auto speed = [&](const char* key, double otherwise) {
        const std::string_view value = tag(key);
        const std::optional<double> kmh = parseMaxSpeed(value, *roadClass);
        if (!kmh && !value.empty())
            warnings.count(
                Tr::tr("Speed limits not understood, replaced by the default for the road's class"),
                excerpt(value));
        return kmh.value_or(otherwise);
    };
    const double kmh = speed("maxspeed", defaultKmh(*roadClass));
    const Travel travel = travelOf(tag, *roadClass, warnings);
    return CarRoad{.roadClass = *roadClass,
                   .travel = travel,
                   .forwardKmh = speed("maxspeed:forward", kmh),
                   .backwardKmh = speed("maxspeed:backward", kmh),
                   .name = tag("name").empty() ? toQString(tag("ref")).replace(';', " / ").toStdString()
                                               : std::string(tag("name")),
                   .lanes = lanesOf(tag, travel)};
}

} // namespace wayfront
