#pragma once

#include "ui/scene/scene.h"

#include <QImage>

namespace wayfront {

inline constexpr int smallestImageSide = 64;
inline constexpr int largestImageSide = 16'000;

struct ImageOptions {
    /// If not valid, a size that suits the shape of the network.
    QSize pixels;
    /// Text and lines are as large at 96 as on a plain screen. If 0, they keep in proportion to the image.
    double dpi = 0;
    /// If absent, the whole network is shown.
    std::optional<Camera> camera;
    /// The screen that the camera filled. The image shows at least as much, and by default has its shape.
    QSize screen;
};

/// Needs a QGuiApplication for its fonts, but no display and no OpenGL.
QImage renderImage(const Figure& figure, const ImageOptions& options, const Task& task = {});

/// Throws FileError, and then leaves any old file as it was.
void exportPng(const Figure& figure, const ImageOptions& options, const QString& path, const Task& task = {});

void writeImage(const QImage& image, const QString& path, const Task& task = {});

} // namespace wayfront
