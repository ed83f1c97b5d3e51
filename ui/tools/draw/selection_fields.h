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
    /// Whether an edge is shown, and the key can begin its weight.
    bool beginsWeight(const QKeyEvent& key) const;
    /// Replaces the weight with what that key types, and keeps the keyboard for the rest.
    void beginWeight(const QKeyEvent& key);

Q_SIGNALS:
    void renamed(const std::string& label);
    void joinedTo(const std::string& label);
    void valueSet(const std::string& column, double value);
    void oneWaySet(bool oneWay);
    void reversed();
    void deleted();
    /// Enter was pressed in one of an edge's values.
    void typingFinished();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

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
