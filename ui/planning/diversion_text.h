#pragma once

#include "ui/studies/bus_study.h"
#include "ui/studies/roadworks_study.h"
#include "ui/text/format.h"

// What is said about diversions, the delay of works, and buses that must go round.

namespace wayfront {

/// A sign of a diversion: where it stands, what it says, and how far it is to the next.
struct DiversionTurn {
    VertexId junction = noVertex;
    /// As in "Left into Mill Lane".
    QString text;
    double metres = 0;
};

/// The last leads back into the street. Empty if there is no way round.
std::vector<DiversionTurn> turnsOf(const Network& network, const Graph& graph, const Diversion& diversion);
/// In order, without those that have no name.
QStringList streetsOf(const Network& network, const Graph& graph, const Diversion& diversion);

/// As in "High Street, going east".
QString blockageTitle(const Network& network, const Graph& graph, const Blockage& blockage);
QString blockagePlace(const Network& network, const Graph& graph, const Blockage& blockage);
/// As in "1.2 km · +640 m · +2 min 5 s".
QString diversionHeadline(const Network& network, const Diversion& diversion);
/// A sentence for each thing about the diversions that should give pause.
QStringList diversionNotes(const RoadworksStudy& study);

QString vehicleHoursText(double seconds);
QString worksTotalTitle(const WorksDelay& delay);
Facts worksFacts(const WorksDelay& delay);
/// Sentences that say what the total counts, and what it leaves out.
QStringList worksAssumptions(const WorksDelay& delay);

/// Its name, with its number if that does not say it.
QString busRouteTitle(const BusRoute& route);
QString busExtraText(const BlockedRoute& route);
QStringList busDetourStreets(const BusStudy& study, const BlockedRoute& route);
QString busHeadline(const BusStudy& study);
QStringList busAssumptions(const BusStudy& study);

} // namespace wayfront
