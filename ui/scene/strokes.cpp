#include "strokes.h"

namespace wayfront {

StrokeList::StrokeList(std::shared_ptr<const LineSet> lines, std::vector<Stroke> strokes)
    : lines_(std::move(lines)), strokes_(std::move(strokes)),
      runBounds_((strokes_.size() + runLength - 1) / runLength)
{
    for (std::size_t index = 0; index < strokes_.size(); ++index) {
        const Stroke& stroke = strokes_[index];
        runBounds_[index / runLength].include(lines_->boundsOf(stroke.line));
        reach_ = std::max(reach_, stroke.width / 2 + std::abs(stroke.offset));
    }
}

StrokeLayer StrokeLayer::casing(QRgb casingColour, float margin) const
{
    StrokeLayer beneath = *this;
    beneath.colour = casingColour;
    beneath.extraWidth += 2 * margin;
    return beneath;
}

Box StrokeLayer::areaSeenIn(const Viewport& viewport) const
{
    return viewport.visible(list->reach() * zoom.factorAt(viewport.camera) + std::abs(extraWidth) + 1);
}

std::vector<std::pair<std::size_t, std::size_t>> StrokeLayer::rangesSeenIn(const Viewport& viewport) const
{
    std::vector<std::pair<std::size_t, std::size_t>> ranges;
    if (viewport.camera.pixelsPerUnit < fromPixelsPerUnit)
        return ranges;
    const Box area = areaSeenIn(viewport);
    const std::size_t stop = std::min(end, list->strokes().size());
    for (std::size_t from = first; from < stop;) {
        const std::size_t run = from / StrokeList::runLength;
        const std::size_t to = std::min(stop, (run + 1) * StrokeList::runLength);
        if (list->boundsOfRun(run).meets(area)) {
            if (ranges.empty() || ranges.back().second != from)
                ranges.emplace_back(from, to);
            ranges.back().second = to;
        }
        from = to;
    }
    return ranges;
}

StrokeLayer everyLine(const std::shared_ptr<const LineSet>& lines, QRgb colour, float width, ZoomRule zoom)
{
    std::vector<Stroke> strokes;
    strokes.reserve(lines->size());
    for (std::uint32_t line = 0; line < lines->size(); ++line)
        strokes.push_back({line, colour, width});
    return {std::make_shared<StrokeList>(lines, std::move(strokes)), zoom};
}

} // namespace wayfront
