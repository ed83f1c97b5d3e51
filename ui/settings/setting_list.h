#pragma once

#include "core/graph/network.h"
#include "setting_format.h"

#include <QJsonArray>
#include <QJsonObject>

namespace wayfront {

/// Stored beside the settings of a tool that has a timeline: the step that it stands at, from 0.
inline constexpr auto stepKey = "step";

/// One member of a settings struct, as projects, options and controls reach it.
struct Setting {
    /// Its name in a project. With a dot, as in "congestion.gap", it lies in an object of its own.
    QString key;
    SettingType type;
    const void* member = nullptr;
    /// It may be null, which usually leaves the choice to the program.
    bool optional = false;
    /// Its value is a list of values of its type.
    bool repeated = false;

    std::function<QJsonValue(const NetworkNames&)> get;
    /// Returns false, and changes nothing, if the value is not accepted.
    std::function<bool(const QJsonValue&, const NetworkNames&)> set;
    std::function<void()> restoreDefault;
};

/// The members of one settings struct, which must outlive the list. Each is listed once, with its key and
/// what it accepts; the value that it has when it is listed is its default.
class SettingList {
public:
    template <class Value>
    void add(const char* key, Value& member, const SettingFormat<Value>& format)
    {
        Setting& setting = append(key, member, format.type);
        setting.get = [&member, format](const NetworkNames& names) { return format.write(member, names); };
        setting.set = [&member, format](const QJsonValue& json, const NetworkNames& names) {
            const std::optional<Value> value = format.read(json, names);
            member = value.value_or(member);
            return value.has_value();
        };
    }

    template <class Value>
    void add(const char* key, std::optional<Value>& member, const SettingFormat<Value>& format)
    {
        Setting& setting = append(key, member, format.type);
        setting.optional = true;
        setting.get = [&member, format](const NetworkNames& names) {
            return member ? format.write(*member, names) : QJsonValue();
        };
        setting.set = [&member, format](const QJsonValue& json, const NetworkNames& names) {
            const std::optional<Value> value = json.isNull() ? std::nullopt : format.read(json, names);
            if (!value && !json.isNull())
                return false;
            member = value;
            return true;
        };
    }

    /// A vertex that the network no longer has is left out of the list.
    template <class Value>
    void add(const char* key, std::vector<Value>& member, const SettingFormat<Value>& format)
    {
        Setting& setting = append(key, member, format.type);
        setting.repeated = true;
        setting.get = [&member, format](const NetworkNames& names) {
            QJsonArray items;
            for (const Value& value : member)
                items.append(format.write(value, names));
            return QJsonValue(items);
        };
        setting.set = [&member, format](const QJsonValue& json, const NetworkNames& names) {
            const QJsonArray items = json.toArray();
            std::vector<Value> values;
            for (const QJsonValue item : items) {
                if (const std::optional<Value> value = format.read(item, names))
                    values.push_back(*value);
            }
            if (!json.isArray() || (std::ssize(values) < items.size() && !format.type.namesVertices()))
                return false;
            member = std::move(values);
            return true;
        };
    }

    /// Takes in the settings of a struct that is a member of this one, under `group` if that is given.
    void include(SettingList inner, const char* group = nullptr);

    /// Throws std::logic_error for a member that is not listed.
    template <class Member>
    const Setting& of(const Member& member) const
    {
        return at(static_cast<const void*>(&member));
    }

    QJsonObject toJson(const NetworkNames& names) const;
    /// Takes the values that `json` has, and returns a message for each key or value that is not accepted.
    QStringList read(const QJsonObject& json, const NetworkNames& names) const;
    void restoreDefaults() const;

private:
    template <class Member>
    Setting& append(const char* key, Member& member, const SettingType& type)
    {
        return settings_.emplace_back(
            Setting{.key = key,
                    .type = type,
                    .member = static_cast<const void*>(&member),
                    .restoreDefault = [&member, initial = member] { member = initial; }});
    }
    const Setting& at(const void* member) const;

    std::vector<Setting> settings_;
};

/// The network must outlive the result.
NetworkNames namesIn(const Network& network);

/// The warning for the messages that `SettingList::read` returned.
QString refusedSettingsText(const QString& tool, const QStringList& refusals);

} // namespace wayfront
