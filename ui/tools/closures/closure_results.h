#pragma once

#include "ui/widgets/form.h"
#include "ui/widgets/result_charts.h"
#include "ui/widgets/tabbed_lists.h"

namespace wayfront {

/// What the Closures tool shows beside the map: facts, a chart, and lists under tabs.
class ClosureResults : public QWidget {
public:
    using List = TabbedLists::List;

    explicit ClosureResults(QWidget* parent);

    /// Before another kind of study, which may fail and so show nothing of its own.
    void clear();
    /// Those that are empty are passed over.
    void setNotices(QStringList notices);
    FactsView& facts() const { return *facts_; }
    /// Says what the facts count.
    void setHint(const QString& text) { setNote(hint_, text); }
    /// At most one chart shows.
    void showHistogram(const QString& title, const QList<double>& heights, const QStringList& edges);
    void showGaps(const std::vector<double>& gaps, double goal);
    void hideCharts() { showChart(nullptr, {}); }
    void setLists(std::vector<List> lists) { lists_->setLists(std::move(lists)); }
    void showRow(std::size_t list, std::size_t row) { lists_->showRow(list, row); }
    void clearSelection() { lists_->clearSelection(); }

private:
    void showChart(const QWidget* chart, const QString& title);

    QLabel* notice_;
    FactsView* facts_;
    QLabel* hint_;
    QLabel* chartTitle_;
    Histogram* histogram_;
    ConvergenceChart* convergence_;
    TabbedLists* lists_;
};

} // namespace wayfront
