#include "homes.h"

#include "core/demand/cells.h"

#include <map>

namespace wayfront {

namespace {

bool isThroughRoute(RoadClass roadClass)
{
    return roadClass == RoadClass::motorway || isLink(roadClass);
}

/// A street of houses has over a hundred to the kilometre, and a third of them send a car out in the peak
/// hour.
double tripsPerKilometre(const Network& network, RoadId id)
{
    const RoadClass roadClass = network.roads[id].roadClass;
    if (isThroughRoute(roadClass) || roadClass == RoadClass::ferry)
        return 0;
    const double metres = network.findAttribute(lengthAttribute)->forward[id];
    const double kmh = metres * 3.6 / network.findAttribute(timeAttribute)->forward[id];
    // Few doors open onto these. They are not 0, as a zone or a whole map may have nothing else.
    if (roadClass == RoadClass::trunk ||
        (network.traveller.motorised && kmh > 62 * network.traveller.shareOfLimit))
        return 0.01;
    if (roadClass == RoadClass::residential || roadClass == RoadClass::livingStreet ||
        roadClass == RoadClass::road)
        return 40;
    return isForCars(roadClass) ? 20 : 2;
}

std::vector<Home> homesAlongStreets(const Network& network, const SearchGraph& streets)
{
    IdVector<VertexId, bool> unfit(network.vertexCount());
    for (const Road& road : network.roads) {
        if (isThroughRoute(road.roadClass))
            unfit[road.from] = unfit[road.to] = true;
    }
    // A trip from a barrier could leave by either side.
    for (const auto& [junction, kind] : network.rules.barriers)
        unfit[junction] = true;
    IdVector<VertexId, bool> connected(network.vertexCount());
    for (const VertexId junction : streets.largestComponent())
        connected[junction] = true;

    std::vector<Home> homes;
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        const double rate = tripsPerKilometre(network, id);
        if (rate == 0 || (unfit[road.from] && unfit[road.to]))
            continue;
        const std::span<const Point> shape = network.shapes[toIndex(id)];
        const LocalPlane flat(shape.front());
        std::vector<double> along{0};
        for (std::size_t end = 1; end < shape.size(); ++end)
            along.push_back(along.back() + norm(flat(shape[end]) - flat(shape[end - 1])));
        const int pieces = 2 * static_cast<int>(std::min(std::ceil(along.back() / 120), 50.0));
        for (int piece = 0; piece < pieces; ++piece) {
            const double metres = along.back() * (piece + 0.5) / pieces;
            const auto end =
                static_cast<std::size_t>(std::ranges::upper_bound(along, metres) - along.begin());
            const double share = (metres - along[end - 1]) / (along[end] - along[end - 1]);
            const VertexId junction =
                unfit[road.to] || (2 * piece < pieces && !unfit[road.from]) ? road.from : road.to;
            homes.push_back({shape[end - 1] + (shape[end] - shape[end - 1]) * share, junction,
                             network.positions[junction], rate * along.back() / pieces / 1000,
                             connected[junction]});
        }
    }
    return homes;
}

std::vector<Home> homesInBuildings(const Network& network, std::span<const Home> streets,
                                   const LocalPlane& flat)
{
    constexpr double farthestMetres = 150;
    std::map<GridCell, std::vector<const Home*>> byCell;
    for (const Home& street : streets)
        byCell[cellOf(flat(street.place), farthestMetres)].push_back(&street);

    std::vector<Home> homes;
    for (const Building& building : network.buildings) {
        const Point place = flat(building.centre);
        const auto [column, row] = cellOf(place, farthestMetres);
        const Home* nearest = nullptr;
        double least = farthestMetres;
        for (int step = 0; step < 9; ++step) {
            const auto cell = byCell.find({column + step % 3 - 1, row + step / 3 - 1});
            for (const Home* street : cell == byCell.end() ? std::span<const Home* const>() : cell->second) {
                const double metres = norm(flat(street->place) - place);
                nearest = metres < least ? street : nearest;
                least = std::min(least, metres);
            }
        }
        // A house covers about 80 square metres. A warehouse is larger, but no busier than a block of flats.
        if (nearest && building.squareMetres >= 25)
            homes.push_back({building.centre, nearest->junction, nearest->junctionPlace,
                             std::min(building.squareMetres, 1600.0) / 80 / 3, nearest->connected});
    }
    return homes;
}

} // namespace

std::vector<Home> findHomes(const Network& network, const SearchGraph& streets)
{
    std::vector<Home> homes = homesAlongStreets(network, streets);
    if (network.buildings.empty())
        return homes;
    const LocalPlane flat(Box::around(network.positions).centre());
    const std::vector<Home> buildings = homesInBuildings(network, homes, flat);

    // Many maps have the buildings of some districts only, so each district goes by what it has.
    const auto districtOf = [&flat](const Home& home) { return cellOf(flat(home.place), 500); };
    std::map<GridCell, double> surplus;
    for (const Home& home : homes)
        surplus[districtOf(home)] -= home.trips / 3;
    for (const Home& home : buildings)
        surplus[districtOf(home)] += home.trips;
    const auto isMapped = [&](const Home& home) { return surplus[districtOf(home)] > 0; };
    std::erase_if(homes, isMapped);
    std::ranges::copy_if(buildings, std::back_inserter(homes), isMapped);
    return homes;
}

bool hasStreets(const Network& network)
{
    return network.geographic && std::ranges::any_of(network.roads, [](const Road& road) {
               return !isThroughRoute(road.roadClass) && road.roadClass != RoadClass::ferry;
           });
}

} // namespace wayfront
