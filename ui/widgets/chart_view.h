#pragma once

#include <QChartView>

class QAbstractAxis;

namespace wayfront {

/// A small chart in the colours of the window.
class ChartView : public QChartView {
public:
    ChartView(const char* id, const QString& accessibleName, int height);

protected:
    void setAxes(QAbstractAxis* across, QAbstractAxis* up);
    void addSeries(QAbstractSeries* series);
    /// Call it once the series are added. It is called again for each new theme.
    void takeColours();
    virtual void colourSeries() = 0;
    void changeEvent(QEvent* event) override;
};

} // namespace wayfront
