#include "hierarchy_sweep.h"

#include "core/support/vector_clones.h"

namespace wayfront {
namespace {

template <class Distance, class Label, class DownwardArc>
WAYFRONT_VECTOR_CLONES void sweepDown(Label* labels, std::span<const std::uint32_t> starts,
                                      const DownwardArc* arcs)
{
    for (std::size_t rank = 0; rank + 1 < starts.size(); ++rank) {
        Label label = labels[rank];
        for (std::size_t index = starts[rank]; index < starts[rank + 1]; ++index) {
            const Label& above = labels[arcs[index].from];
            const Distance cost = arcs[index].cost;
#pragma GCC unroll 1
            for (std::size_t lane = 0; lane < label.costs.size(); ++lane)
                label.costs[lane] = std::min<Distance>(label.costs[lane], above.costs[lane] + cost);
        }
        labels[rank] = label;
    }
}

} // namespace

template <class Distance>
HierarchySweep<Distance>::HierarchySweep(const Hierarchy& hierarchy)
    : hierarchy_(hierarchy), labels_(hierarchy.order()->size())
{
    for (const auto& arc : hierarchy.upward_[1].items)
        downward_.push_back({hierarchy.order()->upperEnd(arc.shortcut / 2),
                             static_cast<Distance>(std::min<Cost>(arc.cost, none))});
}

template <class Distance>
void HierarchySweep<Distance>::run(std::span<const std::vector<HierarchySearch::End>> sources)
{
    const ContractionOrder& order = *hierarchy_.order();
    Label unreached;
    unreached.costs.fill(none);
    std::ranges::fill(labels_, unreached);

    const auto& upward = hierarchy_.upward_[0];
    std::vector<ContractionOrder::Rank> ancestors;
    for (std::size_t lane = 0; lane < sources.size(); ++lane) {
        const auto lower = [&](ContractionOrder::Rank rank, Cost cost) {
            Distance& label = labels_[rank].costs[lane];
            label = static_cast<Distance>(std::min<Cost>(label, cost));
        };
        ancestors.clear();
        for (const HierarchySearch::End& end : sources[lane]) {
            lower(order.rankOf(end.vertex), end.cost);
            for (auto rank = order.rankOf(end.vertex); rank != ContractionOrder::noRank;
                 rank = order.parentOf(rank))
                ancestors.push_back(rank);
        }
        std::ranges::sort(ancestors, std::greater());
        ancestors.erase(std::unique(ancestors.begin(), ancestors.end()), ancestors.end());
        for (const ContractionOrder::Rank rank : ancestors) {
            const Cost here = labels_[rank].costs[lane];
            for (std::size_t index = upward.starts[rank]; here < none && index < upward.starts[rank + 1];
                 ++index)
                lower(order.upperEnd(upward.items[index].shortcut / 2), here + upward.items[index].cost);
        }
    }
    sweepDown<Distance>(labels_.data(), hierarchy_.upward_[1].starts, downward_.data());
}

template class HierarchySweep<std::int32_t>;
template class HierarchySweep<std::int64_t>;

} // namespace wayfront
