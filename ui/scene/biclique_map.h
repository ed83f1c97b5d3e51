#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/structure_study.h"
#include "ui/studies/traffic_study.h"

namespace wayfront {

/// Bicliques as their settings ask to see them.
struct BicliqueMap {
    std::shared_ptr<const BicliqueStudy> study;
    /// Null unless they are drawn over traffic.
    std::shared_ptr<const TrafficStudy> traffic;
    std::shared_ptr<const BicliqueChoice> choice;
    Scene scene;
};

/// `study` and `traffic` are those that are known already. Either is worked out if it is needed and null.
BicliqueMap mapBicliques(const std::shared_ptr<const OpenNetwork>& open, const Canvas& canvas,
                         const BicliqueSettings& settings, const std::shared_ptr<const BicliqueStudy>& study,
                         const std::shared_ptr<const TrafficStudy>& traffic, const Task& task);

} // namespace wayfront
