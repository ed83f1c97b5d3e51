#pragma once

#include "ui/export/page.h"
#include "ui/scene/animations.h"

namespace wayfront {

inline constexpr int largestFilmSide = 4096;

struct FilmOptions {
    /// With more steps than this, frames are spread evenly among them.
    std::size_t mostFrames = 200;
    /// 0 suits it to the number of frames.
    double framesPerSecond = 0;
};

/// A GIF, an MP4, or an image whose name has a place for the frame's number, such as %03d.
bool isFilmPath(const QString& path);

/// The page of a film, which by default has fewer pixels than an image.
Page filmPage(const Figure& figure, ImageOptions options);
/// Throws FileError, and then leaves any old files as they were.
void exportFilm(const Animation& animation, const ImageOptions& options, const FilmOptions& film,
                const QString& path, Warnings& warnings, const Task& task = {});

} // namespace wayfront
