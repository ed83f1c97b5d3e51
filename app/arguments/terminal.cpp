#include "terminal.h"

#include "maps/messages.h"

#include <unistd.h>

#include <cstdio>

namespace wayfront {
namespace {

void clearProgress()
{
    if (isatty(STDERR_FILENO))
        std::fputs("\r\x1b[K", stderr);
}

} // namespace

void printResult(const QByteArray& text)
{
    clearProgress();
    const auto size = static_cast<std::size_t>(text.size());
    if (std::fwrite(text.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        throw Failure(Tr::tr("standard output cannot be written"));
}

void printProblem(const QString& message)
{
    clearProgress();
    std::fprintf(stderr, "wayfront: %s\n", qUtf8Printable(message));
}

std::function<void(double)> progressOnTerminal(const QString& title)
{
    if (!isatty(STDERR_FILENO))
        return {};
    return [title, shown = -1](double share) mutable {
        if (const auto percent = static_cast<int>(share * 100); std::exchange(shown, percent) != percent)
            std::fprintf(stderr, "\r\x1b[K%s %d%%", qUtf8Printable(title), percent);
    };
}

} // namespace wayfront
