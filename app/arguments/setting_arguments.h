#pragma once

#include "options.h"
#include "ui/settings/setting_list.h"

#include <map>
#include <set>

namespace wayfront {

class Invocation;

/// Offers the members of a settings struct as options. What an option accepts is what its setting does.
class SettingArguments {
public:
    explicit SettingArguments(SettingList list) : list_(std::move(list)) {}
    SettingArguments(const SettingArguments&) = delete;
    SettingArguments& operator=(const SettingArguments&) = delete;

    struct Wording {
        QString help;
        /// Stands for the value in the help. By default that follows from the kind of setting.
        std::string valueName;
        /// By default it is made from the key, so that "max_degree" is --max-degree.
        std::string name;
        /// The keywords that this command takes, if it does not take them all.
        QStringList only;
    };

    template <class Member>
    Options::Option& declare(Options& options, const Member& member, const Wording& wording)
    {
        return declareSetting(options, list_.of(member), wording);
    }

    template <class Member>
    bool given(const Member& member) const
    {
        return given_.contains(&member);
    }

    /// Vertices can be looked up only once the network has been read. Throws Failure if one is not there.
    void findVertices(Invocation& invocation) const;

private:
    Options::Option& declareSetting(Options& options, const Setting& setting, const Wording& wording);

    SettingList list_;
    std::set<const void*> given_;
    std::map<const Setting*, QJsonArray> vertexNames_;
};

} // namespace wayfront
