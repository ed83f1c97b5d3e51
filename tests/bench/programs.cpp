#include "programs.h"

#include "bench.h"
#include "core/support/stopwatch.h"

#include <QCoreApplication>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>

namespace wayfront::bench {
namespace {

QString kernelsRecord(const QProcess& process, const QString& name)
{
    QFile file(QStringLiteral("/proc/%1/%2").arg(process.processId()).arg(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// It is read while the process runs, as the kernel's own figure for a child begins at that of its parent.
double peakMegabytes(const QProcess& process)
{
    return kernelsRecord(process, "status").section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
}

} // namespace

QJsonObject Usage::json() const
{
    return QJsonDocument::fromJson(output).object();
}

QString ourProgram()
{
    return QCoreApplication::applicationDirPath() + "/wayfront";
}

Usage usageOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    const Stopwatch stopwatch;
    process.start(program, arguments);
    requireAgreement(process.waitForStarted(), program);
    Usage usage;
    do
        usage.megabytes = std::max(usage.megabytes, peakMegabytes(process));
    while (!process.waitForFinished(5) && process.state() != QProcess::NotRunning);
    usage.seconds = stopwatch.seconds();
    requireAgreement(process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0,
                     program + ' ' + arguments.join(' ') + '\n' + process.readAllStandardError());
    usage.output = process.readAllStandardOutput();
    return usage;
}

double megabytesOfWindow(const QString& file)
{
    QProcess window;
    window.start(ourProgram(), {file});
    requireAgreement(window.waitForStarted(), "The window");
    // The twelfth field after its name is the processor time that it has used.
    const auto ticksUsed = [&] {
        return kernelsRecord(window, "stat").section(") ", -1).section(' ', 11, 11).toLong();
    };
    for (long before = -10; ticksUsed() > before + 2;) {
        before = ticksUsed();
        requireAgreement(!window.waitForFinished(2000), "The window");
    }
    const double peak = peakMegabytes(window);
    window.kill();
    window.waitForFinished();
    return peak;
}

} // namespace wayfront::bench
