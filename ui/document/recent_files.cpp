#include "recent_files.h"

#include "maps/readers/samples.h"
#include "ui/document/document.h"

#include <QFileInfo>
#include <QSettings>
#include <QStandardPaths>

namespace wayfront {
namespace {

constexpr auto recentFilesKey = "recentFiles";
constexpr int mostRecentFiles = 10;

} // namespace

RecentFiles::RecentFiles(const Document& document)
{
    connect(&document, &Document::savedTo, this, &RecentFiles::remember);
    connect(&document, &Document::networkChanged, this, [this, &document] {
        // The copies that are kept against a crash are no files of the user's.
        const QString& source = document.current()->source;
        if (!document.changingGraph() && !source.isEmpty() && !findSample(source) &&
            !source.startsWith(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + '/'))
            remember(source);
    });
}

QStringList RecentFiles::paths()
{
    return QSettings().value(recentFilesKey).toStringList();
}

void RecentFiles::remember(const QString& source)
{
    QStringList files = paths();
    const QString path = QFileInfo(source).absoluteFilePath();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue(recentFilesKey, files.mid(0, mostRecentFiles));
    Q_EMIT changed();
}

} // namespace wayfront
