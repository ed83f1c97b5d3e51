#pragma once

#include <QCompleter>
#include <QStringListModel>

class QLineEdit;

namespace wayfront {

/// Suggests the names that hold what is typed, or all of its words however they are abbreviated.
class StreetCompleter : public QCompleter {
public:
    explicit StreetCompleter(QLineEdit* box);

    void setNames(QStringList names) { names_ = std::move(names); }

private:
    QStringList names_;
    QStringListModel shown_;
};

} // namespace wayfront
