#pragma once

#include "core/graph/graph.h"
#include "core/graph/network.h"

#include <QString>

// A length of one street of a map, as works are described.

namespace wayfront {

struct StreetStretch {
    /// From its first end to its second.
    std::vector<Carriageway> along;
    /// The other half of a dual carriageway.
    std::vector<Carriageway> beside;

    std::vector<Carriageway> both() const;
};

/// Every road at a junction, pointing away from it, whether or not it may be driven that way.
std::vector<Carriageway> waysFrom(const Network& network, const Graph& graph, VertexId junction);

/// The shortest way between two junctions that keeps to the streets of two roads where it can. Empty if there
/// is none.
StreetStretch stretchBetween(const Network& network, const Graph& graph, VertexId from, VertexId to,
                             std::array<RoadId, 2> roads);

/// Of a street between two that cross it. Throws Failure if the names do not tell one stretch.
StreetStretch stretchBetween(const Network& network, const Graph& graph, const QString& street,
                             const QString& from, const QString& to);

/// The three names in "Hawthorne between 12th and 20th", or in "Hawthorne from 12th to 20th". Otherwise
/// empty.
QStringList namesOfStretch(const QString& text);

} // namespace wayfront
