#pragma once

#include <QString>

#include <vector>

namespace wayfront {

/// A network that is built into the program.
struct Sample {
    /// "sample:NAME".
    QString source;
    QString resource;
    QByteArray englishTitle;
    QByteArray englishDescription;
    bool lesson = false;

    QString title() const;
    QString description() const;
};

inline constexpr auto blankSample = "sample:blank";

const std::vector<Sample>& samples();

/// Null if `source` does not begin with "sample:". Throws FileError if it does, but names none.
const Sample* findSample(const QString& source);

struct Network;

/// Gives the network of a sample the sketch of its river and districts, if it has one.
void addSchematicBackdrop(const Sample& sample, Network& network);

} // namespace wayfront
