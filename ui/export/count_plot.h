#pragma once

#include "ui/export/chart.h"
#include "ui/studies/demand_study.h"

namespace wayfront {

/// Modelled flows against counts. Of a calibrated demand, it shows the held-out flows beside the fitted ones.
class CountPlot {
public:
    /// The study must have a check with some site.
    CountPlot(DemandStudy study, const Theme& theme);

    /// `chosen` is a place among the matched sites.
    void paint(QPainter& painter, const QRectF& room, std::optional<std::size_t> chosen = {}) const;
    /// The site whose point is at a place, if any is.
    std::optional<std::size_t> siteAt(QPointF place, const QRectF& room) const;
    /// As for `chartArtwork`. An empty title is the usual one.
    Artwork artwork(const QString& title, QSize pixels) const;

private:
    ChartAxes axesIn(const QRectF& room) const;
    void paintKey(QPainter& painter, const QRectF& room) const;

    DemandStudy study_;
    const Theme* theme_;
    double highest_ = 10;
};

} // namespace wayfront
