#pragma once

#include "ui/handouts/handout.h"
#include "ui/projects/prepared_network.h"

namespace wayfront {

/// Every slide of the project of `prepared`, with the steps that a clicker would go through. Throws as a
/// slide's study does.
Handout lessonHandout(const PreparedNetwork& prepared, const QString& title, Warnings& warnings,
                      const Task& task);

} // namespace wayfront
