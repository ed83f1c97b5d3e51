#pragma once

#include "core/matrices/weak_points.h"
#include "ui/scene/canvas.h"
#include "ui/studies/distance_study.h"

// The maps that go with the distance and reachability matrices.

namespace wayfront {

/// Vertices coloured by their mean distance, or in the view of eccentricity by their greatest, with the
/// centre and the diameter.
Scene centralityScene(const Canvas& canvas, const Graph& graph, const DistanceStudy& study,
                      DistanceView view);

/// One cell of a matrix: its two ends, and the path between them if there is one.
Scene pathScene(const Canvas& canvas, const Graph& graph, VertexId from, VertexId to,
                std::span<const ArcId> arcs, const QString& title);

Scene reachedScene(const Canvas& canvas, VertexId start, const IdVector<VertexId, bool>& reached,
                   bool forward);

/// How a strong component stands to the largest.
enum class ComponentRole : std::uint8_t { largest, noWayOut, noWayIn, apart };

std::vector<ComponentRole> componentRoles(const SearchGraph& streets, const Components& strong);
QString roleTitle(ComponentRole role);
/// A map is coloured by role, which shows its one-way traps, and a plain graph by component.
Scene componentsScene(const Canvas& canvas, const SearchGraph& streets, const Components& strong);

Scene weakPointsScene(const Canvas& canvas, const WeakPoints& points);

} // namespace wayfront
