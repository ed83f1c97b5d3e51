#include "scenarios_study.h"

#include "ui/studies/roadworks_study.h"

namespace wayfront {

const ImpactStudy& ScenariosStudy::rowOf(const EditedNetwork& edited) const
{
    return **std::ranges::find(rows, edited.after.scenario.name,
                               [](const auto& row) { return row->edited->after.scenario.name; });
}

ScenariosStudy studyScenarios(const std::shared_ptr<const EditedNetwork>& edited,
                              std::vector<Scenario> scenarios, TrafficRequest request,
                              const ScenariosStudy* last, const Task& task)
{
    const Scenario& own = edited->after.scenario;
    if (std::ranges::count(scenarios, own.name, &Scenario::name) == 0)
        scenarios.push_back(own);
    request.options.edits.clear();
    ScenariosStudy study{request};
    const std::shared_ptr<const OpenNetwork> base = edited->open->base ? edited->open->base : edited->open;
    const auto count = static_cast<double>(scenarios.size());
    for (const Scenario& scenario : scenarios) {
        std::shared_ptr<const ImpactStudy> row;
        for (std::size_t index = 0; last && last->request == request && index < last->rows.size(); ++index) {
            const EditedNetwork& known = *last->rows[index]->edited;
            if (known.after.scenario == scenario && known.before.scenario == edited->before.scenario &&
                (scenario.name != own.name || known.open == edited->open))
                row = last->rows[index];
        }
        const auto done = static_cast<double>(study.rows.size());
        const ImpactStudy* before = !study.rows.empty()           ? study.rows.back().get()
                                    : last && !last->rows.empty() ? last->rows.front().get()
                                                                  : nullptr;
        if (!row)
            row = std::make_shared<ImpactStudy>(
                studyImpact(scenario.name == own.name
                                ? edited
                                : applyScenarios(base, edited->before.scenario, scenario, edited.get()),
                            request, before, task.stage(done / count, (done + 1) / count)));
        if (const std::optional<double> seconds = queuingInPeakHour(*row)) {
            study.queuing.resize(scenarios.size());
            study.queuing[study.rows.size()] = *seconds;
        }
        study.rows.push_back(std::move(row));
    }
    return study;
}

TableWriter scenariosTable(const std::shared_ptr<const ScenariosStudy>& study)
{
    return [study](RowWriter& out) {
        out.row("scenario", "baseline", "edits", "trips", "rerouted", "cut_off", "connected",
                "places_cut_off", "extra_cost", "extra_time_s", "extra_length_m", "queuing_s");
        std::size_t index = 0;
        for (const std::shared_ptr<const ImpactStudy>& row : study->rows) {
            const Impact& impact = row->impact;
            const auto onMap = [&row](double value) {
                return row->edited->network().geographic ? std::optional(value) : std::nullopt;
            };
            out.row(row->edited->after.scenario.name.toStdString(),
                    row->edited->before.scenario.name.toStdString(), row->edited->after.scenario.edits.size(),
                    row->before().traffic.trips, impact.rerouted, impact.cutOff, impact.connected,
                    row->placesCutOff.size(), impact.extraCost, onMap(impact.extraSeconds),
                    onMap(impact.extraMetres), study->queuing.empty() ? 0 : study->queuing[index++]);
        }
    };
}

} // namespace wayfront
