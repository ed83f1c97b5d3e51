#include "tabbed_lists.h"

#include "maps/messages.h"
#include "ui/widgets/form.h"

#include <QTabBar>

namespace wayfront {

TabbedLists::TabbedLists()
    : tabs_(new QTabBar), table_(new ResultTable("list", Tr::tr("Results"))), note_(plainLabel({}, "hint"))
{
    Form::describe(tabs_, {"lists", Tr::tr("Lists"), Tr::tr("Click a row to see it on the map")});
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->setExpanding(false);
    note_->setObjectName("listNote");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(tabs_);
    column->addWidget(table_, 1);
    column->addWidget(note_);
    connect(tabs_, &QTabBar::currentChanged, this, &TabbedLists::showList);
    connect(table_, &ResultTable::rowChosen, this, [this](std::size_t row) {
        // A copy, as it may replace the lists.
        if (const auto chosen = lists_[static_cast<std::size_t>(tabs_->currentIndex())].chosen)
            chosen(row);
    });
}

void TabbedLists::setLists(std::vector<List> lists)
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

void TabbedLists::showList()
{
    const List& list = lists_[static_cast<std::size_t>(tabs_->currentIndex())];
    table_->setRows(list.rows, list.columns);
    setNote(note_, list.note);
}

void TabbedLists::showRow(std::size_t list, std::size_t row)
{
    tabs_->setCurrentIndex(static_cast<int>(list));
    table_->showRow(row);
}

} // namespace wayfront
