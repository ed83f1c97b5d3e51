#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/access_study.h"
#include "ui/text/format.h"

namespace wayfront {

/// More are drawn as diamonds, with no numbers.
inline constexpr std::size_t mostFacilityPins = 12;

/// The change in time or, with no edits, the time itself. The handle of a pin is its place among the
/// settings' own places. It leaves the edits to `markEdits`.
Scene accessScene(const Canvas& canvas, const AccessStudy& study);

/// As in "Fire stations".
QString facilitiesTitle(FacilityKind kind);
QString facilityTitle(const AccessStudy& study, std::size_t facility);
/// As in "From 2 fire stations · by car".
QString accessSubject(const AccessStudy& study);
QString accessHeadline(const AccessStudy& study);
/// For its `places`.
QString accessListTitle(const AccessStudy& study);
/// A time, or "no way".
QString accessText(const AccessStudy& study, double cost);
Facts accessFacts(const AccessStudy& study, bool after);
/// A sentence for each thing that should give pause.
QStringList accessNotes(const AccessStudy& study);
/// Sentences that say what the figures count.
QString accessMeaning(const AccessStudy& study);

} // namespace wayfront
