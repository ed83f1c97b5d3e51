#pragma once

#include "maps/read_options.h"

namespace wayfront {

/// What plain rows can hold, in words, for a list to choose from. It begins with `detect`.
std::vector<std::pair<QString, TableKind>> tableKindChoices();
std::vector<std::pair<QString, Direction>> directionChoices();

} // namespace wayfront
