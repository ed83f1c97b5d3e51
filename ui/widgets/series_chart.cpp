#include "series_chart.h"

#include "ui/text/axis_ticks.h"

#include <QLegendMarker>
#include <QLineSeries>
#include <QMouseEvent>
#include <QValueAxis>

namespace wayfront {
namespace {

/// The highest of each run, so that peaks survive.
QList<QPointF> thinned(const QList<QPointF>& points)
{
    const qsizetype run = points.size() / 300 + 1;
    QList<QPointF> kept;
    for (qsizetype first = 0; first < points.size(); first += run)
        kept << std::ranges::max(points.mid(first, run), {}, &QPointF::y);
    return kept;
}

void spanAxis(QValueAxis& axis, double highest, double leastStep)
{

    axis.setRange(0, highest);
    axis.setTickType(QValueAxis::TicksDynamic);
    axis.setTickInterval(std::max(leastStep, tickInterval(highest)));
    axis.setLabelFormat("%g");
}

} // namespace

SeriesChart::SeriesChart(const char* id, const QString& accessibleName, int height)
    : ChartView(id, accessibleName, height), lines_{new QLineSeries, new QLineSeries},
      cursor_(new QLineSeries), across_(new QValueAxis), up_(new QValueAxis)
{
    setAxes(across_, up_);
    for (QLineSeries* series : {cursor_, lines_[0], lines_[1]})
        addSeries(series);
    chart()->legend()->markers(cursor_).front()->setVisible(false);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart()->legend()->setContentsMargins(0, 0, 0, 0);
    takeColours();
}

void SeriesChart::setLines(const std::vector<Line>& lines, const Theme& theme)
{
    theme_ = &theme;
    QPointF highest(1, 0);
    bool whole = true;
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        const Line line = index < lines.size() ? lines[index] : Line();
        lines_[index]->setName(line.name.toHtmlEscaped());
        lines_[index]->replace(thinned(line.points));
        lines_[index]->setPointsVisible(line.points.size() <= 20);
        for (const QPointF point : line.points) {
            highest = {std::max(highest.x(), point.x()), std::max(highest.y(), point.y())};
            whole = whole && point.y() == std::floor(point.y());
        }
    }
    chart()->legend()->setVisible(lines.size() > 1);
    spanAxis(*across_, highest.x() * 1.02, 1);
    spanAxis(*up_, std::max(1.0, highest.y() * 1.08), whole ? 1 : 0);
    colourSeries();
}

void SeriesChart::setAxisTitles(const QString& across, const QString& up)
{
    across_->setTitleText(across);
    up_->setTitleText(up);
}

void SeriesChart::setCursorAt(std::optional<double> x)
{
    cursor_->replace(x ? QList<QPointF>{{*x, 0}, {*x, up_->max()}} : QList<QPointF>());
}

QList<QPointF> SeriesChart::points(std::size_t line) const
{
    return lines_[line]->points();
}

void SeriesChart::colourSeries()
{
    const QColor faint = palette().color(QPalette::PlaceholderText);
    lines_[0]->setPen(QPen(QColor(theme_->blue), 2));
    lines_[1]->setPen(QPen(QColor(theme_->green), 2, Qt::DotLine));
    for (QLineSeries* line : lines_)
        line->setMarkerSize(3);
    cursor_->setPen(QPen(faint, 1));
    chart()->legend()->setLabelColor(faint);
    chart()->legend()->setFont(across_->labelsFont());
    for (QValueAxis* axis : {across_, up_}) {
        axis->setTitleBrush(faint);
        axis->setTitleFont(across_->labelsFont());
    }
}

void SeriesChart::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton))
        Q_EMIT picked(std::clamp(chart()->mapToValue(event->position()).x(), across_->min(), across_->max()));
}

} // namespace wayfront
