#include "export_settings.h"

namespace wayfront {
namespace {

/// Each as it is stored, and as the list knows it.
constexpr std::array<std::pair<const char*, const char*>, 13> habitKeys{{{"format", "format"},
                                                                         {"exportSize", "size"},
                                                                         {"upright", "upright"},
                                                                         {"dpi", "dpi"},
                                                                         {"exportWidth", "width"},
                                                                         {"exportHeight", "height"},
                                                                         {"exportMargin", "margin_mm"},
                                                                         {"exportArea", "area"},
                                                                         {"exportLegend", "legend"},
                                                                         {"exportScale", "scale_bar"},
                                                                         {"exportNorth", "north_arrow"},
                                                                         {"exportTransparent", "transparent"},
                                                                         {"exportWorkings", "workings"}}};

} // namespace

SettingList ExportSettings::list()
{
    Keywords<QString> formats;
    for (const char* ending :
         {".png", ".jpg", ".tif", ".svg", ".pdf", ".tex", ".gif", ".mp4", numberedFrames})
        formats.emplace_back(ending, ending);
    SettingList list = layout.list();
    list.add("format", format, keywordFormat(formats));
    return list;
}

QJsonObject ExportSettings::habits()
{
    const QJsonObject all = list().toJson({});
    QJsonObject stored;
    for (const auto& [storedKey, key] : habitKeys)
        stored[storedKey] = all[key];
    // An extent belongs to one map.
    if (layout.area == ImageArea::own)
        stored["exportArea"] = "view";
    return stored;
}

void ExportSettings::readHabits(QJsonObject stored)
{
    // Release 0.1 stored the row of this list.
    if (stored.value("exportArea").toInt() == 1)
        stored["exportArea"] = "whole";
    QJsonObject all;
    for (const auto& [storedKey, key] : habitKeys)
        all.insert(key, stored.value(storedKey));
    list().read(all, {});
}

} // namespace wayfront
