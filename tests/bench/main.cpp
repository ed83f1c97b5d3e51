#include "bench.h"
#include "core/support/stopwatch.h"
#include "maps/readers/read_network.h"
#include "ui/widgets/look.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

namespace wayfront::bench {

QString dataPath(const QString& file)
{
    return file.startsWith("sample:")
               ? file
               : qEnvironmentVariable("WAYFRONT_TEST_DATA", "../shared/data") + '/' + file;
}

std::pair<QString, QString> cityInUse()
{
    const QString porto = "osm/porto-portugal.osm.pbf";
    if (QFileInfo::exists(dataPath(porto)))
        return {"Porto", porto};
    return {"Gothenburg", "sample:gothenburg"};
}

std::optional<Input> load(const QString& name, const QString& file, std::optional<Profile> profile)
{
    const QString path = dataPath(file);
    if (path != file && !QFileInfo::exists(path)) {
        std::printf("| skipped | %s | %s is missing; set WAYFRONT_TEST_DATA |\n", qUtf8Printable(name),
                    qUtf8Printable(path));
        return std::nullopt;
    }
    Warnings warnings;
    Input input{name, readNetwork(path, {.profile = profile.value_or(Profile::basic)}, warnings), {}};
    if (!profile)
        input.network.rules = {};
    input.graph = Graph(input.network);
    return input;
}

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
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
    std::printf("| %s | %s | %.*f | %s | %.0f | %.*f | %s | %s |\n", qUtf8Printable(work),
                qUtf8Printable(input.name), ourSeconds < 1e-5 ? 1 : 0, ourSeconds * 1e6, qUtf8Printable(peer),
                peerSeconds * 1e6, ratio < 3 ? 2 : 1, ratio, qUtf8Printable(verdict), qUtf8Printable(note));
    std::fflush(stdout);
}

void reportAlone(const QString& work, const QString& network, double seconds, const QString& note)
{
    std::printf("| %s | %s | %.0f | | | | | %s |\n", qUtf8Printable(work), qUtf8Printable(network),
                seconds * 1e6, qUtf8Printable(note));
    std::fflush(stdout);
}

void requireAgreement(bool agreed, const QString& what)
{
    if (!agreed)
        throw Failure(what + " disagrees with its peer");
}

} // namespace wayfront::bench

int main(int argc, char** argv)
{
    using namespace wayfront::bench;
    std::vector<std::pair<std::string_view, void (*)()>> groups{
        {"reading", readingBenchmarks}, {"routing", routingBenchmarks},  {"analysis", analysisBenchmarks},
        {"batches", batchBenchmarks},   {"programs", programBenchmarks}, {"profiles", profileBenchmarks},
        {"drawing", drawingBenchmarks}};
    std::erase_if(groups, [&](const auto& group) { return argc > 1 && group.first != argv[1]; });
    if (groups.empty()) {
        std::fputs(
            "Name reading, routing, analysis, batches, programs, profiles or drawing, or nothing for all.\n",
            stderr);
        return 2;
    }
    // The window must neither read nor change the settings of whoever runs this.
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toUtf8());
    int qtArgc = 1;
    const QApplication application(qtArgc, argv);
    wayfront::prepareLook();
    std::puts("| Work | Network | µs | Peer | Peer's µs | Ratio | Target | Note "
              "|\n|---|---|--:|---|--:|--:|---|---|");
    try {
        for (const auto& [name, run] : groups)
            run();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
