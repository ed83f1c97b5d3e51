#include "closures_tool.h"

#include "ui/scene/edit_marks.h"
#include "ui/tools/closures/closure_modes.h"
#include "ui/tools/closures/edit_fields.h"
#include "ui/tools/closures/scenario_fields.h"
#include "ui/tools/common/demand_fields.h"
#include "ui/tools/common/routing_fields.h"

#include <QTimeEdit>

namespace wayfront {

namespace {

constexpr int firstCongestionView = 3;

} // namespace

ClosuresTool::ClosuresTool(const ToolContext& context)
    : ModalTool(context, "closures", Tr::tr("Closures"),
                Tr::tr("Close a road, and see where its traffic goes")),
      results_(new ClosureResults(this))
{
    const ClosureContext shared{modeContext(), *results_, [this] { return request(); }};
    addMode("impact", new ImpactMode(shared), {Tr::tr("Change in traffic"), Tr::tr("Before beside after")});
    addMode("critical", new CriticalMode(shared), {Tr::tr("Critical roads")});
    addMode("congestion", new CongestionMode(shared),
            {Tr::tr("Congestion"), Tr::tr("Congestion, side by side"), Tr::tr("Congestion, the change")});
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
    routing_ = new RoutingFields(document(), form());
    algorithm_ = routing_->addAlgorithms({Algorithm::hierarchy, Algorithm::alt, Algorithm::revTree});
    routing_->addMeasures();
    slack_ = routing_->addSlack();
    timed_ = form().addCheckBox({"timed", Tr::tr("Leave at a time of day"),
                                 Tr::tr("Otherwise every road is at its free-flow speed")});
    departure_ = form().addField({"departure", Tr::tr("Departure"),
                                  Tr::tr("When the trips leave. Those with a time of their own keep it")},
                                 new QTimeEdit(QTime(8, 0)));
    departure_->setDisplayFormat("HH:mm");
    departure_->setKeyboardTracking(false);
    routing_->addSpeeds();

    connect(demand_, &DemandFields::changed, this, &ClosuresTool::rerun);
    connect(routing_, &RoutingFields::changed, this, &ClosuresTool::rerun);
    connect(timed_, &QCheckBox::toggled, this, &ClosuresTool::rerun);
    connect(departure_, &QTimeEdit::timeChanged, this, &ClosuresTool::rerun);
}

void ClosuresTool::reset()
{
    ModalTool::reset();
    const Network& network = document().network();
    if (!network.geographic)
        chooseView(network.findAttribute(capacityAttribute) ? firstCongestionView : 0);
    setNote(notes_, document().notes().isEmpty() ? Tr::tr("Click a road to close it, and again to reopen it.")
                                                 : document().notes());
    edits_->reset();
    scenarios_->refresh();
    demand_->reset();
    routing_->reset();
    timed_->setChecked(false);
}

bool ClosuresTool::timed() const
{
    return timed_->isChecked() && routing_->costIsTime();
}

void ClosuresTool::showRows()
{
    const bool routed = viewIndex() < firstCongestionView;
    const auto algorithm = chosen<Algorithm>(algorithm_);
    const auto listed = document().demand().listed;
    form().setRowVisible(algorithm_, routed);
    form().setRowVisible(slack_, routed && takesLimits(algorithm));
    form().setRowVisible(timed_, routed && routing_->costIsTime());
    form().setRowVisible(departure_, routed && timed());
    routing_->showFor(routed ? std::vector{algorithm} : std::vector<Algorithm>(),
                      routed && (timed() || (listed && std::ranges::any_of(*listed, &Trip::timed))));
    routing_->showTurns();
}

TrafficRequest ClosuresTool::request() const
{
    return {.demand = document().demand(),
            .departure =
                timed() ? std::optional<double>(QTime(0, 0).secsTo(departure_->time())) : std::nullopt,
            .options = routing_->options(chosen<Algorithm>(algorithm_), true),
            .limits = {.slack = slack_->value()}};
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
        chooseView(viewIndex());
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
