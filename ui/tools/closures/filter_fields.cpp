#include "filter_fields.h"

#include "area_fields.h"
#include "maps/geo/earth.h"
#include "maps/geo/road_shapes.h"
#include "maps/gis/enclosure.h"
#include "maps/scenario/editing.h"
#include "ui/scene/edit_text.h"

namespace wayfront {

FilterFields::FilterFields(const ToolContext& context, SettingFields& fields, NeighbourhoodSettings& settings,
                           JobRunner& jobs)
    : EditPanel(context), settings_(settings), jobs_(jobs),
      choose_(newButton(
          {"chooseArea", Tr::tr("Click"), Tr::tr("Then click inside an area that main roads enclose")})),
      step_(form().addNote("filterStep", "hint"))
{
    choose_->setCheckable(true);
    const auto drawn = [this](const Rings& area) {
        within_.reset();
        setArea(area);
    };
    form().addRow(
        Tr::tr("Area"),
        sideBySide({choose_,
                    lassoButton(
                        {"lassoNeighbourhood", Tr::tr("Lasso"), Tr::tr("Then drag around the neighbourhood")},
                        [drawn](const std::vector<Point>& ring) { drawn(ringsOfLasso(ring)); }),
                    areaFileButton({"openNeighbourhood", Tr::tr("File…"),
                                    Tr::tr("A layer with the polygon of the neighbourhood")},
                                   drawn)}));
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setProperty("role", "narrow");
    QComboBox* mainRoads = fields.addChoice(
        form(),
        {"mainRoads", Tr::tr("Main roads"), Tr::tr("The classes of road that are meant for through traffic")},
        settings.lowestMain,
        {{Tr::tr("Tertiary and up"), RoadRank::tertiary},
         {Tr::tr("Secondary and up"), RoadRank::secondary},
         {Tr::tr("Primary and up"), RoadRank::primary}});
    exemptions_ = addExemptions(true);
    addProblemRow();

    const auto showStep = [this] {
        setNote(step_, choosing() ? Tr::tr("Click between main roads to choose the neighbourhood.")
                                  : Tr::tr("Click a street to place a filter, and its sign to remove it."));
    };
    connect(choose_, &QPushButton::toggled, this, showStep);
    fields.onShow(settings.area, [this, showStep] {
        choose_->setChecked(settings_.area.empty());
        showStep();
    });
    connect(mainRoads, &QComboBox::activated, this, [this] {
        if (within_)
            enclose(*within_);
        else
            Q_EMIT settingsChanged();
    });
}

void FilterFields::reset()
{
    within_.reset();
    showProblem({});
}

void FilterFields::dismiss()
{
    choose_->setChecked(settings_.area.empty());
}

void FilterFields::enclose(Point lonLat)
{
    const auto work = [network = document().current()->network, lonLat, lowestMain = settings_.lowestMain](
                          const Task&) { return enclosureAround(*network, lonLat, lowestMain); };
    jobs_.start(Tr::tr("Finding the neighbourhood"), work, [this, lonLat](const Rings& area) {
        if (area.empty()) {
            showProblem(Tr::tr("That place is not on the map."));
            return;
        }
        within_ = lonLat;
        setArea(area);
    });
}

void FilterFields::setArea(const Rings& area)
{
    showProblem({});
    settings_.area = area;
    choose_->setChecked(area.empty());
    Q_EMIT settingsChanged();
}

const Edit* FilterFields::filterAt(const Pick& pick) const
{
    constexpr double signRadius = 11;
    const Edit* nearest = nullptr;
    double least = signRadius / view().camera().pixelsPerUnit;
    for (const Edit& edit : document().scenarios().scenarios().current().edits) {
        if (const double distance = norm(toMercator(edit.at) - pick.place);
            edit.kind == EditKind::filter && distance < least) {
            nearest = &edit;
            least = distance;
        }
    }
    return nearest;
}

QString FilterFields::hint(const Pick& pick) const
{
    return choosing()                                       ? Tr::tr("Click to choose the area around here")
           : filterAt(pick)                                 ? Tr::tr("Click to remove this filter")
           : pick.road != noRoad || pick.vertex != noVertex ? Tr::tr("Click to place a filter here")
                                                            : QString();
}

void FilterFields::mapClicked(const Pick& pick)
{
    if (choosing()) {
        enclose(fromMercator(pick.place));
    } else if (const Edit* placed = filterAt(pick)) {
        document().scenarios().changeCurrent(Tr::tr("Remove a filter"),
                                             [placed](Scenario& scenario) { removeEdit(scenario, *placed); });
    } else if (const Spot spot = nearestSpot(document().network(), fromMercator(pick.place), true);
               spot.road != noRoad && (pick.road != noRoad || pick.vertex != noVertex)) {
        Edit edit = filterEdit(document().network(), spot);
        edit.except = exemptionsIn(*exemptions_);
        document().scenarios().changeCurrent(editTitle(document().network(), edit),
                                             [&edit](Scenario& scenario) { scenario.edits.push_back(edit); });
    }
}

} // namespace wayfront
