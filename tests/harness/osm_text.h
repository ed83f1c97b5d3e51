#pragma once

#include "harness/files.h"

// Small OpenStreetMap files, written in a line or two. Tags are as in "highway=primary,oneway=yes".

namespace wayfront::test::osm {

/// Nodes 1 to 9 in three rows, a thousandth of a degree apart, at the equator. Some may have tags.
QString grid(const std::map<int, QString>& tags = {});
QString node(int id, double lat, double lon, const QString& tags = {});
QString way(int id, const QString& nodes, const QString& tags = "highway=residential",
            const QString& attributes = {});
/// The members are as in "w1 n5 w3": the first is `from`, the last `to`, and the rest are `via`.
QString restriction(const QString& tags, const QString& members);

QByteArray osmFile(const QString& body);
Read readMap(const QString& body, const ReadOptions& options = {});

} // namespace wayfront::test::osm
