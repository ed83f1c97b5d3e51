#pragma once

#include "core/graph/network.h"

#include <QStringList>

namespace wayfront {

/// Without case or accents, so that "alvsborg" finds Älvsborgsbron on any keyboard.
QString searchKey(const QString& text);

/// The roads with this id, on this OpenStreetMap way, or with this name, whatever its case and accents.
std::vector<RoadId> roadsCalled(const Network& network, const QString& text);

/// For an error about a name that is unknown: up to five that contain it or are a slip or two away, quoted.
QStringList namesLike(const Network& network, const QString& text);

/// The middle junction of a street, or for "High Street & Mill Lane" its junction nearest to the other. In
/// place of the & there may be ", near" or ", at". `noVertex` if a street is unknown.
VertexId junctionCalled(const Network& network, const QString& text);

} // namespace wayfront
