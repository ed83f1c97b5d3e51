#include "line_network.h"

#include "core/congestion/link_times.h"
#include "maps/geo/earth.h"
#include "maps/gis/road_fields.h"
#include "maps/gis/topology.h"
#include "maps/roads/map_builder.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

#include <unordered_set>

namespace wayfront {
namespace {

constexpr double advisedSnapMetres = 2;
/// Past this, looking for faults would take longer than reading.
constexpr std::size_t mostPointsAdvised = 300'000;

class LineNetwork {
public:
    LineNetwork(const Features& features, const ReadContext& context)
        : features_(features), context_(context), fields_(features.fields, true, features.fileName, context)
    {
    }

    Network build()
    {
        keepRoads();
        repair();
        context_.task.report(0.8);
        cutAtJunctions();
        if (builder_.network().roads.empty())
            throw FileError(features_.fileName, Tr::tr("none of the lines is a road for cars"));
        nameRoads();
        addAttributes();
        Network& network = builder_.network();
        for (const auto& [from, to] : {std::pair("from", "to"),
                                       {"source", "target"},
                                       {"u", "v"},
                                       {"fromnode", "tonode"},
                                       {"fnode", "tnode"}}) {
            if (takeLabels(features_.fields.find({from}), features_.fields.find({to})))
                break;
        }
        putInLabelOrder(network);
        network.attribution = fields_.fromOpenStreetMap() ? osmAttribution : features_.attribution;
        return std::move(network);
    }

private:
    struct Piece {
        std::uint32_t row;
        /// In the direction of its line.
        VertexId first;
        VertexId last;
    };

    void keepRoads()
    {
        for (std::size_t row = 0; row < features_.numbers.size(); ++row) {
            context_.task.throwIfStopped();
            roads_.push_back(fields_.roadOf(row));
        }
        for (std::size_t part = 0; part < features_.parts.size(); ++part) {
            if (const std::uint32_t row = features_.rowOfPart[part]; roads_[row]) {
                lines_.add(features_.parts[part]);
                rows_.push_back(row);
                raised_.push_back(fields_.isOffTheGround(row));
            }
        }
    }

    void repair()
    {
        const ReadOptions& options = context_.options;
        const auto apply = [&](std::optional<Repair> repair, const QString& done) {
            if (!repair)
                throw FileError(features_.fileName,
                                Tr::tr("the lines lie too thick to be snapped or joined"));
            lines_ = std::move(repair->lines);
            context_.warnings.add(done.arg(repair->changes));
        };
        const auto advise = [&](const std::optional<Repair>& repair, const QString& found,
                                const QString& advice) {
            if (repair && repair->changes > 0)
                context_.warnings.add(found.arg(repair->changes), importAdvice(advice));
        };
        const bool advised = lines_.points().size() <= mostPointsAdvised && !fields_.fromOpenStreetMap();
        if (options.snapMetres > 0)
            apply(snapEnds(lines_, options.snapMetres, context_.task), Tr::tr("Ends snapped: %1"));
        else if (advised)
            advise(snapEnds(lines_, advisedSnapMetres, context_.task),
                   Tr::tr("Ends within 2 m of a line that they do not join: %1"),
                   Tr::tr("--snap 2 joins them"));
        if (options.joinCrossings)
            apply(joinCrossings(lines_, raised_, context_.task), Tr::tr("Crossings joined: %1"));
        else if (advised)
            advise(joinCrossings(lines_, raised_, context_.task),
                   Tr::tr("Places where lines cross with no junction: %1"),
                   Tr::tr("unless they are bridges, --join-crossings joins them"));
    }

    void cutAtJunctions()
    {
        const Nodes nodes(lines_);
        std::vector<VertexId> vertices(nodes.degrees.size(), noVertex);
        const auto vertexAt = [&](std::uint32_t point) {
            VertexId& vertex = vertices[nodes.ofPoint[point]];
            if (vertex == noVertex)
                vertex = builder_.addVertex(std::to_string(builder_.network().vertexCount() + 1),
                                            lines_.points()[point]);
            return vertex;
        };
        std::vector<Point> shape;
        for (std::size_t line = 0; line < lines_.size(); ++line) {
            context_.task.throwIfStopped();
            const std::size_t before = pieces_.size();
            const std::uint32_t end = lines_.startOf(line + 1);
            std::uint32_t first = lines_.startOf(line);
            shape.clear();
            for (std::uint32_t point = first; point < end; ++point) {
                if (point + 1 < end && nodes.ofPoint[point] == nodes.ofPoint[point + 1])
                    continue;
                shape.push_back(lines_.points()[point]);
                if (shape.size() < 2 || (point + 1 < end && nodes.degrees[nodes.ofPoint[point]] == 2))
                    continue;
                pieces_.push_back({rows_[line], vertexAt(first), vertexAt(point)});
                builder_.addRoad(pieces_.back().first, pieces_.back().last, shape, {}, *roads_[rows_[line]]);
                shape.assign(1, lines_.points()[point]);
                first = point;
            }
            if (pieces_.size() == before)
                context_.warnings.count(Tr::tr("Lines of no length skipped"),
                                        Tr::tr("feature %1").arg(features_.numbers[rows_[line]]));
        }
    }

    /// As in OpenStreetMap: the line, '#', and the piece of it.
    void nameRoads()
    {
        const std::optional<std::size_t> ids = features_.fields.find({"id", "road"});
        std::unordered_map<std::string, std::size_t> counts;
        for (const RoadId road : pieces_.ids()) {
            const std::uint32_t row = pieces_[road].row;
            std::string way = fields_.wayOf(row);
            way = way.empty() ? features_.fields.cell(row, ids) : way;
            way = way.empty() ? std::to_string(features_.numbers[row])
                  : parseReal(way) && way.find('.') != std::string::npos
                      ? QByteArray::number(*parseReal(way), 'g', 15).toStdString()
                      : way;
            const std::size_t piece = counts[way]++;
            builder_.network().roadLabels[road] =
                piece == 0 && way.find('#') != std::string::npos ? way : way + '#' + std::to_string(piece);
        }
    }

    void addAttributes()
    {
        const Records& records = features_.fields;
        std::vector<double> rowMetres(features_.numbers.size());
        bool anyCut = false;
        for (const RoadId road : pieces_.ids()) {
            anyCut = anyCut || rowMetres[pieces_[road].row] > 0;
            rowMetres[pieces_[road].row] += builder_.lengths().forward[road];
        }
        for (std::size_t column = 0; column < records.columnCount(); ++column) {
            const std::string& name = records.nameOf(column);
            const bool wanted = context_.options.weight.compare(toQString(name), Qt::CaseInsensitive) == 0;
            if (builder_.network().findAttribute(name) ||
                (!wanted && (fields_.hasRole(column) || namesAnId(name))) || !records.hasNumbers(column))
                continue;
            const bool ofEachPiece =
                std::ranges::count(std::array{capacityAttribute, bprFactorAttribute, bprPowerAttribute},
                                   folded(name)) > 0;
            Attribute attribute{name};
            if (anyCut && !wanted && !ofEachPiece)
                attribute.defect = Tr::tr("%1 belongs to whole lines, and some were cut at junctions; "
                                          "--weight shares it among their pieces")
                                       .arg(excerpt(name))
                                       .toStdString();
            for (std::size_t index = 0; index < pieces_.size() && attribute.defect.empty(); ++index) {
                const std::uint32_t row = pieces_[toId<RoadId>(index)].row;
                const double share =
                    ofEachPiece || !anyCut
                        ? 1
                        : builder_.lengths().forward[toId<RoadId>(index)] / std::max(rowMetres[row], 1e-12);
                if (const std::optional<double> value = records.amount(row, column))
                    attribute.forward.push_back(*value * share);
                else
                    attribute.defect =
                        FileError(features_.fileName, Tr::tr("in feature %1, %2")
                                                          .arg(features_.numbers[row])
                                                          .arg(records.whyNoAmount(row, column)))
                            .what();
            }
            if (!attribute.defect.empty())
                attribute.forward = {};
            else if (wanted && anyCut)
                context_.warnings.add(
                    Tr::tr("Where a line was cut, its %1 was shared by length").arg(excerpt(name)));
            builder_.network().attributes.push_back(std::move(attribute));
        }
    }

    /// If two fields name the ends of the lines, and each junction has just one name of its own.
    bool takeLabels(std::optional<std::size_t> from, std::optional<std::size_t> to)
    {
        Network& network = builder_.network();
        IdVector<VertexId, std::string_view> labels(from && to ? network.vertexCount() : 0);
        if (labels.empty())
            return false;
        for (std::size_t index = 0; index < pieces_.size(); ++index) {
            const Piece& piece = pieces_[toId<RoadId>(index)];
            const auto sameRow = [&](std::size_t other) {
                return other < pieces_.size() && pieces_[toId<RoadId>(other)].row == piece.row;
            };
            for (const auto& [vertex, column, inside] : {std::tuple(piece.first, from, sameRow(index - 1)),
                                                         std::tuple(piece.last, to, sameRow(index + 1))}) {
                const std::string_view label = features_.fields.cell(piece.row, column);
                if (!inside && (label.empty() || (!labels[vertex].empty() && labels[vertex] != label)))
                    return false;
                labels[vertex] = inside ? labels[vertex] : label;
            }
        }
        std::unordered_set<std::string_view> taken;
        if (!std::ranges::all_of(
                labels, [&](std::string_view label) { return label.empty() || taken.insert(label).second; }))
            return false;
        std::size_t spare = 0;
        for (const VertexId vertex : labels.ids()) {
            std::string label(labels[vertex]);
            while (label.empty() || (labels[vertex].empty() && taken.contains(label)))
                label = std::to_string(++spare);
            network.labels[vertex] = label;
        }
        return true;
    }

    const Features& features_;
    const ReadContext& context_;
    RoadFields fields_;
    /// For each row of the layer.
    std::vector<std::optional<CarRoad>> roads_;
    Polylines lines_;
    /// These two for each of `lines_`.
    std::vector<std::uint32_t> rows_;
    std::vector<bool> raised_;
    IdVector<RoadId, Piece> pieces_;
    MapBuilder builder_;
};

} // namespace

Network networkOfLines(const Features& features, const ReadContext& context)
{
    return LineNetwork(features, context).build();
}

} // namespace wayfront
