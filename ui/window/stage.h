#pragma once

#include "ui/view/map_view.h"
#include "ui/window/banner.h"
#include "ui/window/lesson_bar.h"
#include "ui/window/timeline.h"

namespace wayfront {

/// The middle of the window: the map with its zoom buttons, a banner above and the timeline below.
class Stage : public QWidget {
public:
    explicit Stage(RendererChoice renderer);

    MapView& view() const { return *view_; }
    Banner& banner() const { return *banner_; }
    LessonBar& lessonBar() const { return *lessonBar_; }
    Timeline& timeline() const { return *timeline_; }
    const QList<QAction*>& zoomActions() const { return zoomActions_; }

private:
    void addZoomButtons();

    MapView* view_;
    Banner* banner_;
    LessonBar* lessonBar_;
    Timeline* timeline_;
    QList<QAction*> zoomActions_;
};

} // namespace wayfront
