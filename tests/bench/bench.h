#pragma once

#include "core/graph/graph.h"
#include "core/graph/network.h"
#include "maps/profile.h"

#include <wayfront/support/task.h>

#include <QString>

#include <functional>

namespace wayfront::bench {

struct Input {
    QString name;
    Network network;
    Graph graph;
};

/// A sample's name is its own path.
QString dataPath(const QString& file);
/// The name and the file of Porto, or of the Gothenburg sample without the real test data.
std::pair<QString, QString> cityInUse();
/// A file of the real test data, or a sample. Nothing, and a line that says so, if the file is not there.
/// Without a profile it is *plain*: it has none of the rules of the streets, of which the peers know nothing.
std::optional<Input> load(const QString& name, const QString& file, std::optional<Profile> profile = {});

double medianOf(std::vector<double> values);

/// The least of three timings of each piece of work. They take turns, so that a slow spell falls on all
/// alike.
std::vector<double> bestSeconds(const std::vector<std::function<void()>>& works);

/// Prints one row of the results: how many times quicker than the peer we are. A target of 0 is none.
void report(const QString& work, const Input& input, double ourSeconds, const QString& peer,
            double peerSeconds, double target, const QString& note = {});

/// A row with no peer.
void reportAlone(const QString& work, const QString& network, double seconds, const QString& note);

/// A benchmark of a wrong answer is worth nothing, so this ends the run.
void requireAgreement(bool agreed, const QString& what);

inline Task oneThread()
{
    return {.threads = 1};
}

void routingBenchmarks();
void analysisBenchmarks();
void batchBenchmarks();
void programBenchmarks();
void readingBenchmarks();
void profileBenchmarks();
void drawingBenchmarks();

} // namespace wayfront::bench
