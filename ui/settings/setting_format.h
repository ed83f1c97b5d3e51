#pragma once

#include "core/graph/ids.h"
#include "maps/geo/place.h"

#include <QJsonValue>
#include <QStringList>

#include <cmath>
#include <functional>
#include <optional>

namespace wayfront {

/// The keyword that stands for each choice of a list, in projects and on the command line. Users' files and
/// scripts depend on them, so a keyword never changes its meaning.
template <class Value>
using Keywords = std::vector<std::pair<QString, Value>>;

/// How the vertices and columns of one network are named. Settings of other kinds need none of it.
struct NetworkNames {
    std::function<QString(VertexId)> labelOf;
    /// Gives `noVertex` if there is no such vertex.
    std::function<VertexId(const QString&)> findVertex;
    /// If this is null, any column is accepted.
    std::function<bool(const std::string&)> hasAttribute;
    std::string costAttribute;
    /// Gives an empty place if there is none.
    std::function<Place(const QString&)> findPlace;
};

/// What a setting accepts, which is all that an option or a control needs to know of it.
struct SettingType {
    enum class Kind { flag, whole, number, keyword, timeOfDay, attribute, vertex, vertexPair, shape };

    Kind kind = Kind::flag;
    double least = 0;
    double most = 0;
    QStringList keywords;

    bool namesVertices() const { return kind == Kind::vertex || kind == Kind::vertexPair; }
};

/// How one value is written as JSON, and read back.
template <class Value>
struct SettingFormat {
    SettingType type;
    std::function<QJsonValue(const Value&, const NetworkNames&)> write;
    /// Gives nothing for a value that the setting does not accept.
    std::function<std::optional<Value>(const QJsonValue&, const NetworkNames&)> read;
};

SettingFormat<bool> flagFormat();
/// Seconds after midnight, written as in "08:00".
SettingFormat<int> timeOfDayFormat();
SettingFormat<std::string> attributeFormat();
/// An attribute that is left empty for the network's own cost, and so follows that when it changes.
SettingFormat<std::string> costFormat();
/// Written as its label.
SettingFormat<VertexId> vertexFormat();
SettingFormat<std::pair<VertexId, VertexId>> vertexPairFormat();
/// A vertex is written as its label, and a point as "LAT,LON".
SettingFormat<Place> placeFormat();

template <class Number>
SettingFormat<Number> numberFormat(double least, double most)
{
    constexpr bool whole = std::is_integral_v<Number>;
    return {{whole ? SettingType::Kind::whole : SettingType::Kind::number, least, most},
            [](Number value, const NetworkNames&) { return QJsonValue(static_cast<double>(value)); },
            [least, most](const QJsonValue& json, const NetworkNames&) -> std::optional<Number> {
                const double value = json.toDouble();
                if (!json.isDouble() || value < least || value > most ||
                    (whole && value != std::floor(value)))
                    return std::nullopt;
                return static_cast<Number>(value);
            }};
}

template <class Value>
SettingFormat<Value> keywordFormat(const Keywords<Value>& keywords)
{
    SettingType type{SettingType::Kind::keyword};
    for (const auto& choice : keywords)
        type.keywords << choice.first;
    return {type,
            [keywords](const Value& value, const NetworkNames&) {
                for (const auto& choice : keywords) {
                    if (choice.second == value)
                        return QJsonValue(choice.first);
                }
                return QJsonValue();
            },
            [keywords](const QJsonValue& json, const NetworkNames&) -> std::optional<Value> {
                for (const auto& choice : keywords) {
                    if (choice.first == json.toString())
                        return choice.second;
                }
                return std::nullopt;
            }};
}

} // namespace wayfront
