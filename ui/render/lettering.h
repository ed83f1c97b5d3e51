#pragma once

#include <QFont>
#include <QLineF>
#include <QPolygonF>
#include <QRectF>
#include <QRgb>

#include <vector>

class QPainter;

namespace wayfront {

/// The parts of a pane that lettering has taken, so that no label is drawn over another.
class LabelRoom {
public:
    explicit LabelRoom(QSizeF size);

    const QRectF& pane() const { return pane_; }
    void take(const QRectF& area);
    /// Takes a strip along a line, if all of it is free and inside the pane.
    bool claim(const QLineF& axis, double height);

private:
    static constexpr int cellPixels = 5;
    template <class Visit>
    void forCellsIn(const QRectF& area, Visit visit);

    QRectF pane_;
    int columns_;
    std::vector<bool> taken_;
};

double textWidth(const QString& text, const QFont& font);

/// The text with line breaks inside any word that is wider than `width`, such as a long file name. Qt's word
/// wrapping would cut such a word off.
QString withLongWordsBroken(const QString& text, const QFont& font, double width);

/// Plain text, centred on a point.
void paintCentredText(QPainter& painter, QPointF centre, const QString& text, const QFont& font, QRgb colour);

/// The same with a rim in another colour, which keeps it legible over lines.
void paintHaloText(QPainter& painter, QPointF centre, const QString& text, const QFont& font, QRgb colour,
                   QRgb halo);

/// A line on the screen, measured so that things can be placed along it.
class MeasuredLine {
public:
    explicit MeasuredLine(QPolygonF points);

    double length() const { return distances_.back(); }
    QPointF at(double distance) const;

private:
    QPolygonF points_;
    std::vector<double> distances_;
};

} // namespace wayfront
