#pragma once

#include "ui/export/page.h"
#include "ui/scene/animations.h"

namespace wayfront {

/// What students take home: the steps of one recording, or a whole lesson.
struct Handout {
    struct Film {
        std::size_t steps = 1;
        Animation::Frames figureAt;
    };

    /// It opens at the step `first` of its film, and hands over to the next part after `last`.
    struct Part {
        QString caption;
        std::size_t film = 0;
        std::size_t first = 0;
        std::size_t last = 0;
        bool quiz = false;
        /// What it shows of the world. Empty means the whole result.
        Box area;
    };

    QString title;
    std::vector<Film> films;
    std::vector<Part> parts;
};

Handout handoutOf(const Animation& animation, const QString& title, const Task& task);

/// The steps of a film that a handout holds: all of them, or else some that are evenly spread, and those at
/// which a part opens. `mostOfMap` is the limit for a graph that is too large to be drawn as a figure.
std::vector<std::size_t> stepsKept(const Handout& handout, std::size_t film, std::size_t mostOfMap,
                                   Warnings& warnings);

/// A web page for a name that ends in .html, and otherwise PDF or TikZ with a page for each step. Of
/// `options` a web page takes only the title. Throws FileError, and then leaves any old file as it was.
void writeHandout(const QString& path, Handout handout, const ImageOptions& options, Warnings& warnings,
                  const Task& task);

} // namespace wayfront
