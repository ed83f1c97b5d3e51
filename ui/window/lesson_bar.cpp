#include "lesson_bar.h"

#include "maps/messages.h"
#include "ui/widgets/form.h"
#include "ui/widgets/look.h"

#include <QToolButton>

namespace wayfront {

LessonBar::LessonBar()
    : caption_(plainLabel({})), counter_(plainLabel({}, "hint")), previous_(new QToolButton),
      next_(new QToolButton)
{
    setObjectName("lessonBar");
    caption_->setObjectName("caption");
    counter_->setObjectName("slideCounter");
    counter_->setWordWrap(false);
    counter_->setAlignment(Qt::AlignCenter);
    previous_->setIcon(icon("back"));
    next_->setIcon(icon("forward"));
    Form::describe(previous_,
                   {"previousSlide", Tr::tr("Previous slide"), Tr::tr("Previous slide (Ctrl+PgUp)")});
    Form::describe(next_, {"nextSlide", Tr::tr("Next slide"), Tr::tr("Next slide (Ctrl+PgDown)")});
    connect(previous_, &QToolButton::clicked, this, [this] { Q_EMIT turned(false); });
    connect(next_, &QToolButton::clicked, this, [this] { Q_EMIT turned(true); });

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 8, 6, 8);
    row->addWidget(caption_, 1);
    row->addWidget(previous_);
    row->addWidget(counter_);
    row->addWidget(next_);
    hide();
}

void LessonBar::showSlide(const QString& caption, std::size_t index, std::size_t count)
{
    caption_->setText(caption);
    counter_->setText(Tr::tr("%1 / %2").arg(index + 1).arg(count));
    previous_->setEnabled(index > 0);
    next_->setEnabled(index + 1 < count);
    setVisible(count > 0);
}

} // namespace wayfront
