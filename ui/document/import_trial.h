#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/open_network.h"

namespace wayfront {

/// A file read as far as it can be, with a guess in place of every choice that it needs.
struct ImportTrial {
    QString source;
    /// With those guesses.
    ReadOptions options;
    ImportOutline outline;
    QStringList questions;
    Warnings warnings;
    /// Null if the file could not be read. `problem` then says why.
    std::shared_ptr<const Drawing> drawing;
    QString problem;
    /// The error behind `problem`, unless the trouble is a choice that the user has yet to make.
    std::exception_ptr failure;
};

ImportTrial tryImport(const QString& source, const ReadOptions& options, const Task& task);

} // namespace wayfront
