#pragma once

#include "core/graph/network.h"
#include "core/routing/speeds.h"
#include "maps/read_options.h"

namespace wayfront {

/// A table of `road,time,factor`, or with `speed` in km/h. `road` is a road id, a way id, a class or "*", and
/// a road follows the rows of the most specific that it has; with none, it keeps its free-flow speed. Throws
/// FileError, with the line of a bad row.
Speeds readSpeeds(const QString& path, const Network& network, const ReadContext& context);

} // namespace wayfront
