#include "contraction_order.h"

#include "core/graph/simple_graph.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace wayfront {
namespace {

/// Vertices by degree, and within a degree in the order that they came. A vertex whose neighbour has just
/// gone therefore waits its turn again, which keeps the elimination tree shallow.
class DegreeQueue {
public:
    struct Entry {
        VertexId vertex;
        std::uint32_t ticket;
    };

    bool empty() const { return size_ == 0; }

    void push(std::size_t degree, Entry entry)
    {
        if (degree >= buckets_.size())
            buckets_.resize(degree + 1);
        buckets_[degree].entries.push_back(entry);
        least_ = std::min(least_, degree);
        ++size_;
    }

    Entry pop()
    {
        while (buckets_[least_].next == buckets_[least_].entries.size())
            ++least_;
        --size_;
        return buckets_[least_].entries[buckets_[least_].next++];
    }

private:
    struct Bucket {
        std::vector<Entry> entries;
        std::size_t next = 0;
    };

    std::vector<Bucket> buckets_;
    std::size_t least_ = 0;
    std::size_t size_ = 0;
};

} // namespace

/// Contracts vertices, and leaves in each one's list the neighbours that it had then.
class ContractionOrder::Contractor {
public:
    Contractor(Neighbours all, std::size_t arcCount, const ContractionLimits& limits,
               IdVector<VertexId, std::uint8_t> tiers)
        : neighbours(std::move(all)), contracted(neighbours.size()), limits_(limits),
          degree_(neighbours.size()), ticket_(neighbours.size()), stamp_(neighbours.size()),
          budget_(std::min(limits.maxSteps,
                           1e8 + 4 * static_cast<double>(neighbours.size()) * static_cast<double>(arcCount))),
          tiers_(std::move(tiers))
    {
        tiers_.resize(neighbours.size());
    }

    void run(const Task& task, AssemblyObserver* observer)
    {
        for (const VertexId vertex : neighbours.ids())
            degree_[vertex] = static_cast<std::uint32_t>(neighbours[vertex].size());
        for (const std::uint8_t tier : std::set(tiers_.begin(), tiers_.end())) {
            tier_ = tier;
            for (const VertexId vertex : neighbours.ids()) {
                if (tiers_[vertex] == tier)
                    offer(vertex, degree_[vertex]);
            }
            contractQueued(task, observer);
        }
        for (const VertexId vertex : neighbours.ids()) {
            if (!contracted[vertex])
                dropContracted(vertex);
        }
    }

    Neighbours neighbours;
    IdVector<VertexId, char> contracted;
    std::vector<VertexId> order;

private:
    void contractQueued(const Task& task, AssemblyObserver* observer)
    {
        while (!queue_.empty() && neighbours.size() - order.size() > limits_.minVertices && budget_ > 0) {
            const auto [vertex, ticket] = queue_.pop();
            if (ticket != ticket_[vertex])
                continue;
            task.throwIfStopped();
            dropContracted(vertex);
            // As in the paper, a vertex with one or two neighbours goes whatever the limit on growth.
            if (degree_[vertex] < 3 || limits_.maxGrowth == ContractionLimits().maxGrowth ||
                growthOf(vertex) <= limits_.maxGrowth) {
                if (observer)
                    observer->removed(vertex, neighbours[vertex]);
                contract(vertex);
            }
        }
    }

    void offer(VertexId vertex, std::size_t degree)
    {
        degree_[vertex] = static_cast<std::uint32_t>(degree);
        ++ticket_[vertex];
        if (degree <= limits_.maxDegree && tiers_[vertex] <= tier_)
            queue_.push(degree, {vertex, ticket_[vertex]});
    }

    void dropContracted(VertexId vertex)
    {
        std::erase_if(neighbours[vertex], [this](VertexId other) { return contracted[other]; });
    }

    void stampAround(VertexId vertex)
    {
        dropContracted(vertex);
        stamp_[vertex] = ++now_;
        for (const VertexId other : neighbours[vertex])
            stamp_[other] = now_;
        budget_ -= static_cast<double>(neighbours[vertex].size());
    }

    std::int64_t growthOf(VertexId vertex)
    {
        std::int64_t missingEnds = 0;
        for (const VertexId end : neighbours[vertex]) {
            stampAround(end);
            missingEnds += std::ranges::count_if(neighbours[vertex],
                                                 [this](VertexId other) { return stamp_[other] != now_; });
        }
        return missingEnds / 2 - std::ssize(neighbours[vertex]);
    }

    void contract(VertexId vertex)
    {
        const std::vector<VertexId>& ends = neighbours[vertex];
        contracted[vertex] = true;
        order.push_back(vertex);
        // Contracting a leaf adds no edge, so the list of its neighbour, which may be very long, is not read.
        if (ends.size() == 1) {
            offer(ends[0], degree_[ends[0]] - 1);
            return;
        }
        for (const VertexId end : ends) {
            stampAround(end);
            std::ranges::copy_if(ends, std::back_inserter(neighbours[end]),
                                 [this](VertexId other) { return stamp_[other] != now_; });
            offer(end, neighbours[end].size());
        }
    }

    const ContractionLimits& limits_;
    IdVector<VertexId, std::uint32_t> degree_;
    /// Only a vertex's newest entry in the queue counts.
    IdVector<VertexId, std::uint32_t> ticket_;
    IdVector<VertexId, std::uint64_t> stamp_;
    std::uint64_t now_ = 0;
    double budget_;
    DegreeQueue queue_;
    IdVector<VertexId, std::uint8_t> tiers_;
    std::uint8_t tier_ = 0;
};

ContractionOrder::ContractionOrder(const Graph& graph, const ContractionLimits& limits, const Task& task,
                                   AssemblyObserver* observer)
{
    Contractor contractor(neighboursOf(graph), graph.arcCount(), limits, {});
    contractor.run(task, observer);
    arrange(contractor);
}

ContractionOrder::ContractionOrder(Neighbours neighbours, const IdVector<VertexId, std::uint8_t>& tiers,
                                   const ContractionLimits& limits, const Task& task)
{
    Contractor contractor(std::move(neighbours), tiers.size(), limits, tiers);
    contractor.run(task, nullptr);
    arrange(contractor);
}

ContractionOrder::ContractionOrder(const ContractionOrder& groups,
                                   const IdVector<VertexId, VertexId>& groupOf)
    : vertexAt_(groupOf.size())
{
    // The members of a group take consecutive ranks, each the parent of the next.
    std::vector<Rank> firsts(groups.size() + 1);
    for (const VertexId group : groupOf)
        ++firsts[groups.rankOf(group) + 1];
    std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
    std::vector<Rank> next = firsts;
    for (const VertexId vertex : groupOf.ids()) {
        rankOf_.push_back(next[groups.rankOf(groupOf[vertex])]++);
        vertexAt_[rankOf_.back()] = vertex;
    }
    upperEnds_.reserve(4 * groups.edgeCount() + groups.size());
    for (Rank group = 0; group < groups.size(); ++group) {
        for (Rank rank = firsts[group]; rank < firsts[group + 1]; ++rank) {
            for (std::size_t edge = groups.firstEdge(group); edge < groups.firstEdge(group + 1); ++edge) {
                for (Rank upper = firsts[groups.upperEnd(edge)]; upper < firsts[groups.upperEnd(edge) + 1];
                     ++upper)
                    upperEnds_.push_back(upper);
            }
            for (Rank upper = firsts[group]; upper < rank; ++upper)
                upperEnds_.push_back(upper);
            parent_.push_back(upperEnds_.size() > firstEdge_.back() ? upperEnds_.back() : noRank);
            depth_.push_back(parent_.back() == noRank ? 0 : depth_[parent_.back()] + 1);
            subtreeEnd_.push_back(firsts[groups.subtreeEnd(group)]);
            firstEdge_.push_back(upperEnds_.size());
        }
    }
}

void ContractionOrder::arrange(Contractor& contractor)
{
    const std::size_t count = contractor.neighbours.size();
    vertexAt_.resize(count);
    rankOf_.resize(count);
    parent_.resize(count);
    depth_.resize(count);
    subtreeEnd_.resize(count);

    // The parent of a vertex is the first of its neighbours to be contracted after it.
    IdVector<VertexId, std::size_t> turn(size(), size());
    for (std::size_t index = 0; index < contractor.order.size(); ++index)
        turn[contractor.order[index]] = index;
    IdVector<VertexId, VertexId> parents(size(), noVertex);
    IdVector<VertexId, Rank> sizes(size(), 1);
    for (const VertexId vertex : contractor.order) {
        const auto first = std::ranges::min_element(contractor.neighbours[vertex], {},
                                                    [&](VertexId other) { return turn[other]; });
        if (first != contractor.neighbours[vertex].end() && contractor.contracted[*first]) {
            parents[vertex] = *first;
            sizes[*first] += sizes[vertex];
        }
    }

    const auto put = [&](VertexId vertex, Rank rank, Rank parent) {
        vertexAt_[rank] = vertex;
        rankOf_[vertex] = rank;
        parent_[rank] = parent;
        depth_[rank] = parent == noRank ? 0 : depth_[parent] + 1;
        subtreeEnd_[rank] = rank + 1;
    };
    Rank next = 0;
    for (const VertexId vertex : rankOf_.ids()) {
        if (!contractor.contracted[vertex]) {
            put(vertex, next, next - 1);
            ++next;
        }
    }
    coreSize_ = next;
    std::ranges::reverse(contractor.order);
    for (const VertexId vertex : contractor.order) {
        const bool root = parents[vertex] == noVertex;
        Rank& free = root ? next : subtreeEnd_[rankOf_[parents[vertex]]];
        put(vertex, free, root ? static_cast<Rank>(coreSize_) - 1 : rankOf_[parents[vertex]]);
        free += sizes[vertex];
    }

    for (Rank rank = 0; rank < size(); ++rank) {
        for (const VertexId other : contractor.neighbours[vertexAt_[rank]]) {
            if (rankOf_[other] < rank)
                upperEnds_.push_back(rankOf_[other]);
        }
        std::sort(upperEnds_.begin() + static_cast<std::ptrdiff_t>(firstEdge_.back()), upperEnds_.end());
        firstEdge_.push_back(upperEnds_.size());
    }
}

std::size_t ContractionOrder::edgeBetween(Rank lower, Rank upper) const
{
    const Rank* ends = upperEnds_.data();
    return static_cast<std::size_t>(
        std::lower_bound(ends + firstEdge_[lower], ends + firstEdge_[lower + 1], upper) - ends);
}

} // namespace wayfront
