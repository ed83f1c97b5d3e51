#pragma once

#include "maps/gis/features.h"

namespace wayfront {

/// The two fields of a layer that name the ends of its lines.
struct LinkEnds {
    std::optional<std::size_t> from;
    std::optional<std::size_t> to;
    /// They are a traffic model's node numbers, which say where links meet, however those are drawn.
    bool makeJunctions = false;
    /// Those two, and then other pairs to try if they do not agree with the geometry.
    std::vector<std::pair<std::size_t, std::size_t>> guesses;
};

/// By the options, or else by the fields' names. Throws FileError.
LinkEnds findLinkEnds(const Features& features, const ReadContext& context);

/// Whether release 0.1 took a field of this name for the first end.
bool isReleasedEndField(std::string_view name);

/// Whether a layer that has no field of directions has a line for each direction of its roads.
bool hasOneWayLinks(const Features& features, const LinkEnds& ends, Warnings& warnings);

} // namespace wayfront
