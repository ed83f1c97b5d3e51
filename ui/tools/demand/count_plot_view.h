#pragma once

#include "ui/export/count_plot.h"

#include <QWidget>

namespace wayfront {

/// A CountPlot whose points can be clicked.
class CountPlotView : public QWidget {
    Q_OBJECT

public:
    CountPlotView();

    void setPlot(std::optional<CountPlot> plot);
    /// Both are places among the matched sites.
    void setChosen(std::optional<std::size_t> site);

Q_SIGNALS:
    void siteChosen(std::size_t site);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    std::optional<CountPlot> plot_;
    std::optional<std::size_t> chosen_;
};

} // namespace wayfront
