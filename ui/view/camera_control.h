#pragma once

#include "ui/scene/camera.h"

#include <QObject>
#include <QVariantAnimation>

namespace wayfront {

/// Moves a camera, at once or gliding, and keeps it near the network.
class CameraControl : public QObject {
    Q_OBJECT

public:
    CameraControl();

    const Camera& camera() const { return camera_; }
    bool gliding() const { return glide_.state() == QAbstractAnimation::Running; }

    void setLimits(const Box& area, double farthest, double closest);
    /// A scale that is within a hundredth of a doubling of this, or of any doubling of it, becomes exactly
    /// that, as Qt
    /// Location's does. 0 is for none.
    void snapTo(double pixelsPerUnit)
    {
        if (std::exchange(snap_, pixelsPerUnit) != pixelsPerUnit)
            moveTo(camera_);
    }
    void jumpTo(const Camera& camera);
    void glideTo(const Camera& camera);
    void panBy(QPointF pixels);
    /// Keeps the place that is `offset` pixels from the centre where it is. Smooth zooms in quick succession
    /// add up.
    void zoomBy(double factor, QPointF offset, bool smoothly);

Q_SIGNALS:
    void moved();

private:
    void moveTo(Camera camera);

    Camera camera_;
    Camera from_;
    Camera goal_;
    QVariantAnimation glide_;
    Box area_{{-1, -1}, {1, 1}};
    double farthest_ = 1;
    double closest_ = 1;
    double snap_ = 0;
};

} // namespace wayfront
