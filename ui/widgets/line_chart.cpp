#include "line_chart.h"

#include <QCategoryAxis>
#include <QLineSeries>
#include <QScatterSeries>

namespace wayfront {

LineChart::LineChart(const char* id, const QString& accessibleName,
                     const std::vector<std::pair<double, QString>>& ticks)
    : ChartView(id, accessibleName, 150), line_(new QLineSeries), mark_(new QScatterSeries),
      across_(new QCategoryAxis), up_(new QValueAxis)
{
    setCursor(Qt::PointingHandCursor);

    across_->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    across_->setStartValue(ticks.front().first - 1);
    for (const auto& [value, text] : ticks)
        across_->append(text, value);
    across_->setRange(ticks.front().first, ticks.back().first);
    up_->setLabelFormat("%g");
    mark_->setMarkerSize(10);

    setAxes(across_, up_);
    addSeries(line_);
    addSeries(mark_);
    takeColours();
}

void LineChart::setPoints(const QList<QPointF>& points)
{
    line_->replace(points);
    if (points.isEmpty())
        return;
    // From zero, so that a small swing does not look like a large one.
    const double highest = std::ranges::max(points, {}, &QPointF::y).y();
    up_->setRange(0, highest > 0 ? highest * 1.05 : 1);
    up_->setTickCount(4);
    up_->applyNiceNumbers();
}

void LineChart::setMark(std::optional<QPointF> mark)
{
    mark_->replace(mark ? QList{*mark} : QList<QPointF>());
}

QList<QPointF> LineChart::points() const
{
    return line_->points();
}

void LineChart::colourSeries()
{
    line_->setPen(QPen(palette().color(QPalette::Highlight), 2));
    mark_->setColor(palette().color(QPalette::WindowText));
    mark_->setBorderColor(palette().color(QPalette::Window));
}

void LineChart::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void LineChart::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton))
        Q_EMIT picked(std::clamp(chart()->mapToValue(event->position()).x(), across_->min(), across_->max()));
}

} // namespace wayfront
