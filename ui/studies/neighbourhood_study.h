#pragma once

#include "core/planning/neighbourhood.h"
#include "maps/writers/row_writer.h"
#include "ui/settings/closure_settings.h"
#include "ui/studies/study_inputs.h"

namespace wayfront {

/// The cells of an area and the shortcuts through it, before and after a scenario's edits.
struct NeighbourhoodStudy {
    std::shared_ptr<const EditedNetwork> edited;
    NeighbourhoodSettings settings;
    std::vector<RoadId> streets;
    Neighbourhood before;
    Neighbourhood after;
    /// How many shortcuts take each road, after the edits.
    std::map<RoadId, std::size_t> shortcutsOn;

    const Network& network() const { return edited->network(); }
    const Graph& graph() const { return edited->open->graph; }
};

NeighbourhoodStudy studyNeighbourhood(const NeighbourhoodSettings& settings, const StudyInputs& inputs,
                                      const Task& task);

/// A row for each street, or part of one, with its cell.
TableWriter neighbourhoodTable(const std::shared_ptr<const NeighbourhoodStudy>& study);

} // namespace wayfront
