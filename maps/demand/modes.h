#pragma once

#include "core/graph/street_rules.h"
#include "maps/text/records.h"

namespace wayfront {

// The words for ways of travel in tables of trips and of counts, as `folded` writes them.

const ColumnNames& cyclistNames();
const ColumnNames& walkerNames();
const ColumnNames& busNames();

/// Those of a column, a matrix or a row of this traveller's trips.
ColumnNames modeNamesOf(const Traveller& traveller);

} // namespace wayfront
