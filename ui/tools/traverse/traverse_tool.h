#pragma once

#include "ui/scene/traversal_scene.h"
#include "ui/tools/common/quiz_bar.h"
#include "ui/tools/common/tool.h"
#include "ui/tools/traverse/traverse_controls.h"
#include "ui/tools/traverse/traverse_results.h"

namespace wayfront {

/// Two traversals side by side, on one timeline.
class TraverseTool : public Tool {
public:
    explicit TraverseTool(const ToolContext& context);

    Figure figure() const override;
    void mapClicked(const Pick& pick) override;
    void dismiss() override { controls_->stopSwapping(); }
    QString hoverDetail(const Pick& pick) const override;
    Playback* playback() override { return study_ ? &playback_ : nullptr; }
    QWidget* results() override { return study_ && settings_.explain ? results_ : nullptr; }
    QWidget* footer() override { return study_ && settings_.predict ? quiz_ : nullptr; }
    TableWriter table() const override;
    Animation animation() const override;

    bool ignoresScenario() const override { return settings_.ignoresScenario(); }

protected:
    void reset() override;
    void run() override;
    void restyle() override;

    void settingsShown() override { controls_->update(); }

private:
    void showStudy(TraversalStudy study);
    void countSteps();
    void showStep();
    void seekIteration(std::size_t iteration);
    std::size_t step() const { return static_cast<std::size_t>(playback_.step()); }

    TraversalSettings settings_;
    TraverseControls* controls_;
    TraverseResults* results_;
    Playback playback_;
    std::shared_ptr<const TraversalStudy> study_;
    std::vector<TraversalScenes> scenes_;
    bool byVertex_ = false;
    QuizBar* quiz_;
};

} // namespace wayfront
