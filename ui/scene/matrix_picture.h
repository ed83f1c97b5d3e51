#pragma once

#include "ui/scene/theme.h"

#include <QString>

#include <functional>

namespace wayfront {

struct Cell {
    std::size_t row = 0;
    std::size_t column = 0;

    bool operator==(const Cell&) const = default;
};

/// A matrix as functions, so that only the cells in view are ever asked for. They must hold what they read.
struct MatrixPicture {
    std::size_t rows = 0;
    std::size_t columns = 0;
    const Theme* theme = &Theme::light();
    std::function<QRgb(Cell)> colour;
    /// Written in cells that have room. May be null.
    std::function<QString(Cell)> text;
    std::function<QString(std::size_t)> rowLabel;
    std::function<QString(std::size_t)> columnLabel;
    std::function<QString(Cell)> describe;
    /// For a sparse matrix, whose ones a distant view would step over: visits each, the topmost last.
    std::function<void(const std::function<void(Cell, QRgb)>&)> forEachMark;
};

} // namespace wayfront
