#include "edit_panel.h"

#include "maps/demand/planning_files.h"
#include "maps/scenario/editing.h"
#include "ui/scene/edit_text.h"
#include "ui/scene/road_picks.h"
#include "ui/tools/common/demand_files.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/street_completer.h"

namespace wayfront {

EditPanel::EditPanel(const ToolContext& context)
    : document_(context.document), view_(context.view), form_(new Form(this))
{
    form_->setContentsMargins(0, 0, 0, 0);
}

QLineEdit* EditPanel::nameBox(const Field& field, const QString& example,
                              const std::function<void(const QString&)>& entered)
{
    auto* box = new QLineEdit;
    Form::describe(box, field);
    box->setPlaceholderText(example);
    auto* suggestions = new StreetCompleter(box);
    const auto take = [this, box, entered] {
        if (box->text().trimmed().isEmpty())
            return;
        try {
            showProblem({});
            entered(box->text());
            box->clear();
            view_.setFocus();
        } catch (const Failure& failure) {
            showProblem(asSentence(failure.text(Audience::window)));
        }
    };
    // Enter on a suggestion sends both, and the second then finds the box empty.
    connect(box, &QLineEdit::returnPressed, this, take, Qt::QueuedConnection);
    connect(suggestions, qOverload<const QString&>(&QCompleter::activated), this, take, Qt::QueuedConnection);
    connect(&document_, &Document::networkChanged, this, [this, box, suggestions] {
        suggestions->setNames(roadNamesOf(document_.network()));
        box->clear();
    });
    return box;
}

QPushButton* EditPanel::lassoButton(const Field& field,
                                    const std::function<void(const std::vector<Point>&)>& drawn)
{
    QPushButton* button = newButton(field);
    button->setCheckable(true);
    connect(button, &QPushButton::clicked, this, [this, button, drawn](bool on) {
        if (!on) {
            view_.cancelLasso();
            return;
        }
        view_.beginLasso([button, drawn](const std::vector<Point>& ring) {
            button->setChecked(false);
            if (!ring.empty())
                drawn(ring);
        });
    });
    return button;
}

QPushButton* EditPanel::areaFileButton(const Field& field, const std::function<void(const Rings&)>& read)
{
    QPushButton* button = newButton(field);
    connect(button, &QPushButton::clicked, this, [this, read] {
        askToOpen(this, Tr::tr("Open polygons"), placesFileFilter(), [this, read](const QString& path) {
            readPlacedFile<Rings>(document_, this, {path}, readArea, read);
        });
    });
    return button;
}

QComboBox* EditPanel::addExemptions(bool filter)
{
    QComboBox* box = form_->addComboBox(
        {"exemptions", Tr::tr("Open to"),
         Tr::tr("Who may still pass what you place next. Walkers and cyclists pass wherever anyone does")});
    const auto add = [box](const QString& text, const std::set<Profile>& profiles) {
        uint bits = 0;
        for (const Profile profile : profiles)
            bits |= 1U << static_cast<uint>(profile);
        box->addItem(text, bits);
    };
    using enum Profile;
    if (!filter)
        add(Tr::tr("No one"), {});
    add(Tr::tr("Walkers, cyclists"), {walk, bicycle});
    add(Tr::tr("Emergency too"), {walk, bicycle, emergency});
    add(Tr::tr("Buses too"), {walk, bicycle, bus});
    add(Tr::tr("Buses, emergency"), {walk, bicycle, bus, emergency});
    return box;
}

std::set<Profile> EditPanel::exemptionsIn(const QComboBox& box)
{
    std::set<Profile> profiles;
    for (uint profile = 0; profile < profileKeywords.size(); ++profile) {
        if ((box.currentData().toUInt() >> profile & 1U) != 0)
            profiles.insert(static_cast<Profile>(profile));
    }
    return profiles;
}

void EditPanel::toggleClosure(const Pick& pick, const std::set<Profile>& except)
{
    if (pick.road == noRoad)
        return;
    const Network& network = edited().network();
    // A road that was turned round lies on its original, and edits are made to that.
    const RoadId road = network.withoutTwin(pick.road);
    std::vector ways =
        closedWith(document_.scenarios().scenarios().current(), network, edited().open->graph, road);
    if (ways.empty() && removeNewRoad(road))
        return;
    if (ways.empty()) {
        ways = {road == pick.road ? carriagewayAt(drawing(), pick) : Carriageway{road, false}};
        if (const RoadId opposite = road == pick.road ? oppositeOf(drawing(), pick) : noRoad;
            opposite != noRoad && !network.isAdded(opposite))
            ways.push_back({opposite, false});
    }
    toggle({.except = except}, std::move(ways));
}

QString EditPanel::closureHint(const Pick& pick) const
{
    if (pick.road == noRoad)
        return {};
    return !closureText(edited(), pick.road).isEmpty() ? Tr::tr("Click to reopen it")
           : edited().network().withoutTwin(pick.road) == pick.road && edited().network().isAdded(pick.road)
               ? Tr::tr("Click to remove it")
               : Tr::tr("Click to close it");
}

bool EditPanel::toggle(const Edit& kind, std::vector<Carriageway> ways)
{
    showProblem({});
    view_.select({});
    Scenarios scenarios = document_.scenarios().scenarios();
    const bool made =
        toggleEdit(scenarios.current(), edited().network(), edited().open->graph, kind, std::move(ways));
    const QString title = made ? editTitle(edited().network(), scenarios.current().edits.back())
                          : kind.kind == EditKind::close ? Tr::tr("Reopen")
                                                         : Tr::tr("Take back an edit");
    document_.scenarios().change(title, std::move(scenarios));
    return made;
}

bool EditPanel::removeNewRoad(RoadId road)
{
    const ResolvedScenario& resolved = edited().after;
    for (std::size_t index = 0; index < resolved.matches.size(); ++index) {
        const Edit& edit = resolved.scenario.edits[index];
        if (edit.kind == EditKind::add &&
            std::ranges::count(resolved.matches[index].ways, road, &Carriageway::road) > 0) {
            document_.scenarios().changeCurrent(Tr::tr("Remove the new road"),
                                                [&edit](Scenario& scenario) { removeEdit(scenario, edit); });
            return true;
        }
    }
    return false;
}

} // namespace wayfront
