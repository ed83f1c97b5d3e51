#pragma once

#include "core/graph/road_class.h"

#include <QFont>
#include <QRgb>

namespace wayfront {

/// The colours of maps. Blue and orange carry the meaning, as they stay apart for colour-blind viewers.
struct Theme {
    bool dark = false;
    /// It has only greys, for print.
    bool grey = false;
    QRgb paper = 0;
    QRgb ink = 0;
    QRgb faintInk = 0;
    /// Behind titles and legends.
    QRgb card = 0;
    QRgb rule = 0;

    QRgb water = 0;
    QRgb park = 0;
    QRgb wood = 0;
    QRgb farmland = 0;
    QRgb housing = 0;
    QRgb business = 0;
    QRgb building = 0;
    QRgb railway = 0;
    std::array<QRgb, roadRankCount> roads{};
    /// A road that a result says nothing about.
    QRgb quiet = 0;
    /// The edges of a plain graph.
    QRgb edge = 0;

    QRgb blue = 0;
    QRgb orange = 0;
    QRgb green = 0;
    QRgb purple = 0;
    QRgb red = 0;
    QRgb highlight = 0;

    static const Theme& light();
    static const Theme& night();
    static const Theme& print();
};

inline constexpr std::size_t categoryCount = 7;

/// For things that have no order.
QRgb categoryColour(const Theme& theme, std::size_t category);

QFont mapFont(int pixels, QFont::Weight weight = QFont::Normal);

/// `share` of the way from one colour to the other.
QRgb mix(QRgb from, QRgb to, double share);

/// Near black or white, whichever can be read on `background`.
QRgb inkOn(QRgb background);

} // namespace wayfront
