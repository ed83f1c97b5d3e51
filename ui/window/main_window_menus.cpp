// The main window's actions, and the menus and toolbar that offer them.

#include "main_window.h"
#include "maps/geo/earth.h"
#include "maps/readers/read_network.h"
#include "maps/readers/samples.h"
#include "ui/handouts/lesson_handout.h"
#include "ui/handouts/worksheets.h"
#include "ui/render/panes.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/window/city_dialog.h"
#include "ui/window/fitting_tool_bar.h"
#include "ui/window/import_dialog.h"

#include <QApplication>
#include <QDir>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QShortcut>
#include <QToolButton>

namespace wayfront {

void MainWindow::createActions()
{
    const auto make = [this](const char* id, const QString& text, const QKeySequence& key,
                             const std::function<void()>& act) {
        auto* action = new QAction(text, this);
        action->setObjectName(id);
        action->setShortcut(key);
        connect(action, &QAction::triggered, this, act);
        return action;
    };
    openFile_ = make("open", Tr::tr("&Open…"), QKeySequence::Open, [this] { askForFile(); });
    openFile_->setIcon(icon("open"));
    openFile_->setIconText(Tr::tr("Open"));
    save_ = make("save", Tr::tr("&Save project"), QKeySequence::Save, [this] { keeper_.save(); });
    saveAs_ = make("saveAs", Tr::tr("Save project &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                   [this] { keeper_.saveAs(); });
    exportImage_ = make("exportImage", Tr::tr("&Export image or animation…"), Qt::CTRL | Qt::Key_E, [this] {
        if (Playback* playback = tool_->playback())
            playback->pause();
        exporter_.exportImage(view(), *tool_, suggestedFileName());
    });
    exportImage_->setIcon(icon("export"));
    exportImage_->setIconText(Tr::tr("Export"));
    exportTable_ = make("exportTable", Tr::tr("Export &table or layer…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
                        [this] { exporter_.exportTable(tool_->table(), *tool_, suggestedFileName()); });
    copyImage_ = make("copyView", Tr::tr("&Copy image"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
                      [this] { exporter_.copyImage(view().figure(), imageOptionsOf(view())); });
    getCity_ = make("city", Tr::tr("&Get a city…"), Qt::CTRL | Qt::Key_G, [this] { askForCity(); });
    exportNetwork_ = make("exportNetwork", Tr::tr("Export the net&work…"), {}, [this] {
        exporter_.exportNetwork(document_.current()->network, document_.current()->title);
    });
    readAgain_ = make("readAgain", Tr::tr("Import o&ptions…"), Qt::CTRL | Qt::Key_I, [this] {
        (new ImportDialog(document_.origin().source, document_.readOptions(), document_.theme(), this,
                          [this](const ImportTrial& accepted) { document_.readAgain(accepted); }))
            ->open();
    });
    // The Map tool has the layers, and asks for the file.
    addOverlay_ = make("addLayer", Tr::tr("Add a la&yer…"), {}, [this] {
        if (tool_ == tools_.front())
            chooseTool(1);
    });
    figures_ = make("figures", Tr::tr("Fi&gures beside street names"), {}, [this] {
        QJsonObject layout = document_.layoutOf(tool_->objectName());
        layout["figures"] = figures_->isChecked();
        document_.changeLayout(Tr::tr("Show or hide the figures"), tool_->objectName(), layout);
    });
    figures_->setCheckable(true);
    dark_ = make("dark", Tr::tr("&Dark theme"), Qt::CTRL | Qt::Key_D, [this] {
        QSettings().setValue("dark", dark_->isChecked());
        setDark(dark_->isChecked());
    });
    dark_->setCheckable(true);

    present_ =
        make("present", Tr::tr("&Present"), Qt::Key_F5, [this] { setPresenting(present_->isChecked()); });
    present_->setCheckable(true);
    controls_ = make("controls", Tr::tr("Show the &controls while presenting"), Qt::Key_C,
                     [this] { setPresenting(true); });
    controls_->setCheckable(true);
    controls_->setEnabled(false);
    new QShortcut(Qt::Key_Escape, this, this, [this] { dismiss(); });
}

void MainWindow::askForCity()
{
    std::optional<Box> seen;
    if (!document_.empty() && document_.network().geographic) {
        const Box box =
            Viewport{view().camera(), paneRect(view().room(), view().figure().size(), 0).size()}.visible();
        seen = {fromMercator(box.low), fromMercator(box.high)};
    }
    (new CityDialog(seen, this, [this](const QString& path) { open(path); }))->open();
}

void MainWindow::createMenus()
{
    QMenu* file = menuBar()->addMenu(Tr::tr("&File"));
    file->addAction(Tr::tr("&New graph"), QKeySequence::New, this, [this] { document_.open(blankSample); });
    file->addAction(openFile_);
    QMenu* recent = file->addMenu(Tr::tr("Open &recent"));
    recent->setObjectName("recentMenu");
    const auto listRecent = [this, recent] {
        recent->clear();
        for (const QString& path : RecentFiles::paths())
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                              [this, path] { open(path); });
        recent->setEnabled(!recent->isEmpty());
    };
    connect(&recentFiles_, &RecentFiles::changed, this, listRecent);
    listRecent();
    file->addAction(getCity_);
    QMenu* sampleMenu = file->addMenu(Tr::tr("Open sa&mple"));
    QMenu* lessonMenu = file->addMenu(Tr::tr("Open &lesson"));
    for (const Sample& sample : samples()) {
        if (sample.source != blankSample)
            (sample.lesson ? lessonMenu : sampleMenu)->addAction(sample.title(), this, [this, &sample] {
                document_.open(sample.source);
            });
    }
    file->addActions({readAgain_, addOverlay_});
    file->addSeparator();
    file->addActions({save_, saveAs_});
    file->addSeparator();
    file->addActions({exportImage_, exportTable_, exportNetwork_});
    file->addSeparator();
    file->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QAction* undo = document_.history().createUndoAction(this, Tr::tr("&Undo"));
    QAction* redo = document_.history().createRedoAction(this, Tr::tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menuBar()->addMenu(Tr::tr("&Edit"))->addActions({undo, redo, copyImage_});

    QMenu* viewMenu = menuBar()->addMenu(Tr::tr("&View"));
    viewMenu->addActions(stage_->zoomActions());
    viewMenu->addAction(Tr::tr("&Search"), QKeySequence::Find, this,
                        [this] { search_->setFocus(Qt::ShortcutFocusReason); });
    viewMenu->addSeparator();
    viewMenu->addActions({figures_, dark_});

    menuBar()->addMenu(Tr::tr("&Tools"))->addActions(toolActions_);
    createLessonMenu();

    menuBar()->addMenu(Tr::tr("&Help"))->addAction(Tr::tr("&About Wayfront"), this, [this] {
        QMessageBox::about(
            this, Tr::tr("About Wayfront"),
            Tr::tr("Wayfront %1\n\nGraph algorithms on real maps. Free software, under the GNU GPL, version "
                   "3 or later.\n\n"
                   "The Gothenburg sample is © OpenStreetMap contributors, under the Open Database License.")
                .arg(QApplication::applicationVersion()));
    });

    // The shortcuts must go on working while the menus are hidden.
    for (const QMenu* menu : menuBar()->findChildren<QMenu*>())
        addActions(menu->actions());
}

void MainWindow::createLessonMenu()
{
    QMenu* lesson = menuBar()->addMenu(Tr::tr("&Lesson"));
    lesson->addActions({present_, controls_});
    lesson->addSeparator();
    lesson->addActions(lecture_.actions());
    QMenu* graphs = lesson->addMenu(Tr::tr("&Bring in another graph or map"));
    graphs
        ->addAction(Tr::tr("From a &file…"), this,
                    [this] {
                        askToOpen(this, Tr::tr("Open a map or a graph"), networkFileFilter(),
                                  [this](const QString& path) { document_.bringIn(path); });
                    })
        ->setObjectName("bringInFile");
    for (const Sample& sample : samples()) {
        if (!sample.lesson && (sample.source == blankSample || !isProjectFile(sample.source)))
            graphs->addAction(sample.title(), this, [this, &sample] { document_.bringIn(sample.source); })
                ->setObjectName("bringIn:" + sample.source);
    }

    lesson->addSeparator();
    exportSteps_ = lesson->addAction(Tr::tr("Make a handout of these s&teps…"), this, [this] {
        exporter_.exportHandout(
            view(), suggestedFileName(),
            [animation = tool_->animation(), title = document_.name()](Warnings&, const Task& task) {
                return handoutOf(animation, title, task);
            });
    });
    exportSteps_->setObjectName("exportSteps");
    QAction* exportLesson = lesson->addAction(Tr::tr("Make a &handout of the lesson…"), this, [this] {
        exporter_.exportHandout(view(), document_.name(),
                                [prepared = document_.prepared(),
                                 title = document_.name()](Warnings& warnings, const Task& task) {
                                    return lessonHandout(prepared, title, warnings, task);
                                });
    });
    exportLesson->setObjectName("exportLesson");
    exportLesson->setEnabled(false);
    connect(&document_, &Document::workChanged, this,
            [this, exportLesson] { exportLesson->setEnabled(!document_.slides().empty()); });
    lesson
        ->addAction(Tr::tr("Make &worksheets…"), this,
                    [this] {
                        const bool stepping = !document_.empty() && tool_->objectName() == "steps";
                        exporter_.exportWorksheets(
                            stepping ? stepAlgorithm(tool_->settings()["algorithm"].toString())
                                     : *WorksheetSettings().algorithm);
                    })
        ->setObjectName("worksheets");
}

void MainWindow::createToolBar()
{
    auto* bar = new FittingToolBar(Tr::tr("Tools"));
    addToolBar(bar);
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions(toolActions_);
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    bar->addWidget(search_);
    bar->addSeparator();
    for (QAction* action : {openFile_, exportImage_}) {
        bar->addAction(action);
        action->setToolTip(action->iconText() + " (" + action->shortcut().toString(QKeySequence::NativeText) +
                           ')');
        static_cast<QToolButton*>(bar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonIconOnly);
    }
}

} // namespace wayfront
