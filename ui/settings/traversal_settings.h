#pragma once

#include "core/support/random.h"
#include "core/traversal/algebra.h"
#include "setting_list.h"
#include "suggestions.h"

namespace wayfront {

enum class NumberingKind { file, random, reversed, distance, geography };

/// In the order in which the help and the panel list them.
inline constexpr std::array allTraversals{Traversal::bfs,    Traversal::dfs,         Traversal::ccs,
                                          Traversal::jacobi, Traversal::gaussSeidel, Traversal::unsignedCcs};

/// One traversal, or two side by side.
struct TraversalSettings {
    Traversal algorithm = Traversal::bfs;
    std::optional<Traversal> beside;
    VertexId from = noVertex;
    NumberingKind numbering = NumberingKind::file;
    /// Of a random numbering.
    std::uint64_t seed = defaultSeed;
    /// Pairs that then change numbers, in turn.
    std::vector<std::pair<VertexId, VertexId>> swaps;
    bool allComponents = false;
    bool ignoreOneWays = false;
    AlgebraOptions algebra;
    /// A step of the timeline is one vertex, and not a whole iteration.
    bool byVertex = false;
    /// Students guess each frontier before it is shown.
    bool predict = false;
    /// The frontiers, pseudocode and equations show beside the map.
    bool explain = true;

    static bool ignoresScenario() { return true; }
    SettingList list();
    void suit(const Suggestions& suggestions);

    std::vector<Traversal> traversals() const;
    /// A prediction is of a whole frontier.
    bool stepsByVertex() const { return byVertex && !predict; }
};

} // namespace wayfront
