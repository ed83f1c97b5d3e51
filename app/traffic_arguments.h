#pragma once

#include "invocation.h"
#include "ui/document/traffic_study.h"
#include "ui/scene/heat_scene.h"

namespace wayfront {

/// The options that say which trips a batch routes.
class DemandArguments {
public:
    void declare(Options& options);
    /// Throws UsageError for options that do not go together, and FileError for a bad file.
    Demand resolve(Invocation& invocation) const;

private:
    std::optional<std::size_t> count_;
    QString path_;
    /// In Web Mercator.
    std::vector<Point> origins_;
    std::vector<Point> destinations_;
};

void declareHeatStyle(Options& options, HeatStyle& style);

} // namespace wayfront
