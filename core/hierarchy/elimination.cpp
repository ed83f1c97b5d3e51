#include "elimination.h"

#include "core/support/vector_clones.h"

#include <algorithm>
#include <utility>

namespace wayfront {
namespace {

using Slot = TreeCells::Slot;

std::span<const Slot> slotsAbove(const ContractionOrder& order, const TreeCells& cells,
                                 ContractionOrder::Rank rank)
{
    return {cells.upperSlots.data() + order.firstEdge(rank),
            cells.upperSlots.data() + order.firstEdge(rank + 1)};
}

/// Of equally cheap ways the greatest `via` wins, in whatever order they come. The processor cannot predict
/// which offers win, so a mask is used in place of a branch.
void offer(LowerPath& least, Cost cost, std::uint32_t via)
{
    const bool wins = cost < least.cost + static_cast<Cost>(via > least.via);
    least.via ^= (least.via ^ via) & -static_cast<std::uint32_t>(wins);
    least.cost = std::min(least.cost, cost);
}

WAYFRONT_VECTOR_CLONES void lowerRow(Cost* __restrict row, const Cost* __restrict onward, Cost cost,
                                     std::size_t count)
{
    for (std::size_t slot = 0; slot < count; ++slot)
        row[slot] = std::min(row[slot], cost + onward[slot]);
}

} // namespace

Eliminator::Eliminator(const ContractionOrder& order, const TreeCells& cells, std::span<const Cost> arcCosts)
    : order_(order), cells_(cells), arcCosts_(arcCosts), matrix_(cells.slotCount * cells.slotCount)
{
}

void Eliminator::enter(Rank rank)
{
    entered_.push_back(found_.ranges.size());
    found_.ranges.emplace_back();
    const Slot own = cells_.slots[rank];
    const auto above = slotsAbove(order_, cells_, rank);
    displaced_.resize(displaced_.size() + 2 * above.size());
    LowerPath* displaced = displaced_.data() + displaced_.size() - 2 * above.size();
    for (const Slot slot : above) {
        *displaced++ = std::exchange(between(own, slot), {});
        *displaced++ = std::exchange(between(slot, own), {});
    }
    for (std::size_t index = cells_.firstArcs[rank]; index < cells_.firstArcs[rank + 1]; ++index) {
        const auto [arc, tail, head] = cells_.arcs[index];
        offer(between(tail, head), arcCosts_[toIndex(arc)], ~toIndex(arc));
    }
}

void Eliminator::leave(Rank rank)
{
    const Slot own = cells_.slots[rank];
    const auto above = slotsAbove(order_, cells_, rank);
    if (found_.all.size() < foundCount_ + 2 * above.size())
        found_.all.resize(2 * (foundCount_ + above.size()));
    LowerPath* const all = found_.all.data();
    const LowerPath* displaced = displaced_.data() + displaced_.size() - 2 * above.size();
    LowerPaths::Range& range = found_.ranges[entered_.back()];
    std::size_t count = foundCount_;
    for (const std::size_t down : {0U, 1U}) {
        range[down] = static_cast<std::uint32_t>(count);
        for (std::size_t edge = 0; edge < above.size(); ++edge) {
            LowerPath& lowerPath = down == 0 ? between(own, above[edge]) : between(above[edge], own);
            all[count] = {lowerPath.cost, lowerPath.via, static_cast<std::uint16_t>(edge), above[edge]};
            count += lowerPath.cost < infiniteCost;
            lowerPath = displaced[2 * edge + down];
        }
    }
    range[2] = static_cast<std::uint32_t>(foundCount_ = count);
    displaced_.resize(displaced_.size() - 2 * above.size());
    entered_.pop_back();

    const std::span<const LowerPath> upward(all + range[0], all + range[1]);
    for (const LowerPath downward : std::span(all + range[1], all + range[2])) {
        LowerPath* row = &between(downward.slot, 0);
        for (const LowerPath& onward : upward)
            offer(row[onward.slot], downward.cost + onward.cost, rank);
    }
}

std::vector<LowerPath> Eliminator::takeCrossings(Rank first)
{
    const auto boundary = slotsAbove(order_, cells_, first);
    std::vector<LowerPath> crossings;
    crossings.reserve(boundary.size() * boundary.size());
    for (const Slot from : boundary) {
        for (const Slot to : boundary)
            crossings.push_back(std::exchange(between(from, to), {}));
    }
    return crossings;
}

void Eliminator::addCrossings(Rank first, std::span<const LowerPath> crossings)
{
    const auto boundary = slotsAbove(order_, cells_, first);
    const LowerPath* crossing = crossings.data();
    for (const Slot from : boundary) {
        for (const Slot to : boundary) {
            offer(between(from, to), crossing->cost, crossing->via);
            ++crossing;
        }
    }
}

LowerPaths Eliminator::takeLowerPaths()
{
    const auto end = found_.all.begin() + static_cast<std::ptrdiff_t>(std::exchange(foundCount_, 0));
    return {std::exchange(found_.ranges, {}), {found_.all.begin(), end}};
}

Pruner::Pruner(const ContractionOrder& order, const TreeCells& cells) : order_(order), cells_(cells)
{
    for (const std::size_t slope : {0U, 1U}) {
        matrices_[slope].resize(cells.slotCount * cells.slotCount);
        distances_[slope].resize(cells.slotCount);
    }
}

void Pruner::begin(const LowerPaths& lowerPaths)
{
    paths_ = lowerPaths;
    enteredCount_ = 0;
    kept_.starts.resize(1);
    kept_.shortcuts.clear();
    kept_.parts.clear();
}

void Pruner::prune(Rank rank, Slope slope)
{
    const auto side = static_cast<std::size_t>(slope);
    const LowerPaths::Range& range = paths_.ranges[enteredCount_];
    const std::span lowerPaths(paths_.all.data() + range[side], paths_.all.data() + range[side + 1]);
    const auto above = slotsAbove(order_, cells_, rank);
    Cost* distances = distances_[side].data();
    for (const Slot slot : above)
        distances[slot] = infiniteCost;
    // The nearest come first, as they make most of the others needless.
    for (std::size_t index = lowerPaths.size(); index-- > 0;) {
        const LowerPath& lowerPath = lowerPaths[index];
        if (lowerPath.cost >= distances[lowerPath.slot])
            continue;
        const Cost cost = lowerPath.cost;
        const Cost* onward = rowOf(slope, lowerPath.slot);
        if (4 * above.size() > cells_.slotCount) {
            lowerRow(distances, onward, cost, cells_.slotCount);
            continue;
        }
        for (const Slot slot : above)
            distances[slot] = std::min(distances[slot], cost + onward[slot]);
    }
    for (const LowerPath& lowerPath : lowerPaths) {
        if (lowerPath.cost == distances[lowerPath.slot]) {
            const Rank upper = order_.upperEnd(order_.firstEdge(rank) + lowerPath.edge);
            kept_.shortcuts.push_back(
                {lowerPath.cost, upper, static_cast<std::uint32_t>(order_.depthOf(upper))});
            kept_.parts.push_back({lowerPath.via, 0});
        }
    }
    kept_.starts.push_back(static_cast<ShortcutId>(kept_.shortcuts.size()));
}

void Pruner::enter(Rank rank)
{
    prune(rank, Slope::up);
    prune(rank, Slope::down);
    ++enteredCount_;
    if (order_.subtreeEnd(rank) == rank + 1)
        return;
    const Slot own = cells_.slots[rank];
    const auto above = slotsAbove(order_, cells_, rank);
    displaced_.resize(displaced_.size() + 2 * above.size());
    Cost* displaced = displaced_.data() + displaced_.size() - 2 * above.size();
    for (const Slope slope : {Slope::up, Slope::down}) {
        const Cost* distances = distances_[static_cast<std::size_t>(slope)].data();
        Cost* row = rowOf(slope, own);
        Cost* column = rowOf(opposite(slope), 0) + own;
        const std::size_t stride = cells_.slotCount;
        for (const Slot slot : above) {
            *displaced++ = row[slot];
            row[slot] = column[slot * stride] = distances[slot];
        }
    }
}

void Pruner::leave(Rank rank)
{
    if (order_.subtreeEnd(rank) == rank + 1)
        return;
    const Slot own = cells_.slots[rank];
    const auto above = slotsAbove(order_, cells_, rank);
    const Cost* displaced = displaced_.data() + displaced_.size() - 2 * above.size();
    for (const Slope slope : {Slope::up, Slope::down}) {
        Cost* row = rowOf(slope, own);
        Cost* column = rowOf(opposite(slope), 0) + own;
        const std::size_t stride = cells_.slotCount;
        for (const Slot slot : above)
            row[slot] = column[slot * stride] = *displaced++;
    }
    displaced_.resize(displaced_.size() - 2 * above.size());
}

std::vector<Cost> Pruner::distancesAround(Rank first) const
{
    const auto boundary = slotsAbove(order_, cells_, first);
    std::vector<Cost> distances;
    distances.reserve(boundary.size() * boundary.size());
    for (const Slot from : boundary) {
        for (const Slot to : boundary)
            distances.push_back(matrices_[0][from * cells_.slotCount + to]);
    }
    return distances;
}

void Pruner::setDistancesAround(Rank first, std::span<const Cost> distances)
{
    const auto boundary = slotsAbove(order_, cells_, first);
    const Cost* distance = distances.data();
    for (const Slot from : boundary) {
        for (const Slot to : boundary)
            rowOf(Slope::up, from)[to] = rowOf(Slope::down, to)[from] = *distance++;
    }
}

} // namespace wayfront
