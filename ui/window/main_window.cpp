#include "main_window.h"

#include "maps/readers/read_network.h"
#include "maps/readers/samples.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/edit_marks.h"
#include "ui/text/format.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/form.h"
#include "ui/widgets/look.h"
#include "ui/window/import_dialog.h"

#include <QActionGroup>
#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QStyle>
#include <QToolBar>

namespace wayfront {
namespace {

constexpr QSize frameAllowance(16, 56);
constexpr int messageMilliseconds = 8000;

QString droppedFile(const QDropEvent& event)
{
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.isEmpty() ? QString() : urls.front().toLocalFile();
}

} // namespace

MainWindow::MainWindow(RendererChoice renderer)
    : recentFiles_(document_), exporter_(*this, document_),
      keeper_(document_, *this, [this](Project& project) { describeView(project); }),
      stage_(new Stage(renderer)), jobBar_(new JobBar), search_(new SearchBox(document_)),
      splitter_(new QSplitter), panels_(new SidePanels), results_(new SidePanels),
      lecture_(document_, stage_->lessonBar(),
               {[this] { return Slide{{}, tool_->settings(), currentView(), document_.slideGraph()}; },
                [this](const Slide& slide) { showSlide(slide); }, [this] { return tool_->playback(); },
                [this](Slide& slide) { return takeStep(slide); }})
{
    setAcceptDrops(true);
    setWindowIcon(icon("wayfront"));
    setContextMenuPolicy(Qt::NoContextMenu);
    splitter_->addWidget(panels_);
    splitter_->addWidget(stage_);
    splitter_->addWidget(results_);
    results_->hide();

    splitter_->setHandleWidth(1);
    splitter_->setChildrenCollapsible(false);
    splitter_->setStretchFactor(1, 1);
    splitter_->setSizes({panelWidth, 1000, resultsWidth});
    setCentralWidget(splitter_);

    createActions();
    addTools();
    createMenus();
    createToolBar();
    createStatusBar();
    for (QWidget* field : findChildren<QWidget*>()) {
        if (qobject_cast<QLineEdit*>(field) || qobject_cast<QAbstractSpinBox*>(field))
            field->installEventFilter(this);
    }
    watch(document_.loading());
    watch(document_.turning());
    watch(exporter_.jobs());
    watch(exporter_.copying());
    watch(keeper_.jobs());
    jobBar_->watch(document_.scenarios().jobs());
    connect(&document_.scenarios().jobs(), &JobRunner::failed, &stage_->banner(), &Banner::showProblem);
    connect(&keeper_, &ProjectKeeper::copyFailed, this, [this](const QString& message) {
        stage_->banner().showProblem(Tr::tr("No copy is being kept against a crash. %1.").arg(message));
    });
    connect(&document_, &Document::importInDoubt, this, [this](const ImportTrial& trial) {
        (new ImportDialog(trial, document_.theme(), this, [this](const ImportTrial& accepted) {
            document_.load(accepted);
        }))->open();
    });
    connect(&document_, &Document::workChanged, this, &MainWindow::showName);
    connect(&document_.scenarios(), &ScenarioEditor::applied, this, [this] {
        if (tool_->ignoresScenario())
            showTool();
    });

    connect(&document_, &Document::networkChanged, this, &MainWindow::showNetwork);
    connect(&document_, &Document::layoutChanged, this, &MainWindow::showTool);
    connect(&view(), &MapView::clicked, this, [this](const Pick& pick) { tool_->mapClicked(pick); });
    connect(&view(), &MapView::markerDragged, this,
            [this](int handle, const Pick& pick) { tool_->markerDragged(handle, pick); });
    connect(&view(), &MapView::vertexDragged, this, [this](VertexId vertex, Point place, bool released) {
        tool_->vertexDragged(vertex, place, released);
    });
    connect(&document_, &Document::noticed, this,
            [this](const QStringList& warnings) { stage_->banner().showNotice(asSentences(warnings)); });
    view().setHoverDetail([this](const Pick& pick) {
        const bool told = document_.network().geographic && !tool_->ignoresScenario();
        return QStringList{told ? closureText(*document_.scenarios().edited(), pick.road) : QString(),
                           tool_->hoverDetail(pick)}
            .join('\n')
            .trimmed();
    });
    const auto tellSaved = [this](const QString& path) {
        statusBar()->showMessage(Tr::tr("Saved %1").arg(path), messageMilliseconds);
    };
    connect(&exporter_, &Exporter::saved, this, tellSaved);
    connect(&exporter_, &Exporter::noticed, &stage_->banner(), &Banner::showNotice);
    connect(&document_, &Document::savedTo, this, tellSaved);
    connect(search_, &SearchBox::searched, this, [this](const QString& text, const Selection& found) {
        view().reveal(found);
        statusBar()->showMessage(found.empty() ? Tr::tr("Nothing matches \"%1\"").arg(text) : QString(),
                                 messageMilliseconds);
    });

    const QSettings settings;
    dark_->setChecked(settings.value("dark", palette().color(QPalette::Window).lightness() < 128).toBool());
    setDark(dark_->isChecked());
    if (!restoreGeometry(settings.value("geometry").toByteArray()))
        resize(QSize(1360, 850).boundedTo(screen()->availableSize() - frameAllowance));
    splitter_->restoreState(settings.value("panels").toByteArray());
    chooseTool(0);
}

// The widgets use the document, which as a member would otherwise go first.
MainWindow::~MainWindow()
{
    delete search_;
    delete splitter_;
}

void MainWindow::addTools()
{
    auto* group = new QActionGroup(this);
    tools_ = createTools({document_, view(), *openFile_, *getCity_, *readAgain_, *addOverlay_, *exportImage_,
                          recentFiles_, [this](const QString& id) { restoreView({id}); }});
    int numbered = 0;
    for (std::size_t index = 0; index < tools_.size(); ++index) {
        Tool* tool = tools_[index];
        panels_->add(tool);

        QAction* action = group->addAction(icon(tool->objectName()), tool->accessibleName());
        action->setObjectName(tool->objectName() + "Tool");
        action->setCheckable(true);
        action->setShortcut(QKeySequence(
            tool->ownShortcut().isEmpty() ? QStringLiteral("Ctrl+%1").arg(++numbered) : tool->ownShortcut()));
        //: The name of a tool, what it is for, and its key.
        action->setToolTip(Tr::tr("%1: %2 (%3)")
                               .arg(tool->accessibleName(), tool->accessibleDescription(),
                                    action->shortcut().toString(QKeySequence::NativeText)));
        action->setEnabled(index == 0);
        connect(action, &QAction::triggered, this, [this, index] { chooseTool(index); });
        connect(tool, &Tool::changed, this, [this, tool] {
            if (tool == tool_)
                showTool();
        });
        connect(tool, &Tool::exportRequested, this, [this](const TableWriter& table, const QString& subject) {
            exporter_.exportTable(table, *tool_, document_.current()->title + '-' + subject);
        });
        connect(tool, &Tool::reportRequested, this, [this](const ReportMaker& make) {
            exporter_.exportReport(view(), make, document_.current()->title + "-report");
        });
        watch(tool->jobs(), tool);
        watch(tool->detailJobs(), tool);
    }
    toolActions_ = group->actions();
}

void MainWindow::createStatusBar()
{
    renderer_ = plainLabel({}, "hint");
    renderer_->setObjectName("renderer");
    renderer_->setWordWrap(false);
    renderer_->setContentsMargins(0, 0, 8, 0);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(jobBar_);
    statusBar()->addPermanentWidget(renderer_);
    // Its height is fixed, so that the map does not shift when a job shows.
    statusBar()->setFixedHeight(fontMetrics().height() + 12);
    connect(&view(), &MapView::rendererChanged, this, &MainWindow::showRenderer);
    connect(&exporter_, &Exporter::copied, this, [this] {
        statusBar()->showMessage(Tr::tr("The image is on the clipboard"), messageMilliseconds);
    });
    connect(&view().tiles(), &TileLoader::problemChanged, this, &MainWindow::showRenderer);
    showRenderer();
}

void MainWindow::watch(JobRunner& runner, const Tool* owner)
{
    jobBar_->watch(runner);
    connect(&runner, &JobRunner::failed, this, [this, &runner, owner](const QString& message) {
        if (owner && owner != tool_)
            return;
        stage_->banner().showProblem(asSentence(message));
        failed_ = &runner;
    });
    // Trying again makes the message stale.
    connect(&runner, &JobRunner::busyChanged, this, [this, &runner] {
        if (runner.busy() && failed_ == &runner) {
            failed_ = nullptr;
            stage_->banner().hide();
        }
    });
    connect(&runner, &JobRunner::cancelled, this, [this, &runner] {
        stage_->banner().showNotice(

            //: %1 is the title of a job, such as "Routing trips".
            Tr::tr("%1 was cancelled, so what is shown is not its result.").arg(runner.title()));
        failed_ = &runner;
    });
}

void MainWindow::open(const QString& source, const ReadOptions& options)
{
    leaveStartPage_ = true;
    document_.open(source, options);
}

void MainWindow::openStartPage()
{
    document_.open(samples().front().source);
}

void MainWindow::askForFile()
{
    askToOpen(this, Tr::tr("Open a map or a graph"), networkFileFilter(),
              [this](const QString& path) { open(path); });
}

void MainWindow::chooseTool(std::size_t index)
{
    if (tool_)
        tool_->setActive(false);
    tool_ = tools_[index];
    toolActions_[static_cast<qsizetype>(index)]->setChecked(true);
    panels_->bringUp(tool_);
    view().cancelLasso();
    view().select({});
    tool_->setActive(true);
    showTool();
    view().setFocus();
}

void MainWindow::showTool()
{
    const bool open = !document_.empty();
    Figure figure = open ? tool_->figure() : Figure();
    if (open && tool_->ignoresScenario())
        noteEditsIgnored(figure, document_.scenarios().edited()->after);
    figures_->setChecked(open && document_.layoutOf(tool_->objectName()).value("figures").toBool());
    figures_->setEnabled(std::ranges::any_of(figure, hasFigures));
    view().setShowsFigures(figures_->isChecked());
    if (!exporter_.intercept(figure, *tool_))
        view().setFigure(std::move(figure));
    stage_->timeline().setPlayback(open ? tool_->playback() : nullptr);
    stage_->setFooter(open ? tool_->footer() : nullptr);
    QWidget* results = open ? tool_->results() : nullptr;
    if (results)
        results_->bringUp(results);
    if (results_->isHidden() != (results == nullptr)) {
        results_->setVisible(results != nullptr);
        // At once, or a slow map would first be drawn at its old width.
        splitter_->refresh();
    }
    for (QAction* action : {save_, saveAs_, exportImage_, copyImage_})
        action->setEnabled(open);
    exportTable_->setEnabled(open && tool_->table());
    exportNetwork_->setEnabled(open);
    addOverlay_->setEnabled(open && document_.network().geographic);
    exportSteps_->setEnabled(open && tool_->animation().prepare);
    const QString& source = document_.origin().source;
    readAgain_->setEnabled(!source.isEmpty() && !findSample(source));
}

void MainWindow::showNetwork()
{
    showName();
    for (QAction* action : std::as_const(toolActions_))
        action->setEnabled(true);
    if (std::exchange(leaveStartPage_, false) && tool_ == tools_.front())
        chooseTool(1);
    if (!document_.changingGraph()) {
        if (document_.current()->project)
            restoreView(document_.current()->project->view);
        lecture_.begin();
    }

    const QStringList& warnings = document_.warnings();
    // Another traveller means reading the file again, which need not bring the same notes back.
    if (!document_.changingGraph())
        toldOf_.clear();
    const qsizetype told = toldOf_.size();
    for (const QString& warning : warnings)
        toldOf_ << warning.section(':', 0, 0);
    toldOf_.removeDuplicates();
    if (toldOf_.size() == told)
        stage_->banner().hide();
    else
        stage_->banner().showNotice(
            warnings.size() == 1
                ? asSentences(warnings)
                : Tr::tr("%1. The Map panel has all %n note(s) on this file.", nullptr, warnings.size())
                      .arg(*std::ranges::find_if(warnings, [&](const QString& warning) {
                          return warning.startsWith(toldOf_[told]);
                      })));
}

void MainWindow::showName()
{
    setWindowTitle(document_.name() + "[*]");
    setWindowModified(document_.modified());
}

void MainWindow::dismiss()
{
    // This shortcut takes Escape even from a list of suggestions.
    if (QWidget* popup = QApplication::activePopupWidget()) {
        popup->close();
        return;
    }
    if (busy()) {
        jobBar_->cancelNewest();
    } else if (present_->isChecked()) {
        setPresenting(false);
    } else {
        view().cancelLasso();
        view().select({});
        tool_->dismiss();
    }
    view().setFocus();
}

void MainWindow::showRenderer()
{
    const QString& missing = view().tiles().problem();
    renderer_->setText(!missing.isEmpty()        ? Tr::tr("The basemap is missing: %1").arg(missing).left(130)
                       : view().usesQtLocation() ? Tr::tr("OpenGL, with Qt Location")
                       : view().usesOpenGl()     ? Tr::tr("OpenGL")
                                                 : Tr::tr("Drawn without a graphics card"));
    renderer_->setProperty("role", missing.isEmpty() ? "hint" : "problem");
    renderer_->style()->polish(renderer_);
}

void MainWindow::setDark(bool dark)
{
    const Theme& theme = dark ? Theme::night() : Theme::light();
    applyLook(theme);
    document_.setTheme(theme);
}

QString MainWindow::suggestedFileName() const
{
    return document_.current()->title + (tool_ == tools_.front() ? QString() : '-' + tool_->objectName());
}

// On X11 a text field takes Ctrl+E and Ctrl+D for editing, which would leave our menu's shortcuts dead there.
bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const QKeySequence keys(static_cast<QKeyEvent*>(event)->keyCombination());
    return keys == exportImage_->shortcut() || keys == dark_->shortcut();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (document_.modified() && !mayClose_) {
        event->ignore();
        keeper_.confirmLeaving([this] {
            mayClose_ = true;
            close();
        });
        return;
    }
    keeper_.dropCopy();
    if (present_->isChecked())
        setPresenting(false);
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("panels", splitter_->saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    open(droppedFile(*event));
}

} // namespace wayfront
