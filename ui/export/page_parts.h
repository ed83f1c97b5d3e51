#pragma once

#include "ui/export/page_layout.h"

namespace wayfront {

/// What can be dragged on a page, and what dragging it does to the layout. Places are in the page's own
/// pixels, before its pixel ratio.
class PageParts {
public:
    enum class Kind { map, title, legend, scaleBar, inset, note, arrow, arrowTail, arrowHead };
    struct Part {
        Kind kind = Kind::map;
        /// Of a note or an arrow.
        std::size_t index = 0;

        bool operator==(const Part&) const = default;
    };

    PageParts() = default;
    PageParts(const Page& page, const Figure& figure);

    QSizeF size() const { return size_; }
    /// From the bottom up.
    std::vector<Part> all() const;
    /// The topmost.
    Part at(QPointF place) const;
    /// Empty if the page does not have it.
    QRectF rectOf(Part part) const;
    /// In the plane of the drawing, so far from the middle of the picture.
    Point placeNearMiddle(QPointF offset) const;

    /// These two keep this up to date as well, so that more may follow before the page is drawn again.
    void move(Part part, QPointF by, PageLayout& layout);
    /// What is at `place` stays there.
    void zoom(double factor, QPointF place, PageLayout& layout);

private:
    struct Placed {
        Part part;
        QRectF rect;
        /// The picture that it lies in.
        QRectF picture;
    };

    void keepExtent(PageLayout& layout) const;

    QSizeF size_;
    /// Of the first pane's picture.
    Viewport viewport_;
    std::vector<Placed> parts_;
    std::vector<QLineF> arrows_;
    double paneWidth_ = 1;
    double farthestPixelsPerUnit_ = 0;
    double closestPixelsPerUnit_ = 0;
};

} // namespace wayfront
