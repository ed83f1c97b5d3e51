#include "input_file.h"

#include "maps/messages.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QScopeGuard>

#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>

namespace wayfront {
namespace {

constexpr unsigned chunkBytes = 1U << 20U;

void checkSize(const InputFile& file, std::size_t bytes)
{
    if (bytes > maxFileBytes)
        throw FileError(file.name,
                        Tr::tr("the file holds more than the limit of 1 GiB; cut out a smaller area first"));
}

struct Gzip {
    z_stream stream{};
    static constexpr int more = Z_OK;
    static constexpr int end = Z_STREAM_END;
    void open() { inflateInit2(&stream, MAX_WBITS + 16); }
    int unpack() { return inflate(&stream, Z_NO_FLUSH); }
    void close() { inflateEnd(&stream); }
};

struct Bzip2 {
    bz_stream stream{};
    static constexpr int more = BZ_OK;
    static constexpr int end = BZ_STREAM_END;
    void open() { BZ2_bzDecompressInit(&stream, 0, 0); }
    int unpack() { return BZ2_bzDecompress(&stream); }
    void close() { BZ2_bzDecompressEnd(&stream); }
};

struct Xz {
    lzma_stream stream{};
    static constexpr int more = LZMA_OK;
    static constexpr int end = LZMA_STREAM_END;

    /// If it cannot be opened, unpacking fails.
    void open() { std::ignore = lzma_stream_decoder(&stream, maxFileBytes, LZMA_CONCATENATED); }
    int unpack() { return lzma_code(&stream, LZMA_FINISH); }
    void close() { lzma_end(&stream); }
};

template <class Codec>
void unpack(InputFile& file, const Task& task)
{
    Codec codec;
    auto& stream = codec.stream;
    using Bytes = decltype(stream.next_out);
    std::string unpacked;
    std::string chunk(chunkBytes, '\0');
    stream.next_in = reinterpret_cast<Bytes>(file.bytes.data());
    stream.avail_in = static_cast<unsigned>(file.bytes.size());

    // Parallel packers write several streams, one after another.
    while (stream.avail_in > 0) {
        codec.open();
        const auto closer = qScopeGuard([&] { codec.close(); });
        for (int status = Codec::more; status != Codec::end;) {
            task.throwIfStopped();
            stream.next_out = reinterpret_cast<Bytes>(chunk.data());
            stream.avail_out = chunkBytes;
            status = codec.unpack();
            if (status != Codec::end && stream.avail_in == 0 && stream.avail_out > 0)
                throw FileError(file.name, Tr::tr("the file is cut off: its compressed data ends too soon"));
            if (status != Codec::end && status != Codec::more)
                throw FileError(file.name, Tr::tr("the file's compressed data is damaged"));
            checkSize(file, unpacked.size() + chunkBytes - stream.avail_out);
            unpacked.append(chunk, 0, chunkBytes - stream.avail_out);
        }
    }
    file.bytes = std::move(unpacked);
    file.pathOnDisk.clear();
}

} // namespace

InputFile readInputFile(const QString& path, const QString& name, const Task& task)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw FileError(name, Tr::tr("there is no such file"));
    if (info.isDir())
        throw FileError(name, Tr::tr("this is a folder, not a file"));
    QFile source(path);
    if (!source.open(QIODevice::ReadOnly))
        throw FileError(name, Tr::tr("the file cannot be opened: %1").arg(source.errorString()));

    InputFile file{name, info.isFile() && info.isNativePath() ? info.absoluteFilePath() : QString(), {}};
    checkSize(file, static_cast<std::size_t>(info.size()));
    file.bytes.reserve(static_cast<std::size_t>(info.size()));
    std::string chunk(chunkBytes, '\0');
    while (const qint64 read = source.read(chunk.data(), chunkBytes)) {
        task.throwIfStopped();
        if (read < 0)
            throw FileError(name, Tr::tr("the file cannot be read: %1").arg(source.errorString()));
        checkSize(file, file.bytes.size() + static_cast<std::size_t>(read));
        file.bytes.append(chunk, 0, static_cast<std::size_t>(read));
    }

    if (file.bytes.starts_with("\x1f\x8b"))
        unpack<Gzip>(file, task);
    else if (file.bytes.starts_with("BZh") && file.bytes.size() > 3 &&
             std::isdigit(static_cast<unsigned char>(file.bytes[3])))
        unpack<Bzip2>(file, task);
    else if (file.bytes.starts_with("\3757zXZ"))
        unpack<Xz>(file, task);
    if (file.bytes.empty())
        throw FileError(name, Tr::tr("the file is empty"));
    return file;
}

QString fileIn(const QString& folder, const QString& pattern)
{
    const QRegularExpression name('^' + pattern + "(\\.(gz|bz2|xz))?$",
                                  QRegularExpression::CaseInsensitiveOption);
    const QStringList names = QDir(folder).entryList(QDir::Files, QDir::Name).filter(name);
    return names.isEmpty() ? QString() : QDir(folder).filePath(names.front());
}

bool hasExtension(const QString& name, const QStringList& extensions)
{
    const QStringList own = QFileInfo(name).completeSuffix().toLower().split('.');
    return std::ranges::any_of(extensions, [&](const QString& extension) { return own.contains(extension); });
}

} // namespace wayfront
