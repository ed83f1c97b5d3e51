#pragma once

#include "core/graph/geometry.h"
#include "core/graph/graph.h"

namespace wayfront {

/// The order of the vertices, from 0, which decides what chains are correct. By default it is the file's.
class Numbering {
public:
    Numbering() = default;
    /// `order` lists every vertex once.
    explicit Numbering(std::vector<VertexId> order);

    static Numbering reversed(std::size_t count);
    static Numbering random(std::size_t count, std::uint64_t seed);
    /// As BFS reaches them, with which CCS needs one iteration. The rest follow, a component at a time.
    static Numbering byDistance(const Graph& graph, VertexId start);
    /// From left to right, and then downwards.
    static Numbering byPlace(const IdVector<VertexId, Point>& places);

    bool isFileOrder() const { return order_.empty(); }
    std::size_t numberOf(VertexId vertex) const
    {
        return order_.empty() ? toIndex(vertex) : numbers_[vertex];
    }
    VertexId vertexAt(std::size_t number) const
    {
        return order_.empty() ? toId<VertexId>(number) : order_[number];
    }
    Numbering swapped(VertexId a, VertexId b, std::size_t count) const;

private:
    std::vector<VertexId> order_;
    IdVector<VertexId, std::uint32_t> numbers_;
};

} // namespace wayfront
