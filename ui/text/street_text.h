#pragma once

#include "core/graph/network.h"
#include "maps/profile.h"

#include <QStringList>

// What is said of profiles, and of the rules that a map has for its traveller.

namespace wayfront {

/// For a list to choose from, as in "Bicycle".
QString profileTitle(Profile profile);
/// For a caption, as in "by bicycle". Empty off a map.
QString travellerText(const Network& network);
/// Sentences that say what the profile's times count, and what they leave out.
QString profileAssumptions(const Network& network);

/// As in "Traffic signal", and a sentence on what it is.
std::pair<QString, QString> timingWords(Timing timing);

/// What holds on a road besides its speed, a line for each: who may use it and when, and what delays them.
QStringList roadRuleLines(const Network& network, RoadId road);
/// Empty unless the junction is a barrier.
QString barrierText(const Network& network, VertexId junction);
QString closedRoadTitle(const ClosedRoads::Entry& road);
QString whyClosed(const Network& network, const ClosedRoads::Entry& road);

} // namespace wayfront
