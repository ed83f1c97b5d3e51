#include "tool.h"

#include <QScopedValueRollback>

namespace wayfront {

Tool::Tool(const ToolContext& context, const QString& id, const QString& title, const QString& purpose)
    : document_(context.document), view_(context.view)
{
    setObjectName(id);
    setAccessibleName(title);
    setAccessibleDescription(purpose);
    connect(&document_, &Document::networkChanged, this, [this] {
        waiting_ = false;
        jobs_.abandon();
        detailJobs_.abandon();
        {
            // Setting the defaults would otherwise start a job for each control.
            const QScopedValueRollback hidden(active_, false);
            reset();
        }
        rerun();
        Q_EMIT changed();
    });
    connect(&document_, &Document::themeChanged, this, [this] {
        restyle();
        Q_EMIT changed();
    });
    connect(&jobs_, &JobRunner::cancelled, this, [this] {
        stale_ = true;
        waiting_ = false;
    });
    connect(
        &jobs_, &JobRunner::busyChanged, this,
        [this] {
            if (waiting_ && !jobs_.busy())
                rerun();
        },
        Qt::QueuedConnection);
}

void Tool::setActive(bool active)
{
    active_ = active;
    if (Playback* steps = playback(); steps && !active)
        steps->pause();
    if (stale_ || (active && outdated()))
        rerun();
}

void Tool::rerun()
{
    waiting_ = false;
    stale_ = !active_ || document_.empty();
    if (!stale_)
        run();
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
