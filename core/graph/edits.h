#pragma once

#include "core/graph/graph.h"
#include "core/graph/network.h"

#include <map>
#include <optional>

namespace wayfront {

struct CarriagewayEdit {
    bool closed = false;
    /// No one enters it then, though they may wait for it to open. A trip at free flow takes no notice.
    std::vector<Hours> closedHours;
    /// Takes the place of its value in `Network::timeAttributeName`.
    std::optional<double> time;
    /// Modal filters, as rising shares of its length in the direction of travel. No one passes one, but a
    /// trip may begin or end on either side.
    std::vector<float> filters;
    /// The share of its capacity that is left, as when a lane is closed.
    double capacityLeft = 1;

    /// Whether no one can drive it from end to end.
    bool impassable() const { return closed || !filters.empty(); }

    bool operator==(const CarriagewayEdit&) const = default;
};

/// How a network is to be driven otherwise than it stands. Roads and arcs keep their ids, so results before
/// and after can be subtracted. A new road is therefore in the network already, and closed before.
using Edits = std::map<Carriageway, CarriagewayEdit>;

/// Null if it is not edited.
const CarriagewayEdit* editOf(const Edits& edits, const Arc& arc);

bool isClosed(const Edits& edits, const Arc& arc);
bool isImpassable(const Edits& edits, const Arc& arc);
bool closesSomeHours(const Edits& edits);
/// Whether both give the same roads the same new times.
bool haveSameTimes(const Edits& first, const Edits& second);
/// With what is closed for some hours closed outright, for questions that have no time of day.
Edits whileClosed(Edits edits);

struct EditDifference {
    std::vector<Carriageway> changed;
    /// Whether any is open or quicker where it was not. If none is, a route that avoids them all is still
    /// best.
    bool improves = false;
};

EditDifference differenceBetween(const Network& network, const Edits& before, const Edits& after);

} // namespace wayfront
