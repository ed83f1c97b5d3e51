#pragma once

#include <wayfront/support/task.h>

#include <QString>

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

/// Reads a whole file, unpacking gzip and bzip2. Throws FileError if it is missing, empty, cut off or too
/// large.
InputFile readInputFile(const QString& path, const QString& name, const Task& task = {});

} // namespace wayfront
