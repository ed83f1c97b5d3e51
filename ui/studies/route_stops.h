#pragma once

#include "maps/geo/road_finder.h"
#include "ui/studies/study_inputs.h"

namespace wayfront {

/// The places of a route, each put on a road: its source, any via points, and its target if it has one.
struct RouteStops {
    std::vector<Place> places;
    std::vector<Located> found;
    std::vector<QString> names;
    /// A sentence for each that was moved off an island, is far from any road, or lies on a closed one.
    QStringList notes;

    std::vector<Stop> vias() const;
};

RouteStops findStops(std::vector<Place> places, const StudyInputs& inputs);

/// As its pin reads: "A", the number of a via point, or "B".
QString letterOfStop(std::size_t index, std::size_t count);

} // namespace wayfront
