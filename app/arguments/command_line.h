#pragma once

#include "options.h"

namespace wayfront {

struct Subcommand {
    std::string name;
    QString summary;
    Options options;
};

struct ParsedLine {
    /// Set once help or the version has been printed.
    bool finished = false;
    /// Which subcommand was named, if any.
    std::optional<std::size_t> subcommand;
};

/// Hands each value to its option. Throws UsageError.
ParsedLine parseCommandLine(int argc, char** argv, const Options& windowOptions,
                            const std::vector<Subcommand>& subcommands);

} // namespace wayfront
