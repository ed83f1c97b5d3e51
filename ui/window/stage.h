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
    /// Shows a tool's widget between the map and the timeline, and takes it over. Null shows none.
    void setFooter(QWidget* footer);
    /// All that is beneath the map.
    QWidget& foot() const { return *foot_; }
    const QList<QAction*>& zoomActions() const { return zoomActions_; }

private:
    void addZoomButtons();

    MapView* view_;
    Banner* banner_;
    LessonBar* lessonBar_;
    Timeline* timeline_;
    QWidget* foot_;
    QWidget* footer_ = nullptr;
    QList<QAction*> zoomActions_;
};

} // namespace wayfront
