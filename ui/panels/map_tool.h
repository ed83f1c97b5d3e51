#pragma once

#include "ui/panels/tool.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// The network itself: its size, how it was read, and the facts of whatever is clicked.
class MapTool : public Tool {
public:
    explicit MapTool(const ToolContext& context);

    void mapClicked(const Pick& pick) override;
    TableWriter table() const override;

protected:
    void reset() override;

private:
    void showReadOptions();
    void reopen();

    FactsView* summary_;
    QLabel* pickedHeading_;
    FactsView* picked_;
    Form* form_;
    QComboBox* direction_;
    QComboBox* encoding_;
    QCheckBox* serviceRoads_;
    QLabel* notes_;
};

} // namespace wayfront
