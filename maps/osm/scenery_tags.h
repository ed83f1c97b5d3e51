#pragma once

#include "core/graph/backdrop.h"
#include "maps/roads/tags.h"

#include <optional>

namespace wayfront {

/// What an object of OpenStreetMap is in the backdrop. It may be none of these.
struct SceneryKind {
    std::optional<Ground> ground;
    std::optional<LineKind> line;
    /// Set if its name is worth writing.
    std::optional<NameKind> name;
};

SceneryKind sceneryKindOf(const TagLookup& tag);

} // namespace wayfront
