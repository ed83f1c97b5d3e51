#include "street_search.h"

#include "maps/geo/box_index.h"
#include "maps/geo/earth.h"
#include "maps/messages.h"

#include <QRegularExpression>

#include <numeric>

namespace wayfront {
namespace {

std::vector<VertexId> junctionsOn(const Network& network, const QString& street)
{
    std::vector<VertexId> junctions;
    for (const RoadId road : roadsCalled(network, street)) {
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

QString searchKey(const QString& text)
{
    QString key = text.trimmed().normalized(QString::NormalizationForm_D).toCaseFolded();
    key.removeIf([](QChar letter) { return letter.isMark(); });
    return key;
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
    collect([&](RoadId road) { return network.nameOf(road) == typed; });
    if (!roads.empty())
        return roads;
    const QString key = searchKey(text);
    std::vector<bool> alike;
    alike.reserve(network.names.size());
    for (const std::string& name : network.names)
        alike.push_back(searchKey(toQString(name)) == key);
    collect([&](RoadId road) { return alike[network.roads[road].name]; });
    return roads;
}

QStringList namesLike(const Network& network, const QString& text)
{
    const QString key = searchKey(text);
    const qsizetype slips = std::min<qsizetype>(key.size() / 5, 2);
    QStringList close;
    for (const std::string& name : network.names) {
        const QString other = searchKey(toQString(name));
        if (close.size() < 5 && !key.isEmpty() &&
            (other.contains(key) ||
             (std::abs(other.size() - key.size()) <= slips && editDistance(key, other) <= slips)))
            close << excerpt(name);
    }
    return close;
}

VertexId junctionCalled(const Network& network, const QString& text)
{
    std::vector<VertexId> junctions = junctionsOn(network, text);
    std::vector<Point> near;
    if (!junctions.empty()) {
        near = {Box::around(planePlacesOf(network, junctions)).centre()};
    } else if (const QStringList names = text.split(QRegularExpression("&|, near |, at "));
               names.size() == 2) {
        junctions = junctionsOn(network, names[0]);
        near = planePlacesOf(network, junctionsOn(network, names[1]));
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
