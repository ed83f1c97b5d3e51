#include "overlay_fields.h"

#include "ui/widgets/dialogs.h"

#include <QAction>

namespace wayfront {

OverlayFields::OverlayFields(Document& document, QAction& add) : document_(document), form_(new Form(this))
{
    form_->setContentsMargins(0, 0, 0, 0);
    form_->addSection(Tr::tr("Your own layers"));
    connect(form_->addButton(
                {"addOverlay", Tr::tr("Add a layer…"),
                 Tr::tr("Points, lines or areas, such as schools or wards, from a GIS file or a table")}),
            &QPushButton::clicked, &add, &QAction::trigger);
    connect(&add, &QAction::triggered, this, &OverlayFields::askForFile);
    list_ = form_->addNameBox({"overlays", Tr::tr("Change"), Tr::tr("The layer that the rows below are of")});
    title_ =
        form_->addField({"overlayTitle", Tr::tr("Name"), Tr::tr("Its entry in the legend")}, new QLineEdit);
    title_->setMaxLength(60);
    colour_ = form_->addComboBox(
        {"overlayColour", Tr::tr("Colour"), Tr::tr("Results use blue and orange, so those come last")});
    colour_->addItems({Tr::tr("Purple"), Tr::tr("Black"), Tr::tr("Green"), Tr::tr("Red"), Tr::tr("Blue"),
                       Tr::tr("Orange")});
    shown_ =
        form_->addCheckBox({"overlayShown", Tr::tr("Show it"), Tr::tr("In the window, and in every image")});
    labelled_ =
        form_->addCheckBox({"overlayLabelled", Tr::tr("Show its labels"), Tr::tr("As far as there is room")});
    choices_ = new ChoiceRows(*form_);
    choices_->add(Choice::id, {"overlayLabels", Tr::tr("Labels"), Tr::tr("The column that has them")});
    choices_->add(Choice::sheet, {"overlayLayer", Tr::tr("Layer"), Tr::tr("The file has several")});
    problem_ = form_->addNote("overlayProblem", "problem");
    remove_ =
        form_->addButton({"removeOverlay", Tr::tr("Remove this layer"), Tr::tr("Its file stays as it is")});

    connect(&document, &Document::networkChanged, this, &OverlayFields::showOverlays);
    connect(&document, &Document::overlaysChanged, this, &OverlayFields::showOverlays);
    connect(list_, &QComboBox::activated, this, &OverlayFields::showChosen);
    connect(title_, &QLineEdit::textEdited, this, [this](const QString& typed) {
        if (!typed.trimmed().isEmpty())
            change(
                Tr::tr("Rename a layer"), [&typed](OverlaySource& source) { source.title = typed.trimmed(); },
                true);
    });
    connect(shown_, &QCheckBox::clicked, this, [this](bool shown) {
        change(Tr::tr("Show or hide a layer"), [shown](OverlaySource& source) { source.shown = shown; });
    });
    connect(colour_, &QComboBox::activated, this, [this](int row) {
        change(Tr::tr("Colour a layer"),
               [row](OverlaySource& source) { source.colour = static_cast<std::size_t>(row); });
    });
    connect(labelled_, &QCheckBox::clicked, this, [this](bool shown) {
        change(Tr::tr("Label a layer"), [shown](OverlaySource& source) { source.labelled = shown; });
    });
    connect(choices_, &ChoiceRows::chosen, this, [this](const DemandFile& file) { read(file, chosenRow()); });
    connect(remove_, &QPushButton::clicked, this, [this] {
        std::vector<MapOverlay> overlays = document_.overlays();
        overlays.erase(overlays.begin() + list_->currentIndex());
        document_.changeOverlays(Tr::tr("Remove a layer"), std::move(overlays));
    });
    showChosen();
}

void OverlayFields::askForFile()
{
    askToOpen(window(), Tr::tr("Add a layer"), placesFileFilter(),
              [this](const QString& path) { read({path}, std::nullopt); });
}

void OverlayFields::read(const DemandFile& file, std::optional<std::size_t> replaced)
{
    readPlacedFile<MapOverlay>(document_, this, file, readOverlay, [this, replaced](MapOverlay overlay) {
        std::vector<MapOverlay> overlays = document_.overlays();
        const std::size_t row = std::min(replaced.value_or(overlays.size()), overlays.size());
        if (row == overlays.size()) {
            overlay.source.colour = freeOverlayColour(overlays);
            overlays.push_back(std::move(overlay));
        } else {
            const OverlaySource& old = overlays[row].source;
            const bool sameLayer =
                old.file.valueOf(Choice::sheet) == overlay.source.file.valueOf(Choice::sheet);
            overlay.source = {overlay.source.file, sameLayer ? old.title : overlay.source.title, old.colour,
                              old.labelled, old.shown};
            overlays[row] = std::move(overlay);
        }
        document_.changeOverlays(replaced ? Tr::tr("Change a layer") : Tr::tr("Add a layer"),
                                 std::move(overlays));
        list_->setCurrentIndex(static_cast<int>(row));
        showChosen();
    });
}

void OverlayFields::change(const QString& what, const std::function<void(OverlaySource&)>& alter,
                           bool continues)
{
    std::vector<MapOverlay> overlays = document_.overlays();
    if (chosenRow() >= overlays.size())
        return;
    alter(overlays[chosenRow()].source);
    document_.changeOverlays(what, std::move(overlays), continues);
}

void OverlayFields::showOverlays()
{
    const int row = std::max(list_->currentIndex(), 0);
    list_->clear();
    for (const MapOverlay& overlay : document_.overlays())
        list_->addItem(overlay.source.title);
    list_->setCurrentIndex(std::min(row, list_->count() - 1));
    showChosen();
}

void OverlayFields::showChosen()
{
    const MapOverlay* overlay = list_->count() > 0 ? &document_.overlays().at(chosenRow()) : nullptr;
    const bool drawn = overlay && overlay->shapes;
    form_->setRowVisible(list_, list_->count() > 1);
    form_->setRowVisible(title_, overlay != nullptr);
    form_->setRowVisible(remove_, overlay != nullptr);
    form_->setRowVisible(colour_, drawn);
    form_->setRowVisible(shown_, drawn);
    form_->setRowVisible(labelled_, drawn && !overlay->shapes->labels.empty());
    choices_->show(drawn ? &overlay->source.file : nullptr);
    setNote(problem_,
            overlay && !drawn ? Tr::tr("%1 could not be read.").arg(overlay->source.file.name()) : QString());
    if (!overlay)
        return;
    if (title_->text().trimmed() != overlay->source.title)
        title_->setText(overlay->source.title);
    shown_->setChecked(overlay->source.shown);
    colour_->setCurrentIndex(static_cast<int>(overlay->source.colour));
    labelled_->setChecked(overlay->source.labelled);
}

} // namespace wayfront
