#pragma once

#include "ui/widgets/form.h"

#include <QLineEdit>

namespace wayfront {

/// The Draw tool's controls for the vertex or edge that is selected.
class SelectionFields : public QWidget {
    Q_OBJECT

public:
    SelectionFields();

    /// At most one of the two is set.
    void showSelection(const Network& graph, VertexId vertex, RoadId edge);
    /// Puts the keyboard in the label, or in the weight.
    void beginTyping();

Q_SIGNALS:
    void renamed(const std::string& label);
    void joinedTo(const std::string& label);
    void valueSet(const std::string& column, double value);
    void oneWaySet(bool oneWay);
    void reversed();
    void deleted();

private:
    void listColumns(const std::vector<std::string>& columns);

    Form* form_;
    QLabel* heading_;
    QLineEdit* label_;
    QLineEdit* joinTo_;
    QWidget* values_;
    std::vector<std::string> columns_;
    std::vector<QDoubleSpinBox*> boxes_;
    QCheckBox* oneWay_;
    QPushButton* reverse_;
};

} // namespace wayfront
