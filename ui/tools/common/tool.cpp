#include "tool.h"

#include "ui/widgets/result_table.h"

#include <QScopedValueRollback>

namespace wayfront {

Tool::Tool(const ToolContext& context, const QString& id, const QString& title, const QString& purpose)
    : document_(context.document), view_(context.view)
{
    setObjectName(id);
    setAccessibleName(title);
    setAccessibleDescription(purpose);
    connect(&document_, &Document::graphAboutToChange, this, [this] {
        const auto& project = document_.current()->project;
        if (used_ || (project && project->settings.contains(objectName())))
            kept_ = settings();
    });
    connect(&document_, &Document::networkChanged, this, [this] {
        const auto& project = document_.current()->project;
        used_ = active_ || kept_;
        startOver(std::exchange(kept_, std::nullopt)
                      .value_or(project ? project->settings[objectName()].toObject() : QJsonObject()));
    });
    connect(&document_, &Document::themeChanged, this, &Tool::restyleKeepingRow);
    connect(&document_, &Document::overlaysChanged, this, &Tool::restyleKeepingRow);
    connect(&document_.scenarios(), &ScenarioEditor::applied, this, [this] { scenarioApplied(); });
    // Out of view its failure is not shown, so it must try again when it comes back.
    connect(&jobs_, &JobRunner::failed, this, [this] { stale_ = stale_ || !active_; });
    connect(&jobs_, &JobRunner::cancelled, this, [this] {
        stale_ = true;
        waiting_ = false;
    });
    connect(
        &jobs_, &JobRunner::busyChanged, this,
        [this] {
            if (waiting_ && !jobs_.busy())
                rerun();
            if (!jobs_.busy() && !stale_) {
                seekSavedStep();
                chooseRowAgain();
            }
        },
        Qt::QueuedConnection);
}

void Tool::restyleKeepingRow()
{
    QWidget* panel = active_ && !document_.empty() ? results() : nullptr;
    for (ResultTable* table : panel ? panel->findChildren<ResultTable*>() : QList<ResultTable*>()) {
        if (const auto row = table->chosenRow(); row && table->isVisible())
            chosenRow_ = {table, *row};
    }
    restyle();
    Q_EMIT changed();
    if (!jobs_.busy())
        chooseRowAgain();
}

void Tool::chooseRowAgain()
{
    const auto chosen = std::exchange(chosenRow_, std::nullopt);
    if (!chosen || !active_ || chosen->first->chosenRow())
        return;
    // Choosing a row brings it into view, but the user has not asked for that now.
    const Camera camera = view_.camera();
    const bool fitted = view_.fitted();
    chosen->first->chooseRow(chosen->second);
    if (fitted)
        view_.fit();
    else
        view_.setCamera(camera);
}

void Tool::startOver(const QJsonObject& settings)
{
    chosenRow_.reset();
    waiting_ = false;
    jobs_.abandon();
    detailJobs_.abandon();
    {
        // No job may start until all the settings are in place.
        const QScopedValueRollback hidden(active_, false);
        if (!settings.isEmpty())
            fields_.list().restoreDefaults();
        reset();
        const QStringList refused = fields_.list().read(settings, namesIn(document_.network()));
        fields_.show();
        settingsShown();
        savedStep_ = settings.contains(stepKey) ? std::optional(settings[stepKey].toInt()) : std::nullopt;
        // Who deletes a vertex need not be told that it is gone. The notice is queued, as the window clears
        // its banner when a network has been opened.
        if (!refused.isEmpty() && !document_.changingGraph())
            QMetaObject::invokeMethod(
                this,
                [this, refused] { Q_EMIT document_.noticed({refusedSettingsText(objectName(), refused)}); },
                Qt::QueuedConnection);
    }
    rerun();
    Q_EMIT changed();
}

void Tool::setActive(bool active)
{
    active_ = active;
    used_ = used_ || active;
    if (Playback* steps = playback(); steps && !active)
        steps->pause();
    if (stale_ || (active && outdated()))
        rerun();
}

void Tool::rerun()
{
    waiting_ = false;
    stale_ = !active_ || document_.empty();
    if (stale_)
        return;
    run();
    if (!jobs_.busy())
        seekSavedStep();
}

void Tool::seekSavedStep()
{
    const std::optional<int> step = std::exchange(savedStep_, std::nullopt);
    if (Playback* steps = playback(); steps && step && storesStep())
        steps->seek(std::clamp(*step, 0, steps->last()));
}

QJsonObject Tool::settings()
{
    QJsonObject values = fields_.list().toJson(namesIn(document_.network()));
    if (storesStep() && (savedStep_ || playback()))
        values[stepKey] = savedStep_ ? *savedStep_ : playback()->step();
    return values;
}

void Tool::rerunWhenIdle()
{
    if (jobs_.busy())
        waiting_ = true;
    else
        rerun();
}

Figure Tool::figure() const
{
    return {document_.canvas()->plainScene(document_.current()->title)};
}

void Tool::mapClicked(const Pick& pick)
{
    view_.select(Selection::of(pick));
}

} // namespace wayfront
