#include "overpass_json.h"

#include "maps/text/json_text.h"

#include <QJsonArray>
#include <QXmlStreamWriter>

namespace wayfront {

namespace {

void writeAttributes(QXmlStreamWriter& xml, const QJsonValue& from, std::initializer_list<const char*> keys)
{
    for (const char* key : keys) {
        if (const std::string value = textOfJson(from[key]); !value.empty())
            xml.writeAttribute(key, toQString(value));
    }
}

void writeElement(QXmlStreamWriter& xml, const QJsonValue& element)
{
    xml.writeStartElement(element["type"].toString());
    writeAttributes(xml, element, {"id", "lat", "lon"});
    // "out geom" gives each way the places of its nodes, and lists no nodes.
    const QJsonArray places = element["geometry"].toArray();
    const QJsonArray nodes = element["nodes"].toArray();
    for (qsizetype index = 0; index < nodes.size(); ++index) {
        xml.writeEmptyElement("nd");
        xml.writeAttribute("ref", QString::number(nodes[index].toInteger()));
        writeAttributes(xml, places.at(index), {"lat", "lon"});
    }
    for (const QJsonValue member : element["members"].toArray()) {
        xml.writeEmptyElement("member");
        writeAttributes(xml, member, {"type", "ref", "role"});
    }
    const QJsonObject tags = element["tags"].toObject();
    for (auto tag = tags.begin(); tag != tags.end(); ++tag) {
        xml.writeEmptyElement("tag");
        xml.writeAttribute("k", tag.key());
        xml.writeAttribute("v", toQString(textOfJson(*tag)).simplified());
    }
    xml.writeEndElement();
}

} // namespace

bool looksLikeOverpassJson(const TextFile& file)
{
    return isJsonObjectWith(file, {"elements", "way"}) || isJsonObjectWith(file, {"elements", "osm3s"}) ||
           isJsonObjectWith(file, {"elements", "generator"});
}

InputFile overpassAsXml(const TextFile& file, const Task& task)
{
    const QJsonObject json = parseJsonObject(file);
    if (const QString remark = json["remark"].toString(); remark.contains("error"))
        throw FileError(
            file.name,
            Tr::tr("the download is incomplete; the server said %1").arg(excerpt(remark.toStdString())));
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.writeStartElement("osm");
    xml.writeAttribute("version", "0.6");
    for (const QJsonValue element : json["elements"].toArray()) {
        task.throwIfStopped();
        if (const QJsonValue type = element["type"]; type == "node" || type == "way" || type == "relation")
            writeElement(xml, element);
    }
    xml.writeEndElement();
    return {file.name, {}, bytes.toStdString()};
}

} // namespace wayfront
