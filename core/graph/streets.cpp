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

} // namespace wayfront
