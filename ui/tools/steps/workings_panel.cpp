#include "workings_panel.h"

#include "maps/messages.h"
#include "ui/widgets/form.h"
#include "ui/widgets/matrix_view.h"
#include "ui/widgets/pseudocode_view.h"
#include "ui/widgets/result_table.h"

#include <QTabBar>

namespace wayfront {

WorkingsPanel::WorkingsPanel(QWidget* parent)
    : QWidget(parent), tabs_(new QTabBar), pseudocode_(new PseudocodeView),
      heading_(plainLabel({}, "section")), matrix_(new MatrixView("stepMatrix")),
      table_(new ResultTable("stepData", Tr::tr("The algorithm's data")))
{
    hide();
    Form::describe(tabs_, {"workings", Tr::tr("Workings"), Tr::tr("Whose workings to show")});
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->setElideMode(Qt::ElideRight);
    tabs_->setFocusPolicy(Qt::TabFocus);
    tabs_->addTab({});
    tabs_->addTab({});
    matrix_->setMinimumSize(280, 220);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 10, 12, 10);
    column->setSpacing(4);
    column->addWidget(tabs_);
    column->addWidget(pseudocode_);
    column->addWidget(heading_);
    column->addWidget(matrix_, 3);
    column->addWidget(table_, 2);

    connect(tabs_, &QTabBar::currentChanged, this, &WorkingsPanel::showPane);
    connect(table_, &ResultTable::rowChosen, this, [this](std::size_t row) {
        if (shown_->data.verticesOfRow)
            Q_EMIT verticesChosen(shown_->data.verticesOfRow(row));
    });
    connect(matrix_, &MatrixView::cellChosen, this,
            [this](Cell cell) { Q_EMIT verticesChosen({toId<VertexId>(cell.row)}); });
}

void WorkingsPanel::setNames(const QStringList& names)
{
    const QSignalBlocker quiet(tabs_);
    tabs_->setVisible(names.size() > 1);
    tabs_->setTabText(0, names.front());
    tabs_->setTabText(1, names.back());
    if (names.size() == 1)
        tabs_->setCurrentIndex(0);
}

void WorkingsPanel::showStep(const Figure& figure)
{
    panes_.clear();
    for (const Scene& scene : figure)
        panes_.push_back(scene.workings);
    showPane();
}

void WorkingsPanel::showPane()
{
    const std::shared_ptr<const Workings> replaced =
        std::exchange(shown_, panes_[static_cast<std::size_t>(tabs_->currentIndex())]);
    const StepData& data = shown_->data;
    pseudocode_->setLines(shown_->pseudocode);
    pseudocode_->light(shown_->line);
    heading_->setText(data.heading);
    matrix_->setPicture(data.matrix);
    table_->setRows(data.rows, data.columns);
    table_->showRow(data.currentRow);
    matrix_->setVisible(data.matrix.rows > 0);
    table_->setVisible(!data.columns.empty());
}

} // namespace wayfront
