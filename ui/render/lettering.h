#pragma once

#include <QFont>
#include <QLineF>
#include <QPolygonF>
#include <QRectF>
#include <QRgb>
#include <QTransform>

#include <span>
#include <vector>

class QPainter;

namespace wayfront {

/// The parts of a pane that lettering has taken, so that no label is drawn over another.
class LabelRoom {
public:
    explicit LabelRoom(QSizeF size);

    const QRectF& pane() const { return pane_; }
    void take(const QRectF& area);
    /// A strip along a line.
    void take(const QPolygonF& line, double height);
    /// All that is taken in a room of the same size.
    void take(const LabelRoom& other);
    /// False if it reaches beyond the pane.
    bool isFree(const QRectF& area) const;
    bool isFree(const QPolygonF& line, double height) const;
    /// Each takes its room if all of that is free and inside the pane.
    bool claim(const QRectF& area);
    bool claim(const QPolygonF& line, double height);
    bool claim(const QLineF& axis, double height) { return claim(QPolygonF({axis.p1(), axis.p2()}), height); }

private:
    static constexpr int cellPixels = 3;
    template <class Visit>
    void forCellsIn(const QRectF& area, Visit visit) const;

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

/// A part of a text, centred on the origin of its transform.
struct TextPiece {
    QString text;
    QTransform place;
};

/// No piece's rim covers another piece.
void paintHaloPieces(QPainter& painter, std::span<const TextPiece> pieces, const QFont& font, QRgb colour,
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
