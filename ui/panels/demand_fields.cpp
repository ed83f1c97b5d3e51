#include "demand_fields.h"

#include "maps/readers/trips.h"
#include "ui/widgets/dialogs.h"

#include <wayfront/traffic/demand.h>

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
        connect(areaButtons_[which], &QPushButton::clicked, this,
                [this, which](bool on) { on ? drawArea(which) : view_.cancelLasso(); });
    }
    for (QSpinBox* box : {count_, seed_})
        connect(box, &QSpinBox::valueChanged, this, &DemandFields::changed);
}

void DemandFields::reset()
{
    source_ = Source::random;
    areas_ = {};
    listed_ = {};
    showRows();
}

void DemandFields::setVisible(bool visible)
{
    visible_ = visible;
    showRows();
}

void DemandFields::showRows()
{
    sourceBox_->setCurrentIndex(static_cast<int>(source_));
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
        note += ' ' + Tr::tr("An area that is not drawn is the whole network.");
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
    Q_EMIT changed();
}

void DemandFields::drawArea(std::size_t which)
{
    view_.beginLasso([this, which](const std::vector<Point>& ring) {
        areaButtons_[which]->setChecked(false);
        if (!ring.empty()) {
            areas_[which] = ring;
            if (which == 0 && areas_[1].empty())
                drawArea(1);
            Q_EMIT changed();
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
        document_.readBeside(path, readTrips, [this, path](std::vector<Trip> trips) {
            listed_ = {.listed = std::make_shared<const std::vector<Trip>>(std::move(trips)),
                       .fileName = QFileInfo(path).fileName()};
            source_ = Source::file;
            Q_EMIT changed();
        });
    });
}

Demand DemandFields::demand() const
{
    if (source_ == Source::file)
        return listed_;
    Demand demand{.count = static_cast<std::size_t>(count_->value())};
    if (source_ == Source::areas && !(areas_[0].empty() && areas_[1].empty())) {
        demand.origins = areas_[0];
        demand.destinations = areas_[1];
        demand.places = {document_.canvas(), &document_.canvas()->drawing().vertices};
    }
    return demand;
}

} // namespace wayfront
