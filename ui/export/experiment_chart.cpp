#include "experiment_chart.h"

#include "ui/export/chart.h"
#include "ui/text/format.h"

#include <QPainter>

namespace wayfront {

Artwork experimentChart(std::span<const ExperimentResult> series, const StarShape& star, const QString& title,
                        QSize pixels, const Theme& theme)
{
    const QString usual = joined({Tr::tr("Stars of %n ray(s)", nullptr, star.rays),
                                  Tr::tr("%n (vertex|vertices)", nullptr, star.vertexCount()),
                                  Tr::tr("%n graph(s) to a point", nullptr, series.front().graphs)});
    QPolygonF points;
    for (const ExperimentResult& result : series)
        points << QPointF(static_cast<double>(result.extraEdges), result.ratio());
    const auto paint = [points, theme = &theme](QPainter& painter, const QRectF& room) {
        const QRectF bounds = points.boundingRect();
        const ChartAxes axes{room.marginsRemoved({60, 10, 0, 48}),
                             {std::max(1.0, bounds.right() * 1.02), std::max(1.0, bounds.bottom() * 1.08)},
                             Tr::tr("Extra edges"),
                             Tr::tr("CCS's iterations over BFS's")};
        axes.paint(painter, *theme);
        QPolygonF line;
        for (const QPointF point : points)
            line << axes.toPlot(point);
        painter.setPen(QPen(QColor(theme->blue), 2));
        painter.setBrush(QColor(theme->blue));
        painter.drawPolyline(line);
        for (const QPointF point : std::as_const(line))
            painter.drawEllipse(point, 2.5, 2.5);
    };
    return chartArtwork(title.isEmpty() ? usual : title, pixels, theme, paint);
}

} // namespace wayfront
