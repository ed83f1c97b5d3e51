#pragma once

#include "maps/demand/od_table.h"
#include "maps/text/table.h"

namespace wayfront {

/// Whether a label is that of a row or a column of sums.
bool namesTotal(std::string_view label, const OdReading& reading);

/// Nothing unless the rows hold a matrix, with origins down its side and destinations along its top.
std::optional<Table::Extent> findMatrix(const Rows& rows, const OdReading& reading);
OdTable readMatrixRows(const Table& table, const OdReading& reading, const ReadContext& context);

/// Open Matrix, the format that traffic models exchange.
bool looksLikeOmx(const InputFile& input);
OdTable readOmx(const InputFile& input, DemandFile& file, const OdReading& reading,
                const ReadContext& context);

} // namespace wayfront
