#include "side_panels.h"

#include <QEvent>
#include <QScrollArea>
#include <QScrollBar>

namespace wayfront {

void SidePanels::add(QWidget* panel)
{
    if (isAncestorOf(panel))
        return;
    auto* scroller = new QScrollArea;
    scroller->setWidget(panel);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->viewport()->installEventFilter(this);
    addWidget(scroller);
}

void SidePanels::bringUp(QWidget* panel)
{
    add(panel);
    if (std::exchange(shown_, panel) == panel)
        return;
    neededWidth_ = leastWidth;
    for (int page = 0; page < count(); ++page) {
        if (widget(page)->isAncestorOf(panel))
            setCurrentIndex(page);
    }
    fit();
}

void SidePanels::setFolded(bool folded)
{
    folded_ = folded;
    setMaximumWidth(folded ? 0 : QWIDGETSIZE_MAX);
    fit();
}

void SidePanels::forgetWidth()
{
    // The panel learns of its new lettering through events, and so is measured again only after those.
    neededWidth_ = leastWidth;
    setMinimumWidth(folded_ ? 0 : neededWidth_);
}

bool SidePanels::eventFilter(QObject* /*watched*/, QEvent* event)
{
    // A scroll bar that comes or goes resizes the viewport, in the middle of a layout.
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize)
        QMetaObject::invokeMethod(this, [this] { fit(); }, Qt::QueuedConnection);
    return false;
}

void SidePanels::fit()
{
    if (shown_) {
        const QScrollBar* bar = static_cast<QScrollArea*>(currentWidget())->verticalScrollBar();
        neededWidth_ = std::max(neededWidth_, shown_->minimumSizeHint().width() +
                                                  (bar->maximum() > 0 ? bar->sizeHint().width() : 0));
    }
    setMinimumWidth(folded_ ? 0 : neededWidth_);
}

} // namespace wayfront
