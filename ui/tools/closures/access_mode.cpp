#include "maps/demand/planning_files.h"
#include "maps/geo/earth.h"
#include "planning_modes.h"
#include "ui/planning/access_scene.h"
#include "ui/text/place_names.h"
#include "ui/tools/common/demand_files.h"
#include "ui/widgets/dialogs.h"

namespace wayfront {

AccessMode::AccessMode(const ClosureContext& context)
    : ToolMode(context.mode), context_(context), settings_(context.settings.access),
      add_(newButton({"addFacility", Tr::tr("Add one"),
                      Tr::tr("Then click the map where the facility is. Its pin can be dragged")},
                     "narrow")),
      clear_(newButton({"clearFacilities", Tr::tr("Clear"), Tr::tr("Remove the facilities that you added")},
                       "narrow"))
{
    auto* form = new Form(this);
    SettingFields& fields = context.mode.fields;
    kind_ = form->addNameBox({"facilities", Tr::tr("Facilities"),
                              Tr::tr("Those of the map count together with any that you add")});
    QPushButton* open = newButton(
        {"openFacilities", Tr::tr("From a file…"), Tr::tr("Points or polygons, or a table with coordinates")},
        "narrow");
    add_->setCheckable(true);
    form->addRow(sideBySide({add_, open, clear_}));
    QComboBox* direction =
        fields.addChoice(*form,
                         {"accessDirection", Tr::tr("Travel"),
                          Tr::tr("From them as a fire engine goes, or to them as a pupil does")},
                         settings_.towards, {{Tr::tr("From them"), false}, {Tr::tr("To them"), true}});
    within_ =
        fields.addAmount(*form,
                         {"within", Tr::tr("Within"),
                          Tr::tr("The standard to be met. Places that the edits put beyond it are listed")},
                         settings_.within, {}, [this] { return document().network().geographic ? 60 : 1; });
    fields.onShow(settings_.amenity, [this, open] {
        listKinds();
        open->setVisible(document().network().geographic);
        setAffixes(*within_, document().network().geographic ? Tr::tr("%1 min") : QString());
    });

    connect(kind_, &QComboBox::activated, this, &AccessMode::chooseKind);
    connect(open, &QPushButton::clicked, this, &AccessMode::openFile);
    connect(clear_, &QPushButton::clicked, this, [this] { setPlaces({}); });
    connect(direction, &QComboBox::activated, this, &ToolMode::controlsChanged);
    connect(within_, &QDoubleSpinBox::valueChanged, this, &ToolMode::controlsChanged);
}

void AccessMode::reset()
{
    study_.reset();
    add_->setChecked(false);
}

void AccessMode::listKinds()
{
    kind_->clear();
    for (std::size_t index = 0; index < facilityKeywords.size(); ++index) {
        const auto kind = static_cast<FacilityKind>(index);
        if (const auto count = std::ranges::count(document().network().facilities, kind, &Facility::kind);
            count > 0 || settings_.amenity == kind)
            kind_->addItem(Tr::tr("%1 (%2)").arg(facilitiesTitle(kind), formatCount(count)),
                           static_cast<int>(kind));
    }
    kind_->addItem(Tr::tr("Only my own (%1)", "facilities").arg(formatCount(settings_.places.size())), -1);
    kind_->setCurrentIndex(kind_->findData(settings_.amenity ? static_cast<int>(*settings_.amenity) : -1));
    clear_->setEnabled(!settings_.places.empty());
}

void AccessMode::chooseKind()
{
    settings_.amenity =
        kind_->currentData().toInt() < 0 ? std::nullopt : std::optional(chosen<FacilityKind>(kind_));
    if (settings_.amenity)
        settings_.towards = settings_.amenity >= FacilityKind::hospital;
    context_.mode.fields.show(settings_.towards);
    Q_EMIT controlsChanged();
}

void AccessMode::openFile()
{
    const auto take = [this](const std::vector<Facility>& facilities) {
        std::vector<NamedPlace> places;
        places.reserve(facilities.size());
        for (const Facility& facility : facilities)
            places.push_back({toQString(facility.name), Place(facility.place)});
        settings_.amenity.reset();
        setPlaces(std::move(places));
    };
    askToOpen(this, Tr::tr("Open facilities"), placesFileFilter(), [this, take](const QString& path) {
        readPlacedFile<std::vector<Facility>>(document(), this, {path}, readFacilities, take);
    });
}

void AccessMode::setPlaces(std::vector<NamedPlace> places)
{
    settings_.places = std::move(places);
    listKinds();
    Q_EMIT controlsChanged();
}

void AccessMode::mapClicked(const Pick& pick)
{
    add_->setChecked(false);
    std::vector<NamedPlace> places = settings_.places;
    places.push_back(
        {{}, document().network().geographic ? Place(fromMercator(pick.place)) : Place(pick.nearestVertex)});
    setPlaces(std::move(places));
}

void AccessMode::markerDragged(int handle, const Pick& pick)
{
    if (handle >= std::ssize(settings_.places))
        return;
    settings_.places[static_cast<std::size_t>(handle)].place =
        document().network().geographic ? Place(fromMercator(pick.place)) : Place(pick.nearestVertex);
    Q_EMIT controlsChanged();
}

void AccessMode::run()
{
    const auto work = [settings = settings_, inputs = document().inputs()](const Task& task) {
        return std::make_shared<const AccessStudy>(studyAccess(settings, inputs, task));
    };
    jobs().start(Tr::tr("Finding travel times"), work,
                 [this](const std::shared_ptr<const AccessStudy>& study) {
                     study_ = study;
                     showResults();
                     Q_EMIT shown(accessScene(*editedCanvas(), *study), accessTable(study));
                 });
}

void AccessMode::showResults()
{
    ClosureResults& results = context_.results;
    const bool none = study_->stops.empty();
    const bool differs = study_->edited->differs();
    results.setNotices(
        none ? QStringList{document().network().geographic && document().network().facilities.empty()
                               ? Tr::tr("This map's file has no fire stations, hospitals or schools")
                               : QString(),
                           Tr::tr("Press Add one and click the map, or open a file of facilities")}
             : accessNotes(*study_));
    results.hideCharts();
    if (differs && !none)
        results.facts().setColumns(
            {{Tr::tr("Before"), accessFacts(*study_, false)}, {Tr::tr("After"), accessFacts(*study_, true)}});
    else
        results.facts().setFacts(none ? Facts() : accessFacts(*study_, true));
    results.setHint(none ? QString() : accessMeaning(*study_));

    const auto listOf = [this, study = study_](
                            const QString& title, const std::vector<VertexId> AccessStudy::* places,
                            const QString& heading, const AccessCosts AccessStudy::* side) {
        const auto placeAt = [study, places](std::size_t row) { return ((*study).*places)[row]; };
        return ClosureResults::List{
            title,
            ((*study).*places).size(),
            {{Tr::tr("Place"),
              [study, placeAt](std::size_t row) {
                  return placeTitle(study->network(), study->graph(), placeAt(row));
              },
              {}},
             ResultColumn::numbers(
                 heading, [study, side, placeAt](std::size_t row) { return ((*study).*side)[placeAt(row)]; },
                 [study](double cost) { return accessText(*study, cost); })},
            [this, placeAt](std::size_t row) { view().reveal({.vertices = {placeAt(row)}}); },
            ((*study).*places).empty() ? QString() : Tr::tr("Each street once, where it fares worst.")};
    };
    std::vector lists{listOf(accessListTitle(*study_), &AccessStudy::places,
                             differs ? Tr::tr("After") : Tr::tr("Time"), &AccessStudy::after)};
    if (!study_->placesCutOff.empty())
        lists.push_back(
            listOf(Tr::tr("Cut off"), &AccessStudy::placesCutOff, Tr::tr("Before"), &AccessStudy::before));
    lists.push_back({Tr::tr("Facilities"),
                     study_->stops.size(),
                     {{Tr::tr("Facility"),
                       [study = study_](std::size_t row) {
                           return QStringLiteral("%1. %2").arg(QString::number(row + 1),
                                                               facilityTitle(*study, row));
                       },
                       {}}},
                     [this, study = study_](std::size_t row) {
                         view().reveal({.vertices = {study->stops[row].junction}});
                     }});
    results.setLists(std::move(lists));
}

QString AccessMode::hoverDetail(const Pick& pick) const
{
    if (takesClick())
        return Tr::tr("Click to put a facility here");
    if (!study_ || study_->stops.empty() || (pick.road == noRoad && pick.vertex == noVertex))
        return {};
    const QString now = accessText(*study_, study_->after[pick.nearestVertex]);
    const QString was = accessText(*study_, study_->before[pick.nearestVertex]);
    return Tr::tr("At the nearest junction: %1").arg(now == was ? now : Tr::tr("%1, was %2").arg(now, was));
}

} // namespace wayfront
