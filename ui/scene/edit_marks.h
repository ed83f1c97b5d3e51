#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/edited_network.h"

namespace wayfront {

/// The nearest of eight arrows.
QString arrowTowards(Point step);

/// Beneath all lines. `tint` is how much of its colour the area has, from 0 to 1.
void addOutlinedArea(Scene& scene, const Rings& rings, QRgb colour, double tint);

/// Without the junctions of a map at which every road is closed, since their dots would hide those roads.
std::vector<VertexId> withOpenRoads(const EditedNetwork& edited, std::vector<VertexId> junctions);

Box boundsOfEdits(const Drawing& drawing, const ResolvedScenario& scenario);

/// Draws a scenario's roads over those of a scene, with a sign on each edit.
void markEdits(Scene& scene, const Canvas& canvas, const ResolvedScenario& scenario);

/// The same on every pane, for a result that is not itself about the edits, and so must name them.
void markAndNameEdits(Figure& figure, const Canvas& canvas, const ResolvedScenario& scenario);

/// For a result that takes no notice of the scenario: says so, if that has any edits, and names the
/// traveller.
void noteEditsIgnored(Figure& figure, const ResolvedScenario& scenario);

} // namespace wayfront
