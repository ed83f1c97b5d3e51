#pragma once

#include "core/graph/geometry.h"
#include "maps/messages.h"

#include <wayfront/support/task.h>

namespace wayfront {

inline constexpr double maxDownloadSquareKm = 2500;
/// Up to this, a download has buildings and all land use too.
inline constexpr double maxDetailedSquareKm = 150;

/// Where OpenStreetMap's services are. Each is a setting, shared by the window and the command line.
struct Endpoints {
    QString tiles = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
    QString nominatim = "https://nominatim.openstreetmap.org/search";
    QString overpass = "https://overpass-api.de/api/interpreter";

    static Endpoints saved();
    void save() const;
};

struct FoundPlace {
    QString name;
    /// In longitude and latitude, and at least a few streets wide.
    Box area;
};

/// Asks Nominatim, at most once a second, and remembers its answers. Throws Failure.
std::vector<FoundPlace> findPlaces(const QString& name, const QString& nominatim, const Task& task);

double squareKmOf(const Box& lonLat);

/// Asks Overpass for the roads of an area and what lies around them, waiting if it is busy. The .osm file is
/// written only if the answer is whole and can be read. Throws Failure.
void downloadRoads(const Box& lonLat, const QString& overpass, const QString& path, const Task& task,
                   const std::function<void(const QString&)>& tell = {});

} // namespace wayfront
