#pragma once

#include "ui/steps/step_algorithms.h"
#include "ui/tools/common/place_field.h"
#include "ui/tools/common/tool.h"
#include "ui/widgets/form.h"
#include "ui/widgets/matrix_view.h"
#include "ui/widgets/result_table.h"

namespace wayfront {

class PseudocodeView;

/// One player for every algorithm that is no traversal: pseudocode, live data and a sentence for each step.
class StepsTool : public Tool {
public:
    explicit StepsTool(const ToolContext& context);

    Figure figure() const override { return trace_ ? Figure{shown_.scene} : Tool::figure(); }
    void mapClicked(const Pick& pick) override;
    void markerDragged(int handle, const Pick& pick) override;
    Playback* playback() override { return trace_ ? &playback_ : nullptr; }
    QWidget* results() override { return trace_ ? results_ : nullptr; }
    TableWriter table() const override;
    Animation animation() const override;

    bool ignoresScenario() const override { return settings_.ignoresScenario(); }

protected:
    void reset() override;
    void settingsShown() override;
    void run() override;
    void restyle() override { showStep(); }

private:
    void createResults();
    void showStep();

    StepSettings settings_;
    Form* form_;
    QLabel* about_;
    std::array<PlaceField*, 2> ends_{};
    QSpinBox* landmarks_;
    QDoubleSpinBox* limit_;
    QWidget* results_ = nullptr;
    PseudocodeView* pseudocode_ = nullptr;
    QLabel* heading_ = nullptr;
    MatrixView* matrix_ = nullptr;
    ResultTable* data_ = nullptr;
    Playback playback_;
    std::shared_ptr<const Trace> trace_;
    StepView shown_;
};

} // namespace wayfront
