#include "line_chart.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>

namespace wayfront {

LineChart::LineChart(const char* id, const QString& accessibleName,
                     const std::vector<std::pair<double, QString>>& ticks)
    : line_(new QLineSeries), mark_(new QScatterSeries), across_(new QCategoryAxis), up_(new QValueAxis)
{
    setObjectName(id);
    setAccessibleName(accessibleName);
    setRenderHint(QPainter::Antialiasing);
    setFixedHeight(150);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setCursor(Qt::PointingHandCursor);

    across_->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    across_->setStartValue(ticks.front().first - 1);
    for (const auto& [value, text] : ticks)
        across_->append(text, value);
    across_->setRange(ticks.front().first, ticks.back().first);
    up_->setLabelFormat("%g");
    mark_->setMarkerSize(10);

    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->setMargins({0, 0, 10, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addAxis(across_, Qt::AlignBottom);
    chart()->addAxis(up_, Qt::AlignLeft);
    for (QXYSeries* series : std::initializer_list<QXYSeries*>{line_, mark_}) {
        chart()->addSeries(series);
        series->attachAxis(across_);
        series->attachAxis(up_);
    }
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

void LineChart::takeColours()
{
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() - 1.5);
    QColor grid = palette().color(QPalette::PlaceholderText);
    grid.setAlpha(50);
    for (QAbstractAxis* axis : std::initializer_list<QAbstractAxis*>{across_, up_}) {
        axis->setLabelsFont(small);
        axis->setLabelsColor(palette().color(QPalette::PlaceholderText));
        axis->setTruncateLabels(false);
        axis->setGridLineColor(grid);
        axis->setLineVisible(false);
    }
    setBackgroundBrush(palette().window());
    line_->setPen(QPen(palette().color(QPalette::Highlight), 2));
    mark_->setColor(palette().color(QPalette::WindowText));
    mark_->setBorderColor(palette().color(QPalette::Window));
}

void LineChart::changeEvent(QEvent* event)
{
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !chart()->series().isEmpty())
        takeColours();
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
