#pragma once

#include "maps/files/input_file.h"

#include <cstdint>
#include <unordered_set>

// What libosmium lets pass in silence.

namespace wayfront {

/// Objects that JOSM keeps in a file, marked action="delete", until they are uploaded.
struct DeletedObjects {
    std::unordered_set<std::int64_t> nodes;
    std::unordered_set<std::int64_t> ways;
    std::unordered_set<std::int64_t> relations;
};

/// Also throws FileError for an Overpass answer that says it is incomplete. Faulty XML is left to the reader.
DeletedObjects scanOsmXml(const InputFile& file);

/// Throws FileError unless the last block ends exactly where the file does.
void checkPbfIsWhole(const InputFile& file);

} // namespace wayfront
