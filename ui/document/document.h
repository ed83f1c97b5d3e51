#pragma once

#include "ui/document/import_trial.h"
#include "ui/document/scenario_editor.h"

namespace wayfront {

struct TrafficStudy;

/// What the window has open. Tools read it, and hear from it when it changes.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    /// Reads in the background. If that fails or is cancelled, what was open stays open.
    void open(const QString& source, const ReadOptions& options = {});
    /// The same without asking the guard.
    void load(const QString& source, const ReadOptions& asked);
    /// Opens a file as the user accepted it after `importInDoubt`, without reading it again.
    void load(const ImportTrial& trial);
    /// Reads the network's file in another way, and keeps the work on it, the tools' settings and the
    /// history.
    void readAgain(const ReadOptions& options);
    /// The same, for a file that has been read in that way already.
    void readAgain(const ImportTrial& trial);
    /// The same, for options that differ only in who travels. The view stays where it is too.
    void changeTraveller(const ReadOptions& options);
    const ReadOptions& readOptions() const { return work_.origin.options; }
    const NetworkOrigin& origin() const { return work_.origin; }

    /// `guard(leave)` is called before the work in hand is replaced, which happens only if it calls `leave`.
    void setLeaveGuard(std::function<void(const std::function<void()>&)> guard) { guard_ = std::move(guard); }
    /// One step of the history, after which the graph is the project's own and no file's. An empty title
    /// keeps the old.
    void changeGraph(const QString& what, std::shared_ptr<const Drawing> drawing, const QString& title = {});
    /// Opens a graph that has no file, once the guard allows.
    void openGraph(const std::shared_ptr<const Drawing>& drawing, const QString& title);
    /// True while `networkChanged` tells of a new version of the same network: after `changeGraph`, undoing
    /// it, or `readAgain`.
    bool changingGraph() const { return changingGraph_; }
    History& history() { return history_; }
    const std::vector<Slide>& slides() const { return work_.slides; }
    void changeSlides(const QString& what, std::vector<Slide> slides);
    /// The network as it is now, for a slide to keep.
    std::shared_ptr<const SlideGraph> slideGraph() const;
    /// Whether a slide has the network that is open.
    bool showsSlideGraph() const;
    /// Turns to a slide's network, and then calls `shown`. If no slide has the one that is open, this is a
    /// step of the history, so that it can be got back.
    void showSlideGraph(const std::shared_ptr<const SlideGraph>& graph, const std::function<void()>& shown);
    /// Reads another network into the project, as a step of the history. The slides stay, with their own.
    void bringIn(const QString& source);
    void setTheme(const Theme& theme);
    const std::vector<MapOverlay>& overlays() const { return canvas_->overlays(); }
    /// A PageLayout, or as much of one as the user has chosen.
    QJsonObject layoutOf(const QString& tool) const;
    /// Each is one step of the history.
    void changeOverlays(const QString& what, std::vector<MapOverlay> overlays, bool continues = false);
    void changeLayout(const QString& what, const QString& tool, const QJsonObject& layout);

    /// Reads in the background a file that belongs to the open network, by `read(path, network, context)`. If
    /// that works, `done` gets the result, and `noticed` any warnings.
    template <class Read, class Done>
    void readBeside(const QString& path, const Read& read, const Done& done)
    {
        const auto work = [path, read, open = current_](const Task& task) {
            Warnings warnings;
            auto result = read(path, *open->network, ReadContext{open->options, warnings, task});
            return std::pair(std::move(result), warnings.messages(Audience::window));
        };
        loading_.start(openingTitle(path), work, [this, done](auto&& result) {
            Q_EMIT noticed(result.second);
            done(std::move(result.first));
        });
    }
    void openSpeeds(const QString& path);
    void useIllustrativeSpeeds();

    /// While this is true, only the theme may be asked for.
    bool empty() const { return !current_; }
    const std::shared_ptr<const OpenNetwork>& current() const { return current_; }
    const Network& network() const { return *current_->network; }
    const std::shared_ptr<const Canvas>& canvas() const { return canvas_; }
    const NetworkSummary& summary() const { return summary_; }
    /// The nearest vertex of the largest strong component.
    VertexId connectedVertexNearest(Point place) const
    {
        return nearestAmong(largestComponent_, *drawing_, place);
    }
    /// Where a click on the map puts the end of a route.
    Place placeAt(const Pick& pick) const;
    /// From these, tools take their defaults.
    const Suggestions& suggestions() const { return suggestions_; }
    StudyInputs inputs() const
    {
        return {scenarios_.edited(), work_.demand, speeds_, work_.turnRestrictions};
    }

    /// Of reading it, and of fitting a project to it.
    const QStringList& warnings() const { return warnings_; }

    /// Tools that route take their network and canvas from here.
    ScenarioEditor& scenarios() { return scenarios_; }
    const Demand& demand() const { return work_.demand; }
    void setDemand(const Demand& demand);
    /// One step of the history. Null removes them. The trips stay fitted to them, or not, unless `calibrated`
    /// says.
    void changeCounts(const QString& what, std::shared_ptr<const Counts> counts,
                      std::optional<bool> calibrated = {});
    bool turnRestrictions() const { return work_.turnRestrictions; }
    void setTurnRestrictions(bool obeyed);
    const QString& notes() const { return work_.notes; }

    /// The work as it stands, but for the settings and the view, which are as they were read.
    Project project() const;
    /// The same, with all that a study needs.
    PreparedNetwork prepared() const;
    /// Empty until it has been saved.
    const QString& projectPath() const { return projectPath_; }
    QString name() const;
    /// Without a project file, only edits and counts matter: choosing trips is then no work to be lost.
    bool modified() const;
    void markSaved(const QString& path, const Project& project);
    /// What is open is the copy that was kept against a crash, and so is not yet saved.
    void markRecovered();

    const std::shared_ptr<const Speeds>& speeds() const { return speeds_; }

    /// The batch that was shown last, for other tools to draw over. Null if there has been none.
    const std::shared_ptr<const TrafficStudy>& lastTraffic() const { return lastTraffic_; }
    void setLastTraffic(std::shared_ptr<const TrafficStudy> study) { lastTraffic_ = std::move(study); }

    const Theme& theme() const { return *theme_; }
    JobRunner& loading() { return loading_; }
    /// Draws the network of a slide.
    JobRunner& turning() { return turning_; }

Q_SIGNALS:
    /// Comes before a `networkChanged` during which `changingGraph` is true.
    void graphAboutToChange();
    void networkChanged();
    void themeChanged();
    void speedsChanged();
    void demandChanged();
    void turnsChanged();
    void slidesChanged();
    /// The canvas is another now, as after `themeChanged`.
    void overlaysChanged();
    void layoutChanged();
    /// Anything that a project holds, or whether it is saved.
    void workChanged();
    void savedTo(const QString& path);
    void noticed(const QStringList& warnings);
    /// Nothing was opened, as the user must first say how.
    void importInDoubt(const wayfront::ImportTrial& trial);
    void networkMissing(const QString& project, const QString& missingPath);

private:
    struct Loaded;
    struct GraphState {
        std::shared_ptr<const Drawing> drawing;
        QString title;
        NetworkOrigin origin;
        /// If absent, the one in use is carried over.
        std::optional<Demand> demand;
    };

    static QString openingTitle(const QString& path);
    static Loaded prepare(const std::shared_ptr<const OpenNetwork>& open, const Theme& theme,
                          const Task& task, std::shared_ptr<const Drawing> drawing = {});
    void takeRereading(const std::function<ImportTrial(const Task&)>& read);
    void adopt(Loaded loaded);
    void take(Loaded loaded);
    void setGraph(const GraphState& state);
    void changeGraph(const QString& what, const GraphState& state);
    void leaveFor(const std::function<void()>& leave);

    std::shared_ptr<const OpenNetwork> current_;
    std::shared_ptr<const Drawing> drawing_;
    std::shared_ptr<const Canvas> canvas_;
    NetworkSummary summary_;
    std::vector<VertexId> largestComponent_;
    Suggestions suggestions_;
    QStringList warnings_;
    History history_;
    ScenarioEditor scenarios_{history_};
    /// Its scenarios are not kept up to date.
    Project work_;
    /// Nothing if the work differs from its file in a way that cannot be undone.
    std::optional<Project> saved_;
    std::shared_ptr<const Network> savedNetwork_;
    bool changingGraph_ = false;
    QString projectPath_;
    std::function<void(const std::function<void()>&)> guard_;
    std::shared_ptr<const Speeds> speeds_;

    std::shared_ptr<const TrafficStudy> lastTraffic_;
    const Theme* theme_ = &Theme::light();
    JobRunner loading_;
    JobRunner turning_;
};

} // namespace wayfront
