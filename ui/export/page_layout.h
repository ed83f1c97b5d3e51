#pragma once

#include "ui/export/page.h"
#include "ui/settings/setting_list.h"

namespace wayfront {

enum class ImageArea { view, whole, own };
enum class PageTheme { window, light, dark, print };

inline constexpr int widestMarginMillimetres = 50;
inline constexpr int smallestTextPercent = 50;
inline constexpr int largestTextPercent = 200;
inline constexpr int largestMapScale = 100;
inline constexpr int smallestMapScale = 50'000'000;

/// What the user wrote in place of a result's own words. An empty text leaves that part out.
struct PageWords {
    std::optional<QString> title;
    std::optional<QString> subtitle;
    std::optional<QString> legendHeading;
    /// Of the second pane, if there is one.
    std::optional<QString> rightTitle;

    bool operator==(const PageWords&) const = default;
};

/// How the images of one tool are laid out. The export dialog edits it, and `render` repeats it.
struct PageLayout {
    /// "screen", "pixels", a size such as "1920x1080", or the name of a sheet of paper.
    QString size = "screen";
    bool upright = false;
    int dpi = 300;
    int width = 2400;
    int height = 1600;
    int marginMillimetres = 0;
    int textPercent = 100;
    PageTheme theme = PageTheme::window;

    ImageArea area = ImageArea::view;
    /// For `ImageArea::own`, in the plane of the drawing.
    std::optional<Box> extent;
    /// 10,000 for 1:10,000.
    std::optional<int> scale;

    bool legend = true;
    bool scaleBar = true;
    bool northArrow = true;
    bool figures = false;
    bool barriers = true;
    bool transparent = false;
    bool workings = false;
    Composition composition;
    PageWords words;

    SettingList list();
    /// What is not valid keeps its default, with a warning.
    static PageLayout from(const QJsonObject& json, Warnings& warnings);
    QJsonObject toJson() const;

    /// Whether it has more than choices from lists, and so would be missed.
    bool hasOwnWork() const;
    /// Null for the window's.
    const Theme* chosenTheme() const;
    /// `view` has the camera, the screen and the basemap.
    ImageOptions appliedTo(ImageOptions view) const;
};

/// The start page shows what the Map tool does, and shares its layout.
inline QString layoutKeyOf(const QString& tool)
{
    return tool.isEmpty() || tool == "start" ? "map" : tool;
}

Keywords<LegendPlace> legendPlaceKeywords();

} // namespace wayfront
