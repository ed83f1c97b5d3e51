#include "side_results.h"

#include "maps/messages.h"

namespace wayfront {

SideResults::SideResults(const char* id, QWidget* parent)
    : QWidget(parent), problem_(plainLabel({}, "problem")), facts_(new FactsView),
      matrix_(new MatrixView("matrix")), matrixNote_(plainLabel({}, "hint")),
      list_(new ResultTable("list", Tr::tr("Results")))
{
    setObjectName(id);
    hide();
    problem_->setObjectName("problem");
    facts_->setObjectName("facts");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 12, 14, 12);
    column->addWidget(problem_);
    column->addWidget(facts_);
    column->addWidget(matrix_, 3);
    column->addWidget(matrixNote_);
    column->addWidget(list_, 2);
    column->addStretch();
}

void SideResults::setMatrix(MatrixPicture picture, const QString& note)
{
    matrix_->setVisible(picture.rows > 0);
    matrix_->setPicture(std::move(picture));
    setNote(matrixNote_, note);
}

void SideResults::setList(std::size_t count, std::vector<ResultColumn> columns)
{
    list_->setVisible(!columns.empty());
    list_->setRows(count, std::move(columns));
}

} // namespace wayfront
