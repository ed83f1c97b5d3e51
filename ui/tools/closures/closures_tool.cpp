#include "closures_tool.h"

#include "ui/scene/edit_marks.h"
#include "ui/tools/closures/closure_modes.h"
#include "ui/tools/closures/edit_fields.h"
#include "ui/tools/closures/scenario_fields.h"
#include "ui/tools/common/demand_fields.h"
#include "ui/tools/common/routing_fields.h"

namespace wayfront {

ClosuresTool::ClosuresTool(const ToolContext& context)
    : ModalTool(context, "closures", Tr::tr("Closures"),
                Tr::tr("Close a road, and see where its traffic goes")),
      results_(new ClosureResults(this))
{
    fields().edit(settings_.list());
    const ClosureContext shared{modeContext(), *results_, settings_};
    addMode(new ImpactMode(shared), {{}, settings_.study, ClosureStudyKind::impact},
            {{Tr::tr("Change in traffic"), settings_.impact.map, ImpactView::change},
             {Tr::tr("Before beside after"), settings_.impact.map, ImpactView::sideBySide}});
    addMode(new CriticalMode(shared),
            {Tr::tr("Critical roads"), settings_.study, ClosureStudyKind::critical});
    addMode(new CongestionMode(shared), {{}, settings_.study, ClosureStudyKind::congestion},
            {{Tr::tr("Congestion"), settings_.congestion.map, CongestionView::load},
             {Tr::tr("Congestion, side by side"), settings_.congestion.map, CongestionView::sideBySide},
             {Tr::tr("Congestion, the change"), settings_.congestion.map, CongestionView::change}});
    notes_ = form().addNote("notes", "hint");
    edits_ = new EditFields(context, form());
    scenarios_ = new ScenarioFields(context, form());
    addTrafficFields(context);

    connect(edits_, &EditFields::hoursClosed, this, [this](Hours hours) {
        if (timed_->isChecked())
            return;
        const int length = (hours.until - hours.from + secondsPerDay) % secondsPerDay;
        departure_->setTime(QTime(0, 0).addSecs(hours.from + length / 120 * 60));
        timed_->setChecked(true);
    });
}

void ClosuresTool::addTrafficFields(const ToolContext& context)
{
    form().addSection(Tr::tr("Traffic"));
    demand_ = new DemandFields(context, form());
    routing_ = new RoutingFields(document(), form(), fields(), settings_.routing);
    algorithm_ = routing_->addAlgorithms({Algorithm::hierarchy, Algorithm::alt, Algorithm::revTree});
    routing_->addMeasures();
    slack_ = routing_->addSlack();
    timed_ = routing_->addTimed(Tr::tr("Otherwise every road is at its free-flow speed"));
    departure_ = fields().addTime(form(),
                                  {"departure", Tr::tr("Departure"),
                                   Tr::tr("When the trips leave. Those with a time of their own keep it")},
                                  settings_.routing.depart);
    departure_->setKeyboardTracking(false);
    routing_->addSpeeds();

    connect(demand_, &DemandFields::changed, this, [this] {
        // A factor that suited other trips must not multiply these unnoticed.
        const Demand& demand = document().demand();
        if (const Demand old = std::exchange(lastDemand_, demand); old.files() != demand.files() ||
                                                                   old.source() != demand.source() ||
                                                                   old.calibrated != demand.calibrated) {
            settings_.congestion.assignment.demandScale = 1;
            fields().show(settings_.congestion.assignment.demandScale);
        }
        rerun();
    });
    connect(routing_, &RoutingFields::changed, this, &ClosuresTool::rerun);

    connect(departure_, &QTimeEdit::timeChanged, this, &ClosuresTool::rerun);
}

void ClosuresTool::reset()
{
    ModalTool::reset();
    settings_.suit(document().suggestions());
    setNote(notes_, document().notes().isEmpty() ? Tr::tr("Click a road to close it, and again to reopen it.")
                                                 : document().notes());
    edits_->reset();
    scenarios_->refresh();
    demand_->reset();
    lastDemand_ = document().demand();
}

void ClosuresTool::showRows()
{
    const bool routed = settings_.study != ClosureStudyKind::congestion;
    const RoutingSettings inUse = settings_.routing.inUse(document().network());
    const auto listed = document().demand().listed;
    form().setRowVisible(algorithm_, routed);
    form().setRowVisible(slack_, routed && inUse.usesLimits());
    form().setRowVisible(timed_, routed && inUse.costIsTime(document().network()));
    form().setRowVisible(departure_, routed && inUse.timed);
    routing_->showFor(routed ? &inUse : nullptr,
                      routed && (inUse.timed || (listed && std::ranges::any_of(*listed, &Trip::timed))));
    routing_->showTurns();
}

void ClosuresTool::run()
{
    showRows();
    ModalTool::run();
}

void ClosuresTool::scenarioApplied()
{
    // With other new roads, the ids of the old result mean nothing.
    if (const Figure shown = ModalTool::figure();
        shown.front().drawing.get() != &document().scenarios().canvas()->drawing())
        clearView();
    jobs().abandon();
    rerun();
    Q_EMIT changed();
}

Figure ClosuresTool::figure() const
{
    const Canvas& canvas = *document().scenarios().canvas();
    Figure panes =
        showsResult() ? ModalTool::figure() : Figure{canvas.plainScene(document().current()->title)};
    markEdits(panes.back(), canvas, document().scenarios().edited()->after);
    return panes;
}

QWidget* ClosuresTool::results()
{
    // It stays while a new result is on its way, so that the map does not jump under the pointer.
    results_->setEnabled(showsResult());
    return results_;
}

void ClosuresTool::mapClicked(const Pick& pick)
{
    edits_->mapClicked(pick);
}

QString ClosuresTool::hoverDetail(const Pick& pick) const
{
    return QStringList{ModalTool::hoverDetail(pick), edits_->hint(pick)}.join('\n').trimmed();
}

void ClosuresTool::dismiss()
{
    edits_->dismiss();
    ModalTool::dismiss();
}

} // namespace wayfront
