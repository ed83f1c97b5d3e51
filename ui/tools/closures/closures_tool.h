#pragma once

#include "ui/settings/closure_settings.h"
#include "ui/tools/common/modal_tool.h"

class QButtonGroup;

namespace wayfront {

class AccessMode;
class ClosureResults;
class DemandFields;
class EditPanel;
class RoutingFields;
class ScenarioFields;

/// Edits the network, and shows what that does to those who use it.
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
    void settingsShown() override;
    void scenarioApplied() override;

private:
    void addJobs(const ToolContext& context);
    void addModes();
    void addTrafficFields(const ToolContext& context);
    void chooseJob(ClosureJob job);
    /// The result of another study or scenario may lie out of view.
    void findResult();
    bool offers(ClosureStudyKind study) const;
    /// Null for a job in which a click edits nothing.
    EditPanel* editPanel() const { return panels_[static_cast<std::size_t>(settings_.job)]; }
    bool placesFacility() const;
    void showRows();
    void askForReport();

    ClosureSettings settings_;
    Demand lastDemand_;
    /// The study and the scenario that were run last.
    std::optional<std::pair<ClosureStudyKind, std::size_t>> lastSubject_;
    bool subjectIsNew_ = false;
    ClosureResults* results_;
    QButtonGroup* jobButtons_;
    QWidget* jobRow_ = nullptr;
    QLabel* notes_ = nullptr;
    std::vector<EditPanel*> panels_;
    AccessMode* access_ = nullptr;
    ScenarioFields* scenarios_ = nullptr;
    QPushButton* report_ = nullptr;
    QLabel* trafficHeading_ = nullptr;
    DemandFields* demand_ = nullptr;
    QPushButton* advanced_ = nullptr;
    RoutingFields* routing_ = nullptr;
    QComboBox* algorithm_ = nullptr;
    QDoubleSpinBox* slack_ = nullptr;
    QCheckBox* timed_ = nullptr;
    QTimeEdit* departure_ = nullptr;
};

} // namespace wayfront
