#pragma once

#include <QStringList>

namespace wayfront {

/// Without case or accents, so that "alvsborg" finds Älvsborgsbron on any keyboard.
QString searchKey(const QString& text);

/// The words of a street's name as search keys, with the usual abbreviations of English made alike: "SE 12th
/// Ave." and "Southeast 12th Avenue" give the same.
QStringList streetWords(const QString& name);

/// Whether a name has all the words that were typed, in their order. While one is `typing`, the last may be
/// unfinished.
bool hasStreetWords(const QString& name, const QString& typed, bool typing = false);

} // namespace wayfront
