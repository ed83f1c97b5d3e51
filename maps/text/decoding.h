#pragma once

#include "maps/files/input_file.h"
#include "maps/messages.h"

namespace wayfront {

/// A text file in UTF-8, with no byte-order mark, and with lines that end in '\n' alone.
struct TextFile {
    QString name;
    std::string text;
    /// What it was read as.
    QString encoding;
};

/// A byte-order mark decides first, then `encoding` if it is not empty, then an XML declaration. Otherwise
/// UTF-8 and UTF-16 are recognised, and anything else is taken for Windows-1252 or Windows-1251, with a
/// warning.
TextFile decode(InputFile file, const QString& encoding, Warnings& warnings);

bool isUtf8(std::string_view bytes);
/// For the fields of a binary file: the one that is `given`, or else the one that the file has `stated` if
/// that can be true, or else a guess, with a warning.
QString chooseEncoding(std::string_view bytes, const QString& stated, const QString& given,
                       Warnings& warnings);
/// In UTF-8, as far as the bytes are valid: a field of fixed width may end in half a letter.
std::string recodeLoosely(InputFile field, const QString& encoding);

} // namespace wayfront
