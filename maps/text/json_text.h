#pragma once

#include "maps/text/decoding.h"

#include <QJsonObject>

namespace wayfront {

/// A quick look, with no parsing: whether the text begins as an object, has all these keys somewhere, and is
/// no GeoJSON.
bool isJsonObjectWith(const TextFile& file, std::initializer_list<std::string_view> keys);

/// Throws FileError, with the line of the fault.
QJsonObject parseJsonObject(const TextFile& file);

/// A string as it is, anything else as JSON writes it, and nothing for null.
std::string textOfJson(const QJsonValue& value);

} // namespace wayfront
