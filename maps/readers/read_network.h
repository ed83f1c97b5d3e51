#pragma once

#include "core/graph/network.h"
#include "maps/files/input_file.h"
#include "maps/read_options.h"

namespace wayfront {

/// Reads a file, or "sample:NAME", choosing the format by its content. Throws FileError.
Network readNetwork(const QString& source, const ReadOptions& options, Warnings& warnings,
                    const Task& task = {}, ImportOutline* outline = nullptr);
/// The same for bytes that are at hand, such as pasted text.
Network readNetwork(InputFile file, const ReadOptions& options, Warnings& warnings, const Task& task = {},
                    ImportOutline* outline = nullptr);

/// A model's folder stands for its file of links, and so do GMNS's other tables. Any other path is itself.
QString mainFileOf(const QString& path);

/// The trips that come with a TNTP network or a GMNS model. Empty if there are none.
QString demandBeside(const QString& source);

/// What to call a source in a title: a sample's name, or a file's without its folder and extensions.
QString titleOfSource(const QString& source);

/// For a file dialog.
QString networkFileFilter();

} // namespace wayfront
