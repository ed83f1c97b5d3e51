#include "count_plot.h"

#include "ui/render/lettering.h"
#include "ui/scene/count_text.h"
#include "ui/scene/demand_text.h"

#include <QPainter>

namespace wayfront {

namespace {

/// The lower or the upper flow that has a GEH of 5 against a count.
double edgeOfGoodMatch(double count, double sign)
{
    constexpr double half = goodGeh * goodGeh / 2;
    return std::max(0.0, count + (half + sign * std::sqrt(half * half + 8 * half * count)) / 2);
}

void paintPlotPoint(QPainter& painter, QPointF centre, bool heldOut, const Theme& theme)
{
    painter.setPen(heldOut ? QPen(QColor(theme.orange), 1.2) : QPen(Qt::NoPen));
    painter.setBrush(heldOut ? QBrush() : QColor(theme.blue));
    painter.drawEllipse(centre, 2.6, 2.6);
}

} // namespace

CountPlot::CountPlot(DemandStudy study, const Theme& theme) : study_(std::move(study)), theme_(&theme)
{
    for (std::size_t row = 0; row < study_.check->sites.size(); ++row)
        highest_ = std::max({highest_, study_.check->observations[row].count, study_.modelled()[row],
                             study_.demand.calibrated ? study_.check->heldOut[row] : 0});
    highest_ *= 1.04;
}

ChartAxes CountPlot::axesIn(const QRectF& room) const
{
    return {room.marginsRemoved({highest_ < 10'000 ? 60.0 : 70.0, 26, 14, 46}),
            {highest_, highest_},
            Tr::tr("Counted in an hour"),
            Tr::tr("Modelled")};
}

void CountPlot::paintKey(QPainter& painter, const QRectF& room) const
{
    const QFont font = mapFont(11);
    QPointF next = room.topLeft() + QPointF(8, 10);
    const auto add = [&](const QString& text) {
        paintCentredText(painter, next + QPointF(9 + textWidth(text, font) / 2, 0), text, font, theme_->ink);
        next.rx() += textWidth(text, font) + 26;
    };
    const auto stages = agreementsOf(study_);
    for (std::size_t stage = stages.size() > 1 ? 1 : 0; stage < stages.size(); ++stage) {
        paintPlotPoint(painter, next, stage == 2, *theme_);
        add(stages[stage].first);
    }
    painter.fillRect(QRectF(next - QPointF(5, 5), QSizeF(10, 10)),
                     QColor(mix(theme_->card, theme_->ink, 0.14)));
    add(Tr::tr("GEH under 5"));
}

void CountPlot::paint(QPainter& painter, const QRectF& room, std::optional<std::size_t> chosen) const
{
    const ChartAxes axes = axesIn(room);
    painter.setRenderHint(QPainter::Antialiasing);
    axes.paint(painter, *theme_);
    paintKey(painter, room);

    constexpr int steps = 60;
    QPolygonF band;
    for (int step = -steps; step <= steps; ++step) {
        const double count = highest_ * step * step / (steps * steps);
        band << axes.toPlot({count, std::min(highest_, edgeOfGoodMatch(count, step < 0 ? -1 : 1))});
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(mix(theme_->card, theme_->ink, 0.14)));
    painter.drawPolygon(band);

    const CountCheck& check = *study_.check;
    for (std::size_t row = 0; row < check.sites.size() && study_.demand.calibrated; ++row)
        paintPlotPoint(painter, axes.toPlot({check.observations[row].count, check.heldOut[row]}), true,
                       *theme_);
    for (std::size_t row = 0; row < check.sites.size(); ++row)
        paintPlotPoint(painter, axes.toPlot({check.observations[row].count, study_.modelled()[row]}), false,
                       *theme_);
    if (chosen) {
        painter.setPen(QPen(QColor(theme_->ink), 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(axes.toPlot({check.observations[*chosen].count, study_.modelled()[*chosen]}), 6.5,
                            6.5);
    }
}

std::optional<std::size_t> CountPlot::siteAt(QPointF place, const QRectF& room) const
{
    const ChartAxes axes = axesIn(room);
    const CountCheck& check = *study_.check;
    std::optional<std::size_t> nearest;
    double least = 10;
    for (const std::vector<double>* flows :
         {&study_.modelled(), study_.demand.calibrated ? &check.heldOut : &check.before}) {
        for (std::size_t row = 0; row < check.sites.size(); ++row) {
            const double pixels =
                QLineF(place, axes.toPlot({check.observations[row].count, (*flows)[row]})).length();
            nearest = pixels < least ? row : nearest;
            least = std::min(least, pixels);
        }
    }
    return nearest;
}

Artwork CountPlot::artwork(const QString& title, QSize pixels) const
{
    const auto paintAll = [plot = *this](QPainter& painter, const QRectF& room) {
        QStringList lines;
        for (const auto& [name, agreement] : agreementsOf(plot.study_))
            lines << Tr::tr("%1: %2", "a stage of a fit and its result").arg(name, agreementText(agreement));
        lines = {joined(lines.mid(plot.study_.demand.calibrated ? 1 : 0)), demandText(plot.study_),
                 countsText(*plot.study_.demand.counts)};
        const QFont font = mapFont(11);
        QPointF next(room.center().x(), room.top());
        for (const QString& line : std::as_const(lines)) {
            paintCentredText(painter, next,
                             QFontMetricsF(font).elidedText(line, Qt::ElideRight, room.width()), font,
                             plot.theme_->faintInk);
            next.ry() += 15;
        }
        plot.paint(painter, room.marginsRemoved({0, 44, 0, 0}));
    };
    return chartArtwork(title.isEmpty() ? Tr::tr("Modelled and counted traffic at %n site(s)", nullptr,
                                                 study_.check->sites.size())
                                        : title,
                        pixels.isValid() ? pixels : QSize(1800, 1800), *theme_, paintAll);
}

} // namespace wayfront
