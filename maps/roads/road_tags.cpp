#include "road_tags.h"

#include "maps/roads/access.h"
#include "maps/roads/speed_limits.h"
#include "maps/text/words.h"

#include <QRegularExpression>

namespace wayfront {
namespace {

/// Forward, then backward.
using OpenSides = std::array<bool, 2>;

std::optional<OpenSides> sidesMeant(std::string_view value)
{
    const std::string word = folded(value);
    if (trimmed(value) == "-1" || word == "reverse")
        return OpenSides{false, true};
    if (word == "yes" || word == "true" || word == "1")
        return OpenSides{true, false};
    if (word == "no" || word == "false" || word == "0" || word == "alternating")
        return OpenSides{true, true};
    return word == "reversible" ? std::optional(OpenSides{}) : std::nullopt;
}

/// What the one-way tags of a way say to one traveller.
class OneWayTags {
public:
    OneWayTags(const TagLookup& tag, RoadClass roadClass, const ProfileRules& rules, Warnings& warnings)
    {
        for (const std::string_view mode : rules.modes) {
            if (mode == "access" && !rules.vehicle)
                continue;
            const std::string key = mode == "access" ? "oneway" : "oneway:" + std::string(mode);
            const std::string_view value = tag(key);
            if (!value.empty() && !sidesMeant(value))
                warnings.count(Tr::tr("Ways whose oneway tag was not understood, and so ignored"),
                               excerpt(value));
            std::optional<OpenSides> sides = sidesMeant(value);
            if (!sides && hasContraflow(tag, mode))
                sides = {true, true};
            const std::string_view conditional = tag(key + ":conditional");
            if (sides || !conditional.empty())
                entries_.emplace_back(sides, parseConditions(conditional, warnings));
        }
        const std::string_view junction = tag("junction");
        implied_[1] = !rules.vehicle || (roadClass != RoadClass::motorway && junction != "roundabout" &&
                                         junction != "circular");
    }

    OpenSides at(std::optional<int> seconds) const
    {
        for (const auto& [usual, conditions] : entries_) {
            if (const std::optional<OpenSides> now = sidesMeant(valueAt(conditions, seconds)); now || usual)
                return now ? *now : *usual;
        }
        return implied_;
    }

    void addConditionsTo(std::vector<Condition>& all) const
    {
        for (const auto& [usual, conditions] : entries_)
            all.insert(all.end(), conditions.begin(), conditions.end());
    }

private:
    static bool hasContraflow(const TagLookup& tag, std::string_view mode)
    {
        if (mode != "bicycle" && mode != "bus")
            return false;
        const std::string lane = mode == "bus" ? "busway" : "cycleway";
        return std::ranges::any_of(std::array{"", ":left", ":right", ":both"}, [&](const char* side) {
            const std::string_view own = tag(lane + side + ":oneway");
            return tag(lane + side).starts_with("opposite") || own == "-1" || own == "no";
        });
    }

    std::vector<std::pair<std::optional<OpenSides>, std::vector<Condition>>> entries_;
    OpenSides implied_{true, true};
};

std::array<std::uint8_t, 2> lanesOf(const TagLookup& tag, bool oneWay)
{
    const auto count = [&](const char* key) {
        return std::clamp<std::int64_t>(parseInteger(trimmed(tag(key))).value_or(0), 0, 20);
    };
    const std::int64_t all = count("lanes");
    const auto inDirection = [&](const char* own, const char* other) {
        const std::int64_t rest = oneWay ? all : count(other) > 0 ? all - count(other) : all / 2;
        return static_cast<std::uint8_t>(count(own) > 0 ? count(own) : std::max<std::int64_t>(rest, 0));
    };
    return {inDirection("lanes:forward", "lanes:backward"), inDirection("lanes:backward", "lanes:forward")};
}

/// From "MM", "HH:MM", "HH:MM:SS" or ISO 8601's "PT1H20M".
std::optional<double> parseDuration(std::string_view text)
{
    static const QRegularExpression form(
        R"(^(?:(?<m>\d+(?:\.\d+)?)|(?<ch>\d+):(?<cm>\d\d?)(?::(?<cs>\d\d))?|P(?:(?<d>\d+)D)?T?(?:(?<ih>\d+)H)?(?:(?<im>\d+)M)?(?:(?<is>\d+)S)?)$)");
    const auto match = form.match(toQString(trimmed(text)));
    double seconds = 0;
    for (const auto& [name, unit] : {std::pair("m", 60),
                                     {"ch", 3600},
                                     {"cm", 60},
                                     {"cs", 1},
                                     {"d", secondsPerDay},
                                     {"ih", 3600},
                                     {"im", 60},
                                     {"is", 1}})
        seconds += match.captured(name).toDouble() * unit;
    return seconds > 0 && seconds <= 30 * secondsPerDay ? std::optional(seconds) : std::nullopt;
}

class WayReader {
public:
    WayReader(const TagLookup& tag, RoadClass roadClass, const TagReading& reading, Warnings& warnings)
        : tag_(tag), reading_(reading), rules_(reading.rules), warnings_(warnings), way_{roadClass}
    {
    }

    WayRules read()
    {
        const auto among = [this](const std::vector<RoadClass>& classes) {
            return std::ranges::count(classes, way_.roadClass) > 0;
        };
        usual_ = among(rules_.classes) || (way_.roadClass == RoadClass::service && reading_.serviceRoads);
        // A road for motor vehicles only is a motorway in all but name.
        motorRoad_ = !rules_.motorised && tag_("motorroad") == "yes";
        if (!usual_ && !among(rules_.classesIfTagged)) {
            way_.sides[0].open = way_.sides[1].open = false;
        } else {
            const OneWayTags oneWay(tag_, way_.roadClass, rules_, warnings_);
            readSide(0, oneWay);
            readSide(1, oneWay);
        }
        if (!way_.open() && rules_.vehicle && !rules_.motorised)
            allowPushing();
        if (way_.open() || !way_.closedBy.empty())
            way_.name = nameOfWay(tag_);
        if (way_.open())
            readSpeeds();
        return std::move(way_);
    }

private:
    Access accessBy(const std::optional<AccessTags::Verdict>& verdict) const
    {
        if (usual_ && !motorRoad_)
            return verdict ? verdict->access : Access::open;
        if (!verdict)
            return Access::closed;
        // On a way that is meant for others, only a tag that names this traveller will do.
        const bool general =
            verdict->mode == "access" || (way_.roadClass != RoadClass::ferry && rules_.motorised &&
                                          std::ranges::count(rules_.ownValues, verdict->mode) == 0);
        return general && std::ranges::count(rules_.ownValues, verdict->value) == 0 ? Access::closed
                                                                                    : verdict->access;
    }

    void readSide(std::size_t index, const OneWayTags& oneWay)
    {
        // Each condition is told of once, and not for both sides.
        Warnings repeated;
        const AccessTags access(tag_, rules_, index == 0 ? ":forward" : ":backward",
                                index == 0 ? warnings_ : repeated);
        std::vector<Condition> conditions = access.conditions();
        oneWay.addConditionsTo(conditions);
        const std::optional<AccessTags::Verdict> verdict = access.at(std::nullopt);
        const Access usually = accessBy(verdict);

        WayRules::Side& side = way_.sides[index];
        side.localOnly = usually == Access::localOnly;
        side.shut = scheduleOf(conditions, [&](std::optional<int> seconds) {
            const Access now = seconds ? accessBy(access.at(seconds)) : usually;
            if (now == Access::localOnly && usually == Access::open && index == 0)
                warnings_.count(Tr::tr("Ways that are for local traffic at some hours only, taken as open"));
            side.localOnly = side.localOnly || (now == Access::localOnly && usually == Access::closed);
            return !oneWay.at(seconds)[index] ||
                   (seconds && usually != Access::dismount ? now == Access::closed : now >= Access::dismount);
        });
        side.open = !side.shut.isAlways();
        if (side.open || !usual_)
            return;
        if (usually == Access::closed)
            way_.closedBy = motorRoad_ ? "motorroad=yes" : verdict->tag();
        else if (oneWay.at(std::nullopt) == OpenSides{} && way_.closedBy.empty())
            way_.closedBy = "oneway=reversible";
        if (way_.closedBy == "oneway=reversible" && index == 0)
            warnings_.count(Tr::tr("Reversible ways left out"));
    }

    /// A cyclist may push wherever people walk, unless bicycles are banned there. Against a one-way street
    /// is left out, since few would plan on it and a route that did would look like a mistake.
    void allowPushing()
    {
        Warnings repeated;
        const auto verdict = AccessTags(tag_, rules_, {}, repeated).at(std::nullopt);
        if (verdict && verdict->mode == rules_.modes.front() && verdict->access == Access::closed)
            return;
        static const TagReading walking{rulesOf(Profile::walk)};
        const WayRules onFoot = WayReader(tag_, way_.roadClass, walking, repeated).read();
        pushed_ = onFoot.open();
        if (pushed_)
            way_.sides = onFoot.sides;
    }

    void readSpeeds()
    {
        std::array<double, 2> kmh{};
        if (way_.roadClass == RoadClass::ferry) {
            way_.seconds = parseDuration(tag_("duration")).value_or(0);
            kmh = speedLimitsOf(tag_, way_.roadClass, warnings_);
            if (way_.seconds == 0 && tag_("maxspeed").empty())
                warnings_.count(Tr::tr("Ferries with no duration, taken to sail at 10 km/h"),
                                way_.name.empty() ? QString() : excerpt(way_.name));
        } else if (rules_.motorised) {
            kmh = speedLimitsOf(tag_, way_.roadClass, warnings_);
            for (double& each : kmh)
                each *= reading_.speedsAreDriven && !tag_("maxspeed").empty() ? 1 : rules_.shareOfLimit();
        } else {
            const double walking = rules_.timing(Timing::walkingKmh);
            kmh.fill(way_.roadClass == RoadClass::steps ? walking / 2
                     : pushed_ || !rules_.vehicle       ? walking
                                                        : rules_.timing(Timing::kmh));
        }
        const auto lanes =
            lanesOf(tag_, sidesMeant(tag_("oneway")) != OpenSides{true, true} && !way_.twoWay());
        for (const std::size_t index : {0U, 1U}) {
            way_.sides[index].kmh = kmh[index];
            way_.sides[index].lanes = lanes[index];
        }
    }

    const TagLookup& tag_;
    const TagReading& reading_;
    const ProfileRules& rules_;
    Warnings& warnings_;
    WayRules way_;
    /// Whether the class is one that the traveller uses without a tag that says so.
    bool usual_ = false;
    bool motorRoad_ = false;
    bool pushed_ = false;
};

} // namespace

std::optional<RoadClass> classOfWay(const TagLookup& tag)
{
    const std::string_view highway = tag("highway");
    std::optional<RoadClass> roadClass = roadClassNamed(highway);
    if (highway == "platform" || highway == "corridor")
        roadClass = RoadClass::footway;
    else if (highway == "bridleway")
        roadClass = RoadClass::path;
    else if (highway == "bus_guideway")
        roadClass = RoadClass::busway;
    else if (!roadClass && tag("route") == "ferry")
        roadClass = RoadClass::ferry;
    // A square is crossed by way of its edge, which is no road for a vehicle.
    return roadClass && !isPath(*roadClass) && tag("area") == "yes" ? std::nullopt : roadClass;
}

std::string nameOfWay(const TagLookup& tag)
{
    const std::string_view name = tag("name");
    return name.empty() && !tag("ref").empty() ? toQString(tag("ref")).replace(';', " / ").toStdString()
                                               : std::string(name);
}

WayRules wayRulesFrom(const TagLookup& tag, RoadClass roadClass, const TagReading& reading,
                      Warnings& warnings)
{
    WayRules rules = WayReader(tag, roadClass, reading, warnings).read();
    rules.number = tag("ref");
    rules.roundabout = tag("junction") == "roundabout" || tag("junction") == "circular";
    // A ford or a causeway is the first to flood.
    constexpr std::array low{"", "no", "0", "false", "f", "lowwatercrossing"};
    rules.bridge = std::ranges::find(low, folded(tag("bridge"))) == low.end();
    // A passage through a building is at the level of the street.
    constexpr std::array open{"", "no", "0", "false", "f", "buildingpassage"};
    if (rules.bridge)
        rules.level =
            static_cast<std::int8_t>(std::clamp<std::int64_t>(parseInteger(tag("layer")).value_or(1), 1, 3));
    else if (std::ranges::find(open, folded(tag("tunnel"))) == open.end())
        rules.level = -1;
    return rules;
}

bool wasInFirstRelease(const TagLookup& tag, RoadClass roadClass, bool serviceRoads)
{
    if (!isForCars(roadClass) || (roadClass == RoadClass::service && !serviceRoads) ||
        tag("oneway") == "reversible")
        return false;
    for (const char* key : {"motorcar", "motor_vehicle", "vehicle", "access"}) {
        if (const std::string value = folded(tag(key)); !value.empty())
            return value != "no" && value != "private";
    }
    return true;
}

std::optional<RoadClass> classMeant(std::string_view cell)
{
    static const std::map<std::string, RoadClass, std::less<>> words = [] {
        using enum RoadClass;
        std::map<std::string, RoadClass, std::less<>> all{
            {"freeway", motorway},   {"interstate", motorway}, {"expressway", trunk},
            {"ramp", motorwayLink},  {"arterial", primary},    {"major", primary},
            {"collector", tertiary}, {"minor", unclassified},  {"local", residential},
            {"street", residential}, {"alley", service}};
        for (std::size_t index = 0; index < static_cast<std::size_t>(none); ++index)
            all[folded(roadClassNames[index])] = static_cast<RoadClass>(index);
        return all;
    }();
    const auto found = words.find(folded(cell));
    return found == words.end() ? std::nullopt : std::optional(found->second);
}

} // namespace wayfront
