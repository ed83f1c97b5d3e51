#include "film_files.h"

#include "maps/files/output_file.h"
#include "maps/pictures/palette.h"

#include <QProcess>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <gif_lib.h>

namespace wayfront {
namespace {

constexpr double restSeconds = 1.5;

} // namespace

void writeGif(const QString& path, const Film& film, const Task& task)
{
    // One palette for all frames, or colours would flicker.
    ColourCounts counts;
    for (const std::size_t index : {film.frames - 1, film.frames / 3, film.frames * 2 / 3, std::size_t{0}})
        counts.add(film.frame(index));
    constexpr int unchanged = 255;
    ColourTable table(counts, unchanged);
    std::array<GifColorType, 256> colours{};
    for (std::size_t index = 0; index < table.colours().size(); ++index) {
        const std::uint32_t colour = table.colours()[index];
        colours[index] = {static_cast<GifByteType>(colour >> 16U), static_cast<GifByteType>(colour >> 8U),
                          static_cast<GifByteType>(colour)};
    }
    const ColorMapObject map{256, 8, false, colours.data()};
    writeFile(path, [&](QIODevice& file) {
        GifFileType* gif = EGifOpen(
            &file,
            [](GifFileType* own, const GifByteType* bytes, int count) {
                return static_cast<int>(static_cast<QIODevice*>(own->UserData)
                                            ->write(reinterpret_cast<const char*>(bytes), count));
            },
            nullptr);
        const auto close = qScopeGuard([gif] { EGifCloseFile(gif, nullptr); });
        const auto require = [&](int status) {
            if (status == GIF_ERROR)
                throw cannotWrite(path, file.errorString());
        };
        EGifSetGifVersion(gif, true);
        require(EGifPutScreenDesc(gif, film.size.width(), film.size.height(), 8, 0, &map));
        // Loops for ever.
        require(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
                EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0") && EGifPutExtensionBlock(gif, 3, "\1\0\0") &&
                EGifPutExtensionTrailer(gif));
        std::vector<GifPixelType> shown(static_cast<std::size_t>(film.size.width()) *
                                            static_cast<std::size_t>(film.size.height()),
                                        unchanged);
        std::vector<GifPixelType> changes(shown.size());
        for (std::size_t index = 0; index < film.frames; ++index) {
            task.report(static_cast<double>(index) / static_cast<double>(film.frames));
            const auto pixels = film.frame(index);
            for (std::size_t pixel = 0; pixel < shown.size(); ++pixel) {
                const GifPixelType nearest = table.nearest(pixels[pixel]);
                changes[pixel] = std::exchange(shown[pixel], nearest) == nearest ? unchanged : nearest;
            }
            const double seconds = 1 / film.framesPerSecond + (index + 1 == film.frames ? restSeconds : 0);
            const GraphicsControlBlock control{DISPOSE_DO_NOT, false, std::max(2, qRound(100 * seconds)),
                                               unchanged};
            std::array<GifByteType, 4> extension{};
            EGifGCBToExtension(&control, extension.data());
            require(EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, 4, extension.data()) &&
                    EGifPutImageDesc(gif, 0, 0, film.size.width(), film.size.height(), false, nullptr) &&
                    EGifPutLine(gif, changes.data(), static_cast<int>(changes.size())));
        }
    });
}

QString findFfmpeg(const QString& path)
{
    QString program = QStandardPaths::findExecutable("ffmpeg");
    if (program.isEmpty())
        throw FileError(path, Tr::tr("MP4 needs the program ffmpeg, which is not installed; install it, or "
                                     "save a GIF or numbered frames"));
    return program;
}

void writeMp4(const QString& path, const Film& film, const Task& task)
{
    const QTemporaryDir folder;
    QProcess ffmpeg;
    // Players want even sides, 4:2:0 colour and a usual frame rate.
    const QString arguments =
        QStringLiteral("-v error -f rawvideo -pix_fmt %1 -s %2x%3 -framerate %4 -i - -vf "
                       "pad=ceil(iw/2)*2:ceil(ih/2)*2:color=white,tpad=stop_mode=clone:stop_duration=%5 -r "
                       "25 -pix_fmt yuv420p -movflags +faststart")
            .arg(QSysInfo::ByteOrder == QSysInfo::LittleEndian ? "bgr0" : "0rgb")
            .arg(film.size.width())
            .arg(film.size.height())
            .arg(film.framesPerSecond)
            .arg(restSeconds);
    ffmpeg.start(findFfmpeg(path), arguments.split(' ') << folder.filePath("film.mp4"));
    const auto stop = qScopeGuard([&ffmpeg] {
        ffmpeg.kill();
        ffmpeg.waitForFinished();
    });
    const bool started = folder.isValid() && ffmpeg.waitForStarted();
    for (std::size_t index = 0; index < film.frames && started && ffmpeg.state() == QProcess::Running;
         ++index) {
        task.report(static_cast<double>(index) / static_cast<double>(film.frames));
        const auto pixels = film.frame(index);
        ffmpeg.write(reinterpret_cast<const char*>(pixels.data()), static_cast<qint64>(pixels.size_bytes()));
        for (; ffmpeg.bytesToWrite() > 0 && ffmpeg.state() == QProcess::Running;
             ffmpeg.waitForBytesWritten(50))
            task.throwIfStopped();
    }
    for (ffmpeg.closeWriteChannel(); ffmpeg.state() == QProcess::Running; ffmpeg.waitForFinished(50))
        task.throwIfStopped();
    QFile made(folder.filePath("film.mp4"));
    // After a write that fails it complains, but may still exit with 0.
    const QString complaint = QString(ffmpeg.readAllStandardError()).simplified().left(300);
    if (!started || !complaint.isEmpty() || ffmpeg.exitStatus() != QProcess::NormalExit ||
        ffmpeg.exitCode() != 0 || !made.open(QIODevice::ReadOnly))
        throw FileError(path, Tr::tr("ffmpeg failed: %1").arg(complaint));
    writeFile(path, [&made](QIODevice& file) { file.write(made.readAll()); });
}

} // namespace wayfront
