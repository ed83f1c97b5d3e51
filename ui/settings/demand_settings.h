#pragma once

#include "setting_list.h"
#include "suggestions.h"

namespace wayfront {

enum class DemandView { trips, counts };

/// What is shown of the demand. The trips and the counts themselves are the project's.
struct DemandSettings {
    DemandView show = DemandView::trips;

    SettingList list()
    {
        SettingList list;
        list.add("show", show,
                 keywordFormat<DemandView>({{"trips", DemandView::trips}, {"counts", DemandView::counts}}));
        return list;
    }
    static bool ignoresScenario() { return true; }
    void suit(const Suggestions& /*suggestions*/) { show = DemandView::trips; }
};

} // namespace wayfront
