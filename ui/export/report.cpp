#include "report.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

#include <numeric>

namespace wayfront {
namespace {

/// In 96ths of an inch.
constexpr QSizeF sheetSize(210 / 25.4 * 96, 297 / 25.4 * 96);
constexpr double sheetMargin = 56;
constexpr double lineWidth = sheetSize.width() - 2 * sheetMargin;
constexpr double sheetBottom = sheetSize.height() - 64;

QStringList linesOf(QString text, const QFont& font, double width)
{
    QTextLayout layout(text.replace('\n', QChar::LineSeparator), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        // A little slack, as the page measures letters more finely than the screen.
        line.setLineWidth(width - 8);
        lines << text.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

/// Sets things down the page, and begins another where they do not fit.
class Typesetter {
public:
    Typesetter(QPainter& painter, std::function<void()> newPage, const Report& report, const Basemap& basemap,
               Warnings& warnings, const Task& task)
        : painter_(painter), newPage_(std::move(newPage)), footer_(report.title), basemap_(basemap),
          warnings_(warnings), task_(task)
    {
        paintFooter();
        paragraph(report.title, mapFont(26, QFont::DemiBold), theme_.ink);
        paragraph(report.subtitle, mapFont(12), theme_.faintInk);
        skip(10);
    }

    void operator()(const Report::Chapter& chapter)
    {
        keepTogether(sheetBottom - sheetMargin);
        paragraph(chapter.title, mapFont(20, QFont::DemiBold), theme_.ink);
        skip(4);
    }

    void operator()(const Report::Heading& heading)
    {
        skip(12);
        keepTogether(90);
        paragraph(heading.title, mapFont(15, QFont::DemiBold), theme_.ink);
    }

    void operator()(const Report::Text& text)
    {
        using enum Report::Text::Style;
        paragraph(text.text,
                  text.style == lead ? mapFont(16, QFont::Medium) : mapFont(text.style == small ? 11 : 12),
                  text.style == small ? theme_.faintInk : theme_.ink, text.style == point ? "•" : "");
    }

    void operator()(const Facts& facts)
    {
        constexpr std::size_t columns = 4;
        skip(6);
        for (std::size_t first = 0; first < facts.size(); first += columns) {
            const QRectF row = take(50);
            rule(row.topLeft());
            for (std::size_t index = first; index < std::min(first + columns, facts.size()); ++index) {
                const QRectF cell(row.left() + static_cast<double>(index - first) * lineWidth / columns,
                                  row.top() + 6, lineWidth / columns - 6, 17);
                writeLine(cell, facts[index].first, mapFont(11), theme_.faintInk, Qt::AlignLeft);
                writeLine(cell.translated(0, 19), facts[index].second, mapFont(15, QFont::DemiBold),
                          theme_.ink, Qt::AlignLeft);
            }
        }
    }

    void operator()(const Report::Table& table)
    {
        if (!table.title.isEmpty())
            (*this)(Report::Heading{table.title});
        std::vector<double> widths(static_cast<std::size_t>(table.headings.size()));
        for (std::size_t column = 1; column < widths.size(); ++column) {
            const auto widthOf = [column](const QStringList& cells) {
                return QFontMetricsF(mapFont(12)).horizontalAdvance(cells[static_cast<qsizetype>(column)]) +
                       20;
            };
            widths[column] = widthOf(table.headings);
            for (const QStringList& row : table.rows)
                widths[column] = std::max(widths[column], widthOf(row));
        }
        widths[0] = std::max(120.0, lineWidth - std::reduce(widths.begin(), widths.end()));
        tableRow(table.headings, widths, true);
        for (const QStringList& row : table.rows) {
            if (constexpr double twoLines = 36; left() < twoLines) {
                keepTogether(twoLines);
                tableRow(table.headings, widths, true);
            }
            tableRow(row, widths, false);
        }
        skip(6);
    }

    void operator()(const Report::Map& map)
    {
        constexpr double gap = 8;
        constexpr double leastHeight = 300;
        skip(gap);
        const double whole = sheetBottom - sheetMargin;
        const QRectF area = take(map.share > 0           ? map.share * whole
                                 : left() >= leastHeight ? left()
                                                         : whole * 0.6);
        // The lettering of a map is a little smaller than that of the text.
        Page page({map.scene}, {.pixels = (area.size() * 3).toSize(), .dpi = 96 * 2.6, .basemap = basemap_});
        page.fetchBasemap({map.scene}, warnings_, task_.silent());
        paintArtwork(painter_, area, page.artworkOf({map.scene}), task_.silent());
        painter_.setPen(QPen(QColor(theme_.rule), 0.8));
        painter_.drawRect(area);
        skip(gap);
    }

private:
    double left() const { return sheetBottom - top_; }
    void skip(double height) { top_ += height; }

    QRectF take(double height)
    {
        keepTogether(height);
        top_ += height;
        return {sheetMargin, top_ - height, lineWidth, height};
    }

    void keepTogether(double height)
    {
        if (height <= left() + 0.01)
            return;
        newPage_();
        ++page_;
        top_ = sheetMargin;
        paintFooter();
    }

    /// Line by line, so that long notes run on to the next page.
    void paragraph(const QString& text, const QFont& font, QRgb colour, const QString& bullet = {})
    {
        const double indent = bullet.isEmpty() ? 0 : 14;
        const QStringList lines = linesOf(text, font, lineWidth - indent);
        for (qsizetype index = 0; index < lines.size(); ++index) {
            const QRectF area = take(QFontMetricsF(font).lineSpacing());
            write(area, index == 0 ? bullet : QString(), font, colour, Qt::AlignTop);
            write(area.adjusted(indent, 0, 0, 0), lines[index], font, colour, Qt::AlignTop);
        }
        skip(4);
    }

    void tableRow(const QStringList& cells, const std::vector<double>& widths, bool isHeader)
    {
        const QFont font = mapFont(isHeader ? 11 : 12);
        const QRgb colour = isHeader ? theme_.faintInk : theme_.ink;
        const QStringList lines = linesOf(cells.front().simplified(), font, widths[0]).mid(0, 4);
        constexpr double lineHeight = 15;
        const QRectF row = take(6 + lineHeight * static_cast<double>(std::max<qsizetype>(lines.size(), 1)));
        QRectF cell(row.left(), row.top() + 3, widths[0], lineHeight);
        for (qsizetype line = 0; line < lines.size(); ++line)
            writeLine(cell.translated(0, lineHeight * static_cast<double>(line)), lines[line], font, colour,
                      Qt::AlignLeft);
        for (std::size_t column = 1; column < widths.size(); ++column) {
            cell = {cell.right(), cell.top(), widths[column], lineHeight};
            writeLine(cell, cells[static_cast<qsizetype>(column)], font, colour, Qt::AlignRight);
        }
        rule(row.bottomLeft());
    }

    void write(const QRectF& area, const QString& text, const QFont& font, QRgb colour, int flags)
    {
        painter_.setFont(font);
        painter_.setPen(QColor(colour));
        painter_.drawText(area, flags | Qt::TextDontClip, text);
    }

    void writeLine(const QRectF& area, const QString& text, const QFont& font, QRgb colour,
                   Qt::Alignment side)
    {
        write(area, QFontMetricsF(font).elidedText(text.simplified(), Qt::ElideRight, area.width()), font,
              colour, (side | Qt::AlignVCenter).toInt());
    }

    void rule(QPointF start)
    {
        painter_.fillRect(QRectF(start, QSizeF(lineWidth, 0.6)), QColor(theme_.rule));
    }

    void paintFooter()
    {
        const QRectF line(sheetMargin, sheetBottom + 18, lineWidth, 16);
        writeLine(line.adjusted(0, 0, -40, 0), footer_, mapFont(10), theme_.faintInk, Qt::AlignLeft);
        writeLine(line, QString::number(page_), mapFont(10), theme_.faintInk, Qt::AlignRight);
    }

    const Theme& theme_ = Theme::light();
    QPainter& painter_;
    std::function<void()> newPage_;
    QString footer_;
    const Basemap& basemap_;
    Warnings& warnings_;
    const Task& task_;
    double top_ = sheetMargin;
    int page_ = 1;
};

} // namespace

void Report::addTexts(const QStringList& texts, Text::Style style)
{
    for (const QString& text : texts) {
        if (!text.isEmpty())
            blocks.emplace_back(Text{text, style});
    }
}

void writeReport(const QString& path, const Report& report, const Basemap& basemap, Warnings& warnings,
                 const Task& task)
{
    writePdf(path, report.title, sheetSize / 96,
             [&](QPainter& painter, const std::function<void()>& newPage) {
                 Typesetter sheet(painter, newPage, report, basemap, warnings, task);
                 double done = 0;
                 for (const Report::Block& block : report.blocks) {
                     task.report(done++ / static_cast<double>(report.blocks.size()));
                     std::visit(sheet, block);
                 }
             });
}

} // namespace wayfront
