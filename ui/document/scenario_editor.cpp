#include "scenario_editor.h"

namespace wayfront {

ScenarioEditor::ScenarioEditor(History& history) : history_(history)
{
    // The list of edits and the map must never disagree, so this is not left undone.
    connect(&jobs_, &JobRunner::cancelled, this, &ScenarioEditor::startApplying, Qt::QueuedConnection);
}

void ScenarioEditor::reset(std::shared_ptr<const OpenNetwork> base, std::shared_ptr<const Canvas> canvas,
                           Scenarios scenarios, AppliedScenarios applied)
{
    jobs_.abandon();

    base_ = std::move(base);
    baseCanvas_ = std::move(canvas);
    scenarios_ = std::move(scenarios);
    take(std::move(applied));
}

void ScenarioEditor::setCanvas(std::shared_ptr<const Canvas> canvas)
{
    baseCanvas_ = std::move(canvas);
    take(applied_);
}

void ScenarioEditor::take(AppliedScenarios applied)
{
    applied_ = std::move(applied);
    applied_.restyle(baseCanvas_);
}

void ScenarioEditor::change(const QString& what, Scenarios scenarios, bool continues)
{
    if (scenarios != scenarios_)
        history_.change(
            what, scenarios_, std::move(scenarios), [this](const Scenarios& state) { set(state); },
            continues);
}

void ScenarioEditor::changeCurrent(const QString& what, const std::function<void(Scenario&)>& alter,
                                   bool continues)
{
    Scenarios scenarios = scenarios_;
    alter(scenarios.current());
    change(what, std::move(scenarios), continues);
}

void ScenarioEditor::choose(std::size_t active, std::optional<std::size_t> baseline)
{
    set({scenarios_.all, active, baseline == active ? std::nullopt : baseline});
}

void ScenarioEditor::set(Scenarios scenarios)
{
    scenarios_ = std::move(scenarios);
    startApplying();
    Q_EMIT changed();
}

void ScenarioEditor::startApplying()
{
    const auto work = [base = base_, canvas = baseCanvas_, scenarios = scenarios_, last = applied_](
                          const Task& task) { return applyAndDraw(base, canvas, scenarios, last, task); };
    jobs_.start(Tr::tr("Applying the edits"), work, [this](AppliedScenarios result) {
        take(std::move(result));
        Q_EMIT applied();
    });
}

} // namespace wayfront
