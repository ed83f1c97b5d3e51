#pragma once

#include "core/graph/network.h"
#include "core/graph/summary.h"
#include "maps/project/project.h"
#include "maps/read_options.h"

#include <memory>

namespace wayfront {

class DemandCache;
std::shared_ptr<DemandCache> newDemandCache();

/// A network that has been read, with its graph. It never changes, so jobs share it freely.
struct OpenNetwork {
    QString source;
    ReadOptions options;
    QString title;
    std::shared_ptr<const Network> network;
    Graph graph;
    Warnings warnings;
    /// Set if `source` is a project: its contents as they were read.
    std::shared_ptr<const Project> project;
    /// Set if roads were added: the network without them.
    std::shared_ptr<const OpenNetwork> base;
    /// The last few demands that were worked out on it.
    std::shared_ptr<DemandCache> demands = newDemandCache();
};

/// For a network that has been read from a file which is no project.
OpenNetwork openedFrom(const QString& source, const ReadOptions& options,
                       const std::shared_ptr<const Network>& network, const Warnings& warnings);

/// Reads a network or a project. Throws FileError.
std::shared_ptr<const OpenNetwork> openNetwork(const QString& source, const ReadOptions& options,
                                               const Task& task = {});

} // namespace wayfront
