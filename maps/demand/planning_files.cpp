#include "planning_files.h"

namespace wayfront {

Rings readArea(DemandFile file, const Network& network, const ReadContext& context)
{
    Rings rings;
    for (Footprint& shape : readShapes(file, network, context).shapes)
        std::ranges::move(shape.rings, std::back_inserter(rings));
    if (rings.empty())
        throw FileError(file.path, Tr::tr("it has no polygons, and so no area"));
    return rings;
}

std::vector<Facility> readFacilities(DemandFile file, const Network& network, const ReadContext& context)
{
    const ShapeTable table = readShapes(file, network, context);
    const std::optional<std::size_t> name =
        table.fields.find({"name", "facility", "station", "school", "title", "label", "id"});
    const BoxIndex junctions(std::span<const Point>(network.positions));
    std::vector<Facility> facilities;
    for (std::size_t row = 0; row < table.shapes.size(); ++row) {
        const Facility facility{.name = std::string(table.fields.cell(row, name)),
                                .place = table.shapes[row].centre};
        constexpr double farthestMetres = 1000;
        if (norm(LocalPlane(facility.place)(
                network.positions[toId<VertexId>(junctions.nearest(facility.place).value())])) <=
            farthestMetres)
            facilities.push_back(facility);
        else
            context.warnings.count(Tr::tr("Places left out, as they lie over 1 km from the map's roads"),
                                   facility.name.empty() ? QString() : excerpt(facility.name));
    }
    if (facilities.empty())
        throw FileError(file.path, Tr::tr("none of its places lies on this map"));
    return facilities;
}

} // namespace wayfront
