#pragma once

#include "core/graph/network.h"
#include "maps/geo/box_index.h"
#include "ui/scene/line_set.h"

namespace wayfront {

/// The barriers, ferries and closed roads of a map, laid flat. Strokes have no dashes, so each dash is a
/// line.
struct StreetMarks {
    /// `roads` are the network's, in the plane.
    StreetMarks(const Network& network, const LineSet& roads);

    /// The closed road within that distance of a place, by its index in `Network::closedRoads`.
    std::optional<std::size_t> closedRoadAt(Point place, double within) const;

    std::shared_ptr<const LineSet> barriers;
    std::shared_ptr<const LineSet> ferries;
    std::shared_ptr<const LineSet> ferryDashes;
    std::shared_ptr<const LineSet> closedDashes;

private:
    Polylines closed_;
    BoxIndex closedIndex_;
};

} // namespace wayfront
