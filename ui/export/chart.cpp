#include "chart.h"

#include "ui/render/lettering.h"
#include "ui/text/axis_ticks.h"
#include "ui/text/format.h"

#include <QPainter>

namespace wayfront {

QPointF ChartAxes::toPlot(QPointF value) const
{
    return {plot.left() + value.x() / highest.x() * plot.width(),
            plot.bottom() - value.y() / highest.y() * plot.height()};
}

void ChartAxes::paint(QPainter& painter, const Theme& theme) const
{
    const QFont small = mapFont(12);
    const double stepAcross = std::max(1.0, tickInterval(highest.x()));
    for (int tick = 0; tick * stepAcross <= highest.x(); ++tick) {
        const double x = toPlot({tick * stepAcross, 0}).x();
        painter.setPen(QColor(theme.rule));
        painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
        paintCentredText(painter, {x, plot.bottom() + 14}, formatNumber(tick * stepAcross), small,
                         theme.faintInk);
    }
    const double stepUp = tickInterval(highest.y());
    for (int tick = 0; tick * stepUp <= highest.y(); ++tick) {
        const double y = toPlot({0, tick * stepUp}).y();
        const QString text = formatNumber(tick * stepUp);
        painter.setPen(QColor(theme.rule));
        painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
        paintCentredText(painter, {plot.left() - 8 - textWidth(text, small) / 2, y}, text, small,
                         theme.faintInk);
    }
    paintCentredText(painter, {plot.center().x(), plot.bottom() + 38}, across, small, theme.faintInk);
    painter.save();
    painter.translate(plot.left() -
                          std::max(50.0, 18 + textWidth(formatNumber(std::floor(highest.y())), small)),
                      plot.center().y());
    painter.rotate(-90);
    paintCentredText(painter, {}, up, small, theme.faintInk);
    painter.restore();
}

Artwork chartArtwork(const QString& title, QSize pixels, const Theme& theme,
                     const std::function<void(QPainter&, const QRectF&)>& paint)
{
    if (!pixels.isValid())
        pixels = {1800, 1125};
    const QSizeF size = QSizeF(pixels).scaled(640, 400, Qt::KeepAspectRatioByExpanding);
    const double scale = pixels.width() / size.width();
    Artwork artwork{.pixels = pixels, .dpi = 96 * scale, .title = title};
    artwork.paintPane = [title, size, scale, paint, theme = &theme](QPainter& painter, std::size_t,
                                                                    const Task&) {
        painter.save();
        painter.scale(scale, scale);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(QRectF({}, size), QColor(theme->card));
        const QFont heading = mapFont(15, QFont::DemiBold);
        paintCentredText(painter, {size.width() / 2, 26},
                         QFontMetricsF(heading).elidedText(title, Qt::ElideRight, size.width() - 24), heading,
                         theme->ink);
        paint(painter, QRectF({}, size).marginsRemoved({14, 46, 32, 14}));
        painter.restore();
    };
    artwork.strip = [whole = artwork.paintPane, pixels](int top, int height, const Task& task) {
        QImage image(pixels.width(), height, QImage::Format_RGB32);
        QPainter painter(&image);
        painter.translate(0, -top);
        whole(painter, 0, task);
        painter.end();
        return image;
    };
    return artwork;
}

} // namespace wayfront
