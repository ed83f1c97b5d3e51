#pragma once

#include "maps/project/demand.h"
#include "maps/project/json_value.h"
#include "maps/scenario/scenario.h"

// The larger parts of a project file, each written and read side by side. Users' files depend on every key.

namespace wayfront {

QJsonObject scenariosToJson(const Scenarios& scenarios);
Scenarios scenariosFrom(const JsonValue& json);

QJsonObject demandToJson(const Demand& demand, const Network& network);
Demand demandFrom(const JsonValue& json, const Network& network, Warnings& warnings);

/// A plain graph, whole.
QJsonObject graphToJson(const Network& network);
Network graphFrom(const JsonValue& json);

} // namespace wayfront
