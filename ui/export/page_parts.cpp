#include "page_parts.h"

#include "ui/render/annotations.h"
#include "ui/render/furniture.h"
#include "ui/render/panes.h"

#include <ranges>

namespace wayfront {
namespace {

constexpr double gripRadius = 11;

} // namespace

PageParts::PageParts(const Page& page, const Figure& figure) : size_(QSizeF(page.pixels) / page.pixelRatio)
{
    const Figure panes = page.dressed(figure);
    const QSizeF pane = paneRect(size_, panes.size(), 0).size();
    const QRectF first = pictureRect(panes.front(), pane);
    const QRectF last = first.translated(size_.width() - pane.width(), 0);
    const Drawing& drawing = *panes.front().drawing;
    paneWidth_ = pane.width();
    viewport_ = Viewport{page.camera, pane}.part(first);
    closestPixelsPerUnit_ = drawing.closestFit() * 8;
    farthestPixelsPerUnit_ =
        cameraFitting(drawing.bounds, first.size(), {}, drawing.closestFit()).pixelsPerUnit / 4;

    const auto add = [this](Part part, const QRectF& rect, const QRectF& picture) {
        if (!rect.isEmpty())
            parts_.push_back({part, rect.translated(picture.topLeft()), picture});
    };
    add({Kind::map}, {QPointF(), first.size()}, first);
    const Composition& composition = panes.front().composition;
    for (std::size_t index = 0; index < composition.notes.size(); ++index)
        add({Kind::note, index}, noteRect(composition.notes[index], viewport_), first);
    for (std::size_t index = 0; index < composition.arrows.size(); ++index) {
        const QLineF line(viewport_.toScreen(composition.arrows[index].from),
                          viewport_.toScreen(composition.arrows[index].to));
        const QMarginsF grip(gripRadius, gripRadius, gripRadius, gripRadius);
        arrows_.push_back(line.translated(first.topLeft()));
        add({Kind::arrow, index}, QRectF(line.p1(), line.p2()).normalized() + grip, first);
        add({Kind::arrowTail, index}, QRectF(line.p1(), line.p1()) + grip, first);
        add({Kind::arrowHead, index}, QRectF(line.p2(), line.p2()) + grip, first);
    }
    const Furniture ofFirst(panes.front(), first.size(), panes.size() == 1, page.camera.pixelsPerUnit);
    const Furniture ofLast(panes.back(), first.size(), true, page.camera.pixelsPerUnit);
    add({Kind::inset}, ofLast.insetRect, last);
    add({Kind::title}, ofFirst.titleRect, first);
    add({Kind::legend}, ofFirst.legendRect, first);
    add({Kind::scaleBar}, ofLast.scaleBarRect, last);
}

std::vector<PageParts::Part> PageParts::all() const
{
    std::vector<Part> all(parts_.size());
    std::ranges::transform(parts_, all.begin(), &Placed::part);
    return all;
}

PageParts::Part PageParts::at(QPointF place) const
{
    for (const Placed& placed : std::views::reverse(parts_)) {
        if (!placed.rect.contains(place))
            continue;
        if (placed.part.kind != Kind::arrow)
            return placed.part;
        const QLineF& line = arrows_[placed.part.index];
        if (distanceToSegment({place.x(), place.y()}, {line.x1(), line.y1()}, {line.x2(), line.y2()}) <
            gripRadius)
            return placed.part;
    }
    return {};
}

QRectF PageParts::rectOf(Part part) const
{
    const auto found = std::ranges::find(parts_, part, &Placed::part);
    return found == parts_.end() ? QRectF() : found->rect;
}

Point PageParts::placeNearMiddle(QPointF offset) const
{
    return viewport_.toWorld(QRectF({}, viewport_.size).center() + offset);
}

void PageParts::move(Part part, QPointF by, PageLayout& layout)
{
    const auto found = std::ranges::find(parts_, part, &Placed::part);
    if (found == parts_.end())
        return;
    const auto stepOf = [this](QPointF pixels) {
        return Point{pixels.x(), -pixels.y()} * (1 / viewport_.camera.pixelsPerUnit);
    };
    if (part.kind == Kind::map) {
        viewport_.camera.centre = viewport_.camera.centre - stepOf(by);
        keepExtent(layout);
        return;
    }
    // Nothing may be dragged off the picture, where it could not be got back.
    const QRectF picture = found->picture;
    const QPointF centre = found->rect.center();
    const QPointF moved = QPointF(std::clamp(centre.x() + by.x(), picture.left(), picture.right()),
                                  std::clamp(centre.y() + by.y(), picture.top(), picture.bottom())) -
                          centre;
    found->rect.translate(moved);
    Composition& composition = layout.composition;
    const Point shares = sharesOf(found->rect.translated(-picture.topLeft()), picture.size());
    if (part.kind == Kind::title) {
        composition.titleAt = shares;
    } else if (part.kind == Kind::scaleBar) {
        composition.scaleBarAt = shares;
    } else if (part.kind == Kind::inset) {
        composition.insetAt = shares;
    } else if (part.kind == Kind::legend) {
        composition.legendAt = shares;
        if (composition.legend == LegendPlace::outside)
            composition.legend = LegendPlace::bottomLeft;
    } else if (part.kind == Kind::note && part.index < composition.notes.size()) {
        composition.notes[part.index].place = composition.notes[part.index].place + stepOf(moved);
    } else if (part.kind != Kind::note && part.index < composition.arrows.size()) {
        UserArrow& arrow = composition.arrows[part.index];
        arrow.from = arrow.from + (part.kind == Kind::arrowHead ? Point() : stepOf(moved));
        arrow.to = arrow.to + (part.kind == Kind::arrowTail ? Point() : stepOf(moved));
    }
}

void PageParts::zoom(double factor, QPointF place, PageLayout& layout)
{
    if (parts_.empty())
        return;
    const QPointF within =
        QPointF(std::fmod(place.x(), paneWidth_), place.y()) - parts_.front().picture.topLeft();
    const Point held = viewport_.toWorld(within);
    Camera& camera = viewport_.camera;
    camera.pixelsPerUnit =
        std::clamp(camera.pixelsPerUnit * factor, farthestPixelsPerUnit_, closestPixelsPerUnit_);
    camera.centre = camera.centre + held - viewport_.toWorld(within);
    keepExtent(layout);
}

void PageParts::keepExtent(PageLayout& layout) const
{
    layout.area = ImageArea::own;
    layout.extent = viewport_.visible();
}

} // namespace wayfront
