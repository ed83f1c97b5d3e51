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

/// NAME_trips.tntp. Only `exactCount` says how many make each trip.
std::vector<Trip> readTntpDemand(const TextFile& file, const Network& network, const ReadContext& context);

/// The NAME_trips.tntp beside a NAME_net.tntp; empty if there is none.
QString tntpDemandBeside(const QString& networkPath);

} // namespace wayfront
