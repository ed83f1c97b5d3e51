#pragma once

#include "core/graph/geometry.h"
#include "maps/messages.h"

#include <wayfront/support/task.h>

#include <QImage>

#include <optional>

class QPainter;

namespace wayfront {

/// Something that can be saved in every format of image.
struct Artwork {
    QSize pixels;
    double dpi = 96;
    bool transparent = false;
    QString title;
    /// What it shows, in Web Mercator, if it is one map.
    std::optional<Box> place;
    /// So many rows of pixels from `top`.
    std::function<QImage(int top, int height, const Task&)> strip;
    /// It is so many equal parts, side by side, each of which `paintPane` may overrun.
    std::size_t panes = 1;
    /// As shapes and text, in pixels of the whole.
    std::function<void(QPainter&, std::size_t pane, const Task&)> paintPane;
};

QStringList imageSuffixes();
/// The extension picks the format. Throws FileError, and then leaves any old file as it was.
void writeArtwork(const QString& path, const Artwork& artwork, Warnings& warnings, const Task& task = {});

/// Fills `area` of a device that can clip.
void paintArtwork(QPainter& painter, const QRectF& area, const Artwork& artwork, const Task& task);
/// Pages of `inches`, on which `paint(painter, newPage)` works in 96ths of an inch.
void writePdf(const QString& path, const QString& title, QSizeF inches,
              const std::function<void(QPainter&, const std::function<void()>&)>& paint);

} // namespace wayfront
