#include "line_lettering.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextBoundaryFinder>

#include <cmath>

namespace wayfront {
namespace {

constexpr double sampleGap = 9;
/// In degrees, from one sample to the next.
constexpr double sharpestBend = 17;

double farthestFromChord(const QPolygonF& path)
{
    const QLineF chord = QLineF(path.front(), path.back()).unitVector();
    double farthest = 0;
    for (const QPointF point : path) {
        const QPointF away = point - chord.p1();
        farthest = std::max(farthest, std::abs(away.x() * chord.dy() - away.y() * chord.dx()));
    }
    return farthest;
}

bool standsAlone(QChar letter)
{
    constexpr std::array scripts{QChar::Script_Common,   QChar::Script_Inherited, QChar::Script_Latin,
                                 QChar::Script_Greek,    QChar::Script_Cyrillic,  QChar::Script_Han,
                                 QChar::Script_Hiragana, QChar::Script_Katakana,  QChar::Script_Hangul};
    return std::ranges::count(scripts, letter.script()) > 0;
}

} // namespace

LineLetterer::LineLetterer(QString text, TextStyle style, double repeatPixels)
    : style_(std::move(style)), repeatPixels_(repeatPixels)
{
    setText(std::move(text));
}

void LineLetterer::setText(QString text)
{
    text_ = std::move(text);
    width_ = textWidth(text_, style_.font) + style_.font.pixelSize() / 2.0;
    bends_ = std::ranges::all_of(text_, standsAlone);
}

bool LineLetterer::writeOverhanging(QPainter& painter, const MeasuredLine& line, LabelRoom& room)
{
    if (line.length() < 0.58 * width_)
        return false;
    const auto beyond = [&](double inside, double end) {
        QLineF onward(line.at(inside), line.at(end));
        onward.setLength(onward.length() + (width_ - line.length()) / 2 + 2);
        return onward.p2();
    };
    QPolygonF longer({beyond(line.length() / 2, 0)});
    for (int step = 0; step <= 8; ++step)
        longer << line.at(line.length() * step / 8);
    return write(painter, MeasuredLine(longer << beyond(line.length() / 2, line.length())), room);
}

bool LineLetterer::write(QPainter& painter, const MeasuredLine& line, LabelRoom& room, double offset)
{
    constexpr double stride = 12;
    const std::size_t before = places_.size();
    const auto tries = static_cast<int>(std::floor((line.length() - width_) / 2 / stride)) * 2;
    for (int attempt = 0; attempt <= tries; ++attempt) {
        const int strides = attempt % 2 == 0 ? -attempt / 2 : (attempt + 1) / 2;
        const double from = (line.length() - width_) / 2 + strides * stride;
        const QPointF centre = line.at(from + width_ / 2);
        const auto tooNear = [&](QPointF other) { return QLineF(other, centre).length() < repeatPixels_; };
        if (!room.pane().contains(centre) || std::ranges::any_of(places_, tooNear))
            continue;
        if (const QPolygonF path = baseline(line, from, offset);
            !path.empty() && room.claim(path, style_.font.pixelSize())) {
            paintAlong(painter, path);
            places_.push_back(centre);
        }
    }
    return places_.size() > before;
}

QPolygonF LineLetterer::baseline(const MeasuredLine& line, double from, double offset) const
{
    const QLineF chord(line.at(from), line.at(from + width_));
    if (chord.length() < 0.86 * width_)
        return {};
    // The mean of nearby points rounds the corners of the line.
    const auto smoothAt = [&line](double distance) {
        return (line.at(distance - 12) + line.at(distance - 6) + line.at(distance) + line.at(distance + 6) +
                line.at(distance + 12)) /
               5;
    };
    const int steps = static_cast<int>(width_ / sampleGap) + 1;
    const double forwards = chord.dx() < 0 ? -1 : 1;
    QPolygonF path;
    QLineF last;
    for (int step = 0; step <= steps; ++step) {
        const double distance = from + width_ / 2 + forwards * width_ * (1.0 * step / steps - 0.5);
        const QLineF along(smoothAt(distance - 4 * forwards), smoothAt(distance + 4 * forwards));
        if (along.length() < 1 ||
            (step > 0 && std::abs(std::remainder(last.angleTo(along), 360)) > sharpestBend))
            return {};
        path << along.center() + QPointF(along.dy(), -along.dx()) * (offset / along.length());
        last = along;
    }
    return bends_ || farthestFromChord(path) < 4 ? path : QPolygonF();
}

void LineLetterer::paintAlong(QPainter& painter, const QPolygonF& path) const
{
    const auto placed = [](const QLineF& axis, QPointF centre) {
        return QTransform().translate(centre.x(), centre.y()).rotate(-axis.angle());
    };
    const MeasuredLine line(path);
    std::vector<TextPiece> pieces;
    // A name in one piece can be searched for in a PDF.
    if (!bends_ || farthestFromChord(path) < 2.5) {
        const QLineF chord(path.front(), path.back());
        pieces.push_back({text_, placed(chord, (chord.center() + line.at(line.length() / 2)) / 2)});
    } else {
        const QFontMetricsF metrics(style_.font);
        QTextBoundaryFinder letters(QTextBoundaryFinder::Grapheme, text_);
        double distance = (line.length() - metrics.horizontalAdvance(text_)) / 2;
        for (qsizetype first = 0; letters.toNextBoundary() >= 0; first = letters.position()) {
            const QString letter = text_.mid(first, letters.position() - first);
            const double middle = distance + metrics.horizontalAdvance(letter) / 2;
            pieces.push_back({letter, placed({line.at(middle - 5), line.at(middle + 5)}, line.at(middle))});
            distance += metrics.horizontalAdvance(letter);
        }
    }
    paintHaloPieces(painter, pieces, style_.font, style_.colour, style_.halo);
}

} // namespace wayfront
