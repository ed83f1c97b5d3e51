#pragma once

#include "core/graph/network.h"
#include "maps/messages.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// The extensions, beyond those of tables, in which a whole network can be written.
QStringList networkSuffixes();

/// The extension picks the format. What the format cannot hold is named in a warning. Throws FileError, and
/// then leaves any old file as it was.
void writeNetwork(const QString& path, const Network& network, Warnings& warnings, const Task& task = {});

} // namespace wayfront
