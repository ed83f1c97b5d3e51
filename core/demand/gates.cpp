#include "gates.h"

#include "core/demand/cells.h"

#include <set>

namespace wayfront {

namespace {

/// Which squares of a map have a road in them.
class Coverage {
public:
    explicit Coverage(const Network& network) : flat_(Box::around(network.positions).centre())
    {
        for (const Point point : network.shapes.points())
            cells_.insert(cellOf(flat_(point), cellMetres));
    }

    /// Whether there is no road for a kilometre in some quarter of the compass.
    bool isNearEdge(Point lonLat) const
    {
        const auto [column, row] = cellOf(flat_(lonLat), cellMetres);
        std::array<bool, 8> taken{};
        constexpr int reach = 7;
        for (int east = -reach; east <= reach; ++east) {
            for (int north = -reach; north <= reach; ++north) {
                const Point step{static_cast<double>(east), static_cast<double>(north)};
                if (norm(step) > 1.5 && norm(step) <= reach && cells_.contains({column + east, row + north}))
                    taken[eighthOfTurn(step)] = true;
            }
        }
        for (std::size_t eighth = 0; eighth < taken.size(); ++eighth) {
            if (!taken[eighth] && !taken[(eighth + 1) % taken.size()])
                return true;
        }
        return false;
    }

private:
    static constexpr double cellMetres = 150;

    LocalPlane flat_;
    std::set<GridCell> cells_;
};

RoadRank rankOfRoad(const Network& network, RoadId road)
{
    return rankOf(network.roads[road].roadClass);
}

/// The roads that end at a junction with nothing but far smaller ones to carry their traffic on. A ramp may
/// well do that within a map.
std::vector<RoadId> roadsEndingAt(const Network& network, VertexId junction, std::vector<RoadId> roads)
{
    const RoadRank top = rankOfRoad(
        network, std::ranges::min(roads, {}, [&](RoadId road) { return rankOfRoad(network, road); }));
    if (top == RoadRank::local)
        return {};
    const bool ramp =
        std::ranges::any_of(roads, [&](RoadId road) { return isLink(network.roads[road].roadClass); });
    std::erase_if(roads, [&](RoadId road) {
        return top < RoadRank::tertiary && !ramp && rankOfRoad(network, road) == RoadRank::local;
    });
    const auto all = [&](VertexId Road::* end) {
        return std::ranges::all_of(
            roads, [&](RoadId id) { return network.roads[id].oneWay && network.roads[id].*end == junction; });
    };
    if (roads.size() == 1 || all(&Road::from) || all(&Road::to))
        return roads;
    if (roads.size() > 2 || !network.roads[roads[0]].oneWay || !network.roads[roads[1]].oneWay)
        return {};

    // The halves of a dual carriageway may meet in a point, where the only way on is back.
    const LocalPlane flat(network.positions[junction]);
    const auto away = [&](RoadId id) {
        const std::span<const Point> shape = network.shapes[toIndex(id)];
        const Point step = flat(network.roads[id].from == junction ? shape.back() : shape.front());
        return step * (1 / std::max(norm(step), 1e-9));
    };
    return dot(away(roads[0]), away(roads[1])) > 0.6 ? roads : std::vector<RoadId>();
}

} // namespace

double usualFlowOn(const Network& network, Carriageway way)
{
    const Road& road = network.roads[way.road];
    const RoadRank rank = rankOf(road.roadClass);
    const double lanes = road.lanes[way.reversed] > 0 ? road.lanes[way.reversed]
                         : road.oneWay && !isLink(road.roadClass) && rank <= RoadRank::primary ? 2
                                                                                               : 1;
    const double kmh = network.findAttribute(lengthAttribute)->forward[way.road] * 3.6 /
                       network.findAttribute(timeAttribute)->of(way.road, way.reversed);
    const bool expressway =
        road.roadClass == RoadClass::trunk && road.oneWay && kmh > 62 * network.traveller.shareOfLimit;
    if (road.roadClass == RoadClass::motorway || expressway)
        return (expressway ? 800 : 1100) * lanes;
    // In a town, further lanes are often for turning or for buses, and carry less.
    constexpr std::array<double, roadRankCount> firstLane{600, 400, 300, 180, 40};
    return firstLane[static_cast<std::size_t>(rank)] * std::sqrt(lanes) * (isLink(road.roadClass) ? 0.6 : 1);
}

std::vector<Gate> findGates(const Network& network)
{
    IdVector<VertexId, std::vector<RoadId>> roadsAt(network.vertexCount());
    for (const RoadId road : network.roads.ids()) {
        roadsAt[network.roads[road].from].push_back(road);
        roadsAt[network.roads[road].to].push_back(road);
    }
    const Coverage coverage(network);
    std::vector<Gate> gates;
    for (const VertexId junction : roadsAt.ids()) {
        if (roadsAt[junction].empty())
            continue;
        for (const RoadId id : roadsEndingAt(network, junction, roadsAt[junction])) {
            const Road& road = network.roads[id];
            // Lesser roads also end inside a map, as at a bus gate or a harbour.
            const bool major = rankOf(road.roadClass) <= RoadRank::primary && !isLink(road.roadClass);
            if (!major && !coverage.isNearEdge(network.positions[junction]))
                continue;
            const bool inwardIsReversed = road.to == junction;
            const auto flow = [&](bool reversed) {
                return reversed && road.oneWay ? 0 : usualFlowOn(network, {id, reversed});
            };
            gates.push_back({junction, id, flow(inwardIsReversed), flow(!inwardIsReversed)});
        }
    }
    return gates;
}

} // namespace wayfront
