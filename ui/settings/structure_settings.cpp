#include "structure_settings.h"

#include "maps/messages.h"

namespace wayfront {

namespace {

constexpr double mostResults = 4e9;

/// As in "3x1", with the sides in either order.
SettingFormat<BicliqueShape> shapeFormat()
{
    return {{SettingType::Kind::shape},
            [](BicliqueShape shape, const NetworkNames&) { return QJsonValue(toQString(shape.name())); },
            [](const QJsonValue& json, const NetworkNames&) -> std::optional<BicliqueShape> {
                const QStringList sides = json.toString().toLower().replace("×", "x").split('x');
                const std::size_t first = sides.front().toUInt();
                const std::size_t second = sides.back().toUInt();
                if (sides.size() != 2 || first == 0 || second == 0)
                    return std::nullopt;
                return BicliqueShape{std::max(first, second), std::min(first, second)};
            }};
}

} // namespace

SettingList BicliqueSettings::list()
{
    SettingList list;
    list.add("map", map,
             keywordFormat<BicliqueView>({{"shapes", BicliqueView::shapes},
                                          {"density", BicliqueView::density},
                                          {"over-traffic", BicliqueView::overTraffic}}));
    list.add("shapes", shapes, shapeFormat());
    list.add("hidden_shapes", hiddenShapes, shapeFormat());
    list.add("max_results", maxResults, numberFormat<std::size_t>(1, mostResults));
    list.add("simplify", simplify, flagFormat());
    list.add("merge_carriageways", mergeCarriageways, flagFormat());
    list.add("blocks_first", blocksFirst, flagFormat());
    return list;
}

Simplification BicliqueSettings::simplification() const
{
    if (!simplify)
        return Simplification::none;
    return mergeCarriageways ? Simplification::carriageways : Simplification::junctions;
}

bool BicliqueSettings::shows(BicliqueShape shape) const
{
    return ((blocksFirst ? shape.smaller > 1 : shapes.empty()) || std::ranges::count(shapes, shape) > 0) &&
           std::ranges::count(hiddenShapes, shape) == 0;
}

void BicliqueSettings::setShown(BicliqueShape shape, bool shown)
{
    std::erase(hiddenShapes, shape);
    if (!shown)
        hiddenShapes.push_back(shape);
    else if (!shows(shape))
        shapes.push_back(shape);
}

SettingList SubmatrixSettings::list()
{
    SettingList list;
    list.add("algorithm", algorithm,
             keywordFormat<SubmatrixMethod>({{"auto", SubmatrixMethod::automatic},
                                             {"hfindmcs", SubmatrixMethod::hFindMcs},
                                             {"cbo", SubmatrixMethod::closeByOne}}));
    list.add("max_results", maxResults, numberFormat<std::size_t>(1, mostResults));
    list.add("vertex_graph", vertexGraph, flagFormat());
    return list;
}

SettingList StructureSettings::list()
{
    SettingList list;
    list.add("study", study,
             keywordFormat<StructureStudyKind>({{"bicliques", StructureStudyKind::bicliques},
                                                {"submatrices", StructureStudyKind::submatrices}}));
    list.include(bicliques.list(), "bicliques");
    list.include(submatrices.list(), "submatrices");
    return list;
}

void StructureSettings::suit(const Suggestions& suggestions)
{
    study = suggestions.network->hypergraph ? StructureStudyKind::submatrices : StructureStudyKind::bicliques;
    bicliques = {.maxResults = bicliques.maxResults,
                 .simplify = suggestions.network->geographic,
                 .blocksFirst = suggestions.network->geographic};
}

} // namespace wayfront
