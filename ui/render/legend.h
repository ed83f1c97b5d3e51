#pragma once

#include "ui/scene/scene.h"

#include <QRectF>

class QPainter;

namespace wayfront {

void paintSwatch(QPainter& painter, const LegendEntry& entry, QPointF centre, const Theme& theme);

/// A scene's legend, flowed into rows no wider than asked. The scene must outlive it.
class Legend {
public:
    Legend(const Scene& scene, double widest, double pixelsPerUnit);

    /// Empty if the scene has no legend.
    QSizeF size() const { return size_; }
    void paint(QPainter& painter, QPointF topLeft) const;

private:
    const Scene& scene_;
    double pixelsPerUnit_;
    QRectF rampRect_;
    std::vector<std::pair<const LegendEntry*, QPointF>> entries_;
    QSizeF size_;
};

} // namespace wayfront
