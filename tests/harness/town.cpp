#include "town.h"

#include "osm_text.h"

namespace wayfront::test {

QString townFile(const QString& more)
{
    QString body = osm::node(1, 0.008, -0.01) + osm::node(2, 0.008, 0.026) + osm::node(3, 0.02, -0.01) +
                   osm::node(4, 0.02, 0.006) + osm::node(5, 0.02, 0.026) + osm::node(6, 0.0203, 0.026) +
                   osm::node(7, 0.0203, -0.01);
    QString ways;
    for (int line = 0; line < 9; ++line) {
        QStringList row;
        QStringList column;
        for (int step = 0; step < 9; ++step) {
            body += osm::node(100 + 10 * line + step, 0.002 * line, 0.002 * step);
            row << QString::number(100 + 10 * line + step);
            column << QString::number(100 + 10 * step + line);
        }
        ways +=
            line == 4
                ? osm::way(14, "1 " + row.join(' ') + " 2", "highway=primary,name=High Street,ref=A1")
                : osm::way(10 + line, row.join(' '), QString("highway=residential,name=Row %1").arg(line));
        ways +=
            osm::way(20 + line, column.join(' '), QString("highway=residential,name=Column %1").arg(line));
    }
    ways += osm::way(30, "3 4 5", "highway=motorway,ref=M9") +
            osm::way(31, "6 7", "highway=motorway,ref=M9") +
            osm::way(32, "4 184", "highway=motorway_link,oneway=yes");
    return scratchFile("town.osm", osm::osmFile(body + ways + more));
}

QString plannedTownFile(const QString& more)
{
    const std::map<int, QString> mainRows{
        {0, "South Road"}, {3, "Southeast Main Boulevard"}, {6, "North Road"}};
    const std::map<int, QString> mainColumns{
        {0, "West Road"}, {1, "West Cut"}, {5, "East Cut"}, {6, "East Road"}};
    const auto tagsOf = [](const std::map<int, QString>& main, int line, const QString& kind) {
        return main.contains(line) ? "highway=primary,name=" + main.at(line)
                                   : QString("highway=residential,name=%1 %2").arg(kind).arg(line);
    };
    QString nodes = osm::node(1, 0.006, -0.00001, "amenity=fire_station,name=Old Station");
    QString ways;
    for (int line = 0; line < 7; ++line) {
        QStringList row;
        QStringList column;
        for (int step = 0; step < 7; ++step) {
            nodes += osm::node(100 + 10 * line + step, 0.002 * line, 0.002 * step);
            row << QString::number(100 + 10 * line + step);
            column << QString::number(100 + 10 * step + line);
        }
        ways += osm::way(10 + line, row.join(' '), tagsOf(mainRows, line, "Row"));
        ways += line == 3 ? osm::way(23, "103 113 123 133 143", "highway=residential,name=Column 3") +
                                osm::way(30, "143 153 163", "highway=residential,name=Column 3,bridge=yes")
                          : osm::way(20 + line, column.join(' '), tagsOf(mainColumns, line, "Column"));
    }
    const QString bus = "<relation id='7'><member type='way' ref='20' role=''/><member type='way' ref='13' "
                        "role=''/><member type='way' ref='26' role=''/>"
                        "<tag k='type' v='route'/><tag k='route' v='bus'/><tag k='ref' v='7'/><tag k='name' "
                        "v='Bus 7: West to East'/></relation>";
    return scratchFile("planned.osm", osm::osmFile(nodes + ways + more + bus));
}

QString townAreaFile(double south, double west, double north, double east)
{
    return scratchFile(
        "area.geojson",
        QString(R"({"type":"Polygon","coordinates":[[[%2,%1],[%4,%1],[%4,%3],[%2,%3],[%2,%1]]]})")
            .arg(south * 0.002)
            .arg(west * 0.002)
            .arg(north * 0.002)
            .arg(east * 0.002)
            .toUtf8());
}

QString townZonesFile()
{
    QStringList features;
    for (const auto& [name, west] : {std::pair("west", -0.001), {"east", 0.009}, {"sea", 0.05}})
        features
            << QString(
                   R"({"type":"Feature","properties":{"fid":%1,"code":"%2"},"geometry":{"type":"Polygon",)"
                   R"("coordinates":[[[%3,-0.001],[%4,-0.001],[%4,0.017],[%3,0.017],[%3,-0.001]]]}})")
                   .arg(features.size() + 1)
                   .arg(name)
                   .arg(west)
                   .arg(west + 0.01);
    return scratchFile("zones.geojson",
                       R"({"type":"FeatureCollection","features":[)" + features.join(',').toUtf8() + "]}");
}

QString townCountsFile()
{
    return scratchFile(
        "counts.csv",
        "id,road,lat,lon,count\nw,A1,0.00805,-0.005,1500\ne,A1,0.008,0.02,500\nm,M9,0.02,0.015,3000\n"
        "r,Row 2,0.004,0.007,20\nc,Column 3,0.007,0.006,260\nfar,,0.5,0.5,100\n");
}

} // namespace wayfront::test
