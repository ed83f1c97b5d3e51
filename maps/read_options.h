#pragma once

#include "maps/messages.h"
#include "maps/profile.h"

#include <wayfront/support/task.h>

#include <array>
#include <map>

namespace wayfront {

inline constexpr std::size_t maxVertices = 50'000'000;
/// Isolated vertices are legal, but one line of a header must not be able to claim gigabytes.
inline constexpr std::size_t maxPromisedVertices = 1'000'000;
inline constexpr std::size_t maxColumns = 10'000;
inline constexpr std::size_t maxNesting = 100;
inline constexpr double maxSnapMetres = 1000;

inline QString tooManyPromisedText(std::integral auto vertices)
{
    return Tr::tr("it promises %n (vertex|vertices), which is past the limit of a million isolated vertices",
                  nullptr, vertices);
}

inline QString tooManyVerticesText()
{
    return Tr::tr("the graph has more than the limit of %n (vertex|vertices)", nullptr, maxVertices);
}

enum class Direction {
    /// Whatever the file says; an edge list that says nothing is undirected.
    asInFile,
    directed,
    undirected
};

/// What a file of plain rows holds.
enum class TableKind { detect, edges, adjacency, incidence, adjacencyList, countedEdges, metis };
/// As commands and projects write them.
inline constexpr std::array tableKeywords{"detect",         "edges",         "adjacency", "incidence",
                                          "adjacency-list", "counted-edges", "metis"};

enum class SpeedUnit { detect, kmh, mph };

/// What a column can mean.
enum class Role { source, target, name, speed, roadClass, oneWay };
/// As commands and projects write them.
inline constexpr std::array roleKeywords{"source", "target", "name", "speed", "class", "oneway"};

/// Metres east and north of no known place.
inline constexpr auto localCrs = "local";

struct ReadOptions {
    Direction direction = Direction::asInFile;
    /// The column that routes minimise. Empty lets the reader choose.
    QString weight;
    /// Empty detects it.
    QString encoding;
    bool serviceRoads = false;
    TableKind table = TableKind::detect;
    /// A table that could be an incidence matrix is taken for one.
    bool incidenceLikely = false;
    /// For a project: where its network is now.
    QString movedNetwork;
    /// Or a workbook's sheet.
    QString layer;
    /// In place of the file's own.
    QString crs;
    /// A file with the coordinates of a graph's vertices.
    QString nodesPath;
    /// In place of the guesses. An empty name means that no column has the role.
    std::map<Role, QString> columns;
    SpeedUnit speedUnit = SpeedUnit::detect;
    double snapMetres = 0;
    bool joinCrossings = false;
    /// Nothing means a project's own, and otherwise `basic`.
    std::optional<Profile> profile;
    /// What the user has changed of each profile's figures.
    std::map<Profile, Timings> timings;
    DrivingSide drivingSide = DrivingSide::detect;
    /// The user typed them, so one that cannot apply to the file is an error. Projects and dialogs keep every
    /// option, whatever the file.
    bool mustApply = false;

    ProfileRules profileRules() const
    {
        const Profile chosen = profile.value_or(Profile::basic);
        return rulesOf(chosen, timings.contains(chosen) ? timings.at(chosen) : Timings());
    }
};

/// What a reader found and chose, as far as it came, for a dialog to show.
struct ImportOutline {
    static constexpr std::size_t sampleRows = 30;
    enum class Kind { other, graph, table, lines, model };

    Kind kind = Kind::other;
    /// Of a table: what it was read as.
    TableKind table = TableKind::detect;
    /// Whether the file leaves it open if its edges are one-way.
    bool directionIsOpen = false;
    QStringList layers;
    QString layer;
    /// The name of the file's own.
    QString crs;
    /// Empty for a format that leaves no choice.
    QString encoding;
    QStringList columns;
    std::vector<QStringList> rows;
    /// Only those that this format has.
    std::map<Role, QString> roles;
    SpeedUnit speedUnit = SpeedUnit::detect;
};

/// What every reader is handed beside its file.
struct ReadContext {
    const ReadOptions& options;
    Warnings& warnings;
    const Task& task;
    /// May be null.
    ImportOutline* outline = nullptr;

    bool wantsDirected() const { return options.direction == Direction::directed; }
};

/// The file can be read in several ways. The message names the option that settles it, and the window asks.
class Ambiguity : public FileError {
public:
    using Guess = std::function<void(ReadOptions&)>;

    /// `question` is the same for a dialog, and names no option.
    Ambiguity(const QString& path, const QString& cause, QString asked, Guess likeliest)
        : FileError(path, cause), question(std::move(asked)), guess(std::move(likeliest))
    {
    }

    QString question;
    Guess guess;
};

} // namespace wayfront
