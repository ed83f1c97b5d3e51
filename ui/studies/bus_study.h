#pragma once

#include "core/planning/bus_detours.h"
#include "maps/writers/row_writer.h"
#include "ui/studies/study_inputs.h"

namespace wayfront {

/// The bus routes that a scenario blocks. Whoever travels, its exemptions are taken as they hold for buses.
struct BusStudy {
    std::shared_ptr<const EditedNetwork> edited;
    std::vector<BlockedRoute> blocked;

    const Network& network() const { return edited->network(); }
    const Graph& graph() const { return edited->open->graph; }
    const BusRoute& routeOf(const BlockedRoute& route) const { return network().busRoutes[route.route]; }
};

/// Throws Failure for a traveller who is not motorised, whose roads are not those of a bus.
BusStudy studyBuses(const StudyInputs& inputs, const Task& task);

/// A row for each road that a blocked route loses or takes instead.
TableWriter busTable(const std::shared_ptr<const BusStudy>& study);

} // namespace wayfront
