#pragma once

#include <QDateTimeEdit>
#include <QKeyEvent>
#include <QLineEdit>

namespace wayfront {

/// A box for a time or a date that can be selected and typed over whole. Qt's own then takes the digits for
/// those of its last part.
template <class Box>
class TypedOver : public Box {
public:
    using Box::Box;

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        const QLineEdit* text = this->lineEdit();
        const bool digit = event->key() >= Qt::Key_0 && event->key() <= Qt::Key_9;
        // Qt moves on when a part is full, and would move on again for the dash or the colon after it.
        if (std::exchange(movedOn_, false) && event->text().size() == 1 && event->text().front().isPunct())
            return;
        if (digit && text->selectedText() == text->text())
            this->setSelectedSection(this->sectionAt(0));
        const int section = this->currentSectionIndex();
        Box::keyPressEvent(event);
        movedOn_ = digit && this->currentSectionIndex() != section;
    }

private:
    bool movedOn_ = false;
};

using TimeBox = TypedOver<QTimeEdit>;
using DateBox = TypedOver<QDateEdit>;

} // namespace wayfront
