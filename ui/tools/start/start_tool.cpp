#include "start_tool.h"

#include "maps/readers/samples.h"
#include "ui/widgets/form.h"

#include <QAction>
#include <QDir>
#include <QMenu>

namespace wayfront {
namespace {

/// The File menu has the rest.
constexpr int recentFilesShown = 4;

} // namespace

StartTool::StartTool(const ToolContext& context)
    : Tool(context, "start", Tr::tr("Start"), Tr::tr("Ways in, samples and recent files")),
      form_(new Form(this)), recent_(new QVBoxLayout)
{
    const auto trigger = [](QAction& action) { return [&action] { action.trigger(); }; };
    QPushButton* open =
        button({"openFile", Tr::tr("Open a file…"),
                Tr::tr("OpenStreetMap, GIS layers, traffic models, graph files, spreadsheets and "
                       "projects. You can also drop a file on the window")},
               trigger(context.openFile));
    open->setProperty("role", "primary");
    form_->addRow(sideBySide(
        {open, button({"getCity", Tr::tr("Get a city…"), Tr::tr("Download any place from OpenStreetMap")},
                      trigger(context.getCity))}));

    addWayIn(
        Tr::tr("Teach"), Tr::tr("Play graph algorithms step by step, on a small graph or a whole city."),
        {sampleMenu({"lessons", Tr::tr("Lessons"), Tr::tr("Ready to present, with captions and quizzes")},
                    true),
         button({blankSample, Tr::tr("New graph"), findSample(blankSample)->description()},
                [this] { document().open(blankSample); })});
    addWayIn(Tr::tr("Plan"), Tr::tr("Close roads, and see the diversions, the delays and who is cut off."),
             {button({"startPlanning", Tr::tr("Close a road"), Tr::tr("On the map that is open")},
                     [show = context.showTool] { show("closures"); }),
              button({"sample:bridge", Tr::tr("An example"), findSample("sample:bridge")->description()},
                     [this] { document().open("sample:bridge"); })});
    addLayer_ = button({"startLayer", Tr::tr("Add a layer…"), Tr::tr("Your own points, lines or areas")},
                       trigger(context.addOverlay));
    addWayIn(Tr::tr("Make a map"),
             Tr::tr("Lay out this view on a sheet or a slide, with your own words and layers."),
             {button({"startLayout", Tr::tr("Lay it out…"),
                      Tr::tr("Choose the sheet, drag its parts, and save it")},
                     trigger(context.exportImage)),
              addLayer_});

    recentHeading_ = form_->addSection(Tr::tr("Recent files"));
    recent_->setSpacing(0);
    form_->addRow(recent_);
    form_->addRow(
        sampleMenu({"samples", Tr::tr("Open a sample"), Tr::tr("Maps and graphs that are built in")}, false));
    connect(&context.recentFiles, &RecentFiles::changed, this, &StartTool::listRecentFiles);
    listRecentFiles();
}

void StartTool::addWayIn(const QString& heading, const QString& hint, std::initializer_list<QWidget*> buttons)
{
    auto* card = new QFrame;
    card->setProperty("role", "wayIn");
    auto* lines = new QVBoxLayout(card);
    lines->setContentsMargins(10, 7, 10, 10);
    lines->setSpacing(4);
    lines->addWidget(plainLabel(heading, "heading"));
    lines->addWidget(plainLabel(hint, "hint"));
    lines->addWidget(sideBySide(buttons));
    form_->addRow(card);
}

QPushButton* StartTool::button(const Field& field, const std::function<void()>& act)
{
    QPushButton* made = newButton(field, "narrow");
    connect(made, &QPushButton::clicked, this, act);
    return made;
}

QPushButton* StartTool::sampleMenu(const Field& field, bool lessons)
{
    QPushButton* made = newButton(field, "narrow");
    auto* menu = new QMenu(made);
    menu->setToolTipsVisible(true);
    for (const Sample& sample : samples()) {
        if (sample.lesson != lessons || sample.source == blankSample)
            continue;
        QAction* action =
            menu->addAction(sample.title(), this, [this, &sample] { document().open(sample.source); });
        action->setObjectName(sample.source);
        action->setToolTip(sample.description());
    }
    made->setMenu(menu);
    return made;
}

void StartTool::reset()
{
    addLayer_->setEnabled(document().network().geographic);
}

void StartTool::listRecentFiles()
{
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const QStringList paths = RecentFiles::paths().mid(0, recentFilesShown);
    for (const QString& path : paths) {
        const QString name = fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, 220);
        QPushButton* link = button({"", QString(name).replace('&', "&&"), QDir::toNativeSeparators(path)},
                                   [this, path] { document().open(path); });
        link->setObjectName(path);
        link->setProperty("role", "link");
        recent_->addWidget(link, 0, Qt::AlignLeft);
        // Now, and not when Qt comes to it, by which time the panel would have been measured without it.
        link->show();
    }
    recentHeading_->setVisible(!paths.isEmpty());
}

} // namespace wayfront
