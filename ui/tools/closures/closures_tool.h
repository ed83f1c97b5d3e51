#pragma once

#include "ui/settings/closure_settings.h"
#include "ui/tools/common/modal_tool.h"

namespace wayfront {

class ClosureResults;
class DemandFields;
class EditFields;
class RoutingFields;
class ScenarioFields;

/// Edits the network, and shows what that does to its traffic.
class ClosuresTool : public ModalTool {
public:
    explicit ClosuresTool(const ToolContext& context);

    Figure figure() const override;
    void mapClicked(const Pick& pick) override;

    QString hoverDetail(const Pick& pick) const override;
    void dismiss() override;
    QWidget* results() override;

protected:
    void reset() override;
    void run() override;
    void scenarioApplied() override;

private:
    void addTrafficFields(const ToolContext& context);
    void showRows();

    ClosureSettings settings_;
    Demand lastDemand_;
    ClosureResults* results_;
    QLabel* notes_;
    EditFields* edits_;
    ScenarioFields* scenarios_;
    DemandFields* demand_ = nullptr;
    RoutingFields* routing_ = nullptr;
    QComboBox* algorithm_ = nullptr;
    QDoubleSpinBox* slack_ = nullptr;
    QCheckBox* timed_ = nullptr;
    QTimeEdit* departure_ = nullptr;
};

} // namespace wayfront
