#include "od_matrix.h"

#include "maps/text/column_names.h"
#include "maps/text/numbers.h"

#include <set>

namespace wayfront {

namespace {

using RowCells = std::span<const std::string_view>;

/// Whether they could be the names of columns, where a title would leave cells empty or repeat them.
bool allDiffer(RowCells cells)
{
    return std::set(cells.begin(), cells.end()).size() == cells.size() && std::ranges::count(cells, "") == 0;
}

/// The one that names the origins. Some exports have a name and a code for each.
std::size_t labelColumnOf(const Table& table, const OdReading& reading)
{
    std::array<std::size_t, 2> ends{};
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        for (const std::size_t column : {0U, 1U})
            ends[column] +=
                reading.isEnd(table.cell(row, column)) && (column == 0 || !table.number(row, column)) ? 1U
                                                                                                      : 0U;
    }
    return ends[1] > ends[0] ? 1 : 0;
}

bool holdsAnyNumber(const Table& table, std::size_t column)
{
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (table.number(row, column))
            return true;
    }
    return false;
}

} // namespace

bool namesTotal(std::string_view label, const OdReading& reading)
{
    return isAmong({"total", "totals", "sum", "all", "grandtotal", "columntotal", "rowtotal"}, label) &&
           !reading.isEnd(label);
}

std::optional<Table::Extent> findMatrix(const Rows& rows, const OdReading& reading)
{
    constexpr std::size_t mostTitleRows = 30;
    for (std::size_t top = 0; top + 1 < std::min(rows.size(), mostTitleRows); ++top) {
        const RowCells cells = rows[top];
        if (cells.size() < 3)
            continue;
        std::set<std::string_view> side;
        for (std::size_t row = top + 1; row < std::min(rows.size(), top + maxColumns); ++row)
            side.insert(rows[row].front());
        const auto isEnd = [&](std::string_view cell) {
            return !cell.empty() && (side.contains(cell) || reading.isEnd(cell));
        };
        if (isEnd(cells.front()))
            break;
        // The zones' names may stand above their codes.
        const RowCells next = rows[top + 1];
        if (next.size() == cells.size() && !reading.isEnd(next.front()) && allDiffer(next.subspan(1)) &&
            std::ranges::all_of(next.subspan(1),
                                [&](std::string_view cell) { return side.contains(cell); }) &&
            std::ranges::none_of(cells.subspan(1),
                                 [&](std::string_view cell) { return side.contains(cell); }))
            continue;
        std::set<std::string_view> ends;
        std::ranges::copy_if(cells, std::inserter(ends, ends.end()), isEnd);
        if (ends.size() >= 2 && 2 * ends.size() >= cells.size()) {
            std::size_t end = rows.size();
            while (end > top + 2 && std::ranges::none_of(rows[end - 1].subspan(1), isNumeric) &&
                   !reading.isEnd(rows[end - 1].front()))
                --end;
            return Table::Extent{top, end};
        }
        if (cells.size() == rows[top + 1].size() && allDiffer(cells))
            break;
    }
    return std::nullopt;
}

OdTable readMatrixRows(const Table& table, const OdReading& reading, const ReadContext& context)
{
    const auto isTotal = [&](std::string_view label) {
        const bool total = namesTotal(label, reading);
        if (total)
            context.warnings.add(Tr::tr("The totals of the matrix were left out"));
        return total;
    };
    const std::size_t labels = labelColumnOf(table, reading);
    std::vector<std::pair<std::size_t, std::string>> destinations;
    for (std::size_t column = labels + 1; column < table.columnCount(); ++column) {
        const std::string heading = table.columnName(column);
        if (!isTotal(heading) && (reading.isEnd(heading) || holdsAnyNumber(table, column)))
            destinations.emplace_back(column, heading);
    }
    OdTable found;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        context.task.throwIfStopped();
        const std::string_view origin = table.cell(row, labels);
        if (isTotal(origin) || isTotal(table.cell(row, 0)))
            continue;
        for (const auto& [column, destination] : destinations) {
            if (const std::string_view cell = table.cell(row, column); cell.empty() || cell == "-")
                continue;
            if (const double count = table.amount(row, column); count > 0)
                found.add({found.endCalled(origin),
                           found.endCalled(destination),
                           {.line = static_cast<std::uint32_t>(table.lineOf(row)), .exactCount = count}},
                          table.fileName());
        }
    }
    return found;
}

} // namespace wayfront
