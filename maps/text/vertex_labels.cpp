#include "vertex_labels.h"

#include "maps/text/words.h"

namespace wayfront {

VertexId VertexLabels::add(std::string_view label)
{
    const auto [entry, added] = ids_.try_emplace(label, toId<VertexId>(labels_.size()));
    if (added)
        labels_.push_back(label);
    return entry->second;
}

void VertexLabels::finish(Network& network) const
{
    network.labels.assign(labels_.begin(), labels_.end());
    putInLabelOrder(network);
}

void putInLabelOrder(Network& network)
{
    std::vector<std::pair<std::int64_t, VertexId>> order;
    for (const VertexId vertex : network.labels.ids()) {
        const std::optional<std::int64_t> number = parseInteger(network.labels[vertex]);
        if (!number)
            return;
        order.emplace_back(*number, vertex);
    }
    if (std::ranges::is_sorted(order))
        return;
    std::ranges::sort(order);
    IdVector<VertexId, VertexId> renumbered(order.size());
    for (std::size_t place = 0; place < order.size(); ++place)
        renumbered[order[place].second] = toId<VertexId>(place);
    const auto reorder = [&renumbered](auto& values) {
        auto old = values;
        for (const VertexId vertex : old.ids())
            values[renumbered[vertex]] = std::move(old[vertex]);
    };
    reorder(network.labels);
    reorder(network.fileIds);
    reorder(network.positions);
    reorder(network.earthPlaces);
    for (Road& road : network.roads) {
        road.from = renumbered[road.from];
        road.to = renumbered[road.to];
    }
}

const std::vector<std::string_view>& costColumnNames()
{
    static const std::vector<std::string_view> names{"weight", "cost",     "w",    "time", "traveltime",
                                                     "length", "distance", "dist", "value"};
    return names;
}

bool namesAnId(std::string_view field)
{
    const std::string name = folded(field);
    return name.ends_with("id") || name == "key" || name == "road" || name == "ref" ||
           std::ranges::count(sourceColumnNames(), name) + std::ranges::count(targetColumnNames(), name) > 0;
}

const std::vector<std::string_view>& sourceColumnNames()
{
    static const std::vector<std::string_view> names{
        "source",     "from",      "u",      "src",  "sourceid", "fromid",  "fromnode", "fromnodeid",
        "sourcenode", "startnode", "origin", "tail", "node1",    "vertex1", "start"};
    return names;
}

const std::vector<std::string_view>& targetColumnNames()
{
    static const std::vector<std::string_view> names{
        "target",     "to",      "v",           "dst",  "targetid", "toid",  "tonode",  "tonodeid",
        "targetnode", "endnode", "destination", "dest", "head",     "node2", "vertex2", "end"};
    return names;
}

} // namespace wayfront
