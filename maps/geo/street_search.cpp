#include "street_search.h"

#include "maps/geo/box_index.h"
#include "maps/geo/earth.h"
#include "maps/messages.h"

#include <QRegularExpression>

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
