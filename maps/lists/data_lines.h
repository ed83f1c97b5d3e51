#pragma once

#include "maps/read_options.h"
#include "maps/text/decoding.h"

#include <limits>
#include <span>

namespace wayfront {

/// A line that is neither blank nor a comment, trimmed.
struct DataLine {
    std::size_t number;
    std::string_view text;
};

/// The first `most` of them. The file must outlive them.
std::vector<DataLine> dataLinesOf(const TextFile& file,
                                  std::size_t most = std::numeric_limits<std::size_t>::max());

/// Enough lines to rule a format out, without the cost of cutting up a large file.
inline constexpr std::size_t sampleLines = 200;

/// The words of a line, if all are whole numbers of 0 or more. Otherwise none.
std::vector<std::int64_t> countsIn(std::string_view line);

bool isNumber(std::string_view word);

/// Without one pair of quotes around it.
std::string_view unquoted(std::string_view word);

/// Tells the dialog what the rows were read as, and that the file leaves their direction open.
void noteReading(const ReadContext& context, TableKind kind);

} // namespace wayfront
