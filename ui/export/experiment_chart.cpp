#include "experiment_chart.h"

#include "ui/render/lettering.h"
#include "ui/text/axis_ticks.h"
#include "ui/text/format.h"

#include <QPainter>

namespace wayfront {

namespace {

/// It is drawn with QPainter, as Qt Charts is made of widgets, which a command does not have.
struct RatioChart {
    QString title;
    QPolygonF points;
    QSizeF size;
    const Theme* theme;

    void paint(QPainter& painter) const
    {
        const QRectF plot = QRectF({}, size).marginsRemoved({74, 56, 32, 62});
        const QPointF highest(std::max(1.0, points.boundingRect().right() * 1.02),
                              std::max(1.0, points.boundingRect().bottom() * 1.08));
        const auto toPlot = [&](QPointF point) {
            return QPointF(plot.left() + point.x() / highest.x() * plot.width(),
                           plot.bottom() - point.y() / highest.y() * plot.height());
        };
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(QRectF({}, size), QColor(theme->card));
        const QFont heading = mapFont(15, QFont::DemiBold);
        paintCentredText(painter, {size.width() / 2, 26},
                         QFontMetricsF(heading).elidedText(title, Qt::ElideRight, size.width() - 24), heading,
                         theme->ink);

        const QFont small = mapFont(12);
        const double across = std::max(1.0, tickInterval(highest.x()));
        for (int tick = 0; tick * across <= highest.x(); ++tick) {
            const double x = toPlot({tick * across, 0}).x();
            painter.setPen(QColor(theme->rule));
            painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
            paintCentredText(painter, {x, plot.bottom() + 14}, formatNumber(tick * across), small,
                             theme->faintInk);
        }
        const double up = tickInterval(highest.y());
        for (int tick = 0; tick * up <= highest.y(); ++tick) {
            const double y = toPlot({0, tick * up}).y();
            const QString text = formatNumber(tick * up);
            painter.setPen(QColor(theme->rule));
            painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
            paintCentredText(painter, {plot.left() - 8 - textWidth(text, small) / 2, y}, text, small,
                             theme->faintInk);
        }
        paintCentredText(painter, {plot.center().x(), plot.bottom() + 38}, Tr::tr("Extra edges"), small,
                         theme->faintInk);
        painter.save();
        painter.translate(24, plot.center().y());
        painter.rotate(-90);
        paintCentredText(painter, {}, Tr::tr("CCS's iterations over BFS's"), small, theme->faintInk);
        painter.restore();

        QPolygonF line;
        std::ranges::transform(points, std::back_inserter(line), toPlot);
        painter.setPen(QPen(QColor(theme->blue), 2));
        painter.setBrush(QColor(theme->blue));
        painter.drawPolyline(line);
        for (const QPointF point : std::as_const(line))
            painter.drawEllipse(point, 2.5, 2.5);
    }
};

} // namespace

Artwork experimentChart(std::span<const ExperimentResult> series, const StarShape& star, const QString& title,
                        QSize pixels, const Theme& theme)
{
    if (!pixels.isValid())
        pixels = {1800, 1125};
    RatioChart chart{title, {}, QSizeF(pixels).scaled(640, 400, Qt::KeepAspectRatioByExpanding), &theme};
    if (title.isEmpty())
        chart.title = joined({Tr::tr("Stars of %n ray(s)", nullptr, star.rays),
                              Tr::tr("%n (vertex|vertices)", nullptr, star.vertexCount()),
                              Tr::tr("%n graph(s) to a point", nullptr, series.front().graphs)});
    for (const ExperimentResult& result : series)
        chart.points << QPointF(static_cast<double>(result.extraEdges), result.ratio());

    const double scale = pixels.width() / chart.size.width();
    Artwork artwork{.pixels = pixels, .dpi = 96 * scale, .title = chart.title};
    artwork.paintPane = [chart, scale](QPainter& painter, std::size_t, const Task&) {
        painter.save();
        painter.scale(scale, scale);
        chart.paint(painter);
        painter.restore();
    };
    artwork.strip = [paint = artwork.paintPane, pixels](int top, int height, const Task& task) {
        QImage image(pixels.width(), height, QImage::Format_RGB32);
        QPainter painter(&image);
        painter.translate(0, -top);
        paint(painter, 0, task);
        painter.end();
        return image;
    };
    return artwork;
}

} // namespace wayfront
