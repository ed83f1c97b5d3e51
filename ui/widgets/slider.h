#pragma once

#include <QSlider>

namespace wayfront {

/// A horizontal slider whose handle jumps to a click, as a player's does.
class Slider : public QSlider {
public:
    Slider() : QSlider(Qt::Horizontal) {}

protected:
    void mousePressEvent(QMouseEvent* event) override;
};

} // namespace wayfront
