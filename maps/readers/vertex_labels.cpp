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
    std::vector<std::pair<std::int64_t, VertexId>> order;
    bool allIntegers = true;
    for (const VertexId vertex : labels_.ids()) {
        const std::optional<std::int64_t> number = parseInteger(labels_[vertex]);
        allIntegers = allIntegers && number;
        order.emplace_back(number.value_or(0), vertex);
    }
    if (allIntegers)
        std::ranges::sort(order);

    IdVector<VertexId, VertexId> renumbered(order.size());
    for (const auto& [number, vertex] : order)
        renumbered[vertex] = network.labels.add(std::string(labels_[vertex]));
    for (Road& road : network.roads) {
        road.from = renumbered[road.from];
        road.to = renumbered[road.to];
    }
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
