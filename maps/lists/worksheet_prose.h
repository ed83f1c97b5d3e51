#pragma once

#include "maps/lists/data_lines.h"

#include <optional>

namespace wayfront {

/// Edges with dashes or arrows, without what a worksheet puts around them: a question, a caption, bullets or
/// numbers, units, "to" for an arrow, and "AB" for "A-B". Nothing if it has none of these. `sample` is its
/// first lines, of which there must be one.
std::optional<TextFile> withoutProse(const TextFile& file, std::vector<DataLine> sample);

} // namespace wayfront
