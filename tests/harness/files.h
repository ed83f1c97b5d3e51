#pragma once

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

/// A directed edge list with weight and fuel. Within 6 of fuel from s to t, RevTree costs 7 and the
/// optimum 3.
QString revTreeTrap();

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

struct Run {
    int exitCode = -1;
    QString out;
    QString err;
    QJsonObject json;
};

/// Runs the real program, with no display.
Run runProgram(const QStringList& arguments);

} // namespace wayfront::test
