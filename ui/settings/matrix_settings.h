#pragma once

#include "setting_list.h"
#include "suggestions.h"

namespace wayfront {

enum class MatrixStudyKind { distances, reachability };
enum class DistanceView { closeness, eccentricity, matrix, between };
enum class DistanceMethod { assembly, dijkstra };
enum class ReachView { matrix, fromHere, toHere, components, weakPoints };
enum class ReachMethod { automatic, squaring };

/// The distances between all pairs.
struct DistanceSettings {
    DistanceView map = DistanceView::closeness;
    /// Empty for the network's own.
    std::string cost;
    DistanceMethod algorithm = DistanceMethod::assembly;
    /// The limits of disassembly. The first two are unlimited if they are absent.
    std::optional<std::size_t> maxDegree;
    std::optional<std::int64_t> maxGrowth;
    std::size_t minVertices = 1;
    /// The points of a matrix of chosen points.
    std::vector<Place> between;
    /// The cell of the whole matrix whose path is shown. Without them, it is that of the diameter.
    VertexId from = noVertex;
    VertexId to = noVertex;

    SettingList list();
};

/// What reaches what.
struct ReachabilitySettings {
    ReachView map = ReachView::matrix;
    ReachMethod algorithm = ReachMethod::automatic;
    /// The vertex whose reach is shown, and the row of the cell whose path is shown.
    VertexId here = noVertex;
    /// The column of that cell.
    VertexId there = noVertex;

    SettingList list();
};

/// One of the two analyses of all pairs.
struct MatrixSettings {
    MatrixStudyKind study = MatrixStudyKind::distances;
    DistanceSettings distances;
    ReachabilitySettings reachability;

    SettingList list();
    void suit(const Suggestions& suggestions);
};

} // namespace wayfront
