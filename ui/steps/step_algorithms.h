#pragma once

#include "ui/settings/setting_list.h"
#include "ui/settings/suggestions.h"
#include "ui/steps/trace.h"

namespace wayfront {

struct StepSettings;

/// One algorithm that the Steps tool and the `steps` command can play. Each is described in the file that
/// records it, and listed in step_algorithms.cpp.
struct StepAlgorithm {
    /// The settings that it reads, which are those that its panel shows.
    struct Takes {
        bool from = false;
        /// An algorithm that takes a target is a search, and a command must be given both of its ends.
        bool to = false;
        bool landmarks = false;
        bool limit = false;
    };

    /// In projects and on the command line.
    QString keyword;
    QString name;
    /// A sentence or two for the panel.
    std::function<QString(const Network&)> about;
    Takes takes;
    /// The Steps tool turns to it when a hypergraph is opened.
    bool forHypergraphs = false;
    /// Turn bans, zones and scenarios are left out. Throws Failure if there would be too many steps.
    std::function<std::shared_ptr<const Trace>(const std::shared_ptr<const OpenNetwork>&, const StepSettings&,
                                               const Task&)>
        record;
};

/// In the order of the tool's list, which no stored file depends on. The first is the default.
const std::vector<StepAlgorithm>& stepAlgorithms();

struct StepSettings {
    const StepAlgorithm* algorithm = &stepAlgorithms().front();
    VertexId from = VertexId{};
    VertexId to = noVertex;
    /// If absent, 2 in a small graph and 8 in a large one.
    std::optional<std::size_t> landmarks;
    /// If absent, a fifth more than the least that is possible.
    std::optional<double> limit;

    static bool ignoresScenario() { return true; }
    SettingList list();
    void suit(const Suggestions& suggestions);
};

/// Observers take their events in order, so the task is for one thread only.
inline Task onOneThread(const Task& task)
{
    return {task.stop, task.onProgress, 1};
}

} // namespace wayfront
