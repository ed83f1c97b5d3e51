#include "workbook.h"

#include "maps/gis/archive.h"

#include <ogrsf_frmts.h>

namespace wayfront {
namespace {

bool isOpenDocument(const InputFile& file)
{
    return std::string_view(file.bytes).substr(0, 200).find("opendocument.spreadsheet") !=
           std::string_view::npos;
}

std::string csvOf(OGRLayer& sheet, const QString& fileName, const Task& task)
{
    std::string text;
    for (const auto& row : sheet) {
        task.throwIfStopped();
        for (int field = 0; field < row->GetFieldCount(); ++field) {
            const std::string_view cell = row->GetFieldAsString(field);
            // Quotes would hide a comment's mark.
            const bool quote = cell.find_first_of(",;|\t\"\n ") != std::string_view::npos &&
                               (field > 0 || !cell.starts_with('#'));
            text += field > 0 ? "," : "";
            text += quote ? "\"" : "";
            for (const char letter : cell)
                text.append(letter == '"' ? 2 : 1, letter == '\n' || letter == '\r' ? ' ' : letter);
            text += quote ? "\"" : "";
        }
        text += '\n';
        if (text.size() > maxFileBytes)
            throw FileError(fileName, Tr::tr("unpacked, the file holds more than the limit of 1 GiB"));
    }
    return text;
}

} // namespace

bool isWorkbook(const Archive& archive)
{
    return isOpenDocument(archive.file()) || archive.names().contains("xl/workbook.xml");
}

std::vector<Sheet> readSheets(const Archive& workbook, const Task& task)
{
    const InputFile& file = workbook.file();
    GdalScope gdal(file.name);
    const MemoryFile book(isOpenDocument(file) ? "book.ods" : "book.xlsx", file.bytes);
    const GDALDatasetUniquePtr dataset = gdal.open(book.path(), GDAL_OF_VECTOR, {"XLSX", "ODS"});
    std::vector<Sheet> sheets;
    for (OGRLayer* sheet : dataset->GetLayers()) {
        if (std::string text = csvOf(*sheet, file.name, task);
            text.find_first_not_of(",\n") != std::string::npos)
            sheets.push_back({sheet->GetName(), {file.name, std::move(text)}});
    }
    if (gdal.failed() || sheets.empty())
        throw gdal.error(gdal.failed() ? Tr::tr("the workbook is damaged") : Tr::tr("the workbook is empty"));
    return sheets;
}

TextFile readTableFile(InputFile file, const ReadContext& context)
{
    std::vector<Sheet> sheets;
    if (isZip(file)) {
        if (const Archive archive(file); isWorkbook(archive))
            sheets = readSheets(archive, context.task);
    }
    if (sheets.empty())
        return decode(std::move(file), context.options.encoding, context.warnings);
    if (sheets.size() > 1)
        context.warnings.add(
            Tr::tr("Of %1, only the first sheet, \"%2\", was read").arg(file.name, sheets.front().name));
    return std::move(sheets.front().table);
}

} // namespace wayfront
