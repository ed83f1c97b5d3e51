#include "maps/demand/modes.h"
#include "maps/demand/od_matrix.h"
#include "maps/gis/gdal_scope.h"
#include "maps/text/column_names.h"
#include "maps/text/words.h"

#include <cmath>
#include <mutex>

namespace wayfront {

namespace {

using OmxArray = std::shared_ptr<GDALMDArray>;

/// Those of a group that have so many dimensions, all of one size.
std::map<QString, OmxArray> arraysIn(const GDALGroup& root, const char* name, std::size_t dimensions)
{
    std::map<QString, OmxArray> arrays;
    const std::shared_ptr<GDALGroup> group = root.OpenGroup(name);
    for (const std::string& each : group ? group->GetMDArrayNames() : std::vector<std::string>()) {
        if (OmxArray array = group->OpenMDArray(each); array && array->GetDimensionCount() == dimensions)
            arrays[toQString(each)] = std::move(array);
    }
    return arrays;
}

std::size_t sizeOf(const OmxArray& array, std::size_t dimension)
{
    return static_cast<std::size_t>(array->GetDimensions()[dimension]->GetSize());
}

/// Empty if it cannot be read.
std::vector<std::string> labelsIn(const OmxArray& lookup)
{
    const GUInt64 start = 0;
    const std::size_t count = sizeOf(lookup, 0);
    std::vector<std::string> labels;
    if (lookup->GetDataType().GetClass() == GEDTC_NUMERIC) {
        std::vector<double> numbers(count);
        if (!lookup->Read(&start, &count, nullptr, nullptr, GDALExtendedDataType::Create(GDT_Float64),
                          numbers.data()))
            return {};
        for (const double number : numbers)
            labels.push_back(QByteArray::number(number, 'g', 16).toStdString());
    } else if (lookup->GetDataType().GetClass() == GEDTC_STRING) {
        std::vector<char*> texts(count);
        const bool read = lookup->Read(&start, &count, nullptr, nullptr, lookup->GetDataType(),
                                       static_cast<void*>(texts.data()));
        for (char* text : texts) {
            if (read)
                labels.emplace_back(trimmed(text ? text : ""));
            CPLFree(text);
        }
    }
    return labels;
}

/// From the lookup that names most ends, or else counted from 1.
std::vector<std::string> zoneLabels(const GDALGroup& root, std::size_t count, const OdReading& reading)
{
    std::vector<std::string> best;
    for (const auto& [name, lookup] : arraysIn(root, "lookup", 1)) {
        std::vector<std::string> labels =
            sizeOf(lookup, 0) == count ? labelsIn(lookup) : std::vector<std::string>();
        if (best.empty() ||
            std::ranges::count_if(labels, reading.isEnd) > std::ranges::count_if(best, reading.isEnd))
            best = std::move(labels);
    }
    while (best.size() < count)
        best.push_back(std::to_string(best.size() + 1));
    return best;
}

OmxArray chooseMatrix(const GDALGroup& root, DemandFile& file, const OdReading& reading, Warnings& warnings)
{
    const std::map<QString, OmxArray> matrices = arraysIn(root, "data", 2);
    if (matrices.empty())
        throw FileError(file.path, Tr::tr("this HDF5 file has no matrix in a group named data, as OMX has"));
    QStringList names;
    for (const auto& [name, matrix] : matrices)
        names << name;
    std::optional<std::size_t> guess;
    for (const ColumnNames& likely :
         {modeNamesOf(reading.traveller), ColumnNames{"demand", "trips", "total", "all"}}) {
        for (qsizetype index = 0; index < names.size() && !guess; ++index) {
            if (isAmong(likely, names[index].toStdString()))
                guess = static_cast<std::size_t>(index);
        }
    }
    const QString chosen =
        names[static_cast<qsizetype>(*file.decide(Choice::count, names, guess.value_or(0)))];
    if (names.size() > 1 && file.askedFor(Choice::count).isEmpty())
        warnings.add(Tr::tr("Of the matrices %1, \"%2\" was read").arg(names.mid(0, 20).join(", "), chosen),
                     {.onCommandLine = Tr::tr("--demand-column chooses another")});
    return matrices.at(chosen);
}

} // namespace

bool looksLikeOmx(const InputFile& input)
{
    return input.bytes.starts_with("\x89HDF\r\n\x1a\n");
}

OdTable readOmx(const InputFile& input, DemandFile& file, const OdReading& reading,
                const ReadContext& context)
{
    // The HDF5 library is not built for threads.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    GdalScope gdal(input.name);
    const MemoryFile memory("matrix.h5", input.bytes);
    const GDALDatasetUniquePtr dataset = gdal.open(memory.path(), GDAL_OF_MULTIDIM_RASTER, {"HDF5"});
    const std::shared_ptr<GDALGroup> root = dataset->GetRootGroup();
    if (!root)
        throw gdal.error(Tr::tr("the file is damaged or cut off"));
    const OmxArray matrix = chooseMatrix(*root, file, reading, context.warnings);
    const std::size_t size = sizeOf(matrix, 0);
    constexpr std::size_t mostZones = 50'000;
    if (size != sizeOf(matrix, 1) || size > mostZones)
        throw FileError(input.name,
                        Tr::tr("the matrix must be square, with at most %n zone(s)", nullptr, mostZones));
    const std::vector<std::string> labels = zoneLabels(*root, size, reading);

    OdTable table;
    std::vector<double> counts(size);
    for (std::size_t row = 0; row < size; ++row) {
        context.task.report(static_cast<double>(row) / static_cast<double>(size));
        const std::array<GUInt64, 2> start{row, 0};
        const std::array<std::size_t, 2> extent{1, size};
        if (!matrix->Read(start.data(), extent.data(), nullptr, nullptr,
                          GDALExtendedDataType::Create(GDT_Float64), counts.data()))
            throw gdal.error(Tr::tr("the file is damaged or cut off"));
        for (std::size_t column = 0; column < size; ++column) {
            if (counts[column] > 0)
                table.add({table.endCalled(labels[row]),
                           table.endCalled(labels[column]),
                           {.exactCount = counts[column]}},
                          input.name);
            else if (counts[column] != 0)
                context.warnings.count(Tr::tr("Cells that are negative or not a number, taken for no trips"));
        }
    }
    return table;
}

} // namespace wayfront
