#pragma once

#include "maps/demand/demand_file.h"
#include "options.h"
#include "ui/export/film.h"
#include "ui/export/page_layout.h"

namespace wayfront {

/// The options that say how images and animations look.
class ImageArguments {
public:
    void declare(Options& options);
    /// Those that only a command with steps has.
    void declareForSteps(Options& options);

    /// Opens the basemap on first use. Throws Failure.
    ImageOptions image();
    const FilmOptions& film() const { return film_; }
    const Theme& theme(const Theme& otherwise = Theme::light()) const { return theme_ ? *theme_ : otherwise; }
    const std::vector<DemandFile>& overlays() const { return overlays_; }
    /// Whether any option was given that only a map can follow.
    bool wantsMap() const { return wantsMap_; }
    /// Images are to look so, in all that no option says otherwise.
    void startFrom(ImageOptions base) { base_ = std::move(base); }

private:
    using Change = std::function<void(ImageOptions&)>;

    /// `parse` checks the value at once, and returns what it does to an image.
    void add(Options& options, const std::string& name, const std::string& valueName, const QString& help,
             const std::function<Change(const QString&)>& parse);
    void addSwitch(Options& options, const std::string& name, bool ImageOptions::* member, bool value,
                   const QString& help);
    void declareSheet(Options& options);
    void declareParts(Options& options);
    void declareLayers(Options& options);

    ImageOptions base_;
    std::vector<Change> changes_;
    FilmOptions film_;
    Basemap basemap_;
    QString basemapName_;
    QString credit_;
    std::vector<DemandFile> overlays_;
    const Theme* theme_ = nullptr;
    QSize pixels_;
    QSizeF paper_;
    double dpi_ = 0;
    bool portrait_ = false;
    bool wantsMap_ = false;
};

} // namespace wayfront
