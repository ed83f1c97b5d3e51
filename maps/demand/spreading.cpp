#include "spreading.h"

#include "core/demand/gravity.h"
#include "core/demand/weighted_choice.h"
#include "maps/demand/trips.h"
#include "maps/demand/zone_trips.h"
#include "maps/geo/box_index.h"

namespace wayfront {

namespace {

/// Beyond this many, one routed trip stands for several travellers.
constexpr double mostSpreadTrips = 50'000;

/// The homes that each shape stands for.
class Catchments {
public:
    /// A null shape has none.
    Catchments(const std::vector<const Footprint*>& shapes, std::span<const Home> homes, const Task& task)
        : homes_(homes), flat_(homes.empty() ? Point() : homes.front().place), choices_(shapes.size())
    {
        std::vector<Point> places;
        places.reserve(homes.size());
        for (const Home& home : homes)
            places.push_back(flat_(home.place));
        homeIndex_ = BoxIndex(places);
        for (const Footprint* shape : shapes) {
            if (shape && shape->rings.empty())
                points_.push_back(flat_(shape->centre));
        }
        pointIndex_ = BoxIndex(points_);

        for (std::size_t index = 0; index < shapes.size(); ++index) {
            task.throwIfStopped();
            if (!shapes[index])
                continue;
            const std::vector<std::uint32_t> own =
                shapes[index]->rings.empty() ? around(flat_(shapes[index]->centre)) : inside(*shapes[index]);
            const bool anyConnected =
                std::ranges::any_of(own, [&](std::uint32_t home) { return homes[home].connected; });
            for (const std::uint32_t home : own)
                choices_[index].add(home, homes[home].connected == anyConnected ? homes[home].trips : 0);
        }
    }

    std::vector<bool> placed() const
    {
        std::vector<bool> all;
        all.reserve(choices_.size());
        for (const WeightedChoice& choice : choices_)
            all.push_back(!choice.empty());
        return all;
    }

    /// Gives a trip two ends, which differ if they can.
    void place(Trip& trip, std::size_t from, std::size_t to, Random& random) const
    {
        constexpr int mostTries = 20;
        for (int tries = 0; tries < mostTries && trip.source == trip.target; ++tries) {
            trip.source = homes_[choices_[from].pick(random)].junction;
            trip.target = homes_[choices_[to].pick(random)].junction;
        }
    }

private:
    std::vector<std::uint32_t> inside(const Footprint& area) const
    {
        const Box bounds = area.bounds();
        const Box box{flat_(bounds.low), flat_(bounds.high)};
        std::vector<std::uint32_t> found = homeIndex_.meeting(box);
        std::erase_if(found, [&](std::uint32_t home) { return !area.contains(homes_[home].place); });
        // Trips should begin in their own zone, though a small one may have a street and no junction.
        const auto leadsOut = [&](std::uint32_t home) { return !area.contains(homes_[home].junctionPlace); };
        if (!std::ranges::all_of(
                found, [&](std::uint32_t home) { return !homes_[home].connected || leadsOut(home); }))
            std::erase_if(found, leadsOut);
        // A block of houses lies between its streets.
        constexpr double blockMetres = 300;
        if (found.empty() && std::max(box.width(), box.height()) < blockMetres)
            return nearestWithin(box.centre(), blockMetres);
        return found;
    }

    /// Those that are nearer to this point than to any other, and within a kilometre.
    std::vector<std::uint32_t> around(Point point) const
    {
        constexpr double farthestMetres = 1000;
        std::vector<std::uint32_t> found = homeIndex_.meeting(Box{point, point}.grown(farthestMetres));
        std::erase_if(found, [&](std::uint32_t home) {
            const Point place = flat_(homes_[home].place);
            return norm(place - point) > farthestMetres || points_[*pointIndex_.nearest(place)] != point;
        });
        return found.empty() ? nearestWithin(point, farthestMetres) : found;
    }

    std::vector<std::uint32_t> nearestWithin(Point point, double metres) const
    {
        const std::optional<std::uint32_t> home = homeIndex_.nearest(point);
        return home && norm(flat_(homes_[*home].place) - point) <= metres ? std::vector{*home}
                                                                          : std::vector<std::uint32_t>();
    }

    std::span<const Home> homes_;
    LocalPlane flat_;
    BoxIndex homeIndex_;
    std::vector<Point> points_;
    BoxIndex pointIndex_;
    std::vector<WeightedChoice> choices_;
};

std::vector<VertexId> strandedJunctions(std::span<const Home> homes)
{
    std::vector<VertexId> junctions;
    for (const Home& home : homes) {
        if (!home.connected)
            junctions.push_back(home.junction);
    }
    std::ranges::sort(junctions);
    return junctions;
}

} // namespace

SpreadTrips spreadTrips(const ZoneDemand& demand, std::span<const Home> homes, std::uint64_t seed,
                        const Task& task)
{
    std::vector<const Footprint*> shapes;
    shapes.reserve(demand.zones.size());
    for (const Zone& zone : demand.zones)
        shapes.push_back(zone.shape ? &*zone.shape : nullptr);
    const Catchments catchments(shapes, homes, task);
    SpreadTrips spread{.placed = catchments.placed(), .stranded = strandedJunctions(homes)};
    const auto isPlaced = [&](const OdRow& flow) {
        return spread.placed[flow.from] && spread.placed[flow.to];
    };
    double total = 0;
    for (const OdRow& flow : demand.flows)
        total += isPlaced(flow) ? flow.trip.travellers() : 0;
    if (std::ranges::none_of(demand.flows,
                             [&](const OdRow& flow) { return shapes[flow.from] && shapes[flow.to]; }))
        throw Failure(
            Tr::tr(
                "no trip of %1 has a shape for both of its zones; check that both files name the zones alike")
                .arg(demand.table.name()));
    if (total == 0)
        throw Failure(
            Tr::tr("no trip of %1 has a road of this map in both of its zones").arg(demand.table.name()));

    Random random(seed);
    for (const OdRow& flow : demand.flows) {
        task.throwIfStopped();
        if (!isPlaced(flow)) {
            spread.leftOut.push_back(flow);
            continue;
        }
        const double count = flow.trip.travellers();
        const auto parts =
            static_cast<std::size_t>(std::max(1.0, count / std::max(1.0, total / mostSpreadTrips)));
        for (std::size_t part = 0; part < parts; ++part) {
            Trip& trip = spread.trips.emplace_back(flow.trip);
            trip.exactCount = shareOf(count, part, parts);
            catchments.place(trip, flow.from, flow.to, random);
        }
    }
    roundCounts(spread.trips);
    return spread;
}

SpreadTrips spreadTrips(const WeightedPlaces& places, std::span<const Home> homes, std::size_t count,
                        double reach, std::uint64_t seed, const Task& task)
{
    std::vector<const Footprint*> shapes;
    shapes.reserve(places.shapes.size());
    for (const Footprint& shape : places.shapes)
        shapes.push_back(&shape);
    const Catchments catchments(shapes, homes, task);
    SpreadTrips spread{.placed = catchments.placed(), .stranded = strandedJunctions(homes)};
    const LocalPlane flat(homes.empty() ? Point() : homes.front().place);
    std::vector<Mass> masses(shapes.size());
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        if (spread.placed[index])
            masses[index] = {flat(shapes[index]->centre), places.origins[index], places.destinations[index],
                             reach};
    }
    Random random(seed);
    const auto pairs =
        drawByGravity(masses, std::min(count, static_cast<std::size_t>(mostSpreadTrips)), random, task);
    if (pairs.empty())
        throw Failure(
            Tr::tr("none of the origins of %1, or none of its destinations, is near a road of this map")
                .arg(places.file.name()));
    for (const auto& [from, to] : pairs) {
        Trip trip{.exactCount = shareOf(static_cast<double>(count), spread.trips.size(), pairs.size())};
        catchments.place(trip, from, to, random);
        spread.trips.push_back(trip);
    }
    roundCounts(spread.trips);
    return spread;
}

} // namespace wayfront
