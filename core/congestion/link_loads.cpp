#include "link_loads.h"

#include "core/support/parallel.h"

#include <algorithm>

namespace wayfront {

LinkLoads::LinkLoads(LinkTimes links, const PathPool& pool)
    : links_(std::move(links)), pool_(pool), volumes_(links_.size()), costs_(links_.size())
{
}

void LinkLoads::recount(std::span<const Relation> relations)
{
    IdVector<SegmentId, double> onSegments(pool_.segmentCount());
    for (const Relation& relation : relations) {
        for (const LoadedPath& path : relation.paths) {
            for (const SegmentId segment :
                 pool_.segmentsOf(path.volume > 0 ? path.segments : PathPool::Path()))
                onSegments[segment] += path.volume;
        }
    }
    std::ranges::fill(volumes_, 0.0);
    for (const SegmentId segment : onSegments.ids()) {
        for (const ArcId arc : pool_.arcsOf(segment))
            volumes_[arc] += onSegments[segment];
    }
    for (const ArcId arc : links_.ids())
        costs_[arc] = links_[arc].costAt(volumes_[arc]);
}

void LinkLoads::priceSegments(const Task& task)
{
    segmentCosts_.resize(pool_.segmentCount());
    parallelForRanges(
        segmentCosts_.size(), 16384, task, [this](std::size_t first, std::size_t end, unsigned) {
            for (std::size_t index = first; index < end; ++index)
                segmentCosts_[toId<SegmentId>(index)] = costOf(pool_.arcsOf(toId<SegmentId>(index)));
        });
}

double LinkLoads::costOf(const LoadedPath& path) const
{
    double sum = path.extraTime;
    for (const SegmentId segment : pool_.segmentsOf(path.segments))
        sum += segmentCosts_[segment];
    return sum;
}

LinkLoads::Price LinkLoads::priceOf(const Relation& relation) const
{
    Price price{costOf(relation.paths.front())};
    double earlier = relation.paths.front().volume;
    for (std::size_t index = 1; index < relation.paths.size(); ++index) {
        const LoadedPath& path = relation.paths[index];
        if (const double cost = costOf(path); cost < price.least)
            price = {cost, price.excess + (price.least - cost) * earlier};
        else
            price.excess += (cost - price.least) * path.volume;
        earlier += path.volume;
    }
    return price;
}

double LinkLoads::costOf(std::span<const ArcId> arcs) const
{
    // Two sums, as each addition would otherwise wait for the last.
    double even = arcs.size() % 2 != 0 ? costs_[arcs.back()] : 0;
    double odd = 0;
    for (std::size_t index = 1; index < arcs.size(); index += 2) {
        even += costs_[arcs[index - 1]];
        odd += costs_[arcs[index]];
    }
    return even + odd;
}

// One step of Newton's method.
double LinkLoads::shift(std::span<const ArcUse> uses, double extraTime, double most)
{
    double saving = -extraTime;
    double slope = 0;
    for (const auto [arc, times] : uses) {
        saving -= times * costs_[arc];
        slope += times * times * links_[arc].slopeAt(volumes_[arc]);
    }
    if (saving <= 0)
        return 0;

    // An empty road has almost no slope, so the step can overload it by far.
    double moved = slope > 0 ? std::min(most, saving / slope) : most;
    for (int halving = 0;; ++halving, moved /= 2) {
        double loss = extraTime;
        for (const auto [arc, times] : uses)
            loss += times * (costs_[arc] = links_[arc].costAt(std::max(0.0, volumes_[arc] + times * moved)));
        if (loss <= saving / 2 || halving == 60)
            break;
    }
    for (const auto [arc, times] : uses)
        volumes_[arc] = std::max(0.0, volumes_[arc] + times * moved);
    return moved;
}

} // namespace wayfront
