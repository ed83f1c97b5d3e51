#pragma once

#include "maps/writers/row_writer.h"

namespace wayfront {

/// In UTF-8, by RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe first. Throws
/// FileError, and then leaves any old file as it was.
void writeCsv(const QString& path, const TableWriter& write, const Task& task = {});

} // namespace wayfront
