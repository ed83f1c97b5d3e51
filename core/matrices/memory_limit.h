#pragma once

#include <cstddef>
#include <string>

namespace wayfront {

/// What one analysis may spend on stored matrices: half of the machine's memory, and at most 4 GiB.
std::size_t defaultMatrixBytes();

/// As in "storing the matrices needs 23.3 GiB, and the limit is 4.0 GiB".
std::string refusalToStore(const std::string& what, std::size_t needed, std::size_t limit);

} // namespace wayfront
