#pragma once

#include "maps/writers/row_writer.h"
#include "prepared_network.h"
#include "ui/scene/animations.h"

namespace wayfront {

/// What a tool shows, and what it can export.
struct ToolResult {
    Figure figure;
    /// Null if the tool has no table.
    TableWriter table;
    Animation animation;
};

void warnOfUnknownTools(const Project& project, Warnings& warnings);

/// Runs the study that a tool's stored settings describe, with no window. For a tool that has no study, the
/// result is the plain network. Throws as the study does.
ToolResult runSavedView(const PreparedNetwork& prepared, const QString& tool, const QJsonObject& settings,
                        Warnings& warnings, const Task& task);

} // namespace wayfront
