#include "memory_limit.h"

#include <unistd.h>

#include <algorithm>

namespace wayfront {

std::string sizeText(std::size_t bytes)
{
    const bool large = bytes >= std::size_t{1} << 30U;
    const std::size_t unit = std::size_t{1} << (large ? 30U : 20U);
    const std::size_t tenths = (bytes + unit / 10 - 1) / (unit / 10 + 1);
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) + (large ? " GiB" : " MiB");
}

std::size_t defaultMatrixBytes()
{
    return std::min(std::size_t{4} << 30U, static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) *
                                               static_cast<std::size_t>(sysconf(_SC_PAGESIZE)) / 2);
}

} // namespace wayfront
