#include "services.h"

#include "core/planning/blockage.h"
#include "maps/geo/earth.h"
#include "maps/text/words.h"

#include <set>

namespace wayfront {
namespace {

std::span<const OsmId> nodesOfAmenity(const OsmExtract& extract, const OsmExtract::Amenity& amenity)
{
    if (!amenity.outerWay)
        return amenity.nodes;
    const auto other = std::ranges::lower_bound(extract.otherWays, *amenity.outerWay, {},
                                                [](const auto& entry) { return entry.first.id; });
    return other != extract.otherWays.end() && other->first.id == *amenity.outerWay
               ? extract.nodesOf(other->first)
               : std::span<const OsmId>();
}

/// Follows the ways of one route, which say nothing of the direction in which they are driven.
class RouteTracer {
public:
    explicit RouteTracer(const Network& network) : network_(network) {}

    /// `next` is the way after it, which shows where this one is left.
    void add(std::span<const RoadId> way, std::span<const RoadId> next)
    {
        std::vector<Carriageway> best;
        int bestScore = -1;
        const VertexId here = runs_.empty() ? noVertex : network_.headOf(runs_.back().back());
        for (const bool reversed : {false, true}) {
            std::vector<Carriageway> along = courseOf(way, reversed, here, next);
            const int score = along.empty() ? -1
                                            : 2 * (network_.tailOf(along.front()) == here) +
                                                  meets(network_.headOf(along.back()), next);
            if (score > bestScore) {
                best = std::move(along);
                bestScore = score;
            }
        }
        for (const Carriageway step : best) {
            if (runs_.empty() || network_.headOf(runs_.back().back()) != network_.tailOf(step))
                runs_.emplace_back();
            runs_.back().push_back(step);
        }
    }

    std::vector<std::vector<Carriageway>> finish() { return std::move(runs_); }

private:
    bool meets(VertexId junction, std::span<const RoadId> way) const
    {
        return std::ranges::any_of(way, [&](RoadId road) {
            return network_.roads[road].from == junction || network_.roads[road].to == junction;
        });
    }

    /// From `here` if the way passes it, up to where it meets the next. Empty against a one-way road.
    std::vector<Carriageway> courseOf(std::span<const RoadId> way, bool reversed, VertexId here,
                                      std::span<const RoadId> next) const
    {
        if (reversed && network_.roads[way.front()].oneWay)
            return {};
        std::vector<Carriageway> along;
        for (const RoadId road : way)
            along.push_back({road, reversed});
        // The roads of a way that is one-way against its nodes lie in the opposite order.
        if (along.size() > 1 && network_.headOf(along[0]) != network_.tailOf(along[1]))
            std::ranges::reverse(along);
        const auto entry =
            std::ranges::find(along, here, [this](Carriageway step) { return network_.tailOf(step); });
        const bool ring = network_.tailOf(along.front()) == network_.headOf(along.back());
        if (entry != along.end() && ring)
            std::ranges::rotate(along, entry);
        else if (entry != along.end())
            along.erase(along.begin(), entry);
        if (const auto exit = std::ranges::find_if(
                along, [&](Carriageway step) { return meets(network_.headOf(step), next); });
            exit != along.end() && way.data() != next.data() &&
            (ring || !meets(network_.headOf(along.back()), next)))
            along.erase(exit + 1, along.end());
        return along;
    }

    const Network& network_;
    std::vector<std::vector<Carriageway>> runs_;
};

/// For a route whose ways are listed in no order: as few runs as a walk over its roads gives.
std::vector<std::vector<Carriageway>> walkedRuns(const Network& network,
                                                 const std::vector<std::vector<Carriageway>>& pieces)
{
    std::set<RoadId> left;
    std::multimap<VertexId, Carriageway> exits;
    std::map<VertexId, int> degree;
    std::vector<Carriageway> all;
    for (const std::vector<Carriageway>& piece : pieces)
        all.insert(all.end(), piece.begin(), piece.end());
    for (const Carriageway way : all) {
        const Road& road = network.roads[way.road];
        if (!left.insert(way.road).second)
            continue;
        exits.emplace(road.from, Carriageway{way.road, false});
        if (!road.oneWay)
            exits.emplace(road.to, Carriageway{way.road, true});
        ++degree[road.from];
        ++degree[road.to];
    }
    // It leaves a roundabout as soon as it can, and does not turn into the other half of a dual carriageway.
    const auto nextAfter = [&](Carriageway last) {
        const auto arcOf = [&](Carriageway way) {
            return Arc{network.tailOf(way), network.headOf(way), way.road, way.reversed};
        };
        std::optional<std::pair<double, Carriageway>> best;
        const auto [first, end] = exits.equal_range(network.headOf(last));
        for (const auto& [junction, way] : std::ranges::subrange(first, end)) {
            const std::pair offer(std::abs(angleBetween(network, arcOf(last), arcOf(way))) +
                                      (network.roads[way.road].roundabout ? 1.5 : 0),
                                  way);
            best = left.contains(way.road) && (!best || offer < *best) ? offer : best;
        }
        return best ? best->second : Carriageway();
    };
    std::vector<std::vector<Carriageway>> runs;
    for (const bool fromTerminus : {true, false}) {
        for (const auto& [junction, start] : exits) {
            if (!left.contains(start.road) || (fromTerminus && degree[junction] > 1))
                continue;
            runs.emplace_back();
            for (Carriageway way = start; way.road != noRoad; way = nextAfter(way)) {
                left.erase(way.road);
                runs.back().push_back(way);
            }
        }
    }
    return runs;
}

std::size_t longestOf(const std::vector<std::vector<Carriageway>>& runs)
{
    return runs.empty() ? 0 : std::ranges::max_element(runs, {}, &std::vector<Carriageway>::size)->size();
}

} // namespace

std::optional<FacilityKind> facilityKindOf(const TagLookup& tag)
{
    if (tag("emergency") == "ambulance_station")
        return FacilityKind::ambulanceStation;
    const auto* const found = std::ranges::find(facilityKeywords, tag("amenity"));
    return found == facilityKeywords.end()
               ? std::nullopt
               : std::optional(static_cast<FacilityKind>(found - facilityKeywords.begin()));
}

std::vector<Facility> facilitiesOf(const OsmExtract& extract)
{
    std::vector<Facility> facilities;
    std::multimap<std::pair<FacilityKind, std::string>, Point> known;
    for (const OsmExtract::Amenity& amenity : extract.amenities) {
        Box box;
        for (const OsmId id : nodesOfAmenity(extract, amenity)) {
            if (const OsmExtract::Node* node = extract.findNode(id))
                box.include(node->position());
        }
        constexpr double sameMetres = 150;
        const auto [first, end] = known.equal_range({amenity.kind, amenity.name});
        if (box.empty() || std::any_of(first, end, [&](const auto& entry) {
                return metresBetween(entry.second, box.centre()) < sameMetres;
            }))
            continue;
        known.emplace(std::pair(amenity.kind, amenity.name), box.centre());
        facilities.push_back({amenity.kind, amenity.name, box.centre()});
    }
    return facilities;
}

std::vector<BusRoute> busRoutesOf(const OsmExtract& extract, const Network& network)
{
    std::unordered_map<OsmId, std::vector<RoadId>> roadsOfWay;
    for (const OsmExtract::BusLine& line : extract.busLines) {
        for (const OsmId way : line.ways)
            roadsOfWay.try_emplace(way);
    }
    for (const RoadId road : IdRange<RoadId>(roadsOfWay.empty() ? 0 : network.roads.size())) {
        if (const auto found = roadsOfWay.find(parseInteger(network.wayOf(road)).value_or(0));
            found != roadsOfWay.end())
            found->second.push_back(road);
    }

    std::vector<BusRoute> routes;
    for (const OsmExtract::BusLine& line : extract.busLines) {
        RouteTracer tracer(network);
        for (std::size_t index = 0; index < line.ways.size(); ++index) {
            if (const std::vector<RoadId>& roads = roadsOfWay[line.ways[index]]; !roads.empty())
                tracer.add(roads, index + 1 < line.ways.size() ? roadsOfWay[line.ways[index + 1]]
                                                               : std::span<const RoadId>());
        }
        BusRoute route{line.ref, line.name, tracer.finish()};
        if (auto walked = walkedRuns(network, route.runs); longestOf(walked) > 2 * longestOf(route.runs))
            route.runs = std::move(walked);
        if (!route.runs.empty())
            routes.push_back(std::move(route));
    }
    // As a timetable lists them: 2 before 10.
    std::ranges::stable_sort(routes, {}, [](const BusRoute& route) {
        return std::tuple(std::min(route.ref.find_first_not_of("0123456789"), route.ref.size()) - 1,
                          route.ref, route.name);
    });
    return routes;
}

} // namespace wayfront
