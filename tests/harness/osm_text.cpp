#include "osm_text.h"

#include <QRegularExpression>

namespace wayfront::test::osm {
namespace {

QString tagElements(const QString& tags)
{
    // A value may have commas of its own.
    static const QRegularExpression beforeKey(R"(,(?=[a-z_:]+=))");
    QString xml;
    for (const QString& tag : tags.split(beforeKey, Qt::SkipEmptyParts))
        xml += "<tag k='" + tag.section('=', 0, 0) + "' v='" + tag.section('=', 1).toHtmlEscaped() + "'/>";
    return xml;
}

} // namespace

QString node(int id, double lat, double lon, const QString& tags)
{
    return QString("<node id='%1' lat='%2' lon='%3'>").arg(id).arg(lat, 0, 'f', 7).arg(lon, 0, 'f', 7) +
           tagElements(tags) + "</node>\n";
}

QString grid(const std::map<int, QString>& tags)
{
    QString xml;
    for (int id = 1; id <= 9; ++id) {
        const int row = (id - 1) / 3;
        xml += node(id, row * 0.001, (id - 1) % 3 * 0.001, tags.contains(id) ? tags.at(id) : QString());
    }
    return xml;
}

QString way(int id, const QString& nodes, const QString& tags, const QString& attributes)
{
    QString xml = QString("<way id='%1' %2>").arg(id).arg(attributes);
    for (const QString& each : nodes.split(' '))
        xml += "<nd ref='" + each + "'/>";
    return xml + tagElements(tags) + "</way>\n";
}

QString restriction(const QString& tags, const QString& members)
{
    static int id = 0;
    QString xml = QString("<relation id='%1'>").arg(++id) +
                  tagElements(tags.contains("type=") ? tags : "type=restriction," + tags);
    const QStringList list = members.split(' ');
    for (qsizetype place = 0; place < list.size(); ++place)
        xml += QString("<member type='%1' ref='%2' role='%3'/>")
                   .arg(list[place][0] == 'n' ? "node" : "way", list[place].mid(1),
                        place == 0                 ? "from"
                        : place + 1 == list.size() ? "to"
                                                   : "via");
    return xml + "</relation>\n";
}

QByteArray osmFile(const QString& body)
{
    return ("<?xml version='1.0'?>\n<osm version='0.6'>\n" + body + "</osm>\n").toUtf8();
}

Read readMap(const QString& body, const ReadOptions& options)
{
    return readBytes("map.osm", osmFile(body), options);
}

} // namespace wayfront::test::osm
