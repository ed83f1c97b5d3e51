#pragma once

#include "core/routing/trip.h"
#include "maps/readers/read_network.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

namespace wayfront::test {

/// A file of the real test data, in WAYFRONT_TEST_DATA.
QString dataPath(const QString& name);

/// A path in a folder that lasts as long as the process.
QString scratchPath(const QString& name);
QString scratchFile(const QString& name, const QByteArray& bytes);
QByteArray bytesOf(const QString& path);
/// One of the small files that fuzzing starts from.
QByteArray seedBytes(const QString& name);
/// What another program prints. Throws if it fails.
QString runTool(const QString& program, const QStringList& arguments);
/// A scratch file that ogr2ogr has made.
QString ogrCopy(const QString& source, const QString& name, const QStringList& options = {});

/// A directed edge list with weight and fuel. Within 6 of fuel from s to t, RevTree costs 7 and the
/// optimum 3.
QString revTreeTrap();

/// Names each value of `wanted`, at any depth, that `found` lacks or has otherwise. Empty if there is none.
QString differences(const QJsonObject& wanted, const QJsonObject& found);

struct Read {
    Network network;
    QString warnings;

    /// As in "1-2:5 2>3:0.5": each road's ends, '>' if it is one-way, and its cost.
    QString edges() const;
    /// The same without the costs.
    QString ends() const;
    QString labels() const;
};

Read readBytes(const QString& name, const QByteArray& bytes, const ReadOptions& options = {});
Read readPath(const QString& path, const ReadOptions& options = {});

/// As `--queries` reads them, and as `--demand` does.
std::vector<Trip> readWholeTrips(const QString& path, const Network& network, const ReadContext& context);
std::vector<Trip> readFlows(const QString& path, const Network& network, const ReadContext& context);

/// Each line is its properties, then its coordinates. Single quotes stand for double ones.
using LayerLines = QList<std::pair<QByteArray, QByteArray>>;
QByteArray geoJsonOf(const LayerLines& lines);
Read readLines(const LayerLines& lines, const ReadOptions& options = {});

struct Run {
    int exitCode = -1;
    QString out;
    QString err;
    QJsonObject json;
};

/// Runs the real program, with no display, and with its memory capped unless `megabytes` is 0.
Run runProgram(const QStringList& arguments, std::size_t megabytes = 0);

} // namespace wayfront::test
