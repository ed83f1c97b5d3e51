#pragma once

#include "app/arguments/invocation.h"
#include "app/arguments/setting_arguments.h"
#include "ui/studies/structure_study.h"

// What the two enumerations share: their limit, and the form of their lists.

namespace wayfront {

/// --list and --max-results.
void declareListing(Options& options, SettingArguments& arguments, bool& list, const std::size_t& maxResults);

void reportCount(Invocation& invocation, const QString& name, std::size_t count, const Enumerated& outcome);
/// Adds a pair of sides to `list` if the report is JSON, and otherwise to the summary.
void addToList(Invocation& invocation, QJsonArray& list, const std::vector<std::string>& firstLabels,
               Side first, const std::vector<std::string>& secondLabels, Side second);

} // namespace wayfront
