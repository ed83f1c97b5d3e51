#include "turns.h"

#include "maps/text/words.h"

#include <unordered_map>

namespace wayfront {

namespace {

/// The carriageways that leave each via node, whether or not they may be driven that way.
using Exits = std::unordered_map<std::string, std::vector<Carriageway>>;

Exits exitsOfViaNodes(std::span<const OsmExtract::Restriction> restrictions, const Network& network)
{
    Exits exits;
    for (const OsmExtract::Restriction& restriction : restrictions)
        exits[std::to_string(restriction.via)];
    IdVector<VertexId, std::vector<Carriageway>*> listOf(exits.empty() ? 0 : network.vertexCount());
    for (const VertexId vertex : listOf.ids()) {
        if (const auto found = exits.find(network.labels[vertex]); found != exits.end())
            listOf[vertex] = &found->second;
    }
    for (const RoadId road : IdRange<RoadId>(exits.empty() ? 0 : network.roads.size())) {
        for (const bool reversed : {false, true}) {
            if (auto* list = listOf[reversed ? network.roads[road].to : network.roads[road].from])
                list->push_back({road, reversed});
        }
    }
    return exits;
}

/// Nothing if one of the ways can be driven there on both sides of the node, as it is unclear which is meant.
std::optional<std::vector<Carriageway>> carriagewaysOf(const std::vector<OsmId>& ways,
                                                       const std::vector<Carriageway>& exits, bool entering,
                                                       const Network& network)
{
    std::vector<Carriageway> found;
    for (const OsmId way : ways) {
        const std::size_t before = found.size();
        for (const Carriageway exit : exits) {
            const Carriageway driven{exit.road, exit.reversed != entering};
            if (network.wayOf(exit.road) == std::to_string(way) &&
                !(driven.reversed && network.roads[exit.road].oneWay))
                found.push_back(driven);
        }
        if (found.size() > before + 1)
            return std::nullopt;
    }
    return found;
}

} // namespace

std::optional<bool> allowsOnlyItsTurn(const TagLookup& tag, Warnings& warnings)
{
    std::string_view rule;
    for (const char* key :
         {"restriction", "restriction:vehicle", "restriction:motor_vehicle", "restriction:motorcar"})
        rule = tag(key).empty() ? rule : trimmed(tag(key));
    const auto coversCars = [](std::string_view mode) {
        return mode == "motorcar" || mode == "motor_vehicle" || mode == "vehicle";
    };
    const auto type = splitWords(tag("type"), ":");
    if ((!rule.starts_with("no_") && !rule.starts_with("only_")) || rule.ends_with("_on_red") ||
        (type.size() > 1 && !coversCars(type[1])) ||
        std::ranges::any_of(splitWords(tag("except"), ";,"), coversCars)) {
        warnings.count(Tr::tr("Turn restrictions not applied, as they spare cars or hold only at times"));
        return std::nullopt;
    }
    return rule.starts_with("only_");
}

std::vector<Turn> bannedTurnsOf(std::span<const OsmExtract::Restriction> restrictions, const Network& network,
                                Warnings& warnings)
{
    std::vector<Turn> turns;
    const Exits exitsByNode = exitsOfViaNodes(restrictions, network);
    for (const OsmExtract::Restriction& restriction : restrictions) {
        const std::vector<Carriageway>& exits = exitsByNode.at(std::to_string(restriction.via));
        const auto from = carriagewaysOf(restriction.from, exits, true, network);
        const auto to = carriagewaysOf(restriction.to, exits, false, network);
        if (!from || !to || from->empty() || to->empty()) {
            warnings.count(Tr::tr("Turn restrictions not applied, as they name no clear turn between car "
                                  "roads of this file"),
                           Tr::tr("relation %1").arg(restriction.id));
            continue;
        }
        for (const Carriageway entry : *from) {
            for (const Carriageway exit : exits) {
                if ((std::ranges::count(*to, exit) > 0) != restriction.only)
                    turns.push_back({entry, exit});
            }
        }
    }
    return turns;
}

} // namespace wayfront
