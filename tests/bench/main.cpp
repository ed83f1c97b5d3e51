#include "bench.h"
#include "maps/readers/read_network.h"

#include <wayfront/support/stopwatch.h>

#include <QFileInfo>

namespace wayfront::bench {

std::optional<Input> load(const QString& name, const QString& file)
{
    const bool sample = file.startsWith("sample:");
    const QString path =
        sample ? file : qEnvironmentVariable("WAYFRONT_TEST_DATA", "../shared/data") + '/' + file;
    if (!sample && !QFileInfo::exists(path)) {
        std::printf("| skipped | %s | %s is missing; set WAYFRONT_TEST_DATA |\n", qPrintable(name),
                    qPrintable(path));
        return std::nullopt;
    }
    Warnings warnings;
    Input input{name, readNetwork(path, {}, warnings), {}};
    input.graph = Graph(input.network);
    return input;
}

std::vector<double> bestSeconds(const std::vector<std::function<void()>>& works)
{
    std::vector<double> best(works.size(), std::numeric_limits<double>::max());
    for (int round = 0; round < 3; ++round) {
        for (std::size_t index = 0; index < works.size(); ++index) {
            const Stopwatch stopwatch;
            works[index]();
            best[index] = std::min(best[index], stopwatch.seconds());
        }
    }
    return best;
}

void report(const QString& work, const Input& input, double ourSeconds, const QString& peer,
            double peerSeconds, double target, const QString& note)
{
    const double ratio = peerSeconds / ourSeconds;
    const QString verdict = target > 0 ? QString::number(target) + (ratio >= target ? "" : ", missed") : "";
    std::printf("| %s | %s | %.0f | %s | %.0f | %.*f | %s | %s |\n", qPrintable(work), qPrintable(input.name),
                ourSeconds * 1e6, qPrintable(peer), peerSeconds * 1e6, ratio < 3 ? 2 : 1, ratio,
                qPrintable(verdict), qPrintable(note));
    std::fflush(stdout);
}

void requireAgreement(bool agreed, const QString& what)
{
    if (!agreed)
        throw Failure(what + " disagrees with its peer");
}

} // namespace wayfront::bench

int main()
{
    std::puts("| Work | Network | µs | Peer | Peer's µs | Ratio | Target | Note "
              "|\n|---|---|--:|---|--:|--:|---|---|");
    try {
        wayfront::bench::routingBenchmarks();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
