#pragma once

#include <QObject>
#include <QStringList>

namespace wayfront {

class Document;

/// The files and projects that were opened or saved last.
class RecentFiles : public QObject {
    Q_OBJECT

public:
    explicit RecentFiles(const Document& document);

    /// The newest first.
    static QStringList paths();

Q_SIGNALS:
    void changed();

private:
    void remember(const QString& source);
};

} // namespace wayfront
