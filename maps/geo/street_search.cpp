#include "street_search.h"

#include "maps/geo/box_index.h"
#include "maps/geo/earth.h"
#include "maps/messages.h"

#include <QRegularExpression>

#include <numeric>

namespace wayfront {
namespace {

/// With `anyAlike`, on every street that it may mean.
std::vector<VertexId> junctionsOn(const Network& network, const QString& street, bool anyAlike)
{
    std::vector<RoadId> roads = roadsCalled(network, street);
    const std::vector<std::uint32_t> names =
        anyAlike && roads.empty() ? namesCalled(network, street) : std::vector<std::uint32_t>();
    for (const RoadId road : network.roads.ids()) {
        if (std::ranges::binary_search(names, network.roads[road].name))
            roads.push_back(road);
    }
    std::vector<VertexId> junctions;
    for (const RoadId road : roads) {
        // A number is a junction's id, and not that of a way.
        if (network.wayOf(road) != street.trimmed().toStdString())
            junctions.insert(junctions.end(), {network.roads[road].from, network.roads[road].to});
    }
    return junctions;
}

std::vector<Point> planePlacesOf(const Network& network, const std::vector<VertexId>& junctions)
{
    std::vector<Point> places;
    places.reserve(junctions.size());
    for (const VertexId junction : junctions)
        places.push_back(toMercator(network.positions[junction]));
    return places;
}

/// The fewest letters to add, drop or change.
int editDistance(const QString& first, const QString& second)
{
    std::vector<int> row(static_cast<std::size_t>(second.size()) + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : first) {
        int diagonal = row[0]++;
        for (std::size_t place = 1; place < row.size(); ++place) {
            const int changed = diagonal + (letter == second[static_cast<qsizetype>(place) - 1] ? 0 : 1);
            diagonal = row[place];
            row[place] = std::min({changed, row[place] + 1, row[place - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::vector<std::uint32_t> namesCalled(const Network& network, const QString& text)
{
    std::vector<std::uint32_t> names;
    const auto collect = [&](const auto& matches) {
        for (std::uint32_t index = names.empty() ? 1 : std::numeric_limits<std::uint32_t>::max();
             index < network.names.size(); ++index) {
            if (matches(toQString(network.names[index])))
                names.push_back(index);
        }
    };
    collect([typed = text.trimmed()](const QString& name) { return name == typed; });
    collect([key = searchKey(text)](const QString& name) { return searchKey(name) == key; });
    // A bare number is more likely a mistyped id than a part of a name.
    if (std::ranges::none_of(text, [](QChar letter) { return letter.isLetter(); }))
        return names;
    collect([words = streetWords(text)](const QString& name) { return streetWords(name) == words; });
    collect([&text](const QString& name) { return hasStreetWords(name, text); });
    return names;
}

std::vector<RoadId> roadsCalled(const Network& network, const QString& text)
{
    const std::string typed = text.trimmed().toStdString();
    std::vector<RoadId> roads;
    const auto collect = [&](const auto& matches) {
        for (const RoadId road :
             IdRange<RoadId>(roads.empty() && !typed.empty() ? network.roads.size() : 0)) {
            if (matches(road))
                roads.push_back(road);
        }
    };
    collect([&](RoadId road) { return network.roadLabels[road] == typed || network.wayOf(road) == typed; });
    const std::vector<std::uint32_t> names =
        roads.empty() ? namesCalled(network, text) : std::vector<std::uint32_t>();
    const auto wordsOf = [&](std::uint32_t name) { return streetWords(toQString(network.names[name])); };
    if (!names.empty() && std::ranges::all_of(names, [&](std::uint32_t name) {
            return wordsOf(name) == wordsOf(names.front());
        }))
        collect([&](RoadId road) { return std::ranges::binary_search(names, network.roads[road].name); });
    return roads;
}

QStringList namesLike(const Network& network, const QString& text)
{
    const QString key = searchKey(text);
    const qsizetype slips = std::min<qsizetype>(key.size() / 5, 2);
    const auto isNear = [slips](const QString& typed, const QString& name) {
        return std::abs(name.size() - typed.size()) <= slips && editDistance(typed, name) <= slips;
    };
    const QString shortKey = streetWords(text).join(' ');
    QStringList close;
    for (const std::string& name : network.names) {
        const QString other = searchKey(toQString(name));
        if (close.size() < 5 && !key.isEmpty() &&
            (other.contains(key) || hasStreetWords(other, text) || isNear(key, other) ||
             isNear(shortKey, streetWords(other).join(' '))))
            close << excerpt(name);
    }
    return close;
}

VertexId junctionCalled(const Network& network, const QString& text)
{
    std::vector<VertexId> junctions = junctionsOn(network, text, false);
    std::vector<Point> near;
    if (!junctions.empty()) {
        near = {Box::around(planePlacesOf(network, junctions)).centre()};
    } else if (const QStringList names = text.split(QRegularExpression("&|, near |, at "));
               names.size() == 2) {
        junctions = junctionsOn(network, names[0], true);
        near = planePlacesOf(network, junctionsOn(network, names[1], true));
    }
    if (junctions.empty() || near.empty())
        return noVertex;
    const BoxIndex index(near);
    return std::ranges::min(junctions, {}, [&](VertexId junction) {
        const Point place = toMercator(network.positions[junction]);
        return norm(near[*index.nearest(place)] - place);
    });
}

} // namespace wayfront
