#include "table.h"

#include "maps/text/column_names.h"
#include "maps/text/numbers.h"
#include "maps/text/time_of_day.h"
#include "maps/text/words.h"

#include <cmath>

namespace wayfront {
namespace {

using Cells = std::span<const std::string_view>;

constexpr std::size_t mostTitleRows = 20;

std::size_t filledWidth(Cells cells)
{
    std::size_t width = cells.size();
    while (width > 0 && cells[width - 1].empty())
        --width;
    return width;
}

std::optional<std::size_t> positionOf(const ColumnNames& names, Cells header)
{
    for (const std::string_view name : names) {
        for (std::size_t column = 0; column < header.size(); ++column) {
            // A unit in brackets, as in "Length (m)", is no part of the name.
            if (folded(header[column].substr(0, header[column].find_first_of("(["))) == name)
                return column;
        }
    }
    return std::nullopt;
}

} // namespace

Table::Table(TextFile file, const std::vector<ColumnNames>& knownColumns, Warnings& warnings,
             const Task& task, const std::function<Extent(const Rows&)>& locate)
    : rows_(std::move(file), task)
{
    if (rows_.size() == 0)
        throw FileError(fileName(), Tr::tr("the file has only comments and blank rows"));
    const Extent extent = locate ? locate(rows_) : Extent{.end = rows_.size()};
    endRow_ = extent.end;
    if (extent.header) {
        header_.assign(rows_[*extent.header].begin(), rows_[*extent.header].end());
        titleRows_ = *extent.header;
        firstRow_ = titleRows_ + 1;
    } else if (!findNamedHeader(knownColumns)) {
        guessHeader();
    }
    for (std::size_t row = endRow_; row < rows_.size(); ++row)
        warnings.countLine(Tr::tr("Rows of notes below the table skipped"), rows_.lineOf(row));
    for (std::size_t row = 0; row < titleRows_; ++row)
        warnings.countLine(Tr::tr("Title rows skipped"), rows_.lineOf(row));
    if (rowCount() == 0)
        throw FileError(fileName(), Tr::tr("the table has a header but no rows"));
    checkRowWidths(warnings);
    findNumberStyles(warnings);
}

bool Table::findNamedHeader(const std::vector<ColumnNames>& knownColumns)
{
    const auto isHeader = [&](Cells cells) {
        const auto named = [&](const ColumnNames& names) { return positionOf(names, cells).has_value(); };
        // Years may head columns, though one alone could be the weight of an edge.
        const auto years = std::ranges::count_if(cells, namesYear);
        return std::ranges::count_if(knownColumns, named) >= 2 &&
               std::ranges::count_if(cells, isNumeric) == (years > 1 ? years : 0);
    };
    const std::size_t lastWidth = rows_[endRow_ - 1].size();
    bool belowWords = false;
    for (std::size_t row = 0; row < std::min(endRow_, mostTitleRows); ++row) {
        const Cells cells = rows_[row];
        // Below a row that could be an edge, "u,v" is an edge too. And "A list of roads from here to there"
        // is a title.
        const bool terse = std::ranges::all_of(cells, [](std::string_view cell) { return cell.size() < 2; });
        if (isHeader(cells) && !(belowWords && terse) &&
            (rows_.separator() != ' ' || cells.size() <= lastWidth + 1)) {
            header_.assign(cells.begin(), cells.end());
            titleRows_ = row;
            firstRow_ = row + 1;
            return true;
        }
        if (rows_.separator() == ' ' ? cells.size() == lastWidth
                                     : filledWidth(cells) >= std::max<std::size_t>(2, lastWidth)) {
            if (isNumeric(cells.front()))
                break;
            belowWords = true;
        }
    }
    // NumPy and the SNAP collection write the header as a comment.
    for (const Rows::Comment& comment : comments()) {
        const auto words =
            splitWords(comment.text, rows_.separator() == ' ' ? " \t" : std::string(1, rows_.separator()));
        if (comment.line < rows_.lineOf(0) && words.size() == rows_[0].size() && isHeader(words))
            header_ = words;
    }
    return hasHeader();
}

void Table::guessHeader()
{
    const Cells last = rows_[endRow_ - 1];
    const auto isTitle = [&](Cells cells) {
        if (isNumeric(cells[0]))
            return false;
        return filledWidth(cells) == 1 ||
               (rows_.separator() == ' ' && cells.size() != last.size() && isNumeric(last[0]));
    };
    while (titleRows_ + 1 < std::min(endRow_, mostTitleRows) && isTitle(rows_[titleRows_]))
        ++titleRows_;
    firstRow_ = titleRows_;

    const Cells first = rows_[firstRow_];
    if (rowCount() < 2 || std::ranges::any_of(first, isNumeric))
        return;
    for (std::size_t column = 0; column < first.size(); ++column) {
        bool numbersBelow = !first[column].empty();
        for (std::size_t row = 1; numbersBelow && row < std::min<std::size_t>(rowCount(), 50); ++row)
            numbersBelow = isNumeric(cell(row, column));
        if (numbersBelow) {
            header_.assign(first.begin(), first.end());
            ++firstRow_;
            return;
        }
    }
}

void Table::checkRowWidths(Warnings& warnings)
{
    columnCount_ = filledWidth(header_);
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const std::size_t width = filledWidth(rows_[firstRow_ + row]);
        if (hasHeader() && width > header_.size())
            throw errorAt(row, Tr::tr("the row has %n cell(s), but the header has %1; put quotes around a "
                                      "cell that holds the separator",
                                      nullptr, width)
                                   .arg(header_.size()));
        columnCount_ = std::max(columnCount_, width);
    }
    if (columnCount_ > maxColumns)
        throw FileError(fileName(),
                        Tr::tr("the table has more than the limit of %n column(s)", nullptr, maxColumns));

    if (rows_.endsCleanly() || endRow_ < rows_.size())
        return;
    const std::size_t last = rows_.size() - 1;
    const std::size_t expected = last > titleRows_ ? std::min(rows_[last - 1].size(), columnCount_) : 0;
    if (rows_[last].size() < expected)
        throw FileError(fileName(), rows_.lineOf(last),
                        Tr::tr("the file is cut off: its last row has %1 of %n cell(s)", nullptr, expected)
                            .arg(rows_[last].size()));
    if (filledWidth(rows_[last]) < expected && filledWidth(rows_[last - 1]) >= expected)
        warnings.add(
            Tr::tr("The last row ends in an empty cell and has no line end; the file may be cut off"));
}

void Table::findNumberStyles(Warnings& warnings)
{
    styles_.resize(columnCount_);
    std::vector<MarkEvidence> columns(columnCount_);
    MarkEvidence whole;
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const Cells cells = rows_[firstRow_ + row];
        for (std::size_t column = 0; column < std::min(cells.size(), columnCount_); ++column) {
            columns[column].add(cells[column], row);
            whole.add(cells[column], row);
        }
    }

    for (std::size_t column = 0; column < columnCount_; ++column) {
        const MarkEvidence& own = columns[column];
        const MarkEvidence& evidence = own.forPoint + own.forComma > 0 ? own : whole;
        NumberStyle& style = styles_[column];
        if (evidence.forPoint + evidence.forComma > 0) {
            style.decimalMark = evidence.forComma > evidence.forPoint ? ',' : '.';
        } else if (own.undecidedCommaRow && rows_.separator() == ';' && !own.undecidedPointRow) {
            style.decimalMark = ',';
            warnings.add(
                Tr::tr("In column %1, commas were read as decimal marks").arg(excerpt(columnName(column))));
        } else if (own.undecidedCommaRow) {
            style.ambiguousRow = own.undecidedCommaRow;
        } else if (own.undecidedPointRow && rows_.separator() == ';') {
            warnings.add(
                Tr::tr("In column %1, points were read as decimal marks").arg(excerpt(columnName(column))));
        }
    }
}

std::string Table::columnName(std::size_t column) const
{
    return column < header_.size() && !header_[column].empty() ? std::string(header_[column])
                                                               : "column" + std::to_string(column + 1);
}

std::optional<std::size_t> Table::findColumn(const ColumnNames& names) const
{
    return positionOf(names, header_);
}

std::string_view Table::cell(std::size_t row, std::size_t column) const
{
    const Cells cells = rows_[firstRow_ + row];
    return column < cells.size() ? cells[column] : std::string_view();
}

std::optional<double> Table::number(std::size_t row, std::size_t column) const
{
    return parseNumber(cell(row, column), styles_[column].decimalMark);
}

std::optional<FileError> Table::ambiguity(std::size_t column) const
{
    const std::optional<std::size_t> row = styles_[column].ambiguousRow;
    if (!row)
        return std::nullopt;
    return errorAt(*row, Tr::tr("the comma in %1 could mark decimals or thousands; save the numbers with a "
                                "decimal point and no grouping")
                             .arg(excerpt(cell(*row, column))));
}

double Table::finiteNumber(std::size_t row, std::size_t column) const
{
    if (const std::optional<FileError> error = ambiguity(column))
        throw FileError(*error);
    const std::optional<double> value = number(row, column);
    if (value && std::isfinite(*value))
        return *value;
    const QString name = excerpt(columnName(column));
    if (cell(row, column).empty())
        throw errorAt(row, Tr::tr("%1 has no value").arg(name));
    throw errorAt(row, Tr::tr("%1 must be a finite number, but is %2").arg(name, excerpt(cell(row, column))));
}

double Table::amount(std::size_t row, std::size_t column) const
{
    const double value = finiteNumber(row, column);
    if (value < 0)
        throw errorAt(row, Tr::tr("%1 must not be negative, but is %2")
                               .arg(excerpt(columnName(column)), excerpt(cell(row, column))));
    return value;
}

int Table::timeOfDay(std::size_t row, std::size_t column) const
{
    if (const std::optional<int> seconds = parseTimeOfDay(cell(row, column)))
        return *seconds;
    throw errorAt(row, Tr::tr("%1 must be a time of day, such as 08:00, but is %2")
                           .arg(excerpt(columnName(column)), excerpt(cell(row, column))));
}

void Table::describeIn(ImportOutline& outline) const
{
    outline.rows.assign(std::min(rowCount(), ImportOutline::sampleRows), {});
    outline.columns.clear();
    for (std::size_t column = 0; column < columnCount_; ++column) {
        outline.columns << toQString(columnName(column));
        for (std::size_t row = 0; row < outline.rows.size(); ++row)
            outline.rows[row] << toQString(cell(row, column).substr(0, 200));
    }
}

void Table::warnOfColumnsBesides(const std::vector<std::optional<std::size_t>>& used,
                                 Warnings& warnings) const
{
    for (std::size_t column = 0; column < header_.size(); ++column) {
        if (!header_[column].empty() && std::ranges::find(used, std::optional(column)) == used.end())
            warnings.count(Tr::tr("Columns of %1 ignored").arg(fileName()), excerpt(header_[column]));
    }
}

} // namespace wayfront
