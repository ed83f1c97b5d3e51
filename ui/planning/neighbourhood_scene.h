#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/neighbourhood_study.h"
#include "ui/text/format.h"

namespace wayfront {

/// The cells in colour, with all the shortcuts or with one. It leaves the edits to `markEdits`.
Scene neighbourhoodScene(const Canvas& canvas, const NeighbourhoodStudy& study,
                         std::optional<std::size_t> shortcut = {});

QString neighbourhoodHeadline(const NeighbourhoodStudy& study);
Facts neighbourhoodFacts(const Neighbourhood& neighbourhood);
/// A sentence for each thing that should give pause.
QStringList neighbourhoodNotes(const NeighbourhoodStudy& study);
/// Sentences that say what a cell and a shortcut are.
QString cellMeaning();
QString shortcutMeaning();

/// By its chief streets.
QString cellTitle(const NeighbourhoodStudy& study, const TrafficCell& cell);
/// As in "3", "no way out" or "no way in".
QString cellAccessText(const TrafficCell& cell);
/// Those by which it enters and leaves.
QString shortcutStreets(const NeighbourhoodStudy& study, const Shortcut& shortcut);
/// As in "High Street to Mill Lane, by Oak Road".
QString shortcutTitle(const NeighbourhoodStudy& study, const Shortcut& shortcut);
/// Its time, less that of the main roads.
QString shortcutTimeText(const Shortcut& shortcut);

} // namespace wayfront
