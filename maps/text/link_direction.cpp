#include "link_direction.h"

#include "maps/text/column_names.h"

namespace wayfront {

double mirroredShare(std::span<const Road> edges, double least)
{
    std::array<std::vector<std::pair<VertexId, VertexId>>, 2> sides;
    for (const Road& edge : edges) {
        if (edge.from != edge.to)
            sides[edge.from < edge.to ? 0 : 1].emplace_back(std::minmax(edge.from, edge.to));
    }
    const std::size_t count = sides[0].size() + sides[1].size();
    if (count == 0 || static_cast<double>(2 * std::min(sides[0].size(), sides[1].size())) <
                          least * static_cast<double>(count))
        return 0;
    std::ranges::sort(sides[0]);
    std::ranges::sort(sides[1]);
    std::vector<std::pair<VertexId, VertexId>> twins;
    std::ranges::set_intersection(sides[0], sides[1], std::back_inserter(twins));
    return static_cast<double>(2 * twins.size()) / static_cast<double>(count);
}

bool linksAreOneWay(std::string_view source, double mirrored, Warnings& warnings)
{
    if (!isAmong({"initnode"}, source) && (!isAmong({"anode", "fromnodeid"}, source) || mirrored < 0.5))
        return false;
    warnings.guess(Tr::tr("These are the links of a traffic model, so each was read as one-way"),
                   importAdvice(Tr::tr("--undirected makes them two-way")));
    return true;
}

} // namespace wayfront
