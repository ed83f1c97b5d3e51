#pragma once

#include "maps/scenario/resolve.h"
#include "ui/scene/canvas.h"

namespace wayfront {

/// Draws a scenario's roads over those of a scene, with a sign on each edit.
void markEdits(Scene& scene, const Canvas& canvas, const ResolvedScenario& scenario);

/// The same on every pane, for a result that is not itself about the edits, and so must name them.
void markAndNameEdits(Figure& figure, const Canvas& canvas, const ResolvedScenario& scenario);

/// For a result that takes no notice of the scenario: says so, if that has any edits, and names the
/// traveller.
void noteEditsIgnored(Figure& figure, const ResolvedScenario& scenario);

} // namespace wayfront
