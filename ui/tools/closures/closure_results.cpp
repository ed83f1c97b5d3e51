#include "closure_results.h"

#include "maps/messages.h"

#include <QTabBar>

namespace wayfront {

ClosureResults::ClosureResults(QWidget* parent)
    : QWidget(parent), notice_(plainLabel({}, "problem")), facts_(new FactsView),
      chartTitle_(plainLabel({}, "section")),
      histogram_(new Histogram("delays", Tr::tr("Histogram of delays"))),
      convergence_(new ConvergenceChart("convergence", Tr::tr("Convergence"))), tabs_(new QTabBar),
      table_(new ResultTable("list", Tr::tr("Results")))
{
    hide();
    notice_->setObjectName("notice");
    facts_->setObjectName("facts");
    Form::describe(tabs_, {"lists", Tr::tr("Lists"), Tr::tr("Click a row to see it on the map")});
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->setExpanding(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 12, 14, 12);
    for (QWidget* part :
         std::initializer_list<QWidget*>{notice_, facts_, chartTitle_, histogram_, convergence_, tabs_})
        column->addWidget(part);
    column->addWidget(table_, 1);
    connect(tabs_, &QTabBar::currentChanged, this, &ClosureResults::showList);
    connect(table_, &ResultTable::rowChosen, this,
            [this](std::size_t row) { lists_[static_cast<std::size_t>(tabs_->currentIndex())].chosen(row); });
}

void ClosureResults::showChart(const QWidget* chart, const QString& title)
{
    setNote(chartTitle_, title);
    histogram_->setVisible(chart == histogram_);
    convergence_->setVisible(chart == convergence_);
}

void ClosureResults::showHistogram(const QString& title, const QList<double>& heights,
                                   const QStringList& edges)
{
    histogram_->setBars(heights, edges);
    showChart(histogram_, title);
}

void ClosureResults::showGaps(const std::vector<double>& gaps, double goal)
{
    convergence_->setGaps(gaps, goal);
    showChart(convergence_, Tr::tr("Relative gap, by iteration"));
}

void ClosureResults::setLists(std::vector<List> lists)
{
    const QSignalBlocker quiet(tabs_);
    const QString open = tabs_->tabText(tabs_->currentIndex());
    lists_ = std::move(lists);
    while (tabs_->count() > 0)
        tabs_->removeTab(0);
    for (const List& list : lists_) {
        if (const int tab = tabs_->addTab(list.title); list.title == open)
            tabs_->setCurrentIndex(tab);
    }
    showList();
}

void ClosureResults::showList()
{
    const List& list = lists_[static_cast<std::size_t>(tabs_->currentIndex())];
    table_->setRows(list.rows, list.columns);
}

} // namespace wayfront
