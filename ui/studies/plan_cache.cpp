#include "plan_cache.h"

namespace wayfront {

std::shared_ptr<const RoutingPlan> PlanCache::plan(const RoutingOptions& options, const Task& task)
{
    std::shared_ptr<const RoutingPlan> like;
    {
        const std::scoped_lock lock(mutex_);
        if (const auto found =
                std::ranges::find(plans_, options, [](const auto& entry) { return entry.first; });
            found != plans_.end()) {
            std::rotate(plans_.begin(), found, found + 1);
            return plans_.front().second;
        }
        // Any plan with the same rules saves building them in, and one with an order saves far more.
        int bestUse = 0;
        for (const auto& [asked, plan] : plans_) {
            const int use = asked.rules != options.rules                   ? 0
                            : plan->differsOnlyInEdits(network(), options) ? 3
                            : plan->order()                                ? 2
                                                                           : 1;
            if (use > bestUse) {
                bestUse = use;
                like = plan;
            }
        }
    }
    const auto made = make(options, like.get(), task);

    // A plan takes some 300 bytes for each vertex.
    const std::size_t kept = network().vertexCount() > 300'000 ? 4 : 8;
    const std::scoped_lock lock(mutex_);
    plans_.emplace_front(options, made);
    plans_.resize(std::min(plans_.size(), kept));
    return plans_.front().second;
}

std::shared_ptr<const RoutingPlan> PlanCache::withEdits(const std::shared_ptr<const RoutingPlan>& like,
                                                        const Edits& edits, const Task& task) const
{
    RoutingOptions options = like->options();
    options.edits = edits;
    return edits == like->options().edits ? like : make(options, like.get(), task);
}

std::shared_ptr<const RoutingPlan> PlanCache::make(const RoutingOptions& options, const RoutingPlan* like,
                                                   const Task& task) const
{
    struct Owner {
        std::shared_ptr<const OpenNetwork> open;
        RoutingPlan plan;
    };
    const auto owner =
        std::make_shared<Owner>(Owner{open_, RoutingPlan(network(), open_->graph, options, task, like)});
    return {owner, &owner->plan};
}

const RoadFinder& PlanCache::roadFinder()
{
    std::call_once(finderMade_, [this] { finder_.emplace(network()); });
    return *finder_;
}

} // namespace wayfront
