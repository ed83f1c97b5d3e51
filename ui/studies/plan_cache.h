#pragma once

#include "core/routing/plan.h"
#include "maps/geo/road_finder.h"
#include "ui/studies/open_network.h"

#include <deque>
#include <mutex>

namespace wayfront {

/// The last few plans of one network, so that moving a pin or a slider need not place landmarks again.
/// Any thread may use it.
class PlanCache {
public:
    explicit PlanCache(std::shared_ptr<const OpenNetwork> open) : open_(std::move(open)) {}

    const OpenNetwork& open() const { return *open_; }
    const Network& network() const { return *open_->network; }
    /// The plan keeps the network alive.
    std::shared_ptr<const RoutingPlan> plan(const RoutingOptions& options, const Task& task);

    /// A plan like one of this network's, but for its edits. It is not kept.
    std::shared_ptr<const RoutingPlan> withEdits(const std::shared_ptr<const RoutingPlan>& like,
                                                 const Edits& edits, const Task& task) const;

    /// Made on first use, and only for a map.
    const RoadFinder& roadFinder();

private:
    std::shared_ptr<const RoutingPlan> make(const RoutingOptions& options, const RoutingPlan* like,
                                            const Task& task) const;

    std::shared_ptr<const OpenNetwork> open_;
    std::once_flag finderMade_;
    std::optional<RoadFinder> finder_;
    std::mutex mutex_;
    /// The last used comes first.
    std::deque<std::pair<RoutingOptions, std::shared_ptr<const RoutingPlan>>> plans_;
};

} // namespace wayfront
