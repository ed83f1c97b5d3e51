#include "disassembly.h"

#include "core/graph/simple_graph.h"

#include <algorithm>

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

/// Removes vertices, and leaves in each one's list the neighbours that it had then.
class Remover {
public:
    Remover(const Graph& graph, const DisassemblyLimits& limits)
        : neighbours(neighboursOf(graph)), removed(graph.vertexCount()), limits_(limits),
          degree_(graph.vertexCount()), ticket_(graph.vertexCount()), stamp_(graph.vertexCount()),
          budget_(std::min(limits.maxSteps, 1e8 + 4 * static_cast<double>(graph.vertexCount()) *
                                                      static_cast<double>(graph.arcCount())))
    {
    }

    void run(const Task& task, AssemblyObserver* observer)
    {
        for (const VertexId vertex : neighbours.ids())
            offer(vertex, neighbours[vertex].size());
        while (!queue_.empty() && neighbours.size() - order.size() > limits_.minVertices && budget_ > 0) {
            const auto [vertex, ticket] = queue_.pop();
            if (ticket != ticket_[vertex])
                continue;
            task.throwIfStopped();
            dropRemoved(vertex);
            // As in the paper, a vertex with one or two neighbours goes whatever the limit on growth.
            if (degree_[vertex] < 3 || limits_.maxGrowth == DisassemblyLimits().maxGrowth ||
                growthOf(vertex) <= limits_.maxGrowth) {
                if (observer)
                    observer->removed(vertex, neighbours[vertex]);
                remove(vertex);
            }
        }
        for (const VertexId vertex : neighbours.ids()) {
            if (!removed[vertex])
                dropRemoved(vertex);
        }
    }

    Neighbours neighbours;
    IdVector<VertexId, char> removed;
    std::vector<VertexId> order;

private:
    void offer(VertexId vertex, std::size_t degree)
    {
        degree_[vertex] = static_cast<std::uint32_t>(degree);
        ++ticket_[vertex];
        if (degree <= limits_.maxDegree)
            queue_.push(degree, {vertex, ticket_[vertex]});
    }

    void dropRemoved(VertexId vertex)
    {
        std::erase_if(neighbours[vertex], [this](VertexId other) { return removed[other]; });
    }

    void stampAround(VertexId vertex)
    {
        dropRemoved(vertex);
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

    void remove(VertexId vertex)
    {
        const std::vector<VertexId>& ends = neighbours[vertex];
        removed[vertex] = true;
        order.push_back(vertex);
        // A leaf's removal must not cost the degree of a hub.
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

    const DisassemblyLimits& limits_;
    IdVector<VertexId, std::uint32_t> degree_;
    /// Only a vertex's newest entry in the queue counts.
    IdVector<VertexId, std::uint32_t> ticket_;
    IdVector<VertexId, std::uint64_t> stamp_;
    std::uint64_t now_ = 0;
    double budget_;
    DegreeQueue queue_;
};

} // namespace

Disassembly::Disassembly(const Graph& graph, const DisassemblyLimits& limits, const Task& task,
                         AssemblyObserver* observer)
    : vertexAt_(graph.vertexCount()), placeOf_(graph.vertexCount()), parent_(graph.vertexCount()),
      depth_(graph.vertexCount()), subtreeEnd_(graph.vertexCount())
{
    Remover remover(graph, limits);
    remover.run(task, observer);

    // A removed vertex's parent is the first of its neighbours to be removed after it.
    IdVector<VertexId, std::size_t> turn(size(), size());
    for (std::size_t index = 0; index < remover.order.size(); ++index)
        turn[remover.order[index]] = index;
    IdVector<VertexId, VertexId> parents(size(), noVertex);
    IdVector<VertexId, Place> sizes(size(), 1);
    for (const VertexId vertex : remover.order) {
        const auto first = std::ranges::min_element(remover.neighbours[vertex], {},
                                                    [&](VertexId other) { return turn[other]; });
        if (first != remover.neighbours[vertex].end() && remover.removed[*first]) {
            parents[vertex] = *first;
            sizes[*first] += sizes[vertex];
        }
    }

    const auto put = [&](VertexId vertex, Place place, Place parent) {
        vertexAt_[place] = vertex;
        placeOf_[vertex] = place;
        parent_[place] = parent;
        depth_[place] = parent == noPlace ? 0 : depth_[parent] + 1;
        subtreeEnd_[place] = place + 1;
    };
    Place next = 0;
    for (const VertexId vertex : graph.vertexIds()) {
        if (!remover.removed[vertex]) {
            put(vertex, next, next - 1);
            ++next;
        }
    }
    coreSize_ = next;
    std::ranges::reverse(remover.order);
    for (const VertexId vertex : remover.order) {
        const bool root = parents[vertex] == noVertex;
        Place& free = root ? next : subtreeEnd_[placeOf_[parents[vertex]]];
        put(vertex, free, root ? static_cast<Place>(coreSize_) - 1 : placeOf_[parents[vertex]]);
        free += sizes[vertex];
    }

    for (Place place = 0; place < size(); ++place) {
        for (const VertexId other : remover.neighbours[vertexAt_[place]]) {
            if (placeOf_[other] < place)
                upperEnds_.push_back(placeOf_[other]);
        }
        std::sort(upperEnds_.begin() + static_cast<std::ptrdiff_t>(firstEdge_.back()), upperEnds_.end());
        firstEdge_.push_back(upperEnds_.size());
    }
}

std::size_t Disassembly::edgeBetween(Place lower, Place upper) const
{
    const Place* ends = upperEnds_.data();
    return static_cast<std::size_t>(
        std::lower_bound(ends + firstEdge_[lower], ends + firstEdge_[lower + 1], upper) - ends);
}

} // namespace wayfront
