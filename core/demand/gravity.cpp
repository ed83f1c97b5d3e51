#include "gravity.h"

#include "core/demand/cells.h"
#include "core/demand/weighted_choice.h"

#include <map>

namespace wayfront {

namespace {

/// Masses so near each other that they count as one place.
struct Cluster {
    Point place;
    double reach = 0;
    WeightedChoice origins;
    WeightedChoice destinations;
};

/// The work grows with the square of their number, so the grid is made as coarse as it must be.
std::vector<Cluster> clustersOf(std::span<const Mass> masses)
{
    constexpr std::size_t mostClusters = 2500;
    std::map<std::pair<GridCell, double>, std::vector<std::size_t>> members;
    double width = 100;
    do {
        members.clear();
        for (std::size_t index = 0; index < masses.size(); ++index)
            members[{cellOf(masses[index].place, width), masses[index].reach}].push_back(index);
        width *= std::max(1.3, std::sqrt(static_cast<double>(members.size()) / mostClusters));
    } while (members.size() > mostClusters);

    std::vector<Cluster> clusters;
    for (const auto& [key, indices] : members) {
        Cluster& cluster = clusters.emplace_back(Cluster{.reach = key.second});
        for (const std::size_t index : indices) {
            cluster.place = cluster.place + masses[index].place * (1 / static_cast<double>(indices.size()));
            cluster.origins.add(index, masses[index].origins);
            cluster.destinations.add(index, masses[index].destinations);
        }
    }
    return clusters;
}

WeightedChoice destinationsFrom(const Cluster& origin, std::span<const Cluster> clusters)
{
    WeightedChoice choice;
    for (std::size_t index = 0; index < clusters.size(); ++index) {
        const Cluster& other = clusters[index];
        const double reach = std::max(origin.reach, other.reach);
        const double distance = norm(other.place - origin.place) / reach;
        // Round the corner, people go some other way. The floor keeps a choice however near or far all are.
        const double worthGoing = std::clamp(distance * 5, 0.01, 1.0);
        choice.add(index, other.destinations.total() * worthGoing * std::exp(-std::min(distance, 200.0)));
    }
    return choice;
}

} // namespace

std::vector<std::pair<std::size_t, std::size_t>>
drawByGravity(std::span<const Mass> masses, std::size_t count, Random& random, const Task& task)
{
    const std::vector<Cluster> clusters = clustersOf(masses);
    WeightedChoice origins;
    for (std::size_t index = 0; index < clusters.size(); ++index)
        origins.add(index, clusters[index].origins.total());

    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    const Cluster* last = nullptr;
    WeightedChoice destinations;
    for (std::size_t trip = 0; trip < count && !origins.empty(); ++trip) {
        // Even steps give each place its share more closely than chance would.
        const Cluster& origin =
            clusters[origins.at((static_cast<double>(trip) + random.unit()) / static_cast<double>(count))];
        if (std::exchange(last, &origin) != &origin) {
            task.throwIfStopped();
            destinations = destinationsFrom(origin, clusters);
        }
        if (destinations.empty())
            break;
        const std::size_t from = origin.origins.pick(random);
        pairs.emplace_back(from, clusters[destinations.pick(random)].destinations.pick(random));
    }
    return pairs;
}

} // namespace wayfront
