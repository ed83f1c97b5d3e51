#pragma once

#include "ui/document/document.h"
#include "ui/view/overlay.h"

#include <QLineEdit>

namespace wayfront {

class StreetCompleter;

/// Finds a road by its name or id, and a vertex by its label or place.
class SearchBox : public QLineEdit {
    Q_OBJECT

public:
    explicit SearchBox(const Document& document);

Q_SIGNALS:
    /// The selection is empty if nothing matches.
    void searched(const QString& text, const wayfront::Selection& found);

private:
    void listNames();
    Selection find(const QString& text) const;

    const Document& document_;
    StreetCompleter* suggestions_;
};

} // namespace wayfront
