#pragma once

#include "maps/files/input_file.h"
#include "maps/gis/gdal_scope.h"

namespace wayfront {

/// A zip file, as GDAL sees it. The file must outlive it.
class Archive {
public:
    /// Throws FileError if it is damaged, or past the limit once unpacked.
    explicit Archive(const InputFile& file);

    const InputFile& file() const { return file_; }
    /// Without folders, and without what macOS adds.
    const QStringList& names() const { return names_; }
    QString pathOf(const QString& name) const { return "/vsizip/{" + memory_.path() + "}/" + name; }
    InputFile unpack(const QString& name) const;

private:
    const InputFile& file_;
    MemoryFile memory_;
    QStringList names_;
};

} // namespace wayfront
