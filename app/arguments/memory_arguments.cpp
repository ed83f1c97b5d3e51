#include "memory_arguments.h"

#include "core/matrices/memory_limit.h"

namespace wayfront {

void declareMemoryLimit(Options& options, std::size_t& bytes)
{
    bytes = defaultMatrixBytes();
    options.add({"--max-memory", "MIB",
                 Tr::tr("The most that a stored matrix may take (default: half of the memory, up to 4096)"),
                 [&bytes](const QString& given) {
                     bytes = static_cast<std::size_t>(Options::integerIn("--max-memory", given, 0, 1 << 30))
                             << 20U;
                 }});
}

} // namespace wayfront
