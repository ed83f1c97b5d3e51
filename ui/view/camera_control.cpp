#include "camera_control.h"

namespace wayfront {

CameraControl::CameraControl()
{
    glide_.setStartValue(0.0);
    glide_.setEndValue(1.0);
    glide_.setDuration(220);
    glide_.setEasingCurve(QEasingCurve::OutCubic);
    // The centre and the size of a pixel change in step, which holds the point of a zoom still throughout.
    connect(&glide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        const double share = value.toDouble();
        moveTo({from_.centre + (goal_.centre - from_.centre) * share,
                1 / std::lerp(1 / from_.pixelsPerUnit, 1 / goal_.pixelsPerUnit, share)});
    });
}

void CameraControl::setLimits(const Box& area, double farthest, double closest)
{
    area_ = area;
    farthest_ = farthest;
    closest_ = closest;
}

void CameraControl::jumpTo(const Camera& camera)
{
    glide_.stop();
    moveTo(camera);
}

void CameraControl::glideTo(const Camera& camera)
{
    glide_.stop();
    from_ = camera_;
    goal_ = camera;
    glide_.start();
}

void CameraControl::panBy(QPointF pixels)
{
    jumpTo({camera_.centre - Point{pixels.x(), -pixels.y()} * (1 / camera_.pixelsPerUnit),
            camera_.pixelsPerUnit});
}

void CameraControl::zoomBy(double factor, QPointF offset, bool smoothly)
{
    const double scale =
        std::clamp((gliding() ? goal_ : camera_).pixelsPerUnit * factor, farthest_, closest_);
    const Camera goal{
        camera_.centre + Point{offset.x(), -offset.y()} * (1 / camera_.pixelsPerUnit - 1 / scale), scale};
    if (smoothly)
        glideTo(goal);
    else
        jumpTo(goal);
}

void CameraControl::moveTo(Camera camera)
{
    if (const double doublings = snap_ > 0 ? std::log2(camera.pixelsPerUnit / snap_) : 0.5;
        std::abs(doublings - std::round(doublings)) < 0.0101)
        camera.pixelsPerUnit = snap_ * std::exp2(std::round(doublings));
    const Box reach = area_.grown(600 / camera.pixelsPerUnit);
    camera.centre = {std::clamp(camera.centre.x, reach.low.x, reach.high.x),
                     std::clamp(camera.centre.y, reach.low.y, reach.high.y)};
    if (std::exchange(camera_, camera) != camera)
        Q_EMIT moved();
}

} // namespace wayfront
