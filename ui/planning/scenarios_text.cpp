#include "scenarios_text.h"

#include "ui/scene/closure_text.h"
#include "ui/scene/routing_text.h"

namespace wayfront {

std::vector<ResultColumn> scenarioColumns(const std::shared_ptr<const ScenariosStudy>& study)
{
    const auto figure = [study](auto Impact::* member) {
        return [study, member](std::size_t row) {
            return static_cast<double>(study->rows[row]->impact.*member);
        };
    };
    const auto extra = [study](std::string_view attribute) {
        return [study, attribute](double amount) {
            return formatExtra(study->rows.front()->edited->network(), attribute, amount);
        };
    };
    const auto name = [study](std::size_t row) {
        const EditedNetwork& edited = *study->rows[row]->edited;
        return edited.after.scenario.name.isEmpty() ? scenarioTitle(edited.network(), edited.after.scenario)
                                                    : edited.after.scenario.name;
    };
    std::vector<ResultColumn> columns{
        {Tr::tr("Scenario"), name, {}},
        ResultColumn::numbers(Tr::tr("Rerouted"), figure(&Impact::rerouted), formatNumber),
        ResultColumn::numbers(Tr::tr("Cut off"), figure(&Impact::cutOff), formatNumber)};
    if (!study->rows.front()->edited->network().geographic) {
        columns.push_back(
            ResultColumn::numbers(Tr::tr("Extra cost"), figure(&Impact::extraCost), formatChange));
        return columns;
    }
    const auto seconds = [study](std::size_t row) {
        return study->rows[row]->impact.extraSeconds + (study->queuing.empty() ? 0 : study->queuing[row]);
    };
    columns.push_back(ResultColumn::numbers(Tr::tr("Extra time"), seconds, extra(timeAttribute)));
    columns.push_back(ResultColumn::numbers(Tr::tr("Extra distance"), figure(&Impact::extraMetres),
                                            extra(lengthAttribute)));
    return columns;
}

QString scenariosMeaning(const ScenariosStudy& study)
{
    const ImpactStudy& first = *study.rows.front();
    const QString& baseline = first.edited->before.scenario.name;
    return QStringList{
        baseline.isEmpty() ? Tr::tr("Each scenario is set against the network as it stands.")
                           : Tr::tr("Each scenario is set against \"%1\".").arg(baseline),
        Tr::tr("All have the same %1.").arg(demandText(*first.baseline)),
        study.queuing.empty()
            ? Tr::tr("There are no queues.")
            : Tr::tr("The extra time includes an hour's queue at each closed lane, and no other queues."),
        Tr::tr("Trips that are cut off add nothing to it, so read the two together.")}
        .join(' ');
}

} // namespace wayfront
