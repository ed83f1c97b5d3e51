#pragma once

#include "maps/messages.h"

#include <gdal_priv.h>

namespace wayfront {

/// While one lives, GDAL is ready on this thread, stays off the network, and tells its errors to no terminal.
class GdalScope {
public:
    /// `fileName` is what messages call the file in hand.
    explicit GdalScope(QString fileName);
    ~GdalScope();
    GdalScope(const GdalScope&) = delete;
    GdalScope& operator=(const GdalScope&) = delete;

    /// Only by the drivers that are named, as others can be made to open any file or URL. Throws FileError.
    GDALDatasetUniquePtr open(const QString& path, unsigned kind, std::vector<const char*> drivers,
                              std::vector<const char*> options = {}, const QString& refusal = {});
    /// With what GDAL last said, if it said anything.
    FileError error(const QString& cause) const;
    bool failed() const { return !failure_.isEmpty(); }
    void forgetFailure() { failure_.clear(); }

private:
    QString fileName_;
    QString failure_;
};

/// A file that only GDAL sees.
class MemoryFile {
public:
    /// For GDAL to write.
    explicit MemoryFile(const QString& name);
    /// For GDAL to read. The bytes must outlive it.
    MemoryFile(const QString& name, std::string_view bytes);
    ~MemoryFile();
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;

    const QString& path() const { return path_; }
    /// Throws FileError, and then leaves any old file as it was.
    void saveAs(const QString& path) const;

private:
    QString folder_;
    QString path_;
};

} // namespace wayfront
