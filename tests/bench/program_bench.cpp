#include "bench.h"
#include "core/graph/metric.h"
#include "core/support/random.h"
#include "core/traffic/demand.h"
#include "programs.h"

#include <QFile>
#include <QJsonArray>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTextStream>

namespace wayfront::bench {
namespace {

QString written(const QString& path, const std::function<void(QTextStream&)>& write)
{
    QFile file(path);
    requireAgreement(file.open(QIODevice::WriteOnly), path);
    QTextStream out(&file);
    out.setRealNumberPrecision(12);
    write(out);
    return path;
}

void skip(const char* peer, const char* why)
{
    std::printf("| skipped | %s | %s |\n", peer, why);
}

/// A network for SUMO in which every road takes our time, and every turn is allowed and free.
QString writeForSumo(const Input& input, const QTemporaryDir& folder)
{
    const Metric time = metricOf(input.network, input.graph, timeAttribute);
    const QString nodes = written(folder.filePath("nodes.xml"), [&](QTextStream& out) {
        out << "<nodes>\n";
        for (const VertexId vertex : input.graph.vertexIds())
            out << "<node id='" << toIndex(vertex) << "' x='" << input.network.positions[vertex].x * 8e4
                << "' y='" << input.network.positions[vertex].y * 11e4 << "' type='unregulated'/>\n";
        out << "</nodes>\n";
    });
    const auto isLoop = [&](ArcId id) { return input.graph.arc(id).tail == input.graph.arc(id).head; };
    const QString edges = written(folder.filePath("edges.xml"), [&](QTextStream& out) {
        out << "<edges>\n";
        for (const ArcId id : input.graph.arcIds()) {
            if (!isLoop(id))
                out << "<edge id='e" << toIndex(id) << "' from='" << toIndex(input.graph.arc(id).tail)
                    << "' to='" << toIndex(input.graph.arc(id).head) << "' speed='10' length='"
                    << 10 * time.toUnits(time.costs[id]) << "'/>\n";
        }
        out << "</edges>\n";
    });
    const QString turns = written(folder.filePath("turns.xml"), [&](QTextStream& out) {
        out << "<connections>\n";
        for (const ArcId id : input.graph.arcIds()) {
            for (const Link link : input.graph.outgoing()[input.graph.arc(id).head]) {
                if (!isLoop(id) && !isLoop(link.arc) && link.neighbour != input.graph.arc(id).tail)
                    out << "<connection from='e" << toIndex(id) << "' to='e" << toIndex(link.arc)
                        << "' fromLane='0' toLane='0'/>\n";
            }
        }
        out << "</connections>\n";
    });
    QString network = folder.filePath("city.net.xml");
    usageOf("netconvert", {"-n", nodes, "-e", edges, "-x", turns, "-o", network, "--no-internal-links",
                           "--no-turnarounds", "--no-warnings", "--xml-validation", "never"});
    return network;
}

/// Both programs read their files, prepare a hierarchy and route the same trips, on one thread.
void againstSumo()
{
    if (QStandardPaths::findExecutable("duarouter").isEmpty()) {
        skip("SUMO", "duarouter is missing; install the package sumo");
        return;
    }
    const auto [name, file] = cityInUse();
    const Input input = *load(name, file);
    const QTemporaryDir folder;
    const QString network = writeForSumo(input, folder);
    const std::vector<Trip> all = randomTrips(input.graph, 100'000, defaultSeed);
    std::array<Usage, 2> ours;
    std::array<Usage, 2> theirs;
    for (const std::size_t whole : {0U, 1U}) {
        const std::span trips = std::span(all).first(whole != 0 ? all.size() : 1);
        const QString ourTrips = written(folder.filePath("trips.csv"), [&](QTextStream& out) {
            out << "source,target\n";
            for (const Trip& trip : trips)
                out << input.network.labels[trip.source].c_str() << ','
                    << input.network.labels[trip.target].c_str() << '\n';
        });
        const QString theirTrips = written(folder.filePath("trips.xml"), [&](QTextStream& out) {
            out << "<routes>\n";
            for (const Trip& trip : trips)
                out << "<trip id='" << &trip - trips.data() << "' depart='0' fromJunction='"
                    << toIndex(trip.source) << "' toJunction='" << toIndex(trip.target) << "'/>\n";
            out << "</routes>\n";
        });
        ours[whole] = usageOf(ourProgram(), {"heatmap", dataPath(file), "--profile", "basic",
                                             "--no-turn-restrictions", "--queries", ourTrips, "--threads",
                                             "1", "--out", folder.filePath("flow.csv"), "--json"});
        theirs[whole] =
            usageOf("duarouter", {"-n", network, "-r", theirTrips, "-o", folder.filePath("routes.xml"),
                                  "--alternatives-output", "NUL", "--write-costs", "--junction-taz",
                                  "--routing-algorithm", "CH", "--no-warnings", "--no-step-log",
                                  "--xml-validation", "never", "--xml-validation.net", "never"});
    }
    QFile routes(folder.filePath("routes.xml"));
    requireAgreement(routes.open(QIODevice::ReadOnly), "SUMO");
    double total = 0;
    while (!routes.atEnd())
        total += QString(routes.readLine()).section(" cost=\"", 1).section('"', 0, 0).toDouble();
    const double apart = std::abs(total / ours[1].json()["total_cost"].toDouble() - 1);
    requireAgreement(apart < 0.01, QString("SUMO's total of %1").arg(total));
    report("100,000 trips, the whole run", input, ours[1].seconds, "SUMO's duarouter, by its hierarchy",
           theirs[1].seconds, 0, QString("the total times differ by %1%").arg(100 * apart, 0, 'f', 2));
    const auto each = [&](const std::array<Usage, 2>& runs) { return runs[1].seconds - runs[0].seconds; };
    report("The same, less a run with one trip", input, each(ours), "The same", each(theirs), 0);
}

/// The edges of New York's roads, which come with no weights, against release 0.1 if that is at hand.
void againstRelease()
{
    const QString release = qEnvironmentVariable("WAYFRONT_RELEASE");
    const auto input = load("New York", "large/usa-NY.pace.gr.xz");
    if (!input)
        return;
    if (release.isEmpty()) {
        skip("Release 0.1", "WAYFRONT_RELEASE does not name its program");
        return;
    }
    const QTemporaryDir folder;
    const QString edges = written(folder.filePath("edges.csv"), [&](QTextStream& out) {
        Random random(defaultSeed);
        out << "source,target,weight\n";
        for (const Road& road : input->network.roads)
            out << toIndex(road.from) << ',' << toIndex(road.to) << ',' << 50 + random.below(351) << '\n';
    });
    constexpr int trips = 100'000;
    std::array<std::array<double, 2>, 2> best{{{1e9, 1e9}, {1e9, 1e9}}};
    std::array<double, 2> totals{};
    for (std::size_t turn = 0; turn < 6; ++turn) {
        const QJsonObject json = usageOf(turn % 2 == 0 ? ourProgram() : release,
                                         {"heatmap", edges, "--undirected", "--trips", QString::number(trips),
                                          "--algorithm", "hierarchy", "--threads", "1", "--json"})
                                     .json();
        best[turn % 2] = {std::min(best[turn % 2][0], json["seconds"]["compute"].toDouble()),
                          std::min(best[turn % 2][1], json["seconds"]["prepare"].toDouble())};
        totals[turn % 2] = json["total_cost"].toDouble();
    }
    requireAgreement(totals[0] == totals[1] && totals[0] > 0, "The batch on New York");
    report("100,000 trips by the hierarchy", *input, best[0][0] / trips, "Release 0.1", best[1][0] / trips,
           3);
    report("Preparing for them", *input, best[0][1], "Release 0.1", best[1][1], 0.5);
}

void millionTrips()
{
    const auto [name, file] = cityInUse();
    const QStringList command{"compare", dataPath(file), "--profile", "basic", "--json", "--trips"};
    const QJsonObject busiest =
        usageOf(ourProgram(), {"heatmap", dataPath(file), "--profile", "basic", "--json"})
            .json()["busiest"]
            .toArray()
            .first()
            .toObject();
    const QStringList closing{"--close-edge", busiest["source"].toString(), busiest["target"].toString()};
    std::array<Usage, 3> runs;
    for (std::size_t halves = 0; halves < runs.size(); ++halves)
        runs[halves] = usageOf(
            ourProgram(),
            command + QStringList{QString::number(std::max<std::size_t>(1000, halves * 500'000))} + closing);
    reportAlone("Comparing a million trips, the whole run", name + ", basic", runs[2].seconds,
                QString("the peak is %1 MB (target 420); %2 MB with half as many, and %3 MB with 1,000")
                    .arg(runs[2].megabytes, 0, 'f', 0)
                    .arg(runs[1].megabytes, 0, 'f', 0)
                    .arg(runs[0].megabytes, 0, 'f', 0));
}

} // namespace

void programBenchmarks()
{
    millionTrips();
    againstRelease();
    againstSumo();
}

} // namespace wayfront::bench
