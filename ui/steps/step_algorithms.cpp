#include "step_algorithms.h"

namespace wayfront {

StepAlgorithm bfsSteps();
StepAlgorithm dfsSteps();
StepAlgorithm topologicalSteps();
StepAlgorithm tarjanSteps();
StepAlgorithm kosarajuSteps();
StepAlgorithm dijkstraSteps();
StepAlgorithm bellmanFordSteps();
StepAlgorithm floydWarshallSteps();
StepAlgorithm aStarSteps();
StepAlgorithm altSteps();
StepAlgorithm bidirectionalSteps();
StepAlgorithm hierarchySteps();
StepAlgorithm primSteps();
StepAlgorithm kruskalSteps();
StepAlgorithm maxFlowSteps();
StepAlgorithm revTreeSteps();
StepAlgorithm assemblySteps();
StepAlgorithm reachabilitySteps();
StepAlgorithm submatrixSteps();
StepAlgorithm bicliqueSteps();

const std::vector<StepAlgorithm>& stepAlgorithms()
{
    static const std::vector<StepAlgorithm> all{
        bfsSteps(),           dfsSteps(),         topologicalSteps(),   tarjanSteps(),    kosarajuSteps(),
        dijkstraSteps(),      bellmanFordSteps(), floydWarshallSteps(), aStarSteps(),     altSteps(),
        bidirectionalSteps(), hierarchySteps(),   primSteps(),          kruskalSteps(),   maxFlowSteps(),
        revTreeSteps(),       assemblySteps(),    reachabilitySteps(),  submatrixSteps(), bicliqueSteps()};
    return all;
}

const StepAlgorithm& stepAlgorithm(const QString& keyword)
{
    return *std::ranges::find(stepAlgorithms(), keyword, &StepAlgorithm::keyword);
}

Keywords<const StepAlgorithm*> stepKeywords()
{
    Keywords<const StepAlgorithm*> keywords;
    for (const StepAlgorithm& each : stepAlgorithms())
        keywords.emplace_back(each.keyword, &each);
    return keywords;
}

SettingList StepSettings::list()
{
    SettingList list;
    list.add("algorithm", algorithm, keywordFormat(stepKeywords()));
    list.add("beside", beside, keywordFormat(stepKeywords()));
    list.add("from", from, vertexFormat());
    list.add("to", to, vertexFormat());
    list.add("stop_at_target", stopAtTarget, flagFormat());
    list.add("every_vertex", everyVertex, flagFormat());
    list.add("skip_settled", skipSettled, flagFormat());
    list.add("landmarks", landmarks, numberFormat<std::size_t>(1, 16));
    list.add("limit", limit, numberFormat<double>(1e-300, std::numeric_limits<double>::max()));
    list.add("around", around, numberFormat<double>(0, 1e7));
    list.add("residual", residual, flagFormat());
    list.add("quiz", quiz, flagFormat());
    return list;
}

void StepSettings::suit(const Suggestions& suggestions)
{
    from = suggestions.source;
    to = suggestions.target;
    stopAtTarget = !suggestions.textbookSized;
    limit.reset();
    around.reset();
    if (suggestions.network->hypergraph)
        algorithm = &*std::ranges::find(stepAlgorithms(), true, &StepAlgorithm::forHypergraphs);
}

std::vector<const StepAlgorithm*> StepSettings::algorithms() const
{
    return beside ? std::vector{algorithm, *beside} : std::vector{algorithm};
}

StepAlgorithm::Takes StepSettings::takes() const
{
    const StepAlgorithm::Takes& left = algorithm->takes;
    const StepAlgorithm::Takes& right = beside.value_or(algorithm)->takes;
    return {left.from || right.from,
            std::max(left.to, right.to),
            left.everyVertex || right.everyVertex,
            left.skipSettled || right.skipSettled,
            left.landmarks || right.landmarks,
            left.limit || right.limit,
            left.flow || right.flow};
}

VertexId StepSettings::target() const
{
    using enum StepAlgorithm::Target;
    return takes().to == required || (takes().to == optional && stopAtTarget) ? to : noVertex;
}

} // namespace wayfront
