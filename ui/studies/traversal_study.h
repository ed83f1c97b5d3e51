#pragma once

#include "maps/writers/row_writer.h"
#include "ui/settings/traversal_settings.h"
#include "ui/studies/open_network.h"

namespace wayfront {

// Traversals, as both the window and the command line ask for them.

struct TraversalStudy {
    std::shared_ptr<const OpenNetwork> open;
    /// The network's own, unless one-ways are ignored.
    std::shared_ptr<const Graph> graph;
    std::vector<std::shared_ptr<const TraversalRecording>> recordings;
    /// For each recording. Null unless it is algebraic.
    std::vector<std::shared_ptr<const StateHistory>> histories;
    /// That of the first recording, algebraic or not, if a StateWatcher asked for it.
    std::shared_ptr<const StateHistory> watched;

    const Numbering& numbering() const { return recordings.front()->rules().numbering; }
    /// What a figure calls a vertex: its label, or once the vertices are renumbered, its number from 1.
    QString nameOf(VertexId vertex) const;
    /// The last step of the timeline, which is that of the longer recording.
    std::size_t lastStep(bool byVertex) const;
};

/// Asks for the states of the first traversal, algebraic or not. It is told of the recording before any state
/// is worked out, and returns what is to hear of each sweep.
using StateWatcher = std::function<std::function<void(const Sweep&)>(const TraversalRecording&)>;

/// `places` are for numbering by geography. If empty, the network's own are used, or else a layout.
TraversalStudy studyTraversals(const std::shared_ptr<const OpenNetwork>& open,
                               const TraversalSettings& settings, const IdVector<VertexId, Point>& places,
                               const Task& task, const StateWatcher& watcher = {});
TableWriter traversalTable(const std::shared_ptr<const TraversalStudy>& study);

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
