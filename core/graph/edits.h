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

    bool operator==(const CarriagewayEdit&) const = default;
};

/// How a network is to be driven otherwise than it stands. Roads and arcs keep their ids, so results before
/// and after can be subtracted. A new road is therefore in the network already, and closed before.
using Edits = std::map<Carriageway, CarriagewayEdit>;

/// Null if it is not edited.
const CarriagewayEdit* editOf(const Edits& edits, const Arc& arc);

bool isClosed(const Edits& edits, const Arc& arc);
bool closesSomeHours(const Edits& edits);

struct EditDifference {
    std::vector<Carriageway> changed;
    /// Whether any is open or quicker where it was not. If none is, a route that avoids them all is still
    /// best.
    bool improves = false;
};

EditDifference differenceBetween(const Network& network, const Edits& before, const Edits& after);

} // namespace wayfront
