#include "setting_list.h"

#include "maps/geo/vertex_finder.h"
#include "maps/making/graph_editing.h"

#include <QJsonDocument>

namespace wayfront {
namespace {

QStringList keysIn(const QJsonObject& json)
{
    QStringList keys;
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        if (!entry->isObject())
            keys << entry.key();
        for (const QString& inner : entry->toObject().keys())
            keys << entry.key() + '.' + inner;
    }
    return keys;
}

QString refusalOf(const Setting& setting, const QJsonValue& value)
{
    const QByteArray listed = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    const QString shown =
        excerpt(value.isString() ? value.toString().toStdString() : listed.mid(1).chopped(1).toStdString());
    if (setting.type.kind == SettingType::Kind::keyword)
        return Tr::tr("\"%1\" takes one of %2, and not %3")
            .arg(setting.key, setting.type.keywords.join(", "), shown);
    if (setting.type.namesVertices() || setting.type.kind == SettingType::Kind::attribute)
        return Tr::tr("\"%1\" names %2, which this network does not have").arg(setting.key, shown);
    return Tr::tr("\"%1\" cannot be %2").arg(setting.key, shown);
}

} // namespace

void SettingList::include(SettingList inner, const char* group)
{
    for (Setting& setting : inner.settings_) {
        if (group)
            setting.key = QString(group) + '.' + setting.key;
        settings_.push_back(std::move(setting));
    }
}

const Setting& SettingList::at(const void* member) const
{
    const auto found = std::ranges::find(settings_, member, &Setting::member);
    if (found == settings_.end())
        throw std::logic_error("a member of a settings struct is missing from its list");
    return *found;
}

QJsonObject SettingList::toJson(const NetworkNames& names) const
{
    QJsonObject json;
    for (const Setting& setting : settings_) {
        const QStringList path = setting.key.split('.');
        if (path.size() == 1) {
            json[setting.key] = setting.get(names);
            continue;
        }
        QJsonObject group = json.value(path[0]).toObject();
        group[path[1]] = setting.get(names);
        json[path[0]] = group;
    }
    return json;
}

QStringList SettingList::read(const QJsonObject& json, const NetworkNames& names) const
{
    QStringList refused;
    for (const Setting& setting : settings_) {
        const QStringList path = setting.key.split('.');
        const QJsonValue value = path.size() == 1 ? json[setting.key] : json[path[0]][path[1]];
        if (!value.isUndefined() && !setting.set(value, names) && !value.isNull())
            refused << refusalOf(setting, value);
    }
    for (const QString& key : keysIn(json)) {
        if (key != stepKey && std::ranges::find(settings_, key, &Setting::key) == settings_.end())
            refused << Tr::tr("there is no setting %1").arg(excerpt(key.toStdString()));
    }
    return refused;
}

void SettingList::restoreDefaults() const
{
    for (const Setting& setting : settings_)
        setting.restoreDefault();
}

NetworkNames namesIn(const Network& network)
{
    const auto findVertex = [&network](const QString& name) {
        // A finder indexes every label, which is worth its time only for a name that is no label.
        if (const VertexId vertex = vertexLabelled(network, name.toStdString()); vertex != noVertex)
            return vertex;
        try {
            Warnings ignored;
            return VertexFinder(network).find(name.toStdString(), ignored);
        } catch (const Failure&) {
            return noVertex;
        }
    };
    const auto findPlace = [&network](const QString& name) -> Place {
        try {
            Warnings ignored;
            const VertexId vertex = vertexLabelled(network, name.toStdString());
            if (vertex == noVertex)
                return VertexFinder(network).findPlace(name.toStdString(), ignored);
            // A pin that was put on a motorway moves to the nearest path when the traveller goes on foot.
            const bool closed = network.traveller.stopsAnywhere && network.closedRoads.hasJunction(vertex);
            return closed ? Place(network.positions[vertex]) : Place(vertex);
        } catch (const Failure&) {
            return {};
        }
    };
    const auto hasAttribute = [&network](const std::string& name) {
        return name == hopsAttribute || std::ranges::count(network.usableAttributeNames(), name) > 0;
    };
    return {[&network](VertexId vertex) { return toQString(network.labels[vertex]); }, findVertex,
            hasAttribute, network.costAttribute, findPlace};
}

QString refusedSettingsText(const QString& tool, const QStringList& refusals)
{
    //: %1 is the id of a tool, and %2 a list of what is wrong with its settings.
    return Tr::tr("Defaults stand in for some settings of \"%1\": %2").arg(tool, refusals.join("; "));
}

} // namespace wayfront
