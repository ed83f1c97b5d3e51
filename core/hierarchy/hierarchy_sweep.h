#pragma once

#include "core/hierarchy/hierarchy.h"
#include "core/support/large_pages.h"

namespace wayfront {

/// By rank: the least cost from any of the ends to each vertex, or with Slope::down from each vertex to any
/// of them. It is `infiniteCost` where there is no path.
std::vector<Cost> costsAround(const Hierarchy& hierarchy, std::span<const PathEnd> ends, Slope slope);

/// The costs from several sources to every vertex, by one pass down a Hierarchy. This is PHAST (Delling,
/// Goldberg, Nowatzyk and Werneck), with a source in each lane of a vector register.
template <class Distance>
class HierarchySweep {
public:
    static constexpr std::size_t lanes = 64 / sizeof(Distance);
    /// What a vertex has that is out of reach, or too far for the type.
    static constexpr Distance none = std::numeric_limits<Distance>::max() / 2;

    struct alignas(64) Label {
        std::array<Distance, lanes> costs;
    };

    explicit HierarchySweep(const Hierarchy& hierarchy);

    /// Each lane has the ends of one source. There may be fewer sources than lanes.
    void run(std::span<const std::vector<PathEnd>> sources);
    const Label& labelOf(VertexId vertex) const { return labels_[placeOf(vertex)]; }
    /// All of them, and where a vertex's lies among them.
    Label* labels() { return labels_.data(); }
    std::uint32_t placeOf(VertexId vertex) const { return hierarchy_.order()->rankOf(vertex); }

private:
    struct DownwardArc {
        ContractionOrder::Rank from;
        Distance cost;
    };

    const Hierarchy& hierarchy_;
    /// The hierarchy's downward shortcuts, and where those of each rank begin.
    std::vector<std::uint32_t> starts_{0};
    std::vector<DownwardArc> downward_;
    LargeVector<Label> labels_;
};

} // namespace wayfront
