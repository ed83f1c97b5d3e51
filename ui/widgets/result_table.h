#pragma once

#include "ui/text/result_column.h"

#include <QTableView>

#include <functional>
#include <optional>

namespace wayfront {

/// A sortable table that asks only for the cells in view. Rows are known by their place before any sorting.
class ResultTable : public QTableView {
    Q_OBJECT

public:
    ResultTable(const char* id, const QString& accessibleName);

    /// The columns' functions must hold what they read.
    void setRows(std::size_t count, std::vector<ResultColumn> columns);
    /// Selects a row and scrolls to it, without `rowChosen`.
    void showRow(std::optional<std::size_t> row);
    std::optional<std::size_t> chosenRow() const;
    /// As a click on it would, if there is such a row.
    void chooseRow(std::size_t row);

Q_SIGNALS:
    void rowChosen(std::size_t row);

protected:
    QSize sizeHint() const override { return {200, minimumHeight()}; }
    QSize minimumSizeHint() const override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    class Model;

    void fitColumns();
    int textWidth(int column) const;
    void fitRows(bool wraps);

    Model* model_;
    /// The columns that share the spare width.
    std::vector<bool> stretches_;
    bool quiet_ = false;
};

} // namespace wayfront
