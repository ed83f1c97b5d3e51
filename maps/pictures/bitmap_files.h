#pragma once

#include "core/graph/geometry.h"
#include "maps/messages.h"

#include <QSize>

#include <functional>
#include <optional>

namespace wayfront {

/// A picture that is asked for a row at a time, from the top, so that it need never be whole in memory.
struct Bitmap {
    QSize size;
    double dpi = 96;
    bool transparent = false;
    /// Red, green, blue and, if it is transparent, alpha. They last until the next call.
    std::function<const unsigned char*(int row)> row;
    /// What it shows, in Web Mercator, if it is one map.
    std::optional<Box> place;
};

// Each throws FileError, and then leaves any old file as it was.
void writePng(const QString& path, const Bitmap& bitmap);
/// It must not be transparent.
void writeJpeg(const QString& path, const Bitmap& bitmap);
void writeTiff(const QString& path, const Bitmap& bitmap);

} // namespace wayfront
