#include "area_fields.h"

#include "maps/geo/earth.h"

namespace wayfront {

Rings ringsOfLasso(std::vector<Point> ring)
{
    std::ranges::transform(ring, ring.begin(), fromMercator);
    return ringsOf(std::move(ring));
}

AreaFields::AreaFields(const ToolContext& context, JobRunner& jobs) : EditPanel(context), jobs_(jobs)
{
    form().addRow(
        sideBySide({lassoButton({"lassoArea", Tr::tr("Lasso"), Tr::tr("Then drag around the area to close")},
                                [this](const std::vector<Point>& ring) { apply(ringsOfLasso(ring)); }),
                    areaFileButton({"openArea", Tr::tr("From a file…"),
                                    Tr::tr("A layer of polygons, such as a flood map")},
                                   [this](const Rings& rings) { apply(rings); })}));
    bridges_ =
        form().addCheckBox({"keepBridges", Tr::tr("Keep bridges open"),
                            Tr::tr("Roads that the map marks as bridges, in every area of this scenario")});
    motorways_ = form().addCheckBox({"keepMotorways", Tr::tr("Keep motorways open"),
                                     Tr::tr("With their ramps, in every area of this scenario")});
    exemptions_ = addExemptions(false);
    exemptions_->setToolTip(plainTooltip(Tr::tr("Who may still pass, in every area of this scenario")));
    addProblemRow();
    for (QCheckBox* box : {bridges_, motorways_})
        connect(box, &QCheckBox::clicked, this, [this] { apply({}); });
    connect(exemptions_, &QComboBox::activated, this, [this] { apply({}); });
    connect(&document().scenarios(), &ScenarioEditor::changed, this, &AreaFields::showKept);
}

void AreaFields::reset()
{
    showProblem({});
    showKept();
}

void AreaFields::showKept()
{
    for (const Edit& edit : document().scenarios().scenarios().current().edits) {
        if (!edit.area)
            continue;
        bridges_->setChecked(edit.area->keepBridges);
        motorways_->setChecked(edit.area->keepMotorways);
        for (int row = exemptions_->count() - 1; row >= 0 && exemptionsIn(*exemptions_) != edit.except; --row)
            exemptions_->setCurrentIndex(row);
    }
}

void AreaFields::apply(const Rings& added)
{
    const Scenarios old = document().scenarios().scenarios();
    const auto work = [old, added, network = document().current()->network, bridges = bridges_->isChecked(),
                       motorways = motorways_->isChecked(),
                       except = exemptionsIn(*exemptions_)](const Task& task) {
        Scenarios scenarios = old;
        std::vector<Edit>& edits = scenarios.current().edits;
        if (!added.empty())
            edits.push_back({.area = ClosedArea{added}});
        for (Edit& edit : edits) {
            task.throwIfStopped();
            if (edit.area) {
                edit = areaEdit(*network, {edit.area->rings, bridges, motorways, edit.area->spared});
                edit.except = except;
            }
        }
        return scenarios;
    };
    jobs_.start(Tr::tr("Finding the roads in the area"), work,
                [this, old, adds = !added.empty()](Scenarios scenarios) {
                    const bool none = std::ranges::any_of(
                        scenarios.current().edits, [](const Edit& edit) { return edit.roads.empty(); });
                    showProblem(!none  ? QString()
                                : adds ? Tr::tr("There is no road to close in that area.")
                                       : Tr::tr("An area would then close no road."));
                    if (!none && old == document().scenarios().scenarios())
                        document().scenarios().change(adds ? Tr::tr("Close an area")
                                                           : Tr::tr("Change what an area closes"),
                                                      std::move(scenarios));
                    showKept();
                });
}

} // namespace wayfront
