#pragma once

#include "ui/export/page_layout.h"

namespace wayfront {

/// The choices of the export dialog.
struct ExportSettings {
    static constexpr auto numberedFrames = "-%03d.png";

    /// The ending of the file's name.
    QString format = ".png";
    PageLayout layout;

    SettingList list();
    /// The format and the sheet, with which a tool that has no layout of its own begins.
    QJsonObject habits();
    /// Takes what the dialog stored, in this or any earlier release.
    void readHabits(QJsonObject stored);
};

} // namespace wayfront
