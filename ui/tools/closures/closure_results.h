#pragma once

#include "ui/widgets/form.h"
#include "ui/widgets/result_charts.h"
#include "ui/widgets/result_table.h"

class QTabBar;

namespace wayfront {

/// What the Closures tool shows beside the map: facts, a chart, and lists under tabs.
class ClosureResults : public QWidget {
public:
    struct List {
        QString title;
        std::size_t rows = 0;
        std::vector<ResultColumn> columns;
        std::function<void(std::size_t)> chosen;
    };

    explicit ClosureResults(QWidget* parent);

    void setNotice(const QString& text) { setNote(notice_, text); }
    FactsView& facts() const { return *facts_; }
    /// At most one chart shows.
    void showHistogram(const QString& title, const QList<double>& heights, const QStringList& edges);
    void showGaps(const std::vector<double>& gaps, double goal);
    void hideCharts() { showChart(nullptr, {}); }
    /// The tab that is open stays open, if there is one of its title.
    void setLists(std::vector<List> lists);
    void clearSelection() { table_->showRow(std::nullopt); }

private:
    void showChart(const QWidget* chart, const QString& title);
    void showList();

    QLabel* notice_;
    FactsView* facts_;
    QLabel* chartTitle_;
    Histogram* histogram_;
    ConvergenceChart* convergence_;
    QTabBar* tabs_;
    ResultTable* table_;
    std::vector<List> lists_;
};

} // namespace wayfront
