#include "chart_view.h"

#include <QAbstractAxis>
#include <QGraphicsLayout>

namespace wayfront {

ChartView::ChartView(const char* id, const QString& accessibleName, int height)
{
    setObjectName(id);
    setAccessibleName(accessibleName);
    setRenderHint(QPainter::Antialiasing);
    setFixedHeight(height);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->setMargins({0, 0, 10, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
}

void ChartView::setAxes(QAbstractAxis* across, QAbstractAxis* up)
{
    chart()->addAxis(across, Qt::AlignBottom);
    chart()->addAxis(up, Qt::AlignLeft);
}

void ChartView::addSeries(QAbstractSeries* series)
{
    chart()->addSeries(series);
    for (QAbstractAxis* axis : chart()->axes())
        series->attachAxis(axis);
}

void ChartView::takeColours()
{
    QFont small = font();
    small.setPixelSize(QFontInfo(small).pixelSize() - 2);
    QColor grid = palette().color(QPalette::PlaceholderText);
    grid.setAlpha(50);
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setLabelsFont(small);
        axis->setLabelsColor(palette().color(QPalette::PlaceholderText));
        axis->setTruncateLabels(false);
        axis->setGridLineColor(grid);
        axis->setLineVisible(false);
    }
    setBackgroundBrush(palette().window());
    colourSeries();
}

void ChartView::changeEvent(QEvent* event)
{
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !chart()->series().isEmpty())
        takeColours();
}

} // namespace wayfront
