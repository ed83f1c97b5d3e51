#pragma once

#include "core/support/random.h"
#include "core/traversal/algebra.h"
#include "ui/studies/open_network.h"

namespace wayfront {

// Traversals, as both the window and the command line ask for them.

enum class NumberingKind { file, random, reversed, distance, geography };

struct TraversalRequest {
    std::vector<Traversal> traversals;
    VertexId start = noVertex;
    NumberingKind numbering = NumberingKind::file;
    std::uint64_t seed = defaultSeed;
    /// Pairs that change numbers after that, in turn.
    std::vector<std::pair<VertexId, VertexId>> swaps;
    bool allComponents = false;
    bool ignoreOneWays = false;
    AlgebraOptions algebra;
};

struct TraversalStudy {
    std::shared_ptr<const OpenNetwork> open;
    /// The network's own, unless one-ways are ignored.
    std::shared_ptr<const Graph> graph;
    std::vector<std::shared_ptr<const TraversalRecording>> recordings;
    /// For each recording. Null unless it is algebraic.
    std::vector<std::shared_ptr<const StateHistory>> histories;

    const Numbering& numbering() const { return recordings.front()->rules().numbering; }
    /// What a figure calls a vertex: its label, or once the vertices are renumbered, its number from 1.
    QString nameOf(VertexId vertex) const;
};

/// `places` are for numbering by geography. If empty, the network's own are used, or else a layout.
TraversalStudy studyTraversals(const std::shared_ptr<const OpenNetwork>& open,
                               const TraversalRequest& request, const IdVector<VertexId, Point>& places,
                               const Task& task);

/// A step of the timeline, as one recording stands at it.
struct TraversalMoment {
    TraversalMoment(const TraversalRecording& recording, std::size_t step, bool byVertex);

    /// No later than the last.
    std::size_t iteration = 0;
    /// The visits from `visited` to `reached` are the frontier so far.
    std::size_t visited = 0;
    std::size_t reached = 0;
    bool finished = false;
    /// When stepping by vertex, the visit just made.
    const Visit* visit = nullptr;

    /// Whether an algebraic sweep has come as far as this vertex.
    bool hasSwept(const TraversalRecording& recording, VertexId vertex) const;
    WideNumber valueOf(const TraversalRecording& recording, const Sweep& sweep, VertexId vertex) const;
};

} // namespace wayfront
