#include "demand_fields.h"

#include "core/traffic/demand.h"
#include "maps/readers/trips.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>

namespace wayfront {

DemandFields::DemandFields(const ToolContext& context, Form& form)
    : QObject(&form), document_(context.document), view_(context.view), form_(form)
{
    sourceBox_ =
        form.addChoice<Source>({"demand", Tr::tr("Trips"),
                                Tr::tr("A file has source,target or from_lat,from_lon,to_lat,to_lon, and may "
                                       "have depart, limit and count")},
                               {{Tr::tr("At random"), Source::random},
                                {Tr::tr("Between areas"), Source::areas},
                                {Tr::tr("From a file…"), Source::file}});
    areaButtons_ = {form.addButton({"drawOrigins", Tr::tr("Draw the origins (A)"),
                                    Tr::tr("Then drag around an area of the map")}),
                    form.addButton({"drawDestinations", Tr::tr("Draw the destinations (B)"),
                                    Tr::tr("Then drag around an area of the map")})};
    fileButton_ = form.addButton({"openTrips", Tr::tr("Open another file…"), Tr::tr("Read other trips")});
    note_ = form.addNote("demandNote", "hint");
    count_ = form.addSpinBox({"tripCount", Tr::tr("Number"), Tr::tr("How many trips to route")}, 1,
                             static_cast<int>(maxTrips), static_cast<int>(Demand().count));
    count_->setSingleStep(1000);
    seed_ = form.addSpinBox({"seed", Tr::tr("Seed"), Tr::tr("The same seed gives the same trips")}, 0,
                            999'999, static_cast<int>(defaultSeed));

    connect(sourceBox_, &QComboBox::activated, this, &DemandFields::chooseSource);
    connect(fileButton_, &QPushButton::clicked, this, &DemandFields::openFile);
    for (const std::size_t which : {0U, 1U}) {
        areaButtons_[which]->setCheckable(true);
        connect(areaButtons_[which], &QPushButton::clicked, this, [this, which](bool on) {
            if (on)
                drawArea(which);
            else
                view_.cancelLasso();
        });
    }
    for (QSpinBox* box : {count_, seed_})
        connect(box, &QSpinBox::valueChanged, this, &DemandFields::publish);

    connect(&document_, &Document::demandChanged, this, [this] {
        takeDocuments();
        Q_EMIT changed();
    });
}

void DemandFields::reset()
{
    source_ = Source::random;
    areas_ = {};
    listed_ = {};
    takeDocuments();
}

void DemandFields::takeDocuments()
{
    const Demand& demand = document_.demand();
    const QSignalBlocker quietCount(count_);
    const QSignalBlocker quietSeed(seed_);
    count_->setValue(static_cast<int>(demand.count));
    seed_->setValue(static_cast<int>(demand.seed));
    if (demand.listed) {
        listed_ = demand;
        source_ = Source::file;
    } else if (demand.places) {
        areas_ = {demand.origins, demand.destinations};
        source_ = Source::areas;
    } else if (source_ == Source::file || !areas_[0].empty() || !areas_[1].empty()) {
        source_ = Source::random;
    }
    showRows();
}

void DemandFields::setVisible(bool visible)
{
    visible_ = visible;
    showRows();
}

void DemandFields::showRows()
{
    sourceBox_->setCurrentIndex(sourceBox_->findData(static_cast<int>(source_)));
    form_.setRowVisible(sourceBox_, visible_);
    for (QPushButton* button : areaButtons_)
        form_.setRowVisible(button, visible_ && source_ == Source::areas);
    form_.setRowVisible(fileButton_, visible_ && source_ == Source::file);
    for (QSpinBox* box : {count_, seed_})
        form_.setRowVisible(box, visible_ && source_ != Source::file);

    QString note = source_ == Source::file ? listed_.fileName : Tr::tr("This demand is synthetic.");
    if (areaButtons_[0]->isChecked() || areaButtons_[1]->isChecked())
        note = areaButtons_[0]->isChecked() ? Tr::tr("Drag around the area where trips start.")
                                            : Tr::tr("Drag around the area where trips end.");
    else if (source_ == Source::areas && (areas_[0].empty() || areas_[1].empty()))
        note = Tr::tr("This demand is synthetic. An area that is not drawn is the whole network.");
    setNote(note_, visible_ ? note : QString());
}

void DemandFields::chooseSource()
{
    view_.cancelLasso();
    const auto source = static_cast<Source>(sourceBox_->currentData().toInt());
    if (source == Source::file && !listed_.listed) {
        openFile();
        return;
    }
    source_ = source;
    // Notes on the file no longer apply.
    Q_EMIT document_.noticed({});
    if (source == Source::areas && areas_[0].empty() && areas_[1].empty())
        drawArea(0);
    publish();
}

void DemandFields::drawArea(std::size_t which)
{
    view_.beginLasso([this, which](const std::vector<Point>& ring) {
        areaButtons_[which]->setChecked(false);
        if (!ring.empty()) {
            areas_[which] = ring;
            if (which == 0 && areas_[1].empty())
                drawArea(1);
            publish();
        }
        showRows();
    });
    areaButtons_[which]->setChecked(true);
    showRows();
}

void DemandFields::openFile()
{
    // The form goes on showing the trips in use until others have been read.
    showRows();
    askToOpen(sourceBox_, Tr::tr("Open trips"), tableFileFilter(), [this](const QString& path) {
        document_.readBeside(path, readDemand, [this, path](std::vector<Trip> trips) {
            listed_ = {.listed = std::make_shared<const std::vector<Trip>>(std::move(trips)),
                       .fileName = QFileInfo(path).fileName()};
            source_ = Source::file;
            publish();
        });
    });
}

void DemandFields::publish()
{
    Demand demand = source_ == Source::file ? listed_ : Demand();
    demand.count = static_cast<std::size_t>(count_->value());
    demand.seed = static_cast<std::uint64_t>(seed_->value());
    if (source_ == Source::areas && !(areas_[0].empty() && areas_[1].empty())) {
        demand.origins = areas_[0];
        demand.destinations = areas_[1];
        demand.places = {document_.canvas(), &document_.canvas()->drawing().vertices};
    }
    document_.setDemand(demand);
    showRows();
}

} // namespace wayfront
