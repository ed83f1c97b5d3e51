#pragma once

#include "demand_study.h"
#include "maps/writers/row_writer.h"

namespace wayfront {

/// In a form that can be read as a demand again.
TableWriter tripListTable(const std::shared_ptr<const Network>& network, const DemandStudy& study);
/// A row for each zone, or without zones the same as `tripListTable`.
TableWriter demandTable(const std::shared_ptr<const Network>& network, const DemandStudy& study);
TableWriter countTable(const std::shared_ptr<const Network>& network, const DemandStudy& study);

} // namespace wayfront
