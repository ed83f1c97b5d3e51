#pragma once

#include "ui/scene/canvas.h"
#include "ui/settings/suggestions.h"
#include "ui/studies/study_inputs.h"

namespace wayfront {

/// A network as two scenarios leave it, with a canvas that has their new roads.
struct AppliedScenarios {
    std::shared_ptr<const EditedNetwork> edited;
    std::shared_ptr<const Canvas> canvas;

    /// Gives `canvas` the theme and the overlays of the network's own.
    void restyle(const std::shared_ptr<const Canvas>& base);
};

/// `canvas` is that of `base`. What still holds is taken from `last`.
AppliedScenarios applyAndDraw(const std::shared_ptr<const OpenNetwork>& base,
                              const std::shared_ptr<const Canvas>& canvas, const Scenarios& scenarios,
                              const AppliedScenarios& last, const Task& task);

/// A network that has been read, with all else that the tools need before they can show anything.
struct PreparedNetwork {
    std::shared_ptr<const OpenNetwork> open;
    std::shared_ptr<const Drawing> drawing;
    std::shared_ptr<const Canvas> canvas;
    /// The largest strong component.
    std::vector<VertexId> largestComponent;
    Suggestions suggestions;
    /// A new project if a plain network was opened.
    Project project;
    AppliedScenarios applied;
    /// The project's, or else the illustrative day.
    std::shared_ptr<const Speeds> speeds;
    /// Edits that no longer match a road.
    QStringList mismatches;
    /// Of the project's speeds, trips and tools. Those of reading the network are in `open`.
    Warnings warnings;

    StudyInputs inputs() const { return {applied.edited, project.demand, speeds, project.turnRestrictions}; }
    void setOverlays(std::vector<MapOverlay> overlays);
};

/// The network is laid out unless its `drawing` is given.
PreparedNetwork prepareNetwork(const std::shared_ptr<const OpenNetwork>& open, const Theme& theme,
                               const Task& task, std::shared_ptr<const Drawing> drawing = {});

VertexId nearestAmong(const std::vector<VertexId>& vertices, const Drawing& drawing, Point place);

} // namespace wayfront
