#include "stage.h"

#include "maps/messages.h"
#include "ui/widgets/look.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

namespace wayfront {

Stage::Stage(RendererChoice renderer)
    : view_(new MapView(renderer)), banner_(new Banner), lessonBar_(new LessonBar),
      timeline_(new Timeline(this)), foot_(new QWidget)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(banner_);
    column->addWidget(lessonBar_);
    column->addWidget(view_, 1);
    column->addWidget(foot_);
    auto* beneath = new QVBoxLayout(foot_);
    beneath->setContentsMargins(0, 0, 0, 0);
    beneath->setSpacing(0);
    beneath->addWidget(timeline_);
    addZoomButtons();
}

void Stage::setFooter(QWidget* footer)
{
    if (footer == footer_)
        return;
    if (footer_)
        footer_->hide();
    footer_ = footer;
    if (!footer)
        return;
    if (footer->parentWidget() != foot_)
        static_cast<QBoxLayout*>(foot_->layout())->insertWidget(0, footer);
    footer->show();
}

void Stage::addZoomButtons()
{
    auto* frame = new QFrame;
    frame->setObjectName("zoomButtons");
    frame->setAttribute(Qt::WA_NoMousePropagation);
    auto* buttons = new QVBoxLayout(frame);
    buttons->setContentsMargins(2, 2, 2, 2);
    buttons->setSpacing(0);
    const auto add = [&](const QString& name, const QString& text, const QList<QKeySequence>& keys,
                         const std::function<void()>& act) {
        auto* action = new QAction(icon(name), text, this);
        action->setShortcuts(keys);
        action->setToolTip(action->iconText() + " (" + keys.front().toString(QKeySequence::NativeText) + ')');
        connect(action, &QAction::triggered, this, act);
        zoomActions_ << action;
        auto* button = new QToolButton;
        button->setObjectName(name + "Button");
        button->setIconSize({18, 18});
        button->setDefaultAction(action);
        buttons->addWidget(button);
    };
    add("plus", Tr::tr("Zoom &in"),
        {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal},
        [this] { view_->zoomBy(1.8); });
    add("minus", Tr::tr("Zoom &out"), {Qt::Key_Minus, QKeySequence::ZoomOut},
        [this] { view_->zoomBy(1 / 1.8); });
    add("fit", Tr::tr("&Fit the whole network"), {Qt::Key_F, Qt::CTRL | Qt::Key_0}, [this] { view_->fit(); });

    auto* corner = new QVBoxLayout(view_);
    corner->setContentsMargins(12, 12, 12, 12);
    corner->addWidget(frame, 0, Qt::AlignTop | Qt::AlignRight);
}

} // namespace wayfront
