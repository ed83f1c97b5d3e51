#include "setting_format.h"

#include "maps/geo/vertex_finder.h"
#include "maps/messages.h"
#include "maps/text/time_of_day.h"

#include <QJsonArray>

namespace wayfront {

SettingFormat<bool> flagFormat()
{
    return {{SettingType::Kind::flag},
            [](bool value, const NetworkNames&) { return QJsonValue(value); },
            [](const QJsonValue& json, const NetworkNames&) {
                return json.isBool() ? std::optional(json.toBool()) : std::nullopt;
            }};
}

SettingFormat<int> timeOfDayFormat()
{
    return {{SettingType::Kind::timeOfDay},
            [](int seconds, const NetworkNames&) { return QJsonValue(toQString(formatTimeOfDay(seconds))); },
            [](const QJsonValue& json, const NetworkNames&) {
                return parseTimeOfDay(json.toString().toStdString());
            }};
}

SettingFormat<std::string> attributeFormat()
{
    return {{SettingType::Kind::attribute},
            [](const std::string& name, const NetworkNames&) { return QJsonValue(toQString(name)); },
            [](const QJsonValue& json, const NetworkNames& names) {
                const std::string name = json.toString().toStdString();
                const bool known = name.empty() || !names.hasAttribute || names.hasAttribute(name);
                return json.isString() && known ? std::optional(name) : std::nullopt;
            }};
}

SettingFormat<std::string> costFormat()
{
    return {{SettingType::Kind::attribute},
            [](const std::string& name, const NetworkNames&) {
                return name.empty() ? QJsonValue() : QJsonValue(toQString(name));
            },
            [](const QJsonValue& json, const NetworkNames& names) {
                if (json.isNull() || json.toString() == toQString(names.costAttribute))
                    return std::optional(std::string());
                return attributeFormat().read(json, names);
            }};
}

SettingFormat<VertexId> vertexFormat()
{
    return {{SettingType::Kind::vertex},
            [](VertexId vertex, const NetworkNames& names) {
                return vertex == noVertex ? QJsonValue() : QJsonValue(names.labelOf(vertex));
            },
            [](const QJsonValue& json, const NetworkNames& names) {
                const QString label =
                    json.isDouble() ? QString::number(json.toDouble(), 'g', 16) : json.toString();
                const VertexId vertex =
                    json.isString() || json.isDouble() ? names.findVertex(label) : noVertex;
                return vertex == noVertex ? std::nullopt : std::optional(vertex);
            }};
}

SettingFormat<std::pair<VertexId, VertexId>> vertexPairFormat()
{
    return {{SettingType::Kind::vertexPair},
            [](const std::pair<VertexId, VertexId>& pair, const NetworkNames& names) {
                return QJsonValue(QJsonArray{names.labelOf(pair.first), names.labelOf(pair.second)});
            },
            [](const QJsonValue& json, const NetworkNames& names) {
                const std::optional<VertexId> first = vertexFormat().read(json[0], names);
                const std::optional<VertexId> second = vertexFormat().read(json[1], names);
                return first && second ? std::optional(std::pair(*first, *second)) : std::nullopt;
            }};
}

SettingFormat<Place> placeFormat()
{
    return {{SettingType::Kind::vertex},
            [](const Place& place, const NetworkNames& names) {
                return place.lonLat ? QJsonValue(latLonText(*place.lonLat))
                                    : vertexFormat().write(place.vertex, names);
            },
            [](const QJsonValue& json, const NetworkNames& names) {
                const Place place = json.isString() ? names.findPlace(json.toString())
                                                    : vertexFormat().read(json, names).value_or(noVertex);
                return place == Place() ? std::nullopt : std::optional(place);
            }};
}

} // namespace wayfront
