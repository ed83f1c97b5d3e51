#include "editing.h"

#include <set>

namespace wayfront {

bool toggleEdit(Scenario& scenario, const Network& network, const Graph& graph, Edit kind,
                std::vector<Carriageway> ways)
{
    const auto identity = [&](Carriageway way, bool directed) {
        return Carriageway{way.road, directed && way.reversed};
    };
    const bool directed = kind.oneDirection || kind.kind == EditKind::oneWay;
    std::set<Carriageway> wanted;
    std::erase_if(ways, [&](Carriageway way) { return !wanted.insert(identity(way, directed)).second; });

    RoadMatcher matcher(network, graph);
    std::set<Carriageway> present;
    for (Edit& edit : scenario.edits) {
        // A plain closure reopens a road however it was closed.
        const bool alike = (kind.kind == EditKind::close && !kind.oneDirection && !kind.hours) ||
                           (edit.oneDirection == kind.oneDirection && edit.hours == kind.hours);
        if (edit.kind != kind.kind || !alike)
            continue;
        Edit rest = widened(edit, network);
        const std::size_t taken = std::erase_if(rest.roads, [&](const RoadKey& key) {
            bool replaced = false;
            for (const Carriageway way : matcher.find(key)) {
                const bool same = wanted.contains(identity(way, directed));
                if (same && edit.value == kind.value)
                    present.insert(identity(way, directed));
                replaced = replaced || same ||
                           (kind.kind == EditKind::oneWay && wanted.contains({way.road, !way.reversed}));
            }
            if (replaced && rest.area)
                rest.area->spared.insert(key.id);
            return replaced;
        });
        // What is left of a whole street that is reopened belongs to other travellers, and goes with it.
        if (rest.wholeStreet &&
            std::ranges::all_of(rest.roads, [&](const RoadKey& key) { return matcher.isClosedAnyway(key); }))
            rest.roads.clear();
        rest.wholeStreet = false;
        if (taken > 0)
            edit = std::move(rest);
    }
    std::erase_if(scenario.edits, [](const Edit& edit) { return edit.roads.empty(); });
    if (present == wanted)
        return false;
    for (const Carriageway way : ways)
        kind.roads.push_back(keyOf(network, way));
    scenario.edits.push_back(std::move(kind));
    return true;
}

void addEdit(Scenario& scenario, const Network& network, const Graph& graph, const Edit& kind,
             const std::vector<Carriageway>& ways)
{
    if (!toggleEdit(scenario, network, graph, kind, ways))
        toggleEdit(scenario, network, graph, kind, ways);
}

void removeEdit(Scenario& scenario, const Edit& edit)
{
    if (const auto found = std::ranges::find(scenario.edits, edit); found != scenario.edits.end())
        scenario.edits.erase(found);
    if (edit.kind != EditKind::add)
        return;
    const std::string id = newRoadId(edit.roads.front().from, edit.roads.front().to);
    std::erase_if(scenario.edits, [&](const Edit& other) { return other.roads.front().id == id; });
}

std::vector<Carriageway> closedWith(const Scenario& scenario, const Network& network, const Graph& graph,
                                    RoadId road)
{
    RoadMatcher matcher(network, graph);
    for (const Edit& edit : scenario.edits) {
        std::vector<Carriageway> ways;
        const Edit closure = edit.kind == EditKind::close ? widened(edit, network) : Edit();
        for (const RoadKey& key : closure.roads)
            std::ranges::copy(matcher.find(key), std::back_inserter(ways));
        if (std::ranges::count(ways, road, &Carriageway::road) == 0)
            continue;
        const std::string& name = network.nameOf(road);
        const bool oneStreet =
            name.empty() ? ways.size() <= 2 : std::ranges::all_of(ways, [&](Carriageway way) {
                return network.nameOf(way.road) == name;
            });
        return oneStreet && !edit.area ? ways : std::vector<Carriageway>{{road, false}};
    }
    return {};
}

} // namespace wayfront
