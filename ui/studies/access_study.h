#pragma once

#include "core/planning/access.h"
#include "maps/writers/row_writer.h"
#include "ui/settings/closure_settings.h"
#include "ui/studies/study_inputs.h"

namespace wayfront {

/// Travel times between facilities and every junction, before and after a scenario's edits.
struct AccessStudy {
    std::shared_ptr<const EditedNetwork> edited;
    AccessSettings settings;
    /// The settings' own places, and then those of the map.
    std::vector<NamedPlace> facilities;
    std::vector<Stop> stops;
    AccessCosts before;
    AccessCosts after;
    AccessChange change;
    /// Each street once, by its junction that fares worst, the worst first. With edits they are those that
    /// pass the limit, and without, those that lie beyond it.
    std::vector<VertexId> places;
    /// The same for those that lose their way altogether.
    std::vector<VertexId> placesCutOff;
    /// The facilities that the edits cut off from the main part of the network.
    std::vector<std::size_t> facilitiesCutOff;

    const Network& network() const { return edited->network(); }
    const Graph& graph() const { return edited->open->graph; }
};

AccessStudy studyAccess(const AccessSettings& settings, const StudyInputs& inputs, const Task& task);

/// A row for each junction.
TableWriter accessTable(const std::shared_ptr<const AccessStudy>& study);

} // namespace wayfront
