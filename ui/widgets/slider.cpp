#include "slider.h"

#include <QMouseEvent>
#include <QStyleOptionSlider>

namespace wayfront {

void Slider::mousePressEvent(QMouseEvent* event)
{
    QStyleOptionSlider option;
    initStyleOption(&option);
    const QRect handle = style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
    if (event->button() == Qt::LeftButton && !handle.contains(event->pos()))
        setValue(QStyle::sliderValueFromPosition(minimum(), maximum(), event->pos().x() - handle.width() / 2,
                                                 width() - handle.width()));
    // With few steps the handle may still be elsewhere, and the click must not then page on past it.
    const int page = pageStep();
    setPageStep(0);
    QSlider::mousePressEvent(event);
    setRepeatAction(SliderNoAction);
    setPageStep(page);
}

} // namespace wayfront
