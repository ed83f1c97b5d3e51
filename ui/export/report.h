#pragma once

#include "ui/export/page.h"
#include "ui/text/format.h"

namespace wayfront {

/// A short document: the answer on its first page, and what backs it after.
struct Report {
    struct Table {
        QString title;
        QStringList headings;
        /// The first cell is a name, and the rest are numbers.
        std::vector<QStringList> rows;
    };

    QString title;
    QString subtitle;
    QString subject;
    QString headline;
    Facts totals;
    /// The first is on the first page, and the next two share the second. One camera serves all.
    std::vector<Scene> maps;
    std::vector<Table> tables;
    /// Each a heading and its points.
    std::vector<std::pair<QString, QStringList>> lists;
};

/// A PDF on A4. Of the options, the camera, the screen and the basemap are used. Throws FileError, and then
/// leaves any old file as it was.
void writeReport(const QString& path, const Report& report, const ImageOptions& options, Warnings& warnings,
                 const Task& task = {});

} // namespace wayfront
