#include "count_matching.h"

#include "maps/demand/modes.h"
#include "maps/geo/box_index.h"
#include "maps/geo/road_shapes.h"
#include "maps/geo/street_search.h"
#include "maps/text/words.h"

#include <QRegularExpression>

#include <set>

namespace wayfront {

namespace {

/// From a site to its road, and to one that has its name or number.
constexpr double farthestMetres = 22;
constexpr double farthestNamedMetres = 40;
constexpr double widestMedianMetres = 60;

/// As in "A58(M)" and "I-95". Empty for a name.
std::string roadNumberIn(std::string_view text)
{
    static const QRegularExpression number("^[a-z]{1,3}[0-9]{1,4}[a-z]?$");
    std::string key = folded(text);
    return toQString(key).contains(number) ? key : std::string();
}

BoxIndex indexOfLines(const Polylines& lines)
{
    std::vector<Box> boxes;
    boxes.reserve(lines.size());
    for (std::size_t line = 0; line < lines.size(); ++line)
        boxes.push_back(Box::around(lines[line]));
    return BoxIndex(boxes);
}

class CountMatcher {
public:
    explicit CountMatcher(const Network& network)
        : network_(network), roads_(indexOfLines(network.shapes)),
          closed_(indexOfLines(network.closedRoads.shapes))
    {
        for (const std::string& numbers : network.roadNumbers) {
            for (const std::string_view number : splitWords(numbers, ";"))
                numbers_.insert(folded(number));
        }
    }

    SiteMatch match(const CountSite& site) const
    {
        if (site.leftOut)
            return {Unmatched::byUser};
        const std::vector<Candidate> near = candidatesFor(site);
        std::vector<Candidate> close = near;
        std::erase_if(close, [](const Candidate& each) {
            // A site beyond the end of a road is on some other.
            const bool beside = each.foot.share > 0 && each.foot.share < 1;
            return each.foot.metresAway > (each.named && beside ? farthestNamedMetres : farthestMetres);
        });
        if (close.empty())
            return {isOnClosedRoad(site, farthestMetres + 10) ? Unmatched::roadClosed
                                                              : Unmatched::noRoadNear};
        const Candidate best = std::ranges::min(close, {}, &Candidate::cost);
        if (!site.movedTo && !best.named && isOnAnotherRoad(site, best))
            return {Unmatched::roadNotOnMap};
        if (!site.movedTo && !best.named && isOnClosedRoad(site, best.foot.metresAway))
            return {Unmatched::roadClosed};

        std::vector<std::pair<Carriageway, Point>> ways{{{best.road, false}, best.foot.heading}};
        if (!network_.roads[best.road].oneWay)
            ways.emplace_back(Carriageway{best.road, true}, best.foot.heading * -1);
        else if (const Candidate* twin = twinOf(best, near))
            ways.emplace_back(Carriageway{twin->road, false}, twin->foot.heading);
        SiteMatch found{.metresAway = best.foot.metresAway};
        for (const auto& [way, heading] : ways) {
            // "North" is often the way that a road leads in the end, and not just here.
            if (!site.bearing || dot(heading, headingOf(*site.bearing)) > 0)
                found.ways.push_back(way);
        }
        if (site.bearing)
            found.ways.resize(std::min<std::size_t>(found.ways.size(), 1));
        return found.ways.empty() ? SiteMatch{Unmatched::noSuchDirection} : found;
    }

private:
    struct Candidate {
        RoadId road;
        Foot foot;
        /// It has the site's name or number.
        bool named = false;
        /// Its distance, and more for each doubt.
        double cost = 0;
    };

    static Point headingOf(double bearing)
    {
        return {std::sin(bearing * std::numbers::pi / 180), std::cos(bearing * std::numbers::pi / 180)};
    }

    std::vector<Candidate> candidatesFor(const CountSite& site) const
    {
        const Point place = site.movedTo.value_or(site.place);
        const std::string number = roadNumberIn(site.road);
        const QString name = searchKey(toQString(site.road));
        std::vector<Candidate> near;
        for (const std::uint32_t index :
             roads_.meeting(LocalPlane(place).within(farthestNamedMetres + widestMedianMetres))) {
            Candidate each{toId<RoadId>(index), footOn(network_.shapes[index], place)};
            const RoadClass roadClass = network_.roads[each.road].roadClass;
            each.named = (!name.isEmpty() && name == searchKey(toQString(network_.nameOf(each.road)))) ||
                         std::ranges::any_of(splitWords(network_.numberOf(each.road), ";"),
                                             [&](std::string_view own) { return folded(own) == number; });
            each.cost = each.foot.metresAway;
            if (!site.movedTo) {
                each.cost += each.named ? 0 : 20;
                each.cost += isLink(roadClass) ? 10 : 0;
                each.cost += !number.empty() && rankOf(roadClass) == RoadRank::local ? 10 : 0;
                each.cost +=
                    site.bearing && std::abs(dot(each.foot.heading, headingOf(*site.bearing))) < 0.3 ? 10 : 0;
            }
            if (roadClass != RoadClass::ferry)
                near.push_back(each);
        }
        return near;
    }

    /// As where a motorway that the map lacks passes over one of its streets.
    bool isOnAnotherRoad(const CountSite& site, const Candidate& best) const
    {
        const std::string number = roadNumberIn(site.road);
        if (number.empty() || numbers_.empty() || numbers_.contains(number))
            return false;
        const bool motorway = number.starts_with('m') || number.ends_with('m');
        return best.foot.metresAway > 10 ||
               (motorway && network_.roads[best.road].roadClass != RoadClass::motorway);
    }

    bool isOnClosedRoad(const CountSite& site, double metresToOpen) const
    {
        return std::ranges::any_of(
            closed_.meeting(LocalPlane(site.place).within(farthestMetres)), [&](std::uint32_t index) {
                return footOn(network_.closedRoads.shapes[index], site.place).metresAway + 10 < metresToOpen;
            });
    }

    /// The other half of a dual carriageway.
    const Candidate* twinOf(const Candidate& own, std::span<const Candidate> near) const
    {
        const Road& road = network_.roads[own.road];
        const Candidate* twin = nullptr;
        for (const Candidate& other : near) {
            const Road& its = network_.roads[other.road];
            const bool sameRoad = (road.number != 0 && its.number == road.number) ||
                                  (its.name == road.name && rankOf(its.roadClass) == rankOf(road.roadClass));
            if (its.oneWay && sameRoad && isLink(its.roadClass) == isLink(road.roadClass) &&
                dot(other.foot.heading, own.foot.heading) < -0.7 &&
                other.foot.metresAway < own.foot.metresAway + widestMedianMetres &&
                (!twin || other.foot.metresAway < twin->foot.metresAway))
                twin = &other;
        }
        return twin;
    }

    const Network& network_;
    BoxIndex roads_;
    BoxIndex closed_;
    std::set<std::string> numbers_;
};

} // namespace

std::vector<SiteMatch> matchCounts(const Network& network, const Counts& counts, const Task& task)
{
    if (counts.traffic != kindOfTraffic(network.traveller))
        return {counts.sites.size(), {Unmatched::otherTraffic}};
    const CountMatcher matcher(network);
    std::vector<SiteMatch> matches;
    for (const CountSite& site : counts.sites) {
        task.throwIfStopped();
        matches.push_back(matcher.match(site));
    }
    return matches;
}

std::vector<Observation> observationsOf(const Network& network, const Graph& graph, const Counts& counts,
                                        std::span<const SiteMatch> matches)
{
    std::map<std::string_view, std::size_t> places;
    std::vector<Observation> observations;
    for (std::size_t index = 0; index < matches.size(); ++index) {
        if (matches[index].ways.empty())
            continue;
        const CountSite& site = counts.sites[index];
        Observation& observation = observations.emplace_back(
            Observation{{}, counts.perHour(site), places.try_emplace(site.id, places.size()).first->second});
        for (const Carriageway way : matches[index].ways)
            observation.arcs.push_back(graph.arcOf(network, way));
    }
    return observations;
}

} // namespace wayfront
