#include "output_file.h"

#include "maps/messages.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace wayfront {
namespace {

FileError cannotWrite(const QString& path, const QString& cause)
{
    return {path, Tr::tr("the file cannot be written: %1").arg(cause)};
}

void openForSaving(QSaveFile& file)
{
    const QFileInfo info(file.fileName());
    if (!info.dir().exists())
        throw cannotWrite(file.fileName(), Tr::tr("its folder does not exist"));
    if (info.exists() && !info.isFile())
        throw cannotWrite(file.fileName(), Tr::tr("a folder or a device has that name"));
    if (!file.open(QIODevice::WriteOnly))
        throw cannotWrite(file.fileName(), file.errorString());
}

} // namespace

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write)
{
    QSaveFile file(path);
    openForSaving(file);
    write(file);
    // Some versions of commit() overlook a disk that fills up on the last flush.
    if (file.error() != QFileDevice::NoError || !file.flush() || !file.commit())
        throw cannotWrite(path, file.errorString());
}

void checkWritable(const QString& path)
{
    QSaveFile file(path);
    openForSaving(file);
}

} // namespace wayfront
