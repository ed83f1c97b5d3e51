#include "saved_view.h"

#include "ui/tools/common/tool.h"

#include <QAction>
#include <QCoreApplication>

namespace wayfront {

ToolResult replaySavedView(const std::shared_ptr<const OpenNetwork>& open, const Theme& theme)
{
    Document document;
    document.setTheme(theme);
    MapView view(RendererChoice::painter);
    QAction unused;
    std::unique_ptr<Tool> tool;
    for (Tool* each : createTools({document, view, unused, unused, unused})) {
        std::unique_ptr<Tool> owned(each);
        // The start page would add the project to the recent files, and shows only what the Map tool does.
        if (each->objectName() == "map" ||
            (each->objectName() == open->project->view.tool && each->objectName() != "start"))
            tool = std::move(owned);
    }

    ToolResult result;
    QString failure;
    const std::array runners{&document.loading(), &tool->jobs(), &tool->detailJobs()};
    for (JobRunner* runner : runners)
        QObject::connect(runner, &JobRunner::failed, tool.get(),
                         [&](const QString& message) { failure = message; });
    QObject::connect(&document, &Document::networkChanged, tool.get(),
                     [&] { result.warnings = document.warnings(); });
    tool->setActive(true);
    document.show(open);
    while (std::ranges::any_of(runners, &JobRunner::busy)) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents();
    }
    if (!failure.isEmpty())
        throw Failure(failure);
    result.figure = tool->figure();
    result.table = tool->table();
    result.animation = tool->animation();
    return result;
}

} // namespace wayfront
