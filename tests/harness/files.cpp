#include "files.h"

#include "maps/demand/trips.h"

#include <QDebug>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>

#include <sys/resource.h>

namespace wayfront::test {
namespace {

QString describeRoads(const Network& network, bool withCosts)
{
    QStringList roads;
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        roads << toQString(network.labels[road.from] + (road.oneWay ? '>' : '-') + network.labels[road.to]);
        if (withCosts)
            roads.back() +=
                ':' + QString::number(network.findAttribute(network.costAttribute)->forward[id], 'g', 12);
    }
    return roads.join(' ');
}

} // namespace

QString dataPath(const QString& name)
{
    return qEnvironmentVariable("WAYFRONT_TEST_DATA", "../shared/data") + '/' + name;
}

QString scratchPath(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString scratchFile(const QString& name, const QByteArray& bytes)
{
    QFile file(scratchPath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw FileError(file.fileName(), file.errorString());
    return file.fileName();
}

QByteArray bytesOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QByteArray seedBytes(const QString& name)
{
    return bytesOf("tests/fuzz/seeds/" + name);
}

QString runTool(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(120'000) || process.exitCode() != 0)
        throw Failure(program + ": " + process.errorString() + ": " + process.readAllStandardError());
    return process.readAllStandardOutput();
}

QString ogrCopy(const QString& source, const QString& name, const QStringList& options)
{
    runTool("ogr2ogr", options + QStringList{scratchPath(name), source});
    return scratchPath(name);
}

QString revTreeTrap()
{
    return scratchFile(
        "trap.csv",
        "# Directed "
        "graph\nsource,target,weight,fuel\ns,a,1,4\ns,b,1,1\nb,a,1,1\na,t,1,4\na,c,3,1\nc,t,3,1\n");
}

QString differences(const QJsonObject& wanted, const QJsonObject& found)
{
    QString text;
    for (const QString& key : wanted.keys()) {
        if (wanted[key].isObject())
            text += differences(wanted[key].toObject(), found[key].toObject());
        else if (wanted[key] != found[key])
            text +=
                key + " is " + QDebug::toString(found[key]) + ", not " + QDebug::toString(wanted[key]) + "; ";
    }
    return text;
}

QString Read::edges() const
{
    return describeRoads(network, true);
}

QString Read::ends() const
{
    return describeRoads(network, false);
}

QString Read::labels() const
{
    QStringList all;
    for (const std::string& label : network.labels)
        all << toQString(label);
    return all.join(' ');
}

Read readBytes(const QString& name, const QByteArray& bytes, const ReadOptions& options)
{
    Warnings warnings;
    Network network = readNetwork(scratchFile(name, bytes), options, warnings);
    return {std::move(network), warnings.messages().join('\n')};
}

Read readPath(const QString& path, const ReadOptions& options)
{
    Warnings warnings;
    Network network = readNetwork(path, options, warnings);
    return {std::move(network), warnings.messages().join('\n')};
}

std::vector<Trip> readWholeTrips(const QString& path, const Network& network, const ReadContext& context)
{
    DemandFile file{path};
    return readTrips(file, network, context, false);
}

std::vector<Trip> readFlows(const QString& path, const Network& network, const ReadContext& context)
{
    DemandFile file{path};
    return readTrips(file, network, context);
}

QByteArray geoJsonOf(const LayerLines& lines)
{
    QByteArrayList features;
    for (const auto& [properties, coordinates] : lines)
        features << "{'type':'Feature','properties':{" + properties +
                        "},'geometry':{'type':'LineString','coordinates':[" + coordinates + "]}}";
    return QByteArray("{'type':'FeatureCollection','features':[" + features.join(',') + "]}")
        .replace('\'', '"');
}

Read readLines(const LayerLines& lines, const ReadOptions& options)
{
    return readBytes("lines.json", geoJsonOf(lines), options);
}

Run runProgram(const QStringList& arguments, [[maybe_unused]] std::size_t megabytes)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
    // The sanitizers reserve terabytes.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
    if (megabytes > 0)
        process.setChildProcessModifier(
            [limit = rlimit{megabytes << 20U, megabytes << 20U}] { setrlimit(RLIMIT_DATA, &limit); });
#endif

    process.start(QCoreApplication::applicationDirPath() + "/wayfront", arguments);
    process.waitForFinished(500'000);
    const QByteArray out = process.readAllStandardOutput();
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, out,
            process.readAllStandardError(), QJsonDocument::fromJson(out).object()};
}

} // namespace wayfront::test
