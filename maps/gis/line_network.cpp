#include "line_network.h"

#include "maps/geo/earth.h"
#include "maps/gis/layer_attributes.h"
#include "maps/gis/link_ends.h"
#include "maps/gis/overture.h"
#include "maps/gis/road_fields.h"
#include "maps/gis/topology.h"
#include "maps/roads/map_builder.h"
#include "maps/text/column_names.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

#include <unordered_set>

namespace wayfront {
namespace {

constexpr double advisedSnapMetres = 2;
constexpr double mostMetresToNode = 100;
/// Past this, looking for faults would take longer than reading.
constexpr std::size_t mostPointsAdvised = 300'000;

class LineNetwork {
public:
    LineNetwork(const Features& features, const ReadContext& context)
        : features_(features), context_(context), fields_(features.fields, true, features.fileName, context),
          ends_(findLinkEnds(features, context)), builder_(context.options)
    {
        if (fields_.leavesDirectionOpen() && context.options.direction == Direction::asInFile &&
            hasOneWayLinks(features, ends_, context.warnings))
            fields_.assumeOneWay();
    }

    Network build()
    {
        keepRoads();
        readNodes();
        if (ends_.makeJunctions) {
            joinByNodeNumbers();
        } else {
            repair();
            context_.task.report(0.8);
            cutAtJunctions();
        }
        if (builder_.network().roads.empty())
            throw FileError(features_.fileName,
                            noRoadsText(context_.options.profile.value_or(Profile::basic)));
        nameRoads();
        Network& network = builder_.network();
        addLayerAttributes(network, features_, fields_, sources_, context_);
        if (!ends_.makeJunctions && ends_.from &&
            std::ranges::none_of(ends_.guesses,
                                 [this](const auto& pair) { return takeLabels(pair.first, pair.second); }))
            context_.warnings.add(
                Tr::tr(
                    "%1 and %2 do not name each junction in just one way, so junctions are numbered from 1")
                    .arg(excerpt(features_.fields.nameOf(*ends_.from)),
                         excerpt(features_.fields.nameOf(*ends_.to))));
        putInLabelOrder(network);
        network.isModel = ends_.makeJunctions;
        network.attribution = fields_.fromOpenStreetMap() && features_.attribution.empty()
                                  ? osmAttribution
                                  : features_.attribution;
        noteWhatIsClosed();
        return builder_.finish();
    }

private:
    struct Piece {
        std::uint32_t row;
        /// In the direction of its line.
        VertexId first;
        VertexId last;
        /// `noRoad` if it is closed to the traveller.
        RoadId road = noRoad;
        /// Where a barrier or a path divides a road of the first release, its parts share its id.
        bool endsId = true;
    };

    using NodeKey = std::pair<std::int64_t, std::int64_t>;

    static NodeKey keyAt(Point lonLat)
    {
        return {std::llround(lonLat.x * 1e7), std::llround(lonLat.y * 1e7)};
    }

    void readNodes()
    {
        const RowTags tags(features_.nodeFields);
        const ProfileRules profile = context_.options.profileRules();
        for (std::size_t row = 0; row < features_.nodePlaces.size(); ++row) {
            const TagLookup tag = [&](std::string_view key) { return tags.valueOf(row, key); };
            if (NodeRules rules = nodeRulesFrom(tag, profile, context_.warnings); rules.matters())
                nodeRules_[keyAt(features_.nodePlaces[row])] = std::move(rules);
        }
    }

    const NodeRules* rulesAt(Point lonLat) const
    {
        const auto found = nodeRules_.find(keyAt(lonLat));
        return found == nodeRules_.end() ? nullptr : &found->second;
    }

    void noteWhatIsClosed()
    {
        Network& network = builder_.network();
        builder_.noteJunctionsWithNoRoad();
        for (std::size_t row = 0; row < ways_.size(); ++row) {
            if (const auto id = ways_[row].isOpen() ? std::nullopt : parseInteger(idOf(row)))
                network.closedRoads.ways.push_back(*id);
        }
        std::ranges::sort(network.closedRoads.ways);
    }

    void keepRoads()
    {
        for (std::size_t row = 0; row < features_.numbers.size(); ++row) {
            context_.task.throwIfStopped();
            ways_.push_back(fields_.wayAt(row));
        }
        for (std::size_t part = 0; part < features_.parts.size(); ++part) {
            const std::uint32_t row = features_.rowOfPart[part];
            if (const std::optional<WayRules>& rules = ways_[row].rules;
                rules && !rules->open() && !rules->closedBy.empty())
                builder_.addClosedRoad(features_.parts[part], idOf(row), *rules);
            if (ways_[row].isOpen() || ways_[row].released) {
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

    /// The nodes where the lines of some kind end or branch.
    template <class Counts>
    std::vector<bool> junctionsOf(const Nodes& nodes, Counts counts) const
    {
        std::vector<std::uint32_t> degrees(nodes.degrees.size());
        for (std::size_t line = 0; line < lines_.size(); ++line) {
            const std::uint32_t first = lines_.startOf(line);
            const std::uint32_t end = lines_.startOf(line + 1);
            bool hasLength = false;
            for (std::uint32_t point = first; counts(ways_[rows_[line]]) && point + 1 < end; ++point) {
                if (nodes.ofPoint[point] != nodes.ofPoint[point + 1]) {
                    ++degrees[nodes.ofPoint[point]];
                    ++degrees[nodes.ofPoint[point + 1]];
                    hasLength = true;
                }
            }
            // An end is a junction, whatever else meets there.
            if (hasLength)
                degrees[nodes.ofPoint[first]] = degrees[nodes.ofPoint[end - 1]] = 3;
        }
        std::vector<bool> junctions;
        junctions.reserve(degrees.size());
        for (const std::uint32_t degree : degrees)
            junctions.push_back(degree > 2);
        return junctions;
    }

    void cutAtJunctions()
    {
        const Nodes nodes(lines_);
        const std::vector<bool> released =
            junctionsOf(nodes, [](const RoadFields::Way& way) { return way.released; });
        const std::vector<bool> open =
            junctionsOf(nodes, [](const RoadFields::Way& way) { return way.isOpen(); });
        // Junctions are numbered along the lines, and those of the first release keep their numbers.
        std::vector<VertexId> vertices(nodes.degrees.size(), noVertex);
        for (const bool first : {true, false}) {
            for (std::size_t line = 0; line < lines_.size(); ++line) {
                const RoadFields::Way& way = ways_[rows_[line]];
                for (std::uint32_t point = lines_.startOf(line);
                     (first ? way.released : way.isOpen()) && point < lines_.startOf(line + 1); ++point) {
                    const std::uint32_t node = nodes.ofPoint[point];
                    const NodeRules* rules = first ? nullptr : rulesAt(lines_.points()[point]);
                    if (vertices[node] == noVertex &&
                        (first ? released[node]
                               : open[node] || (rules && (rules->isBarrier() || rules->localOnly))))
                        vertices[node] = builder_.addVertex(
                            std::to_string(builder_.network().vertexCount() + 1), lines_.points()[point]);
                }
            }
        }
        for (std::size_t line = 0; line < lines_.size(); ++line)
            cut(line, nodes, vertices, released);
    }

    void cut(std::size_t line, const Nodes& nodes, const std::vector<VertexId>& vertices,
             const std::vector<bool>& released)
    {
        context_.task.throwIfStopped();
        RoadFields::Way& way = ways_[rows_[line]];
        if (way.isOpen() && way.rules->seconds > 0)
            shareDuration(*way.rules, metresAlong(lines_[line]));
        if (way.isOpen() && way.roundabout && way.rules->sides[0].open)
            builder_.drivingSide().addRoundabout(lines_[line]);
        const std::size_t before = pieces_.size();
        const std::uint32_t end = lines_.startOf(line + 1);
        std::uint32_t first = lines_.startOf(line);
        std::vector<Point> shape;
        std::vector<const NodeRules*> rules;
        for (std::uint32_t point = first; point < end; ++point) {
            const std::uint32_t node = nodes.ofPoint[point];
            if (point + 1 < end && node == nodes.ofPoint[point + 1])
                continue;
            shape.push_back(lines_.points()[point]);
            rules.push_back(rulesAt(shape.back()));
            if (shape.size() < 2 || vertices[node] == noVertex)
                continue;
            Piece& piece =
                pieces_.emplace_back(Piece{rows_[line], vertices[nodes.ofPoint[first]], vertices[node],
                                           noRoad, !way.released || released[node]});
            if (way.isOpen()) {
                piece.road = builder_.addRoad(piece.first, piece.last, shape, {}, *way.rules, rules);
                sources_.push_back({piece.row, !way.rules->sides[0].open});
            }
            shape.assign(1, lines_.points()[point]);
            rules.erase(rules.begin(), rules.end() - 1);
            first = point;
        }
        if (pieces_.size() == before)
            context_.warnings.count(Tr::tr("Lines of no length skipped"),
                                    Tr::tr("feature %1").arg(features_.numbers[rows_[line]]));
    }

    /// Each line is one road. A node lies where the first line that names it ends.
    void joinByNodeNumbers()
    {
        std::unordered_map<std::string, VertexId> byNumber;
        const auto& positions = builder_.network().positions;
        for (std::size_t line = 0; line < lines_.size(); ++line) {
            context_.task.throwIfStopped();
            const std::uint32_t row = rows_[line];
            std::vector<Point> shape(lines_[line].begin(), lines_[line].end());
            const std::array numbers{features_.fields.cell(row, ends_.from),
                                     features_.fields.cell(row, ends_.to)};
            const auto gap = [&](std::string_view number, Point end) {
                const auto known = byNumber.find(labelKey(number));
                return known == byNumber.end() ? 0 : norm(positions[known->second] - end);
            };
            // The line back along a road is often a copy of the line there.
            if (gap(numbers[0], shape.front()) + gap(numbers[1], shape.back()) >
                gap(numbers[0], shape.back()) + gap(numbers[1], shape.front()))
                std::ranges::reverse(shape);
            const auto vertexAt = [&](std::string_view number, Point end) {
                const auto [entry, added] = byNumber.try_emplace(labelKey(number), noVertex);
                if (added)
                    entry->second = builder_.addVertex(std::string(number), end);
                else if (metresBetween(positions[entry->second], end) > mostMetresToNode)
                    context_.warnings.count(
                        Tr::tr("Lines that end over 100 m from their node, joined to it all the same"),
                        Tr::tr("feature %1").arg(features_.numbers[row]));
                return entry->second;
            };
            Piece& piece = pieces_.emplace_back(
                Piece{row, vertexAt(numbers[0], shape.front()), vertexAt(numbers[1], shape.back())});
            if (!ways_[row].isOpen())
                continue;
            shape.resize(std::max<std::size_t>(shape.size(), 2));
            shape.front() = positions[piece.first];
            shape.back() = positions[piece.last];
            piece.road = builder_.addRoad(piece.first, piece.last, shape, {}, *ways_[row].rules);
            sources_.push_back({row, !ways_[row].rules->sides[0].open});
        }
    }

    std::string idOf(std::size_t row) const
    {
        std::string way = fields_.wayOf(row);
        way = way.empty() ? features_.fields.cell(row, ids_) : way;
        if (way.empty())
            return std::to_string(features_.numbers[row]);
        return parseReal(way) && way.find('.') != std::string::npos
                   ? QByteArray::number(*parseReal(way), 'g', 15).toStdString()
                   : way;
    }

    /// As in OpenStreetMap: the line, '#', and the piece of it.
    void nameRoads()
    {
        std::unordered_map<std::string, std::size_t> counts;
        for (const Piece& piece : pieces_) {
            const std::string way = idOf(piece.row);
            const std::size_t number = std::exchange(counts[way], counts[way] + piece.endsId);
            if (piece.road != noRoad)
                builder_.network().roadLabels[piece.road] = number == 0 && way.find('#') != std::string::npos
                                                                ? way
                                                                : way + '#' + std::to_string(number);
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
            const Piece& piece = pieces_[index];
            const auto sameRow = [&](std::size_t other) {
                return other < pieces_.size() && pieces_[other].row == piece.row;
            };
            for (const auto& [vertex, column, inside] : {std::tuple(piece.first, from, sameRow(index - 1)),
                                                         std::tuple(piece.last, to, sameRow(index + 1))}) {
                const std::string_view label = features_.fields.cell(piece.row, column);
                if (!inside && (label.empty() ||
                                (!labels[vertex].empty() && labelKey(labels[vertex]) != labelKey(label))))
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
    LinkEnds ends_;
    /// For each row of the layer.
    std::vector<RoadFields::Way> ways_;
    std::optional<std::size_t> ids_ =
        features_.fields.find(ends_.makeJunctions ? ColumnNames{"linkid", "id"} : ColumnNames{"id", "road"});
    std::map<NodeKey, NodeRules> nodeRules_;
    Polylines lines_;
    /// These two for each of `lines_`.
    std::vector<std::uint32_t> rows_;
    std::vector<bool> raised_;
    std::vector<Piece> pieces_;
    IdVector<RoadId, RoadSource> sources_;
    MapBuilder builder_;
};

} // namespace

Network networkOfLines(Features features, const ReadContext& context)
{
    if (isOverture(features.fields))
        addOvertureTags(features, context);
    return LineNetwork(features, context).build();
}

} // namespace wayfront
