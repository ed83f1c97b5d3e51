#include "edit_fields.h"

#include "maps/scenario/editing.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/road_picks.h"
#include "ui/text/place_names.h"

#include <QCompleter>
#include <QTimeEdit>

namespace wayfront {

EditFields::EditFields(const ToolContext& context, Form& form)
    : QObject(&form), document_(context.document), view_(context.view), form_(form),
      from_(new QTimeEdit(QTime(7, 0))), until_(new QTimeEdit(QTime(9, 0))), name_(new QLineEdit),
      lasso_(new QPushButton(Tr::tr("Lasso")))
{
    action_ = form.addChoice<Action>({"editAction", Tr::tr("A click"),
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
    form.addRow(Tr::tr("Hours"), hours_);
    speed_ =
        form.addField({"editSpeed", Tr::tr("Speed"),
                       Tr::tr("The speed limit. A car is driven at the same share of it as on other roads")},
                      amountBox());
    speed_->setRange(1, 300);
    speed_->setValue(30);
    setAffixes(*speed_, Tr::tr("%1 km/h"));
    cost_ = form.addField({"editCost", Tr::tr("Cost"), Tr::tr("The weight that the edge gets")}, amountBox());
    cost_->setValue(1);

    Form::describe(name_, {"roadName", Tr::tr("Road by name"),
                           Tr::tr("Type a road's name or id, and press Enter to do the same to all of it")});
    name_->setPlaceholderText(Tr::tr("Or a name, and Enter"));
    auto* suggestions = new QCompleter(&names_, this);
    suggestions->setCaseSensitivity(Qt::CaseInsensitive);
    suggestions->setFilterMode(Qt::MatchContains);
    name_->setCompleter(suggestions);
    Form::describe(lasso_, {"lasso", Tr::tr("Lasso"),
                            Tr::tr("Then drag around an area, to do the same to every road in it")});
    lasso_->setCheckable(true);
    otherWays_ = sideBySide({name_, lasso_});
    form.addRow(otherWays_);
    problem_ = form.addNote("editProblem", "problem");

    connect(action_, &QComboBox::activated, this, [this] {
        view_.cancelLasso();
        dismiss();
        speed_->setValue(action() == Action::add ? 50 : 30);
        showRows();
    });
    // Enter on a suggestion sends both, and the second then finds the box empty.
    connect(name_, &QLineEdit::returnPressed, this, &EditFields::editNamed, Qt::QueuedConnection);
    connect(suggestions, qOverload<const QString&>(&QCompleter::activated), this, &EditFields::editNamed,
            Qt::QueuedConnection);
    connect(lasso_, &QPushButton::clicked, this, [this](bool on) {
        if (!on) {
            view_.cancelLasso();
            return;
        }
        view_.beginLasso([this](const std::vector<Point>& ring) {
            lasso_->setChecked(false);
            if (!ring.empty())
                editRoads(roadsWithin(drawing(), ring));
        });
    });
}

const Drawing& EditFields::drawing() const
{
    return document_.scenarios().canvas()->drawing();
}

void EditFields::reset()
{
    names_.setStringList(roadNamesOf(document_.network()));
    name_->clear();
    firstEnd_ = noVertex;
    action_->setItemText(action_->findData(static_cast<int>(Action::speed)),
                         document_.network().geographic ? Tr::tr("Changes the speed")
                                                        : Tr::tr("Changes the cost"));
    showRows();
}

void EditFields::showRows()
{
    const bool valued = action() == Action::speed || action() == Action::add;
    form_.setRowVisible(hours_, action() == Action::closeHours);
    form_.setRowVisible(speed_, valued && document_.network().geographic);
    form_.setRowVisible(cost_, valued && !document_.network().geographic);
    form_.setRowVisible(otherWays_, action() == Action::close || action() == Action::closeHours ||
                                        action() == Action::speed);
    setNote(problem_, {});
}

void EditFields::dismiss()
{
    if (std::exchange(firstEnd_, noVertex) != noVertex)
        view_.select({});
}

QString EditFields::hint(const Pick& pick) const
{
    if (action() == Action::add)
        return firstEnd_ == noVertex ? Tr::tr("Click to start a new road here")
                                     : Tr::tr("Click to end it here");
    if (pick.road == noRoad)
        return {};
    const EditedNetwork& edited = *document_.scenarios().edited();
    const Carriageway way = carriagewayAt(drawing(), pick);
    const auto shut = [&](const Edit& edit, const ResolvedScenario::Match& match) {
        return edit.kind == EditKind::close &&
               std::ranges::count(match.ways, pick.road, &Carriageway::road) > 0;
    };
    bool closed = false;
    for (std::size_t index = 0; index < edited.after.matches.size(); ++index)
        closed = closed || shut(edited.after.scenario.edits[index], edited.after.matches[index]);
    switch (action()) {
    case Action::closeDirection:
        //: %1 is a direction, such as "going north" or "A → B".
        return Tr::tr("Click to close or reopen it %1").arg(headingText(*drawing().network, way));
    case Action::oneWay:
        return edited.network().roads[pick.road].oneWay &&
                       (edited.network().geographic || oppositeOf(drawing(), pick) == noRoad)
                   ? Tr::tr("Click to turn it round")
                   : Tr::tr("Click to allow only %1").arg(headingText(*drawing().network, way));
    case Action::speed:
        return Tr::tr("Click to change it");
    default:
        return closed && action() == Action::close ? Tr::tr("Click to reopen it")
               : edited.network().isAdded(pick.road) && action() == Action::close
                   ? Tr::tr("Click to remove it")
                   : Tr::tr("Click to close it");
    }
}

void EditFields::mapClicked(const Pick& pick)
{
    if (action() == Action::add) {
        placeEnd(pick.nearestVertex);
        return;
    }
    if (pick.road == noRoad)
        return;
    const EditedNetwork& edited = *document_.scenarios().edited();
    const Network& network = edited.network();
    // A road that was turned round lies on its original, and edits are made to that.
    const RoadId twin =
        network.isAdded(pick.road)
            ? network.addedRoads[toIndex(pick.road) + network.addedRoads.size() - network.roads.size()]
            : noRoad;
    std::vector ways{twin == noRoad ? carriagewayAt(drawing(), pick) : Carriageway{twin, false}};
    const RoadId opposite = twin == noRoad ? oppositeOf(drawing(), pick) : noRoad;
    if (action() == Action::oneWay && opposite != noRoad && !network.geographic)
        ways.push_back({opposite, true});
    else if (action() == Action::oneWay)
        ways[0].reversed = ways[0].reversed || network.roads[ways[0].road].oneWay;
    else if (action() != Action::closeDirection && opposite != noRoad && !network.isAdded(opposite))
        ways.push_back({opposite, false});
    if (action() == Action::close) {
        if (auto closed = closedWith(document_.scenarios().scenarios().current(), network, edited.open->graph,
                                     ways[0].road);
            !closed.empty())
            ways = std::move(closed);
        else if (removeNewRoad(ways[0].road))
            return;
    }
    editWays(std::move(ways));
}

bool EditFields::removeNewRoad(RoadId road)
{
    const ResolvedScenario& resolved = document_.scenarios().edited()->after;
    for (std::size_t index = 0; index < resolved.matches.size(); ++index) {
        const Edit& edit = resolved.scenario.edits[index];
        if (edit.kind == EditKind::add &&
            std::ranges::count(resolved.matches[index].ways, road, &Carriageway::road) > 0) {
            Scenarios scenarios = document_.scenarios().scenarios();
            removeEdit(scenarios.current(), edit);
            document_.scenarios().change(Tr::tr("Remove the new road"), scenarios);
            return true;
        }
    }
    return false;
}

void EditFields::editNamed()
{
    if (name_->text().trimmed().isEmpty())
        return;
    try {
        const std::vector<RoadId> roads = requireRoads(document_.network(), name_->text());
        if (roads.empty()) {
            setNote(problem_, Tr::tr("That road is closed to this traveller already."));
            return;
        }
        const bool street =
            document_.network().geographic &&
            searchKey(toQString(document_.network().nameOf(roads.front()))) == searchKey(name_->text());
        name_->clear();
        editRoads(roads, street);
        view_.setFocus();
    } catch (const Failure& failure) {
        setNote(problem_, asSentence(failure.text(Audience::window)));
    }
}

void EditFields::editRoads(const std::vector<RoadId>& roads, bool wholeStreet)
{
    std::vector<Carriageway> ways;
    for (const RoadId road : roads) {
        if (!drawing().network->isAdded(road))
            ways.push_back({road, false});
    }
    if (ways.empty())
        setNote(problem_, Tr::tr("There is no road in that area."));
    else
        editWays(std::move(ways), wholeStreet);
}

void EditFields::editWays(std::vector<Carriageway> ways, bool wholeStreet)
{
    const Action what = action();
    const EditedNetwork& edited = *document_.scenarios().edited();
    Edit kind{.kind = what == Action::speed    ? EditKind::speed
                      : what == Action::oneWay ? EditKind::oneWay
                                               : EditKind::close,
              .oneDirection = what == Action::closeDirection,
              .wholeStreet = wholeStreet};
    if (what == Action::speed)
        kind.value = (edited.network().geographic ? speed_ : cost_)->value();
    if (what == Action::closeHours)
        kind.hours = {QTime(0, 0).secsTo(from_->time()), QTime(0, 0).secsTo(until_->time())};
    if (kind.hours && kind.hours->from == kind.hours->until) {
        setNote(problem_, Tr::tr("The two times must differ."));
        return;
    }
    setNote(problem_, {});
    view_.select({});
    Scenarios scenarios = document_.scenarios().scenarios();
    const bool made =
        toggleEdit(scenarios.current(), edited.network(), edited.open->graph, kind, std::move(ways));
    const QString title = made ? editTitle(edited.network(), scenarios.current().edits.back())
                          : kind.kind == EditKind::close ? Tr::tr("Reopen")
                                                         : Tr::tr("Take back an edit");
    document_.scenarios().change(title, std::move(scenarios));
    if (made && kind.hours)
        Q_EMIT hoursClosed(*kind.hours);
}

void EditFields::placeEnd(VertexId vertex)
{
    if (firstEnd_ == noVertex) {
        firstEnd_ = vertex;
        view_.select({.vertices = {vertex}});
        return;
    }
    const VertexId from = firstEnd_;
    dismiss();
    if (from == vertex)
        return;
    Edit edit = newRoadEdit(document_.network(), from, vertex, cost_->value());
    if (document_.network().geographic)
        edit.value =
            edit.roads.front().metres * 3.6 / speed_->value() / document_.network().traveller.shareOfLimit;
    Scenarios scenarios = document_.scenarios().scenarios();
    scenarios.current().edits.push_back(edit);
    document_.scenarios().change(editTitle(document_.network(), edit), std::move(scenarios));
}

} // namespace wayfront
