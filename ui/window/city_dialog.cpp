#include "city_dialog.h"

#include "ui/widgets/dialogs.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QProgressBar>

namespace wayfront {

CityDialog::CityDialog(std::optional<Box> view, QWidget* parent, std::function<void(const QString&)> saved)
    : QDialog(parent), view_(view), saved_(std::move(saved)), form_(new Form(this))
{
    setObjectName("cityDialog");
    setWindowTitle(Tr::tr("Get a city"));
    setAttribute(Qt::WA_DeleteOnClose);
    form_->addHeading(
        Tr::tr("Get a city"),
        Tr::tr("Its roads are downloaded from OpenStreetMap, and saved as a file of your own."));
    name_ = form_->addField(
        {"placeName", Tr::tr("Place"), Tr::tr("A town or a district. Press Enter to search.")},
        new QLineEdit);
    name_->setPlaceholderText(Tr::tr("Type a name, and press Enter"));
    found_ = new QListWidget;
    Form::describe(found_, {"places", Tr::tr("Places"), Tr::tr("Choose the area to download")});
    found_->setWordWrap(true);
    form_->addRow(found_);
    form_->setRowStretch(form_->rowCount() - 1, 1);
    status_ = form_->addNote("cityStatus", "hint");
    problem_ = form_->addNote("cityProblem", "problem");
    progress_ = new QProgressBar;
    progress_->setTextVisible(false);
    progress_->setAccessibleName(Tr::tr("Progress"));
    progress_->hide();
    form_->addRow(progress_);
    addServers();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    download_ = buttons->addButton(Tr::tr("Download…"), QDialogButtonBox::AcceptRole);
    Form::describe(download_, {"download", Tr::tr("Download"),
                               Tr::tr("Choose where to save the roads, then open them")});
    download_->setProperty("role", "primary");
    buttons->button(QDialogButtonBox::Cancel)->setObjectName("cancelCity");
    form_->addRow(buttons);
    resize(560, 460);

    connect(name_, &QLineEdit::returnPressed, this, &CityDialog::search);
    connect(found_, &QListWidget::currentRowChanged, this, &CityDialog::showChoice);
    connect(buttons, &QDialogButtonBox::rejected, this, &CityDialog::reject);
    connect(download_, &QPushButton::clicked, this, [this] {
        const FoundPlace place = places_[static_cast<std::size_t>(found_->currentRow())];
        askToSave(this, Tr::tr("Save the roads"), Tr::tr("OpenStreetMap (*.osm)"),
                  place.name.section(',', 0, 0).replace('/', '-') + ".osm",
                  [this, place](const QString& path) { download(place.area, path); });
    });
    connect(&jobs_, &JobRunner::progressed, this, [this](double share) {
        progress_->setRange(0, 100);
        progress_->setValue(qRound(100 * share));
    });
    connect(&jobs_, &JobRunner::busyChanged, this, [this] {
        progress_->setRange(0, 0);
        progress_->setVisible(jobs_.busy());
        showChoice();
    });
    connect(&jobs_, &JobRunner::failed, this,
            [this](const QString& message) { setNote(problem_, asSentence(message)); });
    swallowEnter(*this);
    list({});
}

void CityDialog::addServers()
{
    const Endpoints known = Endpoints::saved();
    QCheckBox* shown = form_->addCheckBox(
        {"otherServers", Tr::tr("Use other servers"), Tr::tr("Such as a mirror, or your own")});
    nominatim_ = form_->addField(
        {"nominatim", Tr::tr("Search"), Tr::tr("A Nominatim server; empty for the usual one")},
        new QLineEdit(known.nominatim));
    overpass_ =
        form_->addField({"overpass", Tr::tr("Roads"), Tr::tr("An Overpass server; empty for the usual one")},
                        new QLineEdit(known.overpass));
    const auto showServers = [this](bool visible) {
        form_->setRowVisible(nominatim_, visible);
        form_->setRowVisible(overpass_, visible);
    };
    connect(shown, &QCheckBox::toggled, this, showServers);
    shown->setChecked(known.nominatim != Endpoints().nominatim || known.overpass != Endpoints().overpass);
    showServers(shown->isChecked());
}

Endpoints CityDialog::endpoints() const
{
    const bool other = !nominatim_->isHidden();
    Endpoints{Endpoints::saved().tiles, other ? nominatim_->text().trimmed() : QString(),
              other ? overpass_->text().trimmed() : QString()}
        .save();
    return Endpoints::saved();
}

void CityDialog::search()
{
    if (name_->text().trimmed().isEmpty() || jobs_.busy())
        return;
    setNote(problem_, {});
    jobs_.start(
        Tr::tr("Searching…"),
        [name = name_->text(), server = endpoints().nominatim](const Task& task) {
            return findPlaces(name, server, task);
        },
        [this](std::vector<FoundPlace> places) {
            if (places.empty())
                setNote(problem_, Tr::tr("No place of that name was found."));
            list(std::move(places));
        });
}

void CityDialog::list(std::vector<FoundPlace> places)
{
    found_->clear();
    places_ = std::move(places);
    if (view_)
        places_.push_back({Tr::tr("The current view"), *view_});
    for (const FoundPlace& place : places_)
        found_->addItem(
            joined({place.name, Tr::tr("%1 km²").arg(formatNumber(std::ceil(squareKmOf(place.area))))}));
    found_->setCurrentRow(0);
    showChoice();
}

void CityDialog::showChoice()
{
    const int row = found_->currentRow();
    const bool tooLarge =
        row >= 0 && squareKmOf(places_[static_cast<std::size_t>(row)].area) > maxDownloadSquareKm;
    download_->setEnabled(row >= 0 && !tooLarge && !jobs_.busy());
    setNote(status_, jobs_.busy() ? jobs_.title()
                     : tooLarge   ? Tr::tr("That is more than %1 km². Search for a town or a district in it.")
                                      .arg(formatNumber(maxDownloadSquareKm))
                                : Tr::tr("Search and data © OpenStreetMap contributors"));
}

void CityDialog::download(const Box& area, const QString& path)
{
    setNote(problem_, {});
    const auto work = [this, area, path, server = endpoints().overpass](const Task& task) {
        downloadRoads(area, server, path, task, [&](const QString& news) {
            jobs_.post(task.stop, [this, news] { setNote(status_, news); });
        });
        return path;
    };
    jobs_.start(Tr::tr("Downloading. A large city can take a minute or two."), work,
                [this](const QString& written) {
                    accept();
                    saved_(written);
                });
}

void CityDialog::reject()
{
    if (jobs_.busy())
        jobs_.abandon();
    else
        QDialog::reject();
}

} // namespace wayfront
