#pragma once

#include "edit_arguments.h"
#include "ui/reports/report_studies.h"

namespace wayfront {

/// --report, for a command that studies a scenario.
class ReportArguments {
public:
    void declare(Options& options, EditArguments& edits, const QString& help);
    bool wanted() const { return !path_.isEmpty(); }
    /// Before any work is done.
    void check(Invocation& invocation) const;
    /// Does nothing unless it is wanted.
    void write(Invocation& invocation, const ReportStudies& studies) const;

private:
    QString path_;
};

} // namespace wayfront
