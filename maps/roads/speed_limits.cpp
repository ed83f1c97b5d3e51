#include "speed_limits.h"

#include "maps/text/words.h"

namespace wayfront {
namespace {

constexpr double kmPerMile = 1.609344;
constexpr double walkingPaceKmh = 6;
constexpr double unlimitedKmh = 130;

/// The limits for cars where no sign says otherwise, in km/h.
struct CountryLimits {
    std::string_view country;
    double urban;
    double rural;
    /// Expressways and other roads for motor vehicles only.
    double trunk;
    double motorway;
};

/// A region comes before its country. The last row is for all others.
constexpr CountryLimits countryLimits[]{
    {"at", 50, 100, 100, 130},
    {"bebru", 30, 70, 120, 120},
    {"bevlg", 50, 70, 120, 120},
    {"be", 50, 90, 120, 120},
    {"bg", 50, 90, 120, 140},
    {"by", 60, 90, 100, 110},
    {"ch", 50, 80, 100, 120},
    {"cz", 50, 90, 110, 130},
    {"de", 50, 100, 100, unlimitedKmh},
    {"dk", 50, 80, 80, 130},
    {"ee", 50, 90, 90, 110},
    {"es", 50, 90, 90, 120},
    {"fi", 50, 80, 100, 120},
    {"fr", 50, 80, 110, 130},
    {"gb", 30 * kmPerMile, 60 * kmPerMile, 70 * kmPerMile, 70 * kmPerMile},
    {"gr", 50, 90, 110, 130},
    {"hr", 50, 90, 110, 130},
    {"hu", 50, 90, 110, 130},
    {"it", 50, 90, 110, 130},
    {"lt", 50, 90, 120, 130},
    {"lu", 50, 90, 90, 130},
    {"nl", 50, 80, 100, 130},
    {"no", 50, 80, 80, 110},
    {"pl", 50, 90, 120, 140},
    {"pt", 50, 90, 100, 120},
    {"ro", 50, 90, 100, 130},
    {"rs", 50, 80, 100, 130},
    {"ru", 60, 90, 100, 110},
    {"se", 50, 70, 90, 110},
    {"si", 50, 90, 110, 130},
    {"sk", 50, 90, 90, 130},
    {"ua", 50, 90, 110, 130},
    {"za", 60, 100, 120, 120},
    {"", 50, 90, 100, 120}};

/// A limit named by its kind, as in "RO:urban", "BE-BRU:urban" or "DE:zone:30".
std::optional<double> zoneSpeed(std::string_view region, std::string_view zone)
{
    const std::string country = folded(region) == "uk" ? "gb" : folded(region.substr(0, region.find('-')));
    const CountryLimits& limits = *std::ranges::find_if(countryLimits, [&](const CountryLimits& row) {
        return row.country == folded(region) || row.country == country || row.country.empty();
    });
    if (const std::optional<double> limit = parseReal(zone.starts_with("zone") ? zone.substr(4) : zone))
        return country == "gb" ? *limit * kmPerMile : *limit;
    if (zone == "urban" || zone == "nslrestricted")
        return limits.urban;
    if (zone == "rural" || zone == "nslsingle")
        return limits.rural;
    if (zone == "trunk" || zone == "nsldual" || zone == "expressway" || zone == "motorroad")
        return limits.trunk;
    if (zone == "motorway")
        return limits.motorway;
    if (zone == "livingstreet" || zone == "walk")
        return country == "ru" ? 20 : defaultKmh(RoadClass::livingStreet);
    return zone == "bicycleroad" || zone == "cyclestreet" ? std::optional(30.0) : std::nullopt;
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
        return walkingPaceKmh;
    if (word == "none" && (roadClass == RoadClass::motorway || roadClass == RoadClass::trunk))
        return unlimitedKmh;
    if (word == "none" || word == "signals" || word == "variable")
        return defaultKmh(roadClass);
    const std::size_t colon = value.find(':');
    if (colon == std::string_view::npos)
        return std::nullopt;
    return zoneSpeed(value.substr(0, colon), folded(value.substr(colon + 1)));
}

} // namespace

double defaultKmh(RoadClass roadClass)
{
    constexpr std::array<double, roadClassNames.size()> byClass{
        110, 60, 90, 50, 60, 45, 50, 40, 40, 35, 35, 30, 10, 30, 15, 40, 15, 15, 10, 10, 10, 5, 10, 30};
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

std::array<double, 2> speedLimitsOf(const TagLookup& tag, RoadClass roadClass, Warnings& warnings)
{
    const auto signedLimit = [&](const char* key) {
        const std::string_view value = tag(key);
        const std::optional<double> kmh = parseMaxSpeed(value, roadClass);
        if (!kmh && !value.empty())
            warnings.count(
                Tr::tr("Speed limits not understood, replaced by the default for the road's class"),
                excerpt(value));
        return kmh;
    };
    std::optional<double> kmh = signedLimit("maxspeed");
    // These keys also hold words such as "sign" or "survey", which imply nothing.
    for (const char* key : {"maxspeed:type", "source:maxspeed", "zone:maxspeed", "zone:traffic"}) {
        if (const std::string_view value = kmh ? "" : tag(key); value.find(':') != std::string_view::npos)
            kmh = parseMaxSpeed(value, roadClass);
    }
    const double both = kmh.value_or(defaultKmh(roadClass));
    return {signedLimit("maxspeed:forward").value_or(both), signedLimit("maxspeed:backward").value_or(both)};
}

} // namespace wayfront
