#include "document.h"

#include "core/graph/components.h"
#include "core/traversal/recording.h"
#include "maps/project/parts.h"
#include "maps/readers/samples.h"
#include "maps/readers/speeds.h"
#include "maps/readers/tntp.h"
#include "maps/readers/trips.h"
#include "ui/studies/plan_cache.h"
#include "ui/text/format.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace wayfront {

struct Document::Loaded {
    std::shared_ptr<const OpenNetwork> open;
    std::shared_ptr<const Drawing> drawing;
    std::shared_ptr<const Canvas> canvas;
    NetworkSummary summary;
    std::vector<VertexId> core;
    Project work;
    ScenarioEditor::Applied applied;
    std::shared_ptr<const Speeds> speeds;
    QStringList warnings;
    /// In place of all the rest.
    QString missingNetwork;
    bool inDoubt = false;
};

struct Document::GraphState {
    std::shared_ptr<const Drawing> drawing;
    QString title;
    NetworkOrigin origin;
    Demand demand;
};

Document::Document()
{
    for (const auto signal : {&Document::networkChanged, &Document::speedsChanged, &Document::demandChanged,
                              &Document::turnsChanged, &Document::slidesChanged})
        connect(this, signal, this, &Document::workChanged, Qt::QueuedConnection);
    connect(&scenarios_, &ScenarioEditor::changed, this, &Document::workChanged);
}

Document::Loaded Document::prepare(const std::shared_ptr<const OpenNetwork>& open, const Theme& theme,
                                   const Task& task, std::shared_ptr<const Drawing> drawing)
{
    const Network& network = *open->network;
    if (!drawing)
        drawing = std::make_shared<const Drawing>(open->network, task);
    Loaded loaded{open,
                  drawing,
                  std::make_shared<Canvas>(drawing, theme),
                  summarise(network, open->graph),
                  strongComponents(open->graph).largest(),
                  open->project ? *open->project : Project{.origin = originOf(open->source, open->options)}};
    Project& work = loaded.work;
    loaded.applied = ScenarioEditor::apply(open, loaded.canvas, work.scenarios, {}, task.silent());
    for (const Scenario& scenario : work.scenarios.all)
        loaded.warnings << applyScenarios(open, {}, scenario)->after.mismatches();

    // The network is of use without these two, so a fault in them is only a warning.
    Warnings warnings;
    const auto readIfThere = [&](const QString& path, const auto& read) {
        try {
            if (!path.isEmpty())
                read(path, ReadContext{open->options, warnings, task.silent()});
        } catch (const FileError& error) {
            warnings.add(Tr::tr("Left out: %1").arg(error.what()));
        }
    };
    readIfThere(work.speedsPath, [&](const QString& path, const ReadContext& context) {
        loaded.speeds = std::make_shared<Speeds>(readSpeeds(path, network, context));
    });
    readIfThere(open->project ? QString() : tntpDemandBeside(open->source),
                [&](const QString& path, const ReadContext& context) {
                    work.demand = {std::make_shared<std::vector<Trip>>(readDemand(path, network, context)),
                                   QFileInfo(path).fileName()};
                });
    loaded.warnings << open->warnings.messages(Audience::window) << warnings.messages(Audience::window);
    return loaded;
}

void Document::adopt(Loaded loaded)
{
    current_ = std::move(loaded.open);
    drawing_ = std::move(loaded.drawing);
    canvas_ = &loaded.canvas->theme() == theme_ ? loaded.canvas : std::make_shared<Canvas>(drawing_, *theme_);
    summary_ = loaded.summary;
    core_ = std::move(loaded.core);
    warnings_ = std::move(loaded.warnings);
    lastTraffic_.reset();
    speeds_ = loaded.speeds ? loaded.speeds : std::make_shared<Speeds>(illustrativeSpeeds(network()));
    work_ = std::move(loaded.work);
    scenarios_.reset(current_, canvas_, work_.scenarios, std::move(loaded.applied));
}

void Document::take(Loaded loaded)
{
    history_.clear();
    adopt(std::move(loaded));
    saved_ = current_->options.movedNetwork.isEmpty() ? std::optional(work_) : std::nullopt;
    savedNetwork_ = current_->network;
    const bool ownFile = current_->project && !current_->source.isEmpty() && !findSample(current_->source);
    projectPath_ = ownFile ? QFileInfo(current_->source).absoluteFilePath() : QString();
    Q_EMIT networkChanged();
}

void Document::changeGraph(const QString& what, std::shared_ptr<const Drawing> drawing, const QString& title)
{
    history_.change(what, GraphState{drawing_, current_->title, work_.origin, work_.demand},
                    GraphState{std::move(drawing), title.isEmpty() ? current_->title : title},
                    [this](const GraphState& state) { setGraph(state); });
}

void Document::setGraph(const GraphState& state)
{
    Q_EMIT graphAboutToChange();
    const std::shared_ptr<const Network>& graph = state.drawing->network;
    Project kept = project();
    kept.origin = state.origin;
    // Undoing brings back the trips of a vertex that was deleted.
    Warnings warnings;
    kept.demand = state.demand.listed
                      ? state.demand
                      : demandFrom(JsonValue(demandToJson(kept.demand, network())), *graph, warnings);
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
    const auto leave = [this, work, title] {
        loading_.start(openingTitle(title), work, [this](Loaded loaded) { take(std::move(loaded)); });
    };
    guard_ ? guard_(leave) : leave();
}

void Document::changeSlides(const QString& what, std::vector<Slide> slides)
{
    history_.change(what, work_.slides, std::move(slides), [this](const std::vector<Slide>& state) {
        work_.slides = state;
        Q_EMIT slidesChanged();
    });
}

void Document::open(const QString& source, const ReadOptions& options)
{
    const auto leave = [this, source, options] { load(source, options); };
    guard_ ? guard_(leave) : leave();
}

void Document::load(const QString& source, const ReadOptions& options)
{
    const auto work = [source, options, theme = theme_](const Task& task) {
        try {
            const auto open = openNetwork(source, options, task.stage(0, 0.5));
            return open->inDoubt ? Loaded{.inDoubt = true} : prepare(open, *theme, task.stage(0.5, 1));
        } catch (const Ambiguity&) {
            if (isProjectFile(source))
                throw;
            return Loaded{.inDoubt = true};
        } catch (const NetworkMoved& moved) {
            return Loaded{.missingNetwork = moved.missingPath};
        }
    };
    loading_.start(openingTitle(source), work, [this, source, options](Loaded loaded) {
        if (loaded.inDoubt) {
            Q_EMIT importInDoubt(source, options);
            return;
        }
        if (loaded.open) {
            take(std::move(loaded));
            return;
        }
        Q_EMIT noticed({Tr::tr("The project's network is no longer at %1").arg(loaded.missingNetwork)});
        Q_EMIT networkMissing(source, loaded.missingNetwork);
    });
}

void Document::readAgain(const ReadOptions& options)
{
    const auto work = [old = current_, project = project(), options, theme = theme_](const Task& task) {
        OpenNetwork open = *openNetwork(project.origin.source, options, task.stage(0, 0.5));
        Project kept{originOf(open.source, options), project.notes, project.scenarios, {}, project.speedsPath,
                     project.turnRestrictions};
        kept.slides = project.slides;
        // Vertices may be numbered otherwise now, so the trips are fitted as a project's would be.
        kept.demand =
            demandFrom(JsonValue(demandToJson(project.demand, *old->network)), *open.network, open.warnings);
        open.project = std::make_shared<Project>(std::move(kept));
        return prepare(std::make_shared<OpenNetwork>(std::move(open)), *theme, task.stage(0.5, 1));
    };
    loading_.start(openingTitle(work_.origin.source), work, [this](Loaded loaded) {
        const auto saved = projectPath_.isEmpty() ? saved_ : std::nullopt;
        const QString path = projectPath_;
        take(std::move(loaded));
        saved_ = saved;
        projectPath_ = path;
    });
}

void Document::show(const std::shared_ptr<const OpenNetwork>& open)
{
    loading_.start(
        openingTitle(open->source),
        [open, theme = theme_](const Task& task) { return prepare(open, *theme, task); },
        [this](Loaded loaded) { take(std::move(loaded)); });
}

void Document::setDemand(const Demand& demand)
{
    if (std::exchange(work_.demand, demand) != demand)
        Q_EMIT demandChanged();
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

QString Document::name() const
{
    return projectPath_.isEmpty() ? current_->title : QFileInfo(projectPath_).completeBaseName();
}

bool Document::modified() const
{
    if (empty())
        return false;
    if (!saved_ || savedNetwork_ != current_->network || saved_->slides != work_.slides ||
        saved_->scenarios.all != scenarios_.scenarios().all)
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
        canvas_ = std::make_shared<Canvas>(drawing_, theme);
        scenarios_.setCanvas(canvas_);
    }
    Q_EMIT themeChanged();
}

VertexId Document::coreVertexNearest(Point place) const
{
    return std::ranges::min(core_, {},
                            [&](VertexId vertex) { return norm(drawing_->vertices[vertex] - place); });
}

std::pair<VertexId, VertexId> Document::farApart() const
{
    if (drawing_->textbookSized)
        return {VertexId{}, TraversalRecording(current_->graph, {}, VertexId{}).visits().back().vertex};
    const Box& bounds = drawing_->bounds;
    return {coreVertexNearest(bounds.low + Point{bounds.width() * 0.2, bounds.height() * 0.3}),
            coreVertexNearest(bounds.low + Point{bounds.width() * 0.7, bounds.height() * 0.72})};
}

} // namespace wayfront
