#pragma once

#include "ui/widgets/chart_view.h"

class QBarSet;
class QCategoryAxis;
class QLineSeries;
class QValueAxis;

namespace wayfront {

class Histogram : public ChartView {
public:
    Histogram(const char* id, const QString& accessibleName);

    /// There is one edge more than there are bars.
    void setBars(const QList<double>& heights, const QStringList& edges);
    QList<double> heights() const;

private:
    void colourSeries() override;

    QBarSet* bars_;
    QCategoryAxis* across_;
    QValueAxis* up_;
};

/// A gap against the iteration, on a scale of powers of ten.
class ConvergenceChart : public ChartView {
public:
    ConvergenceChart(const char* id, const QString& accessibleName);

    /// A gap below `goal` is drawn at most one power beneath it, as 0 could not be.
    void setGaps(const std::vector<double>& gaps, double goal);
    int pointCount() const;

private:
    void colourSeries() override;

    QLineSeries* line_;
    QValueAxis* across_;
    QCategoryAxis* up_;
};

} // namespace wayfront
