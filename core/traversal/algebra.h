#pragma once

#include "core/traversal/recording.h"
#include "core/traversal/wide_number.h"

#include <wayfront/support/task.h>

#include <memory>

namespace wayfront {

struct AlgebraOptions {
    /// The diagonal. It must be positive.
    double d = 2;
    /// Vertices from before the last frontier keep their values, which still count in their neighbours' sums.
    bool masking = false;
    /// The paper's M: after every M iterations the state is divided by d^M. 0 is never.
    std::size_t regulariseEvery = 0;
};

using StateVector = IdVector<VertexId, WideNumber>;

/// One iteration's work on the state vector.
struct Sweep {
    std::size_t iteration = 0;
    StateVector before;
    StateVector computed;
    /// Empty unless this iteration ends by regularising.
    StateVector regularised;

    const StateVector& after() const { return regularised.empty() ? computed : regularised; }
};

/// How one component of a sweep came about.
struct Equation {
    struct Term {
        VertexId vertex;
        WideNumber value;
        /// It is of this iteration, and not of the one before.
        bool fresh;
    };
    enum class Kind { start, masked, computed };

    Kind kind = Kind::computed;
    /// b is 1 here, and 0 elsewhere.
    bool atSource = false;
    std::vector<Term> terms;
    WideNumber result;
};

/// The state vectors of a traversal, by Prolubnikov's equations: (6) for Jacobi and BFS, (7) for Gauss-Seidel
/// and CCS, and (21) for unsigned CCS. Loops and parallel arcs count for nothing, as in an adjacency matrix.
///
/// It keeps a fixed number of states and sweeps on from the nearest, so memory does not grow with iterations.
class StateHistory {
public:
    /// Throws std::invalid_argument for DFS, which has no such form. `onSweep` sees every iteration from 1.
    StateHistory(const Graph& graph, std::shared_ptr<const TraversalRecording> recording,
                 const AlgebraOptions& options, const Task& task = {},
                 const std::function<void(const Sweep&)>& onSweep = {});

    const TraversalRecording& recording() const { return *recording_; }
    const AlgebraOptions& options() const { return options_; }
    /// Past the last iteration, it gives the last.
    Sweep sweep(std::size_t iteration, const Task& task = {}) const;
    Equation equation(const Sweep& sweep, VertexId vertex) const;
    /// Whether the vertex's value is 0 in the iteration that reaches it, so that the paper's test would miss
    /// it.
    bool cancels(VertexId vertex) const { return cancels_[vertex]; }
    /// All such, in the order of the visits.
    const std::vector<VertexId>& cancellations() const { return cancellations_; }

private:
    /// The place among the visits of the start that an iteration belongs to.
    std::size_t sourcePlace(std::size_t iteration) const;
    /// Visits before this place are masked, as finished components always are.
    std::size_t firstUnmasked(std::size_t iteration) const;
    bool isFresh(VertexId term, VertexId vertex) const;
    void advance(Sweep& sweep) const;

    std::shared_ptr<const TraversalRecording> recording_;
    AlgebraOptions options_;
    /// For each vertex, those with an arc into it, by number.
    IdVector<VertexId, std::vector<VertexId>> terms_;
    std::vector<std::size_t> startPlaces_;
    std::size_t stride_;
    std::vector<StateVector> kept_;
    IdVector<VertexId, bool> cancels_;
    std::vector<VertexId> cancellations_;
};

} // namespace wayfront
