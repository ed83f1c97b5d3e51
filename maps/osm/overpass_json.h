#pragma once

#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

bool looksLikeOverpassJson(const TextFile& file);

/// The same answer as OpenStreetMap's XML, which libosmium reads. Throws FileError.
InputFile overpassAsXml(const TextFile& file, const Task& task);

} // namespace wayfront
