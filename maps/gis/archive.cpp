#include "archive.h"

#include <QScopeGuard>

namespace wayfront {

Archive::Archive(const InputFile& file) : file_(file), memory_("archive.zip", file.bytes)
{
    const GdalScope gdal(file.name);
    const CPLStringList entries(VSIReadDirRecursive(pathOf({}).chopped(1).toUtf8()), TRUE);
    std::size_t bytes = 0;
    for (int index = 0; index < entries.size(); ++index) {
        const QString name = entries[index];
        VSIStatBufL status{};
        if (name.endsWith('/') || name.startsWith("__MACOSX") || name.section('/', -1).startsWith('.') ||
            VSIStatL(pathOf(name).toUtf8(), &status) != 0)
            continue;
        names_ << name;
        bytes += std::min(static_cast<std::size_t>(status.st_size), maxFileBytes + 1);
    }
    if (names_.isEmpty())
        throw gdal.error(Tr::tr("the zip file is empty, damaged or cut off"));
    if (bytes > maxFileBytes)
        throw FileError(file.name, Tr::tr("unpacked, the file holds more than the limit of 1 GiB"));
    names_.sort();
}

InputFile Archive::unpack(const QString& name) const
{
    const GdalScope gdal(file_.name);
    GByte* bytes = nullptr;
    vsi_l_offset size = 0;
    const auto release = qScopeGuard([&] { VSIFree(bytes); });
    if (!VSIIngestFile(nullptr, pathOf(name).toUtf8(), &bytes, &size, maxFileBytes) || gdal.failed() ||
        size == 0)
        throw gdal.error(Tr::tr("%1 in the zip file is empty or damaged").arg(name));
    return {file_.name + '/' + name, {}, std::string(reinterpret_cast<const char*>(bytes), size)};
}

} // namespace wayfront
