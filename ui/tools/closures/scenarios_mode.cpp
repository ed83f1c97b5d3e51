#include "planning_modes.h"
#include "ui/planning/scenarios_text.h"
#include "ui/scene/closure_text.h"

namespace wayfront {

ScenariosMode::ScenariosMode(const ClosureContext& context) : ToolMode(context.mode), context_(context)
{
    new Form(this);
}

void ScenariosMode::run()
{
    const auto work = [edited = document().scenarios().edited(),
                       scenarios = document().scenarios().scenarios().all, request = context_.request(),
                       last = study_](const Task& task) {
        return std::make_shared<const ScenariosStudy>(
            studyScenarios(edited, scenarios, request, last.get(), task));
    };
    jobs().start(Tr::tr("Routing trips"), work, [this](const std::shared_ptr<const ScenariosStudy>& study) {
        study_ = study;
        showResults();
        Q_EMIT shownPanes(
            impactFigure(*editedCanvas(), study->rowOf(*document().scenarios().edited()), ImpactView::change),
            scenariosTable(study));
    });
}

void ScenariosMode::showResults()
{
    std::vector<ResultColumn> columns = scenarioColumns(study_);
    const std::size_t active = std::min(document().scenarios().scenarios().active, study_->rows.size() - 1);
    Facts facts;
    for (const ResultColumn& column : columns)
        facts.emplace_back(column.heading, column.text(active));
    // The distance would leave no room for the names, and so is among the facts only.
    constexpr std::size_t mostColumns = 4;
    columns.resize(mostColumns);

    ClosureResults& results = context_.results;
    QStringList notices;
    for (const std::shared_ptr<const ImpactStudy>& row : study_->rows)
        notices << ignoredHoursNote(*row->edited, row->before().plan->options().speeds != nullptr)
                << worksHoursNote(row->edited->after.scenario) << row->edited->after.mismatches();
    notices.removeDuplicates();
    results.setNotices(notices);
    results.hideCharts();
    results.facts().setFacts(facts);
    results.setLists({{Tr::tr("Scenarios"), study_->rows.size(), columns,
                       [this](std::size_t row) {
                           if (const Scenarios& scenarios = document().scenarios().scenarios();
                               row < scenarios.all.size())
                               document().scenarios().choose(row, scenarios.baseline);
                       },
                       scenariosMeaning(*study_)}});
    results.showRow(0, active);
}

} // namespace wayfront
