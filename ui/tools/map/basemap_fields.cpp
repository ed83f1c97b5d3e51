#include "basemap_fields.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/slider.h"

#include <QSettings>

namespace wayfront {

BasemapFields::BasemapFields(MapView& view) : view_(view), form_(new Form(this))
{
    const QSettings settings;
    form_->setContentsMargins(0, 0, 0, 0);
    form_->addSection(Tr::tr("Basemap"));
    kind_ = form_->addChoice<Kind>(
        {"basemap", Tr::tr("Show"), Tr::tr("Tiles come from the network; a file may be MBTiles or GeoTIFF")},
        {{Tr::tr("The file's own"), Kind::none},
         {Tr::tr("OpenStreetMap"), Kind::openStreetMap},
         {Tr::tr("Other tiles"), Kind::url},
         {Tr::tr("A file…"), Kind::file}});
    url_ = form_->addField(
        {"tileUrl", Tr::tr("Address"), Tr::tr("With {z}, {x} and {y}. Press Enter to use it.")},
        new QLineEdit(settings.value("basemap/url").toString()));
    url_->setPlaceholderText("https://…/{z}/{x}/{y}.png");
    credit_ = form_->addField(
        {"basemapCredit", Tr::tr("Credit"), Tr::tr("What its owner asks to have written on the map")},
        new QLineEdit);
    opacity_ = form_->addField(
        {"basemapOpacity", Tr::tr("Opacity"), Tr::tr("How strongly the basemap shows")}, new Slider);
    opacity_->setRange(5, 100);
    opacity_->setValue(settings.value("basemap/opacity", 100).toInt());
    muted_ =
        form_->addCheckBox({"basemapMuted", Tr::tr("Muted"), Tr::tr("In greys, so that results stand out")});
    muted_->setChecked(settings.value("basemap/muted", false).toBool());
    problem_ = form_->addNote("basemapProblem", "problem");

    connect(kind_, &QComboBox::activated, this, &BasemapFields::chooseKind);
    connect(url_, &QLineEdit::returnPressed, this, [this] {
        QSettings().setValue("basemap/url", url_->text());
        open(url_->text().contains("://") ? url_->text() : "https://" + url_->text());
    });
    connect(credit_, &QLineEdit::editingFinished, this, [this] {
        if (credit_->isModified() && !opened_.isEmpty())
            open(opened_);
    });
    connect(opacity_, &QSlider::valueChanged, this, &BasemapFields::applyStyle);
    connect(muted_, &QCheckBox::clicked, this, &BasemapFields::applyStyle);
    connect(&opening_, &JobRunner::failed, this,
            [this](const QString& message) { setNote(problem_, asSentence(message)); });
    showRows();
}

void BasemapFields::chooseKind()
{
    const auto kind = chosen<Kind>(kind_);
    opening_.abandon();
    opened_.clear();
    credit_->clear();
    setNote(problem_, {});
    view_.setBasemap({});
    showRows();
    if (kind == Kind::openStreetMap)
        open("osm");
    else if (kind == Kind::url && url_->text().contains("://"))
        open(url_->text());
    else if (kind == Kind::file)
        askToOpen(this, Tr::tr("Open a basemap"),
                  Tr::tr("Basemaps (*.mbtiles *.tif *.tiff *.gpkg);;All files (*)"),
                  [this](const QString& path) { open(path); });
}

void BasemapFields::open(const QString& name)
{
    setNote(problem_, {});
    opening_.start(
        {}, [name, credit = credit_->text()](const Task&) { return openTiles(name, credit); },
        [this, name](const std::shared_ptr<const TileSource>& source) {
            opened_ = name;
            credit_->setPlaceholderText(source->attribution);
            view_.setBasemap({source, opacity_->value() / 100.0, muted_->isChecked()});
        });
}

void BasemapFields::applyStyle()
{
    QSettings settings;
    settings.setValue("basemap/opacity", opacity_->value());
    settings.setValue("basemap/muted", muted_->isChecked());
    view_.setBasemap({view_.tiles().basemap().source, opacity_->value() / 100.0, muted_->isChecked()});
}

void BasemapFields::showRows()
{
    const auto kind = chosen<Kind>(kind_);
    form_->setRowVisible(url_, kind == Kind::url);
    form_->setRowVisible(credit_, kind == Kind::url || kind == Kind::file);
    form_->setRowVisible(opacity_, kind != Kind::none);
    form_->setRowVisible(muted_, kind != Kind::none);
}

} // namespace wayfront
