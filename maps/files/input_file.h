#pragma once

#include <wayfront/support/task.h>

#include <QStringList>

#include <string>

namespace wayfront {

/// The most that is read from one file, before or after unpacking.
inline constexpr std::size_t maxFileBytes = std::size_t{1} << 30U;

struct InputFile {
    /// What messages call it.
    QString name;
    /// Absolute, and empty unless the bytes are exactly those of a file on disk.
    QString pathOnDisk;
    std::string bytes;
};

inline bool isZip(const InputFile& file)
{
    return file.bytes.starts_with("PK\x03\x04");
}

/// Reads a whole file, unpacking gzip, bzip2 and xz. Throws FileError if it is missing, empty, cut off or too
/// large.
InputFile readInputFile(const QString& path, const QString& name, const Task& task = {});

/// The path of the first file in a folder whose name matches a regular expression, in any letter case and
/// packed or not. Empty if there is none.
QString fileIn(const QString& folder, const QString& pattern);

/// Whether any extension of the name is among these, as "gr" is in "roads.GR.gz".
bool hasExtension(const QString& name, const QStringList& extensions);

} // namespace wayfront
