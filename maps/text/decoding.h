#pragma once

#include "maps/files/input_file.h"
#include "maps/messages.h"

namespace wayfront {

/// A text file in UTF-8, with no byte-order mark, and with lines that end in '\n' alone.
struct TextFile {
    QString name;
    std::string text;
};

/// A byte-order mark decides first, then `encoding` if it is not empty. Otherwise UTF-8 and UTF-16 are
/// recognised, and anything else is taken for Windows-1252 or Windows-1251, with a warning.
TextFile decode(InputFile file, const QString& encoding, Warnings& warnings);

} // namespace wayfront
