#include "traffic_frames.h"

#include "edit_marks.h"
#include "traffic_scene.h"

namespace wayfront {

TrafficPainter trafficPainter(const std::shared_ptr<const Canvas>& canvas,
                              const std::shared_ptr<const EditedNetwork>& edited,
                              const TrafficSettings& settings)
{
    return [canvas, edited, style = settings.style,
            trunks = settings.show == TrafficView::trunkRoads](const TrafficStudy& study, double ceiling) {
        // While trunk roads are being worked out, the batch on the screen may still be of one algorithm.
        Figure figure = trunks && study.runs.size() > 1
                            ? Figure{trunkScene(*canvas, study)}
                            : trafficFigure(*canvas, edited->open->title, study, style, ceiling, false);
        markAndNameEdits(figure, *canvas, edited->after);
        return figure;
    };
}

} // namespace wayfront
