#include "works_fields.h"

#include "maps/geo/earth.h"
#include "maps/geo/road_shapes.h"
#include "maps/scenario/editing.h"
#include "ui/scene/edit_text.h"
#include "ui/scene/road_picks.h"
#include "ui/text/place_names.h"
#include "ui/widgets/time_box.h"

namespace wayfront {

WorksFields::WorksFields(const ToolContext& context) : EditPanel(context)
{
    form().addRow(nameBox({"stretch", Tr::tr("Stretch"),
                           Tr::tr("Type a street and two that cross it, as in \"Hawthorne between 12th and "
                                  "20th\", and press Enter")},
                          Tr::tr("Street between … and …"),
                          [this](const QString& text) { closeTyped(text); }));
    addProblemRow();
    extent_ = form().addChoice<Extent>(
        {"worksExtent", Tr::tr("Close"),
         Tr::tr("What the next stretch loses. One direction is that from its first end to its second")},
        {{Tr::tr("The whole road"), Extent::road},
         {Tr::tr("One direction"), Extent::direction},
         {Tr::tr("One lane"), Extent::lane},
         {Tr::tr("A lane each way"), Extent::laneEachWay}});
    exemptions_ = addExemptions(false);
    redo_ = form().addButton({"redoStretch", Tr::tr("Use for the last stretch too"),
                              Tr::tr("Otherwise these choices hold only for the next one")},
                             "link");
    addPeriodRows();
    for (QComboBox* box : {extent_, exemptions_})
        connect(box, &QComboBox::activated, this, &WorksFields::showChoices);
    connect(redo_, &QPushButton::clicked, this, [this] {
        if (const auto last = last_)
            close(last->first, &last->second);
    });
    connect(&document().scenarios(), &ScenarioEditor::changed, this, &WorksFields::showChoices);
    connect(&document().scenarios(), &ScenarioEditor::changed, this, &WorksFields::showPeriod);
}

void WorksFields::addPeriodRows()
{
    when_ = form().addChoice<When>(
        {"worksWhen", Tr::tr("When"),
         Tr::tr("With dates, the delay is totalled over all the works of this scenario")},
        {{Tr::tr("No dates yet"), When::unknown},
         {Tr::tr("Day and night"), When::dayAndNight},
         {Tr::tr("Some hours"), When::someHours}});
    dates_ = {form().addField({"worksFirst", Tr::tr("First day"), Tr::tr("The day on which the works begin")},
                              new DateBox),
              form().addField({"worksLast", Tr::tr("Last day"),
                               Tr::tr("The last day on which they stand, or begin for the night")},
                              new DateBox)};
    times_ = {new TimeBox(QTime(9, 30)), new TimeBox(QTime(15, 30))};
    Form::describe(times_[0], {"worksFrom", Tr::tr("Closed from"), Tr::tr("When it closes")});
    Form::describe(times_[1], {"worksUntil", Tr::tr("Closed until"),
                               Tr::tr("When it opens again, which may be the next day")});
    hours_ = sideBySide({times_[0], times_[1]});
    form().addRow(Tr::tr("Hours"), hours_);
    weekends_ = form().addCheckBox({"worksWeekends", Tr::tr("At weekends too"),
                                    Tr::tr("Otherwise the road is open on Saturdays and Sundays")});

    const QDate monday = QDate::currentDate().addDays(8 - QDate::currentDate().dayOfWeek());
    dates_[0]->setDate(monday);
    dates_[1]->setDate(monday.addDays(4));
    for (QDateTimeEdit* box :
         std::initializer_list<QDateTimeEdit*>{dates_[0], dates_[1], times_[0], times_[1]}) {
        const bool date = qobject_cast<QDateEdit*>(box) != nullptr;
        box->setDisplayFormat(date ? "yyyy-MM-dd" : "HH:mm");
        box->setCalendarPopup(date);
        box->setKeyboardTracking(false);
        connect(box, &QDateTimeEdit::dateTimeChanged, this, &WorksFields::takePeriod);
    }
    connect(when_, &QComboBox::activated, this, &WorksFields::takePeriod);
    connect(weekends_, &QCheckBox::clicked, this, &WorksFields::takePeriod);
}

void WorksFields::showPeriod()
{
    const WorksPeriod& works = document().scenarios().scenarios().current().works;
    const std::array quiet{QSignalBlocker(dates_[0]), QSignalBlocker(dates_[1]), QSignalBlocker(times_[0]),
                           QSignalBlocker(times_[1])};
    when_->setCurrentIndex(static_cast<int>(!works.first.isValid() ? When::unknown
                                            : works.hours          ? When::someHours
                                                                   : When::dayAndNight));
    dates_[0]->setDate(works.first);
    dates_[1]->setDate(works.last);
    if (works.hours) {
        times_[0]->setTime(QTime(0, 0).addSecs(works.hours->from));
        times_[1]->setTime(QTime(0, 0).addSecs(works.hours->until));
    }
    weekends_->setChecked(works.weekends);
    for (QWidget* row : std::initializer_list<QWidget*>{dates_[0], dates_[1], weekends_})
        form().setRowVisible(row, works.first.isValid());
    form().setRowVisible(hours_, works.first.isValid() && works.hours);
}

void WorksFields::takePeriod()
{
    const WorksPeriod old = document().scenarios().scenarios().current().works;
    WorksPeriod works;
    if (chosen<When>(when_) != When::unknown) {
        works = {dates_[0]->date(), dates_[1]->date(), {}, weekends_->isChecked()};
        // Works that are moved keep their length.
        if (old.first.isValid() && works.first != old.first && works.last < works.first)
            works.last = works.first.addDays(old.first.daysTo(old.last));
        works.last = std::max(works.first, works.last);
    }
    if (chosen<When>(when_) == When::someHours)
        works.hours = {QTime(0, 0).secsTo(times_[0]->time()), QTime(0, 0).secsTo(times_[1]->time())};
    if (works.hours && works.hours->from == works.hours->until) {
        showProblem(Tr::tr("The two times must differ."));
        return;
    }
    showProblem({});
    document().scenarios().changeCurrent(
        Tr::tr("Change the dates of the works"), [&works](Scenario& scenario) { scenario.works = works; },
        true);
    showPeriod();
}

void WorksFields::reset()
{
    firstEnd_.reset();
    last_.reset();
    showProblem({});
    showChoices();
    showPeriod();
}

void WorksFields::dismiss()
{
    if (std::exchange(firstEnd_, std::nullopt))
        view().select({});
}

std::optional<std::pair<VertexId, RoadId>> WorksFields::endAt(const Pick& pick) const
{
    if (pick.road == noRoad && pick.vertex == noVertex)
        return std::nullopt;
    const Network& network = edited().network();
    const RoadId road = pick.road == noRoad || network.isAdded(pick.road)
                            ? nearestSpot(network, fromMercator(pick.place), false).road
                            : pick.road;
    const auto distance = [&](VertexId end) { return norm(drawing().vertices[end] - pick.place); };
    return std::pair(pick.vertex != noVertex
                         ? pick.vertex
                         : std::ranges::min({network.roads[road].from, network.roads[road].to}, {}, distance),
                     road);
}

QString WorksFields::hint(const Pick& pick) const
{
    if (pick.road == noRoad && pick.vertex == noVertex)
        return {};
    return firstEnd_ ? Tr::tr("Click to end the works at the nearest junction")
                     : Tr::tr("Click to begin the works at the nearest junction");
}

void WorksFields::mapClicked(const Pick& pick)
{
    const auto end = endAt(pick);
    if (!end)
        return;
    showProblem({});
    if (!firstEnd_) {
        firstEnd_ = end;
        view().select({.vertices = {end->first}});
        return;
    }
    const auto [from, road] = *firstEnd_;
    dismiss();
    const Network& network = edited().network();
    // Two clicks by one junction mean the road that they were on.
    const Road& last = network.roads[end->second];
    const VertexId to = end->first != from ? end->first : last.from == from ? last.to : last.from;
    const StreetStretch stretch =
        stretchBetween(network, edited().open->graph, from, to, {road, end->second});
    if (stretch.along.empty())
        showProblem(Tr::tr("No road joins those two places."));
    else
        close(stretch);
}

void WorksFields::closeTyped(const QString& text)
{
    const QStringList names = namesOfStretch(text);
    if (names.isEmpty())
        throw Failure(Tr::tr("name two cross streets too, as in \"%1 between Mill Lane and Oak Road\"")
                          .arg(text.trimmed()));
    close(stretchBetween(document().network(), document().current()->graph, names[0], names[1], names[2]));
}

Edit WorksFields::chosenKind() const
{
    const auto extent = chosen<Extent>(extent_);
    const bool whole = extent <= Extent::direction;
    return {.kind = whole ? EditKind::close : EditKind::lane,
            .oneDirection = extent == Extent::direction || extent == Extent::lane,
            .except = whole ? exemptionsIn(*exemptions_) : std::set<Profile>()};
}

void WorksFields::showChoices()
{
    const Edit kind = chosenKind();
    const std::vector<Edit>& edits = document().scenarios().scenarios().current().edits;
    exemptions_->setEnabled(kind.kind == EditKind::close);
    redo_->setVisible(last_ && std::ranges::count(edits, last_->second) > 0 &&
                      std::tie(kind.kind, kind.oneDirection, kind.except) !=
                          std::tie(last_->second.kind, last_->second.oneDirection, last_->second.except));
}

void WorksFields::close(const StreetStretch& stretch, const Edit* replaced)
{
    const Network& network = edited().network();
    const Edit kind = chosenKind();
    std::vector<Carriageway> ways = kind.oneDirection ? stretch.along : stretch.both();
    // Against one half of a dual carriageway, the other is meant; on a one-way street, its only direction.
    const auto isAgainst = [&network](Carriageway way) {
        return way.reversed && network.roads[way.road].oneWay;
    };
    if (kind.oneDirection && !stretch.beside.empty() && std::ranges::any_of(ways, isAgainst)) {
        std::erase_if(ways, isAgainst);
        ways.insert(ways.end(), stretch.beside.begin(), stretch.beside.end());
    }
    for (Carriageway& way : ways)
        way.reversed = way.reversed && !isAgainst(way);
    Scenarios scenarios = document().scenarios().scenarios();
    if (replaced)
        removeEdit(scenarios.current(), *replaced);
    addEdit(scenarios.current(), network, edited().open->graph, kind, ways);
    last_ = {stretch, scenarios.current().edits.back()};
    Selection roads;
    std::ranges::transform(ways, std::back_inserter(roads.roads), &Carriageway::road);
    view().keepInView(std::move(roads));
    view().select({});
    const QString title = editTitle(network, scenarios.current().edits.back());
    document().scenarios().change(title, std::move(scenarios));
}

} // namespace wayfront
