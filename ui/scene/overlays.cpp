#include "overlays.h"

#include "core/graph/outlines.h"
#include "maps/demand/shapes.h"
#include "maps/geo/earth.h"

#include <QFileInfo>

#include <ranges>

namespace wayfront {
namespace {

/// One that is called a name, or else the first that holds words, and failing that, codes.
std::optional<std::size_t> likelyLabels(const Records& fields)
{
    if (const auto named = fields.find({"name", "label", "title"}))
        return named;
    std::optional<std::size_t> found;
    for (std::size_t column = 0; column < fields.columnCount(); ++column) {
        if (fields.hasNumbers(column) || !fields.anyCell(column, [](auto cell) { return !cell.empty(); }))
            continue;
        const QString heading = toQString(fields.nameOf(column));
        if (heading.contains("name", Qt::CaseInsensitive) || heading.endsWith("nm", Qt::CaseInsensitive))
            return column;
        const auto hasCodes = [&fields](std::size_t each) {
            return fields.anyCell(each, [](std::string_view cell) {
                return cell.find(' ') == std::string_view::npos &&
                       cell.find_first_of("0123456789") != std::string_view::npos;
            });
        };
        if (!found || (hasCodes(*found) && !hasCodes(column)))
            found = column;
    }
    return found;
}

/// They are 25 m long, unless that would make too many.
std::shared_ptr<const LineSet> dashesAlong(const LineSet& rings, double metresPerUnit)
{
    double total = 0;
    for (std::size_t ring = 0; ring < rings.size(); ++ring)
        total += lengthAlong(rings[ring]);
    const double dash = std::max(25 / metresPerUnit, total / 200'000);
    Polylines dashes;
    for (std::size_t index = 0; index < rings.size(); ++index) {
        const auto ring = rings[index];
        std::vector<Point> piece{ring.front()};
        bool drawing = true;
        double left = dash;
        for (std::size_t end = 1; end < ring.size();) {
            const Point step = ring[end] - piece.back();
            if (norm(step) <= left) {
                left -= norm(step);
                piece.push_back(ring[end++]);
                continue;
            }
            piece.push_back(piece.back() + step * (left / norm(step)));
            if (std::exchange(drawing, !drawing))
                dashes.add(piece);
            piece = {piece.back()};
            left = dash;
        }
        if (drawing)
            dashes.add(piece);
    }
    return std::make_shared<LineSet>(std::move(dashes));
}

} // namespace

MapOverlay readOverlay(DemandFile file, const Network& network, const ReadContext& context)
{
    ShapeTable table = readShapes(file, network, context, FeatureKind::any);
    const std::optional<std::size_t> column =
        file.decide(Choice::id, table.fields.names(), likelyLabels(table.fields));
    OverlayShapes shapes;
    Polylines lines;
    Polylines rings;
    const Box map = Box::around(network.positions);
    bool onMap = false;
    for (std::size_t row = 0; row < table.shapes.size(); ++row) {
        Footprint& shape = table.shapes[row];
        onMap = onMap || shape.bounds().meets(map);
        const QString text = toQString(table.fields.cell(row, column))
                                 .normalized(QString::NormalizationForm_C)
                                 .simplified()
                                 .left(120);
        const auto label = [&](std::vector<Point> place, const Box& bounds = {}) {
            std::ranges::transform(place, place.begin(), toMercator);
            if (!text.isEmpty())
                shapes.labels.push_back({text, std::move(place), bounds});
        };
        for (const Point point : shape.points) {
            shapes.points.push_back(toMercator(point));
            label({point});
        }
        for (const std::vector<Point>& line : shape.lines) {
            lines.add(line);
            label(line);
        }
        for (const std::vector<Point>& ring : shape.rings)
            rings.add(ring);
        if (const Box bounds = shape.bounds(); !shape.rings.empty())
            label({pointInside(shape.rings)}, {toMercator(bounds.low), toMercator(bounds.high)});
    }
    if (!onMap)
        context.warnings.add(
            Tr::tr("Nothing in %1 lies on this map; check its coordinates, and which of them comes first")
                .arg(file.name()));
    shapes.lines = projectedLines(std::move(lines));
    shapes.rings = projectedLines(std::move(rings));
    shapes.dashes = dashesAlong(*shapes.rings, groundScaleAt(toMercator(map.centre())));
    QString title = file.valueOf(Choice::sheet);
    if (title.isEmpty())
        title = QFileInfo(file.path).baseName();
    title.replace('_', ' ').replace(0, 1, title.left(1).toUpper());
    file.path = QFileInfo(file.path).absoluteFilePath();
    return {{file, title}, std::make_shared<OverlayShapes>(std::move(shapes))};
}

std::vector<MapOverlay> readOverlays(const std::vector<OverlaySource>& sources, const Network& network,
                                     Warnings& warnings, const Task& task)
{
    std::vector<MapOverlay> overlays;
    const ReadOptions none;
    for (const OverlaySource& source : sources) {
        overlays.push_back({source});
        // What was guessed once is not guessed again, as the file may have gained a layer since.
        DemandFile file{source.file.path, source.file.asked};
        for (const Choice choice : {Choice::sheet, Choice::crs})
            file.asked[choice] = source.file.askedFor(choice).isEmpty() ? source.file.valueOf(choice)
                                                                        : source.file.askedFor(choice);
        try {
            if (network.geographic)
                overlays.back().shapes = readOverlay(file, network, {none, warnings, task}).shapes;
        } catch (const FileError& error) {
            warnings.leftOut(error);
        }
    }
    return overlays;
}

std::size_t freeOverlayColour(std::span<const MapOverlay> overlays)
{
    return std::ranges::min(
        std::views::iota(std::size_t{0}, overlayColourKeywords.size()), {}, [&](std::size_t colour) {
            return std::ranges::count(overlays, colour,
                                      [](const MapOverlay& overlay) { return overlay.source.colour; });
        });
}

QRgb overlayColour(const Theme& theme, std::size_t colour)
{
    return std::array{theme.purple, theme.ink, theme.green, theme.red, theme.blue, theme.orange}.at(colour);
}

LegendEntry pointSymbolOf(const OverlaySource& source, const Theme& theme)
{
    constexpr std::array swatches{LegendEntry::Swatch::dot, LegendEntry::Swatch::square,
                                  LegendEntry::Swatch::diamond};
    return {swatches[source.colour % swatches.size()], source.title, overlayColour(theme, source.colour),
            1.2F, theme.card};
}

OverlayLayers::OverlayLayers(std::vector<MapOverlay> all, const Theme& theme) : overlays(std::move(all))
{
    using Swatch = LegendEntry::Swatch;
    for (const MapOverlay& overlay : overlays) {
        if (!overlay.shapes || !overlay.source.shown)
            continue;
        const auto& [source, shapes] = overlay;
        const QRgb colour = overlayColour(theme, source.colour);
        constexpr int tint = 9;
        areas.push_back({shapes->rings, qRgba(qRed(colour), qGreen(colour), qBlue(colour), tint)});
        const StrokeLayer lines = everyLine(shapes->lines, colour, 2.6F);
        strokes.insert(strokes.end(),
                       {everyLine(shapes->rings, mix(colour, theme.paper, 0.7), 1.2F),
                        everyLine(shapes->dashes, colour, 1.7F), lines.casing(theme.paper, 1), lines});
        // A layer of several kinds of shape has an entry for each.
        const bool mixed =
            int{!shapes->points.empty()} + int{shapes->lines->size() > 0} + int{shapes->rings->size() > 0} >
            1;
        const auto list = [&](LegendEntry entry, const QString& ofKind) {
            entry.text = mixed ? ofKind.arg(overlay.source.title) : overlay.source.title;
            legend.push_back(entry);
        };
        if (!shapes->points.empty())
            list(pointSymbolOf(source, theme), Tr::tr("%1 (points)"));
        if (shapes->lines->size() > 0)
            list({Swatch::line, {}, colour, 2.6F}, Tr::tr("%1 (lines)"));
        if (shapes->rings->size() > 0)
            list({Swatch::dashes, {}, colour, 1.7F}, Tr::tr("%1 (areas)"));
    }
}

} // namespace wayfront
