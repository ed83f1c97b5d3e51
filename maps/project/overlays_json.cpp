#include "parts.h"

namespace wayfront {

QJsonArray overlaysToJson(const std::vector<OverlaySource>& overlays, const QDir& folder)
{
    QJsonArray list;
    for (const OverlaySource& overlay : overlays)
        list.append(QJsonObject{{"file", fileToJson(overlay.file, folder)},
                                {"title", overlay.title},
                                {"colour", overlayColourKeywords[overlay.colour]},
                                {"labelled", overlay.labelled},
                                {"shown", overlay.shown}});
    return list;
}

std::vector<OverlaySource> overlaysFrom(const JsonValue& json, const QDir& folder)
{
    std::vector<OverlaySource> overlays;
    for (const JsonValue& item : json.list())
        overlays.push_back(
            {fileFrom(item["file"], folder), item["title"].text(),
             item["colour"].oneOf({overlayColourKeywords.begin(), overlayColourKeywords.end()}),
             item["labelled"].flagOr(true), item["shown"].flagOr(true)});
    return overlays;
}

} // namespace wayfront
