#pragma once

#include "core/graph/edits.h"
#include "core/graph/spot.h"
#include "core/support/random.h"

namespace wayfront::test {

/// A crooked grid of straight roads, some one-way, doubled or missing, with rules of every kind at random.
Network randomTown(Random& random, std::size_t columns, std::size_t rows);

Stop randomStop(Random& random, const Network& network);

/// The rules of the streets, written out plainly: a search over arcs that asks at every step whether it may
/// go on. It shares no code with TurnGraph or the solvers.
class ArcSearch {
public:
    /// All roads take `slowing` times as long, and so do junctions.
    ArcSearch(const Network& network, Edits edits, double slowing = 1);

    /// The least seconds from one stop to the next, or metres, with infinity for no route. `departure` is
    /// negative at free flow.
    double best(const std::vector<Stop>& stops, double departure = -1, bool metres = false) const;

private:
    struct State;

    VertexId headOf(Carriageway way) const;
    std::vector<Carriageway> exitsAt(VertexId junction) const;
    bool closed(Carriageway way) const;
    bool filtered(Carriageway way, double from, double to) const;
    bool mayTurnRound(Carriageway in) const;
    double turnSeconds(Carriageway in, Carriageway out) const;
    double drive(Carriageway way, double from, double to) const;
    /// When the last of the ways can be entered, or infinity.
    double entry(const std::vector<Carriageway>& ways, double now, double departure) const;

    const Network& network_;
    Edits edits_;
    double slowing_;
};

} // namespace wayfront::test
