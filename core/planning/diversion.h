#pragma once

#include "core/planning/blockage.h"
#include "core/routing/plan.h"
#include "core/routing/search.h"

// Signed routes round closures, on a map.

namespace wayfront {

struct Diversion {
    Blockage blockage;
    /// From where it leaves the street to where it joins it again. Empty if there is no way round.
    std::vector<ArcId> arcs;
    /// The street's own arcs between those two junctions.
    std::vector<ArcId> replaced;
    double metres = 0;
    double extraMetres = 0;
    /// At free flow. Turns are counted on the diversion, and signals on both.
    double extraSeconds = 0;
    /// Of `metres`, on roads of a lower class than the closed one.
    double lowerClassMetres = 0;
    /// There was no way through the roads that it was asked to take.
    bool missesVias = false;

    bool found() const { return !arcs.empty(); }
};

struct DiversionRules {
    /// Whether it keeps to the closed road's class. Otherwise any street will do.
    bool keepsClass = true;
    /// Roads that it must take, in order. It then leaves and joins the street wherever suits them.
    std::vector<RoadId> vias;
};

/// One thread at a time. The plan has the closures, and time as its cost; it must outlive this.
class DiversionFinder {
public:
    DiversionFinder(const Network& network, const RoutingPlan& plan);

    /// It leaves at the last junction where it can, on roads of the closed road's class or higher. Failing
    /// that it takes in one lower class after another, and uses them as little as it can. It does the same if
    /// it would add many kilometres, and lesser roads or an earlier junction save half of them.
    Diversion find(const Blockage& blockage, const DiversionRules& rules = {});

private:
    const Network& network_;
    const RoutingPlan& plan_;
    Search search_;
};

} // namespace wayfront
