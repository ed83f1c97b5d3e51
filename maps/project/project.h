#pragma once

#include "maps/project/demand.h"
#include "maps/project/overlay_source.h"
#include "maps/read_options.h"
#include "maps/scenario/scenario.h"

#include <QJsonObject>
#include <QSize>

namespace wayfront {

inline constexpr int projectVersion = 2;
inline constexpr auto projectSuffix = "wayfront";

/// Where a project's network comes from.
struct NetworkOrigin {
    /// An absolute path or a sample. Empty for a graph that is kept in the project itself.
    QString source;
    /// SHA-256 of that file as it was read.
    QString checksum;
    ReadOptions options;
};

struct SavedView {
    QString tool;
    /// In the plane of the drawing. Empty shows the whole network.
    std::optional<Point> centre;
    double pixelsPerUnit = 1;
    /// Of the map on the screen.
    QSize size;
    bool dark = false;

    bool operator==(const SavedView&) const = default;
};

/// The network that a slide was made with, where that may not be the project's own.
struct SlideGraph {
    QString title;
    NetworkOrigin origin;
    /// Null if its file could not be read. It is then saved again as `unread` has it.
    std::shared_ptr<const Network> network;
    /// As for `writeProject`.
    IdVector<VertexId, Point> layout;
    Demand demand;
    QJsonObject unread;
};

/// One view of a lesson.
struct Slide {
    QString caption;
    /// Those of the view's tool.
    QJsonObject settings;
    SavedView view;
    /// Null for the project's own network.
    std::shared_ptr<const SlideGraph> graph;

    /// Where its tool's timeline stands, from 0.
    std::size_t step() const;
    /// Whether it differs from another only in its step, its caption and its camera.
    bool continues(const Slide& earlier) const;
    bool operator==(const Slide&) const = default;
};

/// All of a user's work but the network itself.
struct Project {
    NetworkOrigin origin;
    /// Shown beside the map.
    QString notes;
    Scenarios scenarios;
    Demand demand;
    /// Absolute. Empty for the illustrative day.
    QString speedsPath;
    bool turnRestrictions = true;
    /// The settings of each tool, under its id. They are in the current format, whatever the file was in.
    QJsonObject settings;
    SavedView view;
    std::vector<Slide> slides;
    std::vector<OverlaySource> overlays;
    /// How each tool's images are laid out, under its id, once the user has chosen.
    QJsonObject layouts;
    /// In a copy that is kept against a crash: where the user last saved it, if anywhere.
    QString savedAs;
};

/// The project is sound, but its network is not where it was.
class NetworkMoved : public FileError {
public:
    NetworkMoved(const QString& project, const QString& network);

    QString missingPath;
};

/// By its name, or by how it begins.
bool isProjectFile(const QString& source);

/// Of `asked`, only the traveller counts, and where the network is now if it has moved. Throws FileError for
/// a file that is damaged or newer than this program.
std::pair<Project, Network> readProject(const QString& source, const ReadOptions& asked, Warnings& warnings,
                                        const Task& task = {});

/// `layout` is kept for a graph that has no coordinates, as the view and the areas lie in it. Throws
/// FileError, and then leaves any old file as it was.
void writeProject(const QString& path, const Project& project, const Network& network,
                  const IdVector<VertexId, Point>& layout = {});

NetworkOrigin originOf(const QString& source, const ReadOptions& options);

} // namespace wayfront
