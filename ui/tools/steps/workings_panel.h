#pragma once

#include "ui/scene/scene.h"
#include "ui/scene/workings.h"

#include <QWidget>

class QLabel;
class QTabBar;

namespace wayfront {

class MatrixView;
class PseudocodeView;
class ResultTable;

/// Beside the map: the pseudocode and the data of one pane. With two algorithms, tabs choose which.
class WorkingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit WorkingsPanel(QWidget* parent);

    void setNames(const QStringList& names);
    void showStep(const Figure& figure);

Q_SIGNALS:
    void verticesChosen(const std::vector<wayfront::VertexId>& vertices);

private:
    void showPane();

    QTabBar* tabs_;
    PseudocodeView* pseudocode_;
    QLabel* heading_;
    MatrixView* matrix_;
    ResultTable* table_;
    std::vector<std::shared_ptr<const Workings>> panes_;
    /// The table and the matrix read from it.
    std::shared_ptr<const Workings> shown_;
};

} // namespace wayfront
