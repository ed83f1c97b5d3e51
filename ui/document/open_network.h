#pragma once

#include "maps/readers/read_options.h"

#include <wayfront/graph/network.h>
#include <wayfront/graph/summary.h>

#include <memory>

namespace wayfront {

/// A network that has been read, with its graph. It never changes, so jobs share it freely.
struct OpenNetwork {
    QString source;
    ReadOptions options;
    QString title;
    std::shared_ptr<const Network> network;
    Graph graph;
    QStringList warnings;
};

/// The one way in for the window and for every command. Throws FileError.
std::shared_ptr<const OpenNetwork> openNetwork(const QString& source, const ReadOptions& options,
                                               const Task& task = {});

} // namespace wayfront
