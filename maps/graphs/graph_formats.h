#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

// Each is told by its content, and each reader throws FileError.

bool looksLikeGraphml(const TextFile& file);
Network readGraphml(const TextFile& file, const ReadContext& context);

bool looksLikeGexf(const TextFile& file);
Network readGexf(const TextFile& file, const ReadContext& context);

bool looksLikeGml(const TextFile& file);
Network readGml(const TextFile& file, const ReadContext& context);

bool looksLikeDot(const TextFile& file);
Network readDot(const TextFile& file, const ReadContext& context);

/// The JSON of NetworkX's node_link_data, and of D3.
bool looksLikeNodeLink(const TextFile& file);
Network readNodeLink(const TextFile& file, const ReadContext& context);

bool looksLikePajek(const TextFile& file);
Network readPajek(const TextFile& file, const ReadContext& context);

bool looksLikeMatrixMarket(const TextFile& file);
Network readMatrixMarket(const TextFile& file, const ReadContext& context);

} // namespace wayfront
