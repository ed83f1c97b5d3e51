#pragma once

#include <QJsonObject>

namespace wayfront {

/// A tool's settings as a project of format version 1 stored them, in the words of version 2. Version 1 kept
/// the state of each control: the row of a list, 0 for "automatic", and minutes where a map's panel shows
/// minutes. A value that version 1 would have passed over is left out.
QJsonObject settingsFromVersion1(const QString& tool, const QJsonObject& stored, bool onMap);

} // namespace wayfront
