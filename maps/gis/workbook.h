#pragma once

#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

class Archive;

struct Sheet {
    QString name;
    /// As CSV, so that the one reader of tables takes it.
    TextFile table;
};

/// Excel's .xlsx or LibreOffice's .ods.
bool isWorkbook(const Archive& archive);
/// Those that are not empty, of which there is at least one. Throws FileError.
std::vector<Sheet> readSheets(const Archive& workbook, const Task& task);

/// A text file, or the first sheet of a workbook: for the tables that go with a network.
TextFile readTableFile(InputFile file, const ReadContext& context);

} // namespace wayfront
