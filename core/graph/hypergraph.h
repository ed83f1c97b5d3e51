#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace wayfront {

/// Lists of indices, each in rising order.
using IndexLists = std::vector<std::vector<std::uint32_t>>;

/// Also a 0/1 matrix, with a row for each vertex and a column for each hyperedge.
struct Hypergraph {
    std::vector<std::string> vertexLabels;
    std::vector<std::string> edgeLabels;
    /// The vertices of each hyperedge.
    IndexLists edges;
};

/// For each index below `count`, the lists that hold it.
inline IndexLists transposed(const IndexLists& lists, std::size_t count)
{
    IndexLists holders(count);
    for (std::uint32_t list = 0; list < lists.size(); ++list) {
        for (const std::uint32_t index : lists[list])
            holders[index].push_back(list);
    }
    return holders;
}

} // namespace wayfront
