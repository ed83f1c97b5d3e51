#include "demand_fields.h"

#include "core/traffic/demand.h"
#include "maps/demand/modes.h"
#include "ui/scene/demand_text.h"
#include "ui/widgets/dialogs.h"

namespace wayfront {

DemandFields::DemandFields(const ToolContext& context, Form& form, Detail detail)
    : QObject(&form), document_(context.document), view_(context.view), form_(form),
      choices_(new ChoiceRows(form)), zoneChoices_(new ChoiceRows(form)), detail_(detail)
{
    sourceBox_ = form.addComboBox({"tripSource", Tr::tr("Trips"),
                                   Tr::tr("A file is a list of trips, or a table of trips between zones. "
                                          "Homes to jobs takes points or areas with a column for each")});
    areaButtons_ = {form.addButton({"drawOrigins", Tr::tr("Draw the origins (A)"),
                                    Tr::tr("Then drag around an area of the map")}),
                    form.addButton({"drawDestinations", Tr::tr("Draw the destinations (B)"),
                                    Tr::tr("Then drag around an area of the map")})};
    note_ = form.addNote("demandNote", "hint");
    addFileRows(detail);
    count_ = form.addSpinBox({"tripCount", Tr::tr("Number"),
                              Tr::tr("How many trips to route. For an estimate, 0 is its own peak hour")},
                             1, static_cast<int>(maxTrips), static_cast<int>(Demand().count));
    count_->setSingleStep(1000);
    seed_ = form.addSpinBox({"seed", Tr::tr("Seed"), Tr::tr("The same seed gives the same trips")}, 0,
                            999'999, static_cast<int>(defaultSeed));

    connect(sourceBox_, &QComboBox::activated, this, &DemandFields::chooseSource);
    for (const std::size_t which : {0U, 1U}) {
        areaButtons_[which]->setCheckable(true);
        connect(areaButtons_[which], &QPushButton::clicked, this, [this, which](bool on) {
            if (on)
                drawArea(which);
            else
                view_.cancelLasso();
        });
    }
    connect(count_, &QSpinBox::valueChanged, this, [this](int count) {
        Demand demand = document_.demand();
        demand.count = count > 0 ? static_cast<std::size_t>(count) : demand.count;
        demand.peakHour = demand.estimated ? count == 0 : demand.peakHour;
        document_.setDemand(demand);
    });
    connect(seed_, &QSpinBox::valueChanged, this, [this](int seed) {
        Demand demand = document_.demand();
        demand.seed = static_cast<std::uint64_t>(seed);
        document_.setDemand(demand);
    });
    connect(&document_, &Document::demandChanged, this, [this] {
        takeDocuments();
        Q_EMIT changed();
    });
}

void DemandFields::addFileRows(Detail detail)
{
    if (detail == Detail::full) {
        choices_->add(Choice::sheet,
                      {"tripSheet", Tr::tr("Sheet"), Tr::tr("The sheet or layer that is read")});
        choices_->add(Choice::from,
                      {"tripFrom", Tr::tr("From"), Tr::tr("The column that says where trips begin")});
        choices_->add(Choice::to, {"tripTo", Tr::tr("To"), Tr::tr("The column that says where trips end")});
        zoneChoices_->add(Choice::id, {"zoneField", Tr::tr("Zone id"),
                                       Tr::tr("The field of the zones that the table names them by")});
    }
    choices_->add(Choice::count, {"tripColumn", Tr::tr("Column"),
                                  Tr::tr("The column or matrix that holds the number of trips")});
    choices_->add(Choice::period,
                  {"tripPeriod", Tr::tr("Period"), Tr::tr("The time of day whose rows are read")});
    choices_->add(Choice::origins, {"originColumn", Tr::tr("Homes"),
                                    Tr::tr("The column that sends trips, such as population")});
    choices_->add(Choice::destinations, {"destinationColumn", Tr::tr("Jobs"),
                                         Tr::tr("The column that draws trips. Nearer places draw more")});
    fileButton_ = form_.addButton({"openTrips", Tr::tr("Open another file…"), Tr::tr("Read other trips")});
    zonesButton_ = form_.addButton({"openZones", Tr::tr("Open its zones…"),
                                    Tr::tr("Polygons or points, with a field that holds the table's ends")});

    connect(fileButton_, &QPushButton::clicked, this, [this] { openFile(source_); });
    connect(zonesButton_, &QPushButton::clicked, this,
            [this] { openZones(document_.demand().files().front(), Tr::tr("Open zones")); });
    connect(choices_, &ChoiceRows::chosen, this, [this](const DemandFile& file) {
        const auto zones = document_.demand().zones;
        if (source_ == Source::places)
            readPlaces(file);
        else
            readTable(file, zones ? zones->shapes : DemandFile());
    });
    connect(zoneChoices_, &ChoiceRows::chosen, this,
            [this](const DemandFile& file) { readTable(document_.demand().zones->table, file); });
}

void DemandFields::reset()
{
    const bool map = document_.network().geographic;
    sourceBox_->clear();
    for (const auto& [title, source] : {std::pair(Tr::tr("Estimated"), Source::estimated),
                                        {Tr::tr("At random"), Source::random},
                                        {Tr::tr("Between areas"), Source::areas},
                                        {Tr::tr("From a file…"), Source::listed},
                                        {Tr::tr("Homes to jobs…"), Source::places}}) {
        if (map || (source != Source::estimated && source != Source::places))
            sourceBox_->addItem(title, static_cast<int>(source));
    }
    source_ = Source::random;
    areas_ = {};
    read_.clear();
    takeDocuments();
}

void DemandFields::takeDocuments()
{
    const Demand& demand = document_.demand();
    const QSignalBlocker quietCount(count_);
    const QSignalBlocker quietSeed(seed_);
    count_->setMinimum(demand.estimated ? 0 : 1);
    count_->setSpecialValueText(demand.estimated ? Tr::tr("A peak hour") : QString());
    count_->setValue(demand.estimated && demand.peakHour ? 0 : static_cast<int>(demand.count));
    seed_->setValue(static_cast<int>(demand.seed));

    // Areas that are yet to be drawn are the whole network, which to the document is just random.
    const bool drawing = source_ == Source::areas && areas_[0].empty() && areas_[1].empty();
    if (!drawing || demand.source() != Source::random)
        source_ = demand.isFromTable() ? Source::listed : demand.source();
    if (source_ == Source::listed || source_ == Source::places)
        read_[source_] = demand;
    if (demand.places)
        areas_ = {demand.origins, demand.destinations};
    showRows();
}

void DemandFields::setVisible(bool visible)
{
    visible_ = visible;
    showRows();
}

void DemandFields::showRows()
{
    const Demand& demand = document_.demand();
    const std::vector<DemandFile> files = demand.files();
    sourceBox_->setCurrentIndex(sourceBox_->findData(static_cast<int>(source_)));
    form_.setRowVisible(sourceBox_, visible_);
    for (QPushButton* button : areaButtons_)
        form_.setRowVisible(button, visible_ && source_ == Source::areas);
    choices_->show(visible_ && !files.empty() ? &files.front() : nullptr);
    zoneChoices_->show(visible_ && demand.zones ? &demand.zones->shapes : nullptr);
    form_.setRowVisible(fileButton_, visible_ && (source_ == Source::listed || source_ == Source::places));
    form_.setRowVisible(zonesButton_, visible_ && source_ == Source::listed && !files.empty() &&
                                          document_.network().geographic &&
                                          (detail_ == Detail::full || demand.listed));
    form_.setRowVisible(count_, visible_ && source_ != Source::listed);
    form_.setRowVisible(seed_, visible_ && !demand.listed);
    setNote(note_, visible_ ? noteText() : QString());
}

QString DemandFields::noteText() const
{
    const Demand& demand = document_.demand();
    if (areaButtons_[0]->isChecked() || areaButtons_[1]->isChecked())
        return areaButtons_[0]->isChecked() ? Tr::tr("Drag around the area where trips start.")
                                            : Tr::tr("Drag around the area where trips end.");
    if (source_ == Source::areas && (areas_[0].empty() || areas_[1].empty()))
        return Tr::tr("This demand is synthetic. An area that is not drawn is the whole network.");
    if (source_ == Source::listed || source_ == Source::places)
        return readingText(demand);
    if (demand.calibrated && demand.counts->traffic == kindOfTraffic(document_.network().traveller))
        return Tr::tr("This demand is synthetic, and fitted to your counts.");
    if (source_ != Source::estimated)
        return Tr::tr("This demand is synthetic.");
    return detail_ == Detail::full
               ? Tr::tr("A synthetic peak hour, from the map's streets, its buildings and the main roads "
                        "that leave it.")
               : Tr::tr("A guess from the map alone. The Demand tool checks it against counts.");
}

void DemandFields::chooseSource()
{
    view_.cancelLasso();
    const auto source = chosen<Source>(sourceBox_);
    if ((source == Source::listed || source == Source::places) && !read_.contains(source)) {
        openFile(source);
        return;
    }
    if (std::exchange(source_, source) == source && source != Source::areas)
        return;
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

void DemandFields::openFile(Source source)
{
    // The form goes on showing the trips in use until others have been read.
    showRows();
    if (source == Source::places)
        askToOpen(sourceBox_, Tr::tr("Open places with homes and jobs"), placesFileFilter(),
                  [this](const QString& path) { readPlaces({path}); });
    else
        askToOpen(sourceBox_, Tr::tr("Open trips"), tableFileFilter(),
                  [this](const QString& path) { readTable({path}, {}); });
}

void DemandFields::openZones(const DemandFile& table, const QString& title)
{
    askToOpen(sourceBox_, title, placesFileFilter(),
              [this, table](const QString& path) { readTable({table.path, table.asked}, {path}); });
}

void DemandFields::readTable(const DemandFile& table, const DemandFile& zones)
{
    // Only the zones can lack a coordinate system, so they are the file that may be asked about.
    const bool zoned = !zones.path.isEmpty();
    const auto read = [table, zoned](const DemandFile& file, const Network& network,
                                     const ReadContext& context) {
        return readDemand(table, zoned ? file : DemandFile(), network, context);
    };
    const auto askForZones = [this, table](const QString& why) {
        Q_EMIT document_.noticed({asSentence(QString(why).replace(table.path, table.name())) + ' ' +
                                  Tr::tr("If they are zones, open the file that has their shapes")});
        openZones(table, Tr::tr("Open the zones of %1").arg(table.name()));
    };
    readDemandFile(
        document_, sourceBox_, zoned ? zones : table, read,
        [this](const Demand& demand) { take(Source::listed, demand); }, askForZones);
}

void DemandFields::readPlaces(const DemandFile& file)
{
    const auto read = [](const DemandFile& places, const Network& network, const ReadContext& context) {
        return Demand{.weighted =
                          std::make_shared<WeightedPlaces>(readWeightedPlaces(places, network, context))};
    };
    readDemandFile(document_, sourceBox_, file, read,
                   [this](const Demand& demand) { take(Source::places, demand); });
}

void DemandFields::take(Source source, const Demand& read)
{
    read_[source] = read;
    source_ = source;
    publish();
}

void DemandFields::publish()
{
    Demand trips =
        read_.contains(source_) ? read_.at(source_) : Demand{.estimated = source_ == Source::estimated};
    if (source_ == Source::areas && !(areas_[0].empty() && areas_[1].empty())) {
        trips.origins = areas_[0];
        trips.destinations = areas_[1];
        trips.places = {document_.canvas(), &document_.canvas()->drawing().vertices};
    }
    document_.setDemand(document_.demand().withTripsOf(trips));
    showRows();
}

} // namespace wayfront
