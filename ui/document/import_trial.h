#pragma once

#include "maps/readers/read_options.h"
#include "ui/scene/canvas.h"

namespace wayfront {

/// A file read as far as it can be, with a guess in place of every choice that it needs.
struct ImportTrial {
    /// With those guesses.
    ReadOptions options;
    ImportOutline outline;
    QStringList questions;
    QStringList warnings;
    /// Just one of these two is set.
    std::shared_ptr<const Canvas> canvas;
    QString problem;
};

ImportTrial tryImport(const QString& source, const ReadOptions& options, const Theme& theme,
                      const Task& task);

} // namespace wayfront
