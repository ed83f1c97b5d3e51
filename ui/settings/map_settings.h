#pragma once

#include "setting_list.h"
#include "suggestions.h"

namespace wayfront {

struct MapSettings {
    /// Show the parts that nothing joins to the largest.
    bool islands = false;

    SettingList list()
    {
        SettingList list;
        list.add("islands", islands, flagFormat());
        return list;
    }
    bool ignoresScenario() const { return islands; }
    void suit(const Suggestions& /*suggestions*/) { islands = false; }
};

} // namespace wayfront
