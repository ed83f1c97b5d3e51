#include "label_trace.h"

#include "ui/text/format.h"

namespace wayfront {

std::vector<VertexId> LabelTrace::queueOf(const textbook::Labels& labels)
{
    std::vector<VertexId> queue;
    queue.reserve(labels.queue.size());
    for (const auto& [key, vertex] : labels.queue)
        queue.push_back(vertex);
    return queue;
}

void LabelTrace::addQueue(StepPicture& picture, const QString& heading, const textbook::Labels& labels) const
{
    const std::vector<VertexId> queue = queueOf(labels);
    picture.strip(heading, queue.size(), [&](std::size_t index) {
        return name(queue[index]) + ": " + amount(labels.key[queue[index]]);
    });
}

Question LabelTrace::askForNext(const QString& prompt, const textbook::Labels& labels) const
{
    std::vector<VertexId> others = queueOf(labels);
    std::vector<VertexId> least = others;
    std::erase_if(least, [&](VertexId vertex) { return labels.key[vertex] > labels.leastKey(); });
    for (const VertexId vertex : graph().vertexIds()) {
        if (labels.value[vertex] == unreachable && others.size() < 3)
            others.push_back(vertex);
    }
    return vertexQuestion(network(), prompt, least, others);
}

QString LabelTrace::offerSentence(const Event& event, const QString& arc, Cost weight) const
{
    const QString offer = sum(event.value - weight, weight);
    if (event.kind != Kind::improve)
        //: %1 is an arc, and %2 a sum, such as "2 + 3 = 5".
        return Tr::tr("%1 offers %2, which is no better than %3.").arg(arc, offer, amount(event.before));
    return event.before == unreachable
               ? Tr::tr("%1 offers %2, the first way to %3.").arg(arc, offer, name(event.vertex))
               : Tr::tr("%1 offers %2, which beats %3.").arg(arc, offer, amount(event.before));
}

QString LabelTrace::routeSentence(Cost cost, std::size_t settled) const
{
    if (cost == unreachable)
        return Tr::tr("The queue is empty: there is no route from %1 to %2.")
            .arg(name(source()), name(target()));
    return Tr::tr("The shortest route costs %1. Finding it settled %2 of %n (vertex|vertices).", nullptr,
                  graph().vertexCount())
        .arg(amount(cost), formatCount(settled));
}

std::size_t LabelTrace::settledByEither(const textbook::TwoSearches& state)
{
    const auto onlyBackward = [&state](VertexId v) { return !state.sides[0].settled[v]; };
    return state.sides[0].settlingOrder.size() +
           static_cast<std::size_t>(std::ranges::count_if(state.sides[1].settlingOrder, onlyBackward));
}

void LabelTrace::addBothDistances(StepData& data,
                                  const std::shared_ptr<const textbook::TwoSearches>& state) const
{
    for (const std::size_t side : {0U, 1U})
        data.columns.push_back(
            vertexColumn(side == 0 ? Tr::tr("d from S") : Tr::tr("d to T"),
                         [this, state, side](VertexId v) { return amount(state->sides[side].value[v]); }));
}

} // namespace wayfront
