#include "start_tool.h"

#include "maps/readers/samples.h"
#include "ui/widgets/form.h"

#include <QAction>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace wayfront {
namespace {

constexpr auto recentFilesKey = "recentFiles";

/// A button that is as tall as the labels inside it.
class CardButton : public QPushButton {
public:
    QSize sizeHint() const override { return layout()->sizeHint(); }
    QSize minimumSizeHint() const override { return layout()->minimumSize(); }
};

} // namespace

StartTool::StartTool(const ToolContext& context)
    : Tool(context, "start", Tr::tr("Start"), Tr::tr("Samples, lessons and recent files")),
      recent_(new QVBoxLayout)
{
    auto* form = new Form(this);
    form->addHeading(Tr::tr("Wayfront"),
                     Tr::tr("Watch graph algorithms run on a real city or on a small graph. Choose a tool "
                            "above, and it shows a result at once."));
    QPushButton* open = form->addButton(
        {"openFile", Tr::tr("Open a file…"), Tr::tr("You can also drop a file on the window")}, "primary");
    connect(open, &QPushButton::clicked, &context.openFile, &QAction::trigger);
    form->addRow(plainLabel(
        Tr::tr("OpenStreetMap, GIS layers, traffic models, graph files, spreadsheets, and projects."),
        "hint"));

    connect(form->addButton({"getCity", Tr::tr("Get a city…"),
                             Tr::tr("Download the roads of any place from OpenStreetMap")}),
            &QPushButton::clicked, &context.getCity, &QAction::trigger);
    for (const bool lessons : {false, true}) {
        form->addSection(lessons ? Tr::tr("Lessons") : Tr::tr("Samples"));
        for (const Sample& sample : samples()) {
            if (sample.lesson == lessons)
                form->addRow(sourceCard(sample.source, sample.title(), sample.description()));
        }
    }
    recentHeading_ = form->addSection(Tr::tr("Recent files"));
    form->addRow(recent_);
    connect(&document(), &Document::savedTo, this, &StartTool::remember);
    listRecentFiles();
}

QWidget* StartTool::sourceCard(const QString& source, const QString& title, const QString& detail)
{
    auto* card = new CardButton;
    Form::describe(card, {"", title, source});
    card->setObjectName(source);
    card->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    auto* lines = new QVBoxLayout(card);
    lines->setContentsMargins(10, 7, 10, 7);
    lines->setSpacing(1);
    lines->addWidget(plainLabel(title));
    lines->addWidget(plainLabel(detail, "hint"));
    connect(card, &QPushButton::clicked, this, [this, source] { document().open(source); });
    return card;
}

void StartTool::reset()
{
    const QString& source = document().current()->source;
    if (source.isEmpty() || findSample(source) ||
        source.startsWith(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + '/'))
        return;
    remember(source);
}

void StartTool::remember(const QString& source)
{
    QSettings settings;
    QStringList files = settings.value(recentFilesKey).toStringList();
    const QString path = QFileInfo(source).absoluteFilePath();
    files.removeAll(path);
    files.prepend(path);
    settings.setValue(recentFilesKey, files.mid(0, 5));
    listRecentFiles();
}

void StartTool::listRecentFiles()
{
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const QStringList files = QSettings().value(recentFilesKey).toStringList();
    for (const QString& path : files) {
        const QFileInfo file(path);
        QWidget* card =
            sourceCard(path, file.fileName(),
                       fontMetrics().elidedText(QDir::toNativeSeparators(file.path()), Qt::ElideLeft, 200));
        recent_->addWidget(card);
        // Now, and not when Qt comes to it, by which time the panel would have been measured without it.
        card->show();
    }
    recentHeading_->setVisible(!files.isEmpty());
}

} // namespace wayfront
