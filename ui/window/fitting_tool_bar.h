#pragma once

#include <QToolBar>
#include <QToolButton>

namespace wayfront {

/// Where the names do not fit beside their icons, it puts them beneath, so that no tool drops off its end.
class FittingToolBar : public QToolBar {
public:
    using QToolBar::QToolBar;

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        if (toolButtonStyle() == Qt::ToolButtonTextBesideIcon)
            widthInOneLine_ = sizeHint().width();
        const Qt::ToolButtonStyle style =
            width() < widthInOneLine_ ? Qt::ToolButtonTextUnderIcon : Qt::ToolButtonTextBesideIcon;
        if (style != toolButtonStyle()) {
            QList<QToolButton*> nameless = findChildren<QToolButton*>(Qt::FindDirectChildrenOnly);
            nameless.removeIf([](const QToolButton* button) {
                return button->toolButtonStyle() != Qt::ToolButtonIconOnly;
            });
            setToolButtonStyle(style);
            for (QToolButton* button : std::as_const(nameless))
                button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        }
        QToolBar::resizeEvent(event);
    }

private:
    int widthInOneLine_ = 0;
};

} // namespace wayfront
