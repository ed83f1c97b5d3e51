#pragma once

#include "ui/scene/theme.h"
#include "ui/widgets/chart_view.h"

class QLineSeries;
class QValueAxis;

namespace wayfront {

/// One or two named lines from zero, the second dashed, with a cursor. Clicking or dragging picks a place.
class SeriesChart : public ChartView {
    Q_OBJECT

public:
    struct Line {
        QString name;
        QList<QPointF> points;
    };

    SeriesChart(const char* id, const QString& accessibleName, int height);

    void setLines(const std::vector<Line>& lines, const Theme& theme);
    void setAxisTitles(const QString& across, const QString& up);
    void setCursorAt(std::optional<double> x);
    QList<QPointF> points(std::size_t line) const;

Q_SIGNALS:
    void picked(double x);

protected:
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void colourSeries() override;

    std::array<QLineSeries*, 2> lines_;
    QLineSeries* cursor_;
    QValueAxis* across_;
    QValueAxis* up_;
    const Theme* theme_ = &Theme::light();
};

} // namespace wayfront
