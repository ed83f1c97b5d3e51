#include "streets.h"

#include <numeric>
#include <unordered_map>

namespace wayfront {

namespace {

class RoadGroups {
public:
    explicit RoadGroups(std::size_t roads) : first_(roads) { std::iota(first_.begin(), first_.end(), 0U); }

    void join(RoadId a, RoadId b)
    {
        const std::array firsts{firstOf(a), firstOf(b)};
        first_[toId<RoadId>(std::ranges::max(firsts))] = std::ranges::min(firsts);
    }

    IdVector<RoadId, std::uint32_t> numbers()
    {
        for (const RoadId road : first_.ids())
            first_[road] = firstOf(road);
        return first_;
    }

private:
    std::uint32_t firstOf(RoadId road)
    {
        while (first_[road] != toIndex(road))
            road = toId<RoadId>(first_[road] = first_[toId<RoadId>(first_[road])]);
        return toIndex(road);
    }

    IdVector<RoadId, std::uint32_t> first_;
};

/// Whether two roads that meet are both ramps, or are of one class and nearly in line.
bool carriesOn(const Network& network, VertexId junction, RoadId first, RoadId second)
{
    const RoadClass firstClass = network.roads[first].roadClass;
    const RoadClass secondClass = network.roads[second].roadClass;
    if (isLink(firstClass) || isLink(secondClass))
        return isLink(firstClass) && isLink(secondClass);
    const LocalPlane flat(network.positions[junction]);
    const auto away = [&](RoadId road) {
        const std::span<const Point> shape = network.shapes[toIndex(road)];
        return flat(network.roads[road].from == junction ? shape[1] : shape[shape.size() - 2]);
    };
    return rankOf(firstClass) == rankOf(secondClass) &&
           dot(away(first), away(second)) < -0.8 * norm(away(first)) * norm(away(second));
}

} // namespace

std::vector<Joint> findJoints(const Network& network)
{
    IdVector<VertexId, std::uint32_t> degree(network.vertexCount());
    IdVector<VertexId, std::array<RoadId, 2>> roadsAt(network.vertexCount());
    for (const RoadId road : network.roads.ids()) {
        for (const VertexId end : {network.roads[road].from, network.roads[road].to})
            roadsAt[end][degree[end]++ % 2] = road;
    }
    std::vector<Joint> joints;
    for (const VertexId vertex : degree.ids()) {
        if (degree[vertex] == 2 && roadsAt[vertex][0] != roadsAt[vertex][1])
            joints.push_back({vertex, roadsAt[vertex][0], roadsAt[vertex][1]});
    }
    return joints;
}

IdVector<RoadId, std::uint32_t> numberChains(const Network& network)
{
    RoadGroups chains(network.roads.size());
    for (const Joint& joint : findJoints(network))
        chains.join(joint.first, joint.second);
    return chains.numbers();
}

IdVector<RoadId, std::uint32_t> numberStreets(const Network& network)
{
    RoadGroups streets(network.roads.size());
    std::array<std::unordered_map<std::string_view, RoadId>, 2> byNameOrWay;
    for (const RoadId road : network.roads.ids()) {
        const std::string_view name = network.nameOf(road);
        streets.join(road, byNameOrWay[name.empty()]
                               .try_emplace(name.empty() ? network.wayOf(road) : name, road)
                               .first->second);
    }
    for (const Joint& joint : network.geographic ? findJoints(network) : std::vector<Joint>()) {
        if (network.nameOf(joint.first).empty() && network.nameOf(joint.second).empty())
            streets.join(joint.first, joint.second);
    }
    return streets.numbers();
}

IdVector<RoadId, std::uint32_t> numberCorridors(const Network& network)
{
    IdVector<RoadId, std::uint32_t> streetOf = numberStreets(network);
    if (!network.geographic || network.isModel)
        return streetOf;
    RoadGroups corridors(network.roads.size());
    IdVector<VertexId, std::vector<RoadId>> mainRoadsAt(network.vertexCount());
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        corridors.join(id, toId<RoadId>(streetOf[id]));
        if (rankOf(road.roadClass) != RoadRank::local) {
            mainRoadsAt[road.from].push_back(id);
            mainRoadsAt[road.to].push_back(id);
        }
    }
    std::vector<std::pair<RoadId, RoadId>> intoNamed;
    for (const VertexId junction : mainRoadsAt.ids()) {
        for (const RoadId unnamed : mainRoadsAt[junction]) {
            for (const RoadId other : mainRoadsAt[junction]) {
                if (network.roads[unnamed].name != 0 || !carriesOn(network, junction, unnamed, other))
                    continue;
                if (network.roads[other].name == 0)
                    corridors.join(unnamed, other);
                else if (!isLink(network.roads[unnamed].roadClass))
                    intoNamed.emplace_back(unnamed, other);
            }
        }
    }
    // Each joins one street only, or it would make one corridor of the streets at its two ends.
    const IdVector<RoadId, std::uint32_t> runOf = corridors.numbers();
    std::vector<bool> joined(network.roads.size());
    for (const auto& [unnamed, named] : intoNamed) {
        if (!joined[runOf[unnamed]])
            corridors.join(unnamed, named);
        joined[runOf[unnamed]] = true;
    }
    return corridors.numbers();
}

} // namespace wayfront
