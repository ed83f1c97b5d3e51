#include "closures_tool.h"

#include "area_fields.h"
#include "closure_jobs.h"
#include "edit_fields.h"
#include "filter_fields.h"
#include "planning_modes.h"
#include "report_dialog.h"
#include "scenario_fields.h"
#include "ui/reports/scenario_report.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/routing_text.h"
#include "ui/tools/common/demand_fields.h"
#include "ui/tools/common/routing_fields.h"
#include "works_fields.h"

#include <QButtonGroup>

namespace wayfront {

ClosuresTool::ClosuresTool(const ToolContext& context)
    : ModalTool(context, "closures", Tr::tr("Closures"),
                Tr::tr("Close a road, and see where its traffic goes")),
      results_(new ClosureResults(this)), jobButtons_(new QButtonGroup(this))
{
    fields().edit(settings_.list());
    addJobs(context);
    addModes();
    scenarios_ = new ScenarioFields(context, form());
    report_ = form().addButton({"report", Tr::tr("Save a report…"),
                                Tr::tr("A PDF for people who have not seen the map: where the edits are, "
                                       "what they do, and what is assumed")});
    connect(report_, &QPushButton::clicked, this, &ClosuresTool::askForReport);
    addTrafficFields(context);
    // Queued, as the view takes the new figure after this.
    connect(&jobs(), &JobRunner::busyChanged, this, &ClosuresTool::findResult, Qt::QueuedConnection);
}

void ClosuresTool::findResult()
{
    if (!showsResult() || jobs().busy() || !std::exchange(subjectIsNew_, false) || !isVisible())
        return;
    Box focus = ModalTool::figure().front().focus;
    if (focus.empty())
        focus = boundsOfEdits(document().scenarios().canvas()->drawing(), edited().after);
    if (!focus.empty() && !focus.meets(Viewport{view().camera(), view().room()}.visible()))
        view().showArea(focus);
}

void ClosuresTool::addJobs(const ToolContext& context)
{
    Form& lead = addLeadingForm();
    jobRow_ = new QWidget;
    auto* grid = new QGridLayout(jobRow_);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(4);
    grid->addWidget(plainLabel(Tr::tr("What do you want to do?"), "columnHeading"), 0, 0, 1, 2);
    for (const JobInfo& info : closureJobs()) {
        const auto index = static_cast<int>(info.job);
        QPushButton* button = newButton(info.button, "narrow");
        button->setCheckable(true);
        jobButtons_->addButton(button, index);
        grid->addWidget(button, 1 + index / 2, index % 2);
    }
    lead.addRow(jobRow_);
    notes_ = lead.addNote("notes", "hint");

    auto* edits = new EditFields(context);
    auto* filters = new FilterFields(context, fields(), settings_.neighbourhood, detailJobs());
    panels_ = {edits,   new WorksFields(context),  new AreaFields(context, detailJobs()),
               filters, new ClickToClose(context), nullptr};
    for (EditPanel* panel : panels_) {
        if (panel)
            lead.addRow(panel);
    }
    connect(jobButtons_, &QButtonGroup::idClicked, this,
            [this](int job) { chooseJob(static_cast<ClosureJob>(job)); });
    connect(filters, &FilterFields::settingsChanged, this, [this] {
        if (settings_.study == ClosureStudyKind::neighbourhood)
            rerun();
        else
            chooseJob(ClosureJob::neighbourhood);
    });
    connect(edits, &EditFields::hoursClosed, this, [this](Hours hours) {
        if (timed_->isChecked())
            return;
        const int length = (hours.until - hours.from + secondsPerDay) % secondsPerDay;
        departure_->setTime(QTime(0, 0).addSecs(hours.from + length / 120 * 60));
        timed_->setChecked(true);
    });
}

void ClosuresTool::addModes()
{
    using enum ClosureStudyKind;
    const ClosureContext shared{modeContext(), *results_, settings_};
    const auto study = [this](const QString& title, ClosureStudyKind kind) {
        ModeView entry(title, settings_.study, kind);
        entry.offered = [this, kind] { return offers(kind); };
        return entry;
    };
    addMode(new DiversionMode(shared), study(Tr::tr("Signed diversions"), diversions));
    addMode(new NeighbourhoodMode(shared), study(Tr::tr("Cells and shortcuts"), neighbourhood));
    addMode(new ImpactMode(shared), study({}, impact),
            {{Tr::tr("Change in traffic"), settings_.impact.map, ImpactView::change},
             {Tr::tr("Before beside after"), settings_.impact.map, ImpactView::sideBySide}});
    addMode(new CriticalMode(shared), study(Tr::tr("Critical roads"), critical));
    addMode(new CongestionMode(shared), study({}, congestion),
            {{Tr::tr("Congestion"), settings_.congestion.map, CongestionView::load},
             {Tr::tr("Congestion, side by side"), settings_.congestion.map, CongestionView::sideBySide},
             {Tr::tr("Congestion, the change"), settings_.congestion.map, CongestionView::change}});
    access_ = new AccessMode(shared);
    addMode(access_, study(Tr::tr("Travel times"), access));
    addMode(new BusMode(shared), study(Tr::tr("Bus routes"), buses));
    addMode(new ScenariosMode(shared), study(Tr::tr("All the scenarios"), scenarios));
}

void ClosuresTool::addTrafficFields(const ToolContext& context)
{
    trafficHeading_ = form().addSection(Tr::tr("Traffic"));
    demand_ = new DemandFields(context, form());
    routing_ = new RoutingFields(document(), form(), fields(), settings_.routing);
    timed_ = routing_->addTimed(Tr::tr("Otherwise every road is at its free-flow speed"));
    departure_ = fields().addTime(form(),
                                  {"departure", Tr::tr("Departure"),
                                   Tr::tr("When the trips leave. Those with a time of their own keep it")},
                                  settings_.routing.depart);
    departure_->setKeyboardTracking(false);
    routing_->addSpeeds();
    advanced_ = form().addButton({"advanced", Tr::tr("Advanced"), Tr::tr("How routes are found")}, "link");
    advanced_->setCheckable(true);
    algorithm_ = routing_->addAlgorithms({Algorithm::hierarchy, Algorithm::alt, Algorithm::revTree});
    routing_->addMeasures();
    slack_ = routing_->addSlack();

    connect(advanced_, &QPushButton::toggled, this, &ClosuresTool::showRows);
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

bool ClosuresTool::offers(ClosureStudyKind study) const
{
    using enum ClosureStudyKind;
    // A plain graph has no jobs to choose from, and so lists all that it can show.
    if (!document().network().geographic)
        return study != diversions && study != neighbourhood && study != buses;
    return std::ranges::count(closureJobs()[static_cast<std::size_t>(settings_.job)].studies, study) > 0;
}

void ClosuresTool::chooseJob(ClosureJob job)
{
    view().cancelLasso();
    if (editPanel())
        editPanel()->dismiss();
    settings_.job = job;
    settings_.study = closureJobs()[static_cast<std::size_t>(job)].studies.front();
    settingsShown();
    rerun();
    Q_EMIT changed();
}

void ClosuresTool::settingsShown()
{
    const bool map = document().network().geographic;
    if (!map)
        settings_.job = ClosureJob::close;
    // What changes the result must not be hidden.
    if (const QSignalBlocker quiet(advanced_);
        settings_.routing.usesLimits() || !settings_.routing.cost.empty() || !document().turnRestrictions())
        advanced_->setChecked(true);
    jobRow_->setVisible(map);
    jobButtons_->button(static_cast<int>(settings_.job))->setChecked(true);
    for (EditPanel* panel : panels_) {
        if (panel)
            panel->setVisible(panel == editPanel() && panel->layout()->count() > 1);
    }
    setNote(notes_, settings_.job == ClosureJob::close && !document().notes().isEmpty()
                        ? document().notes()
                        : closureJobs()[static_cast<std::size_t>(settings_.job)].instruction);
    ModalTool::settingsShown();
}

void ClosuresTool::reset()
{
    ModalTool::reset();
    settings_.suit(document().suggestions());
    for (EditPanel* panel : panels_) {
        if (panel)
            panel->reset();
    }
    scenarios_->refresh();
    demand_->reset();
    lastDemand_ = document().demand();
    lastSubject_.reset();
    subjectIsNew_ = false;
}

void ClosuresTool::showRows()
{
    using enum ClosureStudyKind;
    const ClosureStudyKind study = settings_.study;
    const bool trips = study != neighbourhood && study != access && study != buses;
    const bool routed = trips && study != congestion && study != diversions;
    const RoutingSettings inUse = settings_.routing.inUse(document().network());
    const auto listed = document().demand().listed;
    const bool timed = routed && (inUse.timed || (listed && std::ranges::any_of(*listed, &Trip::timed)));
    trafficHeading_->setVisible(trips);
    demand_->setVisible(trips);
    timed_->setVisible(routed && inUse.costIsTime(document().network()));
    form().setRowVisible(departure_, routed && inUse.timed);
    advanced_->setVisible(routed || (trips && !document().network().rules.bannedTurns.empty()));
    const bool more = advanced_->isChecked();
    form().setRowVisible(algorithm_, routed && more);
    form().setRowVisible(slack_, routed && more && inUse.usesLimits());
    routing_->showFor(routed && more ? &inUse : nullptr, timed);
    if (trips && more)
        routing_->showTurns();
    alignForms(*this);
    report_->setEnabled(edited().differs() || !edited().after.scenario.edits.empty() ||
                        study == neighbourhood || study == access || study == scenarios);
}

void ClosuresTool::run()
{
    showRows();
    const std::pair subject(settings_.study, document().scenarios().scenarios().active);
    subjectIsNew_ = subjectIsNew_ || (lastSubject_ && lastSubject_ != subject);
    if (!lastSubject_ || lastSubject_->first != settings_.study)
        results_->clear();
    lastSubject_ = subject;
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

bool ClosuresTool::placesFacility() const
{
    return settings_.study == ClosureStudyKind::access && access_->takesClick();
}

void ClosuresTool::mapClicked(const Pick& pick)
{
    if (placesFacility())
        access_->mapClicked(pick);
    else if (editPanel())
        editPanel()->mapClicked(pick);
    else
        view().select(Selection::of(pick));
}

QString ClosuresTool::hoverDetail(const Pick& pick) const
{
    return QStringList{ModalTool::hoverDetail(pick),
                       editPanel() && !placesFacility() ? editPanel()->hint(pick) : QString()}
        .join('\n')
        .trimmed();
}

void ClosuresTool::dismiss()
{
    if (editPanel())
        editPanel()->dismiss();
    ModalTool::dismiss();
}

void ClosuresTool::askForReport()
{
    auto* dialog =
        new ReportDialog(document().network(), document().scenarios().scenarios(), settings_, window());
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const auto write = [dialog](Scenario& scenario) {
            scenario.title = dialog->title();
            scenario.notes = dialog->notes();
        };
        // The document's own copy gets them a moment later.
        const auto titled = std::make_shared<EditedNetwork>(edited());
        write(titled->after.scenario);
        StudyInputs inputs = document().inputs();
        inputs.edited = titled;
        document().scenarios().changeCurrent(Tr::tr("Change the title and notes of the report"), write);
        Q_EMIT reportRequested([canvas = document().scenarios().canvas(), chapters = dialog->chapters(),
                                settings = settings_, inputs,
                                scenarios = document().scenarios().scenarios().all](const Task& task) {
            return scenarioReport(*canvas,
                                  studyForReport(chapters, settings, inputs, scenarios, task.stage(0, 0.9)),
                                  task.stage(0.9, 1));
        });
    });
    dialog->open();
}

} // namespace wayfront
