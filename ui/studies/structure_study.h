#pragma once

#include "maps/writers/row_writer.h"
#include "ui/settings/structure_settings.h"
#include "ui/studies/open_network.h"

#include <map>

// Bicliques and submatrices, as both the window and the command line ask for them.

namespace wayfront {

struct BicliqueStudy {
    Simplification simplification = Simplification::none;
    JunctionGraph junctions;
    SidePairs bicliques;
    Enumerated outcome;
    std::map<BicliqueShape, std::size_t> countByShape;

    BicliqueShape shapeOf(std::size_t index) const
    {
        return BicliqueShape::of(bicliques.first(index), bicliques.second(index));
    }
    std::vector<RoadId> roadsOf(std::size_t index) const
    {
        return junctions.roadsOf(bicliques.first(index), bicliques.second(index));
    }
};

BicliqueStudy studyBicliques(const OpenNetwork& open, const BicliqueSettings& settings, const Task& task);

/// On a map, its streets. Elsewhere its two sides, as in "a | b, c".
QString bicliqueTitle(const OpenNetwork& open, const BicliqueStudy& study, std::size_t index);

/// The bicliques of some shapes, as places in a study.
struct BicliqueChoice {
    /// The busiest first if there is traffic. Otherwise the largest first with `blocksFirst`, or else in the
    /// study's order.
    std::vector<std::uint32_t> places;
    /// By place: the trips on each of its roads, added up. Empty without a flow.
    std::vector<std::uint64_t> traffic;
};

BicliqueChoice chooseBicliques(const OpenNetwork& open, const BicliqueStudy& study,
                               const BicliqueSettings& settings, const IdVector<ArcId, std::uint64_t>* flow,
                               const Task& task);

TableWriter bicliqueTable(const std::shared_ptr<const OpenNetwork>& open,
                          const std::shared_ptr<const BicliqueStudy>& study,
                          const std::shared_ptr<const BicliqueChoice>& choice);

struct SubmatrixStudy {
    /// The network's own, or else its adjacency matrix.
    std::shared_ptr<const Hypergraph> matrix;
    SubmatrixMethod method = SubmatrixMethod::automatic;
    /// Empty unless they were to be kept.
    SidePairs submatrices;
    Enumerated outcome;
};

SubmatrixStudy studySubmatrices(const OpenNetwork& open, const SubmatrixSettings& settings, bool keep,
                                const Task& task);

TableWriter submatrixTable(const std::shared_ptr<const Network>& network,
                           const std::shared_ptr<const SubmatrixStudy>& study);

std::vector<VertexId> verticesOf(Side side);

/// Empty unless the list is partial.
QString partialListText(const Enumerated& outcome);

} // namespace wayfront
