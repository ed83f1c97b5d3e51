#include "closure_modes.h"
#include "ui/scene/closure_text.h"
#include "ui/text/place_names.h"

namespace wayfront {

CriticalMode::CriticalMode(const ClosureContext& context) : ToolMode(context.mode), context_(context)
{
    auto* form = new Form(this);
    CriticalSettings& settings = context.settings.critical;
    QSpinBox* top = context.mode.fields.addSpinBox(
        *form,
        {"top", Tr::tr("Rank the top"),
         Tr::tr("The roads whose closure would delay trips most; on a map, one of each street")},
        settings.top);
    top->setMaximum(1000);
    cutOff_ = context.mode.fields.addAmount(
        *form,
        {"cutOffCost", Tr::tr("Cut off is"),
         Tr::tr(
             "What a trip that loses its route counts as. Raise it to find the roads that places depend on")},
        settings.cutOffCost, Tr::tr("Automatic"), [this] { return inMinutes() ? 60 : 1; });
    connect(cutOff_, &QDoubleSpinBox::valueChanged, this, &ToolMode::controlsChanged);
    connect(top, &QSpinBox::valueChanged, this, &ToolMode::controlsChanged);
}

void CriticalMode::run()
{
    setAffixes(*cutOff_, inMinutes() ? Tr::tr("%1 min") : QString());
    context_.mode.fields.show(context_.settings.critical.cutOffCost);
    const auto work = [edited = document().scenarios().edited(), request = context_.request(),
                       settings = context_.settings.critical, last = study_](const Task& task) {
        return std::make_shared<const CriticalStudy>(
            studyCritical(edited, request, settings, last.get(), task));
    };
    jobs().start(Tr::tr("Trying closures"), work, [this](const std::shared_ptr<const CriticalStudy>& study) {
        study_ = study;
        showResults();
        Q_EMIT shown(criticalScene(*document().scenarios().canvas(), *study), criticalTable(study));
    });
}

void CriticalMode::showResults()
{
    const auto roadAt = [study = study_](std::size_t row) { return study->criticality.roads[row]; };
    const RoutingPlan& plan = *study_->traffic->runs.front().plan;
    std::vector<ResultColumn> columns{
        {Tr::tr("Road"),
         [study = study_, roadAt](std::size_t row) {
             return QStringLiteral("%1. %2").arg(
                 QString::number(row + 1),
                 findableTitle(study->edited->network(), study->edited->open->graph, roadAt(row).road));
         },
         {}},
        ResultColumn::numbers(
            Tr::tr("Harm"), [roadAt](std::size_t row) { return roadAt(row).harm; },
            [study = study_, cost = plan.cost().name](double harm) {
                return formatAmount(study->edited->network(), cost, harm);
            })};
    if (std::ranges::any_of(study_->criticality.roads, &CriticalRoad::cutOff))
        columns.push_back(ResultColumn::numbers(
            Tr::tr("Cut off"), [roadAt](std::size_t row) { return static_cast<double>(roadAt(row).cutOff); },
            formatNumber));
    const QString gates = gateNote(*study_);
    ClosureResults& results = context_.results;
    results.setNotices({ignoredHoursNote(*study_->edited, plan.options().speeds != nullptr)});
    results.facts().setFacts(criticalFacts(*study_));
    results.hideCharts();
    results.setLists({{Tr::tr("Critical roads"), study_->criticality.roads.size(), columns,
                       [this, roadAt](std::size_t row) { view().reveal({.roads = {roadAt(row).road}}); },
                       gates.isEmpty() ? gates : asSentence(gates)}});
}

} // namespace wayfront
