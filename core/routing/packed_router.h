#pragma once

#include "core/graph/search_graph.h"
#include "core/hierarchy/hierarchy_batch.h"

namespace wayfront {

/// A route whose arcs are left packed in the shortcuts of a Hierarchy, between a first and a last piece.
struct PackedRoute {
    /// `unreachable` if there is no route.
    Cost cost = unreachable;
    Piece first;
    std::span<const ShortcutId> shortcuts;
    Piece last;
};

/// Routes many trips at once by a HierarchyBatch, on one thread.
class PackedRouter {
public:
    /// Forgets all trips, and keeps their memory. The hierarchy is of that graph, and both must outlive the
    /// trips.
    void begin(const SearchGraph& streets, const Hierarchy& hierarchy);

    /// `price(piece)` is in the hierarchy's ticks. Of a route that costs `wantedBelow` or more, only the cost
    /// is found.
    template <class Price>
    void add(const Stop& from, const Stop& to, Price&& price, Cost wantedBelow = unreachable)
    {
        streets_->findEnds(from, to, ends_);
        Asked& asked = asked_.emplace_back();
        for (const Piece& piece : ends_.direct) {
            if (const Cost cost = price(piece); cost < asked.directCost) {
                asked.directCost = cost;
                asked.direct = piece;
            }
        }
        for (const std::size_t side : {0U, 1U}) {
            asked.firstPieces[side] = static_cast<std::uint32_t>(pieces_.size());
            priced_[side].clear();
            for (const Terminal& terminal : side == 0 ? ends_.starts : ends_.goals) {
                priced_[side].push_back({terminal.vertex, price(terminal.piece)});
                pieces_.push_back(terminal.piece);
            }
        }
        batch_.add(priced_[0], priced_[1], asked.directCost, wantedBelow);
    }

    void run(const Task& task) { batch_.run(task); }
    /// By the order in which the trips were added. It is valid until `begin`.
    PackedRoute routeOf(std::size_t trip) const;
    std::uint64_t climbedCount() const { return batch_.climbedCount(); }

private:
    struct Asked {
        Cost directCost = unreachable;
        Piece direct;
        /// Those of its starts and of its goals, in `pieces_`.
        std::array<std::uint32_t, 2> firstPieces{};
    };

    const SearchGraph* streets_ = nullptr;
    HierarchyBatch batch_;
    TripEnds ends_;
    std::array<std::vector<PathEnd>, 2> priced_;
    std::vector<Asked> asked_;
    std::vector<Piece> pieces_;
};

/// Divides `count` trips into groups that suit a PackedRouter, and calls `body(trips, worker)` for each, as
/// `parallelFor` does. The trips of a group have sources that lie together in the elimination tree.
void forEachGroup(const TurnGraph& turns, const ContractionOrder& order, std::size_t count,
                  const std::function<VertexId(std::size_t)>& sourceOf, const Task& task,
                  const std::function<void(std::span<const std::uint32_t>, unsigned)>& body);

} // namespace wayfront
