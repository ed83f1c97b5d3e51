#pragma once

#include "core/graph/network.h"
#include "core/routing/trip.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

// The files of Transportation Networks for Research.

namespace wayfront {

bool looksLikeTntp(const TextFile& file);

/// NAME_net.tntp, with the coordinates of the node file beside it, if there is one.
Network readTntpNetwork(const TextFile& file, const ReadContext& context);

/// Takes the labels of a trip's ends, and the rest of it. Only `exactCount` says how many make it.
using TntpTripTaker = std::function<void(std::string_view, std::string_view, const Trip&)>;

/// NAME_trips.tntp.
void readTntpDemand(const TextFile& file, const ReadContext& context, const TntpTripTaker& take);

/// The NAME_trips.tntp beside a NAME_net.tntp; empty if there is none.
QString tntpDemandBeside(const QString& networkPath);

} // namespace wayfront
