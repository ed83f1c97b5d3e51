#include "zones.h"

#include "maps/demand/trips.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

#include <set>

namespace wayfront {

namespace {

/// The same for the ways in which spreadsheets and layers write one id: "007", "7" and "7.0".
std::string zoneKey(std::string_view id)
{
    if (id.ends_with(".0") && parseReal(id))
        id.remove_suffix(2);
    if (const std::optional<std::int64_t> number = parseInteger(id))
        return std::to_string(*number);
    return toQString(labelKey(id)).simplified().toCaseFolded().toStdString();
}

/// The rows of the shapes by the values of one field.
class ZoneIndex {
public:
    ZoneIndex(const ShapeTable& table, std::size_t field)
    {
        for (std::size_t row = 0; row < table.shapes.size(); ++row) {
            if (const std::string_view id = table.fields.cell(row, field); !id.empty())
                firstRows_.try_emplace(zoneKey(id), row);
        }
    }

    /// The first that has it. The census writes "E02002330 : Leeds 001", of which either half will do.
    std::optional<std::size_t> rowOf(std::string_view label) const
    {
        const std::size_t colon = std::min(label.find(':'), label.size());
        for (const std::string_view part :
             {label, label.substr(0, colon), label.substr(std::min(colon + 1, label.size()))}) {
            if (const auto found = firstRows_.find(zoneKey(trimmed(part))); found != firstRows_.end())
                return found->second;
        }
        return std::nullopt;
    }

private:
    std::unordered_map<std::string, std::size_t> firstRows_;
};

std::size_t chooseIdField(const OdTable& table, const ShapeTable& shapes, std::span<const ZoneIndex> indexes,
                          ZoneDemand& demand)
{
    std::vector<std::size_t> fields;
    std::optional<std::size_t> best;
    // Of two that match as many, "zone_id" is likelier than the row numbers in "fid".
    std::pair<std::ptrdiff_t, bool> most;
    for (std::size_t field = 0; field < indexes.size(); ++field) {
        const std::string name = folded(shapes.fields.nameOf(field));
        const std::pair score(std::ranges::count_if(table.ends,
                                                    [&](const OdTable::End& end) {
                                                        return indexes[field].rowOf(end.label).has_value();
                                                    }),
                              name != "fid" && name != "objectid" && name != "ogcfid");
        if (score.first == 0)
            continue;
        fields.push_back(field);
        best = score > most ? field : best;
        most = std::max(most, score);
    }
    if (!best)
        throw FileError(demand.shapes.path, Tr::tr("no field holds the zones of %1, such as %2")
                                                .arg(demand.table.name(), excerpt(table.ends.front().label)));
    return *demand.shapes.decideColumn(Choice::id, shapes.fields.names(), fields, best);
}

std::vector<double> weightsIn(const ShapeTable& table, std::size_t column, const DemandFile& file,
                              Warnings& warnings)
{
    std::vector<double> weights;
    for (std::size_t row = 0; row < table.shapes.size(); ++row) {
        const std::optional<double> weight = table.fields.amount(row, column);
        if (!weight && !table.fields.cell(row, column).empty())
            warnings.count(Tr::tr("Weights that are negative or no number, taken for 0"),
                           excerpt(table.fields.cell(row, column)));
        weights.push_back(std::min(weight.value_or(0), 1e15));
    }
    if (std::ranges::max(weights) == 0)
        throw FileError(file.path, Tr::tr("%1 is 0 everywhere").arg(excerpt(table.fields.nameOf(column))));
    return weights;
}

} // namespace

ZoneDemand readZoneDemand(DemandFile table, DemandFile shapes, const Network& network,
                          const ReadContext& context)
{
    ZoneDemand demand{std::move(table), std::move(shapes)};
    ShapeTable layer = readShapes(demand.shapes, network, context);
    std::vector<ZoneIndex> indexes;
    indexes.reserve(layer.fields.columnCount());
    for (std::size_t field = 0; field < layer.fields.columnCount(); ++field)
        indexes.emplace_back(layer, field);
    std::map<std::string, bool, std::less<>> known;
    const auto isZone = [&](std::string_view label) {
        if (const auto found = known.find(label); found != known.end())
            return found->second;
        return known[std::string(label)] = std::ranges::any_of(
                   indexes, [&](const ZoneIndex& index) { return index.rowOf(label).has_value(); });
    };
    OdTable flows = readOdTable(
        demand.table, {.isEnd = isZone, .traveller = network.traveller, .betweenZones = true}, context);
    if (std::ranges::any_of(flows.ends, [](const OdTable::End& end) { return end.lonLat.has_value(); }))
        throw FileError(demand.table.path,
                        Tr::tr("its trips have coordinates of their own, and need no zones"));
    const std::size_t field = chooseIdField(flows, layer, indexes, demand);

    std::map<std::size_t, std::uint32_t> zoneOfRow;
    for (std::size_t row = 0; row < layer.shapes.size(); ++row) {
        const std::string_view id = layer.fields.cell(row, field);
        const std::optional<std::size_t> first = indexes[field].rowOf(id);
        if (!first) {
            context.warnings.count(Tr::tr("Zones with no id skipped"));
        } else if (zoneOfRow.try_emplace(*first, static_cast<std::uint32_t>(demand.zones.size())).second) {
            demand.zones.push_back({std::string(id), std::move(layer.shapes[row])});
        } else {
            // A zone in several parts may have a row for each.
            std::ranges::move(layer.shapes[row].rings,
                              std::back_inserter(demand.zones[zoneOfRow[*first]].shape->rings));
        }
    }
    std::vector<std::uint32_t> zoneOfEnd;
    for (const OdTable::End& end : flows.ends) {
        const std::optional<std::size_t> row = indexes[field].rowOf(end.label);
        zoneOfEnd.push_back(row ? zoneOfRow.at(*row) : static_cast<std::uint32_t>(demand.zones.size()));
        if (!row)
            demand.zones.push_back({end.label});
    }
    demand.flows = std::move(flows.rows);
    for (OdRow& flow : demand.flows)
        flow = {zoneOfEnd[flow.from], zoneOfEnd[flow.to], flow.trip};
    return demand;
}

WeightedPlaces readWeightedPlaces(DemandFile file, const Network& network, const ReadContext& context)
{
    ShapeTable table = readShapes(file, network, context);
    const std::vector<std::size_t> amounts = table.amountColumns();
    if (amounts.empty())
        throw FileError(file.path, Tr::tr("it needs columns of numbers, such as population and jobs"));
    const QStringList names = table.fields.names();
    const std::size_t origins =
        *file.decideColumn(Choice::origins, names, amounts,
                           table.fields
                               .find({"origins", "workers", "population", "pop", "residents", "households",
                                      "homes", "productions"})
                               .value_or(amounts.front()));
    const std::size_t other = amounts.size() > 1 && amounts.front() == origins ? amounts[1] : amounts.front();
    const std::size_t destinations = *file.decideColumn(
        Choice::destinations, names, amounts,
        table.fields
            .find({"destinations", "jobs", "employment", "emp", "employees", "workplaces", "attractions"})
            .value_or(other));
    WeightedPlaces places{.origins = weightsIn(table, origins, file, context.warnings),
                          .destinations = weightsIn(table, destinations, file, context.warnings)};
    places.file = std::move(file);
    places.shapes = std::move(table.shapes);
    return places;
}

} // namespace wayfront
