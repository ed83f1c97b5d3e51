#pragma once

#include "ui/scene/heat_scene.h"
#include "ui/studies/closure_study.h"

// In all of these the last pane is the scenario's, and is left for `markEdits`: the window adds the marks
// itself, so that they show before the traffic has moved.

namespace wayfront {

/// Without any difference between the scenarios, the traffic as it is.
Figure impactFigure(const Canvas& canvas, const ImpactStudy& study, ImpactView view);

/// One trip's routes before and after.
Scene tripChangeScene(const Canvas& canvas, const ImpactStudy& study, std::size_t trip);

Scene criticalScene(const Canvas& canvas, const CriticalStudy& study);

Figure congestionDraftFigure(const Canvas& canvas, const CongestionDraft& draft, CongestionView view);
Figure congestionFigure(const Canvas& canvas, const CongestionStudy& study, CongestionView view);

} // namespace wayfront
