#include "project_keeper.h"

#include "maps/readers/read_network.h"
#include "ui/widgets/dialogs.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardPaths>
#include <QUuid>

namespace wayfront {

namespace {

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

/// Null if a running program holds it.
std::unique_ptr<QLockFile> lockFor(const QString& copy)
{
    auto lock = std::make_unique<QLockFile>(copy + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock(0) ? std::move(lock) : nullptr;
}

QMessageBox* question(QWidget& window, const QString& text, const QString& detail)
{
    auto* box =
        new QMessageBox(QMessageBox::Question, {}, text + "\n\n" + detail, QMessageBox::NoButton, &window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

} // namespace

ProjectKeeper::ProjectKeeper(Document& document, QWidget& window, std::function<void(Project&)> describe)
    : document_(document), window_(window), describe_(std::move(describe))
{
    copyDelay_.setSingleShot(true);
    copyDelay_.setInterval(700);
    connect(&copyDelay_, &QTimer::timeout, this, &ProjectKeeper::keepCopy);
    connect(&document, &Document::workChanged, this, [this] {
        if (!copyDelay_.isActive())
            copyDelay_.start();
    });
    connect(&document, &Document::networkMissing, this, &ProjectKeeper::askForNetwork);
    connect(&copying_, &JobRunner::failed, this, &ProjectKeeper::copyFailed);
    document.setLeaveGuard([this](const std::function<void()>& leave) { confirmLeaving(leave); });
}

std::function<bool(const Task&)> ProjectKeeper::writerTo(const QString& path, bool copy) const
{
    Project project = document_.project();
    describe_(project);
    project.savedAs = copy ? document_.projectPath() : QString();
    return [path, project, canvas = document_.canvas()](const Task&) {
        if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(project.origin.source))
            throw FileError(path, Tr::tr("this is the network's own file; give the project another name"));
        writeProject(path, project, canvas->network(), canvas->drawing().vertices);
        return true;
    };
}

void ProjectKeeper::write(const QString& path, const std::function<void()>& then)
{
    saving_.start(Tr::tr("Saving %1").arg(QFileInfo(path).fileName()), writerTo(path, false),
                  [this, path, then, open = document_.current(), project = document_.project()](bool) {
                      if (open == document_.current())
                          document_.markSaved(path, project);

                      if (then)
                          then();
                  });
}

void ProjectKeeper::save(const std::function<void()>& then)
{
    if (document_.projectPath().isEmpty())
        saveAs(then);
    else
        write(document_.projectPath(), then);
}

void ProjectKeeper::saveAs(const std::function<void()>& then)
{
    const QString suggested = document_.projectPath().isEmpty()
                                  ? document_.current()->title + '.' + projectSuffix
                                  : document_.projectPath();
    askToSave(&window_, Tr::tr("Save the project"), Tr::tr("Wayfront project (*.wayfront)"), suggested,
              [this, then](const QString& path) { write(path, then); });
}

void ProjectKeeper::confirmLeaving(const std::function<void()>& leave)
{
    if (!document_.modified()) {
        leave();
        return;
    }
    QMessageBox* box = question(window_, Tr::tr("Save your changes to %1?").arg(document_.name()),
                                Tr::tr("Otherwise they will be lost."));
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->button(QMessageBox::Discard)->setText(Tr::tr("&Don't save"));
    box->setDefaultButton(QMessageBox::Save);
    connect(
        box, &QMessageBox::finished, this,
        [this, leave](int answer) {
            if (answer == QMessageBox::Save)
                save(leave);
            else if (answer == QMessageBox::Discard)
                leave();
        },
        Qt::QueuedConnection);
    box->open();
}

void ProjectKeeper::keepCopy()
{
    // Two writes must not overlap, or the older could land last.
    if (copying_.busy()) {
        copyDelay_.start();
        return;
    }
    if (!document_.modified()) {
        dropCopy();
        return;
    }
    if (!lock_) {
        recoveryFolder().mkpath(".");
        copyPath_ =
            recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + '.' + projectSuffix);
        lock_ = lockFor(copyPath_);
    }
    copying_.start({}, writerTo(copyPath_, true), [](bool) {});
}

void ProjectKeeper::dropCopy()
{
    copyDelay_.stop();
    copying_.abandonAndWait();
    if (lock_)
        QFile::remove(copyPath_);
    lock_.reset();
}

void ProjectKeeper::offerRecovery()
{
    for (const QFileInfo& copy :
         recoveryFolder().entryInfoList({QStringLiteral("*.") + projectSuffix}, QDir::Files, QDir::Time)) {
        const QString path = copy.filePath();
        if (!lockFor(path))
            continue;
        QMessageBox* box = question(window_,
                                    Tr::tr("Wayfront ended with unsaved work, from %1.")
                                        .arg(QLocale().toString(copy.lastModified(), QLocale::ShortFormat)),
                                    Tr::tr("Open it again?"));
        QPushButton* recover = box->addButton(Tr::tr("&Recover"), QMessageBox::AcceptRole);
        box->setEscapeButton(box->addButton(Tr::tr("&Later"), QMessageBox::RejectRole));
        box->setDefaultButton(recover);
        connect(box->addButton(Tr::tr("&Discard it"), QMessageBox::DestructiveRole), &QPushButton::clicked,
                this, [path] { QFile::remove(path); });
        connect(recover, &QPushButton::clicked, this, [this, path] { document_.open(path); });
        // Once it is open, and only then, the copy becomes this program's own.
        connect(&document_, &Document::networkChanged, this, [this, path] {
            if (document_.current()->source == path && copyPath_ != path) {
                dropCopy();
                copyPath_ = path;
                lock_ = lockFor(path);
                document_.markRecovered();
            }
        });
        box->open();
        return;
    }
}

void ProjectKeeper::askForNetwork(const QString& project, const QString& missingPath)
{
    askToOpen(&window_, Tr::tr("Where is %1 now?").arg(QFileInfo(missingPath).fileName()),
              networkFileFilter(),
              [this, project](const QString& path) { document_.load(project, {.movedNetwork = path}); });
}

} // namespace wayfront
