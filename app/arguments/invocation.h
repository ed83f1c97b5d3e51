#pragma once

#include "core/graph/metric.h"
#include "image_arguments.h"
#include "maps/writers/row_writer.h"
#include "options.h"
#include "ui/handouts/handout.h"
#include "ui/scene/canvas.h"
#include "ui/studies/study_inputs.h"
#include "ui/text/format.h"
#include "ui/text/json_cost.h"

#include <QJsonArray>
#include <QJsonObject>

namespace wayfront {

QJsonValue orNull(std::optional<double> value);
double toThousandths(double value);

/// Which of the common options a command takes, and what it needs of the program.
struct Needs {
    /// It reads a network, and so takes FILE and the options for reading.
    bool file = true;
    /// It takes --out, and the options for images.
    bool outputs = true;
    bool network = false;
    /// It will draw, though no --out is an image.
    bool fonts = false;
    /// --out also takes the formats of whole networks.
    bool writesNetwork = false;
    /// It has steps, so --out may be an animation.
    bool animates = false;
};

/// What every command shares: its network, the common options, its outputs and its report.
class Invocation {
public:
    using FigureMaker = std::function<Figure(const std::shared_ptr<const Canvas>&)>;
    using AnimationMaker = std::function<Animation(const std::shared_ptr<const Canvas>&)>;

    void declare(Options& options, const Needs& needs);
    /// Or anything else that is drawn.
    bool wantsImage() const;
    bool wantsFilm() const;
    bool wantsTable() const;
    bool wantsCsv() const;
    bool wantsJson() const { return wantsJson_; }
    /// Before the file is read: a table of only zeros and ones is then never taken for a graph.
    void expectMatrix() { read_.incidenceLikely = true; }

    /// Reads the file on first use, having first checked that the outputs can be written.
    const std::shared_ptr<const OpenNetwork>& open();
    /// For a command that reads none.
    void useNetwork(Network network, const QString& title);
    void requireOutput() const;
    void checkOutputs() const;
    /// From here on, the network has the scenarios' new roads.
    void applyScenarios(const Scenario& before, const Scenario& after);
    /// Null until then.
    const std::shared_ptr<const EditedNetwork>& edited() const { return edited_; }
    /// After `applyScenarios`, and without trips or speeds.
    StudyInputs inputs(bool turnRestrictions)
    {
        return {.edited = edited_, .turnRestrictions = turnRestrictions, .seed = seed()};
    }
    const Network& network() { return *open()->network; }
    const Graph& graph() { return open()->graph; }
    VertexId vertex(const QString& text);
    Place place(const QString& text);

    /// Refuses to go on if an output would replace this file.
    void noteInput(const QString& path) const;
    /// Reads a file that belongs to the network, by `read(path, network, context)`.
    template <class Read>
    auto readBeside(const QString& path, Read read)
    {
        noteInput(path);
        return read(path, network(), ReadContext{read_, warnings_, task(Tr::tr("Reading"))});
    }

    /// That of a project, unless one was given.
    std::uint64_t seed()
    {
        return seed_.value_or(!source_.isEmpty() && open()->project ? open()->project->demand.seed
                                                                    : defaultSeed);
    }
    const Theme& theme() const { return images_.theme(); }
    ImageArguments& images() { return images_; }
    /// Those of a project, and then those that options name.
    std::vector<MapOverlay> overlays(std::vector<MapOverlay> own);
    /// Made on first use, of the network as it is then.
    const std::shared_ptr<const Canvas>& canvas();

    double loadSeconds() const { return loadSeconds_; }
    /// Shows its progress on standard error, if that is a terminal.
    Task task(const QString& title) const;

    Warnings& warnings() { return warnings_; }
    QJsonObject& json() { return json_; }
    QJsonArray labelsOf(std::span<const VertexId> vertices);
    /// Adds a line to the readable summary.
    void say(const QString& name, const QString& value);
    void say(const Facts& facts);

    /// Where edits are drawn. A figure that is about them names them itself.
    enum class Marks { everyPane, lastPane };

    /// Writes each --out. Neither function is called unless an output needs it.
    void writeOutputs(const TableWriter& table, const FigureMaker& figure, Marks marks = Marks::everyPane);
    void writeFigure(const TableWriter& table, const Figure& figure);
    /// Writes each --out that is a web page, or has a page for each step. The rest are left for the others.
    void writeHandouts(const std::function<Handout(const Task&)>& make);
    /// The same, and also each --out that is an animation. The rest are left for the others.
    void writeFilms(const AnimationMaker& animation);
    /// `chart(title, size)` is given those that were asked for, if any were.
    void writeChart(const TableWriter& table, const std::function<Artwork(const QString&, QSize)>& chart);
    /// The network itself, in whatever format each --out names.
    void writeNetworkOutputs();
    /// For an output that is not an --out: check it before any file is read, and write it after the work.
    void checkOutput(const QString& path);
    void writeTable(const QString& path, const TableWriter& bare);
    void printReport();

private:
    void checkTraveller();
    /// Before the work, as a faulty file is better told then.
    void readGivenOverlays();
    bool isHandoutPath(const QString& path) const;
    void declareOutputs(Options& options, const Needs& needs);

    QString source_;
    ReadOptions read_;
    QStringList outputs_;
    QStringList otherOutputs_;
    ImageArguments images_;
    std::vector<MapOverlay> givenOverlays_;
    std::shared_ptr<const Canvas> canvas_;
    bool wantsJson_ = false;
    bool allSteps_ = false;
    std::optional<std::uint64_t> seed_;
    unsigned threads_ = 0;

    std::shared_ptr<const OpenNetwork> open_;
    std::shared_ptr<const EditedNetwork> edited_;
    double loadSeconds_ = 0;
    Warnings warnings_;
    QJsonObject json_;
    Facts lines_;
};

} // namespace wayfront
