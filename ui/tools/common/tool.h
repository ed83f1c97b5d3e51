#pragma once

#include "maps/writers/row_writer.h"
#include "ui/document/document.h"
#include "ui/document/playback.h"
#include "ui/document/recent_files.h"
#include "ui/export/report.h"
#include "ui/scene/animations.h"
#include "ui/view/map_view.h"
#include "ui/widgets/setting_fields.h"

class QAction;

namespace wayfront {

class ResultTable;

/// What a tool may use of the window.
struct ToolContext {
    Document& document;
    MapView& view;
    QAction& openFile;
    QAction& getCity;
    QAction& importOptions;
    QAction& addOverlay;
    QAction& exportImage;
    RecentFiles& recentFiles;
    /// Brings up the tool with this id.
    std::function<void(const QString&)> showTool;
};

/// One panel of the window. It never draws and never computes: it asks for a job, and turns the result into a
/// figure. To add one, derive from this and list it in tools.cpp.
class Tool : public QWidget {
    Q_OBJECT

public:
    /// `id` is also the name of its icon.
    Tool(const ToolContext& context, const QString& id, const QString& title, const QString& purpose);

    /// A tool that comes into view shows a result at once, with its defaults.
    void setActive(bool active);
    JobRunner& jobs() { return jobs_; }
    /// For what follows from a result, and must not displace the work on the next.
    JobRunner& detailJobs() { return detailJobs_; }

    /// Empty for the next of Ctrl+1 to Ctrl+9.
    virtual QString ownShortcut() const { return {}; }

    /// The rest are called only while a network is open.
    virtual Figure figure() const;
    virtual void mapClicked(const Pick& pick);
    virtual void markerDragged(int /*handle*/, const Pick& /*pick*/) {}
    virtual void vertexDragged(VertexId /*vertex*/, Point /*place*/, bool /*released*/) {}
    /// The user pressed Escape, to be rid of whatever was clicked.
    virtual void dismiss() {}
    virtual QString hoverDetail(const Pick& /*pick*/) const { return {}; }
    /// Whether its figure is of the network without the edits, which the window then says in the caption.
    virtual bool ignoresScenario() const { return false; }
    /// Each is null while the tool has none to show.
    virtual Playback* playback() { return nullptr; }
    /// The panel to the right of the map, which the window takes over.
    virtual QWidget* results() { return nullptr; }
    /// The same, beneath the map.
    virtual QWidget* footer() { return nullptr; }
    virtual TableWriter table() const { return {}; }
    virtual Animation animation() const { return {}; }

    /// What a project or a slide keeps of the tool: its settings, and the step of its timeline.
    QJsonObject settings();
    /// Forgets all results, and takes these settings over the defaults. If there are none, only the settings
    /// that depend on the network are chosen anew.
    void startOver(const QJsonObject& settings);
    /// Returns the step of the timeline that stored settings stand at, and removes it from them.
    virtual int takeStep(QJsonObject& settings) const { return settings.take(stepKey).toInt(); }

Q_SIGNALS:
    /// The figure, or anything else above, is different now.
    void changed();
    void exportRequested(const wayfront::TableWriter& table, const QString& subject);
    void reportRequested(const wayfront::ReportMaker& make);

protected:
    /// Forgets all results, and suits the settings to the network that is open.
    virtual void reset() {}
    /// The controls have been set from new settings. Shows the rows that go with them.
    virtual void settingsShown() {}
    /// Starts the work that the settings describe.
    virtual void run() {}
    /// Builds scenes from the results again, as the canvas has changed.
    virtual void restyle() {}

    /// The scenario in use is different now.
    virtual void scenarioApplied() {}
    /// False while the position of the timeline is itself a setting, as a time of day is.
    virtual bool storesStep() const { return true; }
    /// Whether it shows something of another tool's that has changed since.
    virtual bool outdated() const { return false; }

    /// Runs now if the tool is in view, and otherwise when it next is.
    void rerun();
    /// Lets a job under way finish first, so that a drag shows results as it goes.
    void rerunWhenIdle();

    /// A tool that has settings hands them to `fields().edit` before it makes its controls.
    SettingFields& fields() { return fields_; }
    Document& document() const { return document_; }
    MapView& view() const { return view_; }
    /// With the scenario's edits, for a tool that routes.
    const EditedNetwork& edited() const { return *document_.scenarios().edited(); }

private:
    void seekSavedStep();
    /// Restyles, and then chooses the row of the results again that was chosen, as it may decide what is
    /// drawn.
    void restyleKeepingRow();
    void chooseRowAgain();

    Document& document_;
    MapView& view_;
    SettingFields fields_;
    JobRunner jobs_;
    JobRunner detailJobs_;
    /// From a project, to be gone to once there are steps.
    std::optional<int> savedStep_;
    /// The settings, while the graph changes. A tool that was never in view keeps none, and takes new
    /// defaults.
    std::optional<QJsonObject> kept_;
    /// Of the results, while the tool is being restyled.
    std::optional<std::pair<ResultTable*, std::size_t>> chosenRow_;
    bool used_ = false;
    bool waiting_ = false;
    bool active_ = false;
    bool stale_ = true;
};

/// Every tool, in the order of the toolbar. The caller owns them.
std::vector<Tool*> createTools(const ToolContext& context);

} // namespace wayfront
