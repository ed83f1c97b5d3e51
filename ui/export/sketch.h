#pragma once

#include <QColor>
#include <QFont>
#include <QPainterPath>

#include <functional>
#include <optional>
#include <span>
#include <variant>

class QPainter;

namespace wayfront {

/// What a painter drew, as shapes and as text that is still text. It serves the formats that Qt cannot write.
/// Pictures of pixels are left out.
struct Sketch {
    struct Shape {
        QPainterPath path;
        /// Set if the path is just this ellipse.
        std::optional<QRectF> ellipse;
        /// Each is transparent if there is none. Ends and joins are round.
        QColor fill = Qt::transparent;
        QColor stroke = Qt::transparent;
        double width = 0;
    };

    struct Text {
        QString text;
        /// The middle of its baseline.
        QPointF anchor;
        /// Clockwise.
        double degrees = 0;
        double size = 0;
        /// As it was before it was scaled to `size`.
        QFont font;
        QColor colour;
    };

    struct Item {
        std::variant<Shape, Text> drawn;
        /// Empty if it is not clipped.
        QRectF clip;
    };

    std::vector<Item> items;
};

/// Adds each item as soon as it is painted.
void drawInto(Sketch& sketch, QSizeF size, const std::function<void(QPainter&)>& paint);

/// Calls `write(command, points)` with 'M', 'L' or 'C' for each piece of a path.
void forEachPiece(const QPainterPath& path, const std::function<void(char, std::span<const QPointF>)>& write);

} // namespace wayfront
