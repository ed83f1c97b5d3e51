#pragma once

#include "maps/project/demand.h"
#include "maps/project/json_value.h"
#include "maps/project/overlay_source.h"
#include "maps/scenario/scenario.h"

// The larger parts of a project file, each written and read side by side. Users' files depend on every key.

namespace wayfront {

QJsonObject scenariosToJson(const Scenarios& scenarios);
Scenarios scenariosFrom(const JsonValue& json);

/// Paths are kept relative to `folder`.
QJsonObject demandToJson(const Demand& demand, const Network& network, const QDir& folder);
Demand demandFrom(const JsonValue& json, const Network& network, const QDir& folder, Warnings& warnings);
/// The same demand for another version of its network, whose vertices may be numbered otherwise.
Demand carriedOver(const Demand& demand, const Network& from, const Network& to, Warnings& warnings);

QJsonObject fileToJson(const DemandFile& file, const QDir& folder);
DemandFile fileFrom(const JsonValue& json, const QDir& folder);
QJsonObject zonesToJson(const ZoneDemand& demand, const QDir& folder);
ZoneDemand zonesFrom(const JsonValue& json, const QDir& folder);
QJsonObject placesToJson(const WeightedPlaces& places, const QDir& folder);
WeightedPlaces placesFrom(const JsonValue& json, const QDir& folder);
QJsonObject countsToJson(const Counts& counts, const QDir& folder);
Counts countsFrom(const JsonValue& json, const QDir& folder);
QJsonArray overlaysToJson(const std::vector<OverlaySource>& overlays, const QDir& folder);
std::vector<OverlaySource> overlaysFrom(const JsonValue& json, const QDir& folder);

/// A plain graph, whole.
QJsonObject graphToJson(const Network& network);
Network graphFrom(const JsonValue& json);

} // namespace wayfront
