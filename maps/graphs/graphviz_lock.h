#pragma once

#include <mutex>

namespace wayfront {

/// Graphviz keeps the state of its parser and of its layouts in globals.
inline std::unique_lock<std::mutex> lockGraphviz()
{
    static std::mutex graphviz;
    return std::unique_lock(graphviz);
}

} // namespace wayfront
