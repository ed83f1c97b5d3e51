#include "stroke_rasterizer.h"

#include <algorithm>
#include <cmath>

namespace wayfront {
namespace {

/// `share` runs from 0 to 256. Red and blue are mixed in one multiplication.
QRgb blend(QRgb beneath, QRgb colour, std::uint32_t share)
{
    const std::uint32_t outer =
        (colour & 0xff00ffU) * share + (beneath & 0xff00ffU) * (256 - share) + 0x800080U;
    const std::uint32_t green = (colour & 0xff00U) * share + (beneath & 0xff00U) * (256 - share) + 0x8000U;
    return 0xff000000U | (outer >> 8U & 0xff00ffU) | (green >> 8U & 0xff00U);
}

/// Cuts a segment down to its part within an area. Returns false if it has none.
bool cutTo(const QRectF& area, QPointF& from, QPointF& to)
{
    const QPointF along = to - from;
    double first = 0;
    double last = 1;
    const auto keepBetween = [&](double start, double step, double low, double high) {
        if (step == 0) {
            last = start < low || start > high ? -1 : last;
            return;
        }
        first = std::max(first, ((step > 0 ? low : high) - start) / step);
        last = std::min(last, ((step > 0 ? high : low) - start) / step);
    };
    keepBetween(from.x(), along.x(), area.left(), area.right());
    keepBetween(from.y(), along.y(), area.top(), area.bottom());
    to = from + along * last;
    from += along * first;
    return first <= last;
}

} // namespace

StrokeRasterizer::StrokeRasterizer(QImage& image, const QRect& clip, const QTransform& toPixels)
    : pixels_(reinterpret_cast<QRgb*>(image.bits())), stride_(image.bytesPerLine() / 4),
      clip_(clip & image.rect()), scale_(toPixels.m11()), origin_(toPixels.dx() - 0.5, toPixels.dy() - 0.5)
{
}

void StrokeRasterizer::draw(std::span<const QPointF> line, double width, double offset, QRgb colour)
{
    // A line thinner than a pixel is drawn one pixel wide, and fainter.
    const auto radius = static_cast<float>(std::max(width * scale_, 1.0) / 2);
    const auto opacity = static_cast<float>(256 * std::clamp(width * scale_, 0.0, 1.0));
    const auto placed = [this](QPointF point) { return point * scale_ + origin_; };
    if (line.size() == 1)
        drawSegment(placed(line[0] - QPointF(offset, 0)), placed(line[0] + QPointF(offset, 0)), radius,
                    opacity, colour);
    for (std::size_t end = 1; end < line.size(); ++end) {
        const QPointF along = line[end] - line[end - 1];
        const double length = offset == 0 ? 0 : std::sqrt(QPointF::dotProduct(along, along));
        const QPointF right = length > 0 ? QPointF(-along.y(), along.x()) * (offset / length) : QPointF();
        drawSegment(placed(line[end - 1] + right), placed(line[end] + right), radius, opacity, colour);
    }
}

// The centres of pixels lie on whole numbers here.
void StrokeRasterizer::drawSegment(QPointF from, QPointF to, float radius, float opacity, QRgb colour)
{
    const float reach = radius + 0.5F;
    const QRectF area = QRectF(clip_).adjusted(-reach, -reach, reach, reach);
    const auto within = [&](QPointF point) {
        return point.x() > area.left() && point.x() < area.right() && point.y() > area.top() &&
               point.y() < area.bottom();
    };
    // Far-off ends would be too coarse as floats.
    if (!(within(from) && within(to)) && !cutTo(area, from, to))
        return;
    const auto x0 = static_cast<float>(from.x());
    const auto y0 = static_cast<float>(from.y());
    const auto dx = static_cast<float>(to.x() - from.x());
    const auto dy = static_cast<float>(to.y() - from.y());
    const float squared = dx * dx + dy * dy;
    const float inverse = squared > 1e-8F ? 1 / squared : 0;
    // The first pixel after a place, and the last before one. Truncation errs only outside the image.
    const auto after = [](float place, int least) { return std::max(static_cast<int>(place + 1), least); };
    const auto before = [](float place, int most) { return std::min(static_cast<int>(place), most); };
    const int left = after(x0 + std::min(dx, 0.0F) - reach, clip_.left());
    const int right = before(x0 + std::max(dx, 0.0F) + reach, clip_.right());
    const int bottom = before(y0 + std::max(dy, 0.0F) + reach, clip_.bottom());

    // A long, slanting line crosses only a little of each row of its box.
    const bool slanting = right - left > 8 && std::abs(dy) > 1;
    const float slope = slanting ? dx / dy : 0;
    const float halfRow = slanting ? reach * std::sqrt(squared) / std::abs(dy) : 0;
    for (int y = after(y0 + std::min(dy, 0.0F) - reach, clip_.top()); y <= bottom; ++y) {
        const float down = static_cast<float>(y) - y0;
        const int last = slanting ? before(x0 + down * slope + halfRow, right) : right;
        QRgb* row = pixels_ + y * stride_;
        for (int x = slanting ? after(x0 + down * slope - halfRow, left) : left; x <= last; ++x) {
            const float across = static_cast<float>(x) - x0;
            const float share = std::min(std::max((across * dx + down * dy) * inverse, 0.0F), 1.0F);
            const float awayX = across - share * dx;
            const float awayY = down - share * dy;
            const float cover =
                std::min(std::max(reach - std::sqrt(awayX * awayX + awayY * awayY), 0.0F), 1.0F);
            row[x] = blend(row[x], colour, static_cast<std::uint32_t>(cover * opacity));
        }
    }
}

} // namespace wayfront
