#pragma once

#include "ui/document/document.h"

#include <QLockFile>
#include <QTimer>

namespace wayfront {

/// Sees that the user's work is not lost: it saves, asks before work is left, and keeps a copy against a
/// crash.
class ProjectKeeper : public QObject {
    Q_OBJECT

public:
    /// `describe` adds what the window knows to a project: the settings and the view.
    ProjectKeeper(Document& document, QWidget& window, std::function<void(Project&)> describe);

    /// `then` is called only once it is saved.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    /// Calls `leave` at once if nothing is unsaved, and otherwise once the user has saved it or let it go.
    void confirmLeaving(const std::function<void()>& leave);
    /// The program is ending as the user wished.
    void dropCopy();
    /// Asks about the newest copy that a program which is no longer running has left.
    void offerRecovery();

    JobRunner& jobs() { return saving_; }

Q_SIGNALS:

    void copyFailed(const QString& message);

private:
    std::function<bool(const Task&)> writerTo(const QString& path, bool copy) const;
    void write(const QString& path, const std::function<void()>& then);
    void keepCopy();
    void askForNetwork(const QString& project, const QString& missingPath);

    Document& document_;
    QWidget& window_;
    std::function<void(Project&)> describe_;
    QTimer copyDelay_;
    QString copyPath_;
    /// Held while this program runs, which tells its copy from one that was left behind.
    std::unique_ptr<QLockFile> lock_;
    JobRunner saving_{JobRunner::Order::inTurn};
    JobRunner copying_;
};

} // namespace wayfront
