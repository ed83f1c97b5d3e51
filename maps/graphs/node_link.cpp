#include "graph_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/text/json_text.h"
#include "maps/text/words.h"

#include <QJsonArray>
#include <QJsonObject>

namespace wayfront {

namespace {

/// Some libraries keep a part's fields in an object of their own.
QJsonObject fieldsOfPart(const QJsonValue& part)
{
    QJsonObject fields = part.isObject() ? part.toObject() : QJsonObject{{"id", part}};
    for (const char* key : {"data", "attributes"}) {
        const QJsonObject inner = fields.value(key).toObject();
        for (auto field = inner.begin(); field != inner.end(); ++field)
            fields[field.key()] = field.value();
    }
    return fields;
}

std::string takeFirstOf(QJsonObject& fields, std::initializer_list<const char*> keys)
{
    for (const char* key : keys) {
        if (fields.contains(key))
            return textOfJson(fields.take(key));
    }
    return {};
}

void copyJsonFields(const QJsonObject& fields, Records& records, std::size_t row)
{
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        if (!field->isObject())
            records.set(row, field.key().toStdString(), textOfJson(*field));
    }
}

} // namespace

bool looksLikeNodeLink(const TextFile& file)
{
    return isJsonObjectWith(file, {"nodes", "links"}) || isJsonObjectWith(file, {"nodes", "edges"});
}

Network readNodeLink(const TextFile& file, const ReadContext& context)
{
    const QJsonObject json = parseJsonObject(file);
    const QJsonValue links = json[json.contains("links") ? "links" : "edges"];
    if (!json["nodes"].isArray() || !links.isArray())
        throw FileError(file.name, Tr::tr("a graph in JSON needs a list \"nodes\" and a list \"links\" or "
                                          "\"edges\", side by side at its top"));

    DeclaredGraph graph(file.name, context);
    copyJsonFields(json["graph"].toObject(), graph.graphFields, 0);
    for (const QJsonValue node : json["nodes"].toArray()) {
        context.task.throwIfStopped();
        QJsonObject fields = fieldsOfPart(node);
        const std::string id = takeFirstOf(fields, {"id", "key", "name"});
        const VertexId vertex = graph.declare(id.empty() ? std::to_string(graph.ids.size()) : id, 0);
        copyJsonFields(fields, graph.vertexFields, toIndex(vertex));
        if (const QJsonArray place = fields.value("pos").toArray(); place.size() == 2)
            graph.place(vertex, place[0].toDouble(), place[1].toDouble());
    }

    // D3, and NetworkX before version 2, name a vertex by its place in the list.
    const std::size_t declared = graph.ids.size();
    const bool byPlace =
        std::ranges::none_of(graph.ids, [](const std::string& id) { return parseInteger(id).has_value(); });
    const bool directed =
        json["directed"].toBool() || json["options"]["type"] == "directed" || context.wantsDirected();
    for (const QJsonValue link : links.toArray()) {
        QJsonObject fields = link.isArray()
                                 ? QJsonObject{{"source", link[0]}, {"target", link[1]}, {"weight", link[2]}}
                                 : fieldsOfPart(link);
        const auto end = [&](std::initializer_list<const char*> keys) {
            const std::string id = takeFirstOf(fields, keys);
            if (id.empty())
                throw FileError(file.name,
                                Tr::tr("link %1 has no %2").arg(graph.edges.size() + 1).arg(*keys.begin()));
            const std::int64_t place = byPlace ? parseInteger(id).value_or(-1) : -1;
            return place >= 0 && std::cmp_less(place, declared)
                       ? toId<VertexId>(static_cast<std::size_t>(place))
                       : graph.vertex(id);
        };
        const VertexId from = end({"source", "from"});
        const VertexId to = end({"target", "to"});
        copyJsonFields(fields, graph.edgeFields, graph.addEdge(from, to, directed, 0));
    }
    return graph.finish();
}

} // namespace wayfront
