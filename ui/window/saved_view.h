#pragma once

#include "maps/writers/row_writer.h"
#include "ui/scene/animations.h"
#include "ui/studies/open_network.h"

namespace wayfront {

struct ToolResult {
    Figure figure;
    /// Null if the tool has no table.
    TableWriter table;
    Animation animation;
    QStringList warnings;
};

/// What the window showed when a project was saved. It runs that very tool, unseen, so it needs a
/// QApplication, though no display. Throws Failure.
ToolResult replaySavedView(const std::shared_ptr<const OpenNetwork>& open, const Theme& theme);

} // namespace wayfront
