#pragma once

#include "ui/widgets/result_table.h"

class QLabel;
class QTabBar;

namespace wayfront {

/// Lists of results under tabs, of which one shows.
class TabbedLists : public QWidget {
public:
    struct List {
        QString title;
        std::size_t rows = 0;
        std::vector<ResultColumn> columns;
        std::function<void(std::size_t)> chosen;
        /// Says what the numbers count.
        QString note;
    };

    TabbedLists();

    /// The tab that is open stays open, if there is one of its title.
    void setLists(std::vector<List> lists);
    /// Opens a list at a row, without its `chosen`.
    void showRow(std::size_t list, std::size_t row);
    void clearSelection() { table_->showRow(std::nullopt); }

private:
    void showList();

    QTabBar* tabs_;
    ResultTable* table_;
    QLabel* note_;
    std::vector<List> lists_;
};

} // namespace wayfront
