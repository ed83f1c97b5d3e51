#pragma once

#include "ui/window/exporter.h"
#include "ui/window/job_bar.h"
#include "ui/window/lecture.h"
#include "ui/window/project_keeper.h"
#include "ui/window/search_box.h"
#include "ui/window/side_panels.h"
#include "ui/window/stage.h"

#include <QMainWindow>

class QSplitter;

namespace wayfront {

/// Joins the document, the tools and the stage. It holds no results of its own.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(RendererChoice renderer = RendererChoice::automatic);
    ~MainWindow() override;

    /// Opens a file beside the facts of its network.
    void open(const QString& source, const ReadOptions& options = {});
    /// Opens the sample city beside the start page.
    void openStartPage();

    /// Asks whether to open what an earlier run left unsaved, if it left anything.
    void offerRecovery() { keeper_.offerRecovery(); }

    Document& document() { return document_; }
    MapView& view() const { return stage_->view(); }
    bool busy() const { return jobBar_->busy(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    static constexpr int panelWidth = 296;
    static constexpr int resultsWidth = 320;

    void createActions();
    void addTools();
    void createMenus();
    void createLessonMenu();
    void createToolBar();
    void createStatusBar();
    /// The failures of a tool's jobs are shown only while that `owner` is in view.
    void watch(JobRunner& runner, const Tool* owner = nullptr);

    void askForFile();
    void askForCity();
    void chooseTool(std::size_t index);
    void showTool();
    void showNetwork();
    void showName();
    void describeView(Project& project) const;
    SavedView currentView() const;
    void restoreView(const SavedView& saved);
    void showSlide(const Slide& slide);
    int takeStep(Slide& slide) const;
    void setPresenting(bool presenting);
    void dismiss();
    void showRenderer();
    void setDark(bool dark);
    QString suggestedFileName() const;

    Document document_;
    RecentFiles recentFiles_;
    Exporter exporter_;
    ProjectKeeper keeper_;
    Stage* stage_;
    JobBar* jobBar_;
    SearchBox* search_;
    QSplitter* splitter_;
    SidePanels* panels_;
    SidePanels* results_;
    Lecture lecture_;
    QLabel* renderer_ = nullptr;
    QAction* openFile_ = nullptr;
    QAction* save_ = nullptr;
    QAction* saveAs_ = nullptr;
    QAction* exportImage_ = nullptr;
    QAction* exportTable_ = nullptr;
    QAction* exportNetwork_ = nullptr;
    QAction* exportSteps_ = nullptr;
    QAction* readAgain_ = nullptr;
    QAction* getCity_ = nullptr;
    QAction* copyImage_ = nullptr;
    QAction* addOverlay_ = nullptr;
    QAction* figures_ = nullptr;
    QAction* dark_ = nullptr;
    QAction* present_ = nullptr;
    QAction* controls_ = nullptr;
    std::vector<Tool*> tools_;
    QList<QAction*> toolActions_;
    Tool* tool_ = nullptr;
    /// Whose failure or cancelling the banner tells of.
    const JobRunner* failed_ = nullptr;
    /// The kinds of note on this file that the banner has told of.
    QStringList toldOf_;
    bool leaveStartPage_ = false;
    bool mayClose_ = false;
    /// How the window was before it began presenting.
    QList<int> panelSizes_;
    Qt::WindowStates windowStates_;
};

} // namespace wayfront
