#include "landmark_choice.h"

#include "core/graph/components.h"
#include "core/routing/search.h"
#include "core/support/random.h"

namespace wayfront {
namespace {

/// Grows a shortest-path tree from `root`, and returns the tip of the branch that the landmarks bound worst.
VertexId worstServedLeaf(const Landmarks& landmarks, const ArcCosts& costs, VertexId root,
                         const IdVector<VertexId, bool>& eligible, Search& search)
{
    const Graph& graph = landmarks.graph();
    std::vector<VertexId> order;
    search.start(root);
    while (!search.exhausted()) {
        if (const VertexId vertex = search.step(FixedCosts{costs}); vertex != noVertex && eligible[vertex])
            order.push_back(vertex);
    }

    struct Branch {
        double slack = 0;
        bool hasLandmark = false;
        VertexId heaviestChild = noVertex;
    };
    IdVector<VertexId, Branch> branches(graph.vertexCount());
    for (const VertexId landmark : landmarks.vertices()) {
        if (landmark != noVertex)
            branches[landmark].hasLandmark = true;
    }

    VertexId heaviest = noVertex;
    const auto outweighs = [&](VertexId vertex, VertexId other) {
        return !branches[vertex].hasLandmark &&
               (other == noVertex || branches[vertex].slack > branches[other].slack);
    };
    std::ranges::reverse(order);
    for (const VertexId vertex : order) {
        Branch& branch = branches[vertex];
        branch.slack += static_cast<double>(search.valueAt(vertex) - landmarks.lowerBound(root, vertex));
        if (outweighs(vertex, heaviest))
            heaviest = vertex;
        if (vertex == root)
            break;
        Branch& parent = branches[graph.arc(search.parentArc(vertex)).tail];
        parent.slack += branch.slack;
        parent.hasLandmark |= branch.hasLandmark;
        if (outweighs(vertex, parent.heaviestChild))
            parent.heaviestChild = vertex;
    }

    if (heaviest == noVertex)
        return root;
    while (branches[heaviest].heaviestChild != noVertex)
        heaviest = branches[heaviest].heaviestChild;
    return heaviest;
}

/// No more of them than there are candidates.
template <class Choose>
Landmarks placeEach(const Graph& graph, const ArcCosts& leastCosts, std::size_t count,
                    const std::vector<VertexId>& candidates, const Task& task, Choose choose)
{
    Landmarks landmarks(graph, leastCosts, std::min(count, std::max<std::size_t>(candidates.size(), 1)));
    const std::size_t places = std::min(count, candidates.size());
    for (std::size_t landmark = 0; landmark < places; ++landmark) {
        task.report(static_cast<double>(landmark) / static_cast<double>(places));
        landmarks.place(landmark, choose(landmarks, landmark), task);
    }
    return landmarks;
}

} // namespace

Landmarks chooseLandmarks(const Graph& graph, const ArcCosts& leastCosts, std::size_t count,
                          std::uint64_t seed, const Task& task)
{
    const std::vector<VertexId> core = strongComponents(graph).largest();
    IdVector<VertexId, bool> eligible(graph.vertexCount());
    for (const VertexId vertex : core)
        eligible[vertex] = true;
    Random random(seed);
    Search search(graph.outgoing());
    return placeEach(graph, leastCosts, count, core, task, [&](const Landmarks& placed, std::size_t) {
        return worstServedLeaf(placed, leastCosts, random.pick(core), eligible, search);
    });
}

Landmarks randomLandmarks(const Graph& graph, const ArcCosts& leastCosts, std::size_t count,
                          std::uint64_t seed, const Task& task)
{
    std::vector<VertexId> core = strongComponents(graph).largest();
    Random(seed).shuffle(core);
    return placeEach(graph, leastCosts, count, core, task,
                     [&](const Landmarks&, std::size_t landmark) { return core[landmark]; });
}

} // namespace wayfront
