#pragma once

#include "core/graph/street_rules.h"
#include "maps/text/records.h"

namespace wayfront {

// The words for ways of travel in tables of trips and of counts, as `folded` writes them.

const ColumnNames& cyclistNames();
const ColumnNames& walkerNames();
const ColumnNames& busNames();
/// The classes into which a survey divides motor traffic.
const ColumnNames& motorClassNames();

/// "motor", "bicycle" or "walk". Counts of one kind say nothing of another.
const char* kindOfTraffic(const Traveller& traveller);

/// Those of a column, a matrix or a row of this traveller's trips.
ColumnNames modeNamesOf(const Traveller& traveller);

} // namespace wayfront
