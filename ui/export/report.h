#pragma once

#include "ui/export/page.h"
#include "ui/text/format.h"

#include <variant>

namespace wayfront {

/// A document on A4, as the blocks that are set down its pages in order.
struct Report {
    /// It begins a page.
    struct Chapter {
        QString title;
    };
    struct Heading {
        QString title;
    };
    struct Text {
        enum class Style { body, lead, small, point };

        QString text;
        Style style = Style::body;
    };
    struct Table {
        QString title;
        QStringList headings;
        /// The first cell is a name, and the rest are numbers.
        std::vector<QStringList> rows;
    };
    /// It shows the `focus` of its scene.
    struct Map {
        Scene scene;
        /// Of a page's height. With 0, it fills what is left of the page.
        double share = 0;
    };
    using Block = std::variant<Chapter, Heading, Text, Facts, Table, Map>;

    QString title;
    QString subtitle;
    std::vector<Block> blocks;

    /// Those that are empty are passed over.
    void addTexts(const QStringList& texts, Text::Style style = Text::Style::body);
};

/// For another thread.
using ReportMaker = std::function<Report(const Task&)>;

/// Throws FileError, and then leaves any old file as it was.
void writeReport(const QString& path, const Report& report, const Basemap& basemap, Warnings& warnings,
                 const Task& task = {});

} // namespace wayfront
