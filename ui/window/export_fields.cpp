#include "export_fields.h"

#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QToolTip>

namespace wayfront {

ExportFields::ExportFields(ExportSettings& settings, const Figure& figure, const Animation& animation)
    : settings_(settings), layout_(settings.layout), form_(new Form(this))
{
    const Scene& scene = figure.front();
    usualWords_ = {scene.title, scene.subtitle, scene.ramp ? scene.ramp->title : scene.legendHeading,
                   figure.size() > 1 ? std::optional(figure[1].title) : std::nullopt};
    const bool map = scene.drawing->network->geographic;
    form_->setContentsMargins(2, 2, 10, 0);
    form_->setVerticalSpacing(5);
    fields_.edit(settings_.list());
    addFile(animation, map);
    addSheet();
    form_->setRowVisible(scale_, map);
    addWords();
    addParts(scene, map);
    const auto changed = [this] {
        showRows();
        Q_EMIT edited();
    };
    for (QComboBox* box : findChildren<QComboBox*>())
        connect(box, &QComboBox::activated, this, changed);
    for (QCheckBox* box : findChildren<QCheckBox*>())
        connect(box, &QCheckBox::clicked, this, changed);
    for (QSpinBox* box : findChildren<QSpinBox*>())
        connect(box, &QSpinBox::valueChanged, this, changed);
    showSettings();
}

void ExportFields::addFile(const Animation& animation, bool map)
{
    SettingFields::Choices<QString> formats;
    for (const auto& [text, ending] : {std::pair(Tr::tr("PNG"), ".png"),
                                       {Tr::tr("JPEG"), ".jpg"},
                                       {map ? Tr::tr("GeoTIFF") : Tr::tr("TIFF"), ".tif"},
                                       {Tr::tr("SVG"), ".svg"},
                                       {Tr::tr("PDF"), ".pdf"},
                                       {Tr::tr("TikZ, for LaTeX"), ".tex"},
                                       {Tr::tr("Animated GIF"), ".gif"},
                                       {Tr::tr("MP4 video"), ".mp4"},
                                       {Tr::tr("Numbered frames"), ExportSettings::numberedFrames}}) {
        if (animation.prepare || !isFilmPath(ending))
            formats.emplace_back(text, ending);
    }
    format_ =
        fields_.addChoice(*form_, {"format", Tr::tr("Format"), Tr::tr("SVG and PDF stay sharp at any size")},
                          settings_.format, formats);
    frames_ = form_->addSpinBox(
        {"frames", Tr::tr("Frames"), Tr::tr("With fewer than there are steps, they are spread evenly")}, 2,
        static_cast<int>(std::clamp<std::size_t>(animation.steps, 2, 10'000)),
        static_cast<int>(FilmOptions().mostFrames));
    rate_ = form_->addField({"frameRate", Tr::tr("Each second"), Tr::tr("How many frames play in a second")},
                            amountBox());
    rate_->setMaximum(50);
    rate_->setSpecialValueText(Tr::tr("Automatic"));
}

void ExportFields::addSheet()
{
    SettingFields::Choices<QString> sizes{{Tr::tr("As on the screen"), "screen"},
                                          {Tr::tr("Slide, 1920 × 1080"), "1920x1080"},
                                          {Tr::tr("4K, 3840 × 2160"), "3840x2160"}};
    for (const Paper& paper : papers)
        sizes.emplace_back(Tr::tr(paper.name), paper.name);
    sizes.emplace_back(Tr::tr("In pixels"), "pixels");
    QComboBox* size = fields_.addChoice(
        *form_, {"exportSize", Tr::tr("Size"), Tr::tr("A shape for a screen, or a sheet of paper")},
        layout_.size, sizes);
    size->setMaxVisibleItems(20);
    // Few printers reach the edge of a sheet, while a screen needs no margins.
    connect(size, &QComboBox::activated, this, [this] {
        constexpr int usualMargin = 10;
        const bool paper = layout_.appliedTo({}).paper.isValid();
        if (paper != onPaper_ && layout_.marginMillimetres == (paper ? 0 : usualMargin))
            layout_.marginMillimetres = paper ? usualMargin : 0;
        fields_.show(layout_.marginMillimetres);
    });
    upright_ = fields_.addCheckBox(
        *form_, {"upright", Tr::tr("Portrait"), Tr::tr("The sheet stands upright")}, layout_.upright);
    dpi_ = fields_.addSpinBox(
        *form_, {"dpi", Tr::tr("DPI"), Tr::tr("Pixels to the inch; 300 is usual for print")}, layout_.dpi);
    width_ = fields_.addSpinBox(*form_, {"exportWidth", Tr::tr("Width"), Tr::tr("In pixels")}, layout_.width);
    height_ =
        fields_.addSpinBox(*form_, {"exportHeight", Tr::tr("Height"), Tr::tr("In pixels")}, layout_.height);
    setAffixes(*fields_.addSpinBox(*form_,
                                   {"exportMargin", Tr::tr("Margins"), Tr::tr("Blank paper on every side")},
                                   layout_.marginMillimetres),
               Tr::tr("%1 mm"));
    fields_.addChoice(*form_, {"exportArea", Tr::tr("Area"), Tr::tr("What the image shows")}, layout_.area,
                      {{Tr::tr("The current view"), ImageArea::view},
                       {Tr::tr("The whole result"), ImageArea::whole},
                       {Tr::tr("As dragged here"), ImageArea::own}});
    addScale();
    QSpinBox* text = fields_.addSpinBox(
        *form_, {"textSize", Tr::tr("Text size"), Tr::tr("Smaller text leaves room for more names")},
        layout_.textPercent);
    text->setSingleStep(10);
    setAffixes(*text, Tr::tr("%1%"));
    fields_.addChoice(*form_, {"exportTheme", Tr::tr("Theme"), Tr::tr("The window keeps its own")},
                      layout_.theme,
                      {{Tr::tr("As the window"), PageTheme::window},
                       {Tr::tr("Light"), PageTheme::light},
                       {Tr::tr("Dark"), PageTheme::dark},
                       {Tr::tr("Greys, for print"), PageTheme::print}});
}

void ExportFields::addScale()
{
    scale_ =
        form_->addComboBox({"mapScale", Tr::tr("Scale"),
                            Tr::tr("Choose one, or type your own. It holds when printed at full size.")});
    scale_->setEditable(true);
    scale_->setFocusPolicy(Qt::StrongFocus);
    scale_->setInsertPolicy(QComboBox::NoInsert);
    scale_->setCompleter(nullptr);
    scale_->addItem(Tr::tr("To fit the area"));
    for (const int scale : {1250, 2500, 5000, 10'000, 25'000, 50'000, 100'000})
        scale_->addItem(mapScaleText(scale));
    connect(scale_, &QComboBox::activated, this, &ExportFields::takeScale);
    connect(scale_->lineEdit(), &QLineEdit::editingFinished, this, &ExportFields::takeScale);
}

void ExportFields::takeScale()
{
    const QString typed = scale_->currentText().section(QRegularExpression("[:/]"), -1);
    const std::optional<int> before = layout_.scale;
    if (const QString digits = QString(typed).remove(QRegularExpression("[\\s,.'’]")); digits.toDouble() > 0)
        layout_.scale =
            static_cast<int>(std::clamp<double>(digits.toDouble(), largestMapScale, smallestMapScale));
    else if (typed.isEmpty() || typed == scale_->itemText(0))
        layout_.scale.reset();
    else
        QToolTip::showText(scale_->mapToGlobal(scale_->rect().bottomLeft()),
                           Tr::tr("Type a scale such as %1").arg(mapScaleText(10'000)));
    showPlacing();
    if (layout_.scale != before)
        Q_EMIT edited();
}

void ExportFields::addWords()
{
    form_->addSection(Tr::tr("On the image"));
    const bool panes = usualWords_.rightTitle.has_value();
    title_ = form_->addField({"exportTitle", panes ? Tr::tr("Left title") : Tr::tr("Title"),
                              Tr::tr("Leave it empty for none, and no subtitle")},
                             new QLineEdit);
    rightTitle_ = form_->addField({"rightTitle", Tr::tr("Right title"), Tr::tr("Leave it empty for none")},
                                  new QLineEdit);
    form_->setRowVisible(rightTitle_, panes);
    connect(rightTitle_, &QLineEdit::textEdited, this, &ExportFields::takeWords);
    subtitle_ = form_->addField({"exportSubtitle", Tr::tr("Subtitle"), Tr::tr("Leave it empty for none")},
                                new QPlainTextEdit);
    subtitle_->setTabChangesFocus(true);
    subtitle_->setFixedHeight(4 * fontMetrics().lineSpacing() + 12);
    subtitle_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    fields_.addCheckBox(*form_, {"exportLegend", Tr::tr("Legend"), Tr::tr("What the colours mean")},
                        layout_.legend);
    legendHeading_ = form_->addField(
        {"legendHeading", Tr::tr("Heading"), Tr::tr("Written at the top of the legend")}, new QLineEdit);
    legendPlace_ = fields_.addChoice(
        *form_, {"legendPlace", Tr::tr("Place"), Tr::tr("You can also drag the legend in the preview")},
        layout_.composition.legend,
        {{Tr::tr("Bottom left"), LegendPlace::bottomLeft},
         {Tr::tr("Bottom right"), LegendPlace::bottomRight},
         {Tr::tr("Top left"), LegendPlace::topLeft},
         {Tr::tr("Top right"), LegendPlace::topRight},
         {Tr::tr("Beneath the map"), LegendPlace::outside}});
    connect(legendPlace_, &QComboBox::activated, this, [this] { layout_.composition.legendAt.reset(); });
    connect(title_, &QLineEdit::textEdited, this, &ExportFields::takeWords);
    connect(legendHeading_, &QLineEdit::textEdited, this, &ExportFields::takeWords);
    connect(subtitle_, &QPlainTextEdit::textChanged, this, &ExportFields::takeWords);
}

// Words that are left as they were go on following the result, and the frames of a film.
void ExportFields::takeWords()
{
    const auto own = [](const QString& typed, const std::optional<QString>& usual) {
        return typed.simplified() == usual.value_or(QString()).simplified() ? std::nullopt
                                                                            : std::optional(typed);
    };
    layout_.words = {own(title_->text(), usualWords_.title),
                     own(subtitle_->toPlainText(), usualWords_.subtitle),
                     own(legendHeading_->text(), usualWords_.legendHeading),
                     own(rightTitle_->text(), usualWords_.rightTitle)};
    Q_EMIT edited();
}

void ExportFields::addParts(const Scene& scene, bool map)
{
    const auto add = [this](const Field& field, bool& member, bool offered) {
        QCheckBox* box = fields_.addCheckBox(*form_, field, member);
        box->setVisible(offered);
        return box;
    };
    add({"exportWorkings", Tr::tr("Pseudocode and data"), Tr::tr("Beside the picture of each step")},
        layout_.workings, scene.workings != nullptr);
    add({"exportFigures", Tr::tr("Figures beside street names"),
         Tr::tr("The greatest value on each named stretch, in one direction")},
        layout_.figures, hasFigures(scene));
    const StreetMarks* marks = scene.drawing->marks.get();
    add({"exportBarriers", Tr::tr("Barriers and private roads"),
         Tr::tr("They show from close by, and can explain a detour")},
        layout_.barriers, marks && marks->barriers->size() + marks->closedDashes->size() > 0);
    add({"exportScale", Tr::tr("Scale bar"), Tr::tr("True at the middle of the map")}, layout_.scaleBar, map);
    add({"exportNorth", Tr::tr("North arrow"), Tr::tr("North is always up")}, layout_.northArrow, map);
    add({"exportInset", Tr::tr("Locator inset"),
         Tr::tr("A small map of the whole network, with this area marked")},
        layout_.composition.inset, map);
    transparent_ = add(
        {"exportTransparent", Tr::tr("Transparent background"), Tr::tr("For laying it over something else")},
        layout_.transparent, true);
}

void ExportFields::showSettings()
{
    fields_.show();

    const auto textOf = [&](std::optional<QString> PageWords::* member) {
        return (layout_.words.*member).value_or((usualWords_.*member).value_or(QString()));
    };
    title_->setText(textOf(&PageWords::title));
    title_->setCursorPosition(0);
    rightTitle_->setText(textOf(&PageWords::rightTitle));
    legendHeading_->setText(textOf(&PageWords::legendHeading));
    legendHeading_->setCursorPosition(0);
    const QSignalBlocker quiet(subtitle_);
    subtitle_->setPlainText(textOf(&PageWords::subtitle));
    showPlacing();
    showRows();
}

void ExportFields::showPlacing()
{
    fields_.show(layout_.area);
    fields_.show(layout_.composition.legend);
    if (layout_.composition.legendAt) {
        legendPlace_->setPlaceholderText(Tr::tr("As dragged here"));
        legendPlace_->setCurrentIndex(-1);
    }
    scale_->setEditText(layout_.scale ? mapScaleText(*layout_.scale) : scale_->itemText(0));
}

void ExportFields::showRows()
{
    const QString& ending = settings_.format;
    const bool paper = onPaper_ = layout_.appliedTo({}).paper.isValid();
    transparent_->setEnabled(ending != ".jpg" && ending != ".gif" && ending != ".mp4");
    form_->setRowVisible(upright_, paper);
    form_->setRowVisible(dpi_, paper);
    form_->setRowVisible(width_, layout_.size == "pixels");
    form_->setRowVisible(height_, layout_.size == "pixels");
    form_->setRowVisible(frames_, isFilmPath(ending));
    form_->setRowVisible(rate_, isFilmPath(ending) && ending != ExportSettings::numberedFrames);
    form_->setRowVisible(legendHeading_, layout_.legend);
    form_->setRowVisible(legendPlace_, layout_.legend);
}

} // namespace wayfront
