#pragma once

#include "core/generators/practice_graphs.h"
#include "ui/settings/setting_list.h"
#include "ui/settings/suggestions.h"
#include "ui/steps/trace.h"

namespace wayfront {

struct StepSettings;

/// One algorithm that the Steps tool and the `steps` command can play. Each is described in the file that
/// records it, and listed in step_algorithms.cpp.
struct StepAlgorithm {
    enum class Target { none, optional, required };

    /// The settings that it reads, which are those that its panel shows.
    struct Takes {
        bool from = false;
        Target to = Target::none;
        bool everyVertex = false;
        bool skipSettled = false;
        bool landmarks = false;
        bool limit = false;
        bool flow = false;
    };

    /// In projects and on the command line.
    QString keyword;
    QString name;
    /// A sentence or two for the panel.
    std::function<QString(const Network&)> about;
    Takes takes;
    /// The graphs that worksheets set for it.
    Practice practice = Practice::edges;
    std::size_t practiceVertices = 8;
    /// The Steps tool turns to it when a hypergraph is opened.
    bool forHypergraphs = false;
    /// Turn bans, zones and scenarios are left out. Throws if the graph does not suit it, or if there would
    /// be too many steps.
    std::function<std::shared_ptr<const Trace>(const std::shared_ptr<const OpenNetwork>&, const StepSettings&,
                                               const Task&)>
        record;
};

/// In the order of the tool's list, which no stored file depends on.
const std::vector<StepAlgorithm>& stepAlgorithms();
Keywords<const StepAlgorithm*> stepKeywords();
/// There must be one.
const StepAlgorithm& stepAlgorithm(const QString& keyword);

struct StepSettings {
    const StepAlgorithm* algorithm = &stepAlgorithm("dijkstra");
    /// In a second pane.
    std::optional<const StepAlgorithm*> beside;
    VertexId from = VertexId{};
    VertexId to = noVertex;
    /// For an algorithm that can do without a target.
    bool stopAtTarget = false;
    /// When the search has ended, it starts again from the first vertex that is left.
    bool everyVertex = false;
    /// Arcs into a settled vertex are no steps.
    bool skipSettled = false;
    /// If absent, 2 in a small graph and 8 in a large one.
    std::optional<std::size_t> landmarks;
    /// If absent, a fifth more than the least that is possible.
    std::optional<double> limit;
    /// On a map, a flow runs between all junctions within so many metres of its ends. If absent, a quarter of
    /// the distance between them.
    std::optional<double> around;
    bool residual = false;
    /// Students predict each step before it is shown.
    bool quiz = false;

    static bool ignoresScenario() { return true; }
    SettingList list();
    void suit(const Suggestions& suggestions);

    std::vector<const StepAlgorithm*> algorithms() const;
    /// What either pane takes.
    StepAlgorithm::Takes takes() const;
    /// `noVertex` if there is none. If one pane needs a target, the other has it too.
    VertexId target() const;
};

/// Observers take their events in order, so the task is for one thread only.
inline Task onOneThread(const Task& task)
{
    return {task.stop, task.onProgress, 1};
}

} // namespace wayfront
