#pragma once

#include "ui/widgets/form.h"
#include "ui/widgets/matrix_view.h"
#include "ui/widgets/result_table.h"

namespace wayfront {

/// What the Structures and Matrices tools show beside the map. Each part hides while it is empty.
class SideResults : public QWidget {
public:
    SideResults(const char* id, QWidget* parent);

    void setProblem(const QString& text) { setNote(problem_, text); }
    void setFacts(const Facts& facts) { facts_->setFacts(facts); }
    /// The note says what the rows, the columns and the colours are.
    void setMatrix(MatrixPicture picture, const QString& note);
    void setList(std::size_t count, std::vector<ResultColumn> columns);

    MatrixView& matrix() const { return *matrix_; }
    ResultTable& list() const { return *list_; }

private:
    QLabel* problem_;
    FactsView* facts_;
    MatrixView* matrix_;
    QLabel* matrixNote_;
    ResultTable* list_;
};

} // namespace wayfront
