#pragma once

#include "ui/settings/setting_list.h"

namespace wayfront {

/// The choices of the export dialog, which it keeps from one time to the next.
struct ExportSettings {
    static constexpr auto numberedFrames = "-%03d.png";

    /// The ending of the file's name.
    QString format = ".png";
    /// "screen", "pixels", a size such as "1920x1080", or the name of a sheet of paper.
    QString size = "screen";
    bool upright = false;
    int dpi = 300;
    int width = 2400;
    int height = 1600;
    /// Otherwise the image shows the current view.
    bool wholeResult = false;
    bool legend = true;
    bool scaleBar = true;
    bool northArrow = true;
    bool transparent = false;
    bool workings = false;

    SettingList list();
    /// Takes what the dialog stored, in this or any earlier release.
    void read(QJsonObject stored);
};

} // namespace wayfront
