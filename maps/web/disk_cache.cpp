#include "disk_cache.h"

#include <QCryptographicHash>
#include <QDirIterator>
#include <QSaveFile>
#include <QStandardPaths>

namespace wayfront {
namespace {

QString fileNameFor(const QString& text)
{
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex().left(24);
}

} // namespace

DiskCache::DiskCache(const QString& kind, const QString& service)
    : folder_(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/wayfront/" + kind +
              '/' + fileNameFor(service))
{
}

std::optional<DiskCache::Entry> DiskCache::find(const QString& key) const
{
    QFile file(folder_ + '/' + fileNameFor(key));
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    return Entry{file.readAll(),
                 file.fileTime(QFile::FileModificationTime) <= QDateTime::currentDateTimeUtc()};
}

void DiskCache::keep(const QString& key, const HttpReply& reply) const
{
    QSaveFile file(folder_ + '/' + fileNameFor(key));
    if (reply.mayBeStored && QDir().mkpath(folder_) && file.open(QIODevice::WriteOnly) &&
        file.write(reply.body) == reply.body.size() && file.flush() &&
        file.setFileTime(reply.expires.isValid() ? reply.expires
                                                 : QDateTime::currentDateTimeUtc().addDays(usualCacheDays),
                         QFile::FileModificationTime))
        file.commit();
}

void DiskCache::prune(int days) const
{
    const QDateTime oldest = QDateTime::currentDateTimeUtc().addDays(-days);
    for (QDirIterator files(folder_, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        if (const QFileInfo file = files.nextFileInfo(); file.lastModified() < oldest)
            QFile::remove(file.filePath());
    }
}

} // namespace wayfront
