#include "report_arguments.h"

#include "ui/reports/scenario_report.h"

namespace wayfront {

void ReportArguments::declare(Options& options, EditArguments& edits, const QString& help)
{
    options.text("--report", "PDF", path_, help);
    edits.declareNotes(options);
}

void ReportArguments::check(Invocation& invocation) const
{
    if (wanted() && !path_.endsWith(".pdf", Qt::CaseInsensitive))
        throw UsageError(Tr::tr("--report takes a path that ends in .pdf"));
    if (wanted())
        invocation.checkOutput(path_);
}

void ReportArguments::write(Invocation& invocation, const ReportStudies& studies) const
{
    if (!wanted())
        return;
    const Task task = invocation.task(Tr::tr("Writing the report"));
    Report report = scenarioReport(*invocation.canvas(), studies, task.stage(0, 0.2));
    const ImageOptions& look = invocation.images().image();
    report.title = look.title.isEmpty() ? report.title : look.title;
    writeReport(path_, report, look.basemap, invocation.warnings(), task.stage(0.2, 1));
    invocation.say(Tr::tr("Wrote"), path_);
}

} // namespace wayfront
