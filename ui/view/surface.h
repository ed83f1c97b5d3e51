#pragma once

#include "ui/scene/scene.h"

class QWidget;

namespace wayfront {

/// The widget beneath a MapView's annotations, which draws the geometry of its figure.
class Surface {
public:
    virtual ~Surface() = default;
    virtual QWidget* widget() = 0;
    virtual void present(const Figure& figure, const Camera& camera, double magnification) = 0;
    /// False while what is on screen is only a stand-in for what was last presented.
    virtual bool upToDate() const { return true; }
};

} // namespace wayfront
