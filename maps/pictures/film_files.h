#pragma once

#include "maps/messages.h"

#include <wayfront/support/task.h>

#include <QSize>

#include <span>

namespace wayfront {

struct Film {
    QSize size;
    std::size_t frames = 0;
    double framesPerSecond = 1;
    /// Pixels as 0xffRRGGBB, which last until the next call.
    std::function<std::span<const std::uint32_t>(std::size_t frame)> frame;
};

// Each rests on its last frame for a moment. Each throws FileError, and then leaves any old file as it was.
void writeGif(const QString& path, const Film& film, const Task& task);
/// Through the ffmpeg program.
void writeMp4(const QString& path, const Film& film, const Task& task);

/// Throws FileError, which says what to do, unless ffmpeg is installed.
QString findFfmpeg(const QString& path);

} // namespace wayfront
