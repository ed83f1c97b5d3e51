#include "edit_fields.h"

#include "maps/geo/stretch.h"
#include "ui/scene/edit_text.h"
#include "ui/scene/road_picks.h"
#include "ui/text/place_names.h"
#include "ui/widgets/time_box.h"

namespace wayfront {

EditFields::EditFields(const ToolContext& context)
    : EditPanel(context), from_(new TimeBox(QTime(7, 0))), until_(new TimeBox(QTime(9, 0)))
{
    action_ = form().addChoice<Action>({"editAction", Tr::tr("A click"),
                                        Tr::tr("What a click on a road does. Clicking again takes it back")},
                                       {{Tr::tr("Closes or reopens"), Action::close},
                                        {Tr::tr("Closes one direction"), Action::closeDirection},
                                        {Tr::tr("Closes for some hours"), Action::closeHours},
                                        {Tr::tr("Changes the speed"), Action::speed},
                                        {Tr::tr("Makes it one-way"), Action::oneWay},
                                        {Tr::tr("Draws a new road"), Action::add}});
    Form::describe(from_, {"closedFrom", Tr::tr("Closed from"), Tr::tr("When it closes")});
    Form::describe(until_, {"closedUntil", Tr::tr("Closed until"),
                            Tr::tr("When it opens again, which may be the next day")});
    for (QTimeEdit* time : {from_, until_})
        time->setDisplayFormat("HH:mm");
    hours_ = sideBySide({from_, until_});
    form().addRow(Tr::tr("Hours"), hours_);
    speed_ = form().addField(
        {"editSpeed", Tr::tr("Speed"),
         Tr::tr("The speed limit. A car is driven at the same share of it as on other roads")},
        amountBox());
    speed_->setRange(1, 300);
    speed_->setValue(30);
    setAffixes(*speed_, Tr::tr("%1 km/h"));
    cost_ =
        form().addField({"editCost", Tr::tr("Cost"), Tr::tr("The weight that the edge gets")}, amountBox());
    cost_->setValue(1);

    otherWays_ = sideBySide(
        {nameBox({"roadName", Tr::tr("Road by name"),
                  Tr::tr("Type a road's name or id, or a stretch such as \"High Street between Mill Lane and "
                         "Oak Road\", and press Enter")},
                 Tr::tr("Or a name, and Enter"), [this](const QString& text) { editNamed(text); }),
         lassoButton({"lasso", Tr::tr("Lasso"),
                      Tr::tr("Then drag around an area, to do the same to every road in it")},
                     [this](const std::vector<Point>& ring) { editRoads(roadsWithin(drawing(), ring)); })});
    form().addRow(otherWays_);
    addProblemRow();

    connect(action_, &QComboBox::activated, this, [this] {
        view().cancelLasso();
        dismiss();
        speed_->setValue(action() == Action::add ? 50 : 30);
        showRows();
    });
}

void EditFields::reset()
{
    firstEnd_ = noVertex;
    action_->setItemText(action_->findData(static_cast<int>(Action::speed)),
                         document().network().geographic ? Tr::tr("Changes the speed")
                                                         : Tr::tr("Changes the cost"));
    showRows();
}

void EditFields::showRows()
{
    const bool valued = action() == Action::speed || action() == Action::add;
    form().setRowVisible(hours_, action() == Action::closeHours);
    form().setRowVisible(speed_, valued && document().network().geographic);
    form().setRowVisible(cost_, valued && !document().network().geographic);
    form().setRowVisible(otherWays_, action() == Action::close || action() == Action::closeHours ||
                                         action() == Action::speed);
    showProblem({});
}

void EditFields::dismiss()
{
    if (std::exchange(firstEnd_, noVertex) != noVertex)
        view().select({});
}

QString EditFields::hint(const Pick& pick) const
{
    if (action() == Action::add)
        return firstEnd_ == noVertex ? Tr::tr("Click to start a new road here")
                                     : Tr::tr("Click to end it here");
    if (pick.road == noRoad)
        return {};
    const Carriageway way = carriagewayAt(drawing(), pick);
    switch (action()) {
    case Action::closeDirection:
        //: %1 is a direction, such as "going north" or "A → B".
        return Tr::tr("Click to close or reopen it %1").arg(headingText(*drawing().network, way));
    case Action::oneWay:
        return edited().network().roads[pick.road].oneWay &&
                       (edited().network().geographic || oppositeOf(drawing(), pick) == noRoad)
                   ? Tr::tr("Click to turn it round")
                   : Tr::tr("Click to allow only %1").arg(headingText(*drawing().network, way));
    case Action::speed:
        return Tr::tr("Click to change it");
    default:
        return action() == Action::close ? closureHint(pick) : Tr::tr("Click to close it");
    }
}

void EditFields::mapClicked(const Pick& pick)
{
    if (action() == Action::add) {
        placeEnd(pick.nearestVertex);
        return;
    }
    if (action() == Action::close)
        toggleClosure(pick);
    if (action() == Action::close || pick.road == noRoad)
        return;
    const Network& network = edited().network();
    const RoadId twin = network.withoutTwin(pick.road) == pick.road ? noRoad : network.withoutTwin(pick.road);
    std::vector ways{twin == noRoad ? carriagewayAt(drawing(), pick) : Carriageway{twin, false}};
    const RoadId opposite = twin == noRoad ? oppositeOf(drawing(), pick) : noRoad;
    if (action() == Action::oneWay && opposite != noRoad && !network.geographic)
        ways.push_back({opposite, true});
    else if (action() == Action::oneWay)
        ways[0].reversed = ways[0].reversed || network.roads[ways[0].road].oneWay;
    else if (action() != Action::closeDirection && opposite != noRoad && !network.isAdded(opposite))
        ways.push_back({opposite, false});
    editWays(std::move(ways));
}

void EditFields::editNamed(const QString& text)
{
    const Network& network = document().network();
    if (const QStringList names = namesOfStretch(text);
        !names.isEmpty() && roadsCalled(network, text).empty()) {
        editWays(stretchBetween(network, document().current()->graph, names[0], names[1], names[2]).both());
        return;
    }
    const std::vector<RoadId> roads = requireRoads(network, text);
    if (roads.empty())
        throw Failure(Tr::tr("that road is closed to this traveller already"));
    editRoads(roads, network.geographic && std::ranges::count(namesCalled(network, text),
                                                              network.roads[roads.front()].name) > 0);
}

void EditFields::editRoads(const std::vector<RoadId>& roads, bool wholeStreet)
{
    std::vector<Carriageway> ways;
    for (const RoadId road : roads) {
        if (!drawing().network->isAdded(road))
            ways.push_back({road, false});
    }
    if (ways.empty())
        showProblem(Tr::tr("There is no road in that area."));
    else
        editWays(std::move(ways), wholeStreet);
}

void EditFields::editWays(std::vector<Carriageway> ways, bool wholeStreet)
{
    const Action what = action();
    Edit kind{.kind = what == Action::speed    ? EditKind::speed
                      : what == Action::oneWay ? EditKind::oneWay
                                               : EditKind::close,
              .oneDirection = what == Action::closeDirection,
              .wholeStreet = wholeStreet};
    if (what == Action::speed)
        kind.value = (edited().network().geographic ? speed_ : cost_)->value();
    if (what == Action::closeHours)
        kind.hours = {QTime(0, 0).secsTo(from_->time()), QTime(0, 0).secsTo(until_->time())};
    if (kind.hours && kind.hours->from == kind.hours->until) {
        showProblem(Tr::tr("The two times must differ."));
        return;
    }
    if (toggle(kind, std::move(ways)) && kind.hours)
        Q_EMIT hoursClosed(*kind.hours);
}

void EditFields::placeEnd(VertexId vertex)
{
    if (firstEnd_ == noVertex) {
        firstEnd_ = vertex;
        view().select({.vertices = {vertex}});
        return;
    }
    const VertexId from = firstEnd_;
    dismiss();
    if (from == vertex)
        return;
    Edit edit = newRoadEdit(document().network(), from, vertex, cost_->value());
    if (document().network().geographic)
        edit.value =
            edit.roads.front().metres * 3.6 / speed_->value() / document().network().traveller.shareOfLimit;
    document().scenarios().changeCurrent(editTitle(document().network(), edit),
                                         [&edit](Scenario& scenario) { scenario.edits.push_back(edit); });
}

} // namespace wayfront
