#pragma once

#include "ui/document/history.h"
#include "ui/document/job_runner.h"
#include "ui/projects/prepared_network.h"

namespace wayfront {

/// The document's scenarios, and the network as they leave it.
class ScenarioEditor : public QObject {
    Q_OBJECT

public:
    explicit ScenarioEditor(History& history);

    /// For another network. It sends no signal.
    void reset(std::shared_ptr<const OpenNetwork> base, std::shared_ptr<const Canvas> canvas,
               Scenarios scenarios, AppliedScenarios applied);
    /// For another theme.
    void setCanvas(std::shared_ptr<const Canvas> canvas);

    const Scenarios& scenarios() const { return scenarios_; }
    /// One step of the history, named as the Undo menu will show it.
    void change(const QString& what, Scenarios scenarios, bool continues = false);
    /// The same, for a change to the scenario in use. See `History::change` for `continues`.
    void changeCurrent(const QString& what, const std::function<void(Scenario&)>& alter,
                       bool continues = false);
    /// Only looks at others, and so is no step.
    void choose(std::size_t active, std::optional<std::size_t> baseline);

    /// These two follow `scenarios` a moment later, with `applied`.
    const std::shared_ptr<const EditedNetwork>& edited() const { return applied_.edited; }
    const std::shared_ptr<const Canvas>& canvas() const { return applied_.canvas; }

    JobRunner& jobs() { return jobs_; }

Q_SIGNALS:
    void changed();
    void applied();

private:
    void set(Scenarios scenarios);
    void startApplying();
    void take(AppliedScenarios applied);

    std::shared_ptr<const OpenNetwork> base_;
    std::shared_ptr<const Canvas> baseCanvas_;
    Scenarios scenarios_;
    AppliedScenarios applied_;
    History& history_;
    JobRunner jobs_;
};

} // namespace wayfront
