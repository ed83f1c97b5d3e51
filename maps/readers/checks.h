#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"

namespace wayfront {

// What is checked of every network once it has been read, whatever its format.

/// Throws FileError for an option that asks for a reading which the file does not have. The context needs its
/// outline.
void checkOptionsApply(const Network& network, const QString& source, const ReadContext& context);

/// A column of zeros was never filled in, and would make every route as good as any other.
void passOverFreeCost(Network& network, Warnings& warnings);

/// `wanted` is empty for the network's own. Throws Failure if it cannot be the cost of the edges. Only that
/// of a plain graph may be negative.
void chooseCost(Network& network, const QString& wanted, const QString& source);

} // namespace wayfront
