#include "od_table.h"

#include "core/traffic/demand.h"
#include "maps/demand/od_matrix.h"
#include "maps/demand/od_pairs.h"
#include "maps/gis/archive.h"
#include "maps/gis/workbook.h"
#include "maps/readers/tntp.h"
#include "maps/text/words.h"

namespace wayfront {

namespace {

/// Census exports end in sentences.
std::size_t endBeforeNotes(const Rows& rows)
{
    const auto isNote = [](std::span<const std::string_view> cells) {
        const auto filled = std::ssize(cells) - std::ranges::count(cells, "");
        return filled == 0 || (filled == 1 && std::ranges::any_of(cells, [](std::string_view cell) {
                                   return splitWords(cell).size() > 2;
                               }));
    };
    std::size_t end = rows.size();
    while (end > 2 && isNote(rows[end - 1]))
        --end;
    return end;
}

OdTable readOdText(TextFile text, DemandFile& file, const OdReading& reading, const ReadContext& context)
{
    std::optional<Table::Extent> matrix;
    const auto locate = [&](const Rows& rows) {
        matrix = findMatrix(rows, reading);
        return matrix.value_or(Table::Extent{.end = endBeforeNotes(rows)});
    };
    const Table table(std::move(text), namesOfEnds(), context.warnings, context.task, locate);
    if (!matrix)
        return readPairRows(table, file, reading, context);
    file.decide(Choice::count, {}, std::nullopt);
    return readMatrixRows(table, reading, context);
}

/// The first sheet that holds trips, as notes often come before it.
OdTable readOdSheets(std::vector<Sheet> sheets, DemandFile& file, const OdReading& reading,
                     const ReadContext& context)
{
    QStringList names;
    for (const Sheet& sheet : sheets)
        names << sheet.name;
    // Where each matrix has a sheet, naming the matrix names the sheet.
    if (names.contains(file.askedFor(Choice::count), Qt::CaseInsensitive))
        file.asked[Choice::sheet] = file.asked.extract(Choice::count).mapped();
    const std::optional<std::size_t> asked = file.decide(Choice::sheet, names, std::nullopt);
    std::exception_ptr firstError;
    for (std::size_t index = asked.value_or(0); index < (asked ? *asked + 1 : sheets.size()); ++index) {
        try {
            Warnings own;
            file.decided.clear();
            OdTable table = readOdText(std::move(sheets[index].table), file, reading,
                                       {context.options, own, context.task});
            // Two columns of words are notes, unless they name ends.
            const auto known = [&](const OdTable::End& end) {
                return end.lonLat || reading.isEnd(end.label);
            };
            if (!asked && index + 1 < sheets.size() && std::ranges::none_of(table.ends, known) &&
                file.valueOf(Choice::count).isEmpty() && !file.valueOf(Choice::from).isEmpty())
                continue;
            file.decide(Choice::sheet, names, index);
            if (!asked && sheets.size() > 1)
                context.warnings.add(
                    Tr::tr("Of %1, only the sheet \"%2\" was read").arg(file.name(), sheets[index].name),
                    {.onCommandLine = Tr::tr("--demand-column chooses another")});
            context.warnings.addAll(own);
            return table;
        } catch (const FileError&) {
            firstError = firstError ? firstError : std::current_exception();
        }
    }
    std::rethrow_exception(firstError);
}

OdTable readAnyOdTable(InputFile input, DemandFile& file, const OdReading& reading,
                       const ReadContext& context)
{
    if (looksLikeOmx(input))
        return readOmx(input, file, reading, context);
    if (isZip(input)) {
        if (const Archive archive(input); isWorkbook(archive))
            return readOdSheets(readSheets(archive, context.task), file, reading, context);
    }
    TextFile text = decode(std::move(input), context.options.encoding, context.warnings);
    if (!looksLikeTntp(text))
        return readOdText(std::move(text), file, reading, context);
    file.decide(Choice::count, {}, std::nullopt);
    OdTable table;
    table.endsAreNodes = true;
    readTntpDemand(text, context, [&](std::string_view from, std::string_view to, const Trip& trip) {
        table.add({table.endCalled(from), table.endCalled(to), trip}, text.name);
    });
    return table;
}

} // namespace

std::uint32_t OdTable::endCalled(std::string_view label)
{
    const auto [entry, added] =
        byLabel_.try_emplace(std::string(label), static_cast<std::uint32_t>(ends.size()));
    if (added)
        ends.push_back({entry->first});
    return entry->second;
}

void OdTable::add(const OdRow& row, const QString& fileName)
{
    if (rows.size() == maxTrips || row.trip.travellers() > 1e9)
        throw FileError(fileName,
                        Tr::tr("this is past the limit of a billion trips for a pair, or of %n pair(s)",
                               nullptr, maxTrips));
    rows.push_back(row);
}

OdTable readOdTable(DemandFile& file, const OdReading& reading, const ReadContext& context)
{
    OdTable table = readAnyOdTable(readInputFile(file.path, file.path, context.task), file, reading, context);
    if (table.rows.empty())
        throw FileError(file.path, Tr::tr("every trip has a count of 0"));
    return table;
}

} // namespace wayfront
