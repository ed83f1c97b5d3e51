#include "invocation.h"

#include "core/support/random.h"
#include "core/support/stopwatch.h"
#include "maps/demand/shapes.h"
#include "maps/files/output_file.h"
#include "maps/geo/vertex_finder.h"
#include "maps/writers/csv_writer.h"
#include "maps/writers/network_files.h"
#include "read_arguments.h"
#include "terminal.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/result_rows.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace wayfront {
namespace {

bool isWebPagePath(const QString& path)
{
    return path.endsWith(".html", Qt::CaseInsensitive);
}

bool isImagePath(const QString& path)
{
    return isFilmPath(path) || isWebPagePath(path) ||
           imageSuffixes().contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

} // namespace

double toThousandths(double value)
{
    return std::round(value * 1000) / 1000;
}

QJsonValue orNull(std::optional<double> value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

void Invocation::declare(Options& options, const Needs& needs)
{
    if (needs.file)
        options.text("FILE", "FILE", source_, Tr::tr("A map, a graph, a project, or sample:gothenburg"))
            .required = true;
    options.flag("--json", wantsJson_, Tr::tr("Print one JSON object in place of the summary"));
    if (needs.outputs)
        declareOutputs(options, needs);
    if (needs.file)
        declareReadOptions(options, read_);
    options.integer("--seed", seed_, 0, std::numeric_limits<std::int64_t>::max(),
                    Tr::tr("The seed of all that is random (default: 1)"));
    options.integer("--threads", threads_, 1, 1024,
                    Tr::tr("Threads to use; results do not depend on it (default: all cores)"));
}

void Invocation::declareOutputs(Options& options, const Needs& needs)
{
    const QStringList suffixes = tableSuffixes() + imageSuffixes() +
                                 (needs.animates ? QStringList{"gif", "mp4", "html"} : QStringList()) +
                                 (needs.writesNetwork ? networkSuffixes() : QStringList());
    const QString listed = '.' + suffixes.join(", .");
    const auto take = [this, suffixes, listed, animates = needs.animates](const QString& path) {
        if ((isFilmPath(path) || isWebPagePath(path)) && !animates)
            throw UsageError(Tr::tr(
                "this command has no steps to animate; traverse, steps, heatmap, slowdown and render have"));
        if (!suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
            throw UsageError(
                Tr::tr("--out takes a path that ends in one of %1, not \"%2\"").arg(listed, path));
        outputs_ << path;
    };
    options
        .add({"--out", "PATH", Tr::tr("Write a file, by its extension: %1; may be repeated").arg(listed),
              take})
        .repeatable = true;
    images_.declare(options);
    if (!needs.animates)
        return;
    options.flag("--all-steps", allSteps_,
                 Tr::tr("Give a .pdf or a .tex a page for each step, and for each slide of a lesson"));
    images_.declareForSteps(options);
}

bool Invocation::wantsFilm() const
{
    return std::ranges::any_of(
        outputs_, [this](const QString& path) { return isFilmPath(path) || isHandoutPath(path); });
}

bool Invocation::isHandoutPath(const QString& path) const
{
    return isWebPagePath(path) ||
           (allSteps_ && !isFilmPath(path) &&
            QStringList{"pdf", "tex"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive));
}

bool Invocation::wantsImage() const
{
    return std::ranges::any_of(outputs_, isImagePath);
}

bool Invocation::wantsCsv() const
{
    return std::ranges::any_of(
        outputs_, [](const QString& path) { return path.endsWith(".csv", Qt::CaseInsensitive); });
}

bool Invocation::wantsTable() const
{
    return !std::ranges::all_of(outputs_, isImagePath);
}

const std::shared_ptr<const OpenNetwork>& Invocation::open()
{
    if (open_)
        return open_;
    noteInput(source_);
    noteInput(read_.nodesPath);
    checkOutputs();
    // A faulty basemap is better told before the work than after.
    if (wantsImage())
        images_.image();
    const Stopwatch stopwatch;
    open_ = openNetwork(source_, read_, task(Tr::tr("Reading")));
    loadSeconds_ = stopwatch.seconds();
    if (open_->project)
        noteInput(open_->project->origin.source);
    warnings_.addAll(open_->warnings);
    checkTraveller();
    readGivenOverlays();
    return open_;
}

void Invocation::checkTraveller()
{
    const Traveller& traveller = open_->network->traveller;
    if (!traveller.chosen && read_.profile.value_or(Profile::basic) != Profile::basic)
        warnings_.add(Tr::tr("--profile has no effect, as this file is no map of streets"));
    if (traveller.modelsTimes && !read_.timings.empty())
        throw Failure(Tr::tr("%1 has no effect on this file; leave it out").arg("--timing"));
    const ProfileRules rules = rulesOf(profileNamed(traveller.profile));
    for (const auto& [timing, value] : read_.timings.empty() ? Timings() : read_.timings.begin()->second) {
        if (!rules.timings.contains(timing))
            throw Failure(Tr::tr("the profile %1 has no figure \"%2\" to change")
                              .arg(keywordOf(rules.profile), infoOf(timing).keyword));
    }
}

void Invocation::useNetwork(Network network, const QString& title)
{
    const auto shared = std::make_shared<const Network>(std::move(network));
    open_ = std::make_shared<OpenNetwork>(
        OpenNetwork{.title = title, .network = shared, .graph = Graph(*shared)});
    readGivenOverlays();
}

void Invocation::requireOutput() const
{
    if (outputs_.isEmpty())
        throw UsageError(Tr::tr("--out is required"));
}

void Invocation::checkOutputs() const
{
    if (allSteps_ &&
        std::ranges::none_of(outputs_, [this](const QString& path) { return isHandoutPath(path); }))
        throw UsageError(Tr::tr("--all-steps needs an --out that ends in .pdf or .tex"));
    for (const QString& path : outputs_)
        checkWritable(path);
}

void Invocation::applyScenarios(const Scenario& before, const Scenario& after)
{
    edited_ = wayfront::applyScenarios(open(), before, after);
    open_ = edited_->open;
    for (const QString& mismatch : edited_->before.mismatches() + edited_->after.mismatches())
        warnings_.add(mismatch);
}

void Invocation::noteInput(const QString& path) const
{
    for (const QString& output : outputs_ + otherOutputs_) {
        if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(path))
            throw FileError(output, Tr::tr("this is an input file; give the output another name"));
    }
}

void Invocation::checkOutput(const QString& path)
{
    checkWritable(path);
    otherOutputs_ << path;
}

void Invocation::writeTable(const QString& path, const TableWriter& bare)
{
    const TableWriter table = withRoadFacts(bare, open_ && open_->network->geographic, edited_);
    if (tableSuffixes().contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        wayfront::writeTable(path, table, warnings_, task(Tr::tr("Writing")));
    else
        writeCsv(path, table);
    say(Tr::tr("Wrote"), path);
}

VertexId Invocation::vertex(const QString& text)
{
    return VertexFinder(network()).find(text.toStdString(), warnings_);
}

Place Invocation::place(const QString& text)
{
    return VertexFinder(network()).findPlace(text.toStdString(), warnings_);
}

Task Invocation::task(const QString& title) const
{
    return {{}, progressOnTerminal(title), threads_};
}

QJsonArray Invocation::labelsOf(std::span<const VertexId> vertices)
{
    QJsonArray labels;
    for (const VertexId vertex : vertices)
        labels.append(toQString(network().labels[vertex]));
    return labels;
}

void Invocation::say(const QString& name, const QString& value)
{
    lines_.emplace_back(name, value);
}

void Invocation::say(const Facts& facts)
{
    lines_.insert(lines_.end(), facts.begin(), facts.end());
}

const std::shared_ptr<const Canvas>& Invocation::canvas()
{
    if (canvas_)
        return canvas_;
    // New roads must not change a layout.
    const Task layout = task(Tr::tr("Laying out"));
    auto drawing = std::make_shared<Drawing>(open()->base ? open_->base->network : open_->network, layout);
    if (open_->base)
        drawing = std::make_shared<Drawing>(*drawing, open_->network, layout);
    std::vector<MapOverlay> own;
    if (open_->project)
        own = readOverlays(open_->project->overlays, network(), warnings_, layout);
    return canvas_ = std::make_shared<const Canvas>(drawing, theme(), overlays(std::move(own)));
}

std::vector<MapOverlay> Invocation::overlays(std::vector<MapOverlay> own)
{
    own.reserve(own.size() + givenOverlays_.size());
    for (MapOverlay overlay : givenOverlays_) {
        overlay.source.colour = freeOverlayColour(own);
        own.push_back(std::move(overlay));
    }
    return own;
}

void Invocation::readGivenOverlays()
{
    if (images_.wantsMap() && !network().geographic)
        throw Failure(Tr::tr("--extent, --map-scale and --inset need a map, and this is a plain graph"));
    for (const DemandFile& file : images_.overlays()) {
        if (std::ranges::none_of(outputs_ + otherOutputs_, isImagePath))
            throw UsageError(Tr::tr("--overlay needs an --out that is an image, or a --report"));
        try {
            givenOverlays_.push_back(readBeside(
                file.path, [&file](const QString&, const Network& map, const ReadContext& context) {
                    return readOverlay(file, map, context);
                }));
        } catch (const CrsNeeded& error) {
            throw Failure(Tr::tr("%1; name its grid with --overlay-crs, as in EPSG:27700")
                              .arg(error.text(Audience::dialog)));
        }
    }
}

void Invocation::writeOutputs(const TableWriter& table, const FigureMaker& figure, Marks marks)
{
    Figure panes;
    if (wantsImage()) {
        panes = figure(canvas());
        if (edited_ && marks == Marks::lastPane)
            markEdits(panes.back(), *canvas_, edited_->after);
        else if (edited_)
            markAndNameEdits(panes, *canvas_, edited_->after);
    }
    writeFigure(table, panes);
}

void Invocation::writeFigure(const TableWriter& table, const Figure& figure)
{
    for (const QString& path : std::as_const(outputs_)) {
        if (isImagePath(path)) {
            exportImage(figure, images_.image(), path, warnings_, task(Tr::tr("Drawing")));
            say(Tr::tr("Wrote"), path);
        } else {
            writeTable(path, table);
        }
    }
}

void Invocation::writeHandouts(const std::function<Handout(const Task&)>& make)
{
    std::optional<Handout> handout;
    for (const QString& path : std::as_const(outputs_)) {
        if (!isHandoutPath(path))
            continue;
        if (!handout)
            handout = make(task(Tr::tr("Working out the steps")));
        writeHandout(path, *handout, images_.image(), warnings_, task(Tr::tr("Drawing the frames")));
        say(Tr::tr("Wrote"), path);
    }
    outputs_.removeIf([this](const QString& path) { return isHandoutPath(path); });
}

void Invocation::writeFilms(const AnimationMaker& animation)
{
    if (!wantsFilm())
        return;
    Animation made = animation(canvas());
    if (!made.prepare)
        throw Failure(Tr::tr("this view has no steps to animate"));
    // The work that the frames share is done once for all the files.
    made = animationOf(made.steps, made.toBeRead, made.prepare(task(Tr::tr("Working out the steps"))));
    writeHandouts([&](const Task& work) { return handoutOf(made, open()->title, work); });
    for (const QString& path : std::as_const(outputs_)) {
        if (isFilmPath(path)) {
            exportFilm(made, images_.image(), images_.film(), path, warnings_,
                       task(Tr::tr("Drawing the frames")));
            say(Tr::tr("Wrote"), path);
        }
    }
    outputs_.removeIf(isFilmPath);
}

void Invocation::writeChart(const TableWriter& table,
                            const std::function<Artwork(const QString&, QSize)>& chart)
{
    for (const QString& path : std::as_const(outputs_)) {
        if (isImagePath(path))
            writeArtwork(path, chart(images_.image().title, images_.image().pixels), warnings_);
        else
            wayfront::writeTable(path, table, warnings_);
        say(Tr::tr("Wrote"), path);
    }
}

void Invocation::writeNetworkOutputs()
{
    for (const QString& path : std::as_const(outputs_)) {
        if (!isImagePath(path)) {
            writeNetwork(path, network(), warnings_, task(Tr::tr("Writing")));
            say(Tr::tr("Wrote"), path);
        }
    }
    outputs_.removeIf([](const QString& path) { return !isImagePath(path); });
    writeOutputs({}, [this](const auto& canvas) { return Figure{canvas->plainScene(open()->title)}; });
}

void Invocation::printReport()
{
    if (open_ && open_->network->geographic) {
        const QString profile = toQString(network().traveller.profile);
        json_["profile"] = profile;
        lines_.emplace(lines_.begin(), Tr::tr("Profile"),
                       profile == keywordOf(Profile::basic) ? Tr::tr("basic (a car with no delays)")
                                                            : profile);
    }
    if (wantsJson_) {
        json_["warnings"] = QJsonArray::fromStringList(warnings_.messages());
        printResult(QJsonDocument(json_).toJson(QJsonDocument::Compact) + '\n');
        return;
    }
    for (const QString& warning : warnings_.messages())
        printProblem(Tr::tr("warning: %1").arg(warning));
    qsizetype width = 0;
    for (const auto& [name, value] : lines_)
        width = std::max(width, name.size());
    QString text;
    for (const auto& [name, value] : lines_)
        text += name.leftJustified(width + 2) + value + '\n';
    printResult(text.toUtf8());
}

} // namespace wayfront
