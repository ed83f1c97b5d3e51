#pragma once

#include "ui/tools/common/tool.h"
#include "ui/widgets/form.h"

class QListWidget;

namespace wayfront {

/// The rows of a form that choose, name and compare scenarios, and list the edits of the one in use.
class ScenarioFields : public QObject {
public:
    ScenarioFields(const ToolContext& context, Form& form);

    void refresh();

private:
    void addScenario(bool copy);
    void rename();
    void removeScenario();
    void listEdits();
    void removeChosenEdit();

    Document& document_;
    ScenarioEditor& editor_;
    MapView& view_;
    Form& form_;
    QComboBox* active_;
    QComboBox* baseline_;
    QListWidget* edits_;
    QPushButton* remove_;
};

} // namespace wayfront
