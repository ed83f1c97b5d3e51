#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

// The networks of traffic models. Each reader throws FileError.

/// Gives the file of a model's folder that has a name such as "node.csv", if there is one.
using FolderOfFiles = std::function<std::optional<InputFile>(const QString& name)>;

/// The link table of the General Modeling Network Specification.
bool looksLikeGmns(const TextFile& file);
Network readGmns(TextFile links, const FolderOfFiles& folder, const ReadContext& context);

bool looksLikeMatsim(const TextFile& file);
Network readMatsim(const TextFile& file, const ReadContext& context);

bool looksLikeSumo(const TextFile& file);
Network readSumo(const TextFile& file, const ReadContext& context);

} // namespace wayfront
