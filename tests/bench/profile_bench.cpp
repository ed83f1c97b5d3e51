#include "bench.h"
#include "programs.h"

namespace wayfront::bench {
namespace {

void compareRuns(const QString& work, const QString& network, const QStringList& command,
                 const QStringList& ours, const QString& peer, const QStringList& peers, double target)
{
    std::array<Usage, 2> best{{{.seconds = 1e9}, {.seconds = 1e9}}};
    for (int round = 0; round < 3; ++round) {
        for (const std::size_t side : {0U, 1U}) {
            const Usage usage = usageOf(ourProgram(), command + (side == 0 ? ours : peers));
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
    const auto [name, file] = cityInUse();
    const QString map = dataPath(file);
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
