#include "edge_list.h"

#include "maps/lists/data_lines.h"
#include "maps/lists/neighbours.h"
#include "maps/readers/edge_columns.h"
#include "maps/text/link_direction.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

#include <QRegularExpression>

#include <unordered_set>

namespace wayfront {

namespace {

/// Where a road's values are.
struct RoadRow {
    std::size_t row;
    /// It runs from the row's target to its source.
    bool backward = false;
};

bool commentSaysDirected(const Table& table)
{
    return std::ranges::any_of(table.comments(), [](const Rows::Comment& comment) {
        const std::string text = folded(comment.text);
        // KONECT begins its files with "% asym" or "% sym".
        return (text.find("directedgraph") != std::string::npos &&
                text.find("undirectedgraph") == std::string::npos) ||
               (comment.line == 1 && comment.text.starts_with("asym "));
    });
}

Ambiguity notAnEdgeList(const Table& table, std::size_t row, const QString& cause, TableKind likeliest)
{
    return {Tr::tr("%1, line %2").arg(table.fileName()).arg(table.lineOf(row)),
            Tr::tr("%1. An edge list has rows like \"A B 4\", and an adjacency list rows like \"A: B C\"; to "
                   "read it as one "
                   "all the same, give --table edges or --table adjacency-list")
                .arg(cause),
            Tr::tr("What does the file hold? On line %1, %2.").arg(table.lineOf(row)).arg(cause),
            [likeliest](ReadOptions& options) { options.table = likeliest; }};
}

/// Without a header to vouch for it, an edge list must explain every row.
void checkExplained(const Table& table)
{
    const auto widthOf = [&table](std::size_t row) {
        std::size_t width = 0;
        for (std::size_t column = 0; column < table.widthOf(row) && !isComment(table.cell(row, column));
             ++column)
            width = table.cell(row, column).empty() ? width : column + 1;
        return width;
    };
    const auto isName = [&table](std::size_t row, std::size_t column) {
        return !table.number(row, column) && (table.separator() != ' ' || column > 2) &&
               (column == 2 || table.number(row, 2));
    };
    std::optional<std::size_t> first;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        for (const std::size_t column : {0U, 1U}) {
            const std::string_view cell = table.cell(row, column);
            const std::size_t comma = cell.rfind(',');
            const bool weighted = comma != std::string_view::npos && parseReal(cell.substr(comma + 1)) &&
                                  (table.separator() == ' ' || table.separator() == '\t');
            const std::size_t colon = cell.rfind(": ");
            if (!cell.empty() &&
                (weighted || (colon != std::string_view::npos && isNumber(cell.substr(colon + 2))) ||
                 isStrayToken(cell)))
                throw notAnEdgeList(table, row, Tr::tr("%1 is no vertex").arg(excerpt(cell)),
                                    TableKind::edges);
        }
        const std::size_t width = widthOf(row);
        if (width < 2)
            continue;
        first = first.value_or(row);
        // Some edges may have a name at the end, and others none.
        const std::size_t usual = widthOf(*first);
        if (width != usual && !isName(width > usual ? row : *first, std::min(width, usual)))
            throw notAnEdgeList(table, row,
                                Tr::tr("the row has %n cell(s), but line %1 has %2", nullptr, width)
                                    .arg(table.lineOf(*first))
                                    .arg(usual),
                                TableKind::adjacencyList);
    }
}

/// Rows in a notation that no reader knows still have cells, but seldom join up as a graph's would.
void warnIfUnlikeAGraph(const Table& table, Warnings& warnings)
{
    std::map<std::string_view, std::size_t> uses;
    std::size_t longestBelow = 0;
    bool lettersAndWeights = table.columnCount() == 2;
    const std::size_t rows = table.rowCount();
    for (std::size_t row = 0; row < rows && rows <= sampleLines; ++row) {
        for (const std::string_view cell : {table.cell(row, 0), table.cell(row, 1)}) {
            ++uses[cell];
            longestBelow = std::max(longestBelow, row > 0 ? cell.size() : 0);
        }
        lettersAndWeights = lettersAndWeights && table.cell(row, 0).size() == 2 && !table.number(row, 0) &&
                            table.number(row, 1);
    }
    if (rows < 2 || rows > sampleLines)
        return;
    const auto isHeading = [&](std::string_view cell) {
        return uses[cell] == 1 && cell.size() > longestBelow + 1 && !isNumber(cell);
    };
    if (lettersAndWeights ||
        (uses.size() == 2 * rows &&
         !std::ranges::all_of(uses, [](const auto& use) { return isNumber(use.first); }) && rows > 2))
        warnings.guess(Tr::tr("The first row was read as an edge from %1 to %2, and the rest alike; an edge "
                              "with a weight is written \"A B 4\"")
                           .arg(excerpt(table.cell(0, 0)), excerpt(table.cell(0, 1))),
                       {});
    else if (isHeading(table.cell(0, 0)) && isHeading(table.cell(0, 1)))
        warnings.guess(
            Tr::tr("The first row was read as an edge; if it holds headings, name them source and target"),
            {});
}

class EdgeReader {
public:
    EdgeReader(const Table& table, const ReadContext& context)
        : table_(table), context_(context), columns_(findEdgeColumns(table, context)),
          labels_(context.warnings), directed_(context.wantsDirected() || commentSaysDirected(table))
    {
    }

    Network read()
    {
        if (!table_.hasHeader() && context_.options.table == TableKind::detect &&
            context_.options.columns.empty()) {
            checkExplained(table_);
            warnIfUnlikeAGraph(table_, context_.warnings);
        }
        for (std::size_t row = 0; row < table_.rowCount(); ++row) {
            context_.task.throwIfStopped();
            readRow(row);
        }
        if (labels_.size() > maxVertices)
            throw FileError(table_.fileName(), tooManyVerticesText());
        labels_.finish(network_);
        checkMirrors();
        readAttributes();
        return std::move(network_);
    }

private:
    Passage passageAt(std::size_t row) const
    {
        const std::string_view cell = columns_.oneWay ? table_.cell(row, *columns_.oneWay) : "";
        const std::optional<Passage> meant = cell.empty() ? Passage::both : passageMeant(cell);
        if (!meant)
            throw table_.errorAt(row, Tr::tr("%1 must be yes, no or -1, but is %2")
                                          .arg(excerpt(table_.columnName(*columns_.oneWay)), excerpt(cell)));
        if (columns_.oneWayIsLogical && isAmong({"t", "f"}, cell))
            return folded(cell) == "t" || directed_ ? Passage::forward : Passage::both;
        const bool directed =
            (directed_ && !std::ranges::any_of(columns_.pairs, &ColumnPair::negativeCloses)) ||
            (columns_.type && typeSaysDirected(table_.cell(row, *columns_.type)) == true);
        return directed && *meant == Passage::both ? Passage::forward : *meant;
    }

    void readRow(std::size_t row)
    {
        const std::string_view source = table_.cell(row, columns_.source);
        const std::string_view target = table_.cell(row, columns_.target);
        if (source.empty())
            throw table_.errorAt(row, Tr::tr("the edge has no source"));
        if (table_.hasHeader() && source == table_.columnName(columns_.source) &&
            target == table_.columnName(columns_.target)) {
            context_.warnings.countLine(Tr::tr("Repeated headers skipped"), table_.lineOf(row));
            return;
        }
        const VertexId from = labels_.add(source);
        if (target.empty()) {
            context_.warnings.countLine(Tr::tr("Rows with no target, read as a vertex alone"),
                                        table_.lineOf(row));
            return;
        }
        const VertexId to = labels_.add(target);

        const Passage passage = passageAt(row);
        bool forward = passage != Passage::backward;
        bool backward = passage != Passage::forward;
        bool alike = true;
        for (const ColumnPair& pair : columns_.pairs) {
            // A cost that is no number must not pass for a closed way.
            const auto valueIn = [&](std::size_t column) {
                const bool missing = table_.cell(row, column).empty() || table_.cell(row, column) == "NULL";
                return pair.negativeCloses && !missing ? table_.finiteNumber(row, column)
                                                       : table_.number(row, column);
            };
            const std::array values{valueIn(pair.forward), valueIn(pair.backward)};
            forward = forward && (!pair.negativeCloses || values[0].value_or(-1) >= 0);
            backward = backward && (!pair.negativeCloses || values[1].value_or(-1) >= 0);
            alike = alike && values[0] == values[1];
        }

        const std::string_view given = columns_.id ? table_.cell(row, *columns_.id) : "";
        if (!given.empty() && !ids_.insert(given).second)
            context_.warnings.countLine(Tr::tr("Edges that share their id with an earlier one"),
                                        table_.lineOf(row));
        ++edgeRows_;
        const std::string id = given.empty() ? std::to_string(edgeRows_) : std::string(given);
        // An edge has one value in each column, so directions that differ become an edge each.
        if (forward)
            addRoad({from, to, !backward || !alike}, {row}, id);
        if (backward && !(forward && alike))
            addRoad({to, from, true}, {row, true}, forward ? id + "-back" : id);
        if (!forward && !backward)
            context_.warnings.countLine(Tr::tr("Edges with no way in either direction, left out"),
                                        table_.lineOf(row));
    }

    void addRoad(Road road, RoadRow values, std::string id)
    {
        if (columns_.name && !table_.cell(values.row, *columns_.name).empty()) {
            road.name = static_cast<std::uint32_t>(network_.names.size());
            network_.names.emplace_back(table_.cell(values.row, *columns_.name));
        }
        network_.roads.push_back(road);
        network_.roadLabels.push_back(std::move(id));
        rows_.push_back(values);
    }

    /// A list that has its edges in both directions is most likely one of arcs.
    void checkMirrors()
    {
        if (context_.options.direction != Direction::asInFile || columns_.oneWay || columns_.type ||
            !columns_.pairs.empty() || directed_)
            return;
        const double share = mirroredShare(network_.roads, table_.hasHeader() ? 0.5 : 1);
        if (linksAreOneWay(table_.columnName(columns_.source), share, context_.warnings)) {
            for (Road& road : network_.roads)
                road.oneWay = true;
        } else if (share == 1 && network_.roads.size() > 2) {
            context_.warnings.guess(Tr::tr("Every edge is listed in both directions, and so is there twice"),
                                    importAdvice(Tr::tr("--directed reads each row as one-way")));
        }
    }

    Attribute attributeOf(std::string name, std::size_t forward, std::size_t backward) const
    {
        Attribute attribute{std::move(name)};
        try {
            for (const RoadRow& each : rows_)
                attribute.forward.push_back(
                    table_.finiteNumber(each.row, each.backward ? backward : forward));
            // A negative value is a defect too, but the values stay, as `chooseCost` may allow it.
            for (const RoadId road : attribute.forward.ids()) {
                if (const RoadRow& each = rows_[toIndex(road)]; attribute.forward[road] < 0)
                    table_.amount(each.row, each.backward ? backward : forward);
            }
        } catch (const FileError& error) {
            attribute.defect = error.what();
        }
        return attribute;
    }

    /// Lower is better: a cost's name, then any other amount. Nothing for what is not to be guessed.
    static std::optional<std::size_t> rankAsCost(std::string_view name)
    {
        const ColumnNames& names = costColumnNames();
        const auto found = std::ranges::find(names, folded(name.substr(0, name.find_first_of("(["))));
        if (found == names.end() && (namesAnId(name) || suggestsDirection(name)))
            return std::nullopt;
        return static_cast<std::size_t>(found - names.begin());
    }

    void readColumn(std::size_t column)
    {
        const auto pair = std::ranges::find(columns_.pairs, column, &ColumnPair::forward);
        const bool paired = pair != columns_.pairs.end();
        std::string name = paired ? pair->name : table_.columnName(column);
        // "distance" may stand beside distance_ab, which says more.
        if (!paired && std::ranges::any_of(columns_.pairs, [&](const ColumnPair& other) {
                return folded(other.name) == folded(name);
            }))
            name += "_both";
        name = !table_.hasHeader() && column == 2 ? std::string(weightAttribute) : name;
        const auto holdsNumber = [&](const RoadRow& each) {
            return table_.number(each.row, each.backward && paired ? pair->backward : column).has_value();
        };
        if (column == table_.findColumn(costColumnNames()) || std::ranges::any_of(rows_, holdsNumber))
            network_.attributes.push_back(attributeOf(name, column, paired ? pair->backward : column));
        else if (!table_.hasHeader())
            context_.warnings.count(Tr::tr("Columns of text ignored"), QString::number(column + 1));
        else if (const std::string_view cell = table_.cell(0, column);
                 !cell.empty() && !namesAnId(name) && isNumber(firstWord(cell)))
            context_.warnings.count(
                Tr::tr("Columns with a unit or other text beside their numbers, not used"), excerpt(name));
    }

    void readAttributes()
    {
        for (std::size_t column = 0; column < table_.columnCount(); ++column) {
            context_.task.throwIfStopped();
            if (!columns_.hasRole(column) &&
                std::ranges::count(columns_.pairs, column, &ColumnPair::backward) == 0)
                readColumn(column);
        }
        std::optional<std::size_t> best;
        for (const Attribute& attribute : network_.attributes) {
            if (const std::optional<std::size_t> rank = rankAsCost(attribute.name);
                rank && (!best || *rank < *best)) {
                best = rank;
                network_.costAttribute = attribute.name;
            }
        }
        if (!best) {
            network_.costAttribute = weightAttribute;
            network_.attributes.push_back(
                {network_.costAttribute, IdVector<RoadId, double>(rows_.size(), 1.0)});
        } else if (*best == costColumnNames().size() && context_.options.weight.isEmpty()) {
            context_.warnings.add(Tr::tr("No column is named weight, so %1 is the cost of each edge")
                                      .arg(excerpt(network_.costAttribute)),
                                  importAdvice(Tr::tr("--weight chooses another")));
        } else if (isAmong({"length", "distance", "dist"}, network_.costAttribute) &&
                   context_.options.weight.isEmpty()) {
            warnOfUnusedTimes();
        }
    }

    void warnOfUnusedTimes() const
    {
        static const QRegularExpression time("time|minutes|seconds|duration|fftt",
                                             QRegularExpression::CaseInsensitiveOption);
        for (const Attribute& attribute : network_.attributes) {
            if (attribute.defect.empty() && toQString(attribute.name).contains(time))
                context_.warnings.guess(Tr::tr("%1 is the cost of each edge, and not %2")
                                            .arg(excerpt(network_.costAttribute), excerpt(attribute.name)),
                                        importAdvice(Tr::tr("--weight chooses another")));
        }
    }

    const Table& table_;
    const ReadContext& context_;
    EdgeColumns columns_;
    VertexLabels labels_;
    bool directed_;
    std::unordered_set<std::string_view> ids_;
    std::size_t edgeRows_ = 0;
    std::vector<RoadRow> rows_;
    Network network_;
};

} // namespace

Network readEdgeList(TextFile file, const ReadContext& context)
{
    const Table table(std::move(file), {sourceColumnNames(), targetColumnNames(), costColumnNames()},
                      context.warnings, context.task.stage(0, 0.5));
    noteReading(context, TableKind::edges);
    return EdgeReader(table, context).read();
}

} // namespace wayfront
