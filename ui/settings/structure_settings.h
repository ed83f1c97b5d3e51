#pragma once

#include "core/bicliques/find_submatrices.h"
#include "core/bicliques/junction_graph.h"
#include "core/bicliques/structures.h"
#include "setting_list.h"
#include "suggestions.h"

namespace wayfront {

enum class StructureStudyKind { bicliques, submatrices };
enum class BicliqueView { shapes, density, overTraffic };

struct BicliqueSettings {
    BicliqueView map = BicliqueView::shapes;
    /// If there are any, only these are listed and drawn.
    std::vector<BicliqueShape> shapes;
    std::vector<BicliqueShape> hiddenShapes;
    std::size_t maxResults = defaultResultLimit;
    bool simplify = false;
    /// Only with `simplify`.
    bool mergeCarriageways = false;
    /// Blocks and interchanges are shown, and of the other shapes only those in `shapes`.
    bool blocksFirst = false;

    SettingList list();
    Simplification simplification() const;
    bool shows(BicliqueShape shape) const;
    void setShown(BicliqueShape shape, bool shown);
};

struct SubmatrixSettings {
    SubmatrixMethod algorithm = SubmatrixMethod::automatic;
    std::size_t maxResults = defaultResultLimit;
    /// Draw an edge between two vertices if a hyperedge holds both.
    bool vertexGraph = false;

    SettingList list();
};

/// One of the two enumerations.
struct StructureSettings {
    StructureStudyKind study = StructureStudyKind::bicliques;
    BicliqueSettings bicliques;
    SubmatrixSettings submatrices;

    static bool ignoresScenario() { return true; }
    SettingList list();
    void suit(const Suggestions& suggestions);
};

} // namespace wayfront
