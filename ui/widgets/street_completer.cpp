#include "street_completer.h"

#include "maps/geo/street_words.h"

#include <QLineEdit>

namespace wayfront {

StreetCompleter::StreetCompleter(QLineEdit* box) : QCompleter(box)
{
    setModel(&shown_);
    setCompletionMode(UnfilteredPopupCompletion);
    connect(box, &QLineEdit::textEdited, this, [this](const QString& typed) {
        constexpr qsizetype mostShown = 30;
        const QString key = searchKey(typed);
        QStringList found;
        for (const QString& name : std::as_const(names_)) {
            if (found.size() < mostShown && !key.isEmpty() &&
                (searchKey(name).contains(key) || hasStreetWords(name, typed, true)))
                found << name;
        }
        shown_.setStringList(found);
    });
    box->setCompleter(this);
}

} // namespace wayfront
