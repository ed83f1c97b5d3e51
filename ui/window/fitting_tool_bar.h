#pragma once

#include <QStyle>
#include <QToolBar>
#include <QToolButton>

#include <map>

namespace wayfront {

/// Where the names do not fit beside their icons it puts them beneath, and failing that leaves them to the
/// tooltips, so that no button drops off its end.
class FittingToolBar : public QToolBar {
public:
    using QToolBar::QToolBar;

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        if (widths_.empty()) {
            named_ = findChildren<QToolButton*>(Qt::FindDirectChildrenOnly);
            named_.removeIf([](const QToolButton* button) {
                return button->toolButtonStyle() == Qt::ToolButtonIconOnly;
            });
            for (const Qt::ToolButtonStyle style :
                 {Qt::ToolButtonTextBesideIcon, Qt::ToolButtonTextUnderIcon}) {
                setStyleOfNamed(style);
                widths_[style] = sizeHint().width();
            }
        }
        setStyleOfNamed(width() >= widths_[Qt::ToolButtonTextBesideIcon]  ? Qt::ToolButtonTextBesideIcon
                        : width() >= widths_[Qt::ToolButtonTextUnderIcon] ? Qt::ToolButtonTextUnderIcon
                                                                          : Qt::ToolButtonIconOnly);
        QToolBar::resizeEvent(event);
    }

private:
    void setStyleOfNamed(Qt::ToolButtonStyle buttonStyle)
    {
        for (QToolButton* button : std::as_const(named_)) {
            if (button->toolButtonStyle() == buttonStyle)
                continue;
            button->setToolButtonStyle(buttonStyle);
            // The style sheet pads each style differently.
            button->style()->polish(button);
        }
    }

    QList<QToolButton*> named_;
    std::map<Qt::ToolButtonStyle, int> widths_;
};

} // namespace wayfront
