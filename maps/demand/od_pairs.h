#pragma once

#include "maps/demand/od_table.h"
#include "maps/text/table.h"

namespace wayfront {

/// The headings by which a table of pairs is known.
std::vector<ColumnNames> namesOfEnds();

/// Reads a table with a row for each trip, or for each pair of ends.
OdTable readPairRows(const Table& table, DemandFile& file, const OdReading& reading,
                     const ReadContext& context);

} // namespace wayfront
