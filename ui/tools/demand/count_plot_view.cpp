#include "count_plot_view.h"

#include "ui/widgets/form.h"

#include <QMouseEvent>
#include <QPainter>

namespace wayfront {

CountPlotView::CountPlotView()
{
    Form::describe(
        this,
        {"countPlot", Tr::tr("Modelled and counted traffic"),
         Tr::tr("A point for each site; click one to see it. In the grey band, model and count agree")});
    setMinimumHeight(185);
    setMaximumHeight(300);
}

void CountPlotView::setPlot(std::optional<CountPlot> plot)
{
    plot_ = std::move(plot);
    setVisible(plot_.has_value());
    setChosen(std::nullopt);
}

void CountPlotView::setChosen(std::optional<std::size_t> site)
{
    chosen_ = site;
    update();
}

void CountPlotView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    if (plot_)
        plot_->paint(painter, rect(), chosen_);
}

void CountPlotView::mousePressEvent(QMouseEvent* event)
{
    if (const std::optional<std::size_t> site =
            plot_ ? plot_->siteAt(event->position(), rect()) : std::nullopt)
        Q_EMIT siteChosen(*site);
}

} // namespace wayfront
