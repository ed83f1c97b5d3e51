#include "result_charts.h"

#include <QBarSeries>
#include <QBarSet>
#include <QCategoryAxis>
#include <QLineSeries>

#include <cmath>

namespace wayfront {

namespace {

void relabel(QCategoryAxis& axis, const std::vector<std::pair<double, QString>>& labels)
{
    for (const QString& label : axis.categoriesLabels())
        axis.remove(label);
    axis.setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis.setStartValue(labels.front().first - 1);
    for (const auto& [value, text] : labels)
        axis.append(text, value);
}

} // namespace

Histogram::Histogram(const char* id, const QString& accessibleName)
    : ChartView(id, accessibleName, 120), bars_(new QBarSet({})), across_(new QCategoryAxis),
      up_(new QValueAxis)
{
    auto* series = new QBarSeries;
    series->append(bars_);
    series->setBarWidth(0.92);
    up_->setLabelFormat("%.0f");
    across_->setGridLineVisible(false);
    setAxes(across_, up_);
    addSeries(series);
    takeColours();
}

void Histogram::setBars(const QList<double>& heights, const QStringList& edges)
{
    bars_->remove(0, bars_->count());
    bars_->append(heights);
    std::vector<std::pair<double, QString>> labels;
    const bool crowded = edges.size() * std::ranges::max(edges, {}, &QString::size).size() > 24;
    for (qsizetype edge = 0; edge < edges.size(); edge += crowded ? 2 : 1)
        labels.emplace_back(static_cast<double>(edge) - 0.5, edges[edge]);
    relabel(*across_, labels);
    across_->setRange(-0.51, static_cast<double>(heights.size()) - 0.49);
    up_->setRange(0, std::max(2.0, std::ranges::max(heights)));
    up_->setTickCount(3);
    up_->applyNiceNumbers();
}

QList<double> Histogram::heights() const
{
    QList<double> all;
    for (int bar = 0; bar < bars_->count(); ++bar)
        all << bars_->at(bar);
    return all;
}

void Histogram::colourSeries()
{
    bars_->setColor(palette().color(QPalette::Highlight));
    bars_->setBorderColor(Qt::transparent);
}

ConvergenceChart::ConvergenceChart(const char* id, const QString& accessibleName)
    : ChartView(id, accessibleName, 120), line_(new QLineSeries), across_(new QValueAxis),
      up_(new QCategoryAxis)
{
    across_->setLabelFormat("%.0f");
    across_->setTickType(QValueAxis::TicksDynamic);
    line_->setPointsVisible();
    line_->setMarkerSize(2.5);
    setAxes(across_, up_);
    addSeries(line_);
    takeColours();
}

void ConvergenceChart::setGaps(const std::vector<double>& gaps, double goal)
{
    const int lowest = static_cast<int>(std::lround(std::log10(goal))) - 1;
    QList<QPointF> points;
    for (const double gap : gaps)
        points.emplace_back(static_cast<double>(points.size() + 1),
                            std::max<double>(lowest, std::log10(gap + 1e-300)));
    line_->replace(points);
    std::vector<std::pair<double, QString>> labels;
    for (int power = 0; power >= lowest; power -= (3 - lowest) / 4)
        labels.emplace(labels.begin(), power,
                       power == 0 ? QStringLiteral("1") : QStringLiteral("1e%1").arg(power));
    relabel(*up_, labels);
    up_->setRange(lowest - 0.4, 0.2);
    const double last = std::max(2.0, static_cast<double>(gaps.size()));
    across_->setTickInterval(std::ceil(last / 6));
    across_->setRange(0.8, last + 0.2);
}

int ConvergenceChart::pointCount() const
{
    return line_->count();
}

void ConvergenceChart::colourSeries()
{
    line_->setPen(QPen(palette().color(QPalette::Highlight), 2));
}

} // namespace wayfront
