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

/// The validators lie beside the answer, so that a cache of an earlier release still serves.
constexpr auto validatorsSuffix = ".validators";

bool writeEntry(const QString& path, const QByteArray& bytes, const QDateTime& expires)
{
    QSaveFile file(path);
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush() &&
           file.setFileTime(expires, QFile::FileModificationTime) && file.commit();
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
    Entry entry{file.readAll(),
                file.fileTime(QFile::FileModificationTime) <= QDateTime::currentDateTimeUtc()};
    if (QFile lines(file.fileName() + validatorsSuffix); entry.expired && lines.open(QIODevice::ReadOnly))
        entry.validators = {lines.readLine().trimmed(), lines.readLine().trimmed()};
    return entry;
}

void DiskCache::keep(const QString& key, const HttpReply& reply) const
{
    if (!reply.mayBeStored || !QDir().mkpath(folder_))
        return;
    const QString path = folder_ + '/' + fileNameFor(key);
    const QDateTime expires =
        reply.expires.isValid() ? reply.expires : QDateTime::currentDateTimeUtc().addDays(usualCacheDays);
    const auto& [etag, lastModified] = reply.validators;
    QFile::remove(path + validatorsSuffix);
    if (writeEntry(path, reply.body, expires) && !(etag + lastModified).isEmpty())
        writeEntry(path + validatorsSuffix, etag + '\n' + lastModified + '\n', expires);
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
