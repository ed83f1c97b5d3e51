#include "lesson_bar.h"

#include "maps/messages.h"
#include "ui/widgets/form.h"
#include "ui/widgets/look.h"

#include <QToolButton>

namespace wayfront {

LessonBar::LessonBar()
    : caption_(plainLabel({})),
      otherGraph_(plainLabel(Tr::tr("This slide keeps the graph that it was made with. Ctrl+M adds a slide "
                                    "with the one on the screen, and Ctrl+Shift+M replaces this slide."),
                             "hint")),
      counter_(plainLabel({}, "hint")), previous_(new QToolButton), next_(new QToolButton)
{
    setObjectName("lessonBar");
    caption_->setObjectName("caption");
    otherGraph_->setObjectName("otherGraph");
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
    auto* texts = new QVBoxLayout;
    texts->addWidget(caption_);
    texts->addWidget(otherGraph_);
    row->addLayout(texts, 1);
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

void LessonBar::showOtherGraph(bool other)
{
    otherGraph_->setVisible(other);
}

} // namespace wayfront
