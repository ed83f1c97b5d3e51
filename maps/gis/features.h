#pragma once

#include "core/graph/geometry.h"
#include "maps/text/decoding.h"
#include "maps/text/records.h"

namespace wayfront {

class Archive;

/// `places` are points and areas alike, and `any` has lines too.
enum class FeatureKind { lines, points, places, any };

/// One layer of a GIS file, in longitude and latitude.
struct Features {
    QString fileName;
    /// Each part of a feature is one of its own. A point is a line of one, and an area is its rings: outer
    /// ones anticlockwise, and holes clockwise.
    Polylines parts;
    std::vector<std::uint32_t> rowOfPart;
    /// For each part. A line may end where it began, and still be no ring.
    std::vector<bool> isRing;
    /// The file's own number for each row.
    std::vector<std::int64_t> numbers;
    Records fields;
    std::string attribution;
    /// Beside lines: the points of the same file that have OpenStreetMap's tags for a barrier, a signal or
    /// the like.
    std::vector<Point> nodePlaces;
    Records nodeFields;
};

/// GeoPackage, Shapefile or FlatGeobuf.
bool looksLikeGis(const InputFile& file);
/// Whether it holds a file of any GIS format.
bool looksLikeGis(const Archive& archive);
/// GeoJSON or KML.
bool looksLikeGis(const TextFile& file);

/// Throws FileError, or Ambiguity if the layer or the CRS must be chosen.
Features readFeatures(const InputFile& file, FeatureKind kind, const ReadContext& context);
Features readFeatures(const Archive& archive, FeatureKind kind, const ReadContext& context);
Features readFeatures(const TextFile& file, FeatureKind kind, const ReadContext& context);

/// Adds the parts of a shape in well-known text, such as "POINT (1 2)". Returns whether there were any.
bool addWellKnownText(std::string_view text, Features& features);

} // namespace wayfront
