#include "document.h"

#include "maps/geo/earth.h"
#include "maps/project/parts.h"
#include "maps/readers/samples.h"
#include "maps/readers/speeds.h"
#include "ui/export/page_layout.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace wayfront {

namespace {

/// Throws if the file could not be read.
OpenNetwork openedBy(const ImportTrial& trial)
{
    if (trial.failure)
        std::rethrow_exception(trial.failure);
    if (!trial.drawing)
        throw FileError(trial.source, trial.problem);
    return openedFrom(trial.source, trial.options, trial.drawing->network, trial.warnings);
}

/// New work goes by car. A project, or a lesson whose captions quote figures, keeps its own traveller.
ReadOptions forNewWork(const QString& source, ReadOptions options)
{
    const Sample* sample = findSample(source);
    if (!options.profile && (sample ? !sample->lesson : !isProjectFile(source)))
        options.profile = Profile::car;
    return options;
}

} // namespace

/// Just one of `prepared`, `inDoubt` and `missingNetwork` is set.
struct Document::Loaded {
    PreparedNetwork prepared;
    NetworkSummary summary;
    std::optional<ImportTrial> inDoubt;
    QString missingNetwork;
};

Document::Document()
{
    for (const auto signal : {&Document::networkChanged, &Document::speedsChanged, &Document::demandChanged,
                              &Document::turnsChanged, &Document::slidesChanged, &Document::overlaysChanged,
                              &Document::layoutChanged})
        connect(this, signal, this, &Document::workChanged, Qt::QueuedConnection);
    connect(&scenarios_, &ScenarioEditor::changed, this, &Document::workChanged);
}

Document::Loaded Document::prepare(const std::shared_ptr<const OpenNetwork>& open, const Theme& theme,
                                   const Task& task, std::shared_ptr<const Drawing> drawing)
{
    return {prepareNetwork(open, theme, task, std::move(drawing)), summarise(*open->network, open->graph)};
}

void Document::adopt(Loaded loaded)
{
    PreparedNetwork& prepared = loaded.prepared;
    current_ = std::move(prepared.open);
    drawing_ = std::move(prepared.drawing);
    canvas_ = &prepared.canvas->theme() == theme_
                  ? prepared.canvas
                  : std::make_shared<Canvas>(drawing_, *theme_, prepared.canvas->overlays());
    summary_ = loaded.summary;
    largestComponent_ = std::move(prepared.largestComponent);
    suggestions_ = std::move(prepared.suggestions);
    warnings_ = prepared.mismatches + current_->warnings.messages(Audience::window) +
                prepared.warnings.messages(Audience::window);
    lastTraffic_.reset();
    speeds_ = std::move(prepared.speeds);
    work_ = std::move(prepared.project);
    scenarios_.reset(current_, canvas_, work_.scenarios, std::move(prepared.applied));
}

void Document::take(Loaded loaded)
{
    history_.clear();
    turning_.abandon();
    adopt(std::move(loaded));
    // From here on, the graph may change while the slides keep theirs.
    for (const auto own = work_.slides.empty() ? nullptr : slideGraph(); Slide & slide : work_.slides)
        slide.graph = slide.graph ? slide.graph : own;
    saved_ = current_->options.movedNetwork.isEmpty() ? std::optional(work_) : std::nullopt;
    savedNetwork_ = current_->network;
    const bool ownFile = current_->project && !current_->source.isEmpty() && !findSample(current_->source);
    projectPath_ = ownFile ? QFileInfo(current_->source).absoluteFilePath() : QString();
    Q_EMIT networkChanged();
}

void Document::changeGraph(const QString& what, std::shared_ptr<const Drawing> drawing, const QString& title)
{
    // A map's trips mean nothing on a graph.
    changeGraph(what, {std::move(drawing),
                       title.isEmpty() ? current_->title : title,
                       {},
                       network().geographic ? std::optional(Demand()) : std::nullopt});
}

void Document::changeGraph(const QString& what, const GraphState& state)
{
    history_.change(what, GraphState{drawing_, current_->title, work_.origin, work_.demand}, state,
                    [this](const GraphState& each) { setGraph(each); });
}

void Document::setGraph(const GraphState& state)
{
    Q_EMIT graphAboutToChange();
    const std::shared_ptr<const Network>& graph = state.drawing->network;
    Project kept = project();
    kept.origin = state.origin;
    // Undoing brings back the trips of a vertex that was deleted.
    Warnings warnings;
    kept.demand = state.demand ? *state.demand : carriedOver(kept.demand, network(), *graph, warnings);
    const auto open = std::make_shared<OpenNetwork>(OpenNetwork{current_->source, current_->options,
                                                                state.title, graph, Graph(*graph), warnings,
                                                                std::make_shared<Project>(std::move(kept))});
    adopt(prepare(open, *theme_, {}, state.drawing));
    const QScopedValueRollback changing(changingGraph_, true);
    Q_EMIT networkChanged();
}

void Document::openGraph(const std::shared_ptr<const Drawing>& drawing, const QString& title)
{
    const auto work = [drawing, title, theme = theme_](const Task& task) {
        const OpenNetwork open{
            {}, {}, title, drawing->network, Graph(*drawing->network), {}, std::make_shared<Project>()};
        return prepare(std::make_shared<OpenNetwork>(open), *theme, task, drawing);
    };
    leaveFor([this, work, title] {
        loading_.start(openingTitle(title), work, [this](Loaded loaded) { take(std::move(loaded)); });
    });
}

void Document::leaveFor(const std::function<void()>& leave)
{
    if (guard_)
        guard_(leave);
    else
        leave();
}

void Document::changeSlides(const QString& what, std::vector<Slide> slides)
{
    history_.change(what, work_.slides, std::move(slides), [this](const std::vector<Slide>& state) {
        work_.slides = state;
        Q_EMIT slidesChanged();
    });
}

void Document::changeOverlays(const QString& what, std::vector<MapOverlay> overlays, bool continues)
{
    history_.change(
        what, canvas_->overlays(), std::move(overlays),
        [this](const std::vector<MapOverlay>& state) {
            work_.overlays.resize(state.size());
            std::ranges::transform(state, work_.overlays.begin(), &MapOverlay::source);
            canvas_ = std::make_shared<Canvas>(canvas_->withOverlays(state));
            scenarios_.setCanvas(canvas_);
            Q_EMIT overlaysChanged();
        },
        continues);
}

QJsonObject Document::layoutOf(const QString& tool) const
{
    return work_.layouts[layoutKeyOf(tool)].toObject();
}

void Document::changeLayout(const QString& what, const QString& tool, const QJsonObject& layout)
{
    QJsonObject layouts = work_.layouts;
    layouts[layoutKeyOf(tool)] = layout;
    if (layouts != work_.layouts)
        history_.change(what, work_.layouts, layouts, [this](const QJsonObject& state) {
            work_.layouts = state;
            Q_EMIT layoutChanged();
        });
}

void Document::open(const QString& source, const ReadOptions& options)
{
    leaveFor([this, source, options] { load(source, options); });
}

void Document::load(const QString& source, const ReadOptions& asked)
{

    const auto work = [source, asked, theme = theme_](const Task& task) {
        const ReadOptions options = forNewWork(source, asked);
        if (!isProjectFile(source)) {
            ImportTrial trial = tryImport(source, options, task);
            if (!trial.questions.isEmpty())
                return Loaded{.inDoubt = std::move(trial)};
            return prepare(std::make_shared<OpenNetwork>(openedBy(trial)), *theme, task.silent(),
                           trial.drawing);
        }
        try {
            return prepare(openNetwork(source, options, task.stage(0, 0.5)), *theme, task.stage(0.5, 1));
        } catch (const NetworkMoved& moved) {
            return Loaded{.missingNetwork = moved.missingPath};
        }
    };
    loading_.start(openingTitle(source), work, [this, source](Loaded loaded) {
        if (loaded.inDoubt) {
            Q_EMIT importInDoubt(*loaded.inDoubt);
        } else if (loaded.prepared.open) {
            take(std::move(loaded));
        } else {
            Q_EMIT noticed({Tr::tr("The project's network is no longer at %1").arg(loaded.missingNetwork)});
            Q_EMIT networkMissing(source, loaded.missingNetwork);
        }
    });
}

void Document::load(const ImportTrial& trial)
{
    const auto work = [trial, theme = theme_](const Task& task) {
        return prepare(std::make_shared<OpenNetwork>(openedBy(trial)), *theme, task, trial.drawing);
    };
    loading_.start(openingTitle(trial.source), work, [this](Loaded loaded) { take(std::move(loaded)); });
}

void Document::readAgain(const ReadOptions& options)
{
    takeRereading([source = work_.origin.source, options](const Task& task) {
        return tryImport(source, options, task);
    });
}

void Document::changeTraveller(const ReadOptions& options)
{
    takeRereading([source = work_.origin.source, options, sheet = drawing_->sheet](const Task& task) {
        ImportTrial trial = tryImport(source, options, task);
        // Any doubt about the file was settled when it was opened.
        trial.warnings.dropGuesses();
        if (trial.drawing) {
            auto drawing = std::make_shared<Drawing>(*trial.drawing);
            drawing->sheet = sheet;
            trial.drawing = std::move(drawing);
        }
        return trial;
    });
}

void Document::readAgain(const ImportTrial& trial)
{
    takeRereading([trial](const Task&) { return trial; });
}

void Document::takeRereading(const std::function<ImportTrial(const Task&)>& read)
{
    const auto work = [read, old = current_, project = project(), theme = theme_](const Task& task) {
        const ImportTrial trial = read(task);
        OpenNetwork open = openedBy(trial);
        Project kept = project;
        kept.origin = originOf(trial.source, trial.options);
        // Vertices may be numbered otherwise now, so the trips are fitted as a project's would be.
        kept.demand = carriedOver(project.demand, *old->network, *open.network, open.warnings);
        open.project = std::make_shared<Project>(std::move(kept));
        return prepare(std::make_shared<OpenNetwork>(std::move(open)), *theme, task.silent(), trial.drawing);
    };
    // The history stays, as its steps name roads and vertices by their labels, which still hold.
    loading_.start(openingTitle(work_.origin.source), work, [this](Loaded loaded) {
        Q_EMIT graphAboutToChange();
        adopt(std::move(loaded));
        savedNetwork_ = current_->network;
        if (!projectPath_.isEmpty())
            saved_.reset();
        const QScopedValueRollback changing(changingGraph_, true);
        Q_EMIT networkChanged();
    });
}

void Document::setDemand(const Demand& demand)
{
    if (std::exchange(work_.demand, demand) != demand)
        Q_EMIT demandChanged();
}

void Document::changeCounts(const QString& what, std::shared_ptr<const Counts> counts,
                            std::optional<bool> calibrated)
{
    using State = std::pair<std::shared_ptr<const Counts>, bool>;
    const bool fitted = counts && calibrated.value_or(work_.demand.calibrated);
    history_.change(what, State(work_.demand.counts, work_.demand.calibrated),
                    State(std::move(counts), fitted), [this](const State& state) {
                        Demand demand = work_.demand;
                        std::tie(demand.counts, demand.calibrated) = state;
                        setDemand(demand);
                    });
}

void Document::setTurnRestrictions(bool obeyed)
{
    if (std::exchange(work_.turnRestrictions, obeyed) != obeyed)
        Q_EMIT turnsChanged();
}

Project Document::project() const
{
    Project project = work_;
    project.scenarios = scenarios_.scenarios();
    return project;
}

PreparedNetwork Document::prepared() const
{
    const auto open = std::make_shared<OpenNetwork>(*current_);
    open->project = std::make_shared<Project>(project());
    return {open,
            drawing_,
            canvas_,
            largestComponent_,
            suggestions_,
            *open->project,
            {scenarios_.edited(), scenarios_.canvas()},
            speeds_};
}

Place Document::placeAt(const Pick& pick) const
{
    if (network().traveller.stopsAnywhere)
        return Place(pick.vertex == noVertex || network().rules.barriers.contains(pick.vertex)
                         ? fromMercator(pick.place)
                         : network().positions[pick.vertex]);
    // Unless a vertex is hit exactly, pass over the islands and one-way traps of a map.
    if (pick.vertex != noVertex)
        return pick.vertex;
    return network().geographic ? connectedVertexNearest(pick.place) : pick.nearestVertex;
}

QString Document::name() const
{
    return projectPath_.isEmpty() ? current_->title : QFileInfo(projectPath_).completeBaseName();
}

bool Document::modified() const
{
    if (empty())
        return false;
    if (!saved_ || savedNetwork_ != current_->network || saved_->slides != work_.slides ||
        saved_->scenarios.all != scenarios_.scenarios().all || saved_->demand.counts != work_.demand.counts ||
        saved_->overlays != work_.overlays)
        return true;
    const auto wouldBeMissed = [this](const QJsonValue& layout) {
        Warnings ignored;
        return !projectPath_.isEmpty() || PageLayout::from(layout.toObject(), ignored).hasOwnWork();
    };
    if (saved_->layouts != work_.layouts &&
        std::any_of(work_.layouts.begin(), work_.layouts.end(), wouldBeMissed))
        return true;
    return !projectPath_.isEmpty() &&
           std::tie(saved_->demand, saved_->speedsPath, saved_->turnRestrictions) !=
               std::tie(work_.demand, work_.speedsPath, work_.turnRestrictions);
}

void Document::markSaved(const QString& path, const Project& project)
{
    projectPath_ = path;
    saved_ = project;
    savedNetwork_ = current_->network;
    Q_EMIT savedTo(path);
    Q_EMIT workChanged();
}

void Document::markRecovered()
{
    projectPath_ = std::exchange(work_.savedAs, {});
    saved_.reset();
    Q_EMIT workChanged();
}

QString Document::openingTitle(const QString& path)
{
    return Tr::tr("Opening %1").arg(QFileInfo(path).fileName());
}

void Document::openSpeeds(const QString& path)
{
    readBeside(path, readSpeeds, [this, path](Speeds speeds) {
        work_.speedsPath = QFileInfo(path).absoluteFilePath();
        speeds_ = std::make_shared<Speeds>(std::move(speeds));

        Q_EMIT speedsChanged();
    });
}

void Document::useIllustrativeSpeeds()
{
    if (std::exchange(work_.speedsPath, {}).isEmpty())
        return;
    speeds_ = std::make_shared<Speeds>(illustrativeSpeeds(network()));
    Q_EMIT speedsChanged();
}

void Document::setTheme(const Theme& theme)
{
    if (&theme == theme_)
        return;
    theme_ = &theme;
    if (drawing_) {
        canvas_ = std::make_shared<Canvas>(drawing_, theme, overlays());
        scenarios_.setCanvas(canvas_);
    }
    Q_EMIT themeChanged();
}

} // namespace wayfront
