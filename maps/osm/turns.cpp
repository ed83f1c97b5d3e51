#include "turns.h"

#include "maps/roads/conditions.h"
#include "maps/text/words.h"

#include <set>
#include <unordered_map>

namespace wayfront {
namespace {

using Course = std::vector<Carriageway>;

/// Finds the carriageways that the members of restrictions stand for.
class RestrictionMatcher {
public:
    RestrictionMatcher(std::span<const Restriction> restrictions, const Network& network) : network_(network)
    {
        for (const Restriction& restriction : restrictions) {
            for (const auto* ways : {&restriction.from, &restriction.viaWays, &restriction.to}) {
                for (const OsmId way : *ways)
                    roadsOfWay_[way];
            }
        }
        IdVector<VertexId, bool> needed(network.vertexCount());
        for (const RoadId road : network.roads.ids()) {
            if (const auto found = roadsOfWay_.find(wayOf(road)); found != roadsOfWay_.end()) {
                found->second.push_back(road);
                needed[network.roads[road].from] = needed[network.roads[road].to] = true;
            }
        }
        for (const RoadId id : network.roads.ids()) {
            const Road& road = network.roads[id];
            if (needed[road.from])
                exits_[road.from].push_back({id, false});
            if (needed[road.to] && !road.oneWay)
                exits_[road.to].push_back({id, true});
        }
    }

    /// From the last piece of a `from` way to the first of a `to` way. None if it is unclear what is meant.
    std::vector<Course> coursesOf(const Restriction& restriction) const
    {
        std::vector<Course> courses;
        for (const OsmId from : restriction.from) {
            for (const OsmId to : restriction.to) {
                std::vector<Course> found;
                for (const Carriageway entry : carriagewaysOf(from)) {
                    if (!restriction.viaWays.empty())
                        follow({entry}, {restriction.viaWays.begin(), restriction.viaWays.end()}, to, found);
                    else if (network_.labels[network_.headOf(entry)] == std::to_string(restriction.via))
                        follow({entry}, {}, to, found);
                }
                if (found.size() > 1)
                    return {};
                courses.insert(courses.end(), found.begin(), found.end());
            }
        }
        return courses;
    }

    const Course& exitsAfter(Carriageway way) const
    {
        static const Course none;
        const auto found = exits_.find(network_.headOf(way));
        return found == exits_.end() ? none : found->second;
    }

private:
    OsmId wayOf(RoadId road) const { return parseInteger(network_.wayOf(road)).value_or(0); }

    Course carriagewaysOf(OsmId way) const
    {
        Course ways;
        for (const RoadId road : roadsOfWay_.at(way)) {
            ways.push_back({road, false});
            if (!network_.roads[road].oneWay)
                ways.push_back({road, true});
        }
        return ways;
    }

    /// Extends a course over each of the `waiting` ways, in whatever order they join, and then into `to`.
    void follow(const Course& course, const std::set<OsmId>& waiting, OsmId to,
                std::vector<Course>& found) const
    {
        constexpr std::size_t longestCourse = 200;
        for (const Carriageway exit : exitsAfter(course.back())) {
            const OsmId way = wayOf(exit.road);
            const bool goesOn = course.size() > 1 && way == wayOf(course.back().road);
            const bool ends = waiting.empty() && way == to;
            if ((!ends && !goesOn && !waiting.contains(way)) || found.size() > 1 ||
                course.size() > longestCourse ||
                (!ends && std::ranges::count(course, exit.road, &Carriageway::road) > 0))
                continue;
            Course longer = course;
            longer.push_back(exit);
            std::set<OsmId> rest = waiting;
            rest.erase(way);
            if (ends)
                found.push_back(std::move(longer));
            else if (++steps_ < mostSteps)
                follow(longer, rest, to, found);
        }
    }

    /// Keeps a file of ways that cross themselves again and again from taking for ever.
    static constexpr std::size_t mostSteps = 5'000'000;

    const Network& network_;
    std::unordered_map<OsmId, std::vector<RoadId>> roadsOfWay_;
    std::unordered_map<VertexId, Course> exits_;
    mutable std::size_t steps_ = 0;
};

Turn turnAlong(std::span<const Carriageway> course, Carriageway last, const Schedule& banned)
{
    return {course.front(), last, {course.begin() + 1, course.end()}, banned};
}

/// Bans every way of leaving the courses before their ends.
void banDepartures(const RestrictionMatcher& matcher, const std::vector<Course>& courses,
                   const Schedule& banned, std::vector<Turn>& turns)
{
    std::set<Course> allowed;
    for (Course course : courses) {
        for (; course.size() > 1; course.pop_back())
            allowed.insert(course);
    }
    for (Course course : courses) {
        for (; course.size() > 1; course.pop_back()) {
            const std::span before = std::span(course).first(course.size() - 1);
            for (const Carriageway exit : matcher.exitsAfter(before.back())) {
                course.back() = exit;
                if (allowed.insert(course).second)
                    turns.push_back(turnAlong(before, exit, banned));
            }
        }
    }
}

} // namespace

std::optional<Restriction> restrictionFrom(const TagLookup& tag, const ProfileRules& rules,
                                           Warnings& warnings)
{
    const auto isOurs = [&rules](std::string_view mode) { return std::ranges::count(rules.modes, mode) > 0; };
    const auto type = splitWords(tag("type"), ":");
    if (!rules.vehicle || (type.size() > 1 && !isOurs(type[1])) ||
        std::ranges::any_of(splitWords(tag("except"), ";,"), isOurs))
        return std::nullopt;

    // From the most general key to the most specific, which wins.
    std::string_view usual;
    std::vector<Condition> conditions;
    for (const std::string_view mode : Words(rules.modes.rbegin(), rules.modes.rend())) {
        const std::string key = mode == "access" ? "restriction" : "restriction:" + std::string(mode);
        if (!tag(key).empty()) {
            usual = trimmed(tag(key));
            conditions.clear();
        }
        std::ranges::move(parseConditions(tag(key + ":conditional"), warnings),
                          std::back_inserter(conditions));
    }
    // Before there were conditional tags, the hours had keys of their own.
    if (!tag("hour_on").empty() && !tag("hour_off").empty() && conditions.empty()) {
        const auto clock = [&](const char* key) {
            return std::string(tag(key)) + (tag(key).find(':') == std::string_view::npos ? ":00" : "");
        };
        if (auto hours = parseOpeningHours(clock("hour_on") + '-' + clock("hour_off")))
            conditions.push_back({std::string(std::exchange(usual, {})), std::move(*hours)});
    }

    const auto whenItIs = [&](std::string_view prefix) {
        return scheduleOf(conditions, [&](std::optional<int> seconds) {
            const std::string_view now = valueAt(conditions, seconds);
            const std::string_view rule = now.empty() ? usual : now;
            return rule.starts_with(prefix) && !rule.ends_with("_on_red");
        });
    };
    Restriction restriction{.bansItsTurn = whenItIs("no_"), .bansOthers = whenItIs("only_")};
    if (!restriction.bansItsTurn.isNever() || !restriction.bansOthers.isNever())
        return restriction;
    if (!usual.empty() && usual != "none" && !usual.ends_with("_on_red"))
        warnings.count(Tr::tr("Turn restrictions not applied, as their kind is not understood"),
                       excerpt(usual));
    return std::nullopt;
}

void applyRestrictions(std::span<const Restriction> restrictions, Network& network, Warnings& warnings)
{
    if (restrictions.empty())
        return;
    StreetRules& rules = network.rules;
    const RestrictionMatcher matcher(restrictions, network);
    for (const Restriction& restriction : restrictions) {
        const std::vector<Course> courses = matcher.coursesOf(restriction);
        if (courses.empty())
            warnings.count(
                Tr::tr("Turn restrictions not applied, as they name no clear turn between the roads in use"),
                Tr::tr("relation %1").arg(restriction.id));
        for (const Course& course : courses) {
            if (!restriction.bansItsTurn.isNever())
                rules.bannedTurns.push_back(turnAlong(std::span(course).first(course.size() - 1),
                                                      course.back(), restriction.bansItsTurn));
            if (!restriction.bansOthers.isNever() && course.size() == 2 && course[0].road == course[1].road)
                rules.turningPlaces.push_back(network.headOf(course[0]));
        }
        if (!restriction.bansOthers.isNever())
            banDepartures(matcher, courses, restriction.bansOthers, rules.bannedTurns);
    }
    std::ranges::sort(rules.turningPlaces);
}

} // namespace wayfront
