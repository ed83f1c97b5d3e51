#include "bench.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QFileInfo>
#include <QProcess>

namespace wayfront::bench {
namespace {

struct Usage {
    double seconds = std::numeric_limits<double>::max();
    double megabytes = 0;
};

/// Of a whole run of the real program. The peak is read while it runs, as the kernel's own figure for a child
/// begins at that of its parent.
Usage usageOf(const QStringList& arguments)
{
    QProcess program;
    program.setStandardOutputFile(QProcess::nullDevice());
    QElapsedTimer timer;
    timer.start();
    program.start(QCoreApplication::applicationDirPath() + "/wayfront", arguments);
    program.waitForStarted();
    Usage usage;
    do {
        QFile status(QStringLiteral("/proc/%1/status").arg(program.processId()));
        const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
        usage.megabytes =
            std::max(usage.megabytes, text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024);
    } while (!program.waitForFinished(5) && program.state() != QProcess::NotRunning);
    usage.seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;
    requireAgreement(program.exitStatus() == QProcess::NormalExit && program.exitCode() == 0,
                     arguments.join(' '));
    return usage;
}

void compareRuns(const QString& work, const QString& network, const QStringList& command,
                 const QStringList& ours, const QString& peer, const QStringList& peers, double target)
{
    std::array<Usage, 2> best;
    for (int round = 0; round < 3; ++round) {
        for (const std::size_t side : {0U, 1U}) {
            const Usage usage = usageOf(command + (side == 0 ? ours : peers));
            best[side] = {std::min(best[side].seconds, usage.seconds),
                          std::max(best[side].megabytes, usage.megabytes)};
        }
    }
    const double memory = best[0].megabytes / best[1].megabytes;
    report(work, {network}, best[0].seconds, peer, best[1].seconds, target,
           QStringLiteral("peak memory %1 MB, %2 times the peer's%3")
               .arg(best[0].megabytes, 0, 'f', 0)
               .arg(memory, 0, 'f', 2)
               .arg(target == 0   ? ""
                    : memory <= 2 ? " (target 2)"
                                  : " (target 2, missed)"));
}

} // namespace

void profileBenchmarks()
{
    const QString porto = dataPath("osm/porto-portugal.osm.pbf");
    const QString name = QFileInfo::exists(porto) ? "Porto" : "Gothenburg";
    const QString map = QFileInfo::exists(porto) ? porto : "sample:gothenburg";
    const QStringList car{"--profile", "car"};
    const QStringList basic{"--profile", "basic"};
    const QStringList batch{"heatmap", map, "--trips", "100000"};
    compareRuns("Loading, by car", name, {"info", map}, car, "basic", basic, 0.5);
    compareRuns("100,000 trips, by car", name, batch, car, "basic", basic, 0.5);
    compareRuns("3,000 trips at 08:00, by car", name,
                {"heatmap", map, "--trips", "3000", "--depart", "08:00"}, car, "basic", basic, 0.5);
    compareRuns("100,000 trips, by car", name, batch, car, "basic with no turn restrictions",
                basic + QStringList{"--no-turn-restrictions"}, 0);
}

} // namespace wayfront::bench
