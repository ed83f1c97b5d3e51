#include "export_dialog.h"

#include "maps/pictures/film_files.h"
#include "ui/widgets/dialogs.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QShortcut>

namespace wayfront {
namespace {

struct DrawnPreview {
    QImage image;
    PageParts parts;
    QString note;
};

QString sizeOfPageText(const Page& page, const Figure& figure)
{
    const QSizeF centimetres = QSizeF(page.pixels) * 2.54 / page.dpi;
    QString scale;
    if (figure.front().drawing->network->geographic && page.options.paper.isValid() && !page.options.scale) {
        const double power = std::pow(10.0, std::floor(std::log10(page.mapScale())) - 1);
        scale = Tr::tr("about %1").arg(mapScaleText(std::round(page.mapScale() / power) * power));
    }
    return joined({Tr::tr("%1 × %2 pixels · %3 × %4 cm at %5 DPI")
                       .arg(formatCount(page.pixels.width()), formatCount(page.pixels.height()))
                       .arg(centimetres.width(), 0, 'f', 1)
                       .arg(centimetres.height(), 0, 'f', 1)
                       .arg(qRound(page.dpi)),
                   scale});
}

} // namespace

ExportDialog::ExportDialog(ExportSubject subject, const QJsonObject& layout, QWidget* parent)
    : QDialog(parent), subject_(std::move(subject)), windowTheme_(subject_.figure.front().theme),
      preview_(new LayoutPreview(settings_.layout)), note_(plainLabel({}, "hint"))
{
    setObjectName("exportDialog");
    setWindowTitle(Tr::tr("Export"));
    setAttribute(Qt::WA_DeleteOnClose);
    settings_.readHabits(QJsonObject::fromVariantMap(QSettings().value("export").toMap()));
    settings_.layout.list().read(layout, {});
    states_ = {settings_.layout.toJson()};
    if (isFilmPath(settings_.format) && !subject_.animation.prepare)
        settings_.format = ExportSettings().format;
    note_->setObjectName("exportNote");
    note_->setMinimumHeight(2 * fontMetrics().height() + 4);

    fields_ = new ExportFields(settings_, subject_.figure, subject_.animation);
    fixWidth(*fields_, 290);
    auto* column = new QScrollArea;
    column->setWidget(fields_);
    column->setWidgetResizable(true);
    column->setFocusPolicy(Qt::NoFocus);
    column->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    column->setFixedWidth(fields_->width() + column->verticalScrollBar()->sizeHint().width());
    auto* grid = new QGridLayout(this);
    grid->addWidget(column, 0, 0, 3, 1);
    grid->addLayout(createTools(), 0, 1, 1, 2);
    grid->addWidget(preview_, 1, 1, 1, 2);
    grid->addWidget(note_, 2, 1);
    grid->addWidget(createButtons(), 2, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(1, 1);
    resize(QSize(1320, 820).boundedTo(screen()->availableSize() - QSize(40, 70)));

    connect(this, &QDialog::accepted, this,
            [this] { QSettings().setValue("export", settings_.habits().toVariantMap()); });
    connect(fields_, &ExportFields::edited, this, &ExportDialog::refresh);
    connect(preview_, &LayoutPreview::edited, this, [this] {
        fields_->showPlacing();
        refresh();
    });
    connect(preview_, &LayoutPreview::chosenChanged, this, &ExportDialog::showChosenPart);
    connect(&jobs_, &JobRunner::failed, this, [this](const QString& message) {
        note_->setText(asSentence(message));
        save_->setEnabled(false);
        copy_->setEnabled(false);
    });
    swallowEnter(*fields_);
    new QShortcut(QKeySequence::Undo, this, this, [this] { returnTo(state_ - 1); });
    for (const QKeySequence& keys :
         {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z), QKeySequence(Qt::CTRL | Qt::Key_Y)})
        new QShortcut(keys, this, this, [this] { returnTo(state_ + 1); });
    showChosenPart();
    refresh();
}

QLayout* ExportDialog::createTools()
{
    auto* row = new QHBoxLayout;
    const auto add = [&](const Field& field, const std::function<void()>& act) {
        QPushButton* button = newButton(field);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    add({"addNote", Tr::tr("Add a note"), Tr::tr("A few words on the map, which stay with their place")},
        [this] {
            preview_->addNote(Tr::tr("Note"));
            noteText_->setFocus();
            noteText_->selectAll();
        });
    add({"addArrow", Tr::tr("Add an arrow"), Tr::tr("Then drag its ends")}, [this] {
        preview_->addArrow();
        preview_->setFocus();
    });
    remove_ = add({"removePart", Tr::tr("Remove"), Tr::tr("The note or the arrow that is chosen")}, [this] {
        preview_->removeChosen();
        preview_->setFocus();
    });
    noteText_ = new QLineEdit;
    noteText_->setMaxLength(300);
    Form::describe(noteText_, {"noteText", Tr::tr("Note"), Tr::tr("The words of the chosen note")});
    connect(noteText_, &QLineEdit::textEdited, this, [this](const QString& text) {
        settings_.layout.composition.notes.at(preview_->chosen().index).text = text;
        refresh();
    });
    QWidget* noteRow = sideBySide({noteText_});
    swallowEnter(*noteRow);
    row->addWidget(noteRow, 1);
    hint_ = plainLabel(Tr::tr("Drag the map or anything on it, and scroll to zoom."), "hint");
    row->addWidget(hint_, 1);
    add({"resetLayout", Tr::tr("Start again"),
         Tr::tr("Put every part and word back, and remove the notes and arrows. Ctrl+Z undoes it")},
        [this] { resetLayout(); });
    return row;
}

QWidget* ExportDialog::createButtons()
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    copy_ = buttons->addButton(Tr::tr("&Copy"), QDialogButtonBox::ActionRole);
    save_ = buttons->addButton(Tr::tr("&Save…"), QDialogButtonBox::AcceptRole);
    Form::describe(buttons->button(QDialogButtonBox::Close),
                   {"closeExport", Tr::tr("Close"), Tr::tr("Keep the layout, and save no image")});
    Form::describe(copy_, {"copyImage", Tr::tr("Copy"), Tr::tr("Put the image on the clipboard")});
    Form::describe(save_, {"saveImage", Tr::tr("Save"), Tr::tr("Choose a name, and save")});
    save_->setProperty("role", "primary");
    save_->setDefault(true);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(save_, &QPushButton::clicked, this, &ExportDialog::save);
    connect(copy_, &QPushButton::clicked, this, [this] {
        Q_EMIT copyChosen(options());
        accept();
    });
    return buttons;
}

void ExportDialog::showChosenPart()
{
    const std::vector<UserNote>& notes = settings_.layout.composition.notes;
    const auto [kind, index] = preview_->chosen();
    const bool note = kind == PageParts::Kind::note && index < notes.size();
    if (note)
        noteText_->setText(notes[index].text);
    // The keyboard would otherwise pass to the next button, which wipes the layout.
    if (!note && noteText_->hasFocus())
        preview_->setFocus();
    noteText_->parentWidget()->setVisible(note);
    hint_->setVisible(!note);
    remove_->setEnabled(preview_->canRemove());
}

void ExportDialog::resetLayout()
{
    PageLayout& layout = settings_.layout;
    preview_->choose({});
    layout.composition = {};
    layout.words = {};
    layout.area = layout.area == ImageArea::own ? ImageArea::view : layout.area;
    layout.extent.reset();
    layout.scale.reset();
    fields_->showSettings();
    // Or Ctrl+Z would go to whichever text field had the keyboard.
    preview_->setFocus();
    refresh();
}

void ExportDialog::returnTo(std::size_t state)
{
    if (state >= states_.size())
        return;
    state_ = state;
    preview_->choose({});
    settings_.layout.list().read(states_[state], {});
    fields_->showSettings();
    refresh();
}

const Theme& ExportDialog::wantedTheme() const
{
    const Theme* chosen = settings_.layout.chosenTheme();
    return chosen ? *chosen : *windowTheme_;
}

void ExportDialog::offer(const Figure& figure, const Animation& animation)
{
    if (figure.size() != subject_.figure.size() || figure.front().theme != &wantedTheme())
        return;
    subject_.figure = figure;
    subject_.animation = animation;
    refresh();
}

ImageOptions ExportDialog::options() const
{
    ImageOptions options = settings_.layout.appliedTo(subject_.view);
    options.transparent = options.transparent && fields_->allowsTransparency();
    return options;
}

void ExportDialog::refresh()
{
    if (const QJsonObject state = settings_.layout.toJson(); state != states_[state_]) {
        states_.resize(++state_);
        states_.push_back(state);
    }
    const QString ending = settings_.format;
    const bool themed = subject_.figure.front().theme == &wantedTheme();
    save_->setEnabled(themed);
    copy_->setEnabled(themed && !isFilmPath(ending));
    if (!isVisible() && !preview_->testAttribute(Qt::WA_Resized))
        return;
    Q_EMIT themeWanted();
    if (!themed) {
        jobs_.abandon();
        note_->setText(Tr::tr("Drawing it in that theme…"));
        return;
    }
    const auto draw = [figure = subject_.figure, chosen = options(), ending,
                       room = preview_->contentsRect().size().shrunkBy({8, 8, 8, 8}) *
                              devicePixelRatioF()](const Task& task) {
        if (ending == ".mp4")
            findFfmpeg(Tr::tr("Video"));
        const Page page = isFilmPath(ending) ? filmPage(figure, chosen) : Page(figure, chosen);
        // Drawn larger and then shrunk, as thin lines would otherwise be too faint.
        Page small = page.within(room * 2);
        Warnings warnings;
        small.fetchBasemap(figure, warnings, task);
        return DrawnPreview{
            small.imageOf(figure, task).scaled(room, Qt::KeepAspectRatio, Qt::SmoothTransformation),
            PageParts(small, figure),
            (QStringList{sizeOfPageText(page, figure)} + warnings.messages(Audience::window)).join('\n')};
    };
    jobs_.start({}, draw, [this](DrawnPreview drawn) {
        preview_->showPage(drawn.image, std::move(drawn.parts));
        note_->setText(drawn.note);
    });
}

void ExportDialog::resizeEvent(QResizeEvent* /*event*/)
{
    refresh();
}

void ExportDialog::save()
{
    const QString ending = settings_.format;
    askToSave(this, Tr::tr("Export"),
              QStringLiteral("%1 (*.%2)").arg(fields_->formatTitle(), ending.section('.', -1)),
              subject_.name + ending, [this, ending](QString path) {
                  if (ending == ExportSettings::numberedFrames && !isFilmPath(path))
                      path = path.chopped(QFileInfo(path).suffix().size() + 1) + ending;
                  Q_EMIT saveChosen(path, options(), fields_->film());
                  accept();
              });
}

} // namespace wayfront
