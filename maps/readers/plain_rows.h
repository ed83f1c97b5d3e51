#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

/// Reads text that names no format, as whichever kind of list or matrix explains all of it. Where two do, a
/// warning names the other. Throws FileError, or Ambiguity.
Network readPlainRows(TextFile file, const ReadContext& context);

} // namespace wayfront
