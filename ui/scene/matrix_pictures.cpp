#include "matrix_pictures.h"

#include "ui/scene/colour_scale.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

template <class Key>
std::shared_ptr<const VertexOrder> orderedBy(const Drawing& drawing, const IdVector<VertexId, Key>& keys)
{
    std::vector<VertexId> vertices;
    for (const VertexId vertex : drawing.vertices.ids())
        vertices.push_back(vertex);
    if (!drawing.textbookSized)
        std::ranges::stable_sort(vertices, {}, [&](VertexId vertex) { return keys[vertex]; });
    return std::make_shared<VertexOrder>(std::move(vertices));
}

MatrixPicture squarePicture(const std::shared_ptr<const Network>& network,
                            const std::shared_ptr<const VertexOrder>& order, const Theme& theme,
                            const std::function<QString(Cell)>& value)
{
    const auto name = [network, order,
                       graph = std::make_shared<Graph>(network->geographic ? Graph(*network) : Graph())](
                          std::size_t place) { return placeTitle(*network, *graph, order->vertices[place]); };
    return {.rows = order->vertices.size(),
            .columns = order->vertices.size(),
            .theme = &theme,
            .rowLabel = name,
            .columnLabel = name,
            .describe = [name, value](Cell cell) {
                return name(cell.row) + " → " + name(cell.column) + ": " + value(cell);
            }};
}

} // namespace

VertexOrder::VertexOrder(std::vector<VertexId> ordered)
    : vertices(std::move(ordered)), places(vertices.size())
{
    for (std::size_t place = 0; place < vertices.size(); ++place)
        places[vertices[place]] = place;
}

std::shared_ptr<const VertexOrder> VertexOrder::byPlace(const Drawing& drawing)
{
    IdVector<VertexId, std::size_t> keys(drawing.vertices.size());
    for (std::size_t rank = 0; rank < drawing.roadsByPlace.size(); ++rank) {
        const Road& road = drawing.network->roads[drawing.roadsByPlace[rank]];
        keys[road.from] = keys[road.to] = rank;
    }
    return orderedBy(drawing, keys);
}

std::shared_ptr<const VertexOrder> VertexOrder::byComponent(const Drawing& drawing, const Components& strong)
{
    return orderedBy(drawing, strong.of);
}

MatrixPicture distancePicture(const std::shared_ptr<const Network>& network,
                              const std::shared_ptr<const DistanceStudy>& study,
                              const std::shared_ptr<const VertexOrder>& order, const Theme& theme)
{
    const auto ticksAt = [study, order](Cell cell) {
        return study->pairs.matrices->distance(order->vertices[cell.row], order->vertices[cell.column]);
    };
    MatrixPicture picture = squarePicture(network, order, theme, [network, study, ticksAt](Cell cell) {
        return ticksAt(cell) == unreachable
                   ? Tr::tr("no path")
                   : formatAmount(*network, study->metric.name, study->metric.toUnits(ticksAt(cell)));
    });
    std::array<QRgb, 256> shades{};
    for (std::size_t shade = 0; shade < shades.size(); ++shade)
        shades[shade] = colourAt(Palette::heat, theme, 1 - static_cast<double>(shade) / 255);
    picture.colour = [ticksAt, shades, &theme,
                      perTick =
                          255 / static_cast<double>(std::max<Cost>(study->pairs.diameter, 1))](Cell cell) {
        const Cost ticks = ticksAt(cell);
        return ticks == unreachable ? theme.quiet
                                    : shades[static_cast<std::size_t>(static_cast<double>(ticks) * perTick)];
    };
    picture.text = [study, ticksAt, rounded = network->geographic](Cell cell) {
        const double value = study->metric.toUnits(ticksAt(cell));
        return ticksAt(cell) == unreachable ? QStringLiteral("∞")
                                            : formatNumber(rounded ? std::round(value) : value);
    };
    return picture;
}

MatrixPicture reachabilityPicture(const std::shared_ptr<const Network>& network,
                                  const std::shared_ptr<const Reachability>& reachability,
                                  const std::shared_ptr<const VertexOrder>& order, const Theme& theme)
{
    const auto reaches = [reachability, order](Cell cell) {
        return reachability->reaches(order->vertices[cell.row], order->vertices[cell.column]);
    };
    MatrixPicture picture = squarePicture(network, order, theme, [reaches](Cell cell) {
        return reaches(cell) ? Tr::tr("reachable") : Tr::tr("not reachable");
    });
    picture.colour = [reaches, one = theme.blue, zero = mix(theme.paper, theme.quiet, 0.5)](Cell cell) {
        return reaches(cell) ? one : zero;
    };
    picture.text = [reaches](Cell cell) { return reaches(cell) ? "1" : "0"; };
    return picture;
}

MatrixPicture incidencePicture(const std::shared_ptr<const SubmatrixStudy>& study,
                               std::optional<std::size_t> chosen, const Theme& theme)
{
    const Hypergraph& matrix = *study->matrix;
    const Side rows = chosen ? study->submatrices.first(*chosen) : Side();
    const Side columns = chosen ? study->submatrices.second(*chosen) : Side();
    const auto isOne = [study, &matrix](Cell cell) {
        return std::ranges::binary_search(matrix.edges[cell.column], cell.row);
    };
    const QRgb plainOne = mix(theme.blue, theme.paper, chosen ? 0.55 : 0.15);

    MatrixPicture picture{
        .rows = matrix.vertexLabels.size(), .columns = matrix.edges.size(), .theme = &theme};
    picture.colour = [=, &theme](Cell cell) {
        const bool inRows = std::ranges::binary_search(rows, cell.row);
        const bool inColumns = std::ranges::binary_search(columns, cell.column);
        if (isOne(cell))
            return inRows && inColumns ? theme.orange : plainOne;
        return inRows || inColumns ? mix(theme.paper, theme.orange, 0.16)
                                   : mix(theme.paper, theme.quiet, 0.3);
    };
    picture.text = [=](Cell cell) {
        if (!isOne(cell))
            return QString();
        return std::ranges::binary_search(rows, cell.row) && std::ranges::binary_search(columns, cell.column)
                   ? QStringLiteral("●")
                   : QStringLiteral("1");
    };
    picture.rowLabel = [study, &matrix](std::size_t row) { return toQString(matrix.vertexLabels[row]); };
    picture.columnLabel = [study, &matrix](std::size_t column) {
        return toQString(matrix.edgeLabels[column]);
    };
    picture.describe = [isOne, &matrix](Cell cell) {
        return toQString(matrix.vertexLabels[cell.row] + ", " + matrix.edgeLabels[cell.column]) +
               (isOne(cell) ? ": 1" : ": 0");
    };
    picture.forEachMark = [study, &matrix, rows, columns, plainOne, &theme](const auto& mark) {
        for (std::size_t column = 0; column < matrix.edges.size(); ++column) {
            for (const std::uint32_t row : matrix.edges[column])
                mark({row, column}, plainOne);
        }
        for (const std::uint32_t column : columns) {
            for (const std::uint32_t row : rows)
                mark({row, column}, theme.orange);
        }
    };
    return picture;
}

} // namespace wayfront
