#include "numbering.h"

#include "core/support/random.h"
#include "core/traversal/recording.h"

namespace wayfront {
namespace {

std::vector<VertexId> orderOf(const Numbering& numbering, std::size_t count)
{
    std::vector<VertexId> order(count);
    for (std::size_t number = 0; number < count; ++number)
        order[number] = numbering.vertexAt(number);
    return order;
}

} // namespace

Numbering::Numbering(std::vector<VertexId> order)
{
    if (std::ranges::is_sorted(order))
        return;
    order_ = std::move(order);
    numbers_.resize(order_.size());
    for (std::uint32_t number = 0; number < order_.size(); ++number)
        numbers_[order_[number]] = number;
}

Numbering Numbering::reversed(std::size_t count)
{
    std::vector<VertexId> order = orderOf({}, count);
    std::ranges::reverse(order);
    return Numbering(std::move(order));
}

Numbering Numbering::random(std::size_t count, std::uint64_t seed)
{
    std::vector<VertexId> order = orderOf({}, count);
    Random(seed).shuffle(order);
    return Numbering(std::move(order));
}

Numbering Numbering::byDistance(const Graph& graph, VertexId start)
{
    const TraversalRecording search(graph, {.allComponents = true}, start);
    std::vector<VertexId> order(graph.vertexCount());
    std::ranges::transform(search.visits(), order.begin(), &Visit::vertex);
    return Numbering(std::move(order));
}

Numbering Numbering::byPlace(const IdVector<VertexId, Point>& places)
{
    std::vector<VertexId> order = orderOf({}, places.size());
    std::ranges::stable_sort(order, {},
                             [&](VertexId vertex) { return std::pair(places[vertex].x, -places[vertex].y); });
    return Numbering(std::move(order));
}

Numbering Numbering::swapped(VertexId a, VertexId b, std::size_t count) const
{
    std::vector<VertexId> order = orderOf(*this, count);
    std::swap(order[numberOf(a)], order[numberOf(b)]);
    return Numbering(std::move(order));
}

} // namespace wayfront
