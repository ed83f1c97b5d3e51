#pragma once

#include "ui/document/job_runner.h"
#include "ui/view/surface.h"

#include <QImage>
#include <QWidget>

namespace wayfront {

/// Draws on the processor, for machines without a graphics card. A city takes too long for the UI thread, so
/// it is drawn in the background while the last picture is moved and stretched into place.
class RasterSurface : public QWidget, public Surface {
public:
    using QWidget::QWidget;

    QWidget* widget() override { return this; }
    void present(const Figure& figure, const Camera& camera, double magnification) override;
    bool upToDate() const override { return !stale_ && !rendering_.busy(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Picture {
        QImage image;
        Camera camera;
        std::size_t panes = 0;
        std::weak_ptr<const Drawing> drawing;
    };

    void renderIfIdle();

    Figure figure_;
    Camera camera_;
    double magnification_ = 1;
    bool stale_ = false;
    Picture picture_;
    JobRunner rendering_;
};

} // namespace wayfront
