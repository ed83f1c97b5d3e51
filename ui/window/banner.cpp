#include "banner.h"

#include "maps/messages.h"
#include "ui/widgets/form.h"
#include "ui/widgets/look.h"

#include <QStyle>
#include <QToolButton>

namespace wayfront {

Banner::Banner() : text_(plainLabel({}))
{
    setObjectName("banner");
    text_->setObjectName("bannerText");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* dismiss = new QToolButton;
    dismiss->setIcon(icon("close"));
    Form::describe(dismiss, {"dismissBanner", Tr::tr("Dismiss"), Tr::tr("Dismiss this message")});
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 4, 6, 4);
    row->addWidget(text_, 1);
    row->addWidget(dismiss);
    hide();
}

void Banner::showMessage(const QString& message, bool problem)
{
    text_->setText(message);
    setProperty("problem", problem);
    style()->polish(this);
    setVisible(!message.isEmpty());
}

} // namespace wayfront
