#pragma once

#include "ui/settings/closure_settings.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// One of the things that a user comes to the Closures tool to do.
struct JobInfo {
    ClosureJob job;
    Field button;
    /// What to do first. Empty if its rows say so themselves.
    QString instruction;
    /// What it offers to show, beginning with what it opens on.
    std::vector<ClosureStudyKind> studies;
};

/// In the order of `ClosureJob`.
std::vector<JobInfo> closureJobs();

} // namespace wayfront
