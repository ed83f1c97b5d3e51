#pragma once

#include "options.h"
#include "ui/export/film.h"

namespace wayfront {

/// The options that say how images and animations look.
class ImageArguments {
public:
    void declare(Options& options);
    /// Those that only a command with steps has.
    void declareForSteps(Options& options);

    /// Opens the basemap on first use. Throws Failure.
    const ImageOptions& image();
    const FilmOptions& film() const { return film_; }
    const Theme& theme() const { return dark_ ? Theme::night() : Theme::light(); }
    /// Images are to show what a screen of this size did.
    void frame(const Camera& camera, QSize screen);

private:
    ImageOptions image_;
    FilmOptions film_;
    QString basemap_;
    QString credit_;
    bool portrait_ = false;
    bool dark_ = false;
};

} // namespace wayfront
