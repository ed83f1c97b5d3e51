#pragma once

#include "ui/steps/step_study.h"
#include "ui/tools/common/place_field.h"
#include "ui/tools/common/quiz_bar.h"
#include "ui/tools/common/tool.h"
#include "ui/tools/steps/workings_panel.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// One player for a course's algorithms, alone or two side by side: pseudocode, live data, a sentence for
/// each step, and a quiz.
class StepsTool : public Tool {
public:
    explicit StepsTool(const ToolContext& context);

    Figure figure() const override;
    void mapClicked(const Pick& pick) override;
    void markerDragged(int handle, const Pick& pick) override;
    Playback* playback() override { return study_ ? &playback_ : nullptr; }
    QWidget* results() override { return shown_.empty() ? nullptr : workings_; }
    QWidget* footer() override { return quizzing() ? quiz_ : nullptr; }
    TableWriter table() const override;
    Animation animation() const override;

    bool ignoresScenario() const override { return settings_.ignoresScenario(); }

protected:
    void reset() override;
    void settingsShown() override;
    void run() override;
    void restyle() override { showStep(); }

private:
    void addAlgorithmChoices();
    void addOptions();
    /// The steps of other settings must not stay on under these.
    void forget();
    void showStudy(StepStudy study);
    void showStep();
    void showFigure(Figure figure);
    bool small() const { return document().canvas()->drawing().textbookSized; }
    bool quizzing() const { return settings_.quiz && !shown_.empty() && small(); }

    StepSettings settings_;
    Form* form_;
    QLabel* about_ = nullptr;
    std::array<PlaceField*, 2> ends_{};
    QCheckBox* stopAtTarget_ = nullptr;
    QCheckBox* everyVertex_ = nullptr;
    QCheckBox* skipSettled_ = nullptr;
    QCheckBox* residual_ = nullptr;
    QCheckBox* quizBox_ = nullptr;
    QSpinBox* landmarks_ = nullptr;
    QDoubleSpinBox* limit_ = nullptr;
    QDoubleSpinBox* around_ = nullptr;
    Playback playback_;
    WorkingsPanel* workings_;
    QuizBar* quiz_;
    std::optional<StepStudy> study_;
    Figure shown_;
};

} // namespace wayfront
