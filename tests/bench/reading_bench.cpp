#include "bench.h"
#include "maps/readers/read_network.h"
#include "programs.h"

#include <QTemporaryDir>

#include <osmium/builder/attr.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/pbf_output.hpp>

namespace wayfront::bench {
namespace {

std::size_t readBare(const QString& path)
{
    osmium::io::Reader reader(path.toStdString());
    std::size_t bytes = 0;
    while (const osmium::memory::Buffer buffer = reader.read())
        bytes += buffer.committed();
    reader.close();
    return bytes;
}

/// A grid of streets about 100 m apart, slightly crooked, with a main road every tenth.
QString writeGridCity(const QString& path, int side)
{
    namespace attr = osmium::builder::attr;
    osmium::io::Writer writer(path.toStdString());
    const auto idAt = [side](int row, int column) { return osmium::object_id_type{row} * side + column + 1; };
    const auto write = [&writer](const auto& fill) {
        osmium::memory::Buffer buffer(1U << 16U, osmium::memory::Buffer::auto_grow::yes);
        fill(buffer);
        writer(std::move(buffer));
    };
    for (int row = 0; row < side; ++row) {
        write([&](auto& buffer) {
            for (int column = 0; column < side; ++column)
                osmium::builder::add_node(
                    buffer, attr::_id(idAt(row, column)),
                    attr::_location(10 + 0.0014 * column + 2e-4 * std::sin(row * 1.7 + column),
                                    50 + 0.0009 * row + 1e-4 * std::sin(column * 2.3 + row)));
        });
    }
    for (int way = 0; way < 2 * side; ++way) {
        std::vector<osmium::object_id_type> nodes(static_cast<std::size_t>(side));
        for (int step = 0; step < side; ++step)
            nodes[static_cast<std::size_t>(step)] = way < side ? idAt(way, step) : idAt(step, way - side);
        write([&](auto& buffer) {
            osmium::builder::add_way(buffer, attr::_id(way + 1), attr::_nodes(nodes),
                                     attr::_tag("highway", way % 10 == 0 ? "primary" : "residential"),
                                     attr::_tag("name", "Street " + std::to_string(way)));
        });
    }
    writer.close();
    return path;
}

std::function<void()> loading(const QString& path)
{
    return [path] {
        Warnings warnings;
        requireAgreement(Graph(readNetwork(path, {}, warnings)).arcCount() > 0, "Loading");
    };
}

} // namespace

void readingBenchmarks()
{
    const QString porto = "osm/porto-portugal.osm.pbf";
    if (const auto input = load("Porto", porto)) {
        const QString path = dataPath(porto);
        const auto seconds =
            bestSeconds({loading(path), [&] { requireAgreement(readBare(path) > 0, "Reading"); }});
        report("Loading a map", *input, seconds[0], "A bare libosmium read", seconds[1], 0.25,
               "both decode on libosmium's threads");
    }
    const QTemporaryDir folder;
    const QString large = writeGridCity(folder.filePath("large.osm.pbf"), 1000);
    const Usage route = usageOf(ourProgram(), {"route", large, "--from", "1", "--to", "1000000", "--out",
                                               folder.filePath("route.png")});
    // Each in a new process. In this one, the small map would reuse memory that the large one had paid for.
    const std::array paths{large, writeGridCity(folder.filePath("small.osm.pbf"), 316)};
    std::array seconds{1e9, 1e9};
    for (std::size_t turn = 0; turn < 6; ++turn) {
        const QJsonObject json = usageOf(ourProgram(), {"heatmap", paths[turn % 2], "--trips", "1",
                                                        "--algorithm", "dijkstra", "--json"})
                                     .json();
        seconds[turn % 2] = std::min(seconds[turn % 2], json["seconds"]["load"].toDouble());
    }
    report("Loading a million vertices", {"A generated grid"}, seconds[0], "13 loads of a tenth of it",
           13 * seconds[1], 1,
           QStringLiteral("with a route and its image, the peak is %1 GB (target 1.5); the window's is %2 GB")
               .arg(route.megabytes * 1.048576e-3, 0, 'f', 2)
               .arg(megabytesOfWindow(large) * 1.048576e-3, 0, 'f', 2));
}

} // namespace wayfront::bench
