#include "report.h"

#include "ui/render/lettering.h"

#include <QFontMetricsF>
#include <QPainter>

namespace wayfront {
namespace {

/// In 96ths of an inch.
constexpr QSizeF sheetSize(210 / 25.4 * 96, 297 / 25.4 * 96);
constexpr double sheetMargin = 56;
constexpr double lineWidth = sheetSize.width() - 2 * sheetMargin;
constexpr double sheetBottom = sheetSize.height() - 64;

/// Sets things down the page, and begins another where they do not fit.
class Typesetter {
public:
    Typesetter(QPainter& painter, std::function<void()> newPage, QString footer)
        : painter_(painter), newPage_(std::move(newPage)), footer_(std::move(footer))
    {
        paintFooter();
    }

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

    void paragraph(const QString& text, const QFont& font, QRgb colour, const QString& bullet = {})
    {
        const double indent = bullet.isEmpty() ? 0 : 14;
        const QRectF room(0, 0, lineWidth - indent - 4, 400);
        const QString lines = withLongWordsBroken(text, font, room.width());
        const QRectF area =
            take(QFontMetricsF(font).boundingRect(room, Qt::TextWordWrap, lines).height() + 4);
        write(area, bullet, font, colour, Qt::AlignTop);
        write(area.adjusted(indent, 0, 0, 0), lines, font, colour, Qt::TextWordWrap);
    }

    void heading(const QString& text)
    {
        skip(16);
        keepTogether(90);
        paragraph(text, mapFont(15, QFont::DemiBold), theme_.ink);
    }

    void facts(const Facts& facts)
    {
        constexpr std::size_t columns = 4;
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

    void tableRow(const QStringList& cells, bool isHeader)
    {
        constexpr double numberWidth = 84;
        const QRectF row = take(21);
        double right = row.right();
        for (qsizetype index = cells.size(); index-- > 0; right -= numberWidth)
            writeLine({QPointF(index == 0 ? row.left() : right - numberWidth, row.top()),
                       QPointF(right, row.bottom())},
                      cells[index], mapFont(isHeader ? 11 : 12), isHeader ? theme_.faintInk : theme_.ink,
                      index == 0 ? Qt::AlignLeft : Qt::AlignRight);
        rule(row.bottomLeft());
    }

private:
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
    double top_ = sheetMargin;
    int page_ = 1;
};

/// The first map fills the rest of the first page, and the others take half a page each.
void placeMaps(Typesetter& sheet, QPainter& painter, const std::vector<Scene>& maps,
               const ImageOptions& options, Warnings& warnings, const Task& task)
{
    if (maps.empty())
        return;
    const std::array heights{std::max(sheet.left(), 400.0), (sheetBottom - sheetMargin - 16) / 2};
    std::vector<Page> pages;
    pages.reserve(heights.size());
    // The lettering of a map is a little smaller than that of the text.
    for (const double height : heights)
        pages.emplace_back(Figure{maps.front()},
                           ImageOptions{.pixels = (QSizeF(lineWidth, height) * 3).toSize(),
                                        .dpi = 96 * 2.6,
                                        .camera = options.camera,
                                        .screen = options.screen,
                                        .basemap = options.basemap});
    Page::fetchBasemap(pages, {maps.front()}, warnings, task.silent());
    for (std::size_t index = 0; index < maps.size(); ++index) {
        task.report(static_cast<double>(index) / static_cast<double>(maps.size()));
        const std::size_t shape = std::min<std::size_t>(index, 1);
        const QRectF area = sheet.take(heights[shape]);
        paintArtwork(painter, area, pages[shape].artworkOf({maps[index]}), task);
        painter.setPen(QPen(QColor(Theme::light().rule), 0.8));
        painter.drawRect(area);
        sheet.skip(16);
    }
}

} // namespace

void writeReport(const QString& path, const Report& report, const ImageOptions& options, Warnings& warnings,
                 const Task& task)
{
    const Theme& theme = Theme::light();
    writePdf(path, report.title, sheetSize / 96,
             [&](QPainter& painter, const std::function<void()>& newPage) {
                 Typesetter sheet(painter, newPage, joined({report.title, report.subtitle}));
                 sheet.paragraph(report.title, mapFont(26, QFont::DemiBold), theme.ink);
                 sheet.paragraph(report.subtitle, mapFont(12), theme.faintInk);
                 sheet.skip(10);
                 sheet.paragraph(report.subject, mapFont(13), theme.ink);
                 sheet.paragraph(report.headline, mapFont(16, QFont::Medium), theme.ink);
                 sheet.skip(8);
                 sheet.facts(report.totals);
                 sheet.skip(6);
                 placeMaps(sheet, painter, report.maps, options, warnings, task);
                 for (const Report::Table& table : report.tables) {
                     sheet.heading(table.title);
                     sheet.tableRow(table.headings, true);
                     for (const QStringList& row : table.rows)
                         sheet.tableRow(row, false);
                 }
                 for (const auto& [title, points] : report.lists) {
                     sheet.heading(title);
                     for (const QString& point : points)
                         sheet.paragraph(point, mapFont(12), theme.ink, "•");
                 }
             });
}

} // namespace wayfront
