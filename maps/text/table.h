#pragma once

#include "maps/text/records.h"
#include "maps/text/rows.h"

#include <optional>

namespace wayfront {

/// A table as people and spreadsheets save it. Every reader of tables uses this one, so all forgive the same
/// things.
class Table {
public:
    /// Where a table lies among the rows of its file, for a reader that can tell.
    struct Extent {
        /// Nothing leaves it to be found.
        std::optional<std::size_t> header;
        /// The rows from here on are notes.
        std::size_t end = 0;
    };

    /// The header is the first row that names two of `knownColumns`; rows above it are titles. Failing that,
    /// it is a first row with words above a column of numbers. A table may have no header at all.
    Table(TextFile file, const std::vector<ColumnNames>& knownColumns, Warnings& warnings,
          const Task& task = {}, const std::function<Extent(const Rows&)>& locate = {});

    const QString& fileName() const { return rows_.fileName(); }
    const std::vector<Rows::Comment>& comments() const { return rows_.comments(); }

    bool hasHeader() const { return !header_.empty(); }
    std::size_t columnCount() const { return columnCount_; }
    /// Without a header, "column3" and the like.
    std::string columnName(std::size_t column) const;
    std::optional<std::size_t> findColumn(const ColumnNames& names) const;

    std::size_t rowCount() const { return endRow_ - firstRow_; }
    std::size_t lineOf(std::size_t row) const { return rows_.lineOf(firstRow_ + row); }
    std::size_t widthOf(std::size_t row) const { return rows_[firstRow_ + row].size(); }
    char separator() const { return rows_.separator(); }
    /// Empty where a row is short.
    std::string_view cell(std::size_t row, std::size_t column) const;

    /// Follows the column's decimal mark and digit grouping. Nothing if the cell is not a number.
    std::optional<double> number(std::size_t row, std::size_t column) const;
    /// Why the column's numbers can be read in two ways, as "1,234" can; else nothing.
    std::optional<FileError> ambiguity(std::size_t column) const;
    /// The number in a cell. Throws FileError if it is missing, ambiguous or not finite.
    double finiteNumber(std::size_t row, std::size_t column) const;
    /// The same, but not negative.
    double amount(std::size_t row, std::size_t column) const;

    /// Seconds after midnight. Throws FileError if the cell is no time.
    int timeOfDay(std::size_t row, std::size_t column) const;

    void describeIn(ImportOutline& outline) const;
    /// A misspelt heading must not make its column vanish in silence.
    void warnOfColumnsBesides(const std::vector<std::optional<std::size_t>>& used, Warnings& warnings) const;

    FileError errorAt(std::size_t row, const QString& cause) const
    {
        return {fileName(), lineOf(row), cause};
    }

private:
    struct NumberStyle {
        char decimalMark = '.';
        std::optional<std::size_t> ambiguousRow;
    };

    bool findNamedHeader(const std::vector<ColumnNames>& knownColumns);
    void guessHeader();
    void checkRowWidths(Warnings& warnings);
    void findNumberStyles(Warnings& warnings);

    Rows rows_;
    std::vector<std::string_view> header_;
    std::size_t titleRows_ = 0;
    std::size_t firstRow_ = 0;
    std::size_t endRow_ = 0;
    std::size_t columnCount_ = 0;
    std::vector<NumberStyle> styles_;
};

} // namespace wayfront
