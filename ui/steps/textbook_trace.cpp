#include "textbook_trace.h"

#include "core/congestion/link_times.h"
#include "ui/text/format.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

/// A map's cost is a time or a length, which would be nonsense as a capacity.
Metric capacitiesOf(const Network& network, const Graph& graph)
{
    const bool travelled = network.costAttribute == timeAttribute || network.costAttribute == lengthAttribute;
    if (!network.geographic || !travelled)
        return metricOf(network, graph, network.costAttribute);
    if (network.findAttribute(capacityAttribute))
        return metricOf(network, graph, capacityAttribute);
    Metric metric{std::string(capacityAttribute)};
    for (const Arc& arc : graph.arcs())
        metric.costs.push_back(std::llround(capacityOf(network.roads[arc.road], arc.reversed)));
    return metric;
}

/// Each edge costs what it does in its own direction, whichever way it is taken.
Metric edgeCostsOf(const OpenNetwork& open, const Graph& bothWays)
{
    Metric metric = signedMetricOf(*open.network, open.graph, open.network->costAttribute);
    const ArcCosts directed = std::exchange(metric.costs, {});
    for (const Arc& arc : bothWays.arcs())
        metric.costs.push_back(directed[open.graph.arcOf(*open.network, {arc.road, false})]);
    return metric;
}

} // namespace

TextbookTrace::TextbookTrace(OpenPointer open, const StepSettings& settings, Costs costs)
    : open_(std::move(open)),
      graph_(textbook::inVertexOrder(network(), costs == Costs::ofEdges ? OneWays::ignore : OneWays::obey)),
      metric_(costs == Costs::none ? Metric{std::string(hopsAttribute), ArcCosts(graph_.arcCount(), 1)}
              : costs == Costs::nonNegative ? metricOf(network(), graph_, network().costAttribute)
              : costs == Costs::any         ? signedMetricOf(network(), graph_, network().costAttribute)
              : costs == Costs::ofEdges     ? edgeCostsOf(*open_, graph_)
                                            : capacitiesOf(network(), graph_)),
      source_(settings.from), target_(settings.target())
{
}

QString TextbookTrace::name(VertexId vertex) const
{
    return placeTitle(network(), open_->graph, vertex).simplified();
}

QString TextbookTrace::arcName(ArcId arc) const
{
    return network().geographic ? roadTitle(network(), graph_.arc(arc).road)
                                : name(graph_.arc(arc).tail) + " → " + name(graph_.arc(arc).head);
}

QString TextbookTrace::edgeName(ArcId arc) const
{
    return network().geographic ? arcName(arc)
                                : name(graph_.arc(arc).tail) + " – " + name(graph_.arc(arc).head);
}

QString TextbookTrace::walkName(std::span<const ArcId> arcs) const
{
    if (network().geographic) {
        std::vector<Carriageway> ways;
        for (const ArcId arc : arcs)
            ways.push_back({graph_.arc(arc).road, graph_.arc(arc).reversed});
        const QString streets = chiefStreetsText(network(), ways);
        return streets.isEmpty() ? Tr::tr("unnamed roads") : streets;
    }
    constexpr std::size_t mostNamed = 10;
    QStringList names{name(graph_.arc(arcs.front()).tail)};
    for (const ArcId arc : arcs.first(std::min(arcs.size() - 1, mostNamed)))
        names << name(graph_.arc(arc).head);
    if (arcs.size() - 1 > mostNamed)
        names << QStringLiteral("…");
    return (names << name(graph_.arc(arcs.back()).head)).join(" → ");
}

QString TextbookTrace::amount(Cost ticks) const
{
    return ticks == unreachable
               ? QStringLiteral("∞")
               : formatAmount(network(), metric_.name, metric_.toUnits(ticks)).replace('-', u'−');
}

QString TextbookTrace::sum(Cost first, Cost second) const
{
    return amount(first) + (second < 0 ? " − " : " + ") + amount(std::abs(second)) + " = " +
           amount(first + second);
}

QString TextbookTrace::parentName(const textbook::Parents& parents, VertexId vertex) const
{
    if (parents[vertex] == noArc)
        return QStringLiteral("–");
    const Arc& arc = graph_.arc(parents[vertex]);
    return name(arc.head == vertex ? arc.tail : arc.head);
}

StepData TextbookTrace::vertexTable(const QString& heading, VertexId current) const
{
    // A map shows one row, and at the end the target's is the one that matters.
    if (current == noVertex && network().geographic)
        current = target_;
    return {.heading = heading,
            .rows = graph_.vertexCount(),
            .columns = {vertexColumn(Tr::tr("Vertex"), [this](VertexId vertex) { return name(vertex); })},
            .currentRow = current == noVertex ? std::nullopt : std::optional<std::size_t>(toIndex(current)),
            .verticesOfRow = [](std::size_t row) { return std::vector{toId<VertexId>(row)}; },
            .givenColumns = 1};
}

ResultColumn TextbookTrace::vertexColumn(const QString& heading, const std::function<QString(VertexId)>& text)
{
    return {heading, [text](std::size_t row) { return text(toId<VertexId>(row)); }, {}};
}

Question TextbookTrace::askAmount(const QString& prompt, Cost right, std::vector<Cost> mistakes) const
{
    return amountQuestion(prompt, right, std::move(mistakes), [this](Cost ticks) { return amount(ticks); });
}

Question TextbookTrace::askAboutOffer(const Event& event, const QString& symbol) const
{
    const Cost weight = costs()[event.arc];
    //: %2 is a symbol, such as "d", and %3 a vertex.
    return askAmount(Tr::tr("The next arc is %1. What is %2(%3) after it?")
                         .arg(arcName(event.arc), symbol, name(event.vertex)),
                     event.kind == Kind::improve ? event.value : event.before,
                     {event.value, event.before, weight, event.value - weight});
}

std::vector<VertexId> TextbookTrace::verticesAlong(VertexId start, std::span<const ArcId> arcs) const
{
    std::vector vertices{start};
    for (const ArcId arc : arcs)
        vertices.push_back(graph_.arc(arc).head);
    return vertices;
}

std::vector<ArcId> TextbookTrace::arcsInto(const textbook::Parents& parents,
                                           std::span<const VertexId> vertices)
{
    std::vector<ArcId> arcs;
    for (const VertexId vertex : vertices) {
        if (parents[vertex] != noArc)
            arcs.push_back(parents[vertex]);
    }
    return arcs;
}

QJsonObject TextbookTrace::jsonByVertex(const std::function<QJsonValue(VertexId)>& value) const
{
    // A map sorts its keys once, where an object would for each.
    QVariantMap values;
    for (const VertexId vertex : graph_.vertexIds()) {
        if (const QJsonValue json = value(vertex); !json.isNull())
            values[toQString(network().labels[vertex])] = json;
    }
    return QJsonObject::fromVariantMap(values);
}

QJsonValue TextbookTrace::parentJson(const textbook::Parents& parents, VertexId vertex) const
{
    return parents[vertex] == noArc ? QJsonValue()
                                    : toQString(network().labels[graph_.arc(parents[vertex]).tail]);
}

QJsonArray TextbookTrace::pairsJson(std::span<const ArcId> arcs) const
{
    QJsonArray pairs;
    for (const ArcId arc : arcs)
        pairs.append(labelsJson(network(), std::array{graph_.arc(arc).tail, graph_.arc(arc).head}));
    return pairs;
}

QJsonValue TextbookTrace::cycleJson(std::span<const ArcId> cycle) const
{
    if (cycle.empty())
        return {};
    return labelsJson(network(),
                      verticesAlong(graph_.arc(cycle.front()).tail, cycle.first(cycle.size() - 1)));
}

QJsonObject TextbookTrace::routeJson(Cost cost, std::span<const VertexId> vertices) const
{
    return {{"cost", vertices.empty() ? QJsonValue() : jsonCost(metric_, cost)},
            {"path", labelsJson(network(), vertices)}};
}

} // namespace wayfront
