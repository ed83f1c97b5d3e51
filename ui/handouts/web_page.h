#pragma once

#include "ui/handouts/handout.h"

namespace wayfront {

/// One file that needs nothing else: the player in resources/player, and every step as data for it. Throws
/// FileError.
void writeWebPage(const QString& path, const Handout& handout, Warnings& warnings, const Task& task);

} // namespace wayfront
