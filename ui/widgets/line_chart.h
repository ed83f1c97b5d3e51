#pragma once

#include "ui/widgets/chart_view.h"

#include <optional>

class QCategoryAxis;
class QLineSeries;
class QScatterSeries;
class QValueAxis;

namespace wayfront {

/// One small line with a marked point. Clicking or dragging picks a place along it.
class LineChart : public ChartView {
    Q_OBJECT

public:
    /// The horizontal axis runs from the first tick to the last.
    LineChart(const char* id, const QString& accessibleName,
              const std::vector<std::pair<double, QString>>& ticks);

    void setPoints(const QList<QPointF>& points);
    void setMark(std::optional<QPointF> mark);
    QList<QPointF> points() const;

Q_SIGNALS:
    void picked(double x);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void colourSeries() override;

    QLineSeries* line_;
    QScatterSeries* mark_;
    QCategoryAxis* across_;
    QValueAxis* up_;
};

} // namespace wayfront
