#pragma once

#include <cstddef>
#include <string>

namespace wayfront {

/// What one analysis may spend on stored matrices: half of the machine's memory, and at most 4 GiB.
std::size_t defaultMatrixBytes();

/// As in "23.3 GiB". It is rounded up, so that a size over a limit never reads as less.
std::string sizeText(std::size_t bytes);

} // namespace wayfront
