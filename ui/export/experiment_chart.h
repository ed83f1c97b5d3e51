#pragma once

#include "core/traversal/experiment.h"
#include "ui/export/artwork.h"
#include "ui/scene/theme.h"

namespace wayfront {

/// The ratio of CCS's iterations to BFS's against the number of extra edges, as an image. An empty title and
/// an invalid size stand for the usual ones.
Artwork experimentChart(std::span<const ExperimentResult> series, const StarShape& star, const QString& title,
                        QSize pixels, const Theme& theme);

} // namespace wayfront
