#include "ui/steps/traces.h"

namespace wayfront {

Question vertexQuestion(const Network& network, const QString& prompt, std::span<const VertexId> right,
                        std::span<const VertexId> others)
{
    constexpr std::size_t mostOffered = 9;
    std::vector<VertexId> offered(right.begin(), right.end());
    for (const VertexId other : others) {
        if (offered.size() < std::max(mostOffered, right.size() + 2) &&
            std::ranges::find(offered, other) == offered.end())
            offered.push_back(other);
    }
    std::ranges::sort(offered);
    Question question{prompt};
    for (const VertexId vertex : offered)
        question.choices.push_back(
            {labelOf(network, vertex), std::ranges::find(right, vertex) != right.end(), vertex});
    return question;
}

Question vertexQuestion(const Network& network, const QString& prompt, std::span<const VertexId> right)
{
    std::vector<VertexId> all;
    for (const VertexId vertex : network.labels.ids())
        all.push_back(vertex);
    // In a long list, the first few and one far beyond them would give the answer away.
    if (!right.empty())
        std::ranges::stable_sort(all, {}, [centre = toIndex(right.front()) / 8 * 8 + 4](VertexId vertex) {
            return std::max(toIndex(vertex), centre) - std::min(toIndex(vertex), centre);
        });
    return vertexQuestion(network, prompt, right, all);
}

Question amountQuestion(const QString& prompt, Cost right, std::vector<Cost> mistakes,
                        const std::function<QString(Cost)>& format)
{
    mistakes.push_back(right);
    std::ranges::sort(mistakes);
    Question question{prompt};
    for (const Cost amount : mistakes) {
        const QString text = format(amount);
        if (question.choices.empty() || question.choices.back().text != text)
            question.choices.push_back({text, text == format(right)});
    }
    return question;
}

Question optionQuestion(const QString& prompt, const QStringList& options, qsizetype right)
{
    Question question{prompt};
    for (qsizetype index = 0; index < options.size(); ++index)
        question.choices.push_back({options[index], index == right});
    return question;
}

} // namespace wayfront
