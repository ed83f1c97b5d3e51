#include "export_settings.h"

#include "page.h"

namespace wayfront {

SettingList ExportSettings::list()
{
    Keywords<QString> formats;
    for (const char* ending :
         {".png", ".jpg", ".tif", ".svg", ".pdf", ".tex", ".gif", ".mp4", numberedFrames})
        formats.emplace_back(ending, ending);
    Keywords<QString> sizes;
    for (const char* name : {"screen", "1920x1080", "3840x2160", "pixels"})
        sizes.emplace_back(name, name);
    for (const Paper& paper : papers)
        sizes.emplace_back(paper.name, paper.name);

    SettingList list;
    list.add("format", format, keywordFormat(formats));
    list.add("exportSize", size, keywordFormat(sizes));
    list.add("upright", upright, flagFormat());
    list.add("dpi", dpi, numberFormat<int>(48, 2400));
    list.add("exportWidth", width, numberFormat<int>(smallestImageSide, largestImageSide));
    list.add("exportHeight", height, numberFormat<int>(smallestImageSide, largestImageSide));
    list.add("exportArea", wholeResult, keywordFormat<bool>({{"view", false}, {"whole", true}}));
    list.add("exportLegend", legend, flagFormat());
    list.add("exportScale", scaleBar, flagFormat());
    list.add("exportNorth", northArrow, flagFormat());
    list.add("exportTransparent", transparent, flagFormat());
    list.add("exportWorkings", workings, flagFormat());
    return list;
}

void ExportSettings::read(QJsonObject stored)
{
    // Release 0.1 stored the row of this list.
    if (stored.value("exportArea").toInt() == 1)
        stored["exportArea"] = "whole";
    list().read(stored, {});
}

} // namespace wayfront
