#include "every_reader.h"

#include <QDir>
#include <QTemporaryDir>

/// WAYFRONT_FUZZ_NAME is the name that each input is given, which chooses among the readers that go by one.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const QTemporaryDir folder;
    static const QString path = folder.filePath(qEnvironmentVariable("WAYFRONT_FUZZ_NAME", "input"));
    if (QFile file(path); file.open(QIODevice::WriteOnly))
        file.write(reinterpret_cast<const char*>(data), static_cast<qint64>(size));
    wayfront::test::readByName(path);
    return 0;
}
