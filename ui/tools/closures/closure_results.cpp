#include "closure_results.h"

#include "maps/messages.h"

namespace wayfront {

ClosureResults::ClosureResults(QWidget* parent)
    : QWidget(parent), notice_(plainLabel({}, "problem")), facts_(new FactsView),
      hint_(plainLabel({}, "hint")), chartTitle_(plainLabel({}, "section")),
      histogram_(new Histogram("delays", Tr::tr("Histogram of delays"))),
      convergence_(new ConvergenceChart("convergence", Tr::tr("Convergence"))), lists_(new TabbedLists)
{
    hide();
    notice_->setObjectName("notice");
    facts_->setObjectName("facts");
    hint_->setObjectName("factsNote");
    hint_->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 12, 14, 12);
    for (QWidget* part :
         std::initializer_list<QWidget*>{notice_, facts_, hint_, chartTitle_, histogram_, convergence_})
        column->addWidget(part);
    column->addWidget(lists_, 1);
}

void ClosureResults::clear()
{
    setNotices({});
    facts_->setFacts({});
    setHint({});
    hideCharts();
    setLists({{Tr::tr("Results")}});
}

void ClosureResults::setNotices(QStringList notices)
{
    notices.removeAll(QString());
    setNote(notice_, asSentences(notices, "\n"));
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

} // namespace wayfront
