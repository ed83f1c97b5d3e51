#pragma once

#include "ui/render/lettering.h"

#include <optional>

namespace wayfront {

struct TextStyle {
    QFont font;
    QRgb colour = 0;
    QRgb halo = 0;
};

/// Writes one text along lines, following their curves, and never twice close together.
class LineLetterer {
public:
    LineLetterer(QString text, TextStyle style, double repeatPixels);

    /// Places are tried from the middle outwards, so that a name stays put as the map pans. The text lies
    /// `offset` above the line, or below it if that is negative. Returns whether it found room.
    bool write(QPainter& painter, const MeasuredLine& line, LabelRoom& room, double offset = 0);
    /// For a line that is shorter than the text, which may reach a little beyond both its ends.
    bool writeOverhanging(QPainter& painter, const MeasuredLine& line, LabelRoom& room);
    /// The text stands there already.
    void keepAwayFrom(QPointF place) { places_.push_back(place); }
    const std::vector<QPointF>& places() const { return places_; }
    const QString& text() const { return text_; }
    /// Another form of the same name.
    void setText(QString text);
    double width() const { return width_; }

private:
    /// From left to right. Empty if the line bends too sharply there.
    QPolygonF baseline(const MeasuredLine& line, double from, double offset) const;
    void paintAlong(QPainter& painter, const QPolygonF& path) const;

    QString text_;
    TextStyle style_;
    double repeatPixels_;
    double width_ = 0;
    /// False for a script whose letters change with their neighbours, which cannot be set one by one.
    bool bends_ = true;
    std::vector<QPointF> places_;
};

} // namespace wayfront
