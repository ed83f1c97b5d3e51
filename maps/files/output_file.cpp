#include "output_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace wayfront {

FileError cannotWrite(const QString& path, const QString& cause)
{
    return {path, Tr::tr("the file cannot be written: %1").arg(cause)};
}

namespace {

/// QSaveFile takes a write that the disk had room for only part of as a success, and forgets an earlier
/// error.
class CheckedFile : public QSaveFile {
public:
    explicit CheckedFile(const QString& path) : QSaveFile(path)
    {
        const QFileInfo info(path);
        if (!info.dir().exists())
            throw cannotWrite(path, Tr::tr("its folder does not exist"));
        if (info.exists() && !info.isFile())
            throw cannotWrite(path, Tr::tr("a folder or a device has that name"));
        if (!QSaveFile::open(QIODevice::WriteOnly))
            throw cannotWrite(path, errorString());
    }

    void finish()
    {
        if (!failure_.isEmpty() || !flush() || !commit())
            throw cannotWrite(fileName(), failure_.isEmpty() ? errorString() : failure_);
    }

protected:
    qint64 writeData(const char* bytes, qint64 count) override
    {
        const qint64 written = QSaveFile::writeData(bytes, count);
        if (written != count && failure_.isEmpty())
            failure_ = written < 0 ? errorString() : Tr::tr("the disk is full");
        return written;
    }

private:
    QString failure_;
};

} // namespace

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write)
{
    CheckedFile file(path);
    write(file);
    file.finish();
}

void checkWritable(const QString& path)
{
    const CheckedFile file(path);
}

} // namespace wayfront
