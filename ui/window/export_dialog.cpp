#include "export_dialog.h"

#include "maps/pictures/film_files.h"
#include "ui/widgets/dialogs.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPainter>
#include <QSettings>

namespace wayfront {
namespace {

constexpr auto numberedFrames = ExportSettings::numberedFrames;

QPixmap overChequers(const QImage& image, double pixelRatio)
{
    QPixmap picture(image.size());
    picture.fill(Qt::white);
    QPainter painter(&picture);
    constexpr int square = 10;
    for (int y = 0; y < image.height(); y += square) {
        for (int x = y / square % 2 * square; x < image.width(); x += 2 * square)
            painter.fillRect(x, y, square, square, QColor(0xe2, 0xe2, 0xe2));
    }
    painter.drawImage(0, 0, image);
    painter.end();
    picture.setDevicePixelRatio(pixelRatio);
    return picture;
}

} // namespace

ExportDialog::ExportDialog(Figure figure, ImageOptions view, const Animation& animation, QString name,
                           QWidget* parent)
    : QDialog(parent), figure_(std::move(figure)), view_(std::move(view)), name_(std::move(name)),
      preview_(new QLabel), note_(plainLabel({}, "hint"))
{
    setObjectName("exportDialog");
    setWindowTitle(Tr::tr("Export"));
    setAttribute(Qt::WA_DeleteOnClose);
    Form::describe(preview_, {"exportPreview", Tr::tr("Preview"), Tr::tr("What will be saved")});
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    preview_->setMinimumSize(320, 240);
    note_->setObjectName("exportNote");
    note_->setMinimumHeight(2 * fontMetrics().height() + 4);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    copy_ = buttons->addButton(Tr::tr("&Copy"), QDialogButtonBox::ActionRole);
    save_ = buttons->addButton(Tr::tr("&Save…"), QDialogButtonBox::AcceptRole);
    Form::describe(copy_, {"copyImage", Tr::tr("Copy"), Tr::tr("Put the image on the clipboard")});
    Form::describe(save_, {"saveImage", Tr::tr("Save"), Tr::tr("Choose a name, and save")});
    save_->setProperty("role", "primary");
    save_->setDefault(true);

    QWidget* fields = createFields(animation);
    fixWidth(*fields, 290);
    auto* grid = new QGridLayout(this);
    grid->addWidget(fields, 0, 0, 2, 1);
    grid->addWidget(preview_, 0, 1, 1, 2);
    grid->addWidget(note_, 1, 1);
    grid->addWidget(buttons, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    resize(1040, 620);

    settings_.read(QJsonObject::fromVariantMap(QSettings().value("export").toMap()));
    if (isFilm() && !animation.prepare)
        settings_.format = ExportSettings().format;
    fields_.show();
    connect(this, &QDialog::accepted, this,
            [this] { QSettings().setValue("export", fields_.list().toJson({}).toVariantMap()); });
    for (QComboBox* box : fields->findChildren<QComboBox*>())
        connect(box, &QComboBox::activated, this, &ExportDialog::refresh);
    for (QCheckBox* box : fields->findChildren<QCheckBox*>())
        connect(box, &QCheckBox::clicked, this, &ExportDialog::refresh);
    for (QSpinBox* box : {width_, height_, dpi_})
        connect(box, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
    connect(title_, &QLineEdit::textEdited, this, &ExportDialog::refresh);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(save_, &QPushButton::clicked, this, &ExportDialog::save);
    connect(copy_, &QPushButton::clicked, this, [this] {
        Q_EMIT copyChosen(options());
        accept();
    });
    connect(&jobs_, &JobRunner::failed, this, [this](const QString& message) {
        note_->setText(asSentence(message));
        save_->setEnabled(false);
        copy_->setEnabled(false);
    });
    swallowEnter(*fields);
    refresh();
}

QWidget* ExportDialog::createFields(const Animation& animation)
{
    auto* fields = new QWidget;
    form_ = new Form(fields);
    form_->setContentsMargins(2, 2, 10, 0);
    const bool map = figure_.front().drawing->network->geographic;
    fields_.edit(settings_.list());
    SettingFields::Choices<QString> formats;
    for (const auto& [text, ending] : {std::pair(Tr::tr("PNG"), ".png"),
                                       {Tr::tr("JPEG"), ".jpg"},
                                       {map ? Tr::tr("GeoTIFF") : Tr::tr("TIFF"), ".tif"},
                                       {Tr::tr("SVG"), ".svg"},
                                       {Tr::tr("PDF"), ".pdf"},
                                       {Tr::tr("TikZ, for LaTeX"), ".tex"},
                                       {Tr::tr("Animated GIF"), ".gif"},
                                       {Tr::tr("MP4 video"), ".mp4"},
                                       {Tr::tr("Numbered frames"), numberedFrames}}) {
        if (animation.prepare || !isFilmPath(ending))
            formats.emplace_back(text, ending);
    }
    format_ =
        fields_.addChoice(*form_, {"format", Tr::tr("Format"), Tr::tr("SVG and PDF stay sharp at any size")},
                          settings_.format, formats);
    addSizes();
    fields_.addChoice(*form_, {"exportArea", Tr::tr("Area"), Tr::tr("What the image shows")},
                      settings_.wholeResult,
                      {{Tr::tr("The current view"), false}, {Tr::tr("The whole result"), true}});
    frames_ = form_->addSpinBox(
        {"frames", Tr::tr("Frames"), Tr::tr("With fewer than there are steps, they are spread evenly")}, 2,
        static_cast<int>(std::clamp<std::size_t>(animation.steps, 2, 10'000)),
        static_cast<int>(FilmOptions().mostFrames));
    rate_ = form_->addField({"frameRate", Tr::tr("Each second"), Tr::tr("How many frames play in a second")},
                            amountBox());
    rate_->setMaximum(50);
    rate_->setSpecialValueText(Tr::tr("Automatic"));
    form_->addSection(Tr::tr("On the image"));
    title_ = form_->addField({"exportTitle", Tr::tr("Title"), Tr::tr("Leave it empty for none")},
                             new QLineEdit(figure_.front().title));
    title_->setCursorPosition(0);
    fields_.addCheckBox(*form_, {"exportLegend", Tr::tr("Legend"), Tr::tr("What the colours mean")},
                        settings_.legend);
    fields_
        .addCheckBox(
            *form_,
            {"exportWorkings", Tr::tr("Pseudocode and data"), Tr::tr("Beside the picture of each step")},
            settings_.workings)
        ->setVisible(figure_.front().workings != nullptr);
    fields_
        .addCheckBox(*form_, {"exportScale", Tr::tr("Scale bar"), Tr::tr("True at the middle of the map")},
                     settings_.scaleBar)
        ->setVisible(map);
    fields_
        .addCheckBox(*form_, {"exportNorth", Tr::tr("North arrow"), Tr::tr("North is always up")},
                     settings_.northArrow)
        ->setVisible(map);
    transparent_ = fields_.addCheckBox(
        *form_,
        {"exportTransparent", Tr::tr("Transparent background"), Tr::tr("For laying it over something else")},
        settings_.transparent);
    return fields;
}

void ExportDialog::addSizes()
{
    SettingFields::Choices<QString> sizes{{Tr::tr("As on the screen"), "screen"},
                                          {Tr::tr("Slide, 1920 × 1080"), "1920x1080"},
                                          {Tr::tr("4K, 3840 × 2160"), "3840x2160"}};
    for (const Paper& paper : papers)
        sizes.emplace_back(Tr::tr(paper.name), paper.name);
    sizes.emplace_back(Tr::tr("In pixels"), "pixels");
    fields_
        .addChoice(*form_,
                   {"exportSize", Tr::tr("Size"), Tr::tr("A shape for a screen, or a sheet of paper")},
                   settings_.size, sizes)
        ->setMaxVisibleItems(20);
    upright_ = fields_.addCheckBox(
        *form_, {"upright", Tr::tr("Portrait"), Tr::tr("The sheet stands upright")}, settings_.upright);
    dpi_ = fields_.addSpinBox(
        *form_, {"dpi", Tr::tr("DPI"), Tr::tr("Pixels to the inch; 300 is usual for print")}, settings_.dpi);
    width_ =
        fields_.addSpinBox(*form_, {"exportWidth", Tr::tr("Width"), Tr::tr("In pixels")}, settings_.width);
    height_ =
        fields_.addSpinBox(*form_, {"exportHeight", Tr::tr("Height"), Tr::tr("In pixels")}, settings_.height);
}

bool ExportDialog::isFilm() const
{
    return isFilmPath(settings_.format);
}

ImageOptions ExportDialog::options() const
{
    ImageOptions options = view_;
    const QString size = settings_.size;
    if (const auto* paper =
            std::ranges::find(papers, size, [](const Paper& each) { return QString(each.name); });
        paper != papers.end()) {
        options.paper = settings_.upright ? paper->millimetres : paper->millimetres.transposed();
        options.dpi = settings_.dpi;
    } else if (size != "screen") {
        options.pixels = size == "pixels"
                             ? QSize(settings_.width, settings_.height)
                             : QSize(size.section('x', 0, 0).toInt(), size.section('x', 1).toInt());
    }
    if (settings_.wholeResult)
        options.camera.reset();
    // A film's own titles change from frame to frame.
    options.title = title_->text() == figure_.front().title ? QString() : title_->text();
    options.titled = !title_->text().trimmed().isEmpty();
    options.workings = settings_.workings;
    options.legend = settings_.legend;
    options.scaleBar = settings_.scaleBar;
    options.northArrow = settings_.northArrow;
    options.transparent = settings_.transparent && transparent_->isEnabled();
    return options;
}

void ExportDialog::refresh()
{
    const QString ending = settings_.format;
    transparent_->setEnabled(ending != ".jpg" && ending != ".gif" && ending != ".mp4");
    const ImageOptions chosen = options();
    form_->setRowVisible(upright_, chosen.paper.isValid());
    form_->setRowVisible(dpi_, chosen.paper.isValid());
    form_->setRowVisible(width_, settings_.size == "pixels");
    form_->setRowVisible(height_, settings_.size == "pixels");
    form_->setRowVisible(frames_, isFilm());
    form_->setRowVisible(rate_, isFilm() && ending != numberedFrames);
    save_->setEnabled(true);
    copy_->setEnabled(!isFilm());
    if (!isVisible() && !preview_->testAttribute(Qt::WA_Resized))
        return;
    const auto draw = [figure = figure_, chosen, ending, film = isFilm(),
                       room = preview_->contentsRect().size().shrunkBy({8, 8, 8, 8}) *
                              devicePixelRatioF()](const Task& task) {
        if (ending == ".mp4")
            findFfmpeg(Tr::tr("Video"));
        const Page page = film ? filmPage(figure, chosen) : Page(figure, chosen);
        // Drawn larger and then shrunk, as thin lines would otherwise be too faint.
        Page small = page.within(room * 2);
        Warnings warnings;
        small.fetchBasemap(figure, warnings, task);
        const QSizeF centimetres = QSizeF(page.pixels) * 2.54 / page.dpi;
        const QString size = Tr::tr("%1 × %2 pixels · %3 × %4 cm at %5 DPI")
                                 .arg(formatCount(page.pixels.width()), formatCount(page.pixels.height()))
                                 .arg(centimetres.width(), 0, 'f', 1)
                                 .arg(centimetres.height(), 0, 'f', 1)
                                 .arg(qRound(page.dpi));
        return std::pair(
            small.imageOf(figure, task).scaled(room, Qt::KeepAspectRatio, Qt::SmoothTransformation),
            (QStringList{size} + warnings.messages(Audience::window)).join('\n'));
    };
    jobs_.start({}, draw, [this](const std::pair<QImage, QString>& drawn) {
        preview_->setPixmap(overChequers(drawn.first, devicePixelRatioF()));
        note_->setText(drawn.second);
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
              QStringLiteral("%1 (*.%2)").arg(format_->currentText(), ending.section('.', -1)),
              name_ + ending, [this, ending](QString path) {
                  if (ending == numberedFrames && !isFilmPath(path))
                      path = path.chopped(QFileInfo(path).suffix().size() + 1) + numberedFrames;
                  Q_EMIT saveChosen(path, options(),
                                    {static_cast<std::size_t>(frames_->value()), rate_->value()});
                  accept();
              });
}

} // namespace wayfront
