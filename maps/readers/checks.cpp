#include "checks.h"

#include "core/graph/metric.h"
#include "maps/text/column_names.h"
#include "maps/text/words.h"

namespace wayfront {

namespace {

bool isAllZero(const Attribute& attribute)
{
    const auto isZero = [](double value) { return value == 0; };
    return !attribute.forward.empty() && std::ranges::all_of(attribute.forward, isZero) &&
           std::ranges::all_of(attribute.backward, isZero);
}

/// Only then is it worth building a graph to find out whether it can be measured in ticks.
bool hasUnusualValue(const Attribute& attribute)
{
    const auto isUnusual = [](double value) { return std::isnan(value) || value < 0 || value >= 1e7; };
    return std::ranges::any_of(attribute.forward, isUnusual) ||
           std::ranges::any_of(attribute.backward, isUnusual);
}

/// Only the cost of a plain graph may be negative. A reader marks such a column with a defect, but leaves it
/// all its values.
void settleNegativeColumns(Network& network, const Attribute* cost)
{
    for (Attribute& attribute : network.attributes) {
        if (&attribute == cost && !network.geographic && !network.isModel && !attribute.forward.empty() &&
            attribute.forward.size() == network.roads.size())
            attribute.defect.clear();
        if (!attribute.defect.empty())
            attribute.forward.clear();
    }
}

} // namespace

void checkOptionsApply(const Network& network, const QString& source, const ReadContext& context)
{
    using Kind = ImportOutline::Kind;
    const ReadOptions& options = context.options;
    const ImportOutline& outline = *context.outline;
    const auto require = [&](bool given, bool applies, const QString& option) {
        if (given && !applies)
            throw FileError(source, Tr::tr("%1 has no effect on this file; leave it out").arg(option));
    };
    for (const auto& [role, name] : options.columns)
        require(true, outline.roles.contains(role),
                QString("--column ") + roleKeywords[static_cast<std::size_t>(role)]);
    require(!options.layer.isEmpty(), !outline.layers.isEmpty(), "--layer");
    require(options.table != TableKind::detect,
            outline.kind == Kind::table || (options.table == TableKind::incidence && network.hypergraph),
            "--table");
    require(options.speedUnit != SpeedUnit::detect, outline.speedUnit != SpeedUnit::detect, "--speed-unit");
    require(options.snapMetres > 0, outline.kind == Kind::lines, "--snap");
    require(options.joinCrossings, outline.kind == Kind::lines, "--join-crossings");
    require(context.wantsDirected(), network.directed() || network.roads.empty(), "--directed");
    if (options.serviceRoads && !network.geographic)
        context.warnings.add(Tr::tr("--service-roads has no effect, as this file is no map of streets"));
}

void passOverFreeCost(Network& network, Warnings& warnings)
{
    const Attribute* cost = network.findAttribute(network.costAttribute);
    if (!cost || !isAllZero(*cost))
        return;
    const QString name = excerpt(cost->name);
    network.costAttribute = network.geographic ? timeAttribute : hopsAttribute;
    for (const std::string_view wanted : costColumnNames()) {
        const auto other = std::ranges::find_if(network.attributes, [&](const Attribute& each) {
            return folded(each.name) == wanted && each.defect.empty() && !isAllZero(each);
        });
        if (other != network.attributes.end()) {
            network.costAttribute = other->name;
            break;
        }
    }
    warnings.guess(
        Tr::tr("%1 is 0 on every edge, so routes minimise %2").arg(name, excerpt(network.costAttribute)),
        importAdvice(Tr::tr("--weight chooses another")));
}

void chooseCost(Network& network, const QString& wanted, const QString& source)
{
    const std::string name = wanted.isEmpty() ? network.costAttribute : wanted.toStdString();
    settleNegativeColumns(network, network.findAttribute(name));
    if (const Attribute* cost = network.findAttribute(name); cost && !cost->defect.empty())
        throw Failure(toQString(cost->defect));
    if (name == hopsAttribute && !network.findAttribute(name))
        network.attributes.push_back({name, IdVector<RoadId, double>(network.roads.size(), 1.0)});
    try {
        network.costAttribute = network.usableAttribute(name).name;
        // Every route on a map is timed and measured too.
        for (const Attribute& each : network.attributes) {
            const bool needed =
                each.name == network.costAttribute ||
                (network.geographic && (each.name == timeAttribute || each.name == lengthAttribute));
            if (!needed || !hasUnusualValue(each))
                continue;
            if (network.geographic)
                metricOf(network, Graph(network), each.name);
            else
                signedMetricOf(network, Graph(network), each.name);
        }
    } catch (const std::invalid_argument&) {
        throw FileError(source, currentErrorText(Audience::dialog));
    }
}

} // namespace wayfront
