#include "step_algorithms.h"

namespace wayfront {

StepAlgorithm dijkstraSteps();
StepAlgorithm altSteps();
StepAlgorithm revTreeSteps();
StepAlgorithm assemblySteps();
StepAlgorithm reachabilitySteps();
StepAlgorithm submatrixSteps();
StepAlgorithm bicliqueSteps();

const std::vector<StepAlgorithm>& stepAlgorithms()
{
    static const std::vector<StepAlgorithm> all{dijkstraSteps(), altSteps(),          revTreeSteps(),
                                                assemblySteps(), reachabilitySteps(), submatrixSteps(),
                                                bicliqueSteps()};
    return all;
}

SettingList StepSettings::list()
{
    Keywords<const StepAlgorithm*> algorithms;
    for (const StepAlgorithm& each : stepAlgorithms())
        algorithms.emplace_back(each.keyword, &each);

    SettingList list;
    list.add("algorithm", algorithm, keywordFormat(algorithms));
    list.add("from", from, vertexFormat());
    list.add("to", to, vertexFormat());
    list.add("landmarks", landmarks, numberFormat<std::size_t>(1, 16));
    list.add("limit", limit, numberFormat<double>(1e-300, std::numeric_limits<double>::max()));
    return list;
}

void StepSettings::suit(const Suggestions& suggestions)
{
    from = suggestions.source;
    to = suggestions.target;
    limit.reset();
    if (suggestions.network->hypergraph)
        algorithm = &*std::ranges::find(stepAlgorithms(), true, &StepAlgorithm::forHypergraphs);
}

} // namespace wayfront
