#include "result_table.h"

#include "ui/widgets/form.h"

#include <QHeaderView>
#include <QResizeEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

#include <numeric>

namespace wayfront {

class ResultTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setRows(std::size_t count, std::vector<ResultColumn> columns)
    {
        beginResetModel();
        columns_ = std::move(columns);
        order_.resize(count);
        std::iota(order_.begin(), order_.end(), 0U);
        endResetModel();
    }

    std::size_t rowAt(int place) const { return order_[static_cast<std::size_t>(place)]; }
    int placeOf(std::size_t row) const
    {
        return static_cast<int>(std::ranges::find(order_, row) - order_.begin());
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(order_.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role == Qt::DisplayRole)
            return columnAt(index.column()).text(rowAt(index.row()));
        if (role == Qt::ToolTipRole && !columnAt(index.column()).value)
            return plainTooltip(columnAt(index.column()).text(rowAt(index.row())));
        return role == Qt::TextAlignmentRole ? alignment(index.column()) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || section >= columnCount({}))
            return {};
        if (role == Qt::DisplayRole)
            return columnAt(section).heading;
        return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

    void sort(int column, Qt::SortOrder order) override
    {
        if (column < 0 || column >= columnCount({}))
            return;
        beginResetModel();
        if (columnAt(column).value)
            sortBy(columnAt(column).value, order);
        else
            sortBy([&](std::size_t row) { return columnAt(column).text(row).toCaseFolded(); }, order);
        endResetModel();
    }

private:
    const ResultColumn& columnAt(int column) const { return columns_[static_cast<std::size_t>(column)]; }
    QVariant alignment(int column) const
    {
        return (Qt::AlignVCenter | (columnAt(column).value ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    }

    template <class KeyOf>
    void sortBy(const KeyOf& keyOf, Qt::SortOrder order)
    {
        std::vector<decltype(keyOf(0))> keys;
        keys.reserve(order_.size());
        for (std::size_t row = 0; row < order_.size(); ++row)
            keys.push_back(keyOf(row));
        std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) {
            return order == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
        });
    }

    std::vector<ResultColumn> columns_;
    std::vector<std::uint32_t> order_;
};

ResultTable::ResultTable(const char* id, const QString& accessibleName) : model_(new Model(this))
{
    setObjectName(id);
    setAccessibleName(accessibleName);
    setModel(model_);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSortingEnabled(true);
    setMinimumHeight(96);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    // Every heading leaves room for the arrow, which narrow columns can spare only once it is needed.
    connect(horizontalHeader(), &QHeaderView::sectionPressed, this,
            [this] { horizontalHeader()->setSortIndicatorShown(true); });
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(40);
}

void ResultTable::setRows(std::size_t count, std::vector<ResultColumn> columns)
{
    const bool hasText =
        std::ranges::any_of(columns, [](const ResultColumn& column) { return !column.value; });
    stretches_.clear();
    for (const ResultColumn& column : columns)
        stretches_.push_back(!hasText || !column.value);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorShown(false);
    model_->setRows(count, std::move(columns));
    scrollToTop();
    fitColumns();
    updateGeometry();
}

/// Qt gives stretched columns equal widths, so one whose heading needs more than its share keeps its own.
/// So does one of brief texts, if another has too little room.
void ResultTable::fitColumns()
{
    QHeaderView& header = *horizontalHeader();
    std::vector<int> sharing;
    int spare = viewport()->width();
    const auto keepOwnWidth = [&](int column) {
        header.setSectionResizeMode(column, QHeaderView::ResizeToContents);
        spare -= std::max(header.sectionSizeHint(column), sizeHintForColumn(column));
    };
    for (int column = 0; column < std::ssize(stretches_); ++column) {
        if (stretches_[static_cast<std::size_t>(column)])
            sharing.push_back(column);
        else
            keepOwnWidth(column);
    }
    std::ranges::sort(sharing, {}, [&](int column) { return header.sectionSizeHint(column); });
    for (; !sharing.empty() && header.sectionSizeHint(sharing.back()) * std::ssize(sharing) > spare;
         sharing.pop_back())
        keepOwnWidth(sharing.back());
    std::vector<int> needed(stretches_.size());
    for (const int column : sharing)
        needed[static_cast<std::size_t>(column)] = textWidth(column);
    const auto share = [&] { return sharing.empty() ? 0 : spare / static_cast<int>(sharing.size()); };
    const auto overflows = [&](int column) { return needed[static_cast<std::size_t>(column)] > share(); };
    if (std::ranges::any_of(sharing, overflows)) {
        const auto brief = std::ranges::stable_partition(sharing, overflows);
        std::ranges::for_each(brief, keepOwnWidth);
        sharing.erase(brief.begin(), brief.end());
    }
    for (const int column : sharing)
        header.setSectionResizeMode(column, QHeaderView::Stretch);
    fitRows(std::ranges::any_of(sharing, overflows));
}

/// Of the first rows, which stand for all.
int ResultTable::textWidth(int column) const
{
    int width = 0;
    for (int row = 0; row < std::min(model_->rowCount({}), 20); ++row)
        width =
            std::max(width, fontMetrics().horizontalAdvance(model_->index(row, column).data().toString()));
    return width + 12;
}

/// A name that is cut short loses its end, which is what tells it from the next. So all get a second line.
void ResultTable::fitRows(bool wraps)
{
    setWordWrap(wraps);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * (wraps ? 2 : 1) + 8);
}

QSize ResultTable::minimumSizeHint() const
{
    int width = 2 * frameWidth() + verticalScrollBar()->sizeHint().width();
    // Names may wrap, but one long word must not be cut.
    const int longWord = 16 * fontMetrics().averageCharWidth();
    for (int column = 0; column < std::ssize(stretches_); ++column)
        width += std::max(horizontalHeader()->sectionSizeHint(column),
                          stretches_[static_cast<std::size_t>(column)]
                              ? std::min(longWord, sizeHintForColumn(column))
                              : sizeHintForColumn(column));
    // A table with a column for each of many points scrolls sideways instead.
    return {std::min(width, 60 * fontMetrics().averageCharWidth()), minimumHeight()};
}

void ResultTable::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
    if (selectionModel()->hasSelection() && event->size().height() != event->oldSize().height())
        scrollTo(currentIndex());
}

void ResultTable::showRow(std::optional<std::size_t> row)
{
    const QScopedValueRollback silence(quiet_, true);
    const QModelIndex index = row ? model_->index(model_->placeOf(*row), 0) : QModelIndex();
    clearSelection();
    if (index.isValid()) {
        setCurrentIndex(index);
        scrollTo(index);
    }
}

std::optional<std::size_t> ResultTable::chosenRow() const
{
    const QModelIndexList cells = selectedIndexes();
    return cells.isEmpty() ? std::nullopt : std::optional(model_->rowAt(cells.front().row()));
}

void ResultTable::chooseRow(std::size_t row)
{
    if (std::cmp_greater_equal(row, model()->rowCount()))
        return;
    showRow(row);
    Q_EMIT rowChosen(row);
}

void ResultTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTableView::selectionChanged(selected, deselected);
    if (!quiet_ && !selected.isEmpty())
        Q_EMIT rowChosen(model_->rowAt(selected.front().top()));
}

void ResultTable::changeEvent(QEvent* event)
{
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitColumns();
}

} // namespace wayfront
