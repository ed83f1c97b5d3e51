#pragma once

#include "ui/render/lettering.h"

#include <optional>
#include <span>

namespace wayfront {

/// Chooses where the texts of a figure go, by the exact shapes of what is there already.
class LabelPlacer {
public:
    /// A place for a text's centre. The cost says how much worse it is than the best imaginable.
    struct Option {
        QPointF centre;
        double cost = 0;
    };
    /// What it costs to lie on a line. A text that covers anything else costs far more.
    static constexpr double lineCost = 30;
    static constexpr double anyCost = 1e12;
    /// A text that costs less covers nothing but lines.
    static constexpr double coveringCost = 1000;

    /// Texts keep off what `room` has given away: titles, legends and pins.
    explicit LabelPlacer(const LabelRoom& room) : room_(room) {}

    /// All that is within `radius` of `core` must stay in view.
    void keepClear(const QRectF& core, double radius = 0) { solids_.push_back({core, radius}); }
    /// Lines are numbered from 0 in the order that they are added.
    void addLine(const QPolygonF& points, double width);

    /// Takes the cheapest place, unless it would cost `limit` or more. The text may lie on `ownLine`.
    std::optional<QRectF> place(QSizeF size, std::span<const Option> options, double limit,
                                std::optional<std::size_t> ownLine = {});

private:
    struct Solid {
        QRectF core;
        double radius;
    };
    struct Line {
        QPolygonF points;
        QRectF bounds;
        double margin;
    };

    /// It stops adding once it has reached `enough`.
    double costOf(const QRectF& area, std::optional<std::size_t> ownLine, double enough) const;

    const LabelRoom& room_;
    std::vector<Solid> solids_;
    std::vector<Line> lines_;
    std::vector<QRectF> placed_;
};

} // namespace wayfront
