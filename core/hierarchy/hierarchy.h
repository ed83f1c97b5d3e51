#pragma once

#include "core/graph/turn_graph.h"
#include "core/hierarchy/customization.h"

#include <memory>

namespace wayfront {

/// An order that contracts every vertex, and so suits any costs and any closures. It is null if that would
/// take too long, as it does for dense graphs but not for road networks.
std::shared_ptr<const ContractionOrder> orderForRouting(const Graph& graph, const Task& task = {});

/// The same for a graph with rules. It keeps the vertices of each junction together, so that one query serves
/// them all.
std::shared_ptr<const ContractionOrder> orderForRouting(const TurnGraph& turns, const Task& task = {});

/// That of one of the vertices which stand for a junction, or 0 if none does.
ContractionOrder::Rank rankNear(const TurnGraph& turns, const ContractionOrder& order, VertexId junction);

/// A vertex where a path may begin or end, for a price.
struct PathEnd {
    VertexId vertex;
    Cost cost;
};

/// A customizable contraction hierarchy (Dibbelt, Strasser and Wagner): a ContractionOrder with costs.
/// Between any two vertices, some shortest path takes only upward shortcuts and then only downward ones.
class Hierarchy {
public:
    /// `graph` may lack arcs of the graph that the order was made for.
    Hierarchy(std::shared_ptr<const ContractionOrder> contracted, const Graph& graph, const ArcCosts& costs,
              const Task& task = {});
    /// With the order of another. The fewer arcs differ from that one's, the quicker this is.
    Hierarchy(const Hierarchy& like, const Graph& graph, const ArcCosts& costs, const Task& task = {});

    const std::shared_ptr<const ContractionOrder>& order() const { return order_; }
    /// Of the elimination tree.
    std::size_t height() const { return cells_->height; }
    const ShortcutGraph& graph() const { return customization_.graph; }
    std::size_t shortcutCount() const { return graph().parts.size(); }

    /// The deepest of each group of ends. The others of a group are its ancestors, so one climb passes them
    /// all.
    void findGroups(std::span<const PathEnd> ends, std::vector<ContractionOrder::Rank>& groups) const;

    /// Calls `visit(arc)` for the arcs that a shortcut stands for, in order.
    template <class Visit>
    void unpack(ShortcutId shortcut, Visit&& visit) const
    {
        const ShortcutParts* parts = graph().parts.data();
        for (; parts[shortcut].second != ShortcutParts::isArc; shortcut += parts[shortcut].second)
            unpack(shortcut + parts[shortcut].first, visit);
        visit(toId<ArcId>(parts[shortcut].first));
    }

    /// Hands the travellers on every shortcut down to its arcs in one pass, by `add(arc, travellers)`.
    template <class Amount, class Add>
    void unpackFlow(std::span<Amount> flow, Add add) const
    {
        for (std::size_t shortcut = 0; shortcut < flow.size(); ++shortcut) {
            if (flow[shortcut] == 0)
                continue;
            if (const auto [first, second] = graph().parts[shortcut]; second == ShortcutParts::isArc) {
                add(toId<ArcId>(first), flow[shortcut]);
            } else {
                flow[shortcut + first] += flow[shortcut];
                flow[shortcut + second] += flow[shortcut];
            }
        }
    }

    /// For every shortcut, the bits that any of its arcs has.
    std::vector<std::uint8_t> marksOf(const IdVector<ArcId, std::uint8_t>& arcMarks) const;

private:
    std::shared_ptr<const ContractionOrder> order_;
    std::shared_ptr<const TreeCells> cells_;
    Customization customization_;
};

} // namespace wayfront
