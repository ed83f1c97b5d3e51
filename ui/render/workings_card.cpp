#include "workings_card.h"

#include "maps/messages.h"
#include "ui/render/lettering.h"
#include "ui/text/format.h"

#include <QFontMetricsF>
#include <QPainter>

#include <numeric>

namespace wayfront {
namespace {

constexpr int largestWorkingsFont = 19;
constexpr int smallestWorkingsFont = 12;
constexpr double lineSpacing = 1.55;
constexpr std::size_t largestMatrixPainted = 24;

void paintLine(QPainter& painter, const QRectF& area, const QString& text, const QFont& font, QRgb colour)
{
    const QString shown = QFontMetricsF(font).elidedText(text, Qt::ElideRight, area.width() + 1);
    paintCentredText(painter, {area.left() + textWidth(shown, font) / 2, area.center().y()}, shown, font,
                     colour);
}

double indentOf(const QString& line, int pixels)
{
    return pixels * (0.5 + 0.9 * static_cast<double>(line.size() - line.trimmed().size()));
}

double codeWidth(const QStringList& lines, int pixels)
{
    double widest = 0;
    for (const QString& line : lines)
        widest = std::max(widest, indentOf(line, pixels) + textWidth(line.trimmed(), mapFont(pixels)));
    return widest + 4;
}

void paintCode(QPainter& painter, const Workings& workings, QRectF row, int pixels, const Theme& theme)
{
    row.setHeight(pixels * lineSpacing);
    for (int index = 0; index < workings.pseudocode.size(); ++index, row.translate(0, row.height())) {
        const QString& line = workings.pseudocode[index];
        if (index == workings.line) {
            painter.fillRect(row, QColor(mix(theme.card, theme.blue, 0.18)));
            painter.fillRect(QRectF(row.topLeft(), QSizeF(3, row.height())), QColor(theme.blue));
        }
        paintLine(painter, row.adjusted(indentOf(line, pixels), 0, 0, 0), line.trimmed(), mapFont(pixels),
                  theme.ink);
    }
}

void paintTable(QPainter& painter, const StepData& data, const QRectF& area, int pixels, const Theme& theme)
{
    const double height = pixels * lineSpacing;
    const auto fitting = static_cast<std::size_t>(std::max(area.height() / height - 0.99, 2.0));
    const std::size_t count = data.rows <= fitting ? data.rows : fitting - 1;
    const std::size_t first =
        std::min(std::max(data.currentRow.value_or(0), count / 2) - count / 2, data.rows - count);
    std::vector<double> widths;
    const auto measure = [&] {
        widths.clear();
        for (const ResultColumn& column : data.columns) {
            // The least width keeps the columns still as their numbers change.
            double widest = std::max(textWidth(column.heading, mapFont(pixels)), 2.0 * pixels);
            for (std::size_t row = first; row < first + count; ++row)
                widest = std::max(widest, textWidth(column.text(row), mapFont(pixels)));
            widths.push_back(widest + 10);
        }
        return std::accumulate(widths.begin(), widths.end(), 0.0);
    };
    double total = measure();
    for (; total > area.width() && pixels > smallestWorkingsFont; total = measure())
        --pixels;
    const QFont font = mapFont(pixels);
    // What room there is to spare is shared out, and what is lacking comes from the widest.
    for (double& width : widths)
        width += std::max(area.width() - total, 0.0) / static_cast<double>(widths.size());
    *std::ranges::max_element(widths) -= std::max(total - area.width(), 0.0);

    QRectF line(area.topLeft(), QSizeF(area.width(), height));
    const auto paintRow = [&](const std::function<QString(const ResultColumn&)>& text, QRgb colour) {
        double left = line.left() + 5;
        for (std::size_t column = 0; column < widths.size(); left += widths[column++])
            paintLine(painter, {left, line.top(), widths[column] - 8, height}, text(data.columns[column]),
                      font, colour);
        painter.fillRect(QRectF(line.left(), line.bottom() - 0.5, line.width(), 1), QColor(theme.rule));
        line.translate(0, height);
    };
    paintRow([](const ResultColumn& column) { return column.heading; }, theme.faintInk);
    for (std::size_t row = first; row < first + count; ++row) {
        if (row == data.currentRow)
            painter.fillRect(line, QColor(mix(theme.card, theme.blue, 0.18)));
        paintRow([row](const ResultColumn& column) { return column.text(row); }, theme.ink);
    }
    if (count == data.rows)
        return;
    paintLine(painter, line.adjusted(5, 0, 0, 0),
              Tr::tr("Rows %1 to %2 of %3")
                  .arg(formatCount(first + 1), formatCount(first + count), formatCount(data.rows)),
              font, theme.faintInk);
}

/// Returns where it ends.
double paintMatrix(QPainter& painter, const MatrixPicture& matrix, const QRectF& area, int pixels,
                   const Theme& theme)
{
    if (std::max(matrix.rows, matrix.columns) > largestMatrixPainted) {
        paintLine(painter, {area.topLeft(), QSizeF(area.width(), pixels * lineSpacing)},
                  Tr::tr("The matrix is too large to be shown here."), mapFont(pixels), theme.faintInk);
        return area.top() + pixels * lineSpacing;
    }
    const QSizeF cell(std::min(area.width() / static_cast<double>(matrix.columns + 1), 3.0 * pixels),
                      std::min(area.height() / static_cast<double>(matrix.rows + 1), 2.0 * pixels));
    const auto write = [&](std::size_t row, std::size_t column, const QString& text,
                           std::optional<QRgb> fill) {
        const QRectF box(area.topLeft() + QPointF(static_cast<double>(column) * cell.width(),
                                                  static_cast<double>(row) * cell.height()),
                         cell);
        if (fill)
            painter.fillRect(box.adjusted(0.75, 0.75, -0.75, -0.75), QColor(*fill));
        const double room = (cell.width() - 3) / std::max(1.0, textWidth(text, mapFont(pixels)));
        const QFont font = mapFont(
            std::max(6, static_cast<int>(std::min(pixels * std::min(room, 1.0), cell.height() * 0.8))));
        paintCentredText(painter, box.center(),
                         QFontMetricsF(font).elidedText(text, Qt::ElideRight, cell.width()), font,
                         fill ? inkOn(*fill) : theme.faintInk);
    };
    for (std::size_t column = 0; column < matrix.columns; ++column)
        write(0, column + 1, matrix.columnLabel(column), std::nullopt);
    for (std::size_t row = 0; row < matrix.rows; ++row) {
        write(row + 1, 0, matrix.rowLabel(row), std::nullopt);
        for (std::size_t column = 0; column < matrix.columns; ++column)
            write(row + 1, column + 1, matrix.text ? matrix.text({row, column}) : QString(),
                  matrix.colour({row, column}));
    }
    return area.top() + cell.height() * static_cast<double>(matrix.rows + 1);
}

void paintData(QPainter& painter, const StepData& data, QRectF area, int pixels, const Theme& theme)
{
    if (!data.heading.isEmpty()) {
        paintLine(painter, {area.left() + 5, area.top(), area.width() - 5, pixels * lineSpacing},
                  data.heading, mapFont(pixels, QFont::DemiBold), theme.ink);
        area.setTop(area.top() + pixels * lineSpacing);
    }
    // Above a table it takes no more than a line for each row, or half of the room.
    const double matrixHeight =
        std::min(area.height() / 2, static_cast<double>(data.matrix.rows + 1) * pixels * lineSpacing - 6);
    if (data.matrix.rows > 0)
        area.setTop(6 + paintMatrix(painter, data.matrix,
                                    data.columns.empty()
                                        ? area
                                        : QRectF(area.topLeft(), QSizeF(area.width(), matrixHeight)),
                                    pixels, theme));
    if (!data.columns.empty())
        paintTable(painter, data, area, pixels, theme);
}

} // namespace

QSizeF roomBesideWorkings(const Scene& scene, QSizeF pane)
{
    if (!scene.showsWorkings)
        return pane;
    return pane.width() > 1.15 * pane.height() ? QSizeF(std::round(pane.width() * 0.66), pane.height())
                                               : QSizeF(pane.width(), std::round(pane.height() * 0.66));
}

void paintWorkings(QPainter& painter, const Workings& workings, const QRectF& area, const Theme& theme,
                   bool everyRow)
{
    constexpr double gap = 14;
    const StepData& data = workings.data;
    const bool across = area.width() > area.height();
    const bool hasData = data.matrix.rows > 0 || !data.columns.empty();
    const auto codeLines = static_cast<double>(workings.pseudocode.size());
    // A list that grows must not change the lettering from step to step, so only a table of givens counts.
    const double dataLines =
        everyRow || (data.givenColumns > 0 && data.rows <= 30)
            ? static_cast<double>(data.rows + (everyRow && data.matrix.rows > 0 ? data.matrix.rows + 1 : 0)) +
                  2.1
            : 0;
    const double codeRoom = across && hasData ? area.width() * 0.52 : area.width();
    const double lines = across ? std::max(codeLines, dataLines) : codeLines + dataLines + 1;
    int pixels = std::clamp(static_cast<int>(area.height() / lineSpacing / lines),
                            everyRow ? 5 : smallestWorkingsFont, largestWorkingsFont);
    while (pixels > 8 && codeWidth(workings.pseudocode, pixels) > codeRoom)
        --pixels;

    paintCode(painter, workings, {area.topLeft(), QSizeF(codeRoom, 0)}, pixels, theme);
    if (hasData)
        paintData(painter, data,
                  across ? area.adjusted(codeRoom + gap, 0, 0, 0)
                         : area.adjusted(0, codeLines * pixels * lineSpacing + gap, 0, 0),
                  pixels, theme);
}

} // namespace wayfront
